"""The design has a 160 gal dose, 480 gpd, a 1,000 gal tank, 67 ft laterals and a 2% slope."""

from dataclasses import replace
from datetime import date
from itertools import product

import pytest

from checker.design import load_design, parse_design
from checker.errors import InputError
from checker.resources import folder
from checker.review.checking import check_design
from checker.review.packs import load_packs
from checker.review.record import apply, breaches, settle, stale, start_record, waive, withdraw
from tests.records.story import SIGNED, STORY, WAIVED, finding, reviewed


def waived(review, rule, **terms):
    return waive(start_record(review), review, rule, **terms, **WAIVED)


@pytest.mark.parametrize(
    ("volume", "status"), [(160.0, "waived"), (155.0, "waived"), (154.99, "fail"), (240.0, "pass")]
)
def test_a_waiver_holds_down_to_its_allowed_value(town, volume, status):
    record = waived(town(), "dose_size", allowed="155 gal")
    assert finding(record, town(dose__volume=volume), "dose_size").status == status


def test_a_waived_finding_keeps_its_figures_and_says_who_when_and_why(town):
    one = finding(waived(town(), "dose_size", allowed="160 gal"), town(), "dose_size")
    assert one.details[0].found.endswith("160 gal")
    for part in ("Robin Achebe", "2026-04-09", "at least 160 gal", "240 gal is required", "A hard site."):
        assert part in one.note


def test_the_allowed_value_may_be_in_another_unit(town):
    record = waived(town(), "lateral_length", allowed="804 in")
    assert finding(record, town(), "lateral_length").status == "waived"


def test_a_waiver_does_not_cover_another_line_on_the_same_value(town):
    record = waived(town(), "dose_size", allowed="100 gal")
    one = finding(record, town(dose__volume=120.0), "dose_size")
    assert one.status == "fail"
    assert "No waiver covers the rest" in one.note


def test_a_waiver_does_not_cover_the_other_half_of_an_and(town):
    record = waived(town(), "tank_size", allowed="1000 gal")
    assert finding(record, town(), "tank_size").status == "waived"
    assert finding(record, town(tank__lid_secured=False), "tank_size").status == "fail"


def test_a_waiver_does_not_cover_the_other_end_of_a_range(town):
    record = waived(town(), "lateral_length", allowed="70 ft")
    assert finding(record, town(**{"zones[0].laterals[0].length": 10.0}), "lateral_length").status == "fail"


def test_the_allowed_value_is_held_against_every_lateral():
    # Lateral 3 has the design head of 3 ft, and those nearer the pump have more.
    review = reviewed()
    assert (
        finding(waived(review, "residual_head", allowed="3 ft"), review, "residual_head").status == "waived"
    )
    one = finding(waived(review, "residual_head", allowed="3.005 ft"), review, "residual_head")
    assert one.status == "fail"
    assert "allows at least 3.005 ft, and the design has 3 ft" in one.note


def test_a_waiver_does_not_stand_in_for_a_missing_input(town):
    record = waived(town(), "tank_size", allowed="1000 gal")
    for blank in ("tank__riser_diameter", "tank__lid_secured", "tank__capacity"):
        assert finding(record, town(**{blank: None}), "tank_size").status == "missing"


def test_a_waiver_leaves_the_rules_question_to_be_decided(town):
    record = waived(town(), "slope", allowed="2%")
    assert finding(record, town(), "slope").status == "review"
    assert finding(settle(record, town(), "slope", "met", **SIGNED), town(), "slope").status == "waived"


def test_a_waiver_is_stale_once_more_is_required(town):
    record = waived(town(), "dose_size", allowed="160 gal")
    assert finding(record, town(design_flow=400.0), "dose_size").status == "waived"
    assert finding(record, town(design_flow=600.0), "dose_size").status == "fail"
    assert "240 gal then, and is 300 gal now" in stale(record, town(design_flow=600.0))["dose_size"]


def test_a_waiver_with_no_number_holds_while_its_inputs_do():
    def plan(**changes):
        return reviewed(tank__capacity=1500.0, residual_head=12.0, **changes)

    rule = next(one.rule for one in plan().grouped("deficiency") if one.title.startswith("Pump delivers"))
    record = waived(plan(), rule)
    assert finding(record, plan(project__revision="B"), rule).status == "waived"
    assert finding(record, plan(**{"force_main[0].length": 400.0}), rule).status == "fail"


def test_each_of_several_failures_needs_its_own_waiver(town):
    review = town(tank__lid_secured=False)
    with pytest.raises(InputError, match=r"(?s)--which.*1\. .*1,000 gal.*2\. "):
        waived(review, "tank_size", allowed="1000 gal")
    record = waived(review, "tank_size", allowed="1000 gal", which=1)
    assert finding(record, review, "tank_size").status == "fail"
    assert (
        finding(waive(record, review, "tank_size", which=2, **WAIVED), review, "tank_size").status == "waived"
    )


def test_a_withdrawn_waiver_stays_on_record_and_revives_no_earlier_one(town):
    record = waive(
        waived(town(), "dose_size", allowed="100 gal"), town(), "dose_size", allowed="160 gal", **WAIVED
    )
    record = withdraw(record, town(), "dose_size", **SIGNED)
    assert finding(record, town(), "dose_size").status == "fail"
    assert [one.withdrawn_by for one in record.waivers] == ["Robin Achebe"] * 2


@pytest.mark.parametrize(
    ("rule", "allowed", "cause"),
    [
        ("dose_size", "", "is required"),
        ("dose_size", "160", "unit"),
        ("dose_size", "5 ft", "5 ft"),
        ("dose_size", "240 gal", "would need no waiver"),
        ("alarm", "", "is met"),
        ("chamber", "", "Settle it"),
        ("dose_sise", "", "Did you mean 'dose_size'"),
    ],
)
def test_a_waiver_that_makes_no_sense_is_refused(town, rule, allowed, cause):
    with pytest.raises(InputError, match=cause):
        waived(town(), rule, allowed=allowed)


def test_a_pump_that_cannot_reach_the_field_cannot_be_waived(town):
    with pytest.raises(InputError, match="can't be waived"):
        waived(town(tank__pump_off_elevation=50.0), "effluent_reaches_field")


def test_a_record_is_refused_for_another_pack_or_site(town):
    record = start_record(town())
    with pytest.raises(InputError, match="under 'town'"):
        apply(record, reviewed())
    with pytest.raises(InputError, match="another site"):
        apply(record, replace(town(), design=reviewed(file="../wa-mound.yaml").design))
    assert apply(record, town(project__address="260 Cedar Spring Rd")).verdict == "deficient"


def test_a_design_has_no_place_for_a_waiver():
    with pytest.raises(InputError, match="waivers: is not a known key"):
        parse_design((STORY / "rev-a.yaml").read_text() + "waivers: [{about: residual_head}]\n")


def test_every_failure_of_a_shipped_rule_can_be_waived_as_it_stands():
    tried = set()
    for pack, path in product(load_packs(), sorted(folder("examples").glob("*.yaml"))):
        review = check_design(load_design(path), pack, date(2026, 12, 1))
        for rule in {one.rule for one in review.grouped("deficiency") if one.layer} - tried:
            record = start_record(review)
            for which, breach in enumerate(breaches(review, rule), 1):
                values = [limit.value for limit in breach.limits]
                if breach.bound == "exactly" and len(set(values)) > 1:
                    break
                worst = breach.write((min if breach.bound == "at_least" else max)(values)) if values else ""
                record = waive(record, review, rule, allowed=worst, which=which, **WAIVED)
            else:
                assert finding(record, review, rule).status != "fail", (path.name, rule)
                tried.add(rule)
    assert len(tried) > 20
