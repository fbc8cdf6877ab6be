import json
import re
from html import unescape
from pathlib import Path

import pytest

from checker.cli import main
from checker.design import design_from_data, load_design
from checker.examples import example_file, example_files
from checker.report.inspection import (
    inspection_html,
    inspection_json,
    inspection_text,
    sheet_html,
    sheet_json,
    sheet_text,
)
from checker.report.manual import manual_html, schedule
from checker.report.readings import groups_of, squirt_tables
from checker.review.inspection import field_sheet
from tests.inspection.visits import DRIP, READINGS, design, example, inspected, mound_readings, pack

CASES = Path(__file__).parent.parent / "data" / "cases"
MOUND, BUILT = str(example_file("wa-mound")), str(READINGS / "wa-mound-as-built.yaml")
SIPHON = {
    "pump": None,
    "controls": None,
    "tank.floats": None,
    "siphon.drawdown": 5.0,
    "dose.control": "demand",
}


def words(html):
    return " ".join(unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", html, flags=re.S)).split())


def test_the_lowest_expected_squirt_is_epanets_lowest_head():
    solved = json.loads((CASES / "expected.json").read_text())["end-feed-trenches"]
    sheet = field_sheet(load_design(CASES / "end-feed-trenches.yaml"), pack("wa"))
    zone = solved["zones"][0]
    head = (zone.get("operating_point") or zone["design_point"])["min_head_ft"]
    lowest = min(row.expected for row in sheet.rows_of("lateral.measured_squirt"))
    assert lowest == pytest.approx(12 * head, rel=0.005)


@pytest.mark.parametrize(
    ("rules", "size", "least"),
    [
        ("wa", 3 / 16, 24),
        ("wa", 1 / 8, 60),
        ("ut", 1 / 8, 36),
        ("ut", 5 / 32, 24),
        ("mi", 5 / 32, 42),
    ],
)
def test_the_sheet_gives_each_packs_own_least_squirt(rules, size, least):
    sheet = field_sheet(design(changes={"zones[0].laterals[0].orifices.size": size}), pack(rules))
    assert [row.allowed.low for row in sheet.rows_of("lateral.measured_squirt")] == [pytest.approx(least)] * 4


def test_a_reading_just_inside_the_sheets_even_range_passes_and_one_just_outside_fails():
    sheet = field_sheet(design(), pack("wa"))
    far, first = (
        sheet.rows_of(f"lateral.measured_{name}")[0].expected for name in ("squirt", "first_squirt")
    )
    [(_, lines, _)] = squirt_tables(sheet)
    low, high = map(float, re.findall(r"[\d.]+", lines[0].even))
    for height, deficient in ((low - 0.1, True), (low + 0.1, False), (high - 0.1, False), (high + 0.1, True)):
        laterals = [
            {
                "lateral": number,
                "squirt": f"{far if number > 1 else height} in",
                "first_squirt": f"{first} in",
            }
            for number in range(1, 5)
        ]
        assert (inspected(mound_readings(laterals=laterals)).verdict == "deficient") is deficient


def test_the_sheet_gives_the_doses_range_as_a_drawdown_and_the_least_flush_flow():
    def line(name, rules, label):
        groups = groups_of(field_sheet(design(name), pack(rules)), blank=True)
        return next(one for group in groups for one in group.lines if one.label == label)

    assert line("wa-mound", "wa", "Drawdown of one dose")[1:3] == ("2.4 in", "2.16 to 2.64 in")
    # 495 emitters x 0.42 gph, and 3 laterals x 1.6 gpm.
    assert line(DRIP, "lowridge-drip", "Metered flow while flushing").allowed == "over 8.27 gpm"


def test_a_failing_reading_never_prints_as_its_limit():
    line = groups_of(inspected(mound_readings((23.99, 24, 24, 24))))[0].lines[0]
    assert (line.measured, line.allowed, line.status) == ("23.99 in", "at least 24 in", "outside")


def test_advisories_are_not_headlined_as_all_clear():
    result = inspected(example("wa-mound-plugged"), as_built=example("wa-mound-as-built"))
    for text in (inspection_text(result), words(inspection_html(result))):
        assert "Needs attention" in text
        assert "No deficiencies found" not in text
        assert "Orifices are plugging" in text


def test_users_words_stay_text():
    hostile = "<script>alert(1)</script>"
    answers = [{"item": "workmanship", "result": "problem", "note": hostile}]
    named = {"project.name": hostile, "pump.make": hostile}
    result = inspected(mound_readings(inspector=hostile, notes=hostile, checklist=answers), changes=named)
    for html in (inspection_html(result), sheet_html(result), manual_html(design(changes=named), pack("wa"))):
        assert "<script" not in html
        assert hostile in words(html)


def designs():
    for name in example_files():
        yield pytest.param(design(name), id=name)
    yield pytest.param(design_from_data({"format": 1}), id="blank")
    yield pytest.param(design_from_data({"format": 1, "field": {"kind": "drip"}}), id="blank drip")
    yield pytest.param(design(changes=SIPHON), id="siphon")
    yield pytest.param(design(changes={"zones[0].laterals[0].feed": None}), id="uncounted laterals")
    yield pytest.param(design(changes={"pump.curve": ((0.0, 90.0), (9.0, 80.0))}), id="off curve")


@pytest.mark.parametrize("plan", list(designs()))
def test_any_design_gets_every_document(plan):
    rules = pack("lowridge-drip" if plan.field.kind == "drip" else "wa")
    texts = [words(manual_html(plan, rules))]
    for visit in ("as_built", "service"):
        sheet = field_sheet(plan, rules, visit)
        assert sheet.verdict == "incomplete"
        json.dumps([sheet_json(sheet), inspection_json(sheet)], allow_nan=False)
        texts += [
            sheet_text(sheet),
            inspection_text(sheet),
            words(sheet_html(sheet)),
            words(inspection_html(sheet)),
        ]
    assert not re.search(r"(?i:approved)|\bNone\b|\bnan\b|\binf\b|Unknown", " ".join(texts))


def test_the_manual_has_each_item_that_washington_and_utah_list():
    html = manual_html(design(), pack("wa"), example("wa-mound-as-built"))
    assert "The parts of the system, from the building to the field" in html
    for said in (
        "How your system works",
        "at most 360 gallons a day",
        "Your part",
        "Example Pump Works, EP-40",
        "As installed, if different",
        "Designer Marit Halvorsen",
        "Health department",
        "Maintenance",
        "If something seems wrong",
        "room for about 275 more gallons",  # (50 - 39) in x 25 gal/in
        "Lateral 3 42.9 in 40 in",
    ):
        assert said in words(html)


def test_a_siphons_manual_speaks_of_no_breaker_or_panel():
    assert not re.search("breaker|[Cc]ontrol panel", words(manual_html(design(changes=SIPHON), pack("wa"))))


@pytest.mark.parametrize(
    ("rules", "name", "whens"),
    [
        ("wa", "wa-mound", ["Within 6 months of first use", "No more than 12 months", "a third", "a third"]),
        ("ut", "wa-mound", ["No more than 6 months", "No more than 6 months", ""]),
        ("lowridge-drip", DRIP, ["No more than 12 months", "5 psi or more", ""]),
    ],
)
def test_the_schedule_is_the_packs_and_blank_where_it_is_silent(rules, name, whens):
    tasks = schedule(field_sheet(design(name), pack(rules), "service"))
    assert len(tasks) == len(whens)
    assert all(when in task.when if when else not task.when for when, task in zip(whens, tasks, strict=True))


def test_the_commands_exit_as_check_does(tmp_path, capsys):
    starter, low = tmp_path / "readings.yaml", tmp_path / "low.yaml"
    low.write_text(Path(BUILT).read_text().replace("squirt: 40 in", "squirt: 20 in"))

    def run(*words):
        code = main([*map(str, words), "--format", "json"])
        return code, json.loads(capsys.readouterr().out).get("verdict")

    assert run("inspect", MOUND, "--rules", "wa", "--starter", starter) == (0, None)
    assert run("inspect", MOUND, starter, "--rules", "wa") == (3, "incomplete")
    assert run("inspect", MOUND, BUILT, "--rules", "wa") == (0, "no_deficiencies")
    assert run("inspect", MOUND, low, "--rules", "wa") == (1, "deficient")
    assert run("inspect", MOUND, "--rules", "lowridge-drip")[0] == 3
    assert run("manual", MOUND, "--rules", "lowridge-drip", "-o", tmp_path / "m.html") == (
        3,
        "not_applicable",
    )
    assert run("inspect", MOUND, "--rules", "wa", "--starter", low)[0] == 2
    assert "20 in" in low.read_text()


@pytest.mark.pango
def test_the_commands_write_pdfs(tmp_path):
    for name, words in {
        "sheet": ["inspect", MOUND],
        "manual": ["manual", MOUND, "--as-built", BUILT],
    }.items():
        assert main([*words, "--rules", "wa", "-o", str(tmp_path / f"{name}.pdf")]) == 0
        assert (tmp_path / f"{name}.pdf").read_bytes().startswith(b"%PDF")
