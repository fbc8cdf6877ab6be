"""A zone's pipes as the design lays them out: what can be measured without a solve."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.design.network import Laterals, Zone
from checker.hydraulics import pipes
from checker.hydraulics.force_main import bore_of
from checker.hydraulics.missing import OUT_OF_RANGE, Figure, Missing, given, lacking, total, work
from checker.hydraulics.results import Array, Lateral, Pipe

MOST_OUTLETS = 1_000_000
"""Orifices or emitters held in memory for one zone."""
TOO_MANY = Missing(reason="The zone has too many orifices or emitters to solve.")


@dataclass(frozen=True, eq=False)
class Group:
    """One entry of a zone's `laterals`."""

    stations: tuple[float, ...] | Missing
    copies: int | Missing
    """Laterals at each station."""
    elevations: tuple[float, ...] | Missing
    bore: Figure
    volume: Figure
    """Of one lateral."""
    count: int | Missing
    hole: Figure
    positions: Array | Missing
    slope: Figure
    """Feet of fall in each foot."""
    disc: float | None
    throttled: bool

    def times(self, each: Figure) -> Figure:
        """A figure of one lateral, summed over the group."""
        return work(lambda at, copies, one: len(at) * copies * one, self.stations, self.copies, each)

    def extreme(self, sign: int) -> Figure:
        """The elevation of the highest orifice for a sign of 1, or of the lowest for -1."""
        pick = max if sign > 0 else min
        if self.slope == 0:
            return work(pick, self.elevations)
        return work(
            lambda levels, at, slope: pick(levels) + pick(-slope * float(at[0]), -slope * float(at[-1])),
            self.elevations,
            self.positions,
            self.slope,
        )


@dataclass(frozen=True, eq=False)
class Layout:
    groups: tuple[Group, ...]
    manifold: Pipe
    absent: Missing | None
    """Set where the zone lists no laterals."""

    @cached_property
    def highest(self) -> Figure:
        return self.absent or work(lambda *each: max(each), *(group.extreme(1) for group in self.groups))

    @property
    def lowest(self) -> Figure:
        return self.absent or work(lambda *each: min(each), *(group.extreme(-1) for group in self.groups))

    @property
    def lateral_volume(self) -> Figure:
        return self.absent or total(group.times(group.volume) for group in self.groups)

    @property
    def orifice_count(self) -> Figure:
        return self.absent or total(group.times(group.count) for group in self.groups)

    @cached_property
    def laterals(self) -> tuple[Lateral, ...] | Missing:
        if gap := lacking(self.absent, *(part for g in self.groups for part in (g.stations, g.copies))):
            return gap
        found: list[Lateral] = []
        for index, g in enumerate(self.groups):
            assert not isinstance(g.stations, Missing) and not isinstance(g.copies, Missing)
            for place, station in enumerate(g.stations):
                level = g.elevations if isinstance(g.elevations, Missing) else g.elevations[place]
                for side in (1, -1)[: g.copies]:
                    number = len(found) + 1
                    found.append(
                        Lateral(number, index, place, station, side, level, g.bore, g.volume, g.positions)
                    )
        return tuple(found)


def lay_out(zone: Zone, path: str) -> Layout:
    groups = tuple(_group(each, f"{path}.laterals[{index}]") for index, each in enumerate(zone.laterals))
    absent = None if groups else Missing((f"{path}.laterals",))
    length = absent or work(
        lambda *each: max(0.0, *map(max, each)) - min(0.0, *map(min, each)), *(g.stations for g in groups)
    )
    bore = bore_of(zone.manifold.size, zone.manifold.material, f"{path}.manifold")
    return Layout(groups, Pipe(length, bore, work(pipes.volume, length, bore) if length else 0.0), absent)


def _group(group: Laterals, path: str) -> Group:
    stations = given(group.stations or None, f"{path}.stations")
    bore, length = bore_of(group.size, group.material, path), given(group.length, f"{path}.length")
    return Group(
        stations=stations,
        copies=Missing((f"{path}.feed",)) if group.feed is None else 1 + (group.feed == "center"),
        elevations=_elevations(group, path),
        bore=bore,
        volume=work(pipes.volume, length, bore),
        count=given(group.orifices.count, f"{path}.orifices.count"),
        hole=given(group.orifices.size, f"{path}.orifices.size"),
        positions=_positions(group, f"{path}.orifices"),
        slope=work(lambda fall, run: fall / 12 / run, group.fall, length) if group.fall else 0.0,
        disc=group.disc,
        throttled=bool(group.throttled),
    )


def _elevations(group: Laterals, path: str) -> tuple[float, ...] | Missing:
    levels, stations = group.elevation, group.stations
    if not levels:
        return Missing((f"{path}.elevation",))
    if not stations or len(levels) == len(stations):
        return levels
    if len(levels) == 1:
        return levels * len(stations)
    return Missing(
        (f"{path}.elevation",), f"There are {len(levels)} elevations for {len(stations)} stations."
    )


def _positions(group: Laterals, path: str) -> Array | Missing:
    count, first = group.orifices.count, group.orifices.first
    spacing = 0.0 if count == 1 else group.orifices.spacing
    if count is None or spacing is None or first is None:
        inputs = (("count", count), ("spacing", spacing), ("first", first))
        return Missing(tuple(f"{path}.{name}" for name, value in inputs if value is None))
    if count > MOST_OUTLETS:
        return TOO_MANY
    if isinstance(work(lambda: first + spacing * count), Missing):
        return OUT_OF_RANGE
    return first + spacing * np.arange(count, dtype=np.float64)
