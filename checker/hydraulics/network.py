"""A zone as arrays for the solver: a row for each station of each group, a column for each orifice."""

from dataclasses import dataclass
from typing import NamedTuple, cast

import numpy as np

from checker.hydraulics import pipes
from checker.hydraulics.layout import MOST_OUTLETS, TOO_MANY, Layout
from checker.hydraulics.missing import OUT_OF_RANGE, Missing, lacking
from checker.hydraulics.results import Array


class Row(NamedTuple):
    """A lateral, or the twins of a center-fed station, which are solved once."""

    group: int
    place: int
    station: float
    copies: int
    orifices: int
    conductance: float
    disc: float
    """Head lost in its flow disc at 1 gpm."""
    throttled: bool


class Reach(NamedTuple):
    """The piece of manifold that ends at a row."""

    row: int
    copies: int
    resistance: float


@dataclass(frozen=True, eq=False)
class Network:
    """Short laterals are padded at the far end with shut orifices, which share the last one's head."""

    rows: tuple[Row, ...]
    arms: tuple[tuple[Reach, ...], ...]
    """The manifold each way from the force main, outward."""
    conductance: Array
    resistance: Array
    """Of the pipe that leads to each orifice."""
    height: Array
    """Of each orifice above the highest one, so never positive."""


def build_network(layout: Layout, coefficient: float) -> Network | Missing:
    inputs = (
        part
        for g in layout.groups
        for part in (g.copies, g.stations, g.elevations, g.bore, g.hole, g.positions, g.slope)
    )
    manifold_bore = layout.manifold.bore if layout.manifold.length else None
    if gap := lacking(manifold_bore, *inputs, layout.manifold.length, layout.highest):
        return gap
    try:
        with np.errstate(all="ignore"):
            return _arrays(layout, coefficient, pipes.resistance(cast(float, manifold_bore or 1.0)))
    except ArithmeticError:
        return OUT_OF_RANGE


def _arrays(layout: Layout, coefficient: float, manifold: float) -> Network | Missing:
    depth = sum(len(cast(tuple[float, ...], group.stations)) for group in layout.groups)
    width = max(cast(int, group.count) for group in layout.groups)
    if depth * width > MOST_OUTLETS:
        return TOO_MANY
    conductance, resistance, height = np.zeros((3, depth, width))
    rows: list[Row] = []
    for index, group in enumerate(layout.groups):
        stations, at = cast(tuple[float, ...], group.stations), cast(Array, group.positions)
        block, count = slice(len(rows), len(rows) + len(stations)), len(at)
        hole = pipes.conductance(cast(float, group.hole), coefficient)
        per_foot = pipes.resistance(cast(float, group.bore))
        conductance[block, :count] = hole
        resistance[block, 0] = per_foot * at[0]
        resistance[block, 1:count] = per_foot * (at[1:] - at[:-1])
        height[block] = np.array(group.elevations)[:, None] - cast(float, layout.highest)
        if slope := cast(float, group.slope):
            height[block, :count] -= slope * at
            height[block, count:] -= slope * at[-1]
        disc = pipes.conductance(group.disc, coefficient) ** -2 if group.disc else 0.0
        copies = cast(int, group.copies)
        rows += [Row(index, i, x, copies, count, hole, disc, group.throttled) for i, x in enumerate(stations)]
    return Network(tuple(rows), _arms(rows, manifold), conductance, resistance, height)


def _arms(rows: list[Row], per_foot: float) -> tuple[tuple[Reach, ...], ...]:
    arms: dict[bool, list[Reach]] = {}
    reached = {False: 0.0, True: 0.0}
    for distance, index in sorted((abs(row.station), index) for index, row in enumerate(rows)):
        way = rows[index].station < 0
        arms.setdefault(way, []).append(
            Reach(index, rows[index].copies, per_foot * (distance - reached[way]))
        )
        reached[way] = distance
    return tuple(map(tuple, arms.values()))
