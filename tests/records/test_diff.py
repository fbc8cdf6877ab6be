import json

from checker.report.diff import diff_json
from checker.review.resubmittal import compare_reviews
from tests.records.story import reviewed


def rules(old, new):
    data = diff_json(compare_reviews(old, new))
    return {key: [one["rule"] for one in data[key]] for key in ("resolved", "open", "new")}


def test_findings_are_resolved_open_or_new(town):
    assert rules(town(), town(dose__volume=240.0, controls__separate_alarm_circuit=False)) == {
        "resolved": ["dose_size"],
        "open": ["tank_size", "lateral_length", "slope"],
        "new": ["alarm"],
    }


def test_taking_out_an_input_resolves_nothing(town):
    assert rules(town(), town(dose__volume=None))["resolved"] == []
    weak = {"tank__pump_off_elevation": 50.0}
    assert "effluent_reaches_field" in rules(town(**weak), town(**weak, pump__curve=None))["open"]
    assert "designer_figures" in rules(town(stated__tdh=5.0), town(stated__tdh=None))["open"]


def test_leaving_the_packs_scope_resolves_nothing():
    assert rules(reviewed(), reviewed(field__kind="drip"))["resolved"] == []


def test_information_that_shows_a_deficiency_makes_it_new(town):
    assert rules(town(dose__volume=None), town())["new"] == ["dose_size"]
    assert rules(town(dose__volume=None), town(dose__volume=240.0))["resolved"] == ["dose_size"]


def test_the_command_lists_the_changed_inputs(run, desk):
    text = (desk / "rev-a.yaml").read_text()
    revised = text.replace("length: 67 ft", "length: 804 in").replace("volume: 160 gal", "volume: 120 gal")
    (desk / "new.yaml").write_text(revised)
    code, printed, _ = run("diff", "rev-a.yaml", "new.yaml", "--rules", "wa", "--format", "json")
    data = json.loads(printed)
    assert code == 1
    assert data["changed_inputs"] == [
        {"input": "dose.volume", "label": "Dose volume", "old": "160 gal", "new": "120 gal"}
    ]
    assert [(one["rule"], one["was"], one["status"]) for one in data["resolved"]] == [
        ("dose_frequency_coarse_soil", "fail", "pass")
    ]


def test_a_later_waiver_resolves_an_item_under_its_number(run):
    record = "rev-a.review.yaml"
    run("review", "start", "rev-a.yaml", "--rules", "wa", "--by", "Robin Achebe")
    run("review", "close", record)
    run("review", "waive", record, "2", "--allowed", "300 gal", "--reason", "A managed system.")
    data = json.loads(run("diff", "rev-a.yaml", "rev-b.yaml", "--record", record, "--format", "json")[1])
    resolved = {one["item"]: one["status"] for one in data["resolved"] if "item" in one}
    assert resolved == {1: "pass", 2: "waived", 3: "pass"}
