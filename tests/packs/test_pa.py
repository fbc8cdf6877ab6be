"""Pennsylvania's chapter 73."""

import pytest

from tests.packs.washington import failed, finding, review


def mound(changes=None):
    return review("pa", "pa-sand-mound", changes)


def test_the_sand_mound_has_no_deficiencies():
    assert mound().verdict == "no_deficiencies"


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("dose_volume", {"dose.volume": 120.0}),  # 5 x (70 ft x 0.1743 + 113 ft x 0.1058) is 120.8 gal
        ("tank_capacity", {"dose.volume": 251.0}),
        ("no_check_valve", {"valves.check": True}),
        ("drains_back", {"dose.drainback": "none"}),
        ("manifold_size", {"field.area": 1200.0}),
        ("edge_distance", {"field.width": 8.9}),
        ("end_distance", {"field.length": 64.1}),
        ("mound_slope", {"site.slope": 12.1}),
    ],
)
def test_one_fault_is_one_deficiency(rule, changes):
    assert failed(mound(changes)) == {rule}


def test_a_dose_of_five_pipe_volumes_is_enough():
    assert failed(mound({"dose.volume": 121.0})) == set()


def test_a_mound_on_a_slope_over_8_percent_is_not_held_to_the_bed_layout():
    assert finding(mound({"site.slope": 10.0}), "edge_distance").status == "not_applicable"


def test_a_stated_count_does_not_excuse_a_dose_over_the_daily_flow():
    assert "dose_frequency" in failed(mound({"dose.per_day": 1, "dose.volume": 401.0}))


def test_laterals_of_another_size_go_to_the_reviewer():
    assert finding(mound(), "lateral_size").status == "not_applicable"
    assert finding(mound({"zones[0].laterals[0].size": 1.25}), "lateral_size").status == "review"
