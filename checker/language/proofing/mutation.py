"""Testing the examples: alter a limit or a comparison slightly, and see whether any of them notices."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from checker.errors import InputError, Problem
from checker.language.examples import Example
from checker.language.names import Names
from checker.language.pack import Pack
from checker.language.rule import Rule
from checker.language.syntax import Block, Node, Place, Statement
from checker.language.terms import Term
from checker.quantities import show

NUDGE = 0.01
NUDGE_FROM_ZERO = 0.1

_FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "!=", "!=": "="}
_STRICTNESS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}


class Mutant(NamedTuple):
    name: str
    """The rule or value that was altered."""
    place: Place
    change: str
    noticed: bool

    @property
    def problem(self) -> Problem:
        return self.place.problem(f"No example notices if {self.change} in '{self.name}'.")


def mutate(pack: Pack) -> list[Mutant]:
    """Of the pack's own `must` rules, values and changes. A pack that it extends is tested by itself."""
    mutants: dict[tuple[Place, str], Mutant] = {}
    for edition in pack.editions():
        trial = _Trial(edition)
        for name, line, noticed in trial.targets():
            for place, change, altered in _altered_lines(line):
                earlier = mutants.get((place, change))
                if not (earlier and earlier.noticed):
                    mutants[place, change] = Mutant(name, place, change, noticed(altered))
    return list(mutants.values())


class _Trial:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.examples: dict[str, list[Example]] = {}
        """Only those that hold: one that is already wrong notices nothing."""
        for example in pack.examples:
            if example.run(pack.rules[example.rule], pack.names).status == example.expected:
                self.examples.setdefault(example.rule, []).append(example)

    def targets(self) -> Iterator[tuple[str, Statement, Callable[[Statement], bool]]]:
        pack = self.pack
        values: dict[str, None] = {}
        for rule in pack.rules.values():
            if rule.force != "must" or not rule.checks:
                continue
            values |= dict.fromkeys(self._values_read(rule.terms))
            for line in rule.block.body if rule.layer == pack.id else ():
                yield rule.id, line, partial(self._in_rule, rule.block, line)
        for name in values:
            line, block, _ = pack.names.definitions[name]
            if pack.changes.get(name, block).layer == pack.id:
                yield name, line, partial(self._in_value, name)

    def _values_read(self, terms: list[Term]) -> Iterator[str]:
        """Not through worksheet steps: examples set those, and a worked example tests them."""
        waiting, seen = list(terms), set()
        while waiting:
            term = waiting.pop()
            definition = self.pack.names.definitions.get(term.node.value) if term.node.op == "named" else None
            if term in seen or (definition and definition.sheet):
                continue
            seen.add(term)
            if definition:
                yield term.node.value
            waiting += term.parts

    def _in_rule(self, block: Block, line: Statement, altered: Statement) -> bool:
        body = tuple(altered if one is line else one for one in block.body)
        return self._notices(block._replace(body=body), self.pack.names)

    def _in_value(self, name: str, altered: Statement) -> bool:
        names = self.pack.names.redefined(name, altered)
        return any(self._notices(rule.block, names) for rule in self.pack.rules.values() if name in rule.uses)

    def _notices(self, block: Block, names: Names) -> bool:
        try:
            rule = Rule(block, names)
        except InputError:
            return True  # such as a length to the power 2.02: the pack wouldn't load
        return any(one.run(rule, names).status != one.expected for one in self.examples.get(rule.id, ()))


def _altered_lines(line: Statement) -> Iterator[tuple[Place, str, Statement]]:
    for place, change, node in _alterations(line.expr) if line.expr else ():
        yield place, change, line._replace(expr=node)
    for place, change, node in _alterations(line.condition) if line.condition else ():
        yield place, change, line._replace(condition=node)


def _alterations(node: Node, factor: bool = False) -> Iterator[tuple[Place, str, Node]]:
    """Each copy of an expression that differs from it in one place."""
    for change, altered in _nudges(node, factor) if node.op == "number" else _flips(node):
        yield node.place, change, altered
    for index, part in enumerate(node.parts):
        for place, change, altered in _alterations(part, node.op in ("*", "/", "^")):
            yield place, change, node._replace(parts=(*node.parts[:index], altered, *node.parts[index + 1 :]))


def _nudges(node: Node, factor: bool) -> Iterator[tuple[str, Node]]:
    number, symbol = node.value
    if factor and symbol and number == 1:
        return  # it only takes a unit off, or puts one on
    is_count = not factor and not symbol and number % 1 == 0 and number < 1 / NUDGE
    step = 1 if is_count else number * NUDGE or NUDGE_FROM_ZERO
    for nudged in (number + step, number - step):
        change = f"{show(number, symbol, 6)} becomes {show(nudged, symbol, 6)}"
        yield change, node._replace(value=(nudged, symbol))


def _flips(node: Node) -> Iterator[tuple[str, Node]]:
    for others in (_FLIPPED, _STRICTNESS):
        if node.op in others:
            yield f"'{node.op}' becomes '{others[node.op]}'", node._replace(op=others[node.op])
    if node.op in ("between", "one of"):
        yield f"'is {node.op}' is reversed", Node("not", node.place, (node,))
    if node.op == "between":
        value, low, high = node.parts
        for end, above, below in (("lower", ">", "<="), ("upper", ">=", "<")):
            ends = (Node(above, node.place, (value, low)), Node(below, node.place, (value, high)))
            yield f"the {end} end of the range is left out", Node("and", node.place, ends)
