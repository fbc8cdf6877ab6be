"""The beds or trenches, and how the laterals sit in them. A cell is one bed or trench."""

from typing import Any

from checker.facts.base import Unknown
from checker.facts.layout import ROWS, gaps, rows
from checker.facts.registry import fact, formula
from checker.facts.subjects import Lateral, Part, World, attempt, known
from checker.quantities import compare, show

TRENCHES = ("trench", "sand_lined_trench")

Row = list[Lateral]
_CELLS = f"field.count {ROWS}"


def _all_rows(world: World) -> list[list[Row]]:
    if world.is_drip:
        raise Unknown(problem="A drip field has no beds or trenches.")
    return known(attempt(zone.once, rows) for zone in world.members("zone"))


def _cells(world: World, instead: str) -> tuple[list[list[Row]], bool]:
    """The rows of each cell, and whether zones share a cell (each zone's rows are then listed apart).

    Where the rows don't divide evenly among the cells, the input named `instead` must say.
    """
    count, zones = known([world.peek("field.count"), attempt(_all_rows, world)])
    total = sum(map(len, zones))
    if count >= total:
        return [[row] for zone in zones for row in zone], False
    if count <= len(zones):
        return zones, count < len(zones)
    each = total // int(count)
    if total % count or any(len(zone) % each for zone in zones):
        if instead:
            raise Unknown([instead])
        raise Unknown(problem=f"The {total} rows of laterals don't divide evenly among {count:g} beds.")
    return [zone[start : start + each] for zone in zones for start in range(0, len(zone), each)], False


@fact("field.count", "Number of beds or trenches", "", inputs="field.count", uses="field.kind network.rows")
def _(world: World) -> Any:
    """If left out, each row of laterals is a trench of its own, and any other field is one bed."""
    if world.design.field.count:
        return world.design.field.count
    return world.get("network.rows") if world.get("field.kind") in TRENCHES else 1


def _area_working(world: World) -> str:
    field = world.design.field
    if field.area:
        return ""
    sides = f"{world.shown('field.length')} × {world.shown('field.width')}"
    return sides if world.get("field.count") == 1 else f"{world.shown('field.count')} × {sides}"


@fact(
    "field.area",
    "Infiltrative area",
    "sq ft",
    inputs="field.area",
    uses="field.length field.width field.count",
    working=_area_working,
)
def _(world: World) -> Any:
    """The bottom of all the beds or trenches: as given, or else length × width × number."""
    if world.design.field.area:
        return world.design.field.area
    length, width, count = world.need("field.length", "field.width", "field.count")
    return length * width * count


@formula("field.loading_rate", "Loading rate on the field", "gpd/sq ft", "{design_flow} ÷ {field.area}")
def _(flow: float, area: float) -> float:
    """Daily design flow over the infiltrative area. The allowed rate is soil.loading_rate."""
    return flow / area


@formula(
    "field.required_area",
    "Area needed at the allowed loading rate",
    "sq ft",
    "{design_flow} ÷ {soil.loading_rate}",
)
def _(flow: float, rate: float) -> float:
    """Daily design flow over the allowed loading rate."""
    return flow / rate


@formula("field.area_per_orifice", "Area per orifice", "sq ft", "{field.area} ÷ {network.orifices} orifices")
def _(area: float, orifices: float) -> float:
    """The infiltrative area over all the orifices of all zones."""
    return area / orifices


@fact("field.rows_per_cell", "Rows of laterals in one bed or trench", "", uses=_CELLS)
def _(world: World) -> int:
    """The most in any. The two sides of a center-fed station are one row."""
    cells, shared = _cells(world, "")
    if not shared:
        return max(map(len, cells))
    if _side_by_side(world, cells):
        return sum(map(len, cells))
    raise Unknown(problem="Several zones share a bed. See the plan for how their laterals lie.")


@fact("field.lateral_spacing", "Spacing between laterals in one bed or trench", "ft", uses=_CELLS)
def _(world: World) -> float:
    """The widest between neighboring rows of one zone. There is none where field.rows_per_cell is 1."""
    return max(_spacings(world))


@fact(
    "field.closest_lateral_spacing",
    "Closest spacing between laterals in one bed or trench",
    "ft",
    uses=_CELLS,
)
def _(world: World) -> float:
    """Equal to field.lateral_spacing where the rows are evenly spaced."""
    return min(_spacings(world))


def _spacings(world: World) -> list[float]:
    if between := [gap for cell in _cells(world, "")[0] for gap in gaps(cell)]:
        return between
    raise Unknown(problem="With one row of laterals in each bed or trench there is no spacing between them.")


def _edge_working(world: World) -> str:
    if world.design.field.edge_distance is not None:
        return ""
    across = world.get("field.width") - 2 * world.get("field.edge_distance")
    if compare(across, 0) == 0:
        return f"{world.shown('field.width')} wide ÷ 2"
    return f"({world.shown('field.width')} wide − {show(across, 'ft', 4)} across the laterals) ÷ 2"


@fact(
    "field.edge_distance",
    "Outer lateral to the edge",
    "ft",
    inputs="field.edge_distance",
    uses=f"field.width {_CELLS}",
    working=_edge_working,
)
def _(world: World) -> Any:
    """As given, or else with the laterals centered in the width: the most in any bed or trench."""
    if world.design.field.edge_distance is not None:
        return world.design.field.edge_distance
    width, (cells, shared) = known([world.peek("field.width"), attempt(_cells, world, "field.edge_distance")])
    if shared:
        raise Unknown(["field.edge_distance"])
    spans = [sum(gaps(cell)) for cell in cells]
    if compare(max(spans), width) > 0:
        apart = f"The outer laterals are {show(max(spans), 'ft')} apart in a field {show(width, 'ft')} wide."
        raise Unknown(problem=f"{apart} Check the width, the stations and the number of beds.")
    return (width - min(spans)) / 2


def _span(row: Row) -> float:
    """From the first orifice of a row to its last."""
    if len(row) == 1:
        return float(row[0].need("lateral.orifice_span", "lateral.feed")[0])
    return float(sum(known(lateral.peek("lateral.last_orifice") for lateral in row)))


def _side_by_side(world: World, cells: list[list[Row]]) -> bool:
    """Whether the rows are too long for zones that share a bed to lie end to end."""
    length, *spans = known(
        [world.peek("field.length"), *(attempt(_span, row) for cell in cells for row in cell)]
    )
    return bool(2 * min(spans) > length)


def _end_distances(world: World) -> dict[int, float]:
    """For each lateral, by its id, with every row's orifices centered in the field's length."""
    length, (cells, shared), *_ = known(
        [
            world.peek("field.length"),
            attempt(_cells, world, "field.end_distance"),
            *(attempt(_span, row) for zone in _listed_rows(world) for row in zone),
        ]
    )
    longest = [max(map(_span, cell)) for cell in cells]
    # One length can't describe cells that differ by more than an orifice or two.
    spacing = max(lateral.section.orifices.spacing or 0 for lateral in world.members("lateral"))
    if (shared and not _side_by_side(world, cells)) or (
        not shared and max(longest) - min(longest) > 2 * spacing
    ):
        raise Unknown(["field.end_distance"])
    return {id(lateral): (length - _span(row)) / 2 for cell in cells for row in cell for lateral in row}


def _listed_rows(world: World) -> list[list[Row]]:
    found = attempt(_all_rows, world)
    return [] if isinstance(found, Unknown) else found


def _end_working(lateral: Part) -> str:
    if lateral.world.design.field.end_distance is not None:
        return ""
    span = lateral.get("field.length") - 2 * lateral.get("lateral.end_distance")
    return f"({lateral.shown('field.length')} long − {show(span, 'ft', 4)} from first to last orifice) ÷ 2"


@fact(
    "lateral.end_distance",
    "Last orifice to the end of the field",
    "ft",
    inputs="field.end_distance",
    uses=f"field.length lateral.last_orifice {_CELLS}",
    working=_end_working,
)
def _(lateral: Lateral) -> Any:
    """As given, or else with its row's orifices centered in the length; negative if they overrun it."""
    world = lateral.world
    if world.design.field.end_distance is not None:
        return world.design.field.end_distance
    return world.once(_end_distances)[id(lateral)]


@fact("field.end_distance", "Last orifice to the end", "ft", uses="lateral.end_distance")
def _(world: World) -> Any:
    """As given, or else the most of lateral.end_distance for any row."""
    if world.design.field.end_distance is not None:
        return world.design.field.end_distance
    return world.gather(max, "lateral.end_distance")


@formula(
    "lateral.end_clearance",
    "End of the lateral to the end of the field",
    "ft",
    "{lateral.end_distance} + {lateral.last_orifice} − {lateral.length}",
)
def _(end: float, last: float, length: float) -> float:
    """The last orifice's distance from the end, less the pipe beyond that orifice."""
    return round(end + last - length, 9)
