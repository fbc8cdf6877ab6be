"""A plan review's waivers, carried to the readings that measure the same thing on site."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from checker.quantities import show, unit
from checker.review.inspection.result import Row
from checker.review.record import Record, breaches
from checker.review.record.applying import Standing, waiver_note
from checker.review.record.model import Waiver
from checker.review.record.waivers import Breach, hidden
from checker.review.result import Finding, Review

_ROUNDING = 0.01
"""A manual may round its limit on site: 15% in flow is 32.25% in squirt height, given as 32%."""


def _spread(variation: float) -> float:
    """A squirt's height goes as the square of its flow."""
    return 100 * ((1 + variation / 100) ** 2 - 1)


def _height(head: float) -> float:
    return head * unit("ft").factor / unit("in").factor


_ON_SITE: dict[tuple[str, str], tuple[str, str, Callable[[float], float]]] = {
    ("lateral.residual_head", "at_least"): ("lateral.measured_squirt", "in", _height),
    ("zone.residual_head", "at_least"): ("lateral.measured_squirt", "in", _height),
    ("lateral.variation", "at_most"): ("lateral.measured_spread", "%", _spread),
    ("zone.variation", "at_most"): ("zone.measured_spread", "%", _spread),
}
"""From what a waiver limits to the reading that shows it, with that reading's unit."""


class Allowance(NamedTuple):
    """A waiver in the terms of a reading."""

    waiver: Waiver
    fact: str
    unit: str
    required: float
    allowed: float

    def eases(self, limit: float) -> bool:
        """It doesn't reach a limit that is stricter than the one that was waived."""
        if self.waiver.bound == "at_least":
            return self.allowed < limit <= self.required * (1 + _ROUNDING)
        return self.allowed > limit >= self.required * (1 - _ROUNDING)

    def covers(self, breach: Breach) -> bool:
        return (breach.subject, breach.bound) == (self.fact, self.waiver.bound) and all(
            self.eases(one.limit) and not breach.past(one.value or 0.0, self.allowed) for one in breach.limits
        )

    @property
    def terms(self) -> str:
        return f"{self.waiver.bound.replace('_', ' ')} {show(self.allowed, self.unit)}"


def _allowance(waiver: Waiver, breach: Breach) -> Allowance:
    fact, symbol, on_site = _ON_SITE[waiver.subject, waiver.bound]
    required, allowed = (on_site(breach.read(value)) for value in (waiver.required, waiver.allowed))
    return Allowance(waiver, fact, symbol, required, allowed)


class Waivers:
    """Those that hold for the design as it stands. Raises InputError for another pack's or site's record."""

    def __init__(self, record: Record, plan: Review) -> None:
        self._standing = Standing(record, plan)
        self._carried = [
            _allowance(waiver, breach)
            for rule, waivers in self._standing.waivers.items()
            for breach in breaches(plan, rule)
            for waiver in filter(breach.is_for, waivers)
            if (waiver.subject, waiver.bound) in _ON_SITE
        ]

    def row(self, row: Row) -> Row:
        for one in self._carried:
            end = "low" if one.waiver.bound == "at_least" else "high"
            limit = getattr(row.allowed, end, None)
            if row.allowed and row.fact == one.fact and limit is not None and one.eases(limit):
                ends = (one.allowed, row.allowed.high) if end == "low" else (row.allowed.low, one.allowed)
                row = replace(row, allowed=row.allowed._replace(low=ends[0], high=ends[1]))
        return row

    def finding(self, found: Finding, visit: Review, stage: str) -> Finding:
        failing = breaches(visit, found.rule, stage) if found.status == "fail" else ()
        covering = [next((one for one in self._carried if one.covers(each)), None) for each in failing]
        if not failing or None in covering:
            return found
        said = (f"{waiver_note(one.waiver)} On site that is {one.terms}." for one in covering if one)
        # The failure was hiding whatever else in the rule is unknown, and a waiver settles none of that.
        needs = tuple(sorted({*found.needs, *hidden(visit, found.rule).needs}))
        note = " ".join(filter(None, (found.note, *dict.fromkeys(said))))
        return replace(found, status="missing" if needs else "waived", needs=needs, note=note)

    def notes(self) -> Iterator[str]:
        for one in self._carried:
            yield f"The waiver of {one.waiver.date} ({one.waiver.title}) allows {one.terms} on site."
        for lapsed in self._standing.lapsed.values():
            yield from (f"Not counted: the waiver of {one.date} ({one.title}) {why}." for one, why in lapsed)
