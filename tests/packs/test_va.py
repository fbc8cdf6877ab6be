"""Virginia's low pressure and drip rules."""

import pytest

from tests.packs.washington import failed, finding, review

DRIP = {"field.on_contour": True, "local": {"va": {"absorption_area": "1980 sq ft"}}}


def trenches(changes=None):
    return review("va", "va-low-pressure-trenches", changes)


def drip(changes=None):
    return review("va", "lowridge-drip-two-zones", DRIP | (changes or {}))


def test_it_covers_both_kinds_of_system():
    assert trenches().verdict == drip().verdict == "no_deficiencies"
    assert finding(trenches(), "emitter_spacing").status == "not_applicable"
    assert finding(drip(), "residual_head").status == "not_applicable"


# The laterals hold 272 ft x 0.0777 = 21.1 gal, and with the manifold's 27 ft x 0.1743, 25.8 gal.
@pytest.mark.parametrize(
    ("dose", "status"),
    [(147, "fail"), (149, "review"), (182, "pass"), (211, "pass"), (258, "review"), (259, "fail")],
)
def test_a_dose_fails_only_if_it_does_with_and_without_the_manifold(dose, status):
    assert finding(trenches({"dose.volume": float(dose)}), "dose_volume").status == status


def test_a_strong_pump_gives_too_much_head():
    assert failed(trenches({"tank.pump_off_elevation": 99.0})) == {"residual_head"}


def test_a_wide_manifold_runs_too_slowly():
    assert "manifold_velocity" in failed(trenches({"zones[0].manifold.size": 4.0}))


def test_990_ft_of_tubing_serves_no_more_than_1980_sq_ft():
    assert failed(drip({"local": {"va": {"absorption_area": "1981 sq ft"}}})) == {"tubing_length"}


@pytest.mark.parametrize(("on", "status"), [(23, "fail"), (26, "pass"), (29, "fail")])
def test_floats_that_are_placed_must_give_an_allowed_dose(on, status):
    floats = {"tank.floats.pump_off": 16.0, "tank.floats.pump_on": float(on)}  # 20 gal/in
    assert finding(trenches(floats), "float_setting").status == status
