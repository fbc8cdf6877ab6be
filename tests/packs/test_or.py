"""Oregon's pressure distribution and dosing rules."""

import pytest

from tests.packs.washington import failed, finding, review


def trenches(changes=None):
    return review("or", "or-sandy-trenches", changes)


def test_the_sandy_trenches_have_no_deficiencies():
    assert trenches().verdict == "no_deficiencies"


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("residual_head", {"residual_head": 4.9}),
        ("lot_loading", {"site.lot_area": 21779.0}),
        ("dose_for_projected_flow", {"dose.volume": 81.0}),
        ("float_setting", {"tank.floats.pump_on": 27.1}),  # 9.1 in at 10 gal/in
        ("reserve", {"tank.floats.alarm": 35.1}),  # 149 gal left
        ("drain_media", {"field.gravel_above": 4.3}),  # 6 + 1.66 + 4.3 in
        ("pipe_material", {"zones[0].manifold.material": "class200"}),
        ("septic_tank_size", {"building.bedrooms": 5}),
    ],
)
def test_one_fault_is_one_deficiency(rule, changes):
    assert failed(trenches(changes)) == {rule}


def test_a_dose_goes_to_the_reviewer_without_the_projected_flow():
    assert finding(trenches({"average_flow": None}), "dose_for_projected_flow").status == "review"


def test_a_trench_over_3_ft_wide_is_judged_as_a_bed():
    assert failed(trenches({"field.width": 3.5})) == {"bed_area", "bed_laterals", "bed_separation"}


def test_a_dosing_septic_tank_has_its_own_sizes():
    result = trenches({"tank.kind": "vault", "tank.capacity": 1000.0, "septic_tank.compartments": 2})
    assert {"dosing_septic_size", "dosing_septic_low_level"} <= failed(result)
    assert finding(result, "dosing_tank_size").status == "not_applicable"


def test_the_worksheet_matches_hand_arithmetic():
    (sheet,) = trenches().worksheets
    assert sheet.figure("flow", "gpm") == pytest.approx(75 * 11.79 / 64 * 5**0.5)
    # 115 ft of 2 in pipe, by the gpm form of Hazen-Williams
    friction = 10.46 * 115 * (30.9 / 150) ** 1.852 / 2.067**4.871
    assert sheet.figure("friction", "ft") == pytest.approx(friction, rel=0.01)
    assert sheet.figure("tdh", "ft") == pytest.approx(7 + friction + 5, abs=0.5)


# Millimetres, as fluids 1.3.1 tabulates ASTM D1785.
@pytest.mark.parametrize(
    ("size", "mm"),
    [
        *[(0.5, 21.336), (0.75, 26.67), (1, 33.401), (1.25, 42.164), (1.5, 48.26), (2, 60.325)],
        *[(2.5, 73.025), (3, 88.9), (4, 114.3), (5, 141.3002), (6, 168.275), (8, 219.075)],
    ],
)
def test_outside_diameters_are_the_published_ones(size, mm):
    world = trenches({"zones[0].laterals[0].size": float(size)}).world
    assert world.members("lateral")[0].get("lateral.outside_diameter") == pytest.approx(mm / 25.4)


def test_the_floats_are_held_to_the_projected_flow_too():
    assert failed(trenches({"tank.floats.pump_on": 26.0})) == set()  # 80 gal, a fifth of 400
    assert failed(trenches({"tank.floats.pump_on": 26.1})) == {"float_setting"}


def test_a_small_septic_tank_fails_with_the_bedrooms_blank():
    assert "septic_tank_size" in failed(trenches({"building.bedrooms": None, "septic_tank.capacity": 900.0}))
