"""Oregon's pressure distribution and dosing rules."""

import pytest

from checker.design.pipes import BORES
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


@pytest.mark.parametrize("size", [1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8])
def test_outside_diameters_agree_with_the_bores_of_sdr_21_pipe(size):
    world = trenches({"zones[0].laterals[0].size": float(size)}).world
    outside = world.members("lateral")[0].get("lateral.outside_diameter")
    assert outside == pytest.approx(BORES["class200"][size] * 21 / 19, abs=0.005)
