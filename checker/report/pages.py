"""The report and the comparison as self-contained HTML."""

from __future__ import annotations

from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from markupsafe import Markup

from checker.hydraulics.results import DripZoneResult, Point
from checker.report import comparison as compared
from checker.report import solution
from checker.report.documents import render
from checker.report.figures import curves_figure, drip_figure, plan_figure, tank_figure
from checker.report.inputs import inputs_as_read, system_summary
from checker.report.solution import Table
from checker.report.wording import capital
from checker.report.zones import ShownZone, shown_zones
from checker.review.needs import label_of
from checker.review.topics import in_order

if TYPE_CHECKING:
    from collections.abc import Iterable

    from checker.language.outcome import WorkedSheet, WorkedStep
    from checker.review.comparing import Comparison
    from checker.review.result import Finding, Review


class _ZonePart(NamedTuple):
    title: str
    points: Table | None
    dose: Table | None
    notes: list[str]
    point_name: str
    laterals: Table | None
    plan: Markup
    pressures: Markup


class _SheetPart(NamedTuple):
    sheet: WorkedSheet
    places: list[str]
    steps: list[WorkedStep]
    otherwise_as: str


def review_html(review: Review) -> str:
    design, analysis = review.design, review.analysis
    zones = [] if review.verdict == "not_applicable" else shown_zones(design, analysis)
    return render(
        "review.html",
        review=review,
        design=design,
        system=system_summary(design),
        pack=review.pack,
        by_topic=_by_topic,
        label=partial(label_of, design=design, pack=review.pack),
        judged=solution.judged_sentence(design, analysis),
        estimate=solution.estimate_note(analysis),
        zones=[_zone_part(review, zone) for zone in zones],
        curves=Markup(curves_figure(design, analysis)),
        tank=Markup(tank_figure(design, analysis)),
        sheets=_sheet_parts(review),
        inputs=inputs_as_read(design, review.pack),
    )


def comparison_html(comparison: Comparison) -> str:
    contested = [row for row in comparison.rows if compared.is_contested(row)]
    others = [row for row in comparison.rows if not compared.is_contested(row)]
    return render(
        "comparison.html",
        comparison=comparison,
        design=comparison.design,
        system=system_summary(comparison.design),
        compared=compared,
        contested=[(topic, list(rows)) for topic, rows in groupby(contested, lambda row: row.topic)],
        others=[(topic, list(rows)) for topic, rows in groupby(others, lambda row: row.topic)],
    )


def _zone_part(review: Review, zone: ShownZone) -> _ZonePart:
    design, result = review.design, zone.result
    name, point = zone.shown_point
    drip = (
        drip_figure(result, design.drip.emitter) if isinstance(result, DripZoneResult) and design.drip else ""
    )
    return _ZonePart(
        capital(zone.name),
        solution.points_table(zone),
        solution.dose_table(design, review.analysis, zone),
        list(solution.unsolved_notes(zone, partial(label_of, design=design))),
        name,
        solution.laterals_table(zone, point) if isinstance(point, Point) else None,
        Markup(plan_figure(point, zone.laterals_before) if isinstance(point, Point) else ""),
        Markup(drip),
    )


def _by_topic(findings: Iterable[Finding]) -> list[tuple[str, list[Finding]]]:
    grouped: dict[str, list[Finding]] = {}
    for finding in findings:
        grouped.setdefault(finding.topic, []).append(finding)
    return [(topic, grouped[topic]) for topic in in_order(grouped)]


def _sheet_parts(review: Review) -> list[_SheetPart]:
    """A method is printed in full for its first zone, and for later zones only where it differs."""
    parts: dict[object, _SheetPart] = {}
    first: dict[str, WorkedSheet] = {}
    for sheet in review.worksheets:
        model = first.setdefault(sheet.id, sheet)
        steps = [step for step in sheet.steps if sheet is model or step not in model.steps]
        part = _SheetPart(sheet, [], steps, "" if sheet is model else model.where)
        parts.setdefault((sheet.id, sheet.steps), part).places.extend(filter(None, [sheet.where]))
    return list(parts.values())
