"""A plan of one zone, with each orifice shaded by its flow, and the flow printed where there is room.

Laterals are to scale along their length, and evenly spaced in the order of their stations.
"""

import math
from collections.abc import Sequence
from itertools import groupby

import numpy as np

from checker.hydraulics import Missing
from checker.hydraulics.results import Array, LateralFlow, Point
from checker.quantities import show
from checker.report.figures.drawing import GREY, INK, LINE_HEIGHT, Drawing, text_width
from checker.report.figures.drawing import Point as Place

WIDTH = 672
_SHADES = ("#dcdcdc", "#b0b0b0", "#808080", "#4d4d4d", "#000")
_TOP, _TALLEST, _MARGIN = 12, 400, 106
_CLEAR = 15
"""Left beside the manifold, so that no orifice or figure lies on it."""
_MOST_ROWS, _MOST_DOTS = 100, 450
_FIGURES = 8
"""The size of the figure at an orifice."""

Row = list[LateralFlow]


def plan_figure(point: Point, laterals_before: int = 0) -> str:
    """`laterals_before` counts those of earlier zones, so that the numbers match the findings'."""
    return _Plan(point, laterals_before).svg()


class _Plan:
    def __init__(self, point: Point, laterals_before: int) -> None:
        self.point, self.before = point, laterals_before
        self.drawing = Drawing(WIDTH, "Plan of the network, with the flow at each orifice")
        self.all_rows = _rows(point.laterals)
        self.rows = self.all_rows[:: math.ceil(len(self.all_rows) / _MOST_ROWS)]
        self.flows = [flow for row in self.rows for flow in row]
        left, right = (
            max(
                (float(_positions(flow)[-1]) for flow in self.flows if flow.lateral.side == side), default=0.0
            )
            for side in (-1, 1)
        )
        twinned = any(flow.lateral.side < 0 for flow in self.flows)
        start = _MARGIN if twinned else 12
        self.scale = (WIDTH - _MARGIN - start - _CLEAR * (1 + twinned)) / (left + right or 1)
        self.manifold = start + left * self.scale + _CLEAR * twinned
        self.ends = {-1: start - 16, 1: WIDTH - _MARGIN + 16}

        gaps = [float(np.diff(_positions(flow)).min()) for flow in self.flows if len(flow.flows) > 1]
        self.gap = min(gaps, default=math.inf) * self.scale
        self.places = 3 if point.max_flow < 1 else 2
        self.edges = self._edges()
        self.dotted = self.gap >= 5 and len(self.rows) <= 40 and self._count() <= _MOST_DOTS
        self.level = self.gap >= text_width(self._figure(point.max_flow), _FIGURES)
        needed = 25 if self.level else 38
        self.printed = self.dotted and self.gap >= _FIGURES + 1 and len(self.rows) * needed <= _TALLEST
        self.pitch = needed if self.printed else min(20.0, _TALLEST / len(self.rows))
        self.first = _TOP + (needed - 8 if self.printed else 6)
        self.last = self.first + (len(self.rows) - 1) * self.pitch

    def svg(self) -> str:
        placed = [
            (flow, self.first + index * self.pitch) for index, row in enumerate(self.rows) for flow in row
        ]
        runs = [[(self.manifold, y), (self._xs(flow)[-1], y)] for flow, y in placed]
        self.drawing.lines(runs, 1 if self.dotted else 0.5)
        self._draw_manifold()
        if self.dotted:
            self._draw_dots(placed)
        else:
            self._draw_bands(placed)
        self._name_laterals(placed)
        return self.drawing.svg(self._draw_key(self.last + 24))

    def _count(self) -> int:
        return sum(len(flow.flows) for flow in self.flows)

    def _figure(self, flow: float) -> str:
        return f"{flow:.{self.places}f}"

    def _xs(self, flow: LateralFlow) -> list[float]:
        return list((self.manifold + flow.lateral.side * (_CLEAR + _positions(flow) * self.scale)).tolist())

    def _edges(self) -> Array:
        """Between the shades. There are fewer where the flows differ too little to print apart."""
        low, high = self.point.min_flow, self.point.max_flow
        steps = int(min(len(_SHADES), max(1, (high - low) * 10**self.places // 1)))
        return np.linspace(low, high, steps + 1)

    def _shades(self, flow: LateralFlow) -> list[int]:
        return list(np.searchsorted(self.edges[1:-1], flow.flows).tolist())

    def _draw_manifold(self) -> None:
        """With a square where the force main joins it."""
        stations = [row[0].lateral.station for row in self.rows]
        ys = [self.first + index * self.pitch for index in range(len(stations))]
        inlet = float(np.interp(0, stations, ys, left=self.first - 10, right=self.last + 10))
        x = self.manifold
        self.drawing.line((x, min(self.first, inlet)), (x, max(self.last, inlet)), width=2.5)
        self._draw_inlet(x, inlet)

    def _draw_inlet(self, x: float, y: float) -> None:
        self.drawing.box(x - 4, y - 4, 8, 8, INK)

    def _draw_dots(self, placed: Sequence[tuple[LateralFlow, float]]) -> None:
        radius = min(3.4, self.gap * 0.4, self.pitch * 0.4)
        for flow, y in placed:
            for x, shade, rate in zip(self._xs(flow), self._shades(flow), flow.flows.tolist(), strict=True):
                self.drawing.dot(x, y, radius, _SHADES[shade])
                if self.printed:
                    anchor, lift = ("middle", 10) if self.level else ("start", 6)
                    words = self._figure(rate)
                    self.drawing.text(x, y - lift, words, anchor, size=_FIGURES, upright=not self.level)

    def _draw_bands(self, placed: Sequence[tuple[LateralFlow, float]]) -> None:
        """Too many for dots: neighbours of one shade are drawn as one stroke."""
        strokes: list[list[list[Place]]] = [[] for _ in _SHADES]
        for flow, y in placed:
            xs, side = self._xs(flow), flow.lateral.side
            start, end = xs[0] - 2 * side, xs[-1] + 2 * side
            for shade, run in groupby(enumerate(self._shades(flow), 1), lambda pair: pair[1]):
                after = list(run)[-1][0]
                stop = (xs[after - 1] + xs[after]) / 2 if after < len(xs) else end
                strokes[shade].append([(start, y), (stop, y)])
                start = stop
        thickness = min(7.0, self.pitch * 0.7)
        for color, runs in zip(_SHADES, strokes, strict=True):
            self.drawing.lines(runs, thickness, color)

    def _name_laterals(self, placed: Sequence[tuple[LateralFlow, float]]) -> None:
        """In the margins, as many as fit."""
        for side, anchor in ((-1, "end"), (1, "start")):
            room = -math.inf
            for flow, y in placed:
                if flow.lateral.side == side and y >= room:
                    words = f"{self.before + flow.lateral.number}: {show(flow.flow, 'gpm')}"
                    self.drawing.text(self.ends[side], y, words, anchor)
                    room = y + LINE_HEIGHT - 2
            if room > 0:
                self.drawing.text(self.ends[side], 6, "Lateral: flow", anchor, color=GREY)

    def _draw_key(self, y: float) -> float:
        drawing, edges = self.drawing, self.edges.tolist()
        drawing.text(0, y, "Orifice flow (gpm):")
        x = 102.0
        for shade, low, high in zip(_SHADES, edges, edges[1:], strict=False):
            words = " to ".join(dict.fromkeys(map(self._figure, (low, high))))
            drawing.dot(x, y, 3.8, shade)
            drawing.text(x + 7, y, words, size=9.5)
            x += 14 + text_width(words, 9.5)
        y += LINE_HEIGHT + 1
        self._draw_inlet(4, y)
        longest = max(float(_positions(flow)[-1]) for flow in self.flows)
        note = (
            f"Force main joins the manifold. The farthest orifice is {show(longest, 'ft')} from the manifold."
        )
        if len(self.rows) < len(self.all_rows):
            note += f" {len(self.rows)} of {len(self.all_rows):,} rows are drawn."
        drawing.text(13, y, note, size=9.5, color=GREY)
        return y + 8


def _rows(flows: Sequence[LateralFlow]) -> list[Row]:
    """By station. The two laterals of a center-fed station share a row."""
    rows: dict[tuple[float, int, int], Row] = {}
    for flow in flows:
        rows.setdefault((flow.lateral.station, flow.lateral.group, flow.lateral.place), []).append(flow)
    return [rows[key] for key in sorted(rows)]


def _positions(flow: LateralFlow) -> Array:
    positions = flow.lateral.positions
    assert not isinstance(positions, Missing), "a solved lateral has its orifices placed"
    return positions
