"""Reading a workbook's sheets as rows of text."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, datetime
from typing import Any

from openpyxl import load_workbook
from openpyxl.worksheet.cell_range import CellRange

from checker.design.cells import UNCALCULATED, Row, Table
from checker.design.limits import MAX_CELLS, MAX_UNPACKED_BYTES, MAX_VALUES, MAX_WORKBOOK_TAGS
from checker.errors import InputError, Problem
from checker.files import plain_spacing
from checker.quantities import find_unit

_MAX_SHEETS = 100
_RANGE = re.compile(rb"""(?:mergeCell|hyperlink)\s[^<>]{0,500}?\bref\s*=\s*["']([^"']*)""")


def read_sheets(data: bytes, name: str) -> list[Table]:
    """Values as they were last calculated. Raises InputError for a damaged or oversized workbook."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about features that openpyxl would drop on saving
            has_formulas = _inspect(data, name)
            formulas = {
                (sheet, cell.row, cell.column)
                for sheet, _, row in (_rows(data, name, values=False) if has_formulas else ())
                for cell in row
                if cell.data_type == "f"
            }
            tables: dict[str, Table] = {}
            for sheet, line, row in _rows(data, name, values=True):
                cells = [
                    UNCALCULATED
                    if cell.value is None and cell.data_type == "n" and (sheet, line, at) in formulas
                    else _text(cell)
                    for at, cell in enumerate(row, 1)
                ]
                if any(cells):
                    tables.setdefault(sheet, Table([], sheet=sheet)).rows.append(Row(line, cells))
            return list(tables.values())
    except InputError:
        raise
    except Exception:  # openpyxl meets a damaged file with errors of every type
        raise InputError(
            Problem("is not an .xlsx workbook, or is damaged. Save it again as .xlsx.", name)
        ) from None


def open_to_edit(data: bytes) -> Any:
    """The whole of a workbook that `read_sheets` took; None if it can't be opened cheaply, or at all."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # openpyxl makes an object of every cell in a merged or linked range.
            spans = (
                CellRange(ref.decode()).size
                for part in archive.infolist()
                for ref in _RANGE.findall(archive.read(part))
            )
            if sum(size["rows"] * size["columns"] for size in spans) > MAX_VALUES:
                return None
            return load_workbook(io.BytesIO(data))
    except Exception:
        return None


def _inspect(data: bytes, name: str) -> bool:
    """Hold the workbook to the limits before it is parsed. True if it has formulas."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
            raise InputError(
                Problem(f"unpacks to more than the limit of {MAX_UNPACKED_BYTES:,} bytes.", name)
            )
        tags, formulas = 0, False
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            with archive.open(part) as file:
                content = file.read(part.file_size + 1)
            tags += content.count(b"<") - content.count(b"</")
            formulas = formulas or bool(re.search(rb"<(?:\w{1,9}:)?f[ >/]", content))
    if tags > MAX_WORKBOOK_TAGS:
        raise InputError(Problem(f"holds more than the limit of {MAX_WORKBOOK_TAGS:,} XML elements.", name))
    return formulas


def _rows(data: bytes, name: str, *, values: bool) -> Iterator[tuple[str, int, Any]]:
    book = load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
    count = 0
    try:
        if len(book.worksheets) > _MAX_SHEETS:
            raise InputError(Problem(f"has more than the limit of {_MAX_SHEETS} sheets.", name))
        sheet: Any
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs write a wrong size, which would cut rows off
            for line, row in enumerate(sheet.iter_rows(), 1):
                count += len(row) + 1
                if count > MAX_CELLS:
                    raise InputError(Problem(f"spans more than the limit of {MAX_CELLS:,} cells.", name))
                if row:
                    yield sheet.title, line, row
    finally:
        book.close()


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date):
        return (value.date() if isinstance(value, datetime) else value).isoformat()
    if isinstance(value, int | float):
        # A cell that shows 5% holds 0.05, and one that shows `17 m` may hold 17.
        shape = cell.number_format.split(";")[0]
        shown = "".join(quote or escaped for quote, escaped in re.findall(r'"([^"]*)"|\\(.)', shape)).strip()
        if "%" in re.sub(r'"[^"]*"|\\.', "", shape):
            return f"{value * 100:.15g}%"
        if value == value // 1 and (re.fullmatch("00+", shape) or 1e15 <= value < 1e21):
            return f"{value:0{shape.count('0')}.0f}"  # a parcel number, with its zeros and no exponent
        return f"{value:.15g} {shown}" if find_unit(shown) else f"{value:.15g}"
    text = re.sub("_x(00[01][0-9A-Fa-f]|005[Ff])_", lambda code: chr(int(code[1], 16)), str(value))
    return plain_spacing(text).strip()
