"""One pack's own files, and how the packs that extend it replace, change, drop and add to them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from pathlib import Path

from checker.errors import InputError, Problem, hint
from checker.language.clauses import Clause
from checker.language.syntax import MAX_PROBLEMS, Block, Statement, said

FORMAT = 1
KINDS = {"code": "Code", "guidance": "Guidance", "draft": "Draft", "makers_manual": "Maker's manual"}


@dataclass(frozen=True)
class Layer:
    header: Block
    blocks: tuple[Block, ...]
    clauses: tuple[Clause, ...]
    digest: str
    path: Path
    parents: tuple["Layer", ...] = ()

    @property
    def id(self) -> str:
        return self.header.name

    @property
    def title(self) -> str:
        return self.header.head.text

    @property
    def source(self) -> str:
        return self.header.text("source")

    @property
    def short(self) -> str:
        """What stands before a cite."""
        return self.header.text("short") or self.source

    @property
    def edition(self) -> str:
        return self.header.text("edition")

    @property
    def scope(self) -> str:
        return self.header.text("scope")

    @property
    def kind(self) -> str:
        return next(self.header.all("kind")).name

    @property
    def lacks(self) -> tuple[str, ...]:
        return tuple(line.text for line in self.header.all("partial"))

    def lineage(self) -> list["Layer"]:
        """Everything that it extends, the base first, and then itself."""
        ordered = {layer.id: layer for parent in self.parents for layer in parent.lineage()}
        return [*ordered.values(), self]


def check_format(line: Statement) -> None:
    if line.expr and line.expr.value != (FORMAT, ""):
        raise line.place.error(
            f"This release reads rule format {FORMAT}. Upgrade septicheck to read this pack."
        )


def check_dates(block: Block) -> None:
    until = block.one("until")
    if until and until.day and until.day <= (block.day("effective") or date.min):
        raise until.place.error(
            "This ends before it starts. 'until' is the first day on which it no longer holds."
        )


def check_header(header: Block) -> None:
    problems = [
        header.head.place.problem(f"The pack must say {what}. Add a line like: {sample}")
        for keywords, what, sample in (
            (["source"], "what its source is", 'source "County Ordinance 12, chapter 4"'),
            (["kind"], "what kind of source it has", "kind code"),
            (["edition"], "which edition it follows", 'edition "Adopted March 2026"'),
            (["scope"], "what it covers", 'scope "Pressure distribution for homes"'),
            (["complete", "partial"], "whether it is complete", 'complete, or partial "What it lacks."'),
        )
        if not any(header.all(*keywords))
    ]
    if (kind := header.one("kind")) and kind.name not in KINDS:
        problems.append(kind.place.problem(f"The kind is one of: {', '.join(KINDS)}."))
    if (complete := header.one("complete")) and header.one("partial"):
        problems.append(complete.place.problem("A pack is complete or partial, not both."))
    if problems:
        raise InputError(problems)


def scope_line(layer: Layer, day: date) -> Statement | None:
    """The `applies` line that holds: a pack's own, or else that of the packs under it."""
    if (line := layer.header.one("applies")) and layer.header.in_force(day):
        return line
    inherited = [(parent, line) for parent in layer.parents if (line := scope_line(parent, day))]
    for (one, line), (other, other_line) in pairwise(inherited):
        if said(line.expr) != said(other_line.expr):
            raise layer.header.head.place.error(
                f"The packs '{one.id}' and '{other.id}' apply to different designs. "
                "Give this one an 'applies when' line of its own."
            )
    return inherited[0][1] if inherited else None


def _space(block: Block) -> tuple[bool, str]:
    """Rules and worksheets are named apart from values, tables and inputs."""
    return block.head.keyword in ("rule", "review", "worksheet", "drop"), block.name


def merge(layers: Sequence[Layer], day: date) -> tuple[list[Block], dict[str, Block]]:
    """The blocks in force on a day, and each `change` or replaced table among them, by name."""
    merged: dict[tuple[bool, str], Block] = {}
    last: dict[tuple[bool, str], Block] = {}
    changes: dict[str, Block] = {}
    problems: list[Problem] = []
    for layer in layers:
        below = {parent.id for parent in layer.lineage()[:-1]}
        for block in layer.blocks if layer.header.in_force(day) else ():
            if not block.in_force(day):
                continue
            key, keyword = _space(block), block.head.keyword
            try:
                if block.head.keyword == "drop" and key not in last and (False, block.name) in merged:
                    raise block.head.place.error("Only a rule, a review or a worksheet can be dropped.")
                if block.head.keyword == "change" and key not in last and (True, block.name) in merged:
                    raise block.head.place.error(
                        f"'{block.name}' is a rule, and 'change' sets a value. Change a value that it reads, "
                        f"or write: replace rule {block.name} ..."
                    )
                _check_fits(block, last.get(key), below, (name for space, name in merged if space == key[0]))
            except InputError as error:
                problems += error.problems
                if len(problems) >= MAX_PROBLEMS:
                    raise InputError(problems) from None
                continue
            last[key] = block
            if keyword == "change":
                changes[block.name] = block
                merged[key] = merged[key]._replace(head=merged[key].head._replace(expr=block.head.expr))
            elif keyword == "drop":
                del merged[key]
            else:
                merged[key] = block
                if keyword == "table" and block.head.word:
                    changes[block.name] = block
    if problems:
        raise InputError(problems)
    return list(merged.values()), changes


def _check_fits(block: Block, earlier: Block | None, below: set[str], names: Iterable[str]) -> None:
    head = block.head
    verb = head.word or (head.keyword if head.keyword in ("change", "drop") else "")
    if not block.cite and head.keyword not in ("value", "input"):
        raise head.place.error(f"'{block.name}' has no citation. Add a line like: cite \"2.4.1\"")
    if earlier is None:
        if verb:
            cause = f"No pack that this one extends has a '{block.name}' to {verb}.{hint(block.name, names)}"
            raise head.place.error(cause)
        return
    where = f"{earlier.head.place.file}, line {earlier.head.place.line}"
    if earlier.layer == block.layer:
        raise head.place.error(f"'{block.name}' is already in this pack for the same dates ({where}).")
    if earlier.layer not in below:
        raise head.place.error(
            f"The packs '{earlier.layer}' and '{block.layer}' clash: each sets '{block.name}' ({where}), "
            "and neither extends the other."
        )
    was = earlier.head.keyword
    if was == "drop":
        if verb:
            raise head.place.error(f"The pack '{earlier.layer}' has dropped '{block.name}' ({where}).")
        return
    is_value = was in ("value", "change")
    if not verb or is_value != (verb == "change") or was == "input":
        how = f"change {block.name} = ..." if is_value else f"replace {was} {block.name} ..."
        advice = "Choose another name." if was == "input" else f"To alter it, write: {how}"
        raise head.place.error(
            f"The packs '{earlier.layer}' and '{block.layer}' both have '{block.name}' ({where}). {advice}"
        )
