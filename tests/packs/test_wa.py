"""Whole designs through Washington's standards."""

from datetime import date

import pytest

from checker.design import design_from_data, load_design
from checker.review.checking import check_design
from tests.packs.washington import ROOT, failed, finding, pack, review

LATERALS = "zones[0].laterals[0]"
TRENCH = {"field.kind": "trench", "field.width": 3.0, "dose.control": "demand"}
VAULT = {
    "tank.kind": "vault",
    "septic_tank.compartments": 1,
    "screen.location": "pump",
    "screen.open_area": 12.0,
    "tank.capacity": 2000.0,
    "tank.floats.pump_on": 29.0,
    "tank.floats.pump_off": 27.0,
    "tank.floats.alarm": 37.0,
}


def mound(changes=None):
    return review("wa", "wa-mound", changes)


def test_the_mound_has_no_deficiencies_and_a_short_checklist():
    result = mound()
    assert result.verdict == "no_deficiencies"
    assert {one.status for one in result.findings} == {"pass", "review", "not_applicable"}
    assert sum(one.status == "review" for one in result.findings) <= 15


def test_the_mounds_stated_figures_agree():
    assert {row.judgement for row in mound().audit.rows if row.stated is not None} == {"agrees"}


def test_the_sloped_trenches_have_the_deficiencies_that_their_comment_lists():
    assert failed(review("wa", "wa-sloped-trenches")) == {
        "system_variation",
        "residual_head",
        "dose_frequency_coarse_soil",
        "emergency_storage",
        "alarms",
    }


def test_the_half_filled_submittal_is_incomplete():
    result = review("wa", "wa-half-filled")
    assert result.verdict == "incomplete"
    assert finding(result, "residual_head").status == "pass"
    assert "pump.curve" in finding(result, "pump_duty").needs


def test_an_empty_design_passes_only_what_rests_on_a_stated_default():
    result = check_design(design_from_data({"format": 1}), pack("wa"))
    assert result.verdict == "incomplete"
    assert {one.rule for one in result.findings if one.status in ("pass", "fail")} == {"orifice_coefficient"}


def test_drip_is_outside_the_standards():
    assert mound({"field.kind": "drip", "zones": ()}).verdict == "not_applicable"


def test_the_standards_start_in_july_2012():
    design = load_design(ROOT / "examples" / "wa-mound.yaml")
    assert check_design(design, pack("wa"), date(2012, 6, 30)).verdict == "not_applicable"
    assert check_design(design, pack("wa"), date(2012, 7, 1)).verdict == "no_deficiencies"


@pytest.mark.parametrize(
    ("rule", "path", "on_limit", "past_it"),
    [
        ("residual_head", "residual_head", 2.0, 1.99),
        ("orifice_size", f"{LATERALS}.orifices.size", 0.125, 0.124),
        ("orifice_density", "field.length", 60.0, 60.1),  # 60 orifices in a 6 ft bed
        ("edge_distance", "field.width", 6.0, 6.1),  # rows 3 ft apart, orifices every 2 ft
        ("timed_daily_volume", "dose.volume", 60.0, 60.1),  # six doses of 360 gpd
        ("chamber_volume", "tank.floats.pump_off", 35.6, 35.7),  # (1,250 - 360) gal at 25 gal/in
        ("pump_submergence", "pump.submergence", 24.0, 24.1),
        ("anti_siphon", "force_main[0].high_point", 100.0, 100.1),
    ],
)
def test_a_design_fails_just_past_each_limit(rule, path, on_limit, past_it):
    assert finding(mound({path: on_limit}), rule).status in ("pass", "not_applicable")
    assert finding(mound({path: past_it}), rule).status == "fail"


def test_a_short_chamber_fails_only_once_its_flood_storage_is_known():
    def storage(changes):
        # 25 in at 25 gal/in leaves 1,250 - 625 - 360 = 265 gal, against 270.
        return finding(mound({"tank.floats.pump_off": 25.0} | changes), "emergency_storage").status

    assert storage({}) == "missing"
    assert storage({"tank.flood_storage": 5.0}) == "pass"
    assert storage({"tank.flood_storage": 0.0, "septic_tank.flood_storage": 5.0}) == "pass"
    assert storage({"tank.flood_storage": 0.0, "septic_tank.flood_storage": 4.0}) == "fail"


def test_a_chamber_under_a_days_flow_fails_with_no_floats_given():
    assert "chamber_volume" in failed(review("wa", "wa-half-filled", {"tank.capacity": 239.0}))


def test_a_weak_pump_is_a_deficiency():
    assert {"pump_duty", "residual_head"} <= failed(mound({"pump.curve": ((0.0, 16.0), (60.0, 6.0))}))


def test_a_mound_is_timed_even_after_a_timed_treatment_unit():
    after = {"dose.control": "demand", "pretreatment.kind": "aerobic", "pretreatment.timed": True}
    assert failed(mound(after)) == {"timed_treatment"}


def test_a_demand_dosed_trench_waits_on_the_sites_treatment_level():
    unsaid = finding(mound(TRENCH), "timed_restricted_site")
    assert (unsaid.status, unsaid.needs) == ("missing", ("local.wa.treatment_level_a_or_b",))
    assert failed(mound(TRENCH | {"local": {"wa": {"treatment_level_a_or_b": "yes"}}})) == {
        "timed_restricted_site"
    }


def test_each_zone_needs_its_own_four_doses():
    one = mound({"soil.type": 2})
    two = mound({"soil.type": 2, "zones": one.design.zones * 2})
    assert finding(one, "dose_frequency_coarse_soil").status == "pass"
    assert finding(two, "dose_frequency_coarse_soil").status == "fail"


def test_a_vault_has_its_own_limits():
    result = mound(VAULT)
    assert failed(result) == {"vault_flow"}
    assert finding(result, "emergency_storage").status == "not_applicable"
    assert finding(result, "vault_emergency_storage").status == "pass"
    assert "vault_fluctuation" in failed(mound(VAULT | {"tank.floats.alarm": 37.1}))


def test_a_days_surge_has_to_fit_in_the_vaults_ten_inches():
    # The alarm stays 10 in above pump-off, and 360 gal takes 10 in at 36 gal/in.
    assert "vault_fluctuation" not in failed(mound(VAULT | {"tank.gallons_per_inch": 36.0}))
    assert "vault_fluctuation" in failed(mound(VAULT | {"tank.gallons_per_inch": 35.9}))


def test_a_vault_in_a_two_compartment_tank_goes_to_the_reviewer():
    result = mound(VAULT | {"septic_tank.compartments": 2})
    assert finding(result, "vault_in_two_compartments").status == "review"
    assert finding(mound(), "vault_in_two_compartments").status == "not_applicable"


def test_a_demand_dose_too_large_for_four_a_day_fails_whatever_count_the_plan_claims():
    sandy = TRENCH | {"soil.type": 2, "dose.per_day": 6.0}
    assert "dose_frequency_coarse_soil" not in failed(mound(sandy | {"dose.volume": 90.0}))
    assert "dose_frequency_coarse_soil" in failed(mound(sandy | {"dose.volume": 91.0}))


@pytest.mark.parametrize(("hours_off", "status"), [(6, "pass"), (7, "fail")])
def test_the_timer_has_to_give_the_four_doses_that_the_plan_claims(hours_off, status):
    result = mound({"soil.type": 2, "dose.per_day": 4.0, "dose.off_time": 60.0 * hours_off})
    assert finding(result, "dose_frequency_coarse_soil").status == status


@pytest.mark.parametrize("per_day", [6.0, None])
@pytest.mark.parametrize(("minutes_off", "status"), [(238.0, "pass"), (180.0, "fail")])
def test_a_timer_set_for_too_many_doses_is_a_deficiency(per_day, minutes_off, status):
    result = mound({"dose.per_day": per_day, "dose.off_time": minutes_off})
    assert finding(result, "timed_daily_volume").status == status


@pytest.mark.parametrize(("minutes_on", "status"), [(1.6, "pass"), (1.8, "fail"), (75.0, "fail")])
def test_an_on_time_that_floods_the_field_is_a_deficiency(minutes_on, status):
    """Six doses at 39.3 gpm reach 396 gal, a tenth over the design flow, in 1.68 min each."""
    assert finding(mound({"dose.on_time": minutes_on}), "timer_run_time").status == status


def test_a_count_worked_out_from_the_design_flow_is_no_proof_that_the_timer_keeps_to_it():
    unsaid = finding(mound({"dose.per_day": None, "dose.off_time": None}), "timed_daily_volume")
    assert (unsaid.status, unsaid.needs) == ("missing", ("dose.per_day",))


@pytest.mark.parametrize(
    ("soil", "spacing", "density"),
    [
        ({"soil.type": 5}, "fail", "not_applicable"),
        ({"soil.type": 2}, "not_applicable", "fail"),
        ({"soil.type": 3}, "missing", "missing"),
        ({"soil.type": None}, "fail", "missing"),  # 21 sq ft an orifice, so no soil would allow it
    ],
)
def test_orifices_7_ft_apart_in_a_soil_with_no_stated_texture(soil, spacing, density):
    wide = {f"{LATERALS}.orifices.spacing": 7.0, f"{LATERALS}.orifices.count": 4, "field.length": 56.0}
    result = mound(TRENCH | wide | {"soil.texture": None} | soil)
    assert finding(result, "orifice_spacing").status == spacing
    assert finding(result, "orifice_density").status == density


@pytest.mark.parametrize("id", ["wa", "wa-code"])
@pytest.mark.parametrize(("gallons", "status"), [(630.0, "missing"), (629.0, "fail")])
def test_a_chamber_too_small_at_any_pump_off_level_fails_without_one(id, gallons, status):
    bare = {"tank.floats.pump_off": None, "tank.flood_storage": 0.0, "septic_tank.flood_storage": 0.0}
    result = review(id, "wa-mound", bare | {"tank.capacity": gallons})
    assert finding(result, "emergency_storage").status == status


@pytest.mark.parametrize("id", ["wa", "wa-code"])
def test_the_reviewer_is_asked_about_an_alarm_that_leaves_little_storage(id):
    def asked(alarm):
        questions = finding(review(id, "wa-mound", {"tank.floats.alarm": alarm}), "chamber_details").questions
        return any("above the alarm" in question for question in questions)

    # 270 gal is 10.8 in of the 50 in tank.
    assert (asked(39.2), asked(39.3)) == (False, True)


@pytest.mark.parametrize("id", ["wa", "wa-code"])
def test_a_siphons_chamber_need_only_hold_its_dose(id):
    siphon = {"outlet_elevation": 109.0, "minimum_drop": 6.0, "dose_counter": True, "metered_feed": True}
    small = {"capacity": 100.0, "pump_off_elevation": 110.0, "riser_diameter": 20.0, "floats.pump_off": None}
    changes = {f"siphon.{key}": value for key, value in siphon.items()}
    changes |= {f"tank.{key}": value for key, value in small.items()}
    result = review(id, "wa-mound", changes | {"pump.curve": None, "dose.control": None})
    assert result.verdict == "no_deficiencies"


def test_a_siphon_may_dose_a_mound_only_if_fed_evenly():
    def siphoned(metered):
        return mound(
            {
                "pump.curve": None,
                "dose.control": None,
                "tank.pump_off_elevation": 110.0,
                "siphon.outlet_elevation": 109.0,
                "siphon.minimum_drop": 6.0,
                "siphon.dose_counter": True,
                "siphon.metered_feed": metered,
            }
        )

    assert failed(siphoned(False)) == {"siphon_timing"}
    assert siphoned(True).verdict == "no_deficiencies"
