"""Whether any design at all could make some conditions hold together.

Each thing compared is tried at, between and beyond the limits that it is compared with. What can't be seen
into, such as a sum, is free to take any value. So "impossible" is certain, and "possible" is only likely.
"""

from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Any

from checker.facts.base import Subject, Unknown
from checker.language import logic
from checker.language.terms import At, Run, Term
from checker.quantities import compare

MAX_TRIES = 3_000
MAX_TESTS = 300

_OPEN = Unknown()


class _TooLarge(Exception):
    pass


def possible(wanted: Iterable[tuple[Term, bool]]) -> bool:
    """Whether each term can be yes or no, as wanted, at once."""
    search = _Search()
    try:
        runs = [search.flag(term) if holds else logic.negated(search.flag(term)) for term, holds in wanted]
        return search.finds(logic.joined(False, runs), list(search.domains))
    except _TooLarge:
        return True


class _Search:
    def __init__(self) -> None:
        self.domains: dict[Any, set[Any]] = {}
        """For each variable, its choices, or the numbers that it is compared with."""
        self.chosen: dict[Any, Any] = {}
        self.tries = self.tests = 0

    def finds(self, run: Run, variables: list[Any]) -> bool:
        self.tries += 1
        if self.tries > MAX_TRIES:
            raise _TooLarge
        result = run({})
        if type(result) is not Unknown or not variables:
            return result is not False
        first, *rest = variables
        for value in _candidates(self.domains[first]):
            self.chosen[first] = value
            if self.finds(run, rest):
                return True
        del self.chosen[first]
        return False

    def flag(self, term: Term) -> Run:
        self._count()
        term = _inner(term)
        op, parts = term.node.op, term.parts
        if term.fixed:
            return logic.constant(term.constant())
        if op in ("and", "or"):
            return logic.joined(op == "or", [self.flag(part) for part in parts])
        if op == "not":
            return logic.negated(self.flag(parts[0]))
        if op == "if":
            return logic.chosen(*map(self.flag, parts))
        if op in (*logic.RELATIONS, "between", "one of"):
            pairs = zip(logic.relations(op, len(parts) - 1), parts[1:], strict=True)
            return logic.joined(op == "one of", [self._related(one, parts[0], limit) for one, limit in pairs])
        return self._variable(_shape(term), [True, False], bool)

    def _related(self, relation: str, left: Term, right: Term) -> Run:
        self._count()
        left, right = _inner(left), _inner(right)
        for side in (left, right):
            if side.node.op == "if":
                first, second = (
                    self._related(relation, *((branch, right) if side is left else (left, branch)))
                    for branch in side.parts[::2]
                )
                return logic.chosen(first, self.flag(side.parts[1]), second)
        if left.type.form == "flag":
            return logic.related(relation, self.flag(left), self.flag(right), numbers=False)
        orders, numbers = logic.RELATIONS[relation], left.type.form == "number"
        if left.fixed and right.fixed:
            return logic.constant(logic.related(relation, left.run, right.run, numbers)(Subject().within))
        if _shape(left) == _shape(right):
            return logic.constant(0 in orders)
        if left.fixed or (not right.fixed and _shape(left) > _shape(right)):
            left, right, orders = right, left, tuple(-order for order in orders)
        limit: Any = right.constant() if right.fixed else _OPEN
        if isinstance(limit, Unknown):
            return self._variable((_shape(left), _shape(right)), [0.0], lambda gap: compare(gap, 0) in orders)
        if numbers:
            return self._variable(_shape(left), [float(limit)], lambda value: compare(value, limit) in orders)
        words = left.type.choices or (limit, "")
        return self._variable(_shape(left), words, lambda word: int(word != limit) in orders)

    def _variable(self, name: Any, values: Iterable[Any], test: Callable[[Any], bool]) -> Run:
        self.domains.setdefault(name, set()).update(values)

        def run(at: At) -> Any:
            return test(self.chosen[name]) if name in self.chosen else _OPEN

        return run

    def _count(self) -> None:
        self.tests += 1
        if self.tests > MAX_TESTS:
            raise _TooLarge


def _candidates(domain: set[Any]) -> list[Any]:
    values = sorted(domain)
    if type(values[0]) is not float:
        return values
    reach = 1 + max(map(abs, values))
    return [*values, *((low + high) / 2 for low, high in pairwise(values)), -2 * reach, 2 * reach]


def _inner(term: Term) -> Term:
    while term.node.op == "named":
        term = term.parts[0]
    return term


def _shape(term: Term) -> str:
    """The same for two terms only if they always have the same value."""
    return term.key or f"{term.node.op} {term.node.value}({', '.join(map(_shape, term.parts))})"
