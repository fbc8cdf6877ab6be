"""A record's numbers hold in the report, and its waivers hold on site."""

import json
import re

import pytest

RECORD = "rev-a.review.yaml"
WHY = ("--reason", "A hard site.")


def edit(file, old, new):
    assert old in file.read_text()
    file.write_text(file.read_text().replace(old, new))


def test_the_report_numbers_its_items_as_the_letter_does(run, desk):
    run("review", "start", "rev-a.yaml", "--rules", "wa", "--by", "Robin Achebe")
    run("review", "add", RECORD, "Reserve area", "None is shown.", "--cite", "County Code 8")
    run("review", "close", RECORD)
    first = run("check", "rev-a.yaml", "--record", RECORD)[1]
    assert re.search(r"\] \(item 5\)\n", first)
    run("review", "resubmit", RECORD, "rev-b.yaml")
    text = run("check", "rev-b.yaml", "--record", RECORD, "-o", "report.html")[1]
    assert re.findall(r"(?m)^ +(\d+)\. (\w+ \w+)", text) == [
        ("2", "Emergency storage"),
        ("4", "Reserve area"),
    ]
    assert re.findall(r'(?m)^ *<h3><span class="index">(\d+)', (desk / "report.html").read_text()) == [
        "2",
        "4",
    ]
    data = json.loads(run("check", "rev-b.yaml", "--record", RECORD, "--format", "json")[1])
    assert data["item_numbers"]["rules"]["added-1"] == 4


@pytest.fixture
def inspected(run, desk):
    """Washington asks 5 ft at these orifices. The design has 3 ft, and a waiver allows that."""
    run("review", "start", "rev-a.yaml", "--rules", "wa", "--by", "Robin Achebe")
    assert run("review", "waive", RECORD, "residual_head", "--allowed", "3 ft", *WHY)[0] == 0

    def inspect(*squirts, rules=("--record", RECORD)):
        rows = [{"lateral": n, "squirt": f"{far} in"} for n, far in enumerate(squirts, 1)]
        (desk / "site.json").write_text(json.dumps({"format": 1, "visit": "as_built", "laterals": rows}))
        data = json.loads(run("inspect", "rev-a.yaml", "site.json", *rules, "--format", "json")[1])
        return data | {"status": {one["rule"]: one["status"] for one in data["findings"]}}

    return inspect


def test_a_waived_head_is_waived_on_site_down_to_the_allowed_value(inspected):
    assert inspected(36, 38, 40, rules=("--rules", "wa"))["status"]["squirt_height"] == "fail"
    result = inspected(36, 38, 40)
    assert result["status"]["squirt_height"] == "waived"
    squirts = [row for row in result["readings"] if row["fact"] == "lateral.measured_squirt"]
    assert [row["allowed"] for row in squirts] == [{"at_least": 36}] * 3
    assert inspected(35.9, 38, 40)["status"]["squirt_height"] == "fail"


def test_a_waiver_stands_in_for_no_reading_and_no_other_rule(inspected):
    assert inspected(36, 38)["status"]["squirt_height"] == "missing"
    assert inspected(36, 38, 59)["status"]["squirt_across_system"] == "fail"


def test_a_waiver_that_the_design_has_gone_past_does_not_count_on_site(inspected, desk):
    edit(desk / "rev-a.yaml", "residual_head: 3 ft", "residual_head: 2.5 ft")
    result = inspected(36, 38, 40)
    assert result["status"]["squirt_height"] == "fail"
    assert any(note.startswith("Not counted") for note in result["notes"])


def test_a_waived_variation_allows_its_square_in_squirt_height(run, desk):
    lowest = re.search(r"elevation: (\[.*\]|100 ft)\n(?= +size)", (desk / "rev-a.yaml").read_text())[0]
    edit(desk / "rev-a.yaml", lowest, "elevation: [100 ft, 99 ft, 97 ft]\n")
    run("review", "start", "rev-a.yaml", "--rules", "wa", "--by", "Robin Achebe")
    assert run("review", "waive", RECORD, "system_variation", "--allowed", "50%", *WHY)[0] == 0
    sheet = json.loads(run("inspect", "rev-a.yaml", "--record", RECORD, "--format", "json")[1])
    (spread,) = (row for row in sheet["readings"] if row["fact"] == "zone.measured_spread")
    assert spread["allowed"] == {"at_most": 125}
