"""Plain text set to the terminal's width. A line break in a user's words can't start a line of ours."""

import shutil
import textwrap
from collections.abc import Sequence

_NARROWEST, _WIDEST = 60, 110


def width() -> int:
    return min(max(shutil.get_terminal_size((100, 24)).columns - 1, _NARROWEST), _WIDEST)


def wrapped(text: str, lead: str = "") -> list[str]:
    """Text after a lead, such as `  1. `, with its later lines lined up under the first."""
    return textwrap.wrap(
        " ".join(text.split()),
        width(),
        initial_indent=lead,
        subsequent_indent=" " * len(lead),
        break_on_hyphens=False,
    )


def labelled(label: str, text: str, indent: int = 0, column: int = 12) -> list[str]:
    """Nothing if there is no text."""
    return wrapped(text, f"{'':{indent}}{f'{label}:' if label else '':{column - 1}} ")


def heading(text: str) -> list[str]:
    return ["", text, "-" * len(text)]


def columns(rows: Sequence[Sequence[str]], align: str, indent: int = 2) -> list[str]:
    """A table, with `<` or `>` in `align` for each column. A last column of words wraps."""
    cells = [[" ".join(cell.split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    lines = []
    for row in cells:
        padded = [f"{cell:{side}{size}}" for cell, side, size in zip(row, align, widths, strict=True)]
        lead = " " * indent + "".join(f"{cell}  " for cell in padded[:-1])
        if align[-1] == "<" and row[-1] and len(lead) < width() - 20:
            lines += wrapped(row[-1], lead)
        else:
            lines.append((lead + padded[-1]).rstrip())
    return lines
