"""The network as drawn: counts, lengths, spacings and elevations."""

from itertools import pairwise
from typing import Any

from checker.facts.base import FLAG, Unknown
from checker.facts.registry import fact, formula, gather, one_of
from checker.facts.subjects import Lateral, Part, Zone, attempt, known
from checker.quantities import compare

ROWS = "lateral.station lateral.feed"
"""The facts that `rows` reads."""


def rows(zone: Part) -> list[list[Lateral]]:
    """Laterals by row, along the manifold. Two that leave it at one station, one each side, are a row."""
    laterals = zone.members("lateral")
    stations = zone.each("lateral.station")
    found: dict[tuple[float, int], list[Lateral]] = {}
    seen: dict[float, list[Lateral]] = {}
    for station, lateral in zip(stations, laterals, strict=True):
        seen.setdefault(round(station, 6), []).append(lateral)
    for station, here in seen.items():
        if len(here) > 1:
            known(lateral.peek("lateral.feed") for lateral in here)
        # Center-fed pairs come first, so that none is split between two rows.
        for place, lateral in enumerate(sorted(here, key=lambda one: one.section.feed != "center")):
            found.setdefault((station, place // 2), []).append(lateral)
    return [found[key] for key in sorted(found)]


def gaps(across: list[list[Lateral]]) -> list[float]:
    return [b - a for a, b in pairwise(row[0].get("lateral.station") for row in across)]


def _at_station(lateral: Lateral, key: str) -> float:
    values: tuple[float, ...] = lateral.given(key)
    if len(values) == 1:
        return values[0]
    if len(values) != len(lateral.given("stations")):
        raise Unknown([f"{lateral.path}.{key}"])
    return values[lateral.station]


@fact("lateral.station", "Station of the lateral", "ft", inputs="zones.laterals.stations")
def _(lateral: Lateral) -> float:
    """Where it leaves the manifold, from the force main; negative one way."""
    return _at_station(lateral, "stations")


@fact(
    "lateral.elevation", "Lateral elevation", "ft", inputs="zones.laterals.elevation zones.laterals.stations"
)
def _(lateral: Lateral) -> float:
    """At the manifold."""
    return _at_station(lateral, "elevation")


@fact("lateral.orifice_span", "First to last orifice", "ft", uses="lateral.orifices lateral.orifice_spacing")
def _(lateral: Lateral) -> Any:
    """One spacing fewer than there are orifices."""
    if lateral.peek("lateral.orifices") == 1:
        return 0
    count, spacing = lateral.need("lateral.orifices", "lateral.orifice_spacing")
    return (count - 1) * spacing


@formula(
    "lateral.last_orifice",
    "Manifold to the last orifice",
    "ft",
    "{lateral.first_orifice} + {lateral.orifice_span}",
)
def _(first: float, span: float) -> float:
    """Along the lateral."""
    return first + span


@fact(
    "lateral.flow_controlled",
    "Lateral has a flow disc or throttling valve",
    FLAG,
    uses="lateral.disc lateral.throttled",
)
def _(lateral: Lateral) -> bool:
    """Whether the design lists either, and so whether the hydraulics count one."""
    return bool(lateral.section.disc or lateral.section.throttled)


@fact("zone.laterals", "Laterals in the zone", "", uses="lateral.number")
def _(zone: Zone) -> int:
    """Each side of a center-fed station is one."""
    return len(zone.each("lateral.number"))


@fact("zone.rows", "Rows of laterals in the zone", "", uses=ROWS)
def _(zone: Zone) -> int:
    """Laterals across the width: the two sides of a station are one row."""
    return len(zone.once(rows))


@fact("zone.lateral_spacing", "Spacing between laterals", "ft", uses=ROWS)
def _(zone: Zone) -> float:
    """The widest between neighboring rows along the manifold. A zone of one row has none."""
    if between := gaps(zone.once(rows)):
        return max(between)
    raise Unknown(problem="With one row of laterals there is no spacing between them.")


@fact("zone.feed", "Feed of the laterals", one_of("end", "center", "mixed"), uses=ROWS)
def _(zone: Zone) -> str:
    """Center if every row has a lateral each side of the manifold, end if none has."""
    feeds = set(zone.each("lateral.feed"))
    if feeds != {"center"} and not isinstance(across := attempt(zone.once, rows), Unknown):
        feeds = {"center" if len(row) > 1 else "end" for row in across}
    return str(feeds.pop()) if len(feeds) == 1 else "mixed"


@fact("zone.manifold_length", "Manifold length", "ft", uses="lateral.station")
def _(zone: Zone) -> Any:
    """All of its pipe: out from the force main to the last lateral, each way."""
    stations = [0, *zone.each("lateral.station")]
    return max(stations) - min(stations)


@formula("zone.has_manifold", "Zone has a manifold", FLAG, "zone.manifold_length")
def _(length: float) -> bool:
    """No if every lateral leaves from the end of the force main."""
    return length > 0


@fact(
    "zone.manifold_shown",
    "The design shows a manifold in the zone",
    FLAG,
    inputs="zones.manifold.size",
    uses="zone.has_manifold",
)
def _(zone: Zone) -> Any:
    """Yes if it gives the manifold's size, even with the stations blank; else as zone.has_manifold."""
    return bool(zone.section.manifold.size) or zone.get("zone.has_manifold")


@fact("zone.manifold_span", "Manifold length between the outer laterals", "ft", uses="lateral.station")
def _(zone: Zone) -> Any:
    """From the first row to the last, as the manuals' tables measure a manifold."""
    stations = zone.each("lateral.station")
    return max(stations) - min(stations)


@fact("zone.manifold_reach", "Force main to the farthest lateral", "ft", uses="lateral.station")
def _(zone: Zone) -> Any:
    """The longer arm of the manifold."""
    return max(map(abs, zone.each("lateral.station")))


@fact("zone.manifold_fed_at_end", "Force main joins the manifold at its end", FLAG, uses="lateral.station")
def _(zone: Zone) -> Any:
    """No if laterals lie both ways from the force main. For how the laterals are fed, see zone.feed."""
    stations = zone.each("lateral.station")
    return min(stations) >= 0 or max(stations) <= 0


_ALIKE = "lateral.size lateral.length lateral.orifice_size lateral.orifices lateral.orifice_spacing"


@fact("zone.laterals_alike", "All laterals of the zone are alike", FLAG, uses=_ALIKE)
def _(zone: Zone) -> bool:
    """In size, length, and orifice size, count and spacing, as the hand methods suppose."""
    laterals = zone.members("lateral")
    columns = [[lateral.peek(name) for lateral in laterals] for name in _ALIKE.split()]
    for column in columns:
        numbers = [value for value in column if not isinstance(value, Unknown)]
        if numbers and compare(min(numbers), max(numbers)):
            return False
    known(value for column in columns for value in column)
    return True


for _holder, _where in (("zone", " in the zone"), ("network", "")):
    for _name, _label, _how, _source in (
        ("orifices", "Number of orifices", sum, "orifices"),
        ("lateral_length", "Total length of laterals", sum, "length"),
        ("longest_lateral", "Longest lateral", max, "length"),
        ("smallest_lateral", "Smallest lateral size", min, "size"),
        ("largest_lateral", "Largest lateral size", max, "size"),
        ("smallest_orifice", "Smallest orifice", min, "orifice_size"),
        ("largest_orifice", "Largest orifice", max, "orifice_size"),
        ("orifices_per_lateral", "Most orifices on one lateral", max, "orifices"),
        ("closest_orifice_spacing", "Closest orifice spacing", min, "orifice_spacing"),
        ("widest_orifice_spacing", "Widest orifice spacing", max, "orifice_spacing"),
        ("highest_elevation", "Elevation of the highest lateral", max, "elevation"),
        ("lowest_elevation", "Elevation of the lowest lateral", min, "elevation"),
    ):
        gather(f"{_holder}.{_name}", _label + _where, _how, f"lateral.{_source}")


@formula("zone.rise", "Rise between laterals", "ft", "{zone.highest_elevation} − {zone.lowest_elevation}")
def _(highest: float, lowest: float) -> float:
    """From the zone's lowest lateral to its highest, at the manifold."""
    return highest - lowest


gather("network.laterals", "Number of laterals", sum, "zone.laterals")
gather("network.rows", "Rows of laterals", sum, "zone.rows")
gather("network.rise", "Greatest rise between laterals dosed together", max, "zone.rise")
gather("force_main.length", "Force main length", sum, "segment.length")
gather("force_main.smallest_size", "Smallest force main size", min, "segment.size")
gather("force_main.largest_size", "Largest force main size", max, "segment.size")
