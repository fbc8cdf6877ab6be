"""Each figure of a visit beside what was expected, and the range that the pack's rules allow."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest
from math import inf
from typing import Any

from checker.facts.base import Subject, Unknown
from checker.facts.measured import AS_BUILT, READ_AT, Visit, path_of
from checker.facts.subjects import Part
from checker.language.explaining import explain
from checker.language.outcome import Limit
from checker.language.rule import Rule
from checker.quantities import compare
from checker.review.inspection.figures import FIGURES, FLOATS, OWN_LEVEL, OWN_SHARE, Figure
from checker.review.inspection.result import Range, Row

_HANGS_ON_PUMP = ("lateral.measured_squirt", "zone.measured_flow", "zone.measured_run_time")


class _Alone(Subject):
    """A design of one subject, so that a rule tells its limits for that one."""

    def __init__(self, subject: Subject) -> None:
        super().__init__()
        self.subject = subject

    def members(self, scope: str) -> Sequence[Subject]:
        return [self.subject]


def limits_on(fact: str, part: Part, rules: Sequence[Rule]) -> Iterator[tuple[Rule, Limit]]:
    """What these rules hold a fact to at one place, whether or not it has been measured."""
    for rule in rules:
        if rule.scope in part.within and any(one.name == fact for one in rule.facts):
            home = part.within[rule.scope]
            for detail in explain(rule, _Alone(home) if rule.scope else home):
                yield from ((rule, limit) for limit in detail.limits if limit.subject == fact)


def rows_of(visit: Visit, earlier: Visit | None, rules: Sequence[Rule]) -> tuple[Row, ...]:
    rows = []
    hoped = Visit(visit.design, visit.analysis, visit.readings, visit.records[AS_BUILT])
    hoped.values.update((name, value) for name, value in visit.values.items() if name.startswith("local."))
    for figure in FIGURES:
        scope = visit.facts[figure.fact].scope
        for index, part in enumerate(visit.members(scope) if scope else [visit]):
            before = earlier and (earlier.members(scope)[index] if scope else earlier)
            row = _row(figure, part, before, rules)
            if row.measured is None and row.path:
                row = _foreseen(row, hoped.members(scope)[index] if scope else hoped, rules)
            if row.measured is not None or row.allowed or (figure.asked and _has(visit, figure.fact)):
                rows.append(row)
    return tuple(rows)


def _foreseen(row: Row, hoped: Part, rules: Sequence[Rule]) -> Row:
    """A limit that hangs on an earlier reading is given as if that came out as expected."""
    allowed = row.allowed or _range([limit for _, limit in limits_on(row.fact, hoped, rules)])
    if row.expected is not None:
        hoped.values[row.fact] = row.expected * hoped.world.facts[row.fact].type.unit.factor
    else:
        hoped.values.pop(row.fact, None)
    return replace(row, allowed=allowed)


def drawdown_range(visit: Visit, dose: Row) -> Range | None:
    """The drawdowns that would deliver a dose within its range."""
    zone = visit.members("zone")[dose.zone - 1]
    back, per_inch = zone.peek("zone.drainback"), visit.peek("measured.gallons_per_inch")
    within = dose.allowed or dose.usual
    if within is None or Unknown in (type(back), type(per_inch)):
        return None
    low, high = (None if end is None else (end + back) / per_inch for end in within[:2])
    return within._replace(low=low, high=high)


def _has(visit: Visit, fact: str) -> bool:
    """Whether this system has the thing to be read."""
    design = visit.design
    if fact == "measured.off_time":
        return design.dose.control == "timed"
    if fact == "measured.redundant_off":
        return visit.peek("controls.redundant_off") is True
    return fact not in FLOATS or design.siphon is None


def _row(figure: Figure, part: Part, before: Part | None, rules: Sequence[Rule]) -> Row:
    unit = part.world.facts[figure.fact].type.unit
    measured = part.peek(figure.fact)
    recorded = _number(before.peek(figure.fact)) if before else None
    as_built = recorded is not None and (figure.drifts or not figure.share)
    name = _expected_fact(figure, part)
    expected: Any = recorded if as_built else part.peek(name) if name else None
    if not as_built and _number(expected) is not None:
        expected *= part.world.facts[name].type.unit.factor / unit.factor
    allowed = _range([limit for _, limit in limits_on(figure.fact, part, rules)])
    if figure.fact == "drip_zone.measured_return" and allowed and not as_built:
        expected = None  # The flush valve is set to the pack's figure, whatever the design foresaw.
    usual = None if _number(expected) is None else _usual(figure, part, expected, as_built)
    if usual and allowed and _centred(allowed, expected):
        usual = None
    lacking = [one for one in (measured, expected if figure.share else None) if type(one) is Unknown]
    zone = part.within.get(part.world.zone_scope)
    return Row(
        figure.fact,
        figure.label,
        part.name,
        zone.number if zone else 0,
        path_of(part, READ_AT[figure.fact])
        if figure.fact in READ_AT and (part.number or not part.scope)
        else "",
        unit.symbol,
        _number(measured),
        _number(expected),
        "as_built" if as_built else "design",
        allowed,
        usual,
        frozenset(path for one in lacking for path in one.needs),
        expected.problem if figure.share and type(expected) is Unknown else "",
    )


def _expected_fact(figure: Figure, part: Part) -> str:
    dose = part.world.design.dose
    by_timer = figure.fact.endswith("run_time") and dose.control == "timed" and dose.on_time
    return "dose.on_time" if by_timer else figure.expected


def _usual(figure: Figure, part: Part, expected: float, as_built: bool) -> Range | None:
    if figure.fact in FLOATS:
        return Range(expected - OWN_LEVEL, expected + OWN_LEVEL)
    share = OWN_SHARE * figure.drifts if as_built else figure.share
    if not share:
        return None
    usual = Range(expected * (1 - share), expected * (1 + share))
    by_pump = figure.fact in _HANGS_ON_PUMP and _expected_fact(figure, part) != "dose.on_time"
    if by_pump and not as_built and part.peek("zone.point") != "operating":
        # The design point is the least that a pump must give, and most give more.
        return usual._replace(low=None) if figure.fact.endswith("run_time") else usual._replace(high=None)
    return usual


def _centred(allowed: Range, expected: float) -> bool:
    low, high = allowed[:2]
    return low is not None and high is not None and compare((low + high) / 2, expected) == 0


def _range(limits: list[Limit]) -> Range | None:
    """The narrowest, where several rules limit one figure."""
    found = Range()
    for limit in limits:
        if limit.relation in (">", ">=", "=") and (found.low is None or limit.limit > found.low):
            found = found._replace(low=limit.limit, above=limit.relation == ">")
        if limit.relation in ("<", "<=", "=") and (found.high is None or limit.limit < found.high):
            found = found._replace(high=limit.limit, below=limit.relation == "<")
    return None if found == Range() else found


def _number(value: Any) -> float | None:
    return None if value is None or type(value) is Unknown else float(value)


def even_ranges(
    far: Sequence[Row], first: Sequence[Row], along: Sequence[Row], across: Row
) -> list[Range | None]:
    """For each far end of a zone, what all the limits allow if every other squirt is as expected."""
    heights = sorted(row.expected for row in (*far, *first) if row.expected is not None)
    if (
        len(heights) < 2 * len(far)
        or not heights
        or not (across.allowed or any(row.allowed for row in along))
    ):
        return [None] * len(far)
    ranges = []
    for row, near, spread in zip_longest(far, first, along):
        lowest, highest = heights[row.expected == heights[0]], heights[-1 - (row.expected == heights[-1])]
        assert row and near and row.expected is not None and near.expected is not None
        own = row.allowed or Range()
        low, high = own.low or 0.0, own.high or inf
        for limit, least, most in ((across, lowest, highest), (spread, near.expected, near.expected)):
            if limit and limit.allowed and limit.allowed.high is not None:
                ratio = 1 + limit.allowed.high / 100
                low, high = max(low, most / ratio), min(high, least * ratio)
        if Range(low, high).side(row.expected):
            # The design itself breaks the limits, so the others won't do as they are.
            return [None] * len(far)
        ranges.append(Range(low, high if high < inf else None))
    return [*ranges]
