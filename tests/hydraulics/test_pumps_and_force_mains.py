import numpy as np
import pytest
from pytest import approx

from checker.hydraulics import Missing, Status, solver
from tests.hydraulics.designs import case, changed, curve, first_zone, solved

# EPANET gives this bed 59.54 gpm at 21.166 ft, with 9 ft of lift.
BED = case()


@pytest.mark.parametrize(
    ("points", "status", "words"),
    [
        (((0, 8), (50, 2)), Status.TOO_WEAK, "too weak"),
        (((0, 9), (50, 2)), Status.TOO_WEAK, "too weak"),
        (((0, 60), (40, 50)), Status.OFF_CURVE_HIGH, "ends at 40 gpm"),
        (((70, 20), (100, 4)), Status.OFF_CURVE_LOW, "starts at 70 gpm"),
        (((70, 8), (100, 4)), Status.OFF_CURVE_LOW, "starts at 70 gpm"),
    ],
)
def test_a_pump_with_no_operating_point_gets_a_named_status(points, status, words):
    zone = first_zone(changed(BED, {"pump.curve": curve(*points)}))
    assert zone.status is status
    assert words in zone.operating_point.reason
    assert zone.judged is zone.operating_point
    assert zone.design_point.flow == approx(59.54, abs=0.01)


def test_a_pump_that_wets_only_the_lower_trenches_is_too_weak():
    """Its 10.5 ft at no flow clears the 10 ft lift, but not once the lower trenches draw."""
    assert first_zone(changed(case("sloped-trenches"), {"pump.curve": curve((0, 10.5), (40, 8))})).status is (
        Status.TOO_WEAK
    )


def test_a_pump_under_the_design_point_still_has_an_operating_point():
    zone = first_zone(changed(BED, {"pump.curve": curve((0, 20), (100, 5))}))
    point = zone.operating_point
    assert point.tdh == approx(20 - 0.15 * point.flow, abs=1e-3)
    assert 0 < point.min_head < 3.5
    assert zone.pump_head == approx(20 - 0.15 * 59.54, abs=0.01)


def test_the_pump_curve_is_never_extended():
    assert (
        "runs from 0 to 40 gpm"
        in first_zone(changed(BED, {"pump.curve": curve((0, 60), (40, 50))})).pump_head.reason
    )


def test_with_no_curve_performance_is_judged_at_the_design_point():
    zone = first_zone(changed(BED, {"pump": None}))
    assert (zone.status, zone.operating_point) == (Status.NO_CURVE, Missing(("pump.curve",)))
    assert zone.judged is zone.design_point


def test_a_siphon_uses_up_its_fall():
    """A fall equal to the design point's losses must give the design point."""
    level = f"{91 + 21.166} ft"
    zone = first_zone(changed(BED, {"pump": None, "siphon.model": "A", "tank.pump_off_elevation": level}))
    assert zone.operating_point.flow == approx(59.54, abs=0.01)
    assert zone.operating_point.tdh == approx(0, abs=1e-3)


@pytest.mark.parametrize(
    "changes", [{}, {"tank.pump_off_elevation": "110 ft", "force_main[0].high_point": "111 ft"}]
)
def test_a_siphon_cannot_climb(changes):
    zone = first_zone(changed(BED, {"pump": None, "siphon.model": "A", **changes}))
    assert zone.status is Status.TOO_WEAK
    assert "siphon has too little fall" in zone.operating_point.reason


def test_a_high_point_above_the_hydraulic_grade_sets_the_head():
    point = first_zone(changed(BED, {"force_main[0].high_point": "112 ft"})).design_point
    assert point.tdh == approx(112 - 91 + point.friction)
    assert point.crest_head == approx(12 - point.network_head)


def test_a_high_point_counts_only_the_friction_up_to_its_segments_end():
    half = {"length": "76 ft", "size": "2 in", "material": "sch40"}
    point = first_zone(changed(BED, {"force_main": [{**half, "high_point": "120 ft"}, half]})).design_point
    assert point.tdh == approx(120 - 91 + point.friction / 2)


def test_a_high_point_under_the_hydraulic_grade_costs_nothing():
    point = first_zone(changed(BED, {"force_main[0].high_point": "102 ft"})).design_point
    assert (point.crest_head, point.tdh) == (0, approx(21.166, abs=0.002))


def test_a_pump_that_cannot_clear_the_high_point_is_too_weak():
    assert first_zone(changed(BED, {"force_main[0].high_point": "134 ft"})).status is Status.TOO_WEAK


def test_pumping_downhill_has_a_negative_lift_and_can_run_off_the_curve():
    zone = first_zone(changed(BED, {"tank.pump_off_elevation": "140 ft"}))
    assert (zone.lift, zone.design_point.tdh) == (-40, approx(21.166 - 49, abs=0.002))
    assert zone.status is Status.OFF_CURVE_HIGH


def test_a_zone_valves_loss_grows_with_the_square_of_flow():
    zone = first_zone(changed(BED, {"valves.zone_valve_loss": "6 ft"}))
    assert zone.design_point.tdh == approx(27.166, abs=0.002)
    assert zone.operating_point.valve_loss == approx(6 * (zone.operating_point.flow / 59.54) ** 2, rel=1e-3)


def test_named_fittings_add_to_the_stated_length():
    counts = {"elbow_90": 3, "elbow_45": 2, "tee_run": 1, "tee_branch": 1, "gate_valve": 1, "check_valve": 1}
    analysis = solved(changed(BED, {"force_main[0].fittings": {**counts, "coupling": 2}}))
    assert analysis.force_main[0].fittings_length == approx(27 + 18 + 5 + 4.3 + 12 + 1 + 14 + 2)
    assert analysis.force_main_volume == approx(125 * 0.1743, abs=0.01)


def test_a_fitting_with_no_published_length_is_reported():
    zone = first_zone(
        changed(BED, {"force_main[0].size": "2-1/2 in", "force_main[0].fittings.check_valve": 1})
    )
    assert "2.5 in check valve" in zone.design_point.tdh.reason
    assert zone.status is not Status.OK


def test_throttling_valves_give_each_trench_the_design_head():
    point = first_zone(
        changed(case("sloped-trenches"), {"zones[0].laterals[0].throttled": True})
    ).design_point
    assert [each.min_head for each in point.laterals] == approx([2.5] * 3, abs=1e-4)
    # They take up the 1.2 and 2.5 ft drops, less a little manifold friction.
    assert [each.inlet_loss for each in point.laterals] == approx([0, 1.15, 2.44], abs=0.03)


def test_manifold_velocity_leaves_out_the_laterals_at_the_feed():
    point = first_zone(case("end-feed-trenches")).design_point
    carried = sum(each.flow for each in point.laterals[1:])
    assert point.manifold_velocity == approx(0.4085 * carried / 1.61**2, rel=1e-3)


def test_the_system_curve_rises_from_the_lift_through_both_points():
    flows, heads = np.array(first_zone(BED).system_curve).T
    assert (np.diff(flows) > 0).all() and (np.diff(heads) > 0).all()
    assert heads[0] == approx(9, abs=0.1)
    assert np.interp([59.54, 65.439], flows, heads) == approx([21.166, 23.553], abs=0.02)


def test_a_solve_that_runs_out_of_steps_is_not_passed_off_as_solved(monkeypatch):
    monkeypatch.setattr(solver, "MOST_STEPS", 2)
    zone = first_zone(BED)
    assert zone.status is Status.UNSOLVED
    assert "could not be solved" in zone.design_point.reason
