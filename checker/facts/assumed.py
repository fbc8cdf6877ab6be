"""The stated defaults and geometric fallbacks that stood in for blank inputs."""

from collections.abc import Iterator

from checker.facts.base import Unknown
from checker.facts.subjects import World
from checker.quantities import show


def assumptions(world: World) -> tuple[str, ...]:
    """As sentences for the report."""
    return (*(assumed.text for assumed in world.analysis.assumptions), *_others(world))


def _others(world: World) -> Iterator[str]:
    design = world.design
    field, tank = design.field, design.tank

    def filled(name: str) -> bool:
        return isinstance(world.typed(name), Unknown) and not isinstance(world.peek(name), Unknown)

    if not (world.is_drip or design.zones or field.kind):
        yield "The system is pressure distribution, not drip."
    if tank.kind is None:
        yield "The tank is a separate pump tank."
    if design.siphon is None and not any(dict(design.pump).values()):
        yield "The dose is pumped, as no siphon is given."
    if filled("dose.per_day"):
        doses = show(world.get("dose.per_day"))
        yield f"There are {doses} doses a day: the daily design flow over the dose volume."
    if filled("tank.gallons_per_inch"):
        yield f"The pump tank holds {world.shown('tank.gallons_per_inch')}: capacity over liquid depth."
    if design.zones and all(group.fall is None for zone in design.zones for group in zone.laterals):
        yield "Each lateral is level."
    elif any(group.fall is None for zone in design.zones for group in zone.laterals):
        yield "Each lateral with no fall given is level."
    if (
        len(world.members(world.zone_scope)) > 1
        and not world.is_drip
        and design.valves.zone_valve_loss is None
    ):
        yield "No head is lost in a zone valve."
    if design.force_main and all(segment.high_point is None for segment in design.force_main):
        yield f"The {'supply line' if world.is_drip else 'force main'} has no high point to clear."
    if world.is_drip:
        return
    if filled("field.count") and (field.length or field.width):
        count = world.get("field.count")
        if str(field.kind).endswith("trench"):
            yield f"Each row of laterals is a trench of its own, {count:g} in all."
        else:
            yield "The field is one bed."
    if filled("field.area"):
        yield f"The infiltrative area is {world.shown('field.area')}, from the field's length and width."
    if filled("field.edge_distance"):
        edge = world.shown("field.edge_distance")
        yield f"The laterals are centered in the field's width, {edge} from its edges."
    if filled("field.end_distance"):
        end = world.shown("field.end_distance")
        yield f"The orifices are centered in the field's length, {end} from its ends."
