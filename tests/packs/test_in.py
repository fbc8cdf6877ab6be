"""Indiana's residential rule."""

import pytest

from tests.packs.washington import failed, finding, review


def trenches(changes=None):
    return review("in", "in-level-trenches", changes)


def test_the_level_trenches_have_no_deficiencies():
    assert trenches().verdict == "no_deficiencies"


def test_a_commercial_system_is_outside_it():
    assert trenches({"building.use": "commercial"}).verdict == "not_applicable"


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("residual_head", {"residual_head": 2.4}),
        ("residual_head", {"tank.pump_off_elevation": 96.0}),  # less lift, so over 3 ft
        ("daily_dose", {"dose.volume": 225.0}),
        ("four_doses", {"soil.loading_rate": 1.2}),
        ("tank_capacity", {"tank.capacity": 680.0}),  # 462 gal above pump-off, for 450 + 14.8 gal
    ],
)
def test_one_fault_is_one_deficiency(rule, changes):
    assert failed(trenches(changes)) == {rule}


@pytest.mark.parametrize(
    ("county", "frost"), [("scott", 36), ("gibson", 42), ("monroe", 48), ("marion", 54), ("st_joseph", 60)]
)
def test_a_full_force_main_lies_below_the_countys_frost_line(county, frost):
    full = {"dose.drainback": "none", "local": {"in": {"drains_to_field": "no", "county": county}}}
    assert finding(trenches(full | {"force_main[0].depth": float(frost)}), "frost").status == "review"
    assert finding(trenches(full | {"force_main[0].depth": frost - 1.0}), "frost").status == "fail"


@pytest.mark.parametrize(("dose", "status"), [(112.5, "pass"), (110.0, "review"), (450.0, "fail")])
def test_a_stated_count_of_four_does_not_excuse_the_size_of_the_dose(dose, status):
    result = trenches({"soil.loading_rate": 1.2, "dose.per_day": 4, "dose.volume": dose})
    assert finding(result, "four_doses").status == status
