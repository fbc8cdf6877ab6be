"""A manual's table, with its stated way of being read."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from checker.facts.base import Type, Unknown
from checker.language.syntax import Block, Cell, Span, Statement
from checker.language.terms import number_type
from checker.quantities import compare, show, unit


class Key(NamedTuple):
    name: str
    lookup: str
    symbol: str | None
    """None for a key of words."""


class Table:
    def __init__(self, block: Block) -> None:
        self.block, self.title = block, block.head.text
        self.keys = [Key(line.name, line.word, line.unit) for line in block.all("by")]
        gives = block.one("gives")
        if not self.keys or gives is None or block.one("row") is None:
            raise block.head.place.error("A table needs a 'by' line for each key, a 'gives' line, and rows.")
        for line in block.all("by"):
            if line.unit is None and line.word != "exact":
                raise line.place.error(f"Give this key's unit, like: by {line.name} (ft) {line.word}")
        self.type: Type = number_type(gives.unit or "")
        self.words: list[set[str]] = [set() for _ in self.keys]
        self.cells: dict[Any, Any] = {}
        """Nested by key, in the table's own units. A blank cell is None."""
        columns = block.one("columns")
        for heading in columns.cells if columns else ():
            self._check_key(len(self.keys) - 1, heading, columns or gives)
        for row in block.all("row"):
            self._add_row(row, columns)

    def _add_row(self, row: Statement, columns: Statement | None) -> None:
        before, after = (len(self.keys) - 1, len(columns.cells)) if columns else (len(self.keys), 1)
        if (len(row.keys), len(row.cells)) != (before, after):
            what = f"{after} after the colon, but this has {len(row.cells)}"
            if len(row.keys) != before:
                what = f"{before} before the colon, but this has {len(row.keys)}"
            raise row.place.error(
                f"Each row of this table has {what}. Put a space after each comma, and '-' for a blank."
            )
        if any(isinstance(cell, str | Span) for cell in row.cells):
            raise row.place.error("A table's cells are numbers, or '-' for a blank.")
        for index, key in enumerate(row.keys):
            self._check_key(index, key, row)
        level = self.cells
        for key in row.keys if columns else row.keys[:-1]:
            level = level.setdefault(key, {})
        for key, cell in zip(columns.cells if columns else row.keys[-1:], row.cells, strict=True):
            if key in level:
                raise row.place.error("The table already has a cell with these keys.")
            level[key] = cell

    def _check_key(self, index: int, cell: Cell, line: Statement) -> None:
        key = self.keys[index]
        wanted, what = (float, "a number")
        if key.symbol is None or key.lookup == "range":
            wanted, what = _OTHER_KEYS[key.lookup]
        if not isinstance(cell, wanted):
            raise line.place.error(f"The key '{key.name}' takes {what}.")
        if isinstance(cell, str):
            self.words[index].add(cell)

    def look_up(self, *values: Any) -> float:
        """In base units. Raises Unknown outside the table or at a blank."""
        found = self._find(self.cells, self._in_own_units(values), 0)
        if found is None:
            asked = ", ".join(
                f"{key.name.replace('_', ' ')} {value if key.symbol is None else show(value, key.symbol)}"
                for key, value in zip(self.keys, self._in_own_units(values), strict=True)
            )
            raise Unknown(problem=f"{self.title} has no entry for {asked}.")
        return found * self.type.unit.factor

    def lists(self, *values: Any) -> bool:
        return self._find(self.cells, self._in_own_units(values), 0) is not None

    def _in_own_units(self, values: Sequence[Any]) -> list[Any]:
        pairs = zip(self.keys, values, strict=True)
        return [value if key.symbol is None else value / unit(key.symbol).factor for key, value in pairs]

    def _find(self, level: Any, values: list[Any], depth: int) -> float | None:
        if level is None or depth == len(values):
            return level  # type: ignore[no-any-return]
        total = None
        for entry, weight in _entries(self.keys[depth], level, values[depth]):
            found = self._find(level[entry], values, depth + 1)
            if found is None:
                return None
            total = (total or 0.0) + weight * found
        return total


_OTHER_KEYS: dict[str, tuple[Any, str]] = {
    "exact": (str, "a word. For numbers, give its unit in brackets on its 'by' line"),
    "range": (Span, "a range, like '0 to 450' or 'over 450 to 600'"),
}


def _entries(key: Key, level: dict[Any, Any], value: Any) -> list[tuple[Any, float]]:
    """The rows that a value reads, each with its share."""
    if key.symbol is None:
        return [(value, 1.0)] if value in level else []
    if key.lookup == "range":
        spans = [span for span in level if compare(value, span.low) >= span.above and _up_to(value, span)]
        return [(spans[0], 1.0)] if len(spans) == 1 else []
    below = above = None
    for entry in level:
        order = compare(value, entry)
        if order == 0:
            return [(entry, 1.0)]
        if order > 0 and (below is None or entry > below):
            below = entry
        elif order < 0 and (above is None or entry < above):
            above = entry
    if key.lookup == "interpolated" and below is not None and above is not None:
        share = (value - below) / (above - below)
        return [(below, 1 - share), (above, share)]
    nearest = {"next higher": above, "next lower": below}.get(key.lookup)
    return [] if nearest is None else [(nearest, 1.0)]


def _up_to(value: float, span: Span) -> bool:
    return value <= span.high or compare(value, span.high) == 0
