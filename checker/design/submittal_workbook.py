"""The submittal workbook: a labelled form, blank or filled in, that `rows.py` reads back."""

import io
import math
from collections.abc import Iterable
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins

from checker.design.catalog import Entry, catalog, value_at
from checker.design.cells import put_cell
from checker.design.curves import GPM, HEAD
from checker.design.fields import Kind
from checker.design.forms import asked, how_to_write, unit_note
from checker.design.model import Design
from checker.design.rows import CURVE_SHEET
from checker.design.writing import cell_text, design_to_data
from checker.phrases import capital

_SHEETS = {
    "Project and site": (
        "format",
        "project",
        "building",
        "design_flow",
        "average_flow",
        "site",
        "soil",
        "field",
    ),
    "Tanks": ("septic_tank", "screen", "pretreatment", "effluent", "tank"),
    "Pump and controls": ("dose", "pump", "siphon", "controls", "valves"),
    "Pipes": ("force_main", "residual_head", "orifice_coefficient", "lateral_details", "drip"),
    "Zones": ("zones",),
    "Documents and results": ("documents", "stated"),
}
_COLUMN_NAMES = {"force_main": "Segment", "return_line": "Segment", "laterals": "Group", "zones": "Zone"}
_LOOSE = {"design_flow": "Flow", "effluent": "Effluent", "residual_head": "Design point"}
"""A heading for inputs that are in no section."""
_GROUPS = "Laterals that are alike share a column."
_SPARE = 4
"""Zones, and columns for each list, in a blank form."""
_ADVICE = (
    "Fill in the shaded cells with what the plan states, and leave the rest blank. A plain number takes the "
    "unit beside it. Where two units are shown, type one, as in 36 in."
)

_INK, _GREY = "1F3A5F", "666666"
_LINE = Side(style="thin", color="B8C2CC")
_ENTRY = {
    "fill": PatternFill("solid", fgColor="FFF9E5"),
    "border": Border(_LINE, _LINE, _LINE, _LINE),
    "number_format": "@",
}
_HEADER = {
    "fill": PatternFill("solid", fgColor=_INK),
    "font": Font(name="Calibri", size=11, bold=True, color="FFFFFF"),
}
_BAND = {
    "fill": PatternFill("solid", fgColor="DCE6F1"),
    "font": Font(name="Calibri", size=11, bold=True, color=_INK),
}
_NOTE = {"font": Font(name="Calibri", size=9, color=_GREY)}
_WRAP = Alignment(horizontal="left", vertical="center", wrap_text=True, indent=1)


def submittal_workbook(design: Design, drip: bool, local: Iterable[Entry] = ()) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "septicheck"
    tops = {entry.pattern for entry in asked(drip)} | design_to_data(design).keys() - {"local"}
    for title, names in _SHEETS.items():
        if tops.isdisjoint(names):
            continue
        form = _Form(book.create_sheet(title), design, _widest(design) if title in ("Pipes", "Zones") else 1)
        for name in (name for name in names if name in tops):
            if name in _LOOSE:
                form.heading(_LOOSE[name])
            form.add(catalog()[name], name)
        if "pump" in names:
            curve_sheet(book.create_sheet(CURVE_SHEET), design)
    inputs = {
        f"local.{pack}.{name}": Entry("", name.replace("_", " ").capitalize(), "", (), Kind("text"))
        for pack, texts in design.local.items()
        for name in texts
    } | {entry.pattern: entry for entry in local}
    if inputs:
        form = _Form(book.create_sheet("Local inputs"), design, 1)
        for path, entry in inputs.items():
            form.add(entry, path)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _widest(design: Design) -> int:
    lists = [design.force_main, *(zone.laterals for zone in design.zones)]
    return max(
        _SPARE,
        *map(len, lists),
        *map(len, (design.drip.zones, design.drip.return_line) if design.drip else ()),
    )


def _put(sheet: Any, row: int, column: int, value: Any, style: dict[str, Any]) -> Any:
    cell = sheet.cell(row, column)
    cell.alignment = _WRAP
    for name, setting in style.items():
        setattr(cell, name, setting)
    put_cell(cell, value or None)
    return cell


def _begin(sheet: Any, advice: str, headings: list[str], widths: list[int]) -> None:
    """A title, a line of advice, and the headings, which stay in view and on every printed page."""
    _put(
        sheet,
        1,
        1,
        f"Design submittal: {sheet.title.lower()}",
        {"font": Font(name="Calibri", size=15, bold=True, color=_INK), "alignment": Alignment()},
    )
    _put(sheet, 2, 1, advice, {"font": Font(name="Calibri", size=10, color=_GREY)})
    sheet.merge_cells(start_row=2, start_column=1, end_row=2, end_column=min(len(headings), 8))
    sheet.row_dimensions[1].height, sheet.row_dimensions[2].height = 24, 32
    for column, (heading, width) in enumerate(zip(headings, widths, strict=True), 1):
        _put(sheet, 3, column, heading, _HEADER)
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes, sheet.print_title_rows = "A4", "3:3"
    sheet.page_margins = PageMargins(0.5, 0.5, 0.5, 0.5)
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight, sheet.page_setup.paperSize = "landscape", 0, 1


def curve_sheet(sheet: Any, design: Design) -> None:
    advice = "Points from the maker's curve, one to a row, from shutoff to the end of the curve."
    _begin(sheet, advice, ["Flow (gpm)", "Head (ft)"], [24, 24])
    points = [
        (GPM.write(flow).removesuffix(" gpm"), HEAD.write(head).removesuffix(" ft"))
        for flow, head in design.pump.curve or ()
    ]
    for row, point in enumerate(points + [("", "")] * (15 - len(points)), 4):
        for column, text in enumerate(point, 1):
            _put(sheet, row, column, text, _ENTRY)


class _Form:
    """One sheet: a row for each input, and a value column for each row of a list."""

    def __init__(self, sheet: Any, design: Design, columns: int) -> None:
        self.sheet, self.design, self.columns = sheet, design, columns
        self.row = 3
        self.width = 36 if columns == 1 else 17
        self.lists: dict[tuple[str, ...], DataValidation] = {}
        headings = ["Input", "Value", *[""] * (columns - 1), "Unit", "Help", "Field"]
        _begin(sheet, _ADVICE, headings, [44, *[self.width] * columns, 14, 56, 34])

    def add(self, entry: Entry, path: str, within: str = "") -> None:
        if entry.kind:
            self.input(entry, entry.kind, path)
            return
        inner = [one for one in catalog().values() if one.pattern.rpartition(".")[0] == entry.pattern]
        # A section's own inputs come first, so that none stands under the heading of a part of it.
        inner.sort(key=lambda one: one.kind is None)
        if entry.pattern == "zones":  # a list of lists: each zone gets its own block
            places = [(f"zones[{at}]", f"Zone {at + 1}") for at in range(max(_SPARE, len(self.design.zones)))]
        else:
            places = [
                (path + "[*]" * entry.repeats, f"{within}: {entry.label.lower()}" if within else entry.label)
            ]
        for place, label in places:
            each = _COLUMN_NAMES[entry.pattern.rpartition(".")[2]] if place.endswith("[*]") else ""
            self.heading(label, _GROUPS if each == "Group" else entry.help, each)
            for one in inner:
                self.add(one, f"{place}.{one.pattern.rpartition('.')[2]}", within or label)

    def heading(self, label: str, help: str = "", each: str = "") -> None:
        self.row += 1
        names = [f"{each} {at + 1}" if each else "" for at in range(self.columns)]
        # The # tells the reader that this row holds no input.
        for column, text in enumerate([label, *names, "", help, "#"], 1):
            _put(self.sheet, self.row, column, text, _BAND | (_NOTE if column > self.columns + 1 else {}))
        self.fit(len(label) / 42, len(help) / 68, least=21)

    def input(self, entry: Entry, kind: Kind, path: str) -> None:
        if kind.form == "curve":
            return
        self.row += 1
        texts = []
        for at in range(self.columns if "[*]" in path else 1):
            value = value_at(self.design, path.replace("*", str(at)))
            texts.append("" if value is None else cell_text(kind.write(value)))
            self.offer(kind, _put(self.sheet, self.row, 2 + at, texts[-1], _ENTRY))
        takes = how_to_write(kind) if kind.measure or kind.form == "date" else ""
        help = (
            "Leave as it is."
            if path == "format"
            else f"{entry.help} {capital(takes)}{'.' * bool(takes)}".strip()
        )
        _put(self.sheet, self.row, 1, entry.label, {})
        for column, text in enumerate((unit_note(kind), help, path), self.columns + 2):
            _put(self.sheet, self.row, column, text, _NOTE)
        self.fit(len(entry.label) / 46, len(help) / 68, len(path) / 40, max(map(len, texts)) / self.width)

    def fit(self, *lines: float, least: int = 18) -> None:
        self.sheet.row_dimensions[self.row].height = min(max(least, 15 * math.ceil(max(lines))), 120)

    def offer(self, kind: Kind, cell: Any) -> None:
        """A drop-down. Other spellings may still be typed, since the reader takes them."""
        options = ("yes", "no") if kind.form == "flag" else kind.choices
        if kind.measure and kind.measure.snap == "pipe":
            options = tuple(
                f"{size} in" for size in ("3/4", "1", "1-1/4", "1-1/2", "2", "2-1/2", "3", "4", "6")
            )
        elif kind.measure and kind.measure.snap == "drill":
            options = tuple(f"{size} in" for size in ("1/8", "5/32", "3/16", "7/32", "1/4", "5/16", "3/8"))
        if not options or len(",".join(options)) > 255:  # Excel's limit for a list
            return
        if options not in self.lists:
            self.lists[options] = DataValidation("list", f'"{",".join(options)}"', allow_blank=True)
            self.sheet.add_data_validation(self.lists[options])
        self.lists[options].add(cell.coordinate)
