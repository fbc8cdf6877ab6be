"""Rows of field and value, from a CSV file or a workbook's sheets, as a tree.

A row's key is a path (`zones[0].laterals[1].size`), the same in words (`Zone 1 laterals 2 size`)
or a field's label. `[*]` in a key stands for the position of the value's column.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from checker.design.catalog import catalog
from checker.design.cells import UNCALCULATED, Row, Table
from checker.design.curves import curves_in, with_unit
from checker.design.fields import Section
from checker.design.limits import MAX_LIST, MAX_PROBLEMS, MAX_VALUES
from checker.design.model import Design
from checker.design.slots import slot_for
from checker.design.tree import Node, too_many
from checker.design.words import is_blank, key_of
from checker.errors import InputError, Problem, hint
from checker.quantities import find_unit, quoted

CURVE_SHEET = "Pump curve"
Steps = tuple[str | int, ...]
EACH = -1
"""The position that `[*]` stands for."""

_KEYS = ("field", "key", "path", "input", "item", "parameter", "setting", "name", "label")


class Columns(NamedTuple):
    key: int
    values: range
    label: int | None = None
    unit: int | None = None
    width: int = 0
    """Of the row of headings. Cells past it belong to no column."""
    line: int = 0


def read_tables(tables: list[Table], name: str) -> tuple[Node, tuple[Problem, ...], bool]:
    """The tree, the rows that fit nowhere in it, and whether decimal commas are to be expected."""
    reader = _Reader(name)
    curves = [table for table in tables if key_of(table.sheet) == key_of(CURVE_SHEET)]
    others = [table for table in tables if table.rows and table not in curves]
    # A designer's own sheets of calculations are left alone.
    for table in [table for table in others if _is_design(table)] or others[:1]:
        reader.table(table)
    for table in curves:
        reader.curve(table)
    semicolons = any(table.delimiter == ";" for table in tables)
    points = any(re.fullmatch(r"-?[0-9]+\.[0-9]{1,2}(?: .*)?", text) for text in reader.texts)
    commas = any(re.match(r"-?[0-9]+,[0-9]{1,2}(?![0-9])", text) for text in reader.texts)
    return reader.root, tuple(reader.problems), semicolons and (commas or not points)


def columns_of(table: Table) -> Columns:
    for line, cells in table.rows[:50]:
        headings = [key_of(cell[:50]) for cell in cells]
        keys = [headings.index(word) for word in _KEYS if word in headings]
        if keys and "value" in headings:
            first = headings.index("value")
            after = next((at for at in range(first + 1, len(cells)) if cells[at]), first + 1)
            unit = headings.index("unit") if "unit" in headings else None
            width = max(at for at, cell in enumerate(cells) if cell) + 1
            return Columns(keys[0], range(first, after), keys[1] if keys[1:] else None, unit, width, line)
    first = min((next(at for at, cell in enumerate(row.cells) if cell) for row in table.rows), default=0)
    return Columns(first, range(first + 1, first + 2), width=first + 2)


def _is_design(table: Table) -> bool:
    columns = columns_of(table)
    headings = next((row.cells for row in table.rows if row.line == columns.line), None)
    if headings and key_of(headings[columns.key]) == "field":
        return True
    return any(_cell(row, columns.key).lower() == "format" for row in table.rows)


def _cell(row: Row, at: int | None) -> str:
    return row.cells[at] if at is not None and at < len(row.cells) else ""


@lru_cache(maxsize=4096)
def steps_for(key: str) -> Steps | None:
    """The path that a row's key means; None if it means none."""
    if local := re.fullmatch(r"(?i)local\s*\.\s*([^.]+?)\s*\.\s*([^.]+)", key):
        return "local", local[1].lower(), local[2]
    if _unit_in(key):
        key = key.rpartition("(")[0]
    words = re.findall(r"\[\s*(?:[0-9]{1,6}|\*)\s*\]|[^\W_]+", key.lower()) if len(key) < 200 else []
    found = next(_paths(Design, words), None) if 0 < len(words) <= 20 else None
    if found is None and (pattern := _labels().get(key_of(key[:200]))):
        return next(_paths(Design, re.split("[._]", pattern)), None)
    return found


def _unit_in(key: str) -> str:
    """The `m` of `Force main length (m)`."""
    symbol = key[:-1].rpartition("(")[2] if key.endswith(")") and "(" in key and len(key) < 200 else ""
    return symbol if symbol and find_unit(symbol) else ""


@cache
def _labels() -> dict[str, str]:
    """Inputs by label or by the trade's other words. A word such as "number" could mean anything."""
    found: dict[str, set[str]] = {}
    by_part: dict[str, set[str]] = {}
    for entry in (entry for entry in catalog().values() if entry.kind):
        for word in (entry.label, *(words for words in entry.also if " " in words)):
            found.setdefault(key_of(word), set()).add(entry.pattern)
        part, _, name = entry.pattern.rpartition(".")
        for word in catalog()[part].also if part else ():  # `Perforation size`
            by_part.setdefault(key_of(word) + key_of(name), set()).add(entry.pattern)
    return {word: min(patterns) for word, patterns in (by_part | found).items() if len(patterns) == 1}


def _paths(model: type[Section], words: list[str]) -> Iterator[Steps]:
    for length in range(len(words), 0, -1):
        slot, rest = slot_for(model, " ".join(words[:length])), words[length:]
        if slot is None or words[length - 1].startswith("["):
            continue
        at = _position(rest[0]) if rest else None
        if slot.shape == "value":
            if not rest:
                yield (slot.name,)
            elif len(rest) == 1 and at is not None and (slot.holds.many or slot.holds.form == "curve"):
                yield slot.name, at
        elif slot.shape == "section":
            yield from ((slot.name, *inner) for inner in _paths(slot.holds, rest))
        elif slot.shape == "list":
            inner_words = rest if at is None else rest[1:]
            yield from ((slot.name, at or 0, *inner) for inner in _paths(slot.holds, inner_words))


def _position(word: str) -> int | None:
    """Brackets count from 0, as paths do. Words count from 1, as people do."""
    if word.startswith("["):
        return EACH if "*" in word else int(word[1:-1].strip())
    return int(word) - 1 if re.fullmatch("[1-9][0-9]{0,5}", word) else None


def _spilt(row: Row, columns: Columns, by_commas: bool) -> str:
    """Why a plain number may be only part of a value, whose rest is in a column that isn't read."""
    at = columns.values.stop
    value, beside = _cell(row, at - 1), _cell(row, at)[:50]
    if not beside or at in (columns.key, columns.label, columns.unit) or at >= columns.width:
        return ""
    if not re.fullmatch(r"-?[0-9.,]+", value):
        return ""
    if len(beside) < 20 and find_unit(beside):
        return f"has {quoted(beside)} among the notes. Put it with the value, or head that column Unit."
    rest = re.fullmatch(r"([0-9]+)(?:\.[0-9]+)? ?(.*)", beside)
    if by_commas and rest and (find_unit(rest[2]) if rest[2] else len(rest[1]) == 3):
        return (
            f"could be {quoted(f'{value},{beside}')}, cut at its comma. "
            "Put quotes around a value with a comma, or words in the note."
        )
    return ""


class _Reader:
    def __init__(self, name: str) -> None:
        self.name = name
        self.root = Node(pairs=[])
        self.problems: list[Problem] = []
        self.texts: list[str] = []
        self.count = 0

    def refuse(self, cause: str, node: Node, field: str = "") -> None:
        if len(self.problems) <= MAX_PROBLEMS:
            self.problems.append(node.problem(cause, self.name, field))

    def table(self, table: Table) -> None:
        columns = columns_of(table)
        for row in table.rows:
            key = _cell(row, columns.key) or _cell(row, columns.label)
            if row.line == columns.line or key.startswith("#"):
                continue
            steps = steps_for(key[:300])
            place = Node(key, row.line, columns.key, sheet=table.sheet)
            filled = [at for at in columns.values if not is_blank(_cell(row, at))]
            if steps is None:
                if filled and row.line > columns.line:  # else a title or a heading
                    near = hint(
                        key[:100].lower(), (entry.pattern for entry in catalog().values() if entry.kind)
                    )
                    cause = (
                        f"{quoted(key)} is not a known field.{near}" if key else "has a value and no field."
                    )
                    self.refuse(cause, place)
            elif cause := _spilt(row, columns, table.delimiter == "," and not table.sheet):
                self.refuse(cause, place, quoted(key)[1:-1])
            elif self.fits(row, columns, steps, filled, place):
                unit = _unit_in(key) or _cell(row, columns.unit)
                for at in filled:
                    typed = with_unit(row.cells[at], "" if " or " in unit or is_blank(unit) else unit)
                    each = at - columns.values.start
                    node = Node(typed, row.line, at, sheet=table.sheet)
                    self.texts.append(typed)
                    self.put(tuple(each if step == EACH else step for step in steps), node)

    def fits(self, row: Row, columns: Columns, steps: Steps, filled: list[int], place: Node) -> bool:
        field = quoted(place.value)[1:-1]
        place = replace(place, start=filled[-1] if filled else place.start)
        if any(row.cells[columns.width :]) and not (place.sheet and columns.line):
            cause = "has more cells than a field and a value."
            advice = (
                "Head the columns Field, Value, Unit and Notes."
                if place.sheet
                else "Put quotes around a value with a comma."
            )
            self.refuse(f"{cause} {advice}", place, field)
        elif any(row.cells[at] == UNCALCULATED for at in filled):
            self.refuse("is a formula with no result. Open the workbook in Excel and save it.", place, field)
        elif EACH not in steps and filled and filled[-1] != columns.values.start:
            self.refuse("takes one value, in the first value column.", place, field)
        elif any(isinstance(step, int) and step >= MAX_LIST for step in steps):
            self.refuse(f"is past the limit of {MAX_LIST:,} rows in a list.", place, field)
        else:
            return True
        return False

    def curve(self, table: Table) -> None:
        try:
            curves = curves_in(table, self.name) if table.rows else {}
        except InputError as error:
            self.problems += error.problems
            return
        for points in curves.values():
            self.put(("pump", "curve"), Node(points, table.rows[0].line, sheet=table.sheet))

    def put(self, steps: Steps, leaf: Node) -> None:
        node = self.root
        for depth, step in enumerate(steps, 1):
            last = depth == len(steps)
            inner = leaf if last else Node(None, leaf.line, leaf.start, sheet=leaf.sheet)
            if isinstance(step, int):
                items = node.items = node.items or []
                self.count += max(step + 1 - len(items), 0)
                items += [
                    Node(None, leaf.line, leaf.start, sheet=leaf.sheet) for _ in range(len(items), step + 1)
                ]
                if items[step].blank():
                    items[step] = inner
                elif last:
                    self.refuse(f"is given twice: it is already on row {items[step].line}.", leaf)
                node = items[step]
            else:
                pairs = node.pairs = node.pairs or []
                self.count += 1 + len(pairs) // 100
                found = (
                    None
                    if last
                    else next((one for key, one in pairs if key.value == step and one.value is None), None)
                )
                if found is None:  # a repeated key is kept, to be refused with the rest
                    pairs.append((Node(step, leaf.line, leaf.start, sheet=leaf.sheet), inner))
                node = found or inner
        if self.count > MAX_VALUES:
            raise InputError(Problem(too_many(), self.name))
