import json

import pytest
from pytest import approx

from checker.hydraulics import Missing, Status, hydraulics_json
from tests.hydraulics.designs import case, changed, drip_example, first_zone, solved

BED = case()
GROUP = "zones[0].laterals[0]"
NETWORK = [
    "zones[0].manifold.size",
    "zones[0].manifold.material",
    *(f"{GROUP}.{name}" for name in ("feed", "stations", "elevation", "size", "material")),
    *(f"{GROUP}.orifices.{name}" for name in ("size", "count", "spacing", "first")),
]
SUPPLY = [
    "tank.pump_off_elevation",
    "force_main",
    *(f"force_main[0].{k}" for k in ("length", "size", "material")),
]


@pytest.mark.parametrize("path", NETWORK)
def test_both_points_name_an_absent_part_of_the_network(path):
    zone = first_zone(changed(BED, {path: None}))
    assert zone.design_point == zone.operating_point == zone.system_curve == Missing((path,))
    assert zone.status is Status.INCOMPLETE


@pytest.mark.parametrize("path", SUPPLY)
def test_the_network_needs_no_force_main_or_tank_but_the_total_head_does(path):
    zone = first_zone(changed(BED, {path: None}))
    assert zone.design_point.flow == approx(59.54, abs=0.01)
    assert zone.design_point.tdh == zone.operating_point == Missing((path,))


def test_every_absent_input_is_named_at_once():
    paths = {f"{GROUP}.orifices.first", f"{GROUP}.size", "tank.pump_off_elevation", "force_main[0].length"}
    assert set(first_zone(changed(BED, dict.fromkeys(paths))).operating_point.needs) == paths


def test_the_operating_point_needs_no_residual_head():
    zone = first_zone(changed(BED, {"residual_head": None}))
    assert zone.design_point == Missing(("residual_head",))
    assert zone.operating_point.flow == approx(65.439, abs=0.01)


@pytest.mark.parametrize("valve", [{"valves.zone_valve_loss": "5 ft"}, {f"{GROUP}.throttled": True}])
def test_a_valve_set_at_the_design_point_needs_the_residual_head(valve):
    assert first_zone(changed(BED, {"residual_head": None, **valve})).operating_point == Missing(
        ("residual_head",)
    )


def test_a_laterals_length_is_needed_for_its_volume_and_its_fall_only():
    level, absent = changed(BED, {f"{GROUP}.length": None}), Missing((f"{GROUP}.length",))
    assert (first_zone(level).status, first_zone(level).lateral_volume) == (Status.OK, absent)
    assert first_zone(changed(level, {f"{GROUP}.fall": "1 in"})).design_point == absent


def test_volumes_need_no_solve():
    zone = first_zone(changed(BED, {f"{GROUP}.orifices": None, f"{GROUP}.elevation": None}))
    assert zone.pipe_volume == approx(46.0, abs=0.01)
    assert [(each.number, each.station, each.side) for each in zone.laterals] == [
        (1, -1.5, 1),
        (2, -1.5, -1),
        (3, 1.5, 1),
        (4, 1.5, -1),
    ]


def test_laterals_at_the_force_mains_end_need_no_manifold():
    zone = first_zone(changed(BED, {"zones[0].manifold": None, f"{GROUP}.stations": ["0 ft"]}))
    assert (zone.status, zone.manifold.volume, zone.design_point.manifold_velocity) == (Status.OK, 0, None)


def test_one_incomplete_zone_does_not_block_another():
    first, second = solved(
        changed(case("two-unequal-zones"), {"zones[1].laterals[1].orifices.first": None})
    ).zones
    assert first.operating_point.flow == approx(34.214, abs=0.01)
    assert second.design_point == Missing(("zones[1].laterals[1].orifices.first",))


def test_defaults_are_listed_as_assumed():
    assumed = solved(changed(BED, {"force_main[0].fittings_length": None})).assumptions
    assert [each.path for each in assumed] == ["orifice_coefficient", "force_main[0].fittings_length"]
    assert solved(changed(BED, {"orifice_coefficient": 12.4})).assumptions == ()


def test_json_has_null_for_what_is_missing_and_says_what_it_needs():
    zone = hydraulics_json(solved(changed(BED, {"tank": None})))["zones"][0]
    assert (zone["design_point"]["tdh_ft"], zone["operating_point"]) == (None, None)
    assert (zone["status"], zone["needs"]) == ("incomplete", ["tank.pump_off_elevation"])
    assert hydraulics_json(solved({"format": 1}))["zones"] == []


def test_json_lists_each_orifice_and_emitter_on_request():
    bed, drip = (
        json.loads(json.dumps(hydraulics_json(solved(d), detail=True))) for d in (BED, drip_example())
    )
    flows = [flow for each in bed["zones"][0]["design_point"]["laterals"] for flow in each["flows_gpm"]]
    assert (len(flows), sum(flows)) == (76, approx(59.54, abs=0.01))
    assert len(drip["zones"][0]["design_point"]["pressures_psi"]) == 240
