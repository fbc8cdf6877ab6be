"""Washington's rule for large systems."""

import pytest

from tests.packs.washington import failed, finding, review


def community(changes=None):
    return review("wa-loss", "wa-loss-community", changes)


def test_the_community_drainfield_has_no_deficiencies():
    assert community().verdict == "no_deficiencies"


@pytest.mark.parametrize(("flow", "covered"), [(3499, False), (3500, True), (100000, True), (100001, False)])
def test_it_covers_3500_to_100000_gpd(flow, covered):
    assert (community({"design_flow": float(flow)}).verdict != "not_applicable") == covered


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("septic_volume", {"septic_tank.capacity": 10799.0}),
        ("first_compartment", {"septic_tank.first_compartment": 5399.0}),  # half of 3 x 3,600 gal
        ("first_compartment", {"septic_tank.first_compartment": 8001.0}),  # two thirds of 12,000 gal
        ("dose_frequency", {"dose.per_day": 23.0}),  # four zones
        ("dose_volume", {"dose.volume": 108.0}),  # 5 x (392 ft x 0.045 + 24 ft x 0.174) is 109 gal
        ("duplex_pumps", {"pump.count": 1}),
        ("vertical_separation", {"site.vertical_separation": 35.0}),
        (
            "emergency_storage",  # 35 in at 100 gal/in above the alarm, and 99 gal more
            {"tank.floats.alarm": 45.0, "tank.flood_storage": 99.0, "septic_tank.flood_storage": 0.0},
        ),
    ],
)
def test_one_fault_is_one_deficiency(rule, changes):
    assert failed(community(changes)) == {rule}


def test_less_separation_with_treatment_goes_to_the_reviewer():
    result = community({"site.vertical_separation": 24.0, "effluent": "secondary"})
    assert finding(result, "vertical_separation").status == "review"


def test_a_chamber_under_a_days_flow_fails_with_no_floats_given():
    bare = {f"tank.floats.{level}": None for level in ("pump_off", "pump_on", "alarm")}
    bare |= {"tank.flood_storage": 0.0, "septic_tank.flood_storage": 0.0}
    assert failed(community(bare | {"tank.capacity": 3599.0})) == {"emergency_storage"}
    assert failed(community(bare | {"tank.capacity": 3600.0})) == set()


@pytest.mark.parametrize("curve", [None, ((0.0, 30.0), (10.0, 20.0))])
def test_pumps_not_shown_to_meet_the_duty_go_to_the_reviewer(curve):
    assert finding(community(), "pump_head").status == "not_applicable"
    assert finding(community({"pump.curve": curve}), "pump_head").status == "review"
