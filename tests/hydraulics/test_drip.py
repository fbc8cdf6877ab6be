import math

import numpy as np
import pytest
from pytest import approx

from checker.hydraulics import Missing, Status, analyse, hydraulics_json
from tests.hydraulics.designs import changed, curve, drip_example, first_zone, read, solved, table

FIELD = drip_example()
PUMPED = changed(FIELD, {"pump.curve": curve((0, 200), (20, 100))})
DOSED = changed(FIELD, {"dose": {"volume": "40 gal", "drainback": "none"}, "drip.returns_to": "pump_tank"})


def test_the_longest_laterals_match_the_makers_chart_within_five_percent():
    """A lateral 5% under the chart's length has pressure left at its end, and one 5% over has none."""
    rows, design = table("drip-lateral-lengths"), read(FIELD)
    assert len(rows) == 270
    for row in rows:
        rate, spacing = (
            {"0.4": 0.42, "0.6": 0.61, "0.9": 0.92}[row["emitter_gph"]],
            float(row["emitter_spacing_in"]),
        )
        emitters = float(row["max_length_ft"]) * 12 / spacing
        lengths = [
            count * spacing / 12 for count in (math.ceil(0.95 * emitters), math.floor(1.05 * emitters))
        ]
        drip = {
            "emitter": design.drip.emitter.model_copy(update={"rate": rate, "spacing": spacing}),
            "inlet_pressure": float(row["inlet_psi"]),
            "flush_velocity": float(row["flush_fps"]),
            "zones": tuple(
                design.drip.zones[0].model_copy(update={"lateral_length": each}) for each in lengths
            ),
        }
        short, long = analyse(
            design.model_copy(update={"drip": design.drip.model_copy(update=drip)})
        ).drip.zones
        assert short.design_point.end_pressure >= 0 > long.design_point.end_pressure, row


def test_the_manuals_first_example():
    """The manual prints 117.6 ft, having rounded the flow up to 14 gpm for friction."""
    analysis = solved(FIELD)
    zone, point = analysis.drip.zones[0], hydraulics_json(analysis)["zones"][0]["design_point"]
    assert (analysis.drip.emitter_count, analysis.drip.emitter_loading) == (960, approx(0.5))
    assert (zone.dose_flow, zone.flush_flow, point["flow_gpm"]) == approx((6.72, 6.4, 13.12))
    assert point["tdh_ft"] == approx(
        35 * 2.31 + 25 + 1.18 * 2.31 * 0.6 * (13.12 / 14) ** 1.852 + 10, abs=0.02
    )
    assert point["tdh_ft"] == approx(117.6, rel=0.005)
    assert point["end_pressure_psi"] == approx(4.8, abs=0.4)


def test_the_manuals_second_example():
    """The manual prints 94.3 ft, having rounded up to 35 ft at the inlet and to 12 gpm for friction."""
    point = first_zone(drip_example(5, 96, 15, 120, "1 in", 45, 5)).design_point
    assert point.flow == approx(11.36)
    assert point.tdh == approx(15 * 2.31 + 45 + 3.36 * 2.31 * 1.2 * (11.36 / 12) ** 1.852 + 5, abs=0.1)
    assert point.tdh == approx(94.3, rel=0.015)


@pytest.mark.parametrize(
    ("changes", "flush"),
    [({"effluent": "secondary"}, 3.2), ({"effluent": None, "drip.flush_velocity": "1.5 ft/s"}, 4.8)],
)
def test_flush_flow_follows_the_effluent_or_the_stated_velocity(changes, flush):
    assert first_zone(changed(FIELD, changes)).flush_flow == approx(flush)


@pytest.mark.parametrize("flush", ["manual", "automatic"])
def test_with_a_flush_valve_an_ordinary_dose_carries_no_flush_flow(flush):
    zone = first_zone(changed(PUMPED, {"drip.flush": flush}))
    assert (zone.design_point.flow, zone.dosing_point.flow) == approx((13.12, 6.72))
    assert zone.dosing_point.valve_loss == approx(10 * (6.72 / 13.12) ** 2)
    assert zone.operating_dosing_point.tdh == approx(200 - 5 * 6.72)
    assert zone.operating_dosing_point.max_pressure > zone.operating_point.max_pressure


def test_filter_and_zone_valve_losses_add_to_the_others():
    data = changed(FIELD, {"drip.filter_loss": "2 psi", "valves.zone_valve_loss": "6 ft"})
    assert first_zone(data).design_point.valve_loss == approx(10 + 4.62 + 6)


def test_the_pumps_spare_head_raises_the_inlet_pressure():
    zone = first_zone(PUMPED)
    assert (zone.operating_point.tdh, zone.pump_head) == approx((134.4, 134.4))
    assert zone.operating_point.inlet_pressure == approx(35 + (134.4 - zone.design_point.tdh) / 2.31)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"pump.curve": curve((0, 40), (20, 20))}, Status.TOO_WEAK),
        ({"pump.curve": curve((0, 50), (20, 45)), "drip.emitter.min_pressure": "7 psi"}, Status.TOO_WEAK),
        ({"force_main[0].high_point": "240 ft"}, Status.TOO_WEAK),
        ({"pump.curve": curve((0, 200), (10, 150))}, Status.OFF_CURVE_HIGH),
        ({"pump.curve": curve((15, 200), (30, 150))}, Status.OFF_CURVE_LOW),
        ({"drip.emitter.compensating": False}, Status.UNSOLVED),
        ({"tank": None}, Status.INCOMPLETE),
    ],
)
def test_no_operating_point_has_a_named_status(changes, status):
    zone = first_zone(changed(PUMPED, changes))
    assert (zone.status, type(zone.operating_point)) == (status, Missing)


def test_pressures_are_fitted_until_the_design_gives_both_of_the_makers_figures():
    bore, loss = {"drip.emitter.bore": "0.57 in"}, {"drip.emitter.loss": 1.0}
    assert [solved(changed(FIELD, given)).drip.fitted for given in ({}, bore, loss)] == [True] * 3
    drip = solved(changed(FIELD, bore | loss)).drip
    assert not drip.fitted
    assert drip.zones[0].design_point.end_pressure == approx(9.5, abs=0.4)


def test_fall_adds_pressure_at_the_far_end():
    level, falling = (first_zone(changed(FIELD, {"drip.zones[0].fall": f})) for f in (None, "4.62 ft"))
    assert falling.design_point.end_pressure == approx(level.design_point.end_pressure + 2)


def test_the_return_line_carries_the_flush_flow_back_to_the_tank():
    """Appendix E gives 0.93 psi in 100 ft of 1 in pipe at 6 gpm."""
    line = [{"length": "100 ft", "size": "1 in", "material": "sch40"}]
    point = first_zone(changed(DOSED, {"drip.return_line": line})).design_point
    assert point.return_friction == approx(0.93 * 2.31 * (6.4 / 6) ** 1.852, rel=0.01)
    assert point.return_head == approx(point.end_pressure * 2.31 + 25 - point.return_friction)


def test_the_timer_runs_on_the_emitters_flow_alone():
    dose = first_zone(DOSED).dose
    assert (dose.run_time, dose.rest_time, dose.pumped) == approx((40 / 6.72, 120 - 40 / 6.72, 40))


def test_flush_sent_to_the_septic_tank_leaves_the_pump_tank():
    assert first_zone(changed(DOSED, {"drip.returns_to": "septic_tank"})).dose.pumped == approx(
        40 * 13.12 / 6.72
    )


def test_zones_are_solved_apart_and_counted_together():
    second = {"laterals": 2, "lateral_length": "100.5 ft"}
    drip = solved(changed(FIELD, {"drip.zones": [*FIELD["drip"]["zones"], second]})).drip
    assert (drip.emitter_count, drip.dripline_length) == (1160, 1161)
    assert [zone.design_point.flow for zone in drip.zones] == approx([13.12, 1.4 + 3.2])
    assert drip.zones[1].design_point.tdh == Missing(("drip.zones[1].elevation",))


@pytest.mark.parametrize("path", ["drip.inlet_pressure", "drip.other_losses", "force_main"])
def test_total_head_names_what_it_lacks(path):
    assert first_zone(changed(FIELD, {path: None})).design_point.tdh == Missing((path,))


@pytest.mark.parametrize(
    "path", ["effluent", "drip.emitter.rate", "drip.emitter.spacing", "drip.zones[0].laterals"]
)
def test_flow_names_what_it_lacks(path):
    assert first_zone(changed(FIELD, {path: None})).design_point == Missing((path,))


def test_the_system_curve_passes_through_the_design_point():
    zone = first_zone(FIELD)
    assert np.interp(13.12, *np.array(zone.system_curve).T) == approx(zone.design_point.tdh, abs=0.02)
