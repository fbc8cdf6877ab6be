"""Which solution of a zone a fact is read from, and the inputs behind each."""

from collections.abc import Callable, Sequence
from typing import Any

from checker.facts.registry import AS_USED, fact
from checker.facts.subjects import Listed, World, solved
from checker.hydraulics import Status

_NETWORK = "zones.manifold.size zones.manifold.material zones.laterals residual_head orifice_coefficient"
_DRIP_FLOW = (
    "drip.emitter.rate drip.emitter.spacing drip.emitter.bore drip.zones.laterals drip.zones.lateral_length "
    "drip.flush_velocity effluent"
)
FRICTION = (
    "force_main.length force_main.size force_main.material force_main.fittings_length force_main.fittings"
)
_SUPPLY = f"{FRICTION} force_main.high_point valves.zone_valve_loss"
START = "tank.pump_off_elevation"
_DRIP_HEAD = "drip.inlet_pressure drip.other_losses drip.filter_loss drip.zones.elevation"
_DRIP_RUN = "drip.emitter.loss drip.emitter.compensating drip.emitter.min_pressure drip.zones.fall drip.flush"

DESIGN_FLOW = {"zone": _NETWORK, "drip_zone": _DRIP_FLOW}
DESIGN_HEAD = {
    "zone": f"{_NETWORK} {_SUPPLY} {START}",
    "drip_zone": f"{_DRIP_FLOW} {_DRIP_HEAD} {_SUPPLY} {START}",
}
OPERATING = {
    "zone": f"{DESIGN_HEAD['zone']} pump.curve siphon",
    "drip_zone": f"{DESIGN_HEAD['drip_zone']} {_DRIP_RUN} pump.curve siphon",
}
"""Each of the three holds input patterns, by the scope of the zone."""


def design_point(zone: Listed) -> Any:
    return solved(zone.result.design_point)


def operates(zone: Listed) -> bool:
    """Whether performance is judged at the operating point."""
    return zone.result.status is Status.OK and not zone.world.at_design_point


def judged(zone: Listed) -> Any:
    """The operating point where there is one, else the design point.

    A pump that may be strong enough but runs off its curve could be giving any flow, so then
    neither point will do. Nor will the design point stand in for an operating point that waits on inputs.
    """
    result = zone.result
    if operates(zone):
        return result.operating_point
    if not zone.world.at_design_point:
        adrift = result.status in (Status.OFF_CURVE_LOW, Status.OFF_CURVE_HIGH, Status.UNSOLVED)
        if result.status is Status.INCOMPLETE or (
            adrift and zone.peek(f"{zone.scope}.meets_duty") is not False
        ):
            solved(result.operating_point)
    return design_point(zone)


def where(zone: Listed) -> str:
    return "at the operating point" if operates(zone) else "at the design point"


def over_zones(name: str, label: str, how: Callable[[Sequence[Any]], Any], source: str, help: str) -> None:
    """Declare the `min` or `max` of a fact that zones and drip zones both have."""

    def working(world: World) -> str:
        return world.gathering(how, f"{world.zone_scope}.{source}")

    fact(name, label, AS_USED, uses=f"zone.{source} drip_zone.{source}", help=help, working=working)(
        lambda world: world.gather(how, f"{world.zone_scope}.{source}")
    )
