"""Facts that a partial design gives only at their best.

A minimum head is the lower of two points, so the design point alone can fail it but can't pass it. Such a
fact stays known, so that a failure shows, and a pass that reads it waits on the inputs named here.
"""

from collections.abc import Iterable

from checker.design.catalog import value_at
from checker.facts.subjects import World
from checker.hydraulics import Missing, Status

_AT_BOTH_POINTS = "lateral.residual_head zone.residual_head network.residual_head drip_zone.min_pressure"


def provisional(world: World) -> dict[str, set[str]]:
    """By fact, the blank inputs that could yet make it worse."""
    analysis = world.analysis
    running = _needs(zone.operating_point for zone in analysis.all_zones if zone.status is Status.INCOMPLETE)
    designed = _needs(zone.design_point for zone in analysis.zones if zone.status is Status.NO_CURVE)
    waits = dict.fromkeys(_AT_BOTH_POINTS.split(), running) | {
        "lateral.operating_head": designed,
        "zone.operating_head": designed,
        "dose.per_zone": _counted_from(world),
        "dose.timed_volume": _timer_blanks(world),
    }
    return {name: needs for name, needs in waits.items() if needs}


def _needs(points: Iterable[object]) -> set[str]:
    return {path for point in points if isinstance(point, Missing) for path in point.needs}


def _blank(world: World, *paths: str) -> set[str]:
    return {path for path in paths if value_at(world.design, path) is None}


def _timer_blanks(world: World) -> set[str]:
    if world.design.dose.control == "demand" or world.design.siphon or not world.get("dose.timer_set"):
        return set()
    return _blank(world, "dose.control", "dose.on_time", "dose.off_time")


def _counted_from(world: World) -> set[str]:
    """A count on the plan is held against the timer, or against the size of a demand dose."""
    design, blanks = world.design, _timer_blanks(world)
    if not design.dose.per_day:
        return blanks
    if design.dose.control == "demand" or design.siphon:
        return blanks | _blank(world, "design_flow", "dose.volume")
    return blanks | _blank(world, "dose.control")
