"""A few SVG shapes. They use no ids and no CSS, so that any page can hold several figures."""

from collections.abc import Iterable, Sequence
from html import escape

INK, GREY, FAINT, PAPER = "#1a1a1a", "#666", "#d9d9d9", "#fff"
FONT_SIZE = 10.5
LINE_HEIGHT = 14

Point = tuple[float, float]


class Drawing:
    """About 96 units make an inch when a figure 672 wide fills a Letter page."""

    def __init__(self, width: float, description: str) -> None:
        self.width, self._description = width, description
        self._parts: list[str] = []

    def svg(self, height: float) -> str:
        size = f'viewBox="0 0 {self.width:g} {_n(height)}" width="{self.width:g}" height="{_n(height)}"'
        font = f'font-family="Arial, Liberation Sans, Helvetica, sans-serif" font-size="{FONT_SIZE}"'
        head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font} role="img"'
        return f'{head} aria-label="{escape(self._description)}">{"".join(self._parts)}</svg>'

    def lines(
        self, runs: Iterable[Sequence[Point]], width: float = 1, color: str = INK, dash: str = ""
    ) -> None:
        """Many lines of one style as one path, which keeps a large figure light."""
        path = "".join("M" + "L".join(f"{_n(x)} {_n(y)}" for x, y in run) for run in runs if run)
        if path:
            dashes = f' stroke-dasharray="{dash}"' if dash else ""
            self._parts.append(
                f'<path d="{path}" fill="none" stroke="{color}" stroke-width="{_n(width)}"{dashes}/>'
            )

    def line(self, *points: Point, width: float = 1, color: str = INK, dash: str = "") -> None:
        self.lines([points], width, color, dash)

    def box(self, x: float, y: float, width: float, height: float, fill: str, edge: str = "none") -> None:
        place = f'x="{_n(x)}" y="{_n(y)}" width="{_n(width)}" height="{_n(height)}"'
        self._parts.append(f'<rect {place} fill="{fill}" stroke="{edge}" stroke-width="0.8"/>')

    def dot(self, x: float, y: float, radius: float, fill: str, edge: float = 0.7) -> None:
        place = f'cx="{_n(x)}" cy="{_n(y)}" r="{_n(radius)}"'
        self._parts.append(f'<circle {place} fill="{fill}" stroke="{INK}" stroke-width="{edge}"/>')

    def text(
        self,
        x: float,
        y: float,
        words: str,
        anchor: str = "start",
        *,
        size: float = FONT_SIZE,
        color: str = INK,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        """Centered on `y`. Upright text reads from the bottom up, centered on `x`."""
        drop = size * 0.35
        place = (
            f'transform="translate({_n(x + drop)} {_n(y)}) rotate(-90)"'
            if upright
            else f'x="{_n(x)}" y="{_n(y + drop)}"'
        )
        style = f' text-anchor="{anchor}"' * (anchor != "start") + ' font-weight="bold"' * bold
        style += f' font-size="{size:g}"' * (size != FONT_SIZE)
        self._parts.append(f'<text {place}{style} fill="{color}">{escape(words)}</text>')


def text_width(words: str, size: float = FONT_SIZE) -> float:
    """A generous guess, since the reader's font isn't known."""
    return len(words) * size * 0.58


def spread(wanted: Sequence[float], gap: float, first: float, last: float) -> list[float]:
    """Places for labels near the ascending `wanted`: `gap` apart and, room allowing, within the ends."""
    placed: list[float] = []
    for place in wanted:
        placed.append(max(place, placed[-1] + gap if placed else first))
    for index in reversed(range(len(placed))):
        after = placed[index + 1] - gap if index + 1 < len(placed) else last
        placed[index] = max(min(placed[index], after), first + index * gap)
    return placed


def _n(number: float) -> str:
    return f"{number:.1f}".removesuffix(".0")
