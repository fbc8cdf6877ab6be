import pytest
from pytest import approx

from checker.hydraulics import Missing
from tests.hydraulics.designs import case, changed, first_zone, solved

# By hand: 125 ft and 3 ft of 2 in pipe at 0.1743 gal/ft, and 4 x 56 ft of 1-1/2 in at 0.1058.
MAIN, MANIFOLD, LATERALS = 21.79, 0.523, 23.69
BED = changed(
    case(),
    {
        "design_flow": "450 gpd",
        "dose": {"volume": "90 gal", "drainback": "force_main", "on_time": "2 min", "off_time": "238 min"},
        "tank.capacity": "1000 gal",
        "tank.liquid_depth": "50 in",
        "tank.floats": {"pump_off": "12 in", "pump_on": "18 in", "alarm": "21 in"},
    },
)


@pytest.mark.parametrize(
    ("drains", "gallons"),
    [
        ("none", 0),
        ("force_main", MAIN),
        ("force_main_and_manifold", MAIN + MANIFOLD),
        ("all", MAIN + MANIFOLD + LATERALS),
    ],
)
def test_drainback_is_the_volume_of_the_pipes_that_drain(drains, gallons):
    dose = first_zone(changed(BED, {"dose.drainback": drains})).dose
    assert (dose.drainback, dose.pumped) == approx((gallons, 90 + gallons), abs=0.01)


def test_times_and_levels_follow_from_the_pumped_dose_at_the_operating_point():
    dose, run = first_zone(BED).dose, (90 + MAIN) / 65.439
    assert (dose.run_time, dose.rest_time) == approx((run, 288 - run), abs=1e-3)
    assert (dose.drawdown, dose.pump_on_level) == approx((5.59, 17.59), abs=0.005)
    assert (dose.float_dose, dose.timer_dose) == approx((120 - MAIN, 2 * 65.439 - MAIN), abs=0.01)


def test_with_no_curve_the_run_time_is_at_the_design_flow():
    assert first_zone(changed(BED, {"pump": None})).dose.run_time == approx((90 + MAIN) / 59.54, abs=1e-3)


def test_the_tank_is_divided_at_its_floats():
    dosing = solved(BED).dosing
    assert (dosing.gallons_per_inch, dosing.float_travel, dosing.working_volume) == approx((20, 6, 120))
    assert (dosing.below_pump_off, dosing.below_alarm, dosing.reserve) == approx((240, 420, 580))
    assert (dosing.doses_per_day, dosing.timer_doses_per_day) == approx((5, 6))


def test_stated_figures_come_before_their_fallbacks():
    dosing = solved(changed(BED, {"dose.per_day": 8, "tank.gallons_per_inch": "21 gal/in"})).dosing
    assert (dosing.doses_per_day, dosing.below_pump_off) == approx((8, 252))


def test_zones_share_the_days_doses():
    data = changed(case("two-unequal-zones"), {"design_flow": "480 gpd", "dose.volume": "60 gal"})
    assert solved(data).dosing.doses_per_zone == approx(4)


def test_a_siphons_dose_is_its_drawdown():
    data = changed(BED, {"pump": None, "siphon.drawdown": "13 in", "dose.drainback": "none"})
    assert first_zone(data).dose.float_dose == approx(260)


def test_unstated_drainback_is_not_taken_as_none():
    dose = first_zone(changed(BED, {"dose.drainback": None})).dose
    assert dose.pumped == dose.run_time == dose.drawdown == Missing(("dose.drainback",))
