"""What a failed rule falls short in, piece by piece, and whether a waiver reaches each piece."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.design.fields import quantity
from checker.facts.base import Unknown
from checker.language.explaining import found_and_required, limits_of, requirements
from checker.language.outcome import Limit
from checker.language.rule import Rule, guarded
from checker.language.terms import At, Term
from checker.quantities import Dimension, compare, find_unit, show_exact, unit
from checker.review.record.model import Waiver
from checker.review.result import Review

_BOUNDS = {">=": "at_least", ">": "at_least", "<=": "at_most", "<": "at_most", "=": "exactly"}
_WRONG_SIDE = {"at_least": (-1,), "at_most": (1,), "exactly": (-1, 1)}


class Breach(NamedTuple):
    """One thing that a rule requires and the design doesn't meet, wherever it fails. A waiver is for one."""

    requirement: int
    """Which `must` or `should` line, from 1."""
    subject: str
    bound: str
    """`as_designed` where it isn't one number against one limit, and so takes no allowed value."""
    found: str
    """In words, at the worst place."""
    required: str
    limits: tuple[Limit, ...]
    """The limit at each place where it fails."""
    inputs: tuple[str, ...]
    """Patterns of the inputs that it rests on."""

    def read(self, typed: str) -> float:
        """A value in the limits' unit. Raises ValueError with the cause."""
        symbol = self.limits[0].unit
        bare = unit(symbol).dimension == Dimension()
        value = quantity(symbol, self.strictest, bare=bare, sign="any", pressure=True).read(typed)
        if value is None:
            raise ValueError(f"is needed, such as {self.strictest}.")
        return float(value)

    def write(self, value: float) -> str:
        return show_exact(float(f"{value:.11g}"), self.limits[0].unit)

    @property
    def strictest(self) -> str:
        pick = max if self.bound == "at_least" else min
        return self.write(float(f"{pick(limit.limit for limit in self.limits):.6g}"))

    def past(self, value: float, allowed: float) -> bool:
        return compare(value, allowed) in _WRONG_SIDE[self.bound]

    def is_for(self, waiver: Waiver) -> bool:
        return self[:3] == (waiver.requirement, waiver.subject, waiver.bound)


def breaches(review: Review, rule_id: str, stage: str = "design") -> tuple[Breach, ...]:
    """Empty for a finding that no rule gave: a pump that can't reach the field is no one's to waive."""
    rule = review.pack.rules.get(rule_id)
    if rule is None or rule.stage != stage or review.outside:
        return ()
    alike: dict[tuple[int, str, str], list[Breach]] = {}
    for index, at in _failures(rule, review):
        for breach in _pieces(rule, index, at):
            alike.setdefault(breach[:3], []).append(breach)
    return tuple(
        max(group, key=_shortfall)._replace(limits=tuple(limit for one in group for limit in one.limits))
        for group in alike.values()
    )


def hidden(review: Review, rule_id: str) -> Unknown:
    """What is unknown within the lines that fail: `a and b` fails on `a` alone, whatever `b` may be."""
    rule, unknown = review.pack.rules[rule_id], Unknown()
    for index, at in _failures(rule, review):
        term = rule.checks[index].term
        for part in requirements(term, at) if term else ():
            unknown = unknown.joined(guarded(part.run, at))
    return unknown


def _failures(rule: Rule, review: Review) -> Iterator[tuple[int, At]]:
    for subject in rule.subjects(review.world):
        at = subject.within
        yield from ((index, at) for index, met in rule.results(at, guarded(rule.applies, at)) if met is False)


def _shortfall(breach: Breach) -> float:
    return max((abs((limit.value or 0.0) - limit.limit) for limit in breach.limits), default=0.0)


def _pieces(rule: Rule, index: int, at: At) -> Iterator[Breach]:
    _, term, condition = rule.checks[index]
    assert term is not None
    for part in [part for part in requirements(term, at) if guarded(part.run, at) is False] or [term]:
        found, required = found_and_required(part, at)
        inputs = _inputs(rule, part, condition)
        limits = [limit for limit in limits_of(part, at) if limit.met is False and _is_plain(limit)]
        for limit in limits:
            yield Breach(index + 1, limit.subject, _BOUNDS[limit.relation], found, required, (limit,), inputs)
        if not limits:
            subject = ", ".join(sorted(part.facts)) or rule.id
            yield Breach(index + 1, subject, "as_designed", found, required, (), inputs)


def _is_plain(limit: Limit) -> bool:
    return limit.relation in _BOUNDS and (not limit.unit or find_unit(limit.unit) is not None)


def _inputs(rule: Rule, part: Term, condition: Term | None) -> tuple[str, ...]:
    """With whatever makes the requirement apply, since a waiver is granted in those circumstances."""
    terms = (part, *rule.when, *filter(None, (condition, *(check.term for check in rule.exceptions))))
    names = {name for term in terms for name in term.facts}
    return tuple(pattern for fact in rule.facts if fact.name in names for pattern in fact.inputs)
