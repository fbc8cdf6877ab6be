"""What the pump must do and what it does, for pressure zones and drip zones alike."""

from typing import Any

from checker.facts.base import FLAG, Unknown
from checker.facts.curve import pump_curve
from checker.facts.points import (
    DESIGN_FLOW,
    DESIGN_HEAD,
    FRICTION,
    OPERATING,
    START,
    design_point,
    judged,
    operates,
    over_zones,
    where,
)
from checker.facts.registry import fact
from checker.facts.subjects import Listed, World, attempt, known, solved
from checker.hydraulics import Missing, Status
from checker.quantities import compare, show, show_apart

_TERMS = {
    "lift": "lift",
    "friction": "friction",
    "valve_loss": "in valves and other losses",
    "network_head": "at the network",
    "crest_head": "to clear the high point",
}
_LOSSES = {
    "zone": "valves.zone_valve_loss",
    "drip_zone": "valves.zone_valve_loss drip.other_losses drip.filter_loss",
}
_LIFT = {
    "zone": "zones.laterals.elevation zones.laterals.stations zones.laterals.fall "
    "zones.laterals.length zones.laterals.orifices.count zones.laterals.orifices.spacing "
    "zones.laterals.orifices.first",
    "drip_zone": "drip.zones.elevation",
}


def _tdh_working(point: Any) -> str:
    terms = ((getattr(point, term), words) for term, words in _TERMS.items())
    return " + ".join(f"{show(head, 'ft', 4)} {words}" for head, words in terms if head)


def _least_head(zone: Listed) -> float | None:
    """A floor under the TDH, from the terms that are known: none but the lift can be negative."""
    result = zone.result
    if isinstance(result.lift, Missing):
        return None
    if isinstance(result.design_point, Missing):
        return float(result.lift + (zone.world.design.residual_head or 0) * (zone.scope == "zone"))
    terms = (getattr(result.design_point, term) for term in _TERMS)
    return float(sum(term for term in terms if not isinstance(term, Missing)))


def _most_head(zone: Listed) -> float | None:
    """A ceiling on the pump's head at the design flow. A pump's head never rises with its flow."""
    curve, point = attempt(zone.world.once, pump_curve), zone.result.design_point
    flow = 0.0 if isinstance(point, Missing) else point.flow
    return None if isinstance(curve, Unknown) or flow < curve.flows[0] else curve.held(flow)


def _meets_duty(zone: Listed) -> bool:
    """Whether the pump gives the design flow at the TDH; for a siphon, whether its fall does."""
    result, design = zone.result, zone.world.design
    if result.status is Status.TOO_WEAK:
        return False
    if design.siphon:
        needed, reached = known([attempt(design_point, zone), attempt(solved, result.operating_point)])
        return compare(reached.flow, needed.flow) >= 0
    least, most = _least_head(zone), _most_head(zone)
    if least is not None and most is not None and compare(most, least) < 0:
        return False
    curve, flow, tdh = known(
        [
            attempt(zone.world.once, pump_curve),
            *(zone.peek(f"{zone.scope}.{n}") for n in ("design_flow", "tdh")),
        ]
    )
    if flow < curve.flows[0] and compare(curve.heads[0], tdh) >= 0:
        return True
    return compare(solved(result.pump_head), tdh) >= 0


def _duty_working(zone: Listed) -> str:
    result, curve = zone.result, attempt(zone.world.once, pump_curve)
    point, least, most = result.design_point, _least_head(zone), _most_head(zone)
    if isinstance(curve, Unknown) or least is None:
        reached = result.operating_point
        if isinstance(reached, Missing) or isinstance(point, Missing):
            return _off_curve(zone)
        return "the siphon gives {}, and the network needs {}".format(
            *show_apart(reached.flow, point.flow, "gpm")
        )
    given, needed = show_apart(curve.heads[0] if most is None else most, least, "ft")
    if isinstance(point, Missing):
        return f"at least {needed} is needed, and the pump gives at most {given}"
    needed = f"at least {needed}" if isinstance(point.tdh, Missing) else needed
    duty = f"{show(point.flow, 'gpm')} at {needed} is needed"
    if most is None:
        return f"{duty}, and the pump curve starts at {show(curve.flows[0], 'gpm')} and {given}"
    if point.flow > curve.flows[-1]:
        return f"{duty}, and the pump curve ends at {show(curve.flows[-1], 'gpm')} and {given}"
    return f"{duty}, and the pump gives {given} at that flow"


def _declare(scope: str) -> None:
    def at_design(term: str, label: str, inputs: str, help: str, **more: Any) -> None:
        fact(f"{scope}.{term}", label, "ft", inputs=f"{DESIGN_FLOW[scope]} {inputs}", help=help, **more)(
            lambda zone: solved(getattr(design_point(zone), term))
        )

    @fact(f"{scope}.design_flow", "Flow at the design point", "gpm", inputs=DESIGN_FLOW[scope])
    def _(zone: Listed) -> Any:
        """With the weakest orifice at the design residual head; for drip, dose and flush flow together."""
        return design_point(zone).flow

    @fact(f"{scope}.lift", "Lift", "ft", inputs=f"{START} {_LIFT[scope]}")
    def _(zone: Listed) -> Any:
        """From the pump-off level to the highest orifice, or to a drip zone's inlet; negative downhill."""
        return solved(zone.result.lift)

    at_design(
        "tdh",
        "Total dynamic head at the design point",
        DESIGN_HEAD[scope],
        "From the pump-off level: lift, friction, valve losses and the head at the network.",
        working=lambda zone: _tdh_working(design_point(zone)),
    )
    at_design("friction", "Force main friction", FRICTION, "With its fittings, at the design point.")

    @fact(f"{scope}.valve_loss", "Valve losses", "ft", inputs=f"{DESIGN_FLOW[scope]} {_LOSSES[scope]}")
    def _(zone: Listed) -> Any:
        """The zone valve's; for drip, with the filter and others."""
        # The maker's figure is for the design point's flow, so a hand method needn't wait on a solve.
        if scope == "zone":
            return zone.world.design.valves.zone_valve_loss or 0
        return solved(design_point(zone).valve_loss)

    at_design(
        "network_head",
        "Head at the end of the force main",
        "drip.inlet_pressure" if scope == "drip_zone" else "",
        "At the design point, above the level that the lift reaches; for drip, the inlet pressure.",
    )
    running: dict[str, Any] = {"inputs": OPERATING[scope], "at_point": True}

    @fact(f"{scope}.flow", "Pump flow", "gpm", working=lambda zone: f"the flow {where(zone)}", **running)
    def _(zone: Listed) -> Any:
        """To this zone: at the operating point where there is one, else at the design point."""
        # Emitters and the flush setting fix a drip zone's flow, even where the pump's curve stops short.
        return (design_point(zone) if scope == "drip_zone" and not operates(zone) else judged(zone)).flow

    @fact(
        f"{scope}.operating_tdh",
        "Total dynamic head while pumping",
        "ft",
        working=lambda zone: _tdh_working(judged(zone)),
        **running,
    )
    def _(zone: Listed) -> Any:
        """At the operating point where there is one, else at the design point."""
        return solved(judged(zone).tdh)

    fact(
        f"{scope}.meets_duty",
        "Pump gives the design flow at the total dynamic head",
        FLAG,
        inputs=OPERATING[scope],
        working=_duty_working,
    )(_meets_duty)

    @fact(f"{scope}.on_curve", "Pump runs on its curve", FLAG, inputs=OPERATING[scope], working=_off_curve)
    def _(zone: Listed) -> bool:
        """Whether there is an operating point, between the curve's ends, that reaches every outlet."""
        if zone.result.status in (Status.TOO_WEAK, Status.OFF_CURVE_LOW, Status.OFF_CURVE_HIGH):
            return False
        return bool(solved(zone.result.operating_point))

    @fact(f"{scope}.spare_head", "Pump head to spare at the design flow", "ft", inputs=OPERATING[scope])
    def _(zone: Listed) -> Any:
        """The pump curve's head at the design point's flow, less the TDH."""
        head, tdh = known([attempt(solved, zone.result.pump_head), zone.peek(f"{scope}.tdh")])
        return head - tdh


def _off_curve(zone: Listed) -> str:
    return str(getattr(zone.result.operating_point, "reason", "")).rstrip(".")


def _all(values: list[Any]) -> bool:
    return False not in values and all(known(values))


def _in_every_zone(name: str, label: str, help: str) -> None:
    def zones(world: World) -> list[tuple[Any, Any]]:
        scope = world.zone_scope
        return [(zone, zone.peek(f"{scope}.{name}")) for zone in world.members(scope)]

    def working(world: World) -> str:
        pairs = zones(world)
        work = world.facts[f"{world.zone_scope}.{name}"].working
        told = [zone for zone, met in pairs if met is False] or [zone for zone, _ in pairs]
        texts = ((zone, work(zone) if work else "") for zone in told)
        return "; ".join(
            f"in {zone.name}, {text}" if len(pairs) > 1 else text for zone, text in texts if text
        )

    @fact(f"pump.{name}", label, FLAG, uses=f"zone.{name} drip_zone.{name}", working=working, help=help)
    def _(world: World) -> bool:
        values = [met for _, met in zones(world)]
        if not world.design.siphon:
            values.append(world.typed("pump.curve"))
        return _all(values)


_declare("zone")
_declare("drip_zone")
_in_every_zone(
    "meets_duty",
    "Pump gives the design flow at the total dynamic head",
    "In every zone. Past the curve's end: no if the last head is already too low, else for the reviewer.",
)
_in_every_zone("on_curve", "Pump runs on its curve", "Whether every zone has an operating point.")
over_zones("pump.flow", "Pump flow", max, "flow", "The highest to any zone, while pumping.")
over_zones("pump.lowest_flow", "Lowest pump flow", min, "flow", "The lowest to any zone, while pumping.")
over_zones("pump.design_flow", "Flow at the design point", max, "design_flow", "The highest of any zone.")
over_zones("pump.tdh", "Total dynamic head at the design point", max, "tdh", "The highest of any zone.")
over_zones("pump.lift", "Lift", max, "lift", "From the pump-off level to the highest orifice or drip zone.")
over_zones(
    "pump.spare_head", "Pump head to spare at the design flow", min, "spare_head", "The least in any zone."
)
