"""CSV and workbook cells, read and written so that text stays text."""

import csv
import io
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from checker.design.limits import MAX_VALUES
from checker.errors import InputError, Problem
from checker.files import unfenced

UNCALCULATED = "#UNCALCULATED!"
"""Stands for a formula that was saved without its result."""

_FORMULA = re.compile(r"'*\s*[-=+@]|'*[\t\r]")


class Row(NamedTuple):
    line: int
    cells: list[str]


class Table(NamedTuple):
    rows: list[Row]
    """Those that hold anything."""
    delimiter: str = ","
    sheet: str = ""


def write_csv(rows: Iterable[Iterable[Any]], delimiter: str = ",") -> bytes:
    """CSV that Excel opens as UTF-8. Text that it would run as a formula gets a leading apostrophe."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        [f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in row]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def put_cell(cell: Any, value: Any) -> None:
    """Set an openpyxl cell. Text is marked as text, so that it's neither a formula nor a date."""
    if not isinstance(value, str):
        cell.value = value
        return
    # XML has no control characters: workbooks spell them as _x001B_.
    cell.value = re.sub(
        "[\0-\x08\x0b-\x1f]|_(?=x[0-9A-Fa-f]{4}_)", lambda found: f"_x{ord(found[0]):04X}_", value
    )
    cell.data_type = "s"
    if _FORMULA.match(value):
        cell.quotePrefix = True


def read_csv(text: str, name: str = "") -> Table:
    """Rows split at commas, semicolons, tabs or bars, whichever the file uses."""
    text = unfenced(text)
    declared = re.match(r'"?sep=(.)"?\n', text)
    delimiter = declared[1] if declared and declared[1] in ",;\t|" else _delimiter(text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    line, last, count = 1, 1, 0
    try:
        for cells in reader:
            count += len(cells)
            if count > 10 * MAX_VALUES or len(rows) > MAX_VALUES:
                raise InputError(Problem(f"has more than the limit of {MAX_VALUES:,} values.", name))
            cells = [
                (cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell).strip()
                for cell in cells
            ]
            if any(cells) and not (declared and line == 1):
                rows.append(Row(line, cells))
            # An unclosed quote swallows the rows after it without a word.
            last, line = line, reader.line_num + 1
    except csv.Error:
        raise InputError(Problem("has a quotation mark that is never closed.", name, line)) from None
    if rows and line - last > 1 and not text.rstrip(f"\n {delimiter}").endswith('"') and "\n" in cells[-1]:
        raise InputError(Problem("has a quotation mark that is never closed.", name, last))
    return Table(rows, delimiter)


def _delimiter(text: str) -> str:
    """The mark found on most lines. A comma loses a tie, since it may be a decimal mark."""
    lines = re.sub(r'(?<![^\n,;\t| ])"[^"]*"', "", text[:20_000]).split("\n")
    return max(";\t|,", key=lambda mark: sum(mark in line for line in lines) or -(mark != ","))
