"""The Michigan guide's tables and worked example, and whole designs through its pack."""

import csv
from fractions import Fraction
from itertools import product

import pytest

from checker.facts.base import Unknown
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
from tests.packs.washington import ROOT, failed, finding, pack, review

ID = "mi"


def mound(changes=None):
    return review(ID, "mi-center-fed-mound", changes)


def reference(name):
    with (ROOT / "tests" / "data" / "reference" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_the_mound_has_nothing_to_mend():
    result = mound()
    assert result.verdict == "no_deficiencies"
    assert failed(result, "should") == set()
    assert result.needs == ()
    assert result.counts["review"] <= 15


def test_the_long_trenches_have_their_deficiencies():
    assert failed(review(ID, "mi-long-trenches")) == {
        "lateral_length",
        "lateral_variation",
        "pipe_material",
        "most_area_per_orifice",
        "manifold_least_velocity",
        "tank_minimum",
        "tank_volume",
        "anti_siphon",
    }


def test_the_guide_is_not_presented_as_law():
    assert pack(ID).top.kind == "guidance"
    assert "names no issuer" in pack(ID).top.source


def test_a_drip_design_is_outside_the_guide():
    assert review(ID, "lowridge-drip-two-zones").verdict == "not_applicable"


def test_the_worked_example_needs_59_gpm_at_24_ft():
    sheet = case(ID).governing_worksheet
    assert sheet.figure("flow", "gpm") == pytest.approx(59, abs=0.3)
    assert sheet.figure("tdh", "ft") == pytest.approx(24, abs=0.3)
    assert sheet.figure("network_head", "ft") == pytest.approx(1.3 * 3.5)
    assert sheet.figure("lift", "ft") == pytest.approx(9)


def test_the_system_curve_is_the_one_printed():
    steps = case(ID, at_flow(60)).governing_worksheet.steps[-10:]
    assert [number(step) for step in steps[::2]] == [40, 50, 60, 70, 80]
    # The guide's own terms, added before it rounds the totals.
    totals = [9 + 5 + 2.1, 9 + 7.6 + 3.3, 9 + 10.6 + 4.7, 9 + 14.2 + 6.4, 9 + 18.1 + 8.4]
    assert [number(step) for step in steps[1::2]] == pytest.approx(totals, abs=0.11)


def test_the_equation_gives_less_friction_than_the_table():
    by_table, by_equation = case(ID, at_flow(60)).worksheets
    assert by_table.figure("friction", "ft") == pytest.approx(10.6, abs=0.05)
    by_hand = 10.46 * 152 * 60**1.85 / (150**1.85 * 2.067**4.87)
    assert by_equation.figure("friction", "ft") == pytest.approx(by_hand)


def test_fittings_are_counted_by_table_5():
    fittings = {"elbow_90": 2, "elbow_45": 1, "tee_run": 1, "tee_branch": 1}
    changes = {f"force_main[0].fittings.{name}": count for name, count in fittings.items()}
    sheet = case(ID, changes | at_flow(60)).governing_worksheet
    assert sheet.figure("friction", "ft") == pytest.approx(0.07 * (152 + 12 + 2.5 + 4.3 + 12), abs=0.01)


def test_a_design_may_choose_the_equations_orifice_coefficient():
    sheet = case(ID, {"orifice_coefficient": 12.4}).governing_worksheet
    assert sheet.figure("flow", "gpm") == pytest.approx(76 * 12.4 * (3 / 16) ** 2 * 3.5**0.5)


def test_table_1_is_96_of_washingtons_schedule_40_lengths():
    found = 0
    for row in reference("lateral-lengths"):
        keys = [float(Fraction(row[name])) for name in ("orifice_in", "lateral_in", "spacing_ft")]
        if row["material"] != "sch40" or row["orifice_in"] == "7/32":
            continue
        if keys[0] == 3 / 16 and keys[1:] > [1.25, 4]:
            with pytest.raises(Unknown):
                cell(ID, "table_1", *keys)
        else:
            assert cell(ID, "table_1", *keys) == float(row["max_length_ft"])
            found += 1
    assert found == 96


@pytest.mark.parametrize(("table", "source"), [("table_2", "A-4-2"), ("table_3", "A-4-1")])
def test_the_manifold_tables_match_cell_for_cell(table, source):
    names = ("manifold_in", "end_feed_lateral_gpm", "lateral_spacing_ft")
    cells = {
        tuple(float(row[name]) for name in names): float(row["max_length_ft"])
        for row in reference("manifold-lengths")
        if row["table"] == source
    }
    keys = product((1.25, 1.5, 2, 3, 4, 6), range(10, 201, 10), (2, 3, 4, 6, 8, 10))
    assert {key: length for key in keys if (length := printed(ID, table, *key))} == cells
    assert last_flows_agree(ID, table, (1.25, 1.5, 2, 3, 4, 6), (2, 3, 4, 6, 8, 10))


@pytest.mark.parametrize(("size", "gpm", "loss"), FRICTION)
def test_the_worksheet_reproduces_table_4(size, gpm, loss):
    sheet = case(ID, {"force_main[0].size": size, **at_flow(gpm)}).governing_worksheet
    assert sheet.figure("friction_rate", "") == pytest.approx(loss, abs=0.005)


@pytest.mark.parametrize(("size", "head", "gpm"), DISCHARGE)
def test_the_worksheet_reproduces_table_7(size, head, gpm):
    sheet = case(ID, {f"{LATERALS}.orifices.size": size, "residual_head": head}).governing_worksheet
    assert sheet.figure("orifice_flow", "gpm") == pytest.approx(gpm, abs=0.005)


@pytest.mark.parametrize(
    ("rule", "path", "on_limit", "past_limit"),
    [
        ("residual_head", "residual_head", 2.5, 2.49),
        ("least_dose_volume", "dose.volume", 5 * 4 * 38 * 0.078, 59.2),
        ("largest_dose_volume", "dose.volume", 90, 90.1),
        ("most_area_per_orifice", "field.area", 520, 521),
        ("end_distance", "field.length", 76, 75.9),
        ("lateral_length", f"{LATERALS}.length", 60, 60.1),
        ("force_main_size", "force_main[0].size", 3, 4),
        ("tank_minimum", "tank.capacity", 1000, 999),
        ("stone_depth", "field.gravel_below", 4, 3.9),
    ],
)
def test_a_design_passes_on_the_limit_and_fails_past_it(rule, path, on_limit, past_limit):
    assert finding(mound({path: on_limit}), rule).status == "pass"
    assert rule in failed(mound({path: past_limit}))


def test_where_table_1_has_no_row_the_calculated_variation_decides():
    result = case(ID, {f"{LATERALS}.length": 120, f"{LATERALS}.orifices.count": 40})
    assert finding(result, "lateral_length").status == "not_applicable"
    assert "lateral_variation" in failed(result)


def test_a_manifold_past_its_table_is_only_an_advisory_at_the_laterals_size():
    long = {f"{LATERALS}.stations": (0, 3, 6)}
    assert "manifold_length_large_orifices" in failed(mound(long))
    matched = mound({**long, f"{LATERALS}.size": 1.5})
    assert finding(matched, "manifold_length_large_orifices").status == "not_applicable"
    assert "small_system_manifold" in failed(matched, "should")


def test_a_pump_may_meet_either_friction_method():
    # At 58.93 gpm the equation gives 21.8 ft, and Table 4 gives 23.8 ft.
    assert "pump_duty" not in failed(case(ID, {"pump.curve": ((0, 30), (58.94, 21.9), (90, 5))}))
    assert "pump_duty" in failed(case(ID, {"pump.curve": ((0, 30), (58.94, 21.6), (90, 5))}))


def test_a_tank_sized_on_a_lower_average_flow_goes_to_the_reviewer():
    assert "tank_volume" in failed(mound({"design_flow": 750}))
    assert finding(mound({"design_flow": 750, "average_flow": 500}), "tank_volume").status == "review"


@pytest.mark.parametrize(
    ("rule", "lateral"), [("manifold_length_large_orifices", 1.5), ("small_system_manifold", 1.25)]
)
def test_a_blank_cell_is_told_as_too_much_flow_for_the_manifold(rule, lateral):
    result = case(ID, {"zones[0].manifold.size": 1.25, f"{LATERALS}.size": lateral})
    (detail,) = finding(result, rule).details
    assert (detail.status, detail.required) == ("fail", "at most 20 gpm")


def test_a_septic_tank_with_a_vault_is_not_simply_counted_as_a_dose_tank():
    assert finding(mound({"tank.kind": "vault"}), "tank_volume").status == "review"


def test_too_little_area_for_each_orifice_is_an_advisory_under_the_specification():
    found = finding(mound({"field.area": 311}), "least_area_per_orifice")
    assert (found.status, found.force) == ("fail", "should")
    assert "mi-034" in found.covers
