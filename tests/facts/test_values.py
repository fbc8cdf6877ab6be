"""Facts against hand arithmetic, the Lowridge manual and EPANET."""

import json
from pathlib import Path

import pytest
from pytest import approx

from checker.design import load_design
from checker.facts import World, assumptions
from checker.facts.base import Unknown
from checker.hydraulics import analyse
from checker.quantities import unit

CASES = Path(__file__).parents[1] / "data" / "cases"
EPANET = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))
GROUP = "zones[0].laterals[0]"


def first(world, name):
    scope = world.facts[name].scope
    return (world.members(scope)[0] if scope else world).peek(name)


@pytest.mark.parametrize(
    ("design", "name", "expected"),
    [
        ("mound", "field.area", 114 * 6),
        ("mound", "field.area_per_orifice", 684 / 76),
        ("mound", "field.loading_rate", 450 / 684),
        ("mound", "field.lateral_spacing", 3),
        ("mound", "field.edge_distance", (6 - 3) / 2),
        ("mound", "field.end_distance", (114 - 2 * (1.5 + 18 * 3)) / 2),
        ("mound", "lateral.end_clearance", (114 - 2 * 56) / 2),
        ("mound", "dose.per_day", 450 / 85),
        ("mound", "dose.share", 100 * 85 / 450),
        ("mound", "dose.depth", 85 / 7.4805 / 684 * 12),
        ("mound", "zone.lateral_volume", 4 * 56 * 0.1058),
        ("mound", "zone.pipe_volume", 4 * 56 * 0.1058 + (125 + 3) * 0.1743),
        ("mound", "lateral.orifice_flow", 11.79 * (3 / 16) ** 2 * 3.5**0.5),
        ("mound", "zone.hand_flow", 76 * 0.7754),
        ("mound", "pump.lift", 9),
        ("mound", "zone.manifold_fed_at_end", False),
        ("mound", "zone.feed", "center"),
        ("mound", "pipe.pressure_rating", 280),
        ("trenches", "field.count", 5),
        ("trenches", "field.area", 5 * 51 * 3),
        ("trenches", "field.required_area", 600 / 0.8),
        ("trenches", "field.rows_per_cell", 1),
        ("trenches", "field.edge_distance", 1.5),
        ("trenches", "lateral.end_distance", (51 - 48) / 2),
        ("trenches", "field.end_distance", (51 - 2 * (2 + 6 * 3.5)) / 2),
        ("trenches", "network.laterals", 6),
        ("trenches", "network.orifices", 3 * 13 + 2 * 7 + 13),
        ("trenches", "network.smallest_orifice", 5 / 32),
        ("trenches", "zone.manifold_length", 22),
        ("trenches", "zone.manifold_span", 20),
        ("trenches", "zone.manifold_fed_at_end", True),
        ("trenches", "zone.rise", 1),
        ("trenches", "segment.equivalent_length", 5 + 2 * 4),
        ("trenches", "dose.per_zone", 600 / 75 / 2),
        ("trenches", "dose.timer_per_day", 1440 / 180),
        ("trenches", "dose.pumped_volume", 75 + 10 * 0.0918 + 100 * 0.1884),
        ("trenches", "dose.by_floats", 4 * 25 - 10 * 0.0918 - 100 * 0.1884),
        ("trenches", "tank.gallons_per_inch", 25),
        ("trenches", "tank.below_pump_off", 18 * 25),
        ("trenches", "tank.surge_volume", 7 * 25),
        ("trenches", "tank.reserve", 1200 - 25 * 25),
        ("trenches", "tank.emergency_storage", 575 + 100 + 60),
        ("trenches", "tank.detention", 450 / 600 * 24),
        ("trenches", "tank.intake_elevation", 90 - 1.5 + 0.5),
        ("trenches", "screen.intake_share", 50),
        ("trenches", "controls.redundant_off", True),
        ("trenches", "force_main.above_field", False),
        ("drip", "system", "drip"),
        ("drip", "drip.emitters", 960),
        ("drip", "drip.emitter_loading", 0.5),
        ("drip", "drip.flush_velocity", 2),
        ("drip", "drip_zone.dose_flow", 6.72),
        ("drip", "pump.design_flow", 13.12),
        ("drip", "pump.tdh", 35 * 2.31 + 25 + 10 + 1.44),
        ("drip", "force_main.highest_velocity", 0.4085 * 13.12 / 1.38**2),
        ("drip", "dose.timer_daily_volume", 12 * 6 * 6.72),
    ],
)
def test_fact_matches_hand_arithmetic(world, design, name, expected):
    assert first(world(design), name) == (
        expected if isinstance(expected, str) else approx(expected, rel=1e-3)
    )


@pytest.mark.parametrize("case", EPANET)
@pytest.mark.parametrize("at_design_point", [False, True])
def test_performance_is_read_at_the_right_point(case, at_design_point):
    design = load_design(CASES / f"{case}.yaml")
    zones = World(design, analyse(design), at_design_point).members("zone")
    for zone, points in zip(zones, EPANET[case]["zones"], strict=True):
        designed = points["design_point"]
        judged = designed if at_design_point else points.get("operating_point") or designed
        assert zone.get("zone.tdh") == approx(designed["tdh_ft"], rel=0.005)
        assert zone.get("zone.flow") == approx(judged["flow_gpm"], rel=0.005)
        assert zone.get("zone.variation") == approx(judged["system_variation_pct"], abs=0.1)
        assert zone.get("zone.lateral_variation") == approx(judged["lateral_variation_pct"], abs=0.1)
        assert zone.get("zone.operating_head") == approx(judged["min_head_ft"], rel=0.005)
        lower = min(judged["min_head_ft"], designed["min_head_ft"])
        assert zone.get("zone.residual_head") == approx(lower, rel=0.005)


def test_a_design_head_on_the_limit_reads_exactly(world):
    assert world("trenches").get("network.residual_head") == 2
    throttled = world("trenches", {f"{GROUP}.throttled": "yes"}).members("zone")[0]
    assert throttled.each("lateral.residual_head") == [2, 2, 2]


def test_a_low_design_head_is_known_before_the_network_can_be_solved(world):
    assert first(world("mound", {f"{GROUP}.size": None}), "lateral.residual_head") == 3.5
    mixed = world("trenches", {"zones[1].manifold": None}).members("lateral")[-1]
    assert "zones[1].manifold.size" in mixed.peek("lateral.residual_head").needs


def test_a_pump_that_cannot_reach_the_field_leaves_no_head(world):
    weak = world("mound", {"pump.curve": [["0 gpm", "8 ft"], ["30 gpm", "2 ft"]]})
    assert weak.need("network.residual_head", "pump.meets_duty", "pump.on_curve") == [0, False, False]


@pytest.mark.parametrize(
    ("curve", "met"),
    [
        ([(0, 30), (80, 19)], True),
        ([(0, 30), (80, 17)], False),
        ([(0, 40), (50, 20)], False),
        ([(0, 40), (50, 25)], None),
        ([(70, 22), (90, 10)], True),
        ([(70, 20), (90, 10)], None),
    ],
)
def test_the_duty_of_59_5_gpm_at_21_2_ft_never_extends_the_curve(world, curve, met):
    found = world("mound", {"pump.curve": [[f"{q} gpm", f"{h} ft"] for q, h in curve]}).peek(
        "pump.meets_duty"
    )
    assert (found.problem and not found.needs) if met is None else found is met


def test_a_pump_short_of_lift_and_head_fails_without_the_force_main(world):
    changes = {"force_main": None, "pump.curve": [["0 gpm", "20 ft"], ["80 gpm", "5 ft"]]}
    assert world("mound", changes).get("pump.meets_duty") is False
    assert world("mound", {"force_main": None}).peek("pump.meets_duty").needs == {"force_main"}


def test_a_strong_pump_off_its_curve_gives_no_flow_to_pass_on(world):
    flow = world("mound", {"pump.curve": [["0 gpm", "90 ft"], ["62 gpm", "70 ft"]]}).peek("pump.flow")
    assert "off its curve" in flow.problem


def test_the_curve_is_read_both_ways_in_base_units(world):
    gpm = unit("gpm").factor
    head_at, flow_at = world("mound").need("pump.head_at", "pump.flow_at")
    assert (head_at(60 * gpm), head_at(100 * gpm)) == approx((25, 4))
    assert (flow_at(25), flow_at(50)) == approx((60 * gpm, 0))
    for beyond in (lambda: head_at(101 * gpm), lambda: flow_at(3)):
        with pytest.raises(Unknown):
            beyond()


def test_laterals_are_numbered_through_the_design_and_pipes_are_named(world):
    design = world("trenches")
    assert [one.number for one in design.members("zone")[1].members("lateral")] == [4, 5, 6]
    assert [pipe.name for pipe in design.members("pipe")] == [
        "force main segment 1",
        "force main segment 2",
        "zone 1 manifold",
        "laterals 1 to 3",
        "zone 2 manifold",
        "laterals 4 and 5",
        "lateral 6",
    ]
    assert [pipe.name for pipe in world("drip").members("pipe")] == ["the supply line", "the return line"]


def test_a_scope_has_a_stand_in_only_where_the_design_ought_to_list_it(world):
    (lateral,) = world("mound", {"zones": None}).members("lateral")
    assert (lateral.number, lateral.peek("lateral.size").needs) == (0, {"zones"})
    assert world("drip").members("lateral") == world("mound").members("drip_zone") == []


def test_laterals_that_cannot_be_counted_are_still_checked(world):
    design = world("mound", {f"{GROUP}.feed": None, f"{GROUP}.orifices.count": None})
    assert design.get("network.smallest_orifice") == approx(3 / 16)
    assert design.peek("field.area_per_orifice").needs == {f"{GROUP}.feed", f"{GROUP}.orifices.count"}


def test_rows_are_shared_evenly_among_the_beds(world):
    changes = {f"{GROUP}.stations": ["0 ft", "4 ft", "20 ft", "24 ft"], "field.count": "2"}
    assert world("mound", changes).need("field.lateral_spacing", "field.edge_distance") == approx([4, 1])
    assert world("mound", changes | {"field.count": "3"}).peek("field.edge_distance").needs == {
        "field.edge_distance"
    }


def test_laterals_wider_than_their_bed_go_to_the_reviewer(world):
    assert (
        "3 ft apart in a field 2 ft wide"
        in world("mound", {"field.width": "2 ft"}).peek("field.edge_distance").problem
    )


def test_a_tank_above_the_field_is_known_without_the_high_point(world):
    assert world("mound", {"tank.pump_off_elevation": "101 ft"}).get("force_main.above_field") is True
    assert world("mound").peek("force_main.above_field").needs == {"force_main[0].high_point"}


def test_assumptions_name_only_the_fallbacks_used(world):
    centered = "The laterals are centered in the field's width, 1.5 ft from its edges."
    assert {centered, "The tank is a separate pump tank."} <= set(assumptions(world("mound")))
    assert centered not in assumptions(world("mound", {"field.edge_distance": "1.5 ft"}))
