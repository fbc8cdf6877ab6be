"""What was measured on a visit, for rules of the install and operation stages."""

from __future__ import annotations

from calendar import monthrange
from collections.abc import Callable, Sequence
from datetime import date
from typing import TYPE_CHECKING, Any

from checker.facts.base import FLAG, Type, Unknown
from checker.facts.points import OPERATING, judged
from checker.facts.registry import fact, formula, gather
from checker.facts.subjects import Lateral, Listed, Part, World, Zone, attempt, known
from checker.quantities import show

if TYPE_CHECKING:
    from checker.design import Design
    from checker.design.readings import Readings
    from checker.hydraulics import Analysis

THIS_VISIT, AS_BUILT = "readings", "as_built"
"""What the path of a missing reading starts with."""

READ_AT: dict[str, str] = {}
"""For each fact that is one reading as it was written down, its key."""


class Visit(World):
    """A design, with what was measured on one visit and at the final inspection."""

    def __init__(
        self, design: Design, analysis: Analysis, readings: Readings, as_built: Readings | None = None
    ) -> None:
        super().__init__(design, analysis)
        self.readings = readings
        self.records = {THIS_VISIT: readings, AS_BUILT: as_built}


def path_of(part: Part, key: str) -> str:
    """Where a subject's reading is, in a readings file."""
    rows = "laterals" if part.scope == "lateral" else "zones"
    return f"{rows}[{part.number - 1}].{key}" if part.scope else key


def _reading(part: Part, key: str, record: str = THIS_VISIT) -> Any:
    if not isinstance(part.world, Visit):
        raise Unknown(problem="This is measured on site, so a plan can't settle it.")
    if part.scope:
        part.get(f"{part.scope}.number")
    readings, path = part.world.records[record], path_of(part, key)
    if readings is None:
        raise Unknown([record])
    if (value := readings.at(path)) is None:
        raise Unknown([f"{record}.{path}"])
    return value


def _declare(name: str, key: str, label: str, type: Type | str, record: str = THIS_VISIT) -> None:
    if record == THIS_VISIT:
        READ_AT[name] = key
    when = "on this visit" if record == THIS_VISIT else "at the final inspection"
    fact(name, label, type, help=f"Read on site, {when}.")(lambda part: _reading(part, key, record))


_declare("lateral.measured_squirt", "squirt", "Squirt height at the far end", "in")
_declare("lateral.measured_first_squirt", "first_squirt", "Squirt height at the first orifice", "in")
_declare("lateral.measured_catch", "caught", "Volume caught at the far end", "gal")
_declare("lateral.as_built_squirt", "squirt", "As-built squirt height", "in", AS_BUILT)
_declare("zone.measured_run_time", "run_time", "Measured run time", "min")
_declare("zone.measured_drawdown", "drawdown", "Measured drawdown", "in")
_declare("zone.as_built_run_time", "run_time", "As-built run time", "min", AS_BUILT)
_declare("zone.as_built_drawdown", "drawdown", "As-built drawdown", "in", AS_BUILT)
_declare("drip_zone.measured_run_time", "run_time", "Measured run time", "min")
_declare("drip_zone.measured_drawdown", "drawdown", "Measured drawdown", "in")
_declare("drip_zone.measured_dose_flow", "dose_flow", "Metered flow, flush valve shut", "gpm")
_declare("drip_zone.measured_flush_flow", "flush_flow", "Metered flow while flushing", "gpm")
_declare("drip_zone.measured_before_filter", "before_filter", "Gauge before the filter", "psi")
_declare("drip_zone.measured_after_filter", "after_filter", "Gauge after the filter", "psi")
_declare("drip_zone.measured_return", "return_gauge", "Return gauge", "psi")
_declare("measured.off_time", "off_time", "Measured timer off time", "min")
_declare("measured.redundant_off", "floats.redundant_off", "Measured redundant-off level", "in")
_declare("measured.pump_off", "floats.pump_off", "Measured pump-off level", "in")
_declare("measured.pump_on", "floats.pump_on", "Measured pump-on level", "in")
_declare("measured.alarm", "floats.alarm", "Measured alarm level", "in")
_declare("measured.off_level", "off_level", "Trench bottom off level", "in")
_declare("measured.turn_up_depth", "turn_up_depth", "Lateral turn-up below final grade", "in")
_declare("measured.alternative_system", "alternative_system", "Permitted as an alternative system", FLAG)

gather("zone.measured_lowest_squirt", "Lowest squirt height at a far end", min, "lateral.measured_squirt")
gather("zone.measured_lowest_catch", "Least volume caught", min, "lateral.measured_catch")


@fact("lateral.expected_squirt", "Expected squirt height", "in", inputs=OPERATING["zone"], at_point=True)
def _(lateral: Lateral) -> Any:
    """The head at its last orifice: at the operating point where there is one, else at the design point."""
    return 12 * _heads(lateral)[-1]


@fact(
    "lateral.expected_first_squirt",
    "Expected squirt height at the first orifice",
    "in",
    inputs=OPERATING["zone"],
    at_point=True,
)
def _(lateral: Lateral) -> Any:
    """The head there, at the same point as lateral.expected_squirt."""
    return 12 * _heads(lateral)[0]


def _heads(lateral: Lateral) -> Any:
    return judged(lateral.zone).laterals[lateral.position].heads


@fact("dose.planned_off_time", "Timer off time by the plan", "min", uses="dose.off_time dose.rest_time")
def _(world: World) -> Any:
    """As given, or else the rest that spreads the day's doses evenly."""
    return world.design.dose.off_time or world.get("dose.rest_time")


_ENDS = ("lateral.measured_squirt", "lateral.measured_first_squirt")


def _taken(zone: Zone, *names: str) -> list[float]:
    """Those that were read, so that a blank never hides a spread that is already too wide."""
    values = [lateral.peek(name) for lateral in zone.members("lateral") for name in names]
    read = [value for value in values if type(value) is not Unknown]
    return read or known(values[:: len(names)])


def _spread(name: str, label: str, unit: str, values: Callable[[Any], Sequence[float]], help: str) -> None:
    def working(part: Part) -> str:
        return f"{show(max(values(part)), unit, 4)} ÷ {show(min(values(part)), unit, 4)} − 1"

    @fact(name, label, "%", working=working, help=f"{help}: the highest over the lowest, less 1.")
    def _(part: Part) -> float:
        read = values(part)
        if not min(read):
            raise Unknown(problem="A reading is zero, so there is no spread to work out. Find out why.")
        return 100 * (max(read) / min(read) - 1)


_spread(
    "lateral.measured_spread",
    "Squirt height spread along the lateral",
    "in",
    lambda lateral: lateral.need(*_ENDS),
    "Of its two ends",
)
_spread(
    "zone.measured_spread",
    "Squirt height spread across the zone",
    "in",
    lambda zone: _taken(zone, *_ENDS),
    "Of those that were read, so ask too that zone.measured_lowest_squirt is known",
)
_spread(
    "zone.measured_catch_spread",
    "Spread of the volumes caught",
    "gal",
    lambda zone: _taken(zone, "lateral.measured_catch"),
    "Of those that were read, so ask too that zone.measured_lowest_catch is known",
)


def _either(world: World, key: str, name: str) -> Any:
    """A figure of the tank: as read on this visit, else at the final inspection, else by the design."""
    read = [attempt(_reading, world, key, record) for record in (THIS_VISIT, AS_BUILT)]
    if type(read[0]) is Unknown and read[0].problem:
        raise read[0]
    for value in (*read, world.peek(name)):
        if type(value) is not Unknown:
            return value
    raise read[0]


@fact("measured.gallons_per_inch", "Gallons per inch", "gal/in", uses="tank.gallons_per_inch")
def _(world: World) -> Any:
    """Of the installed pump tank: the design's unless the readings give another."""
    return _either(world, "tank.gallons_per_inch", "tank.gallons_per_inch")


@formula(
    "zone.measured_dose",
    "Delivered dose",
    "gal",
    "{zone.measured_drawdown} × {measured.gallons_per_inch} − {zone.drainback}",
)
def _(drawdown: float, per_inch: float, drainback: float) -> float:
    """What the measured drawdown holds, less the design's drainback."""
    return max(drawdown * per_inch - drainback, 0)


@formula(
    "zone.measured_flow",
    "Measured pump rate",
    "gpm",
    "{zone.measured_drawdown} × {measured.gallons_per_inch} ÷ {zone.measured_run_time}",
)
def _(drawdown: float, per_inch: float, run_time: float) -> float:
    """What the measured drawdown holds, over the run time."""
    return drawdown * per_inch / run_time


def _drip_dose_working(zone: Listed) -> str:
    run, flow = zone.shown("drip_zone.measured_run_time"), zone.shown("drip_zone.measured_dose_flow")
    return (
        f"({run} − {show(_filling(zone), 'min', 4)} to fill) × {flow}"
        if _filling(zone)
        else f"{run} × {flow}"
    )


def _filling(zone: Listed) -> Any:
    drainback = zone.get("drip_zone.drainback")
    return drainback / zone.get("drip_zone.measured_flush_flow") if drainback else 0


@fact(
    "drip_zone.measured_dose", "Delivered dose", "gal", uses="drip_zone.drainback", working=_drip_dose_working
)
def _(zone: Listed) -> Any:
    """The metered dose flow for the run time, less the time to refill any pipes that drain."""
    run, flow = zone.need("drip_zone.measured_run_time", "drip_zone.measured_dose_flow")
    return max(run - _filling(zone), 0) * flow


@formula(
    "drip_zone.measured_filter_drop",
    "Pressure drop across the filter",
    "psi",
    "{drip_zone.measured_before_filter} − {drip_zone.measured_after_filter}",
)
def _(before: float, after: float) -> float:
    """Between the two gauges."""
    return before - after


def _solids(name: str, label: str, tank: str) -> None:
    def depths(world: World) -> list[Any]:
        layers = [attempt(_reading, world, f"{tank}.{key}") for key in ("sludge", "scum")]
        return known([*layers, attempt(_either, world, f"{tank}.liquid_depth", f"{tank}.liquid_depth")])

    def working(world: World) -> str:
        return "({} + {}) ÷ {}".format(*(show(depth, "in") for depth in depths(world)))

    @fact(name, label, "%", inputs=f"{tank}.liquid_depth", working=working)
    def _(world: World) -> Any:
        """As a share of the liquid depth."""
        sludge, scum, liquid = depths(world)
        return 100 * (sludge + scum) / liquid


_solids("measured.septic_solids", "Sludge and scum in the septic tank", "septic_tank")
_solids("measured.tank_solids", "Sludge and scum in the pump tank", "tank")


def _since(world: World) -> tuple[date, bool]:
    """The day that the interval runs from, and whether this is the first service visit."""
    last, start = (attempt(_reading, world, key) for key in ("last_service", "in_use_since"))
    if isinstance(last, date):
        return last, False
    if isinstance(start, date):
        return start, True
    raise last


@fact("measured.first_service", "First service visit", FLAG)
def _(world: World) -> bool:
    """Yes if the readings give the date first used, and no earlier service visit."""
    return _since(world)[1]


@fact(
    "measured.interval",
    "Time since the last visit or first use",
    "months",
    working=lambda world: f"{_since(world)[0].isoformat()} to {_reading(world, 'date').isoformat()}",
)
def _(world: World) -> float:
    """In calendar months, so that the same day next year is 12."""
    (start, _), end = known([attempt(_since, world), attempt(_reading, world, "date")])
    days = monthrange(end.year, end.month)[1]
    return float(
        12 * (end.year - start.year) + end.month - start.month + (end.day - min(start.day, days)) / days
    )
