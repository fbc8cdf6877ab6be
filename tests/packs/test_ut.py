"""Utah's tables and worksheets, and whole designs through its pack."""

from pathlib import Path

import pytest
import yaml

from checker.design import design_from_data
from checker.review.checking import check_design
from checker.review.packs import load_pack

ROOT = Path(__file__).parents[2]
GOOD = "examples/ut-timed-trenches.yaml"
BED = "tests/data/cases/center-feed-bed.yaml"
LATERAL = "zones.0.laterals.0"
PACK = load_pack("ut")


def review(file, changes=None):
    data = yaml.load((ROOT / file).read_text(encoding="utf-8"), yaml.BaseLoader)
    for path, value in (changes or {}).items():
        *steps, last = path.split(".")
        place = data
        for step in steps:
            place = place[int(step)] if step.isdigit() else place.setdefault(step, {})
        place[last] = value
    return check_design(design_from_data(data), PACK)


def rules_in(result, group):
    return {finding.rule for finding in result.grouped(group)}


def sheet(result, method, zone=0):
    return [one for one in result.worksheets if one.id == method][zone]


def steps(worked):
    return {
        step.number: float(step.value.split()[0].replace(",", ""))
        for step in worked.steps
        if step.value[:1].isdigit() and "/" not in step.value.split()[0]
    }


def test_the_trench_example_has_nothing_to_mend():
    result = review(GOOD)
    assert result.verdict == "no_deficiencies"
    assert rules_in(result, "advisory") | rules_in(result, "missing") == set()
    assert result.counts["review"] <= 15


def test_the_mound_example_has_five_deficiencies():
    result = review("examples/ut-overloaded-mound.yaml")
    expected = {"mound_loading", "pump_duty", "force_main_frost", "alarms", "counter_and_meter"}
    assert rules_in(result, "deficiency") == expected
    assert {"residual_head", "largest_dose", "timed_dosing"} <= rules_in(result, "advisory")


def test_a_drip_field_is_outside_the_pack():
    assert review("examples/lowridge-drip-two-zones.yaml").verdict == "not_applicable"


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"residual_head": "4.9 ft"}, "residual_head"),
        ({"dose.volume": "45.1 gal", "dose.per_day": "9"}, "largest_dose"),
        ({"dose.volume": "37.5 gal", "dose.per_day": "11"}, "timed_dose_count"),
        ({f"{LATERAL}.size": "1/2 in"}, "lateral_uniformity"),
        (
            {f"{LATERAL}.orifices": {"size": "1/8", "count": "10", "spacing": "6.1 ft", "first": "2 ft"}},
            "trench_orifice_spacing",
        ),
        ({f"{LATERAL}.elevation": ["99 ft", "98 ft", "97 ft", "96 ft"]}, "slope_balance"),
    ],
)
def test_advice_that_is_not_followed_is_only_an_advisory(changes, rule):
    strong = {"pump.curve": [["0 gpm", "45 ft"], ["60 gpm", "15 ft"]], "valves.anti_siphon": "yes"}
    result = review(GOOD, strong | changes)
    assert rule in rules_in(result, "advisory")
    assert result.verdict == "no_deficiencies"


@pytest.mark.parametrize(
    ("path", "on_the_limit", "past_it", "rule"),
    [
        ("design_flow", "450 gpd", "449 gpd", "daily_flow"),
        ("field.area", "750 sq ft", "749 sq ft", "soil_loading"),
        ("dose.volume", "18.75 gal", "18.8 gal", "timer_daily_limit"),
        ("screen.opening", "1/8 in", "0.13 in", "filter_protects_orifices"),
        (f"{LATERAL}.orifices.size", "1/8 in", "3/32 in", "orifice_minimum"),
        ("force_main.0.depth", "30.5 in", "30 in", "force_main_frost"),
    ],
)
def test_a_requirement_is_met_on_its_limit_and_broken_past_it(path, on_the_limit, past_it, rule):
    assert rule in rules_in(review(GOOD, {path: on_the_limit}), "pass")
    assert rules_in(review(GOOD, {path: past_it}), "deficiency") == {rule}


def test_the_timer_itself_is_held_to_the_daily_flow():
    # About 29 gpm for 2 minutes in each hour is some 1,400 gal a day, whatever dose the plan names.
    result = review(GOOD, {"dose.on_time": "2 min", "dose.off_time": "58 min"})
    assert "timer_daily_limit" in rules_in(result, "deficiency")


def test_a_pump_short_of_only_the_worksheets_gets_an_advisory():
    # The exact duty is 21.2 ft at 59 gpm; Method 2 asks for 23.2 ft.
    result = review(BED, {"pump.curve": [["0 gpm", "28 ft"], ["100 gpm", "18 ft"]]})
    assert "pump_duty" in rules_in(result, "pass")
    assert "pump_worksheet_duty" in rules_in(result, "advisory")


@pytest.mark.parametrize(
    ("size", "head", "printed"),
    [
        ("1/8", 2, 0.26),
        ("1/8", 5, 0.41),
        ("5/32", 4, 0.58),
        ("3/16", 3.5, 0.78),
        ("3/16", 10, 1.31),
        ("1/4", 2.5, 1.17),
    ],
)
def test_orifice_flow_matches_table_b5(size, head, printed):
    result = review(BED, {f"{LATERAL}.orifices.size": size, "residual_head": f"{head} ft"})
    assert sheet(result, "method_1").figure("orifice_flow", "gpm") == pytest.approx(printed, abs=0.0051)


@pytest.mark.parametrize(
    ("flow", "size", "printed"),
    [
        (10, "3/4", 30.09),
        (20, "1", 26.76),
        (30, "1-1/4", 19.12),
        (40, "1-1/2", 13.40),
        (60, "2", 7.00),
        (125, "3", 3.78),
        (175, "4", 1.74),
    ],
)
def test_friction_matches_table_b6(flow, size, printed):
    head = (flow / 76 / (11.79 * (3 / 16) ** 2)) ** 2
    main = [{"length": "100 ft", "size": size, "material": "sch40"}]
    result = review(BED, {"force_main": main, "residual_head": f"{head:.6f} ft"})
    assert sheet(result, "method_2").figure("friction", "ft") == pytest.approx(printed, rel=0.003)


@pytest.mark.parametrize(("size", "printed"), [("1", 4.1), ("1-1/2", 9.2), ("2", 16.3), ("4", 65.2)])
def test_drainback_matches_table_b8(size, printed):
    main = [{"length": "100 ft", "size": size, "material": "sch40"}]
    result = review(BED, {"force_main": main, "dose.drainback": "force_main"})
    assert sheet(result, "method_1").figure("drainback", "gal") == pytest.approx(printed, abs=0.1)


def test_method_1_by_hand():
    # 76 orifices at 0.7754 gpm. Table B-6 gives 6.77 ft in 100 ft, over 125 ft of main and 3 ft of manifold.
    result = review(BED, {"dose.volume": "45 gal", "dose.drainback": "force_main_and_manifold"})
    by_hand = {"10a": 19, "11": 14.73, "13": 1.167, "14": 58.93, "16": 0, "17": 128, "19": 8.667, "20": 4.333}
    by_hand |= {"22": 9, "23": 26.67, "25b": 20.9, "25c": 65.9, "26": 1.118}
    by_hand |= {"27A": 9 + 3.365 + 1.638, "27C": 9 + 8.667 + 4.55, "27E": 9 + 16.16 + 8.918}
    worked = steps(sheet(result, "method_1"))
    assert {number: worked[number] for number in by_hand} == pytest.approx(by_hand, rel=0.005)


def test_method_2_by_hand():
    # 2.108 ft in 100 ft over 56 / 3 ft of lateral; 1.877 over 3 ft of manifold; 6.77 over 125 ft and 27 ft.
    by_hand = {
        "13": 0.394,
        "14": 58.93,
        "15, 16": 0.0563,
        "17, 19": 8.464,
        "20a": 27,
        "20b": 1.828,
        "23": 23.24,
    }
    assert steps(sheet(review(BED), "method_2")) == pytest.approx(by_hand, rel=0.005)


def test_fittings_counted_by_name_take_table_b7():
    # Three elbows of 4 ft, a check valve of 11 ft and a gate valve of 1 ft, in 1-1/2 in pipe.
    assert steps(sheet(review(GOOD), "method_2"))["20a"] == 24


def test_method_2_never_leaves_fittings_out():
    worked = steps(sheet(review(BED, {"force_main.0.fittings_length": ""}), "method_2"))
    assert worked["20b"] == pytest.approx(8.464 / 2, rel=0.005)


def test_unlike_laterals_are_added_up_one_by_one():
    # At 5 ft, 24 orifices of 1/8 in and 9 of 5/32 in.
    result = review("tests/data/cases/two-unequal-zones.yaml")
    assert sheet(result, "method_1", 1).figure("flow", "gpm") == pytest.approx(
        24 * 0.4119 + 9 * 0.6436, rel=0.001
    )


def test_zones_without_a_valve_loss_are_asked_for_one_and_still_worked():
    result = review("tests/data/cases/two-unequal-zones.yaml")
    assert "zone_valve_loss" in rules_in(result, "missing")
    without = sheet(result, "method_1").figure("tdh", "ft")
    given = review("tests/data/cases/two-unequal-zones.yaml", {"valves.zone_valve_loss": "6 ft"})
    assert sheet(given, "method_1").figure("tdh", "ft") == pytest.approx(without + 6)


@pytest.mark.parametrize(
    ("kind", "area", "group"),
    [
        ("recirculating_gravel_filter", "90 sq ft", "pass"),
        ("recirculating_gravel_filter", "30 sq ft", "review"),
        ("recirculating_gravel_filter", "29 sq ft", "deficiency"),
        ("textile_filter", "15 sq ft", "pass"),
        ("textile_filter", "14.9 sq ft", "deficiency"),
    ],
)
def test_a_packed_bed_is_loaded_by_its_own_rate(kind, area, group):
    assert "packed_bed_loading" in rules_in(review(GOOD, {"field.kind": kind, "field.area": area}), group)


def test_a_sand_filter_is_asked_for_its_sand_only_between_the_two_rates():
    between = {"field.kind": "sand_filter", "field.area": "400 sq ft"}
    assert "local.ut.sand" not in [need.path for need in review(GOOD, {"field.kind": "sand_filter"}).needs]
    assert "local.ut.sand" in [need.path for need in review(GOOD, between).needs]
    assert "sand_filter_loading" in rules_in(review(GOOD, between | {"local.ut.sand": "fill"}), "pass")
    assert "sand_filter_loading" in rules_in(review(GOOD, between | {"local.ut.sand": "media"}), "deficiency")


def test_a_vault_has_to_leave_the_septic_volume_below_pump_off():
    # 15 in at 20 gal/in leaves 300 gal.
    result = review(GOOD, {"tank.kind": "vault", "local.ut.required_septic_volume": "1000 gal"})
    assert rules_in(result, "deficiency") == {"vault_septic_volume"}
    assert "vault_pumping_rate_preferred" in rules_in(result, "advisory")


def status(result, rule):
    return next(finding.status for finding in result.findings if finding.rule == rule)


def test_a_short_on_time_does_not_excuse_doses_that_add_up_to_too_much():
    # 24 cycles of the plan's 30 gal are 720 gal, once the installer sets the timer to give that dose.
    timer = {"dose.volume": "30 gal", "dose.on_time": "0.5 min", "dose.off_time": "59.5 min"}
    assert status(review(GOOD, timer), "timer_daily_limit") == "fail"


@pytest.mark.parametrize("setting", [{"dose.on_time": "2 min"}, {"dose.off_time": "10 min"}])
def test_half_a_timer_setting_is_asked_for_the_other_half(setting):
    assert status(review(GOOD, setting), "timer_daily_limit") == "missing"


def test_two_hours_off_is_twelve_doses_a_day():
    timer = {"dose.volume": "37.5 gal", "dose.on_time": "1.4 min", "dose.off_time": "2 hr"}
    assert status(review(GOOD, timer), "timed_dose_count") == "pass"


def test_demand_dosing_is_advised_against_without_asking_about_a_unit_that_is_not_there():
    assert status(review(GOOD, {"dose.control": "demand"}), "timed_dosing") == "fail"


def test_a_basin_is_not_told_to_use_the_timer_that_it_may_not_have():
    assert (
        status(review(GOOD, {"dose.control": "demand", "tank.kind": "basin"}), "timed_dosing")
        == "not_applicable"
    )


def test_drainback_that_takes_a_dose_past_the_limit_is_noted():
    # 60 ft of 1-1/2 in Schedule 40 holds 6.3 gal.
    result = review(GOOD, {"dose.volume": "40 gal", "dose.per_day": "11", "dose.drainback": "force_main"})
    assert (status(result, "largest_dose"), status(result, "largest_pumped_dose")) == ("pass", "fail")


def test_the_highest_lateral_is_not_passed_without_a_pump():
    sloped = "tests/data/cases/sloped-trenches.yaml"
    assert status(review(sloped), "highest_lateral") == "pass"
    assert status(review(sloped, {"pump.curve": ""}), "highest_lateral") == "missing"


def test_a_manifold_is_not_blamed_for_a_head_below_zero():
    assert status(review(GOOD, {"tank.pump_off_elevation": "130 ft"}), "manifold_loss") == "not_applicable"


@pytest.mark.parametrize(
    "changes",
    [
        {"zones.0.manifold": {}, f"{LATERAL}.stations": ["0 ft"], "dose.drainback": "all"},
        {f"{LATERAL}.material": "", "force_main.0.material": ""},
        {"force_main.0.size": "6 in", "force_main.0.fittings": {}},
    ],
)
def test_the_worksheets_need_only_what_the_hand_method_uses(changes):
    result = review(GOOD, changes)
    assert sheet(result, "method_1").figure("run_time", "min") > 0
    assert all(sheet(result, method).figure("tdh", "ft") > 11 for method in ("method_1", "method_2"))
