"""How evenly a pressure network doses: heads, flows and their variation."""

from typing import Any

from checker.facts.points import DESIGN_FLOW, OPERATING, design_point, judged, operates, where
from checker.facts.registry import fact, formula, gather, one_of
from checker.facts.subjects import Lateral, World, Zone
from checker.hydraulics import Missing, Status
from checker.hydraulics.pipes import conductance
from checker.quantities import compare, show

_RUNNING: dict[str, Any] = {"inputs": OPERATING["zone"], "at_point": True}
_DESIGNED: dict[str, Any] = {"inputs": DESIGN_FLOW["zone"]}
_SOLVER_ERROR = 1e-7
"""Relative. A solved head this near the design head is that head."""


def _running(lateral: Lateral) -> Any:
    return judged(lateral.zone).laterals[lateral.position]


def _designed(lateral: Lateral) -> Any:
    return design_point(lateral.zone).laterals[lateral.position]


def _snapped(head: float, world: World) -> float:
    target = world.design.residual_head
    return target if target and abs(head - target) <= _SOLVER_ERROR * target else head


def _ratio(solution: Any, highest: str, lowest: str, zone: Zone) -> str:
    high, low = show(solution.max_flow, "gpm", 4), show(solution.min_flow, "gpm", 4)
    return f"{high} ({highest}) ÷ {low} ({lowest}) − 1, {where(zone)}"


def _along(lateral: Lateral) -> str:
    solution = _running(lateral)
    flows = solution.flows
    return _ratio(solution, f"orifice {flows.argmax() + 1}", f"orifice {flows.argmin() + 1}", lateral.zone)


def _across(zone: Zone) -> str:
    point, laterals = judged(zone), zone.members("lateral")
    highest = max(laterals, key=lambda one: round(_running(one).max_flow, 9))
    lowest = min(laterals, key=lambda one: round(_running(one).min_flow, 9))
    return _ratio(point, f"on {highest.name}", f"on {lowest.name}", zone)


@fact("orifice_coefficient", "Orifice coefficient", "", inputs="orifice_coefficient")
def _(world: World) -> float:
    """The k of flow = k d² √h, in gpm, inches and feet: 11.79 unless the design says otherwise."""
    return world.analysis.orifice_coefficient


@fact("zone.point", "Point at which performance is judged", one_of("design", "operating"), **_RUNNING)
def _(zone: Zone) -> str:
    """The operating point where the pump curve gives one, else the design point."""
    return "operating" if operates(zone) else "design"


@fact("lateral.design_head", "Residual head at the design point", "ft", **_DESIGNED)
def _(lateral: Lateral) -> Any:
    """At its weakest orifice. Until the network can be solved, the design residual head stands for it."""
    zone, target = lateral.zone, lateral.world.design.residual_head
    if target and isinstance(zone.result.design_point, Missing):
        # Some lateral has exactly this head. With mixed orifices it matters which, as their minimums differ.
        sizes = {group.orifices.size for group in zone.section.laterals}
        if len(sizes) == 1:
            return target
    return _snapped(_designed(lateral).min_head, lateral.world)


def _starved(lateral: Lateral) -> bool:
    """Whether it is the zone's highest lateral, under a pump that can't reach every orifice."""
    if lateral.zone.result.status is not Status.TOO_WEAK or lateral.world.at_design_point:
        return False
    tops = [
        one.get("lateral.elevation") - min(one.get("lateral.fall"), 0) / 12
        for one in (lateral, *lateral.zone.members("lateral"))
    ]
    return compare(tops[0], max(tops)) == 0


def _which_head(lateral: Lateral) -> str:
    if _starved(lateral):
        return "none, as the effluent doesn't reach every orifice"
    if not operates(lateral.zone):
        return "the head at the design point"
    designed, running = lateral.shown("lateral.design_head"), lateral.shown("lateral.operating_head")
    return f"the lower of {designed} at the design point and {running} at the operating point"


@fact("lateral.operating_head", "Residual head while pumping", "ft", **_RUNNING)
def _(lateral: Lateral) -> Any:
    """At its weakest orifice: at the operating point where there is one, else at the design point."""
    if _starved(lateral):
        return 0
    if lateral.zone.result.status is Status.NO_CURVE:
        return lateral.get("lateral.design_head")
    return _snapped(_running(lateral).min_head, lateral.world)


@fact("lateral.residual_head", "Residual head", "ft", working=_which_head, **_RUNNING)
def _(lateral: Lateral) -> Any:
    """At its weakest orifice: the lower of the design point and the operating point, for minimum heads."""
    if _starved(lateral):
        return 0
    if operates(lateral.zone):
        return min(lateral.need("lateral.design_head", "lateral.operating_head"))
    return lateral.get("lateral.design_head")


@fact("lateral.highest_head", "Highest orifice head on the lateral", "ft", **_RUNNING)
def _(lateral: Lateral) -> Any:
    """At its strongest orifice, while pumping."""
    return _running(lateral).max_head


@fact("lateral.flow", "Lateral flow", "gpm", **_RUNNING)
def _(lateral: Lateral) -> Any:
    """Through all its orifices, while pumping."""
    return _running(lateral).flow


@fact("lateral.design_flow", "Lateral flow at the design point", "gpm", **_DESIGNED)
def _(lateral: Lateral) -> Any:
    """Through all its orifices, each at its own head."""
    return _designed(lateral).flow


@formula(
    "lateral.orifice_flow",
    "Flow of one orifice at the design head",
    "gpm",
    "{orifice_coefficient} × ({lateral.orifice_size})² × √({residual_head})",
)
def _(coefficient: float, size: float, head: float) -> Any:
    """The orifice equation at the design residual head, as the hand methods take it for every orifice."""
    return conductance(size, coefficient) * head**0.5


@formula(
    "lateral.hand_flow", "Lateral flow by hand", "gpm", "{lateral.orifices} orifices × {lateral.orifice_flow}"
)
def _(count: float, flow: float) -> float:
    """With every orifice at the design residual head."""
    return count * flow


@fact("lateral.variation", "Flow variation along the lateral", "%", working=_along, **_RUNNING)
def _(lateral: Lateral) -> Any:
    """Its highest orifice flow over its lowest, less 1, while pumping."""
    return 100 * _running(lateral).variation


@fact("zone.variation", "Flow variation across the zone", "%", working=_across, **_RUNNING)
def _(zone: Zone) -> Any:
    """The highest orifice flow over the lowest, less 1, among all that are dosed together."""
    return 100 * judged(zone).system_variation


def _head_ratio(solution: Any, zone: Zone) -> str:
    return f"{show(solution.max_head, 'ft', 4)} ÷ {show(solution.min_head, 'ft', 4)} − 1, {where(zone)}"


@fact(
    "lateral.head_variation",
    "Squirt height variation along the lateral",
    "%",
    working=lambda lateral: _head_ratio(_running(lateral), lateral.zone),
    **_RUNNING,
)
def _(lateral: Lateral) -> Any:
    """Its highest orifice head over its lowest, less 1, while pumping."""
    solution = _running(lateral)
    return 100 * (solution.max_head / solution.min_head - 1)


@fact(
    "zone.head_variation",
    "Squirt height variation across the zone",
    "%",
    working=lambda zone: _head_ratio(judged(zone), zone),
    **_RUNNING,
)
def _(zone: Zone) -> Any:
    """The highest orifice head over the lowest, less 1, among all that are dosed together."""
    point = judged(zone)
    return 100 * (point.max_head / point.min_head - 1)


def _extremes(world: World) -> tuple[float, float]:
    zones = world.members("zone")
    world.gather(max, "zone.variation")
    return max(judged(zone).max_flow for zone in zones), min(judged(zone).min_flow for zone in zones)


@fact(
    "network.variation_between_zones",
    "Flow variation across all zones",
    "%",
    uses="zone.variation",
    working=lambda world: "{} ÷ {} − 1".format(*(show(flow, "gpm", 4) for flow in _extremes(world))),
)
def _(world: World) -> float:
    """The highest orifice flow of any zone over the lowest of any, less 1, though they run in turn."""
    highest, lowest = _extremes(world)
    return 100 * (highest / lowest - 1)


gather(
    "zone.hand_flow", "Zone flow by hand", sum, "lateral.hand_flow", "With every orifice at the design head."
)
gather("zone.lateral_flow", "Highest lateral flow by hand", max, "lateral.hand_flow")
gather("zone.residual_head", "Residual head in the zone", min, "lateral.residual_head")
gather("zone.operating_head", "Residual head in the zone while pumping", min, "lateral.operating_head")
gather("zone.highest_head", "Highest orifice head in the zone", max, "lateral.highest_head")
gather(
    "zone.lateral_variation", "Flow variation along the worst lateral of the zone", max, "lateral.variation"
)
gather("network.residual_head", "Lowest residual head", min, "lateral.residual_head")
gather("network.lateral_variation", "Flow variation along the worst lateral", max, "lateral.variation")
gather("network.variation", "Flow variation across the worst zone", max, "zone.variation")
