"""A drip field's laterals, zones, pressure and flush."""

from collections.abc import Iterator
from functools import partial

from checker.design import Design
from checker.design.catalog import value_at
from checker.design.editing import changed
from checker.quantities import show
from checker.review.fixing.drilling import revised
from checker.review.fixing.layout import ZONE_VALVE
from checker.review.fixing.lever import Lever, grid, setter, unround, up_to
from checker.review.fixing.pipes import Place, places

_COUNT, _LENGTH = "drip.zones.laterals", "drip.zones.lateral_length"
_MOST_LATERALS = 40
_ROOM = "Check that the new dripline fits the field, at the same spacing between lines."


def drip_levers(design: Design, may_shrink: bool) -> Iterator[Lever]:
    """`may_shrink` allows less dripline in all, which is sound only where a rule holds the loading."""
    drip = design.drip
    if drip is None:
        return
    named = {f"drip.zones[{z}]": f" in zone {z + 1}" for z, zone in enumerate(drip.zones) if zone.laterals}
    for place in places(design, named, "lateral_length"):
        yield from _laterals(design, place, may_shrink)
    if named and len(named) == len(drip.zones):
        yield Lever(
            "zones",
            ("drip.zones",),
            (2, 3, 4, 5, 6),
            _split,
            lambda parts: f"{parts * len(named)} zones",
            3.5,
            now=2,
            unit="",
            note=ZONE_VALVE,
            outcome=_laterals_words if all(zone.lateral_length for zone in drip.zones) else None,
        )
    if drip.inlet_pressure:
        yield Lever(
            "inlet pressure",
            ("drip.inlet_pressure",),
            grid(5, 80, 1),
            setter("drip.inlet_pressure"),
            lambda pressure: f"an inlet pressure of {show(pressure, 'psi')}",
            now=drip.inlet_pressure,
            unit="psi",
            extra=unround(5),
            noun="an inlet pressure",
        )
    if drip.flush_velocity:
        yield Lever(
            "flush velocity",
            ("drip.flush_velocity",),
            grid(0.5, 4, 0.25),
            setter("drip.flush_velocity"),
            lambda speed: f"a flush velocity of {show(speed, 'ft/s')}",
            now=drip.flush_velocity,
            unit="ft/s",
            extra=unround(0.5),
            noun="a flush velocity",
        )


def _laterals(design: Design, place: Place, may_shrink: bool) -> Iterator[Lever]:
    zones = [value_at(design, path) for path in place.paths]
    count, length = zones[0].laterals, zones[0].lateral_length
    counts = range(1, max(min(4 * count + 4, _MOST_LATERALS), count) + 1)
    longest, most = (max(getattr(zone, key) for zone in zones) for key in ("lateral_length", "laterals"))
    yield Lever(
        "drip lateral length",
        (_LENGTH,),
        [feet for feet in grid(20, 1000, 5) if may_shrink or feet >= longest],
        setter(*(f"{path}.lateral_length" for path in place.paths)),
        str,
        1.5 + place.cost,
        now=length,
        unit="ft",
        extra=lambda feet: 2.0 * (feet < longest),
        noun=f"a lateral length{place.where}",
        note=_ROOM,
        outcome=_laterals_words,
    )
    yield Lever(
        "drip lateral count",
        (_COUNT,),
        [each for each in counts if may_shrink or each >= most],
        setter(*(f"{path}.laterals" for path in place.paths)),
        str,
        1.6 + place.cost,
        now=count,
        unit="",
        extra=lambda each: 2.0 * (each < most),
        note=_ROOM,
        outcome=_laterals_words,
    )
    yield Lever(
        "dripline division",
        (_COUNT, _LENGTH),
        counts,
        partial(_divided, place.paths),
        str,
        1.4 + place.cost,
        now=count,
        unit="",
        outcome=_laterals_words,
    )


def _laterals_words(design: Design) -> str:
    zones = [
        ("a single drip lateral" if zone.laterals == 1 else f"{zone.laterals} drip laterals")
        + f" of {show(zone.lateral_length, 'ft', 4)}"
        if zone.laterals and zone.lateral_length
        else ""
        for zone in (design.drip.zones if design.drip else ())
    ]
    if len(set(zones)) == 1:
        return zones[0] + f" in each of {len(zones)} zones" * (len(zones) > 1)
    return ", ".join(f"{words} in zone {number}" for number, words in enumerate(zones, 1) if words)


def _divided(paths: tuple[str, ...], design: Design, count: int) -> Design:
    changes = {}
    for path in paths:
        zone = value_at(design, path)
        length = up_to(zone.laterals * zone.lateral_length / count, 1)
        changes[path] = (
            zone if count == zone.laterals else revised(zone, laterals=count, lateral_length=length)
        )
    return changed(design, changes)


def _split(design: Design, parts: int) -> Design | None:
    zones = design.drip.zones if design.drip else ()
    if any((zone.laterals or 1) % parts for zone in zones):
        return None
    split = [
        revised(zone, name=zone.name and f"{zone.name} {part + 1}", laterals=(zone.laterals or 0) // parts)
        for zone in zones
        for part in range(parts)
    ]
    return changed(design, {"drip.zones": split})
