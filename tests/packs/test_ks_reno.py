"""Reno County's tables and worksheet, and whole designs through its pack."""

from itertools import product
from math import pi

import pytest

from tests.packs.hand_methods import (
    DISCHARGE,
    FRICTION,
    LATERALS,
    at_flow,
    case,
    cell,
    last_flows_agree,
    number,
    printed,
)
from tests.packs.washington import failed, finding, review

ID = "ks-reno"
SPACINGS = (1.5, 2, 2.5, 3, 3.5, 4)


def bed(changes=None):
    return review(ID, "ks-reno-end-fed-bed", changes)


def test_the_end_fed_bed_has_nothing_to_mend():
    result = bed()
    assert result.verdict == "no_deficiencies"
    assert failed(result, "should") == set()
    assert result.needs == ()
    assert result.counts["review"] <= 15


def test_the_undersized_bed_has_its_deficiencies():
    assert failed(review(ID, "ks-reno-undersized-bed")) == {
        "residual_head",
        "manifold_length",
        "largest_dose_volume",
        "float_setting",
        "chamber_volume",
        "reserve",
        "alarm",
    }


def test_a_drip_design_is_outside_the_manual():
    assert review(ID, "lowridge-drip-two-zones").verdict == "not_applicable"


@pytest.mark.parametrize(("size", "head", "gpm"), [*DISCHARGE, (1 / 8, 10, 0.58), (1 / 4, 10, 2.33)])
def test_the_worksheet_reproduces_table_4(size, head, gpm):
    sheet = case(ID, {f"{LATERALS}.orifices.size": size, "residual_head": head}).governing_worksheet
    assert sheet.figure("orifice_flow", "gpm") == pytest.approx(gpm, abs=0.005)


@pytest.mark.parametrize(("size", "gpm", "loss"), [*FRICTION, (0.75, 13, 48.82), (1.25, 40, 32.53)])
def test_the_worksheet_reproduces_table_6(size, gpm, loss):
    sheet = case(ID, {"force_main[0].size": size, **at_flow(gpm)}).governing_worksheet
    assert sheet.figure("friction_rate", "") == pytest.approx(loss, abs=0.005)


@pytest.mark.parametrize("size", [0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 6])
def test_table_7_is_the_volume_on_nominal_size(size):
    assert cell(ID, "table_7", size) == pytest.approx(pi * (size / 2) ** 2 * 12 / 231, rel=0.006)


def test_table_5_has_its_218_printed_cells():
    keys = list(product((1.25, 1.5, 2, 3), range(10, 201, 10), SPACINGS))
    assert sum(printed(ID, "table_5", *key) > 0 for key in keys) == 218
    assert [printed(ID, "table_5", 1.25, 10, spacing) for spacing in SPACINGS] == [4.5, 6, 7.5, 9, 10.5, 8]
    assert [printed(ID, "table_5", 1.5, 40, spacing) for spacing in SPACINGS] == [3, 4, 5, 6, 0, 0]
    assert [printed(ID, "table_5", 2, 50, spacing) for spacing in SPACINGS] == [4.5, 4, 5, 6, 7, 8]
    assert [printed(ID, "table_5", 3, 10, spacing) for spacing in SPACINGS] == [22.5, 28, 32.5, 36, 38.5, 44]


def test_the_worksheet_has_all_33_items_worked():
    steps = [step for step in bed().governing_worksheet.steps if step.number]
    assert sorted({int(step.number.rstrip("abc")) for step in steps}) == list(range(1, 34))
    assert all(step.value for step in steps)


def test_the_worksheet_agrees_with_hand_arithmetic():
    steps = {step.number: step for step in bed().governing_worksheet.steps}
    drainback = 90 * 0.163
    by_hand = {
        "10a": 21,
        "11": 61.5,
        "15": 84 * 0.412,
        "19b": 0.9 * 2.53,
        "21": 1.5,
        "24": 5 + 1.5 + 7 + 2.28,
        "26b": drainback,
        "28": 40 + 20 * (17 - 15.78) / 11,
        "30a": (84 + drainback) / 16,
        "33b": 16 * 16 + 84 + drainback + 2.75 * 16 + 300,
    }
    assert {item: number(steps[item]) for item in by_hand} == pytest.approx(by_hand, rel=0.005)


def test_the_worksheet_leaves_out_the_force_mains_fittings():
    sheet = case(ID, at_flow(60)).governing_worksheet
    assert sheet.figure("friction", "ft") == pytest.approx(7.00 * 1.25, abs=0.01)
    assert case(ID).governing_worksheet.figure("tdh", "ft") == pytest.approx(22.0, abs=0.05)


@pytest.mark.parametrize(
    ("rule", "path", "on_limit", "past_limit"),
    [
        ("daily_flow", "design_flow", 450, 449),
        ("residual_head", "residual_head", 5, 4.99),
        ("least_dose_volume", "dose.volume", 5 * 4 * 61.5 * 0.064, 78.7),
        ("largest_dose_volume", "dose.volume", 90, 90.1),
        ("end_distance", "field.length", 64, 64.1),
        ("edge_to_spacing", "field.width", 12, 12.1),
        ("lateral_slope", f"{LATERALS}.fall", -1, -1.1),
        ("field_area", "field.area", 750, 749),
        ("reserve", "tank.floats.alarm", 29.25, 29.3),
        ("alarm_level", "tank.floats.alarm", 24.25, 24.2),
        ("pipe_rating", "force_main[0].size", 4, 6),
    ],
)
def test_a_design_passes_on_the_limit_and_fails_past_it(rule, path, on_limit, past_limit):
    assert finding(bed({path: on_limit}), rule).status == "pass"
    assert rule in failed(bed({path: past_limit}))


def test_a_center_manifold_reads_table_5_at_twice_the_flow():
    small = {"zones[0].manifold.size": 1.25}
    assert finding(bed(small), "manifold_length").status == "pass"
    center = bed({**small, f"{LATERALS}.feed": "center"})
    assert finding(center, "manifold_length").details[0].required == "at most 6 ft"
    assert "manifold_length" in failed(center)
    assert finding(center, "center_manifold").status == "review"


def test_uneven_laterals_are_only_an_advisory_without_the_graphs():
    result = case(ID, name="undersized-laterals")
    assert "lateral_variation" in failed(result, "should")
    assert finding(result, "lateral_graphs").status == "review"


def test_a_pump_is_held_to_the_worksheets_head():
    # The worksheet asks for 15.77 ft, and the exact network for less.
    assert "pump_duty" not in failed(bed({"pump.curve": ((0, 25), (34.61, 15.8), (60, 5))}))
    assert "pump_duty" in failed(bed({"pump.curve": ((0, 25), (34.61, 15.7), (60, 5))}))


def test_fittings_that_the_worksheet_ignores_bring_an_advisory():
    result = bed({"force_main[0].fittings_length": 300})
    assert finding(result, "pump_duty").status == "pass"
    assert "pump_exact_duty" in failed(result, "should")


def test_a_chamber_that_is_plainly_too_small_fails_with_its_depth_blank():
    assert "chamber_volume" in failed(bed({"tank.capacity": 350, "tank.liquid_depth": None}))
    assert finding(bed({"tank.liquid_depth": None}), "chamber_volume").status == "missing"


def test_the_highest_flows_are_where_table_5_turns_blank():
    assert last_flows_agree(ID, "table_5", (1.25, 1.5, 2, 3), SPACINGS)


def test_a_blank_cell_is_told_as_too_much_flow_for_the_manifold():
    (detail,) = finding(case(ID, {"zones[0].manifold.size": 1.25}), "manifold_length").details
    assert (detail.status, detail.required) == ("fail", "at most 20 gpm")


def test_a_force_main_that_table_6_allows_goes_to_the_reviewer():
    # About 95 gpm in 2 in pipe is 9.7 ft/s on the nominal size, and 10.3 ft/s in Schedule 80.
    result = case(ID, {"force_main[0].material": "sch80", "pump.curve": None, **at_flow(94)})
    assert finding(result, "force_main_most_velocity").status == "review"
