"""The pump tank's levels and storage, the screen and the controls."""

from typing import Any

from checker.facts.base import FLAG, Unknown
from checker.facts.inputs import copied
from checker.facts.registry import fact, formula
from checker.facts.subjects import World, attempt, known, solved

copied("tank.kind", blank="pump_tank")


def _per_inch_working(world: World) -> str:
    if world.design.tank.gallons_per_inch:
        return ""
    return f"{world.shown('tank.capacity')} ÷ {world.shown('tank.liquid_depth')}"


@fact(
    "tank.gallons_per_inch",
    "Pump tank gallons per inch",
    "gal/in",
    inputs="tank.gallons_per_inch tank.capacity tank.liquid_depth",
    working=_per_inch_working,
)
def _(world: World) -> Any:
    """As given, or else the capacity over the liquid depth."""
    return solved(world.analysis.dosing.gallons_per_inch)


@fact(
    "tank.float_travel",
    "Pump-off to pump-on level",
    "in",
    inputs="tank.floats.pump_on tank.floats.pump_off siphon",
    working=lambda world: (
        ""
        if world.design.siphon
        else f"{world.shown('tank.floats.pump_on')} − {world.shown('tank.floats.pump_off')}"
    ),
)
def _(world: World) -> Any:
    """Between the design's own floats; for a siphon, its drawdown."""
    return solved(world.analysis.dosing.float_travel)


@formula("tank.alarm_gap", "Pump-on to alarm level", "in", "{tank.floats.alarm} − {tank.floats.pump_on}")
def _(alarm: float, on: float) -> float:
    """How far the alarm float is above the pump-on float."""
    return alarm - on


@formula("tank.swing", "Pump-off to alarm level", "in", "{tank.floats.alarm} − {tank.floats.pump_off}")
def _(alarm: float, off: float) -> float:
    """The most that the level moves without an alarm."""
    return alarm - off


def _stored(name: str, label: str, field: str, help: str, uses: str, working: str) -> None:
    fact(name, label, "gal", uses=f"{uses} tank.gallons_per_inch", working=working, help=help)(
        lambda world: solved(getattr(world.analysis.dosing, field))
    )


_stored(
    "tank.below_pump_off",
    "Volume below the pump-off level",
    "below_pump_off",
    "The dead space that covers the sludge and the pump.",
    "tank.floats.pump_off",
    "{tank.floats.pump_off} × {tank.gallons_per_inch}",
)
_stored(
    "tank.working_volume",
    "Volume between pump-off and pump-on",
    "working_volume",
    "What one demand dose draws from the tank, with its drainback.",
    "tank.float_travel",
    "{tank.float_travel} × {tank.gallons_per_inch}",
)
_stored(
    "tank.reserve",
    "Reserve above the alarm",
    "reserve",
    "From the alarm level up to the inlet invert, without flood storage.",
    "tank.capacity tank.floats.alarm",
    "{tank.capacity} − {tank.floats.alarm} × {tank.gallons_per_inch}",
)


@fact(
    "tank.pump_off_placed",
    "The design gives enough to find the volume below pump-off",
    FLAG,
    uses="tank.below_pump_off",
)
def _(world: World) -> bool:
    """For a rule that falls back on the tank's whole capacity where it doesn't."""
    return not isinstance(world.peek("tank.below_pump_off"), Unknown)


@fact("tank.floats_placed", "The design sets a pump-on or pump-off level", FLAG, inputs="tank.floats")
def _(world: World) -> bool:
    """For a rule that checks floats only where the plan places them. It then asks for what else it needs."""
    floats = world.design.tank.floats
    return floats.pump_on is not None or floats.pump_off is not None


@formula(
    "tank.surge_volume",
    "Volume between pump-off and the alarm",
    "gal",
    "{tank.swing} × {tank.gallons_per_inch}",
)
def _(swing: float, per_inch: float) -> float:
    """What the tank can take in without an alarm."""
    return swing * per_inch


@formula(
    "tank.above_pump_off", "Volume above the pump-off level", "gal", "{tank.capacity} − {tank.below_pump_off}"
)
def _(capacity: float, below: float) -> float:
    """Up to the inlet invert."""
    return capacity - below


@fact(
    "tank.counted_flood_storage",
    "Flood storage counted",
    "gal",
    inputs="tank.flood_storage septic_tank.flood_storage",
)
def _(world: World) -> float:
    """What the design claims above the inverts of both tanks; 0 if it claims none."""
    return (world.design.tank.flood_storage or 0) + (world.design.septic_tank.flood_storage or 0)


@formula(
    "tank.emergency_storage",
    "Emergency storage",
    "gal",
    "{tank.reserve} + {tank.counted_flood_storage} of flood storage",
)
def _(reserve: float, flood: float) -> float:
    """The reserve above the alarm, with any flood storage that the design claims."""
    return reserve + flood


@formula("tank.detention", "Detention at the pump-off level", "hr", "{tank.below_pump_off} ÷ {design_flow}")
def _(volume: float, flow: float) -> float:
    """How long the daily design flow takes to fill the volume below the pump-off level."""
    return 24 * volume / flow


@fact(
    "tank.floor_elevation",
    "Pump tank floor elevation",
    "ft",
    inputs="tank.floor_elevation",
    uses="tank.pump_off_elevation tank.floats.pump_off",
)
def _(world: World) -> Any:
    """As given, or else the pump-off elevation less the pump-off level."""
    tank = world.design.tank
    if (
        tank.floor_elevation is None
        and tank.pump_off_elevation is not None
        and tank.floats.pump_off is not None
    ):
        return tank.pump_off_elevation - tank.floats.pump_off / 12
    return world.given("tank.floor_elevation")


@formula(
    "tank.intake_elevation", "Pump intake elevation", "ft", "{tank.floor_elevation} + {tank.intake_height}"
)
def _(floor: float, height: float) -> float:
    """The tank floor plus the intake height."""
    return floor + height / 12


def _screened_depth(world: World) -> str:
    """A screen at the pump, or in a vault, stands in the tank that the `tank` section describes."""
    at_pump = world.get("tank.kind") == "vault" or world.get("screen.location") == "pump"
    return "tank.liquid_depth" if at_pump else "septic_tank.liquid_depth"


@fact(
    "screen.intake_share",
    "Screen intake height as a share of the liquid depth",
    "%",
    uses="screen.intake_height screen.location tank.kind tank.liquid_depth septic_tank.liquid_depth",
    working=lambda world: f"{world.shown('screen.intake_height')} ÷ {world.shown(_screened_depth(world))}",
)
def _(world: World) -> Any:
    """Up from the floor of the tank that the screen is in; with two screens, the septic tank's."""
    depth = attempt(lambda: world.get(_screened_depth(world)))
    height, depth = known([world.peek("screen.intake_height"), depth])
    return 100 * height / depth


@fact(
    "controls.redundant_off",
    "Redundant-off float",
    FLAG,
    inputs="controls.redundant_off tank.floats.redundant_off",
)
def _(world: World) -> Any:
    """As given, or else yes where the design gives that float a level."""
    design = world.design
    if design.controls.redundant_off is None and design.tank.floats.redundant_off is not None:
        return True
    return world.given("controls.redundant_off")
