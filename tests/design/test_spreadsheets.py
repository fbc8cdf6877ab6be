import io
from datetime import datetime

import openpyxl
import pytest

from checker.design import design_to_data, dump_design, parse_design, starter
from checker.design.catalog import Entry
from checker.design.editing import changed, rewrite
from checker.design.fields import quantity
from tests.design.samples import BED, problems, refusal

CLEAN = parse_design(BED)
SMALL = {
    "format": 1,
    "building": {"bedrooms": 3},
    "tank": {"capacity": "1500 gal"},
    "force_main": [{"length": "12.5 ft"}, {"size": "2 in"}],
}


@pytest.mark.parametrize(
    "text",
    [
        'format,1\nbuilding.bedrooms,3\ntank.capacity,"1,500 gal"\n'
        'force_main[0].length,12.5\nforce_main[1].size,2"',
        "Lot 7, west\n\nField,Value\nFormat,1\nBedrooms,3BR\n,\nTANK\nPump tank capacity,1500\n"
        "Transport line length,12.5 ft\nForce main 2 size,2\n",
        "sep=;\nformat;1\nbedrooms;3\ntank.capacity;1500\nforce_main.length;12,5 ft\nforce_main[1].size;2\n",
        "Key\tValue\tUnits\tNotes\nformat\t1\nbedrooms\t3\t\tx\ntank capacity\t1500\tgal\n"
        "force_main.length\t150\tin\nforce_main[1].size\t50\tmm\n",
    ],
)
def test_two_columns_are_read_as_people_lay_them_out(text):
    assert design_to_data(parse_design(text, "body")) == SMALL


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format,1\ntank.capacity,1,500 gal", "line 2: tank.capacity: has more cells"),
        ("format;1\ntank.capacity;1,500 gal", "decimal mark or a thousands"),
        ("format;1\nforce_main.length;1.500 ft\ntank.cover;2,5 in", "thousands or a decimal"),
        ("format,1\ntank.capcity,1500", "Did you mean 'tank.capacity'?"),
        ("format,1\nbedrooms,3\nbuilding.bedrooms,4", "line 3: building.bedrooms: is given twice"),
        (
            "format,1\norifice size,8-Jan",
            "line 2: zones[0].laterals[0].orifices.size: '8-Jan' looks like a date",
        ),
        ('format,1\nproject.name,"Lot 7\nbedrooms,3\n', "line 2: has a quotation mark that is never closed"),
        ("format,1\nTANK\nvolume,1000 gal", "'volume' is not a known field"),
        ("format,1\nzones[5000].name,x", "limit of 1,000 rows"),
    ],
)
def test_a_bad_row_gets_its_cause(text, message):
    assert message in refusal(text, "design.csv")


def cell_of(book, field, column=0):
    rows = (row for sheet in book for row in sheet.iter_rows() if row[-1].value == field)
    return next(rows)[1 + column]


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def test_the_blank_workbook_can_be_filled_in():
    local = Entry("local.wa.well", "Distance to the well", "", (), quantity("ft", "100 ft", bare=False))
    book = openpyxl.load_workbook(io.BytesIO(starter(".xlsx", local=[local])))
    hole = cell_of(book, "zones[0].laterals[*].orifices.size")
    assert hole.number_format == "@"
    assert any(
        hole.coordinate in one and "3/16 in" in one.formula1
        for one in hole.parent.data_validations.dataValidation
    )
    for field, column, value in [
        ("zones[0].laterals[*].orifices.size", 0, "1/8"),
        ("force_main[*].length", 1, 125),
        ("project.plan_date", 0, datetime(2025, 3, 4)),
        ("site.slope", 0, 0.07),
        ("site.freezing", 0, True),
        ("local.wa.well", 0, "90 ft"),
    ]:
        cell_of(book, field, column).value = value
    cell_of(book, "site.slope").number_format = "0%"
    book.create_sheet("My sums", 0).append(["Name", "Value", "=1+1"])
    book["My sums"].append(["bedrooms", 9])
    assert design_to_data(parse_design(saved(book))) == {
        "format": 1,
        "project": {"plan_date": "2025-03-04"},
        "site": {"slope": "7%", "freezing": True},
        "force_main": [{"length": "125 ft"}],
        "zones": [{"laterals": [{"orifices": {"size": "1/8 in"}}]}],
        "local": {"wa": {"well": "90 ft"}},
    }


def test_workbook_errors_name_the_sheet_and_cell():
    book = openpyxl.load_workbook(io.BytesIO(dump_design(CLEAN, ".xlsx")))
    hole, volume = cell_of(book, "zones[0].laterals[*].orifices.size"), cell_of(book, "dose.volume")
    hole.value, hole.number_format, volume.value = datetime(2025, 1, 8), "d-mmm", "=80+5"
    book["Pump curve"]["B5"] = "high"
    found = {problem.file: problem.cause for problem in problems(saved(book), "d.xlsx")}
    assert "looks like a date" in found.pop(f"d.xlsx, sheet Zones, cell {hole.coordinate}")
    assert "formula with no result" in found.pop(f"d.xlsx, sheet Pump and controls, cell {volume.coordinate}")
    assert "not a number" in found.pop("d.xlsx, sheet Pump curve, row 5")
    assert not found


def test_a_plain_two_column_sheet_is_read():
    book = openpyxl.Workbook()
    for row in (["Lot 7"], [], ["format", 1], ["Bedrooms", 3], ["force_main.length", 17]):
        book.active.append(row)
    book.active["B5"].number_format = '0 "m"'
    assert design_to_data(parse_design(saved(book)))["force_main"] == [{"length": "17 m"}]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-x", "@A1"])
def test_text_is_never_written_as_a_formula(text):
    design = changed(CLEAN, {"project.name": text})
    assert f"project.name,'{text}\r\n" in dump_design(design, ".csv").decode()
    cell = cell_of(openpyxl.load_workbook(io.BytesIO(dump_design(design, ".xlsx"))), "project.name")
    assert (cell.value, cell.data_type) == (text, "s")


def test_rewriting_a_workbook_keeps_the_rest_of_it():
    book = openpyxl.load_workbook(io.BytesIO(dump_design(CLEAN, ".xlsx")))
    book.create_sheet("My sums")["A1"] = "=1+1"
    cell_of(book, "residual_head").value = '42"'
    new = changed(CLEAN, {"force_main[0].size": 3.0, "pump.curve": ((0, 50), (90, 5)), "local.wa.x": "1"})
    data = rewrite(saved(book), "d.xlsx", new)
    book = openpyxl.load_workbook(io.BytesIO(data))
    assert parse_design(data) == new
    assert (book["My sums"]["A1"].value, cell_of(book, "residual_head").value) == ("=1+1", '42"')


def test_a_vast_merged_range_is_not_spelt_out_when_rewriting():
    book = openpyxl.load_workbook(io.BytesIO(dump_design(CLEAN, ".xlsx")))
    book.create_sheet("Mine").merged_cells.add("A1:XFD1048576")
    new = changed(CLEAN, {"dose.volume": 85.0})
    assert parse_design(rewrite(saved(book), "d.xlsx", new)) == new


def test_a_control_character_beside_a_position_is_a_space():
    assert parse_design("format,1\nforce_main[0\x1e].size,2").force_main[0].size == 2


def test_a_damaged_workbook_is_refused():
    assert "damaged" in refusal(dump_design(CLEAN, ".xlsx")[:3000], "d.xlsx")
    assert "not an .xlsx workbook" in refusal(b"format: 1", "d.xlsx")
