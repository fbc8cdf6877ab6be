"""A solved design as tables and sentences, which the terminal and the report both print."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from checker.design import Design
from checker.hydraulics import Analysis, Figure, Missing, Status
from checker.hydraulics.missing import lacking, work
from checker.hydraulics.results import DripPoint, DripZoneResult, LateralFlow, Point, ZoneResult
from checker.quantities import show
from checker.report.wording import capital, numbered
from checker.report.zones import ShownZone

BLANK = "–"
_MOST_LATERAL_ROWS = 16
_PLACES = {"ft": 2, "gpm": 2, "ft/s": 2, "psi": 1, "gal": 1, "in": 2, "min": 2}
"""Fixed, so that a column lines up and adds up."""


class Table(NamedTuple):
    """The first column is words and the rest are figures."""

    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class _Line(NamedTuple):
    label: str
    field: str
    unit: str
    optional: bool = False
    """Left out where it is zero or unknown."""


_DUTY = (
    _Line("Flow", "flow", "gpm"),
    _Line("Lift", "lift", "ft"),
    _Line("+ Force main friction", "friction", "ft"),
    _Line("+ Zone valve loss", "valve_loss", "ft", optional=True),
    _Line("+ Network head", "network_head", "ft"),
    _Line("+ To clear the high point", "crest_head", "ft", optional=True),
    _Line("= Total dynamic head", "tdh", "ft"),
    _Line("Lowest orifice head", "min_head", "ft"),
    _Line("Highest orifice head", "max_head", "ft"),
    _Line("Variation along a lateral", "lateral_variation", "%"),
    _Line("Variation across the zone", "system_variation", "%"),
    _Line("Force main velocity", "force_main_velocity", "ft/s"),
)
_DRIP_DUTY = (
    _Line("Flow", "flow", "gpm"),
    _Line("Flush flow within it", "flush_flow", "gpm"),
    _Line("Lift", "lift", "ft"),
    _Line("+ Supply line friction", "friction", "ft"),
    _Line("+ Filter and other losses", "valve_loss", "ft"),
    _Line("+ Inlet pressure, as head", "network_head", "ft"),
    _Line("+ To clear the high point", "crest_head", "ft", optional=True),
    _Line("= Total dynamic head", "tdh", "ft"),
    _Line("Inlet pressure", "inlet_pressure", "psi"),
    _Line("Lowest emitter pressure", "min_pressure", "psi"),
    _Line("Supply line velocity", "force_main_velocity", "ft/s"),
    _Line("Head to spare in the return", "return_head", "ft", optional=True),
)


def cell(value: object, unit: str = "") -> str:
    if not isinstance(value, int | float):
        return BLANK
    if unit == "%":
        return f"{value:,.1%}"
    return f"{value:z,.{_PLACES[unit]}f} {unit}" if unit in _PLACES else show(value, unit)


def points_table(zone: ShownZone) -> Table | None:
    result = zone.result
    points: dict[str, Any] = {"Design point": result.design_point, "Operating point": result.operating_point}
    drip = isinstance(result, DripZoneResult)
    if isinstance(result, DripZoneResult) and shuts_flush(result):
        points["Design, flush shut"] = result.dosing_point
        points["Operating, flush shut"] = result.operating_dosing_point
    solved = {name: point for name, point in points.items() if not isinstance(point, Missing)}
    rows = []
    for line in _DRIP_DUTY if drip else _DUTY:
        values = [getattr(point, line.field) for point in solved.values()]
        if not line.optional or any(isinstance(value, float) and value for value in values):
            rows.append((line.label, *(cell(value, line.unit) for value in values)))
    return Table(("", *solved), tuple(rows)) if solved else None


def shuts_flush(zone: DripZoneResult) -> bool:
    return isinstance(zone.dosing_point, DripPoint) and not zone.dosing_point.flush_flow


def dose_table(design: Design, analysis: Analysis, zone: ShownZone) -> Table | None:
    result, dosing, dose = zone.result, analysis.dosing, zone.result.dose
    rows: list[tuple[str, object, str]] = []
    if isinstance(result, ZoneResult):
        rows += [
            ("Orifices", result.orifice_count, ""),
            ("Manifold volume", result.manifold.volume or None, "gal"),
        ]
    elif analysis.drip:
        rows += [
            ("Emitters in the zone", result.emitter_count, ""),
            ("Loading of one emitter", analysis.drip.emitter_loading, "gpd"),
            ("Flush velocity", analysis.drip.flush_velocity, "ft/s"),
        ]
    timed = design.dose.control == "timed"
    rows += [
        ("Volume of the laterals", result.lateral_volume, "gal"),
        (f"{'Supply line' if analysis.drip else 'Force main'} volume", analysis.force_main_volume, "gal"),
        ("Dose to the field", dosing.net_dose, "gal"),
        ("Flush flow to the septic tank", _flushed(dosing.net_dose, dose.drainback, dose.pumped), "gal"),
        ("Drainback", dose.drainback, "gal"),
        ("Dose leaving the tank", dose.pumped, "gal"),
        ("Drawdown for that dose", dose.drawdown, "in"),
        ("Doses a day" + ", all zones" * bool(zone.name), dosing.doses_per_day, ""),
        ("Timer on time for that dose" if timed else "Run time", dose.run_time, "min"),
        ("Timer off time for that dose", dose.rest_time if timed else None, "min"),
        ("Dose with the timer as set", dose.timer_dose if timed else None, "gal"),
        (
            f"Dose {'from the siphon' if design.siphon else 'with the floats as set'}",
            None if timed else dose.float_dose,
            "gal",
        ),
        ("Reserve above the alarm", dosing.reserve, "gal"),
    ]
    return _table(("Volumes and dose", ""), [(label, cell(value, unit)) for label, value, unit in rows])


def _flushed(net: Figure, drainback: Figure, pumped: Figure) -> float | None:
    """What leaves the tank in a dose, and neither reaches the field nor drains back."""
    rest = work(lambda out, dose, back: out - dose - back, pumped, net, drainback)
    return None if isinstance(rest, Missing) or round(rest, 1) <= 0 else rest


def laterals_table(zone: ShownZone, point: Point, everything: bool = False) -> Table:
    """Neighbours that print alike share a row. Of very many, the weakest and the strongest are kept."""
    rows = []
    for cells, run in groupby(point.laterals, _lateral_cells):
        flows = list(run)
        name = numbered("lateral", [zone.laterals_before + flow.lateral.number for flow in flows])
        rows.append((flows[0].min_head, (capital(name), *cells)))
    if len(rows) > _MOST_LATERAL_ROWS and not everything:
        ranked = sorted(rows)
        rows = [
            (head, (f"{row[0]} ({word})", *row[1:]))
            for (head, row), word in ((ranked[0], "weakest"), (ranked[-1], "strongest"))
        ]
    head = ("", "Elevation", "Orifices", "Flow", "Orifice head", "Orifice flow", "Variation", "Velocity")
    return Table(head, tuple(row for _, row in rows))


def _lateral_cells(flow: LateralFlow) -> tuple[str, ...]:
    return (
        cell(flow.lateral.elevation, "ft"),
        str(len(flow.flows)),
        cell(flow.flow, "gpm"),
        _span(flow.min_head, flow.max_head, "ft"),
        _span(flow.min_flow, flow.max_flow, "gpm", 3),
        cell(flow.variation, "%"),
        cell(flow.velocity, "ft/s"),
    )


def _span(low: float, high: float, unit: str, places: int = 2) -> str:
    return f"{' to '.join(dict.fromkeys(f'{end:,.{places}f}' for end in (low, high)))} {unit}"


def _table(head: tuple[str, ...], rows: Sequence[tuple[str, ...]]) -> Table | None:
    kept = tuple(row for row in rows if any(text != BLANK for text in row[1:]))
    return Table(head, kept) if kept else None


def solve_gap(design: Design, analysis: Analysis) -> Missing | None:
    """What keeps any zone from its design point and total dynamic head."""
    if not analysis.all_zones:
        drip = design.drip is not None or design.field.kind == "drip"
        given = {
            "tank.pump_off_elevation": design.tank.pump_off_elevation is not None,
            "force_main": design.force_main,
            "residual_head": drip or design.residual_head,
            "drip.zones" if drip else "zones": False,
        }
        return Missing(tuple(path for path, there in given.items() if not there))
    points = (zone.design_point for zone in analysis.all_zones)
    return lacking(*(point if isinstance(point, Missing) else point.tdh for point in points))


def judged_sentence(design: Design, analysis: Analysis) -> str:
    """Which point the rules were held against, and why."""
    statuses = {zone.status for zone in analysis.all_zones}
    where = (
        "the losses use up the siphon's fall" if design.siphon else "the pump curve meets the system curve"
    )
    meaning = (
        "gives the design's inlet pressure"
        if analysis.drip
        else "gives the weakest orifice the design's residual head"
    )
    designed = f"The design point {meaning}."
    if Status.OK in statuses and analysis.drip:
        return (
            "Performance is judged at the operating point. The emitters and the flush setting fix the "
            "flow, so that point lies on the pump curve at the design's flow, and the head to spare "
            f"raises the inlet pressure. {designed}"
        )
    if Status.OK in statuses:
        return (
            f"Performance is judged at the operating point, where {where}. "
            f"{designed} Minimum heads must hold at both."
        )
    if all(isinstance(zone.design_point, Missing) for zone in analysis.all_zones):
        return "The network could not be solved." if statuses else "The design lists no zones to solve."
    if statuses == {Status.NO_CURVE}:
        return f"No pump curve is given, so performance is judged at the design point. {designed}"
    return f"Performance would be judged at the operating point, but none was found. {designed}"


def unsolved_notes(zone: ShownZone, label: Callable[[str], str]) -> Iterator[str]:
    """What keeps each point from being found. `label` names an input by its path."""
    result = zone.result
    designed = result.design_point
    gap = designed if isinstance(designed, Missing) else designed.tdh
    if isinstance(gap, Missing):
        yield _why("design point" if gap is designed else "total dynamic head", gap, label)
    lowest = designed.min_pressure if isinstance(designed, DripPoint) else None
    if isinstance(lowest, float) and lowest < 0:
        yield "A pressure below zero means that the lateral can't carry this flow from this inlet pressure."
    operating = result.operating_point
    told = isinstance(gap, Missing) and isinstance(operating, Missing) and operating.reason == gap.reason
    if isinstance(operating, Missing) and result.status is not Status.NO_CURVE:
        new = [path for path in operating.needs if not isinstance(gap, Missing) or path not in gap.needs]
        if new or not told:
            yield _why("operating point", Missing(tuple(new), operating.reason), label)


def _why(what: str, gap: Missing, label: Callable[[str], str]) -> str:
    needs = "; ".join(dict.fromkeys(map(label, gap.needs)))
    return (
        f"The {what} needs: {needs}. {gap.reason}".strip() if needs else f"There is no {what}. {gap.reason}"
    )


def estimate_note(analysis: Analysis) -> str:
    if analysis.drip and analysis.drip.fitted:
        return (
            "Pressures past the inlet are estimates: they rest on a fitted dripline bore or emitter loss. "
            "Give the maker's figures to replace them."
        )
    return ""
