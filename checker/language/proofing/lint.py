"""Faults in a pack that loads: rules that can't fail or apply, holes in tables, and what is never used."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from checker.errors import Problem
from checker.language.examples import OUTCOMES
from checker.language.pack import Pack
from checker.language.proofing.possibility import possible
from checker.language.rule import Rule
from checker.language.syntax import Block, Node, Place, Span
from checker.language.tables import Table
from checker.language.terms import Term
from checker.quantities import show


class Lint(NamedTuple):
    kind: str
    name: str
    place: Place
    cause: str

    @property
    def problem(self) -> Problem:
        return self.place.problem(self.cause)


def lint(pack: Pack) -> list[Lint]:
    """Of what the pack itself writes or changes, in any of its editions."""
    editions = pack.editions()
    found = [*_unused(pack, editions), *_never_in_force(pack, editions)]
    for edition in editions:
        for rule in edition.rules.values():
            if rule.layer == pack.id:
                found += [*_logic(rule, edition), *_unused_lets(rule), *_remedy(rule)]
                found += _examples([rule], edition, rule.block)
        for change in edition.changes.values():
            if change.layer == pack.id:
                readers = [rule for rule in edition.rules.values() if change.name in rule.uses]
                found += _examples(readers, edition, change)
        for name, block in edition.names.table_blocks.items():
            if block.layer == pack.id:
                table = edition.names.table(name)
                found += _ranges(table, table.cells, 0)
    return sorted(set(found), key=lambda one: (one.place, one.cause))


def _never_in_force(pack: Pack, editions: list[Pack]) -> Iterator[Lint]:
    days = [edition.day for edition in editions if pack.top.header.in_force(edition.day)]
    for block in pack.top.blocks:
        if not any(map(block.in_force, days)):
            cause = f"'{block.name}' can never apply: its dates are outside the pack's."
            yield Lint("never_applies", block.name, block.head.place, cause)


def _logic(rule: Rule, pack: Pack) -> Iterator[Lint]:
    applies = [(term, True) for term in (*rule.when, pack.applies) if term]
    applies += [(check.term, False) for check in rule.exceptions if check.term]
    if not possible(applies):
        cause = f"'{rule.id}' can never apply: no design that the pack covers meets its conditions."
        yield Lint("never_applies", rule.id, rule.block.head.place, cause)
        return
    for line, term, condition in (*rule.checks, *rule.asks):
        bears = [*applies, (condition, True)] if condition else applies
        if not possible(bears):
            cause = f"This line of '{rule.id}' can never apply: no design meets its conditions."
            yield Lint("never_applies", rule.id, line.place, cause)
        elif term and not possible([*bears, (term, False)]):
            cause = f"This line of '{rule.id}' can never fail: every design that it applies to meets it."
            yield Lint("never_fails", rule.id, line.place, cause)
        elif term and not term.fixed and not possible([(term, True)]):
            yield Lint("never_passes", rule.id, line.place, f"No design can meet this line of '{rule.id}'.")


def _examples(rules: list[Rule], pack: Pack, block: Block) -> Iterator[Lint]:
    """A rule needs a failing example, and a change needs one for any of the rules that read it."""
    wanted = {
        rule.id: "missing" if all(check.term and _only_asks(check.term) for check in rule.checks) else "fails"
        for rule in rules
        if rule.checks
    }
    shown = {(example.rule, example.expected) for example in pack.examples}
    if wanted and not any((id, OUTCOMES[word]) in shown for id, word in wanted.items()):
        id, word = next(iter(wanted.items()))
        line = f"example {word}" if rules[0].block is block else f"example {word} {id}"
        cause = f"No example shows '{block.name}' being broken. Add a line like: {line}: ..."
        yield Lint("no_failing_example", block.name, block.head.place, cause)


@lru_cache(maxsize=1024)
def _only_asks(term: Term) -> bool:
    """Whether it can be missing but never fail, because all that it wants is a figure on the plan."""
    match term.node.op:
        case "and":
            return all(map(_only_asks, term.parts))
        case "or":
            return any(map(_only_asks, term.parts))
        case "if":
            return all(map(_only_asks, term.parts[::2]))
        case "named" | "each":
            return _only_asks(term.parts[0])
    return term.node.op == "known"


def _remedy(rule: Rule) -> Iterator[Lint]:
    if rule.checks and not rule.remedy:
        cause = (
            f"'{rule.id}' doesn't tell the designer what to do. Add a line like: remedy \"Raise the head.\""
        )
        yield Lint("no_remedy", rule.id, rule.block.head.place, cause)


def _unused_lets(rule: Rule) -> Iterator[Lint]:
    nodes = (node for line in rule.block.body for node in (line.expr, line.condition) if node)
    read = {name for node in nodes for name in _names_in(node)}
    for line in rule.block.all("let"):
        if line.name not in read:
            yield Lint("unused", rule.id, line.place, f"Nothing in '{rule.id}' reads '{line.name}'.")


def _names_in(node: Node) -> Iterator[str]:
    if node.op == "name":
        yield node.value
    for part in node.parts:
        yield from _names_in(part)


def _unused(pack: Pack, editions: list[Pack]) -> Iterator[Lint]:
    read: set[str] = set()
    for edition in editions:
        terms = [term for rule in edition.rules.values() for term in rule.terms]
        terms += [term for sheet in edition.worksheets for _, term in sheet.steps]
        for term in filter(None, (*terms, edition.applies)):
            read |= term.uses | {fact.removeprefix(f"local.{pack.id}.") for fact in term.facts}
    for block in pack.top.blocks:
        if block.head.keyword in ("value", "table", "input", "change") and block.name not in read:
            cause = f"No rule or worksheet reads '{block.name}'. Use it, or take it out."
            yield Lint("unused", block.name, block.head.place, cause)


def _ranges(table: Table, level: dict[Any, Any], depth: int) -> Iterator[Lint]:
    key, name = table.keys[depth], table.block.name
    for low, high in pairwise(sorted(level, key=_start)) if key.lookup == "range" else ():
        end, start = show(low.high, key.symbol or "", 6), show(high.low, key.symbol or "", 6)
        place = next(line for line in table.block.body if high in (*line.keys, *line.cells)).place
        counts = not key.symbol and not high.above and low.high % 1 == 0 and high.low == low.high + 1
        if high.low < low.high or (high.low == low.high and not high.above):
            touch = f" Start this one with 'over {show(high.low, digits=6)}'." if end == start else ""
            yield Lint("overlap", name, place, f"Two ranges of '{name}' overlap at {start}.{touch}")
        elif high.low > low.high and not counts:
            yield Lint("gap", name, place, f"'{name}' has a gap: no range is between {end} and {start}.")
    for inner in level.values() if depth + 1 < len(table.keys) else ():
        yield from _ranges(table, inner, depth + 1)


def _start(span: Span) -> tuple[float, bool]:
    return span.low, span.above
