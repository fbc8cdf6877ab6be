"""The page for a piece of work, as HTML. The browser lays it over what it already shows."""

from collections.abc import Callable
from functools import cache, partial
from itertools import groupby
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.hydraulics.results import DripZoneResult, Point
from checker.report import comparison as compared
from checker.report import solution, wording
from checker.report.figures import curves_figure, drip_figure, plan_figure, tank_figure
from checker.report.inputs import system_summary
from checker.report.zones import ShownZone, shown_zones
from checker.review.comparing import Comparison
from checker.review.matrix import Conflict, Row
from checker.review.needs import label_of
from checker.version import __version__
from checker.web import documents, inspecting, reviewing
from checker.web.form import MAX_ROWS, Form
from checker.web.work import Desk

Context = dict[str, Any]

TABS = {
    "design": "Design",
    "compare": "Compare",
    "review": "Review",
    "resubmittal": "Resubmittal",
    "inspection": "Inspection",
    "documents": "Downloads",
}


def page(desk: Desk) -> str:
    view = "start" if desk.work.design is None else desk.work.view
    review = desk.review(desk.pack) if desk.pack and view != "start" else None
    context = {"desk": desk, "work": desk.work, "view": view, "review": review}
    return fragment(f"{view}.html", **context, **_CONTEXTS[view](desk))


def fragment(name: str, **context: object) -> str:
    return _environment().get_template(name).render(context)


def _design(desk: Desk) -> Context:
    design, analysis = desk.design, desk.analysis
    needs = [need for pack in desk.packs for need in desk.review(pack).needs]
    touched = [path.removeprefix("design.") for path in desk.message.touched if path.startswith("design.")]
    required = [] if desk.blank else [need.path for need in needs if need.required]
    # What only advice waits on is asked for too, and not marked.
    kept = [*touched, *(need.path for need in needs)]
    zones = [_zone(desk, zone) for zone in shown_zones(design, analysis)]
    shown = [need for need in desk.review(desk.pack).needs if need.required] if desk.pack else []
    return {
        "most_wanted": sorted(shown, key=lambda need: -len(need.findings)),
        "form": Form(desk.typed, desk.reading, desk.packs, required, kept, desk.work.everything),
        "judged": solution.judged_sentence(design, analysis),
        "estimate": solution.estimate_note(analysis),
        "zones": zones,
        "curves": Markup(curves_figure(design, analysis)),
        "tank": Markup(tank_figure(design, analysis)),
    }


def _zone(desk: Desk, zone: ShownZone) -> Context:
    design, result = desk.design, zone.result
    name, point = zone.shown_point
    drawing = plan_figure(point, zone.laterals_before) if isinstance(point, Point) else ""
    caption = f"Flow at each orifice, at the {name}"
    if isinstance(result, DripZoneResult) and design.drip:
        drawing, caption = drip_figure(result, design.drip.emitter), "Pressure along a lateral"
    tables = (
        solution.points_table(zone),
        solution.dose_table(design, desk.analysis, zone),
        solution.laterals_table(zone, point) if isinstance(point, Point) else None,
    )
    return {
        "title": wording.capital(zone.name),
        "notes": list(solution.unsolved_notes(zone, partial(label_of, design=design))),
        "drawing": Markup(drawing),
        "caption": caption,
        "tables": [table for table in tables if table],
    }


def _compare(desk: Desk) -> Context:
    if len(desk.packs) < 2:
        return {"comparison": None}
    comparison = documents.comparison_of(desk)

    def conflict_sentence(row: Row, conflict: Conflict) -> str:
        """With the packs' names in place of their ids."""
        named = (
            entry._replace(packs=tuple(desk.shelf.name_of(desk.shelf.pack(id)) for id in entry.packs))
            for entry in conflict
        )
        return compared.conflict_sentence(row, Conflict(*named))

    return {
        "comparison": comparison,
        "compared": compared,
        "topics": _by_topic(comparison),
        "conflict_sentence": conflict_sentence,
    }


def _by_topic(comparison: Comparison) -> list[tuple[str, list[Row]]]:
    rows = filter(compared.is_contested, comparison.rows)
    return [(topic, list(group)) for topic, group in groupby(rows, lambda row: row.topic)]


_CONTEXTS: dict[str, Callable[[Desk], Context]] = {
    "start": lambda desk: {},
    "design": _design,
    "compare": _compare,
    "review": reviewing.review_view,
    "resubmittal": reviewing.resubmittal_view,
    "inspection": inspecting.view,
    "documents": documents.view,
}


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: "" if value is None else value,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        wording=wording, version=__version__, tabs=TABS, max_rows=MAX_ROWS, system_summary=system_summary
    )
    for name in ("capital", "citation", "counted", "figure", "listed", "long_date"):
        environment.filters[name] = getattr(wording, name)
    return environment
