"""The shape of a network: rows in a bed, end or center feed, and zones."""

from collections.abc import Iterator
from typing import Any

from checker.design import Design
from checker.design.editing import changed
from checker.design.network import Laterals, Zone
from checker.facts.field import TRENCHES
from checker.review.fixing.drilling import HOLES, SPAN, last_orifice, resized, revised, spacing_words
from checker.review.fixing.lever import Lever, down_to, unround

ZONE_VALVE = (
    "Zones are dosed in turn, so the plan needs a zone valve. The pump is judged with no loss in it but "
    "what valves.zone_valve_loss gives: enter the maker's figure, and check again."
)
_STATIONS = "zones.laterals.stations"
_MOST_ROWS = 24
_MOVED = "The force main is taken to be as long as before. Check that it reaches the manifold's new inlet."


def layout_levers(design: Design) -> Iterator[Lever]:
    groups = [group for zone in design.zones for group in zone.laterals]
    if not groups or not all(group.stations and group.feed for group in groups):
        return
    if all(_level_bed(design, zone) for zone in design.zones):
        rows, width = len(groups[0].stations or ()), design.field.width or 0
        yield Lever(
            "rows of laterals",
            (_STATIONS, "field.edge_distance"),
            _rows(width),
            _with_rows,
            _rows_words,
            1.3,
            extra=lambda value: (
                0.5 * (value[0] != rows)
                + 0.1 * abs(value[0] - rows)
                + unround(0.5)(value[1])
                + 0.2 * abs((value[1] or width) * value[0] / width - 1)
            ),
        )
    feeds = [feed for feed in ("center", "end") if any(group.feed != feed for group in groups)]
    if all(_one_row_a_station(zone) for zone in design.zones):
        yield Lever(
            "feed",
            ("zones.laterals.feed", "zones.laterals.length", *HOLES[1:], SPAN),
            feeds,
            _with_feed,
            lambda feed: f"{feed}-fed laterals",
            2.0,
            note=_MOVED,
        )
    yield Lever(
        "manifold inlet",
        (_STATIONS,),
        ("middle", "end"),
        _with_inlet,
        lambda inlet: f"a manifold fed at its {inlet}",
        1.9,
        note=_MOVED,
    )
    yield Lever(
        "zones",
        ("zones",),
        (2, 3, 4, 5, 6),
        _split,
        lambda parts: f"{parts * len(design.zones)} zones",
        3.5,
        now=2,
        unit="",
        note=ZONE_VALVE,
    )


def _level_bed(design: Design, zone: Zone) -> bool:
    """Whether the zone is a bed of its own. In trenches a row more or less would change the field."""
    field = design.field
    if not field.width or field.kind in (None, *TRENCHES) or (field.count or 1) != len(design.zones):
        return False
    return len(zone.laterals) == 1 and len(set(zone.laterals[0].elevation or ())) < 2


def _rows(width: float) -> list[tuple[int, float]]:
    """Counts and spacings: evenly spread, or with a round distance to the edge."""
    found = [(1, 0.0)] if width <= 6 else []
    for count in range(2, _MOST_ROWS + 1):
        if 1 <= width / count <= 6:
            spacings = [width / count, width / count + 0.249]
            spacings += [(width - 2 * edge) / (count - 1) for edge in (0.5, 1, 1.5, 2)]
            rounded = sorted({down_to(spacing, 0.25) for spacing in spacings})
            found += [
                (count, one) for one in rounded if 0.7 * width <= one * count and one * (count - 1) < width
            ]
    return found


def _rows_words(value: tuple[int, float]) -> str:
    count, spacing = value
    return (
        f"{count} rows of laterals {spacing_words(spacing)} apart" if spacing else "a single row of laterals"
    )


def _with_rows(design: Design, value: tuple[int, float]) -> Design:
    count, spacing = value
    changes: dict[str, Any] = {}
    for z, zone in enumerate(design.zones):
        group, span = zone.laterals[0], spacing * (count - 1)
        old = group.stations or (0.0,)
        start = (
            min(old)
            if min(old) >= 0 and max(old) > 0
            else max(old) - span
            if min(old) < 0 >= max(old)
            else -span / 2
        )
        stations = tuple(round(start + spacing * row, 6) + 0.0 for row in range(count))
        level = group.elevation and group.elevation[:1]
        changes[f"zones[{z}].laterals[0]"] = revised(group, stations=stations, elevation=level)
    return changed(design, changes)


def _one_row_a_station(zone: Zone) -> bool:
    stations = [station for group in zone.laterals for station in group.stations or ()]
    return len(set(stations)) == len(stations)


def _with_feed(design: Design, feed: str) -> Design | None:
    changes = {}
    for z, zone in enumerate(design.zones):
        for g, group in enumerate(zone.laterals):
            if group.feed != feed:
                changes[f"zones[{z}].laterals[{g}]"] = _fed(group, feed)
    return changed(design, changes) if changes and all(changes.values()) else None


def _fed(group: Laterals, feed: str) -> Laterals | None:
    """The same row, fed from its middle or its end. One that falls can't be: half of it would run uphill."""
    if not group.length or group.fall:
        return None
    if feed == "center":
        return resized(group, round(group.length / 2, 6), feed=feed)
    past = group.length - (last_orifice(group) or group.length)
    return resized(group, group.length * 2, min(max(down_to(past, 0.25), 0.5), 2), feed=feed)


def _with_inlet(design: Design, inlet: str) -> Design:
    zones = []
    for zone in design.zones:
        stations = [station for group in zone.laterals for station in group.stations or ()]
        zero = (min(stations) + max(stations)) / 2 if inlet == "middle" else min(stations)
        moved = (
            revised(group, stations=tuple(round(at - zero, 6) + 0.0 for at in group.stations or ()))
            for group in zone.laterals
        )
        zones.append(revised(zone, laterals=tuple(moved)))
    return changed(design, {"zones": zones})


def by_station(zone: Zone) -> list[Laterals]:
    """The zone's laterals as one group for each station, in the design's order."""
    return [
        revised(
            group,
            stations=(station,),
            elevation=group.elevation and (group.elevation[place % len(group.elevation)],),
        )
        for group in zone.laterals
        for place, station in enumerate(group.stations or ())
    ]


def merged(rows: list[Laterals]) -> tuple[Laterals, ...]:
    """Neighbours that differ only in station and elevation, as one group again."""
    groups: list[Laterals] = []
    for row in rows:
        last = groups[-1] if groups else None
        if last and revised(row, stations=last.stations, elevation=last.elevation) == last:
            levels = last.elevation and row.elevation and last.elevation + row.elevation
            groups[-1] = revised(
                last, stations=(*(last.stations or ()), *(row.stations or ())), elevation=levels
            )
        else:
            groups.append(row)
    return tuple(
        revised(group, elevation=group.elevation[:1])
        if len(set(group.elevation or ())) == 1 and group.elevation
        else group
        for group in groups
    )


def _split(design: Design, parts: int) -> Design | None:
    """Into equal zones, since each gets the same dose. Every lateral stays where it is."""
    zones = []
    for zone in design.zones:
        rows = sorted(by_station(zone), key=lambda row: row.stations or ())
        each, over = divmod(len(rows), parts)
        if over or not _one_row_a_station(zone):
            return None
        for part in range(parts):
            name = zone.name and f"{zone.name} {part + 1}"
            zones.append(revised(zone, name=name, laterals=merged(rows[part * each : (part + 1) * each])))
    return changed(design, {"zones": zones})


def with_margins(original: Design, design: Design) -> Design:
    """Distances to the field's edge and end, where the plan gives them, follow the laterals."""
    field, changes = original.field, {}
    for key, measure in (("edge_distance", _across), ("end_distance", _along)):
        if (given := getattr(field, key)) is not None and (gain := measure(design) - measure(original)):
            changes[f"field.{key}"] = round(given - gain / 2, 3)
    if len(design.zones) != len(original.zones):
        changes.pop("field.edge_distance", None)
    return changed(design, changes)


def _across(design: Design) -> float:
    stations = [at for zone in design.zones[:1] for group in zone.laterals for at in group.stations or ()]
    return round(max(stations, default=0) - min(stations, default=0), 6)


def _along(design: Design) -> float:
    spans = [
        2 * last if group.feed == "center" else last - (group.orifices.first or 0)
        for zone in design.zones
        for group in zone.laterals
        if (last := last_orifice(group))
    ]
    return round(min(spans, default=0), 6)
