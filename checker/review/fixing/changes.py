"""The inputs that differ between two designs, as a designer would list them."""

from collections.abc import Iterator

from checker.design import Design, design_to_data
from checker.design.catalog import steps_of
from checker.design.editing import changed
from checker.design.writing import flattened
from checker.quantities import show
from checker.review.fixing.drilling import revised
from checker.review.fixing.layout import by_station
from checker.review.fixing.result import Change
from checker.review.needs import label_of


def changes_between(old: Design, new: Design) -> tuple[Change, ...]:
    """Paths are those of the new design. Laterals that were only regrouped are not listed as changed."""
    aligned = _regrouped(old, new)
    before, after = (dict(flattened(design_to_data(design))) for design in (aligned or old, new))
    changes = [
        Change(
            path,
            _label(path, new if path in after else old, bool(aligned)),
            before.get(path, ""),
            after.get(path, ""),
        )
        for path in after | before
        if before.get(path) != after.get(path)
    ]
    if aligned and len(old.zones) != len(new.zones):
        changes[:0] = _zones(old, new)
    return tuple(changes)


def _regrouped(old: Design, new: Design) -> Design | None:
    """The old laterals in the new design's zones and groups, if they are the same rows grouped otherwise."""
    if [len(zone.laterals) for zone in old.zones] == [len(zone.laterals) for zone in new.zones]:
        return None
    if not old.zones or len(new.zones) % len(old.zones):
        return None
    parts, zones = len(new.zones) // len(old.zones), []
    for index, source in enumerate(old.zones):
        rows = by_station(source)
        if parts > 1:
            rows.sort(key=lambda row: row.stations or ())
        made = new.zones[index * parts : (index + 1) * parts]
        if len(rows) != sum(len(by_station(zone)) for zone in made):
            return None
        for zone in made:
            groups = []
            for group in zone.laterals:
                count = len(group.stations or ())
                mine, rows = rows[:count], rows[count:]
                stations = tuple(at for row in mine for at in row.stations or ())
                groups.append(revised(mine[0], stations=stations, elevation=group.elevation))
            zones.append(revised(source, name=zone.name, laterals=tuple(groups)))
    return changed(old, {"zones": zones})


def _stations(*stations: float) -> str:
    return ", ".join(show(station, "ft", 4) for station in stations)


def _label(path: str, design: Design, by_place: bool) -> str:
    label, steps = label_of(path, design), steps_of(path)
    if not by_place or steps[:3:2] != ["zones", "laterals"]:
        return label
    zone = design.zones[int(steps[1])]
    if len(zone.laterals) == 1:
        return label
    place = f"zone {int(steps[1]) + 1}, " * (len(design.zones) > 1)
    return f"{label.partition(' (')[0]} ({place}at {_stations(*zone.laterals[int(steps[3])].stations or ())})"


def _zones(old: Design, new: Design) -> Iterator[Change]:
    yield Change("zones", "Number of zones", str(len(old.zones)), str(len(new.zones)))
    for index, zone in enumerate(new.zones):
        stations = _stations(*(at for group in zone.laterals for at in group.stations or ()))
        yield Change(f"zones[{index}]", f"Stations in zone {index + 1}", "", stations)
