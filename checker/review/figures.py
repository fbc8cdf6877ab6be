"""The exact value of each figure that a designer may state, in the unit of its field under `stated`."""

from operator import truediv
from typing import NamedTuple

from checker.design import Design
from checker.hydraulics import Analysis, Figure, Missing, pipes
from checker.hydraulics.missing import total, work
from checker.hydraulics.results import DripZoneResult, Point, ZoneResult

AnyZone = ZoneResult | DripZoneResult


class Figures(NamedTuple):
    exact: dict[str, float]
    """At the design point."""
    accepted: dict[str, list[tuple[float, str]]]
    """What the shortcuts on official forms give, each with its description."""


def governing_zone(analysis: Analysis) -> AnyZone | None:
    """The one that needs the most head."""

    def head(zone: AnyZone) -> float:
        point = zone.design_point
        return float("-inf") if isinstance(point, Missing) or isinstance(point.tdh, Missing) else point.tdh

    return max(analysis.all_zones, key=head, default=None)


def figures_of(design: Design, analysis: Analysis, zone: AnyZone | None) -> Figures:
    dosing = analysis.dosing
    exact: dict[str, Figure] = {
        "dose": dosing.net_dose,
        "doses_per_day": dosing.doses_per_day,
        "gallons_per_inch": dosing.gallons_per_inch,
        "reserve": dosing.reserve,
    }
    accepted: list[tuple[str, Figure, str]] = [
        ("doses_per_day", dosing.doses_per_zone, "the count for one zone"),
        ("drawdown", dosing.float_travel, "the travel of the floats"),
    ]
    if design.design_flow and design.soil.loading_rate:
        exact["required_area"] = design.design_flow / design.soil.loading_rate
    if analysis.drip:
        exact["emitter_count"] = analysis.drip.emitter_count
    flow = design.stated.flow
    if zone:
        dose = zone.dose
        exact |= {"lift": zone.lift, "lateral_volume": zone.lateral_volume, "drainback": dose.drainback}
        exact |= {"pumped_dose": dose.pumped, "drawdown": dose.drawdown, "run_time": dose.run_time}
        if not isinstance(point := zone.design_point, Missing):
            exact |= {name: getattr(point, name) for name in ("flow", "tdh", "friction", "network_head")}
            exact["velocity"] = point.force_main_velocity
            flow = point.flow
        if not isinstance(running := zone.operating_point, Missing):
            accepted.append(("velocity", running.force_main_velocity, "the velocity at the operating point"))
        for rate, which in ((flow, "design"), (design.stated.flow, "stated")):
            if rate:
                accepted.append(
                    ("run_time", work(truediv, dose.pumped, rate), f"the time at the {which} flow")
                )
    if isinstance(zone, ZoneResult):
        _network(design, analysis, zone, exact, accepted)
    if flow and analysis.force_main:
        _force_main(design, analysis, flow, exact, accepted)

    shortcuts: dict[str, list[tuple[float, str]]] = {}
    for name, value, how in accepted:
        if not isinstance(value, Missing):
            shortcuts.setdefault(name, []).append((value, how))
    return Figures(
        {name: value for name, value in exact.items() if not isinstance(value, Missing)}, shortcuts
    )


def _network(
    design: Design,
    analysis: Analysis,
    zone: ZoneResult,
    exact: dict[str, Figure],
    accepted: list[tuple[str, Figure, str]],
) -> None:
    exact |= {"orifice_count": zone.orifice_count, "pipe_volume": zone.pipe_volume}
    point = zone.design_point
    if not isinstance(point, Point) or not design.residual_head:
        return
    exact |= {"orifice_flow": point.min_flow, "lateral_flow": max(each.flow for each in point.laterals)}
    groups = design.zones[zone.index].laterals
    even, nominal = [], []
    for each in point.laterals:
        group = groups[each.lateral.group]
        one = (
            pipes.conductance(group.orifices.size or 0, analysis.orifice_coefficient)
            * design.residual_head**0.5
        )
        even.append(one * len(each.flows))
        nominal.append(pipes.volume(group.length or 0, group.size or 0))
    if all(groups[each.lateral.group].length for each in point.laterals):
        accepted.append(("lateral_volume", sum(nominal), "the volume on nominal pipe size"))
    # On a slope the lower laterals take far more, and then the usual shortcut undersizes the pump.
    if zone.highest_orifice == zone.lowest_orifice:
        how = "the usual shortcut of giving every orifice the design head"
        accepted += [("flow", sum(even), how), ("lateral_flow", max(even), how)]


def _force_main(
    design: Design,
    analysis: Analysis,
    flow: float,
    exact: dict[str, Figure],
    accepted: list[tuple[str, Figure, str]],
) -> None:
    """With no network to solve, the force main is still worked at the designer's own flow."""
    line = analysis.force_main
    friction = total(
        work(friction_in, pipe.bore, total((pipe.length, pipe.fittings_length)), flow) for pipe in line
    )
    exact.setdefault("friction", friction)
    exact.setdefault(
        "velocity", work(lambda *bores: pipes.velocity(flow, min(bores)), *(p.bore for p in line))
    )
    longest = max(line, key=lambda pipe: 0 if isinstance(pipe.length, Missing) else pipe.length)
    exact["friction_rate"] = work(friction_in, longest.bore, 100, flow)
    stated_flow = design.stated.flow or flow
    for pipe, segment in zip(line, design.force_main, strict=True):
        accepted.append(
            ("velocity", work(pipes.velocity, stated_flow, pipe.bore), "the velocity at the stated flow")
        )
        if segment.size:
            accepted.append(
                ("velocity", pipes.velocity(stated_flow, segment.size), "the velocity on nominal size")
            )


def friction_in(bore: float, length: float, flow: float) -> float:
    return float(length * pipes.resistance(bore) * flow**pipes.EXPONENT)
