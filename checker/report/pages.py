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

    from checker.language.outcome import WorkedSheet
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
        sheets=_distinct_sheets(review),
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


def _distinct_sheets(review: Review) -> list[tuple[WorkedSheet, list[str]]]:
    """A method that works out alike in several zones is printed once, with the zones that it stands for."""
    alike: dict[object, tuple[WorkedSheet, list[str]]] = {}
    for sheet in review.worksheets:
        places = alike.setdefault((sheet.id, sheet.steps), (sheet, []))[1]
        places += [sheet.where] if sheet.where else []
    return list(alike.values())
