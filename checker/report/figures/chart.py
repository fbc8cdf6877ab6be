"""Axes with round ticks, and a key beside them, where no label can fall on a line."""

import math
from collections.abc import Iterable

from checker.report.figures.drawing import FAINT, GREY, INK, LINE_HEIGHT, PAPER, Drawing, Point

WIDTH, HEIGHT = 672, 215
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 455, 8, HEIGHT - 36
_KEY = _RIGHT + 26


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round numbers that take in both ends."""
    span = high - low or abs(high) or 1.0
    power = 10.0 ** math.floor(math.log10(span / most))
    step = next(size * power for size in (1, 2, 5, 10) if span / (size * power) <= most)
    first = math.floor(low / step + 1e-9)
    return [index * step for index in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


class Chart:
    def __init__(self, description: str, across: str, xs: list[float], up: str, ys: list[float]) -> None:
        self._drawing = drawing = Drawing(WIDTH, description)
        self._xs, self._ys = xs, ys
        self._key_at = _TOP + 8.0
        columns, rows = [self._place((x, ys[0]))[0] for x in xs], [self._place((xs[0], y))[1] for y in ys]
        grid = [[(x, _TOP), (x, _BOTTOM)] for x in columns] + [[(_LEFT, y), (_RIGHT, y)] for y in rows]
        drawing.lines(grid, 0.6, FAINT)
        drawing.line((_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM))
        for value, x in zip(xs, columns, strict=True):
            drawing.text(x, _BOTTOM + 11, f"{value:,g}", "middle")
        for value, y in zip(ys, rows, strict=True):
            drawing.text(_LEFT - 6, y, f"{value:,g}", "end")
        drawing.text((_LEFT + _RIGHT) / 2, HEIGHT - 9, across, "middle")
        drawing.text(8, (_TOP + _BOTTOM) / 2, up, "middle", upright=True)

    def curve(
        self, points: Iterable[Point], name: str, note: str = "", width: float = 1.3, dash: str = ""
    ) -> None:
        """It stops where it first leaves the top or the right of the chart."""
        self._drawing.line(*map(self._place, self._clipped(points)), width=width, dash=dash)
        self._drawing.line((_KEY, self._key_at), (_KEY + 26, self._key_at), width=width, dash=dash)
        self._name(name, note)

    def marks(self, points: Iterable[Point], name: str, note: str = "", *, solid: bool) -> None:
        """A solid mark is smaller than an open one, so both show when they fall together."""
        for x, y in (*map(self._place, points), (_KEY + 13, self._key_at)):
            self._drawing.dot(x, y, 3 if solid else 4.8, INK if solid else PAPER, edge=1.2)
        self._name(name, note)

    def svg(self) -> str:
        return self._drawing.svg(max(HEIGHT, self._key_at))

    def _name(self, name: str, note: str) -> None:
        self._drawing.text(_KEY + 34, self._key_at, name)
        if note:
            self._key_at += LINE_HEIGHT - 1
            self._drawing.text(_KEY + 34, self._key_at, note, color=GREY)
        self._key_at += LINE_HEIGHT + 4

    def _place(self, point: Point) -> Point:
        (x, y), xs, ys = point, self._xs, self._ys
        return (
            _LEFT + (x - xs[0]) / (xs[-1] - xs[0]) * (_RIGHT - _LEFT),
            _BOTTOM - (y - ys[0]) / (ys[-1] - ys[0]) * (_BOTTOM - _TOP),
        )

    def _clipped(self, points: Iterable[Point]) -> list[Point]:
        kept: list[Point] = []
        right, top = self._xs[-1], self._ys[-1]
        for x, y in points:
            if x <= right and y <= top:
                kept.append((x, y))
            elif kept:
                x0, y0 = kept[-1]
                share = min(
                    (right - x0) / (x - x0) if x > right else 1, (top - y0) / (y - y0) if y > top else 1
                )
                return [*kept, (x0 + share * (x - x0), y0 + share * (y - y0))]
        return kept
