"""The pump's curve, which is never extended."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from checker.facts.base import Unknown
from checker.facts.registry import fact, one_of
from checker.facts.subjects import World, solved
from checker.hydraulics.supply import Supply, supply_of
from checker.quantities import compare, show, unit

_GPM = unit("gpm").factor


def pump_curve(world: World) -> Supply:
    supply = supply_of(world.design)
    if supply is None:
        raise Unknown(["pump.curve"])
    if supply.siphon:
        raise Unknown(problem="The dose is by siphon, so there is no pump curve to read.")
    return supply


@fact("dosed_by", "Means of dosing", one_of("pump", "siphon"), inputs="siphon")
def _(world: World) -> str:
    """A pump, unless the design gives a siphon."""
    return "pump" if world.design.siphon is None else "siphon"


@fact("pump.head_at", "Pump head", "ft", inputs="pump.curve siphon", argument="gpm")
def _(world: World) -> Callable[[float], float]:
    """At a flow, on straight lines between the curve's points. Beyond its ends, a reviewer must say."""
    curve = world.once(pump_curve)
    # Rounding keeps the curve's own end on it after the change of units.
    return lambda flow: solved(curve.head_at(round(flow / _GPM, 10)))


@fact("pump.flow_at", "Pump flow", "gpm", inputs="pump.curve siphon", argument="ft")
def _(world: World) -> Callable[[float], float]:
    """At a head, on the curve; 0 above the shutoff head. Elsewhere off it, a reviewer must say."""
    curve = world.once(pump_curve)

    def flow_at(head: float) -> float:
        for (low, above), (high, below) in reversed(
            list(pairwise(zip(curve.flows, curve.heads, strict=True)))
        ):
            if compare(head, below) >= 0 >= compare(head, above):
                share = (above - head) / (above - below) if above > below else 1
                return float(low + (high - low) * share) * _GPM
        if head > curve.heads[0] and not curve.flows[0]:
            return 0.0
        span = f"{show(curve.heads[0], 'ft')} down to {show(curve.heads[-1], 'ft')}"
        raise Unknown(problem=f"The pump curve runs from {span}, so it gives no flow at {show(head, 'ft')}.")

    return flow_at


def _curve_end(end: str, point: int) -> None:
    for part, (name, symbol) in enumerate((("flow", "gpm"), ("head", "ft"))):
        label = f"{name.capitalize()} at the pump curve's {end} point"

        def read(world: World, part: int = part) -> Any:
            return sorted(world.given("pump.curve"))[point][part]

        fact(f"pump.{end}_{name}", label, symbol, inputs="pump.curve", help="As the design gives it.")(read)


_curve_end("first", 0)
_curve_end("last", -1)
