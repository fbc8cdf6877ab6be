"""How the force main, the pump and a siphon stand to the field."""

from collections.abc import Callable, Sequence
from typing import Any

from checker.facts.base import FLAG, Unknown
from checker.facts.registry import fact, formula
from checker.facts.subjects import World, attempt, known
from checker.quantities import compare


@fact("force_main.high_point", "Highest elevation of the force main", "ft", uses="segment.high_point")
def _(world: World) -> Any:
    """The highest that any segment gives."""
    given = [segment.high_point for segment in world.design.force_main if segment.high_point is not None]
    return max(given) if given else world.members("segment")[-1].get("segment.high_point")


def _field_level(world: World, how: Callable[[Sequence[float]], float]) -> Any:
    return world.gather(how, "drip_zone.elevation" if world.is_drip else "lateral.elevation")


@fact(
    "field.lowest_elevation",
    "Lowest elevation of the field's pipes",
    "ft",
    uses="lateral.elevation drip_zone.elevation",
)
def _(world: World) -> Any:
    """Of the lowest lateral at its manifold, or the lowest drip zone at its inlet."""
    return _field_level(world, min)


@fact(
    "field.highest_elevation",
    "Highest elevation of the field's pipes",
    "ft",
    uses="lateral.elevation drip_zone.elevation",
)
def _(world: World) -> Any:
    """Of the highest lateral at its manifold, or the highest drip zone at its inlet."""
    return _field_level(world, max)


_ABOVE = (
    ("the force main's high point", "force_main.high_point", "highest", "field.highest_elevation"),
    ("the pump-off level", "tank.pump_off_elevation", "lowest", "field.lowest_elevation"),
)


def _above_working(world: World) -> str:
    return "; ".join(
        f"{words} is at {world.shown(pipe)}, and the {which} lateral at {world.shown(level)}"
        for words, pipe, which, level in _ABOVE
        if not isinstance(attempt(world.need, pipe, level), Unknown)
    )


@fact(
    "force_main.above_field",
    "Pump or force main stands above the field",
    FLAG,
    uses=" ".join(f"{pipe} {level}" for _, pipe, _, level in _ABOVE),
    working=_above_working,
)
def _(world: World) -> bool:
    """Whether the high point is above the highest lateral, or the pump-off level above the lowest."""
    pairs = [attempt(world.need, pipe, level) for _, pipe, _, level in _ABOVE]
    if any(isinstance(pair, list) and compare(*pair) > 0 for pair in pairs):
        return True
    known(pairs)
    return False


@formula(
    "siphon.drop",
    "Drop from the siphon to the field",
    "ft",
    "{siphon.outlet_elevation} − {field.highest_elevation}",
)
def _(outlet: float, field: float) -> float:
    """From the siphon's outlet invert down to the highest lateral."""
    return outlet - field
