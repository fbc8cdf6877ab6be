from datetime import date
from itertools import pairwise

import pytest

from checker.design import dump_design, parse_design
from checker.errors import InputError
from checker.review.checking import check_design
from checker.review.record import (
    add_item,
    apply,
    close_round,
    items,
    next_round,
    settle,
    stale,
    start_record,
    withdraw,
)
from tests.records.story import SIGNED, finding, reviewed

DAY = date(2026, 4, 10)
CLEAN = {"file": "rev-b.yaml", "tank__flood_storage": 200.0}


def states(record, review):
    return {item.number: (item.about, item.state) for item in items(record, review)}


def after(*reviews):
    """A record in which each but the last has had its letter."""
    record = start_record(reviews[0])
    for earlier, later in pairwise(reviews):
        record = next_round(close_round(record, earlier, on=DAY), later)
    return record


@pytest.mark.parametrize(
    ("outcome", "status"), [("met", "pass"), ("n/a", "not_applicable"), ("Not met", "fail")]
)
def test_a_decision_settles_a_checklist_item(town, outcome, status):
    record = settle(start_record(town()), town(), "Chamber construction", outcome, note="Seen.", **SIGNED)
    assert finding(record, town(), "chamber").status == status


def test_the_reviewers_own_deficiencies_count_in_the_verdict():
    review = reviewed(**CLEAN)
    record = start_record(review)
    assert apply(record, review).verdict == "no_deficiencies"
    refused = settle(record, review, "port_details", "not_met", note="No slots.", **SIGNED)
    assert apply(refused, review).verdict == "deficient"
    added = add_item(record, review, "Well", "No well is shown.", cite="Code 1", **SIGNED)
    assert apply(added, review).verdict == "deficient"
    assert apply(added, reviewed(**CLEAN, project__revision="C")).verdict == "deficient"
    assert apply(settle(added, review, "1", "met", **SIGNED), review).verdict == "no_deficiencies"


@pytest.mark.parametrize("outcome", ["met", "not_met"])
def test_a_decision_on_inputs_that_changed_is_undecided(town, outcome):
    record = settle(start_record(town()), town(), "chamber", outcome, note="Seen.", **SIGNED)
    assert stale(record, town(dose__volume=100.0)) == {}
    for change in ({"tank__capacity": 1250.0}, {"tank__watertight": None}):
        assert finding(record, town(**change), "chamber").status == "review"
    assert "Pump tank capacity" in stale(record, town(tank__capacity=1250.0))["chamber"]


@pytest.mark.parametrize("suffix", [".json", ".csv", ".xlsx"])
def test_the_same_design_in_another_format_makes_nothing_stale(suffix):
    review = reviewed()
    record = settle(start_record(review), review, "submittal_details", "met", **SIGNED)
    again = parse_design(dump_design(review.design, suffix), "plan" + suffix)
    assert finding(record, check_design(again, review.pack), "submittal_details").status == "pass"


def test_no_decision_overrides_the_check(town):
    with pytest.raises(InputError, match="Only a revised design or a waiver"):
        settle(start_record(town()), town(), "dose_size", "met", **SIGNED)
    flat = town(site__slope=1.0)
    record = settle(start_record(flat), flat, "slope", "met", **SIGNED)
    assert finding(record, town(), "slope").status == "fail"


def test_not_met_needs_a_note(town):
    with pytest.raises(InputError, match="say what is wrong"):
        settle(start_record(town()), town(), "chamber", "not_met", **SIGNED)


def test_numbers_hold_for_an_item_that_is_resolved_and_returns(town):
    first = town()
    second = town(dose__volume=240.0, controls__separate_alarm_circuit=False)
    assert states(after(first, second), second) == {
        1: ("dose_size", "resolved"),
        2: ("tank_size", "deficiency"),
        3: ("lateral_length", "deficiency"),
        4: ("slope", "deficiency"),
        5: ("alarm", "deficiency"),
    }
    fourth = states(after(first, second, second, first), first)
    assert (fourth[1], fourth[5]) == (("dose_size", "deficiency"), ("alarm", "resolved"))


def test_a_deficiency_whose_input_is_taken_out_stays_open(town):
    blank = town(dose__volume=None)
    listed = states(after(town(), blank), blank)
    assert listed[1] == ("dose_size", "missing")
    assert len(listed) == 4


def test_a_weak_pump_is_not_resolved_by_taking_out_its_curve(town):
    weak, blank = town(tank__pump_off_elevation=50.0), town(tank__pump_off_elevation=50.0, pump__curve=None)
    assert states(after(weak, blank), blank)[5] == ("effluent_reaches_field", "undecided")
    assert states(after(weak, town()), town())[5] == ("effluent_reaches_field", "resolved")


def test_a_stale_refusal_is_not_resolved(town):
    record = settle(start_record(town()), town(), "chamber", "not_met", note="Cracked.", **SIGNED)
    larger = town(tank__capacity=1250.0)
    record = next_round(close_round(record, town(), on=DAY), larger)
    assert states(record, larger)[5] == ("chamber", "undecided")


def test_a_number_that_an_amended_letter_dropped_is_not_reused(town):
    review = town()
    record = close_round(add_item(start_record(review), review, "A", "a", cite="1", **SIGNED), review, on=DAY)
    record = close_round(withdraw(record, review, "5", **SIGNED), review, on=DAY)
    listed = states(add_item(record, review, "B", "b", cite="1", **SIGNED), review)
    assert 5 not in listed
    assert listed[6] == ("added-2", "deficiency")


def test_a_closed_round_does_not_follow_its_design(town):
    record = close_round(start_record(town()), town(), on=DAY)
    revised = town(dose__volume=240.0)
    with pytest.raises(InputError, match="Dose volume: 160 gal, now 240 gal"):
        settle(record, revised, "chamber", "met", **SIGNED)
    corrected = next_round(record, revised, correction=True)
    assert len(corrected.rounds) == 1
    assert states(corrected, revised)[2] == ("tank_size", "deficiency")
