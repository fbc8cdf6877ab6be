"""Rules that can't both be met: proven from their limits, or only seen in the search."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any, NamedTuple

from checker.facts.base import Unknown
from checker.language import logic
from checker.language.prose import RELATION_WORDS, shown, taken
from checker.language.rule import Rule, guarded
from checker.language.terms import At, Term
from checker.quantities import compare
from checker.review.fixing.bench import Bench
from checker.review.fixing.dosing import FOLLOWERS
from checker.review.fixing.lever import overlap
from checker.review.fixing.result import Cited, Conflict
from checker.review.fixing.trials import Line, Test, Trial
from checker.review.result import Review

Name = tuple[int, str]
"""A pack's index and a rule's id."""


class _Demand(NamedTuple):
    """What one rule asks of one figure, whatever the search may change."""

    name: Name
    subject: Term
    relation: str
    limits: tuple[Any, ...]

    def allows(self, value: Any) -> bool:
        orders = [compare(value, one) if type(one) is float else int(value != one) for one in self.limits]
        return any(order in logic.RELATIONS[self.relation] for order in orders)

    @property
    def words(self) -> str:
        limits = " or ".join(shown(limit, self.subject.type) for limit in self.limits)
        return f"{RELATION_WORDS[self.relation]} {limits}".strip()


def cited(reviews: Sequence[Review], name: Name) -> Cited | None:
    review = reviews[name[0]]
    return next((Cited(review.pack.id, one) for one in review.findings if one.rule == name[1]), None)


def proven_conflicts(bench: Bench, reviews: Sequence[Review]) -> dict[frozenset[Name], Conflict]:
    """Two rules that hold one figure to limits that exclude each other, and that no change can move."""
    movable = {*FOLLOWERS, *(pattern for lever in bench.levers for pattern in lever.inputs)}
    demands: dict[tuple[str, int], list[_Demand]] = {}
    for index, pack in enumerate(bench.packs):
        facts = pack.names.facts

        def settled(term: Term | None, facts: Any = facts) -> bool:
            read = (facts.get(name) or facts[name.split(".")[-1]] for name in (term.facts if term else ()))
            return not any(overlap(a, b) for fact in read for a in fact.inputs for b in movable)

        for rule in pack.rules.values():
            guards = (*rule.when, *(one.term for one in rule.exceptions))
            if rule.stage == "design" and rule.force == "must" and all(map(settled, guards)):
                for place, demand in _demands(rule, index, bench.start, settled):
                    demands.setdefault(place, []).append(demand)
    found = {}
    for one, other in (
        pair for together in demands.values() for pair in combinations(dict.fromkeys(together), 2)
    ):
        rules = tuple(filter(None, (cited(reviews, name) for name in dict.fromkeys((one.name, other.name)))))
        if _exclude(one, other) and any(rule.finding.status == "fail" for rule in rules):
            reason = f"{one.subject.label} must be {one.words} for the one, and {other.words} for the other."
            found[frozenset((one.name, other.name))] = Conflict(rules, True, reason)
    return found


def _demands(rule: Rule, pack: int, start: Trial, settled: Any) -> Iterator[tuple[tuple[str, int], _Demand]]:
    for subject in rule.subjects(start.world(pack)):
        at = subject.within
        for _, term, condition in rule.checks if guarded(rule.applies, at) is True else ():
            if not term or not settled(condition) or (condition and guarded(condition.run, at) is not True):
                continue
            for part in _parts(term, at, settled):
                left, *others = part.parts
                limits = tuple(guarded(other.run, at) for other in others)
                if not left.fact or not all(map(settled, others)) or Unknown in map(type, limits):
                    continue
                place, name = (left.fact.name, at[left.fact.scope].number), (pack, rule.id)
                if part.node.op == "one of":
                    yield place, _Demand(name, left, "=", limits)
                    continue
                for relation, limit in zip(logic.relations(part.node.op, 1), limits, strict=True):
                    yield place, _Demand(name, left, relation, (limit,))


def _parts(term: Term, at: At, settled: Any) -> Iterator[Term]:
    """The comparisons that must each hold."""
    if term.node.op == "and":
        for part in term.parts:
            yield from _parts(part, at, settled)
    elif term.node.op == "if" and settled(term.parts[1]) and (branch := taken(term, at)) in term.parts:
        yield from _parts(branch, at, settled)
    elif term.node.op in (*logic.RELATIONS, "between", "one of"):
        yield term


def _exclude(one: _Demand, other: _Demand) -> bool:
    """Two ranges that meet do so at a limit, between two, or beyond them all."""
    values = [*one.limits, *other.limits]
    if all(type(value) is float for value in values):
        values += [(a + b) / 2 for a, b in combinations(values, 2)] + [float("1e30"), float("-1e30")]
    else:
        values += [*one.subject.type.choices, object()]
    return not any(one.allows(value) and other.allows(value) for value in values)


def seen_conflict(bench: Bench, reviews: Sequence[Review], best: Trial, test: Test) -> Conflict | None:
    """What stood in the way, in the trial that met this rule with the least else amiss."""
    lines = [line for line in best.failing if line[0] == test]

    def broken(trial: Trial) -> list[Line]:
        lost = [line for line in trial.failing if line not in best.failing]
        return [*trial.harms, *lost]

    judged = (one for one in bench.trials.values() if one and one.judged and not any(map(one.gap, lines)))
    nearest = min(
        judged, key=lambda one: (sum(1 + one.gap(line) for line in broken(one)), one.price), default=None
    )
    if nearest is None:
        return None
    names = dict.fromkeys([(test.pack, test.id), *((line[0].pack, line[0].id) for line in broken(nearest))])
    rules = tuple(filter(None, (cited(reviews, name) for name in names)))
    reason = (
        "Every change tried that meets the first of these breaks another rule. The nearest broke the rest."
    )
    return Conflict(rules, False, reason) if len(rules) > 1 else None
