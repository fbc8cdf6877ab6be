"""A pack in plain words, to proofread against its source. The words are made from the rules themselves."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

from checker.language.examples import OUTCOMES
from checker.language.layers import Layer
from checker.language.pack import Pack
from checker.language.prose import prose
from checker.language.rule import Check, Rule
from checker.language.syntax import Block, Node, Statement
from checker.language.terms import Term
from checker.language.worksheet import Worksheet
from checker.quantities import show
from checker.report.rulebook_tables import Grid, grid
from checker.report.wording import capital, listed, long_date, source_kind

Rows = list[tuple[str, str]]
"""Labels beside sentences."""

_STAGES = {"design": "", "install": "At installation: ", "operation": "In operation: "}
_OUTCOMES = {
    "pass": "Met",
    "fail": "Not met",
    "missing": "Missing",
    "review": "To reviewer",
    "not_applicable": "Doesn't apply",
}


@dataclass(frozen=True)
class Entry:
    id: str
    title: str
    cite: str
    rows: Rows
    examples: Rows = field(default_factory=list)
    grid: Grid | None = None


@dataclass(frozen=True)
class Chapter:
    title: str
    entries: list[Entry]


@dataclass(frozen=True)
class Book:
    id: str
    title: str
    about: Rows
    chapters: list[Chapter]
    digest: str


def rule_book(pack: Pack, *, own: bool = False, only: Sequence[str] = (), examples: bool = True) -> Book:
    """`own` leaves out what the pack takes unchanged from others. `only` names the entries to keep."""
    chapters: dict[str, list[Entry]] = {}
    for title, layers, entry in _Writer(pack).entries():
        if (not own or pack.id in layers) and (not only or entry.id in only):
            chapters.setdefault(title, []).append(entry if examples else replace(entry, examples=[]))
    about = [(label, text) for label, text in _about(pack) if text]
    return Book(pack.id, pack.title, about, [Chapter(*each) for each in chapters.items()], pack.digest)


def _about(pack: Pack) -> Iterator[tuple[str, str]]:
    top, *under = reversed(pack.layers.values())
    yield "Source", f"{top.source} ({source_kind(top).lower()})"
    yield "Edition", top.edition
    yield "Scope", top.scope
    yield "Applies when", _sentence(prose(pack.applies)) if pack.applies else ""
    yield "In force", _dates(top.header)
    yield "Extent", f"Partial. {' '.join(pack.lacks)}" if pack.lacks else "Complete."
    for layer in under:
        yield "Extends", _layer(layer)
    if len(editions := pack.editions()) > 1:
        others = listed([one.period for one in editions if one is not pack], "and")
        yield "Shown", f"The rules {pack.period}. They stood otherwise {others}: choose a day with --as-of."


def _layer(layer: Layer) -> str:
    return (
        f"{layer.id}: {layer.source} ({source_kind(layer).lower()}; {layer.edition}). {_dates(layer.header)}"
    )


def _dates(block: Block) -> str:
    days = (("from", block.day("effective")), ("until", block.day("until")))
    return _sentence(", ".join(f"{word} {long_date(day)}" for word, day in days if isinstance(day, date)))


def _sentence(text: str) -> str:
    return f"{capital(text).rstrip('.')}." if text else ""


class _Writer:
    def __init__(self, pack: Pack) -> None:
        self.pack, self.names = pack, pack.names
        self.clauses = {clause.id: clause for layer in pack.layers.values() for clause in layer.clauses}

    def entries(self) -> Iterator[tuple[str, set[str], Entry]]:
        """Each with its chapter, and the layers that had a hand in it."""
        pack = self.pack
        for rule in sorted(pack.rules.values(), key=lambda rule: list(_STAGES).index(rule.stage)):
            layers = {rule.layer, *(change.layer for change in pack.changes_to(rule))}
            yield _STAGES[rule.stage] + rule.topic, layers, self.rule(rule)
        for layer in pack.layers.values():
            for block in layer.blocks if layer.header.in_force(pack.day) else ():
                if block.head.keyword == "drop" and block.in_force(pack.day):
                    yield "Rules dropped", {layer.id}, self.entry(block, self.title_below(block), [])
        for sheet in pack.worksheets:
            yield "Worksheets", {sheet.block.layer}, self.entry(sheet.block, sheet.title, self.steps(sheet))
        for name, (line, block, step_of) in self.names.definitions.items():
            if not step_of:
                cited = pack.changes.get(name, block)
                rows = [("Is", _sentence(self.working(self.names.check(name)))), *self.readers(name)]
                yield "Named values", {cited.layer}, self.entry(cited, line.text, rows)
        for block in (block for block in pack.blocks if block.head.keyword == "input"):
            yield "Local inputs", {block.layer}, self.entry(block, block.head.text, self.input(block))
        for name, block in self.names.table_blocks.items():
            reading, cells = grid(self.names.table(name))
            entry = self.entry(block, block.head.text, [*reading, *self.readers(name)], grid=cells)
            yield "Tables", {block.layer}, entry

    def entry(
        self, block: Block, title: str, rows: Rows, examples: Rows | None = None, grid: Grid | None = None
    ) -> Entry:
        rows = [*rows, ("Reading", block.text("reading")), ("Remedy", block.text("remedy"))]
        rows.append(("In force", _dates(block)))
        if block.head.word == "replace":
            rows.append(("Replaces", f"“{self.title_below(block)}”, in the pack that this one extends."))
        for id in block.covers:
            clause = self.clauses.get(id)
            rows.append(("Clauses", f"{id} ({clause.cite}): {clause.requirement}" if clause else id))
        return Entry(
            block.name, title, self.cite(block), [row for row in rows if row[1]], examples or [], grid
        )

    def cite(self, block: Block) -> str:
        source = self.pack.layers[block.layer].short if len(self.pack.layers) > 1 else ""
        return ", ".join(filter(None, (source, block.cite)))

    def title_below(self, block: Block) -> str:
        below = self.pack.layers[block.layer].lineage()[:-1]
        earlier = (one for layer in reversed(below) for one in layer.blocks if one.name == block.name)
        return next((one.head.text for one in earlier if one.head.text), block.name)

    def rule(self, rule: Rule) -> Entry:
        rows = [("For", f"Each {rule.scope.replace('_', ' ')}." if rule.scope else "")]
        rows += [
            (
                "Applies when",
                _sentence(" and ".join(prose(term, bracketed=len(rule.when) > 1) for term in rule.when)),
            )
        ]
        for line, term, _ in rule.exceptions:
            rows.append(
                ("Except when", f"{_sentence(prose(term))} {line.text} ({line.cite})" if term else "")
            )
        for check in rule.checks:
            rows += [(capital(rule.force), _said(check)), ("Told as", _sentence(check.line.text))]
        rows += [("Reviewer", _said(check)) for check in rule.asks]
        rows += [("Force", "Advisory." if rule.force == "should" and not rule.checks else "")]
        rows += [("Where", self.definition(term)) for term in _workings(rule.terms)]
        limits = (self.names.check(name) for name in self.names.definitions if name in rule.uses)
        plain = [
            f"{one.node.value} = {prose(one.parts[0])}" for one in limits if one.parts[0].node.op == "number"
        ]
        rows.append(("Named limits", "; ".join(plain)))
        for change in self.pack.changes_to(rule):
            label = self.title_below(change)
            rows.append(("Changed", f"“{label}” is set by {self.cite(change)}. {_dates(change)}".strip()))
        return self.entry(rule.block, rule.title, rows, list(self.examples(rule)))

    def definition(self, term: Term) -> str:
        named = f"“{term.label}” is yes when" if term.type.form == "flag" else f"{term.label} ="
        return f"{named} {self.working(term)}."

    def working(self, term: Term) -> str:
        name = term.node.value
        definition = self.names.definitions.get(name)
        if definition and definition.line.parameters:
            term = self.names.check(name)
        shown = prose(term.parts[0])
        return f"{shown}, for any {listed([one.label for one in term.given])}" if term.given else shown

    def readers(self, name: str) -> Rows:
        readers = [rule.id for rule in self.pack.rules.values() if name in rule.uses]
        readers += [one.id for one in self.pack.worksheets if any(name in term.uses for _, term in one.steps)]
        return [("Read by", ", ".join(readers))]

    def steps(self, sheet: Worksheet) -> Rows:
        rows = [("For", f"Each {sheet.scope.replace('_', ' ')}." if sheet.scope else "")]
        for line, term in sheet.steps:
            unit = f" ({term.type.unit.symbol})" if term.type.unit.symbol else ""
            rows.append((f"Step {line.number}".strip(), f"{term.label}{unit} = {prose(term.parts[0])}."))
        return rows

    def input(self, block: Block) -> Rows:
        fact = self.names.facts[block.name]
        choices = listed([choice.replace("_", " ") for choice in fact.type.choices], "or")
        takes = (
            "yes or no" if fact.type.form == "flag" else choices or f"a number {_in(fact.type.unit.symbol)}"
        )
        return [("Takes", _sentence(takes.strip())), ("Help", fact.help), ("In a design", fact.name)]

    def examples(self, rule: Rule) -> Iterator[tuple[str, str]]:
        live = {example.place for example in self.pack.examples if example.rule == rule.id}
        changes = (block for block in self.pack.changes.values() if block.head.keyword == "change")
        others = (block for block in (*self.pack.blocks, *changes) if block.name in rule.uses)
        for block in (
            rule.block,
            *(block for block in others if block.head.keyword not in ("rule", "review")),
        ):
            given, told = "", True
            for line in block.all("given", "example"):
                if line.keyword == "given":
                    given, told = self.settings(line), False
                elif line.place in live:
                    yield from [] if told else [("Given", given)]
                    bare = "As given" if given else "Nothing is stated"
                    yield _OUTCOMES[OUTCOMES[line.word]], self.settings(line) or bare
                    told = True

    def settings(self, line: Statement) -> str:
        return "; ".join(f"{self.label(name.value)}: {_plain(value)}" for name, value in line.settings)

    def label(self, name: str) -> str:
        return self.names.facts[name].label if name in self.names.facts else self.names.check(name).label


def _in(symbol: str) -> str:
    return f"in {symbol}" if symbol else ""


def _said(check: Check) -> str:
    line, term, condition = check
    if term is None:
        return f"When {prose(condition)}: {line.text}" if condition else line.text
    return _sentence(f"when {prose(condition)}: {prose(term)}" if condition else prose(term))


def _workings(terms: Sequence[Term]) -> Iterator[Term]:
    """The `let` lines and values that a rule reads itself, but for plain limits, which are told in place."""
    waiting, seen = list(terms), set()
    for term in waiting:
        if term.node.op != "named":
            waiting += term.parts
            continue
        waiting += term.given
        if term.node.value not in seen and term.parts[0].node.op != "number":
            seen.add(term.node.value)
            yield term
            waiting += () if term.node.value in term.uses else term.parts


def _plain(value: Node) -> str:
    """An example's value, as it was written."""
    if value.op == "number":
        return show(value.value[0], value.value[1], digits=8)
    if value.op == "name":
        return "not given" if value.value == "unknown" else str(value.value).replace("_", " ")
    parts = [_plain(part) for part in value.parts]
    if value.op in ("negative", "call"):
        return f"−{parts[0]}" if value.op == "negative" else f"{value.value}({', '.join(parts)})"
    return f"({f' {value.op} '.join(parts)})"
