"""A pack's table, laid out as the manual prints it."""

import math
from dataclasses import dataclass

from checker.language.syntax import Cell, Span
from checker.language.tables import Key, Table
from checker.quantities import show
from checker.report.wording import capital

_LOOKUPS = {
    "exact": "must be one of those listed",
    "next higher": "takes the next higher of those listed",
    "next lower": "takes the next lower of those listed",
    "interpolated": "is interpolated between those listed",
    "range": "takes the range that holds it",
}


@dataclass(frozen=True)
class Grid:
    keys: list[str]
    """The headings of the columns that choose a row."""
    across: str
    """What the other columns are chosen by, if there are several."""
    columns: list[str]
    rows: list[list[str]]


def grid(table: Table) -> tuple[list[tuple[str, str]], Grid]:
    """How the table is read, and its cells."""
    unit = table.type.unit.symbol
    looked_up = " ".join(f"{_name(key)} {_LOOKUPS[key.lookup]}." for key in table.keys)
    reading = [
        ("Gives", f"A number in {unit}." if unit else "A plain number."),
        ("Look-up", f"{looked_up} A blank, or no entry, goes to the reviewer."),
    ]
    spread = table.block.one("columns")
    keys, last = table.keys[:-1] if spread else table.keys, table.keys[-1]
    rows = [
        [*map(_cell, row.keys, (key.symbol for key in keys)), *(_cell(cell, "") for cell in row.cells)]
        for row in table.block.all("row")
    ]
    columns = [_cell(cell, last.symbol) for cell in spread.cells] if spread else [unit or "Value"]
    return reading, Grid([_heading(key) for key in keys], _heading(last) if spread else "", columns, rows)


def _name(key: Key) -> str:
    return capital(key.name.replace("_", " "))


def _heading(key: Key) -> str:
    return f"{_name(key)} ({key.symbol})" if key.symbol else _name(key)


def _cell(cell: Cell, symbol: str | None) -> str:
    if isinstance(cell, Span):
        low = f"{'over ' if cell.above else ''}{_cell(cell.low, symbol)}"
        return f"{low} to {_cell(cell.high, symbol)}" if math.isfinite(cell.high) else low
    if isinstance(cell, float):
        return show(cell, "in" if symbol == "in" else "", digits=8).removesuffix(" in")
    return "–" if cell is None else str(cell).replace("_", " ")
