"""Putting a changed design into the user's own file.

Each result is read back. One that doesn't give the design exactly is dropped for a file written afresh.
"""

import io
import json
import re
from collections.abc import Iterator
from typing import Any

from checker.design.catalog import steps_of
from checker.design.cells import Table, put_cell, read_csv, write_csv
from checker.design.fields import Section
from checker.design.model import Design
from checker.design.reading import curve_file, design_of, format_of, parse_design, parse_source
from checker.design.rows import CURVE_SHEET, EACH, columns_of, steps_for
from checker.design.slots import locate, rows_of, slot_for, slots
from checker.design.tree import Node
from checker.design.writing import design_to_data, dump_design, flattened, written
from checker.design.yaml_edits import edited_yaml
from checker.errors import InputError
from checker.files import decode, encode_like


def rewritten(original: bytes, name: str, design: Design) -> bytes:
    format, source = format_of(original, name), parse_source(original, name)
    # The new file may be saved elsewhere, so a curve that was in a file of its own is written out.
    if named := curve_file(source.tree):
        named.value = None
    old = design_of(source, name)
    if old == design and not named:
        return original
    for attempt in _attempts(original, format, source.tree, old, design):
        try:
            if parse_design(attempt, name) == design:
                return attempt
        except InputError:
            continue
    return dump_design(design, format)


def _attempts(original: bytes, format: str, tree: Node, old: Design, new: Design) -> Iterator[bytes]:
    if format == ".xlsx":
        from checker.design.workbook import open_to_edit

        if book := open_to_edit(original):
            yield _workbook(book, original, tree, old, new)
        return
    text = decode(original)
    if format == ".csv":
        yield encode_like(_csv(text, tree, _differences(old, new)), original)
    elif format == ".yaml":
        for spell_out in (False, True):
            yield encode_like(edited_yaml(text, tree, old, new, spell_out), original)
    else:
        try:
            data = _merged(json.loads(text), tree, old, new)
        except ValueError:  # only nearly JSON
            return
        indent = re.search(r"\n([ \t]+)", text)
        text = json.dumps(data, indent=indent[1] if indent else None, ensure_ascii=text.isascii())
        yield encode_like(text + "\n", original)


def _merged(data: Any, node: Node, old: Section, new: Section) -> Any:
    if not isinstance(data, dict):
        return design_to_data(new)
    keys = {
        slot.name: (key.value, inner)
        for key, inner in node.pairs or ()
        if (slot := slot_for(type(new), key.value))
    }
    for name, slot in slots(type(new)).items():
        before, after = getattr(old, name), getattr(new, name)
        key, inner = keys.get(name, (name, Node()))
        if before == after:
            continue
        if slot.shape == "section" and before and after and inner.pairs:
            data[key] = _merged(data[key], inner, before, after)
        elif slot.shape == "list" and inner.items:
            rows = zip(rows_of(inner), before, after, strict=False)
            kept = [_merged(data[key][at], row, first, second) for (at, row), first, second in rows]
            data[key] = kept + [design_to_data(row) for row in after[len(kept) :]]
        elif after is None:
            data.pop(key, None)
        else:
            data[key] = written(slot.shape, slot.holds, after)
    return data


def _differences(old: Design, new: Design) -> dict[str, str]:
    """The new text at each path that changed; empty where a value went."""
    before, after = (dict(flattened(design_to_data(design))) for design in (old, new))
    return {path: after.get(path, "") for path in after | before if before.get(path) != after.get(path)}


def _places(table: Table) -> dict[tuple[str | int, ...], tuple[int, int]]:
    """The row and column that a table has for each path, filled in or not."""
    places, columns = {}, columns_of(table)
    for line, cells in table.rows:
        steps = steps_for(cells[columns.key]) if columns.key < len(cells) else None
        for at in (columns.values if EACH in steps else columns.values[:1]) if steps else ():
            each = at - columns.values.start
            places[tuple(each if step == EACH else step for step in steps or ())] = line, at
    return places


def _csv(text: str, tree: Node, differences: dict[str, str]) -> str:
    table = read_csv(text)
    columns = columns_of(table)
    places = _places(table)
    lines = dict(enumerate(text.removesuffix("\n").split("\n"), 1))
    rows = dict(table.rows)
    for path, value in differences.items():
        typed = locate(Design, tree, path)[1]
        line, at = places.get(tuple(steps_of(typed)), (len(lines) + 1, columns.values.start))
        cells = rows.setdefault(line, [""] * columns.key + [typed])
        cells += [""] * (max(at + 1, columns.width) - len(cells))
        cells[at] = value
        lines[line] = decode(write_csv([cells], table.delimiter)).removesuffix("\n")
    return "\n".join(lines.values()) + "\n"


def _workbook(book: Any, original: bytes, tree: Node, old: Design, new: Design) -> bytes:
    from checker.design.submittal_workbook import curve_sheet
    from checker.design.workbook import read_sheets

    differences = _differences(old, new)
    sheets = read_sheets(original, "")
    tables = [table for table in sheets if _places(table)]
    places = {steps: (table.sheet, *place) for table in tables for steps, place in _places(table).items()}
    # openpyxl saves formulas without their results, so those that give an input become plain values.
    inputs = set(places.values())
    for table in sheets:
        for line, cells in table.rows:
            for at, text in enumerate(cells):
                if text and (table.sheet == CURVE_SHEET or (table.sheet, line, at) in inputs):
                    cell = book[table.sheet].cell(line, at + 1)
                    if cell.data_type == "f":
                        put_cell(cell, text)
    if "pump.curve" in differences and CURVE_SHEET in book.sheetnames:
        at = book.sheetnames.index(CURVE_SHEET)
        del book[CURVE_SHEET]
        curve_sheet(book.create_sheet(CURVE_SHEET, at), new)
        del differences["pump.curve"]
    columns, last = columns_of(tables[0]), book[tables[0].sheet]
    for path, value in differences.items():
        typed = locate(Design, tree, path)[1]
        if place := places.get(tuple(steps_of(typed))):
            cell = book[place[0]].cell(place[1], place[2] + 1)
        else:
            put_cell(last.cell(last.max_row + 1, columns.key + 1), typed)
            cell = last.cell(last.max_row, columns.values.start + 1)
        put_cell(cell, value or None)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
