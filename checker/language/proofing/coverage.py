"""How each clause of a pack's source is handled."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from checker.language.clauses import Clause
from checker.language.pack import Pack
from checker.language.syntax import Block

Handling = Literal["rule", "worksheet", "reviewer", "none"]
HANDLINGS: tuple[Handling, ...] = ("rule", "worksheet", "reviewer", "none")


class Covered(NamedTuple):
    clause: Clause
    layer: str
    by: Handling
    rules: tuple[str, ...]
    """The rules, worksheets and reviewer items that name it."""
    dropped_by: str = ""
    """The pack that dropped what covered it, if nothing else does."""


def coverage(pack: Pack) -> list[Covered]:
    """Every clause of every layer, of all stages."""
    naming: dict[str, list[Block]] = {}
    for written, standing in _fates(pack):
        for id in written.covers:
            naming.setdefault(id, []).append(standing)
    for edition in pack.editions():
        # A changed value or a table is checked by whatever reads it.
        for block in (*edition.changes.values(), *edition.names.table_blocks.values()):
            for id in block.covers:
                naming.setdefault(id, []).extend(_readers(block.name, edition))
    rows = []
    for layer in pack.layers.values():
        for clause in layer.clauses:
            blocks = naming.get(clause.id, [])
            by = min(map(_handling, blocks), key=HANDLINGS.index, default=HANDLINGS[-1])
            names = tuple(dict.fromkeys(block.name for block in blocks if _handling(block) != "none"))
            rows.append(Covered(clause, layer.id, by, names, blocks[0].layer if blocks and not names else ""))
    return rows


def _readers(name: str, pack: Pack) -> Iterator[Block]:
    yield from (rule.block for rule in pack.rules.values() if name in rule.uses)
    yield from (sheet.block for sheet in pack.worksheets if any(name in term.uses for _, term in sheet.steps))


def _fates(pack: Pack) -> Iterator[tuple[Block, Block]]:
    """Each block as written, with what stands in its place: itself, a replacement, or a `drop`."""
    written = [
        block
        for layer in pack.layers.values()
        for block in layer.blocks
        if block.head.keyword in ("rule", "review", "worksheet", "drop")
    ]
    in_force = {
        block.name: block
        for block in written
        if block.in_force(pack.day) and pack.layers[block.layer].header.in_force(pack.day)
    }
    order = list(pack.layers)
    for block in written:
        standing = in_force.get(block.name, block)
        yield block, standing if order.index(standing.layer) > order.index(block.layer) else block


def _handling(block: Block) -> Handling:
    if block.head.keyword == "drop":
        return "none"
    if block.head.keyword == "worksheet":
        return "worksheet"
    return "rule" if any(block.all("must", "should")) else "reviewer"
