"""A visit's figures as tables of text, for the field sheet and for the result in every format."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from checker.facts.measured import Visit
from checker.facts.subjects import Lateral
from checker.quantities import show, show_apart
from checker.report.wording import capital
from checker.review.inspection import Inspection, readings_form
from checker.review.inspection.result import Range, Row
from checker.review.inspection.rows import drawdown_range, even_ranges

RESULTS = {
    "missing": "Not measured",
    "outside": "Outside",
    "differs": "Differs",
    "within": "Within",
    "recorded": "Recorded",
}
_SQUIRT, _FIRST = "lateral.measured_squirt", "lateral.measured_first_squirt"


class Line(NamedTuple):
    label: str
    expected: str
    allowed: str
    usual: str
    measured: str = ""
    change: str = ""
    status: str = "recorded"
    worked: bool = False
    """Whether it is worked out from other readings."""


class Group(NamedTuple):
    title: str
    lines: list[Line]


class SquirtLine(NamedTuple):
    """One lateral on the field sheet."""

    number: str
    place: str
    far: Line
    even: str
    first: str


def amount(value: float | None, unit: str) -> str:
    """A short time as a stopwatch shows it, and inches to a tenth."""
    if value is None:
        return "–"
    if unit == "min" and value < 20:
        minutes, seconds = divmod(round(value * 60), 60)
        return f"{minutes} min {seconds} s".removeprefix("0 min ").removesuffix(" 0 s")
    return show(round(value, 1) if unit == "%" else value, unit)


def range_text(range: Range | None, unit: str) -> str:
    if range is None:
        return ""
    low, high = amount(range.low, unit), amount(range.high, unit)
    if range.low is None:
        return f"{'under' if range.below else 'at most'} {high}"
    if range.high is None:
        return f"{'over' if range.above else 'at least'} {low}"
    return f"{low if ' s' in low + high else low.removesuffix(f' {unit}')} to {high}"


def row_hint(row: Row | None) -> str:
    """For the side of a box on a form."""
    if row is None:
        return ""
    expected = "" if row.expected is None else f"expected {amount(row.expected, row.unit)}"
    allowed = row.allowed and f"allowed {range_text(row.allowed, row.unit)}"
    return capital("; ".join(filter(None, (expected, allowed))))


def groups_of(inspection: Inspection, blank: bool = False) -> list[Group]:
    """Zone by zone, then the rest. A `blank` sheet has its squirt heights in `squirt_tables` instead."""
    rows = [row for row in _with_drawdowns(inspection) if not (_of_squirts(row) if blank else _spare(row))]
    several = max((row.zone for row in rows), default=0) > 1
    groups = []
    for (_, title), same in groupby(
        sorted(rows, key=lambda row: _group(row, several)[0]), lambda row: _group(row, several)
    ):
        groups.append(Group(title, [_line(row, row.fact.startswith("lateral")) for row in same]))
    others = list(_others(inspection)) if blank else []
    return [*groups, Group("Other readings", others)] if others else groups


def squirt_tables(sheet: Inspection) -> Iterator[tuple[str, list[SquirtLine], list[str]]]:
    """For each zone: its name, its laterals, and the limits on their spread."""
    world = sheet.review.world
    spreads = sheet.rows_of("zone.measured_spread")
    for spread in spreads:
        far, first, along = (
            [row for row in sheet.rows_of(fact) if row.zone == spread.zone]
            for fact in (_SQUIRT, _FIRST, "lateral.measured_spread")
        )
        laterals = world.members("zone")[spread.zone - 1].members("lateral")
        lines = [
            SquirtLine(
                str(lateral.number or "–"),
                _place(lateral),
                _line(row),
                range_text(even, row.unit),
                amount(near.expected, near.unit),
            )
            for lateral, row, even, near in zip(
                laterals, far, even_ranges(far, first, along, spread), first, strict=False
            )
        ]
        limits = dict.fromkeys(
            f"{words}, the highest may be {range_text(row.allowed, '%')} above the lowest."
            for words, rows in (("On one lateral", along), ("Among all these readings", [spread]))
            for row in rows
            if row.allowed
        )
        yield capital(spread.where) if len(spreads) > 1 else "", lines, list(limits)


def _spare(row: Row) -> bool:
    """Not read, and nothing waits on it."""
    return row.measured is None and row.fact == _FIRST


def _of_squirts(row: Row) -> bool:
    return row.fact.startswith("lateral") or row.fact == "zone.measured_spread"


def _place(lateral: object) -> str:
    """Such as `-1.5 ft, side B`."""
    if not isinstance(lateral, Lateral) or not lateral.number:
        return ""
    group = lateral.section
    before = sum(one.group == lateral.group for one in lateral.zone.members("lateral")[: lateral.position])
    side = f", side {'AB'[before % 2]}" if group.feed == "center" else ""
    return f"{show(group.stations[lateral.station], 'ft')}{side}"


def _with_drawdowns(inspection: Inspection) -> Iterator[Row]:
    """It is the drawdown that is read on site, so the dose's range is given in inches too."""
    visit = inspection.review.world
    doses = {row.zone: row for row in inspection.rows_of("zone.measured_dose")}
    for row in inspection.rows:
        if row.fact == "zone.measured_drawdown" and row.basis == "design" and isinstance(visit, Visit):
            within = drawdown_range(visit, doses[row.zone])
            row = replace(row, allowed=within) if doses[row.zone].allowed else replace(row, usual=within)
        yield row


def _group(row: Row, several: bool) -> tuple[tuple[int, int, str], str]:
    zone = f", zone {row.zone}" if several else ""
    if row.fact.startswith("lateral"):
        order = (_SQUIRT, _FIRST, row.fact).index(row.fact)
        return (row.zone, order, row.fact), row.label + zone
    if row.zone:
        return (row.zone, 3, ""), f"Zone {row.zone}" if several else "The field and the dose"
    return (10**6, 0, ""), "The whole system"


def _line(row: Row, by_place: bool = False) -> Line:
    measured = amount(row.measured, row.unit)
    ranges = [range_text(one, row.unit) for one in (row.allowed, row.usual)]
    for index, one in enumerate((row.allowed, row.usual)):
        if one and row.measured is not None and (side := one.side(row.measured)):
            end = one.low if side < 0 else one.high
            if end is not None and amount(end, row.unit) == measured:
                measured, exact = show_apart(row.measured, end, row.unit)
                ranges[index] = (
                    ranges[index] if exact == amount(end, row.unit) else f"{ranges[index]} ({exact})"
                )
    compared = row.change is not None and row.unit != "%"
    return Line(
        capital(row.where) or "Laterals" if by_place else row.label,
        amount(row.expected, row.unit),
        ranges[0],
        ranges[1],
        measured,
        f"{round(row.change or 0):+d}%".replace("+0", "0").replace("-", "−") if compared else "",
        row.status,
        not row.path,
    )


def _others(inspection: Inspection) -> Iterator[Line]:
    for blank in readings_form(inspection):
        if (
            blank.row
            or blank.given
            or blank.path.startswith(("checklist", "project", "date", "inspector", "notes"))
        ):
            continue
        where = f" ({blank.group.lower()})" if "[" in blank.path else ""
        hint = f". {blank.help}" if blank.help else ""
        yield Line(blank.label + where + hint.rstrip("."), "–", "", "")
