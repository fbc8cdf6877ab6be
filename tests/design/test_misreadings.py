"""Files that could be taken for something else, and must be read right or refused with the cause."""

import io

import openpyxl
import pytest

from checker.design import load_design, parse_design
from checker.errors import InputError
from checker.files import decode
from checker.report.letterhead import parse_letterhead
from checker.resources import folder

NOTES = "Field,Value,Notes\nformat,1,\n"


def refusal(data, name="d.yaml"):
    with pytest.raises(InputError) as caught:
        parse_design(data, name)
    (problem,) = caught.value.problems
    return problem


@pytest.mark.parametrize("sound", ["1¼”", "José", "Иванов", "¼", "\ufeff"])
def test_a_stray_byte_in_utf_8_is_refused_with_its_line(sound):
    problem = refusal(f"{sound}\r\nformat: 1\r\n".encode() + b"project: {name: Pe\xf1a}\n")
    assert (problem.line, "damaged character" in problem.cause) == (3, True)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Иванов", "cp1251"),
        ("Παπαδάκης", "cp1253"),
        ("王小明", "gbk"),
        ("やまだ", "shift_jis"),
        ("김철수", "cp949"),
    ],
)
def test_another_alphabets_code_page_is_refused_with_its_line(name, encoding):
    problem = refusal(f"format: 1\nproject:\n  owner: {name}\n".encode(encoding))
    assert (problem.line, problem.cause.endswith("as UTF-8.")) == (3, True)


@pytest.mark.parametrize(
    "text",
    ["Peña", "1¼” – 1½”", "“CAFÉ”", "JOSÉ’S ¼”", "Conceição", "Größe", "————", "••••••", "Ø¼ in”", "2×¼”"],
)
def test_western_text_is_still_read(text):
    assert decode(text.encode("cp1252")) == text


@pytest.mark.parametrize(
    ("name", "data", "kind"),
    [
        ("lot7.review.yaml", "record: septicheck review\nformat: 1\nrules: wa\n", "a review record"),
        ("r.json", '{"format": 1, "visit": "service", "laterals": []}', "a file of field readings"),
        ("s.yaml", "department: Health\nsigner: R. Achebe\n", "a department's settings"),
        ("p.csv", "Flow,Head\n0,42\n40,33\n", "a pump curve"),
        ("r.json", '{"verdict": "deficient", "findings": []}', "the result of a check"),
        ("town.rules", 'pack town "Town"\n', "a rule file"),
        ("d.yaml", "<!DOCTYPE html><html>", "a document"),
    ],
)
def test_another_kind_of_file_gets_one_line(name, data, kind, tmp_path):
    assert refusal(data, name).cause.startswith(f"is {kind}, not a design.")
    (tmp_path / name).write_text(data)
    with pytest.raises(InputError, match=f"^[^\n]*is {kind}[^\n]*$"):
        load_design(tmp_path / name)


def test_a_design_with_a_stray_key_is_not_taken_for_another_file():
    assert refusal("format: 1\ndesign_flow: 450\ndepartment: Health\n").field == "department"


def test_a_design_given_as_settings_gets_one_line():
    with pytest.raises(InputError, match=r"^settings: is not a settings file[^\n]*$"):
        parse_letterhead((folder("examples") / "wa-mound.yaml").read_bytes())


def test_a_unit_may_end_in_its_power():
    design = parse_design("format: 1\nfield: {area: 600 ft2}\ntank: {capacity: 5 m3}")
    assert (design.field.area, design.tank.capacity) == (600, pytest.approx(1320.86, abs=0.01))
    assert "is in sq ft" in refusal("format: 1\nfield: {length: 60 ft2}").cause


@pytest.mark.parametrize("typed", ["1:30", "01:30:00"])
def test_a_clock_time_is_refused_with_both_readings(typed):
    assert "90 min or 90 s" in refusal(f"format: 1\ndose:\n  on_time: {typed}").cause


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("tank.capacity,1,250", "cut at its comma"),
        ("dose.volume,85,5 gal", "cut at its comma"),
        ("force main length,17,m", "head that column Unit"),
    ],
)
def test_a_value_that_spills_into_the_notes_is_refused(row, cause):
    problem = refusal(NOTES + row, "d.csv")
    assert (problem.line, cause in problem.cause) == (3, True)


def test_a_note_may_hold_a_number():
    design = parse_design(
        NOTES + "bedrooms,3,2 upstairs\ntank.capacity,1000,4\ndose.volume,85 gal,100", "d.csv"
    )
    assert (design.building.bedrooms, design.tank.capacity, design.dose.volume) == (3, 1000, 85)


def test_a_label_may_hold_a_unit_or_the_trades_word_for_its_part():
    rows = "Force main length (m),30.48\nPerforation size,1/4\nHeader size (mm),50\nLow water elevation,91"
    design = parse_design(NOTES + rows, "d.csv")
    assert (design.force_main[0].length, design.tank.pump_off_elevation) == (100, 91)
    assert (design.zones[0].laterals[0].orifices.size, design.zones[0].manifold.size) == (0.25, 2)


@pytest.mark.parametrize(
    ("number", "shape", "shown"), [(12, "00000", "00012"), (4417002007001230, "General", "4417002007001230")]
)
def test_a_parcel_number_in_a_workbook_keeps_its_digits(number, shape, shown):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["format", 1])
    book.active.append(["project.parcel", number])
    book.active["B2"].number_format = shape
    book.save(file)
    assert parse_design(file.getvalue(), "d.xlsx").project.parcel == shown
