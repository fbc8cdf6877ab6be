"""A solved design as plain text."""

from collections.abc import Iterator

from checker.design import Design
from checker.hydraulics import Analysis, Missing
from checker.hydraulics.results import DripPoint, DripZoneResult, Point
from checker.report import solution
from checker.report.layout import columns, heading, labelled, wrapped
from checker.report.wording import capital
from checker.report.zones import ShownZone, shown_zones
from checker.review.needs import label_of


def hydraulics_text(design: Design, analysis: Analysis, orifices: bool = False) -> str:
    """With `orifices`, also the head and flow at each one, or the pressure at each emitter."""
    lines = labelled("Project", design.project.name or "", column=9)
    lines += wrapped(solution.judged_sentence(design, analysis))
    if not analysis.all_zones and (gap := solution.solve_gap(design, analysis)):
        lines += labelled("It needs", "; ".join(_named(path, design) for path in gap.needs), column=10)
    for zone in shown_zones(design, analysis):
        lines += heading(capital(zone.name)) if zone.name else []
        lines += _zone(design, analysis, zone, orifices)
    if note := solution.estimate_note(analysis):
        lines += ["", *wrapped(note)]
    if analysis.assumptions:
        lines += heading("Assumed")
    for assumption in analysis.assumptions:
        lines += wrapped(assumption.text, "  - ")
    return "\n".join(lines)


def _named(path: str, design: Design) -> str:
    return f"{label_of(path, design)} [{path}]"


def _zone(design: Design, analysis: Analysis, zone: ShownZone, orifices: bool) -> Iterator[str]:
    yield from _table(solution.points_table(zone))
    for note in solution.unsolved_notes(zone, lambda path: _named(path, design)):
        yield from ["", *wrapped(note, "  ")]
    yield from _table(solution.dose_table(design, analysis, zone))
    name, point = zone.shown_point
    if isinstance(point, Point):
        yield from ["", f"  At the {name}:"]
        yield from _table(solution.laterals_table(zone, point, everything=orifices))
        yield from _table(_each_orifice(zone, point) if orifices else None)
    elif orifices and isinstance(point, DripPoint) and (emitters := _each_emitter(zone, point)):
        yield from ["", f"  At the {name}:", *_table(emitters)]


def _each_emitter(zone: ShownZone, point: DripPoint) -> solution.Table | None:
    assert isinstance(zone.result, DripZoneResult)
    positions, pressures = zone.result.positions, point.pressures
    if isinstance(positions, Missing) or isinstance(pressures, Missing):
        return None
    pairs = enumerate(zip(positions, pressures, strict=True), 1)
    rows = tuple((str(number), f"{at:.1f}", f"{psi:.2f}") for number, (at, psi) in pairs)
    return solution.Table(("Emitter", "Distance (ft)", "Pressure (psi)"), rows)


def _each_orifice(zone: ShownZone, point: Point) -> solution.Table:
    rows = tuple(
        (
            str(zone.laterals_before + flow.lateral.number),
            str(number),
            f"{at:.2f}",
            f"{head:.3f}",
            f"{rate:.4f}",
        )
        for flow in point.laterals
        if not isinstance(positions := flow.lateral.positions, Missing)
        for number, (at, head, rate) in enumerate(zip(positions, flow.heads, flow.flows, strict=True), 1)
    )
    return solution.Table(("Lateral", "Orifice", "Distance (ft)", "Head (ft)", "Flow (gpm)"), rows)


def _table(table: solution.Table | None) -> list[str]:
    return ["", *columns([table.head, *table.rows], "<" + ">" * (len(table.head) - 1))] if table else []
