"""Faults between a design's fields: what can't be built. What is only unlikely is for the audit."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations

from checker.design.curves import curve_fault
from checker.design.drip import Drip
from checker.design.limits import MAX_EMITTERS, MAX_LATERALS, MAX_ORIFICES
from checker.design.model import FORMAT, Design
from checker.design.network import Laterals, Manifold, Segment
from checker.design.pipes import BORES
from checker.design.tanks import Floats, Tank
from checker.errors import Problem
from checker.quantities import compare, show, show_apart

Faults = Iterator[tuple[str, str]]
"""Each a path and a cause."""


def problems_in(design: Design) -> list[Problem]:
    """Empty if the fields agree with each other."""
    return [Problem(cause, field=path) for path, cause in _faults(design)]


def newer_format(format: int) -> str:
    return f"is {format}, and this version reads format {FORMAT}. Install a newer septicheck."


def _faults(design: Design) -> Faults:
    if design.format and design.format > FORMAT:
        yield "format", newer_format(design.format)
    if design.zones and design.drip:
        yield "drip", "is given as well as zones. A design has zones of drilled laterals or a drip field."
    elif design.zones and design.field.kind == "drip":
        yield "zones", "are for drilled laterals, and the field's kind is drip. Put drip zones under drip."
    if design.siphon and any(value is not None for value in vars(design.pump).values() if value is not False):
        yield "siphon", "is given as well as a pump. Keep the one that doses the field."
    if design.pump.curve and (fault := curve_fault(design.pump.curve)):
        yield "pump.curve", fault
    yield from _tank(design.tank)
    first, whole = design.septic_tank.first_compartment, design.septic_tank.capacity
    if first and whole and compare(first, whole) > 0:
        cause = "is {}, more than the whole tank's {}.".format(*show_apart(first, whole, "gal"))
        yield "septic_tank.first_compartment", cause
    for at, segment in enumerate(design.force_main):
        yield from _pipe(segment, f"force_main[{at}]")
    laterals = orifices = 0
    for number, zone in enumerate(design.zones):
        yield from _pipe(zone.manifold, f"zones[{number}].manifold")
        for at, group in enumerate(zone.laterals):
            yield from _laterals(group, f"zones[{number}].laterals[{at}]")
            count = len(group.stations or (0,)) * (2 if group.feed == "center" else 1)
            laterals += count
            orifices += count * _most_orifices(group)
    for count, limit, things in ((laterals, MAX_LATERALS, "laterals"), (orifices, MAX_ORIFICES, "orifices")):
        if count > limit:
            yield "zones", f"have {count:,} {things} in all, more than the limit of {limit:,}."
    if design.drip:
        yield from _drip(design.drip)


def _most_orifices(group: Laterals) -> int:
    spacing = group.orifices.spacing
    return group.orifices.count or (int(group.length / spacing) + 1 if group.length and spacing else 0)


@cache
def _bores(material: str | None) -> dict[float, float]:
    """By nominal size. With no material, the widest of any."""
    tables = [BORES[material]] if material else BORES.values()
    return dict(sorted(pair for table in tables for pair in table.items()))


def _pipe(pipe: Segment | Manifold | Laterals, path: str) -> Faults:
    sizes = _bores(pipe.material)
    if pipe.size is not None and pipe.size not in sizes:
        known = ", ".join(show(size, "in").removesuffix(" in") for size in sizes)
        name = f"{show(pipe.size, 'in')} {pipe.material or ''}".strip()
        yield f"{path}.size", f"There is no {name} pipe in the table of bores. The sizes are {known} in."


def _laterals(group: Laterals, path: str) -> Faults:
    yield from _pipe(group, path)
    stations, elevations, holes = group.stations, group.elevation, group.orifices
    if stations and elevations and len(elevations) not in (1, len(stations)):
        cause = f"has {len(elevations)} values for {len(stations)} station{'s' * (len(stations) > 1)}."
        yield f"{path}.elevation", f"{cause} Give one for all, or one for each."
    if group.length:
        last = (holes.first or 0) + ((holes.count or 1) - 1) * (holes.spacing or 0)
        if compare(last, group.length) > 0:
            reach, length = show_apart(last, group.length, "ft")
            half = " With center feed, length and count are for half a row." * (group.feed == "center")
            yield (
                f"{path}.orifices",
                f"don't fit: the last is {'at least ' * (holes.first is None)}{reach} from the manifold, "
                f"and the lateral is {length} long. Check the count, spacing and length.{half}",
            )
        if group.fall and compare(abs(group.fall) / 12, group.length) > 0:
            yield f"{path}.fall", "is more than the lateral's length."
    if group.size:
        bore = _bores(group.material).get(group.size, group.size)
        for key, hole in (("orifices.size", holes.size), ("disc", group.disc)):
            if hole and hole >= bore:
                cause = f"is {show(hole, 'in')}, as wide as the {show(group.size, 'in')} lateral or wider."
                yield f"{path}.{key}", cause
    if holes.size and holes.spacing and holes.count != 1 and holes.spacing * 12 < holes.size:
        yield f"{path}.orifices.spacing", "is less than the width of an orifice."


def _tank(tank: Tank) -> Faults:
    levels = [(name, level) for name, level in vars(tank.floats).items() if level is not None]
    for (lower, low), (upper, high) in combinations(levels, 2):
        # Two floats may share a level, as a timer's enable and off do: the rules judge that.
        if compare(high, low) < 0:
            label = str(Floats.model_fields[lower].title).lower()
            found, other = show_apart(high, low, "in")
            cause = f"is {found}, and must be above the {label}, {other}. Measure up from the tank floor."
            yield f"tank.floats.{upper}", cause
            break
    off, floor = tank.pump_off_elevation, tank.floor_elevation
    if off is not None and floor is not None and compare(off, floor) < 0:
        yield (
            "tank.pump_off_elevation",
            "is {}, under the tank's floor at {}.".format(*show_apart(off, floor, "ft")),
        )


def _drip(drip: Drip) -> Faults:
    for at, segment in enumerate(drip.return_line):
        yield from _pipe(segment, f"drip.return_line[{at}]")
    least, most = drip.emitter.min_pressure, drip.emitter.max_pressure
    if least and most and compare(most, least) < 0:
        yield (
            "drip.emitter.max_pressure",
            "is {}, under the least pressure, {}.".format(*show_apart(most, least, "psi")),
        )
    if (laterals := sum(zone.laterals or 1 for zone in drip.zones)) > MAX_LATERALS:
        yield "drip.zones", f"have {laterals:,} laterals in all, more than the limit of {MAX_LATERALS:,}."
    if spacing := drip.emitter.spacing:
        count = sum(
            (zone.laterals or 1) * int((zone.lateral_length or 0) * 12 / spacing) for zone in drip.zones
        )
        if count > MAX_EMITTERS:
            yield "drip.zones", f"have {count:,} emitters in all, more than the limit of {MAX_EMITTERS:,}."
        for at, zone in enumerate(drip.zones):
            if zone.lateral_length and compare(zone.lateral_length * 12, spacing) < 0:
                yield f"drip.zones[{at}].lateral_length", "is less than the emitter spacing."
