import json
import re

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from checker.design.catalog import catalog, pattern_of, value_at
from checker.design.fields import Section
from checker.hydraulics import Missing, Status, analyse, hydraulics_json
from checker.hydraulics.results import Point
from tests.hydraulics.designs import changed, curve, drip_example, first_zone, random_design, read

seeds = st.integers(0, 10**6)
quick = settings(max_examples=40)

DOSING = {
    "design_flow": "450 gpd",
    "dose": {"volume": "90 gal", "drainback": "all", "on_time": "2 min", "off_time": "238 min"},
    "tank.capacity": "1000 gal",
    "tank.liquid_depth": "50 in",
    "tank.floats": {"pump_off": "12 in", "pump_on": "18 in", "alarm": "21 in"},
    "force_main[0].high_point": "108 ft",
}
DRIP = {
    "pump.curve": curve((0, 200), (20, 100)),
    "drip.return_line": [{"length": "100 ft", "size": "1 in", "material": "sch40"}],
    "drip.returns_to": "pump_tank",
    "drip.flush": "manual",
    "drip.flush_velocity": "2 ft/s",
    "drip.emitter.bore": "0.57 in",
    "drip.zones[0].fall": "1 ft",
}


def figures(data):
    zone = first_zone(data)
    points = [point for point in (zone.design_point, zone.operating_point) if isinstance(point, Point)]
    return [
        x for p in points for x in (p.flow, p.tdh + 100, p.max_head, 1 + p.system_variation, zone.pipe_volume)
    ]


@quick
@given(seeds)
def test_flow_is_conserved_and_the_terms_add_up(seed):
    data = random_design(seed)
    point = first_zone(data).design_point
    assert sum(each.flows.sum() for each in point.laterals) == approx(point.flow, rel=1e-12)
    assert min(each.min_head for each in point.laterals) == approx(read(data).residual_head, rel=1e-11)
    assert point.lift + point.friction + point.valve_loss + point.network_head == approx(point.tdh)


@quick
@given(seeds)
def test_a_mirrored_network_is_the_same(seed):
    data = random_design(seed)
    mirror = {
        f"zones[0].laterals[{index}].stations": [
            f"{-int(station.split()[0])} ft" for station in group["stations"]
        ]
        for index, group in enumerate(data["zones"][0]["laterals"])
    }
    assert figures(changed(data, mirror)) == approx(figures(data), rel=1e-5)


@quick
@given(seeds, st.randoms(use_true_random=False))
def test_a_network_listed_lateral_by_lateral_in_any_order_is_the_same(seed, rng):
    data = random_design(seed)
    singles = [
        {**group, "feed": "end", "stations": [station], "elevation": level}
        for group in data["zones"][0]["laterals"]
        for station, level in zip(group["stations"], group["elevation"], strict=True)
        for _ in range(2 if group["feed"] == "center" else 1)
    ]
    rng.shuffle(singles)
    assert figures(changed(data, {"zones[0].laterals": singles})) == approx(figures(data), rel=1e-5)


@quick
@given(seeds)
def test_units_change_nothing(seed):
    data = random_design(seed)
    metric = re.sub(r'"(-?[\d.]+) ft"', lambda m: f'"{float(m[1]) * 0.3048:.8f} m"', json.dumps(data))
    metric = re.sub(r'"([\d.]+) gpm"', lambda m: f'"{float(m[1]) * 3.785411784 / 60:.10f} L/s"', metric)
    assert " ft" not in metric
    assert figures(json.loads(metric)) == approx(figures(data), rel=1e-5)


def disturb(section, rng, drop, powers):
    """A copy with some inputs taken out and some numbers scaled, past the reach of the reader's checks."""
    changes = {}
    for name, value in section:
        if isinstance(value, Section):
            changes[name] = disturb(value, rng, drop, powers)
        elif isinstance(value, tuple) and value and isinstance(value[0], Section):
            changes[name] = tuple(disturb(each, rng, drop, powers) for each in value if rng.random() >= drop)
        elif name not in ("format", "local") and value != () and rng.random() < drop:
            changes[name] = None
        elif isinstance(value, float) and name != "size" and rng.random() < 0.15:
            changes[name] = value * 10.0 ** rng.choice(powers)
    return section.model_copy(update=changes)


@settings(max_examples=300)
@given(
    seeds,
    st.booleans(),
    st.sampled_from([0, 0.03, 0.3]),
    st.sampled_from([(0,), (-2, 2), (-300, -9, 9, 300)]),
)
def test_no_design_raises_and_every_gap_names_absent_inputs(seed, drip, drop, powers):
    data = changed(changed(drip_example(), DRIP) if drip else random_design(seed), DOSING)
    design = disturb(read(data), np.random.default_rng(seed), drop, np.array(powers, dtype=object))
    analysis = analyse(design)
    json.dumps(hydraulics_json(analysis, detail=True), allow_nan=False)
    results = [
        analysis.dosing,
        *(part for zone in analysis.all_zones for part in (zone, zone.dose, zone.judged)),
    ]
    for gap in (value for result in results for value in vars(result).values() if isinstance(value, Missing)):
        assert gap.needs or gap.reason
        for path in gap.needs:
            assert pattern_of(path) in catalog() and value_at(design, path) in (None, ())


@quick
@given(
    st.integers(1, 120),
    st.sampled_from([0.5, 0.75, 1, 2]),
    st.sampled_from([0.125, 0.25, 0.375]),
    st.integers(-60, 60),
)
def test_even_a_badly_undersized_lateral_balances(count, size, hole, fall):
    """Each reach's friction, worked again from the flows, must be the drop between its orifices."""
    group = {
        "feed": "end",
        "stations": ["0 ft"],
        "elevation": "100 ft",
        "size": f"{size} in",
        "material": "sch40",
        "length": "120 ft",
        "fall": f"{fall} in",
        "orifices": {"size": f"{hole} in", "count": count, "spacing": "1 ft", "first": "1 ft"},
    }
    zone = first_zone({"format": 1, "residual_head": "2 ft", "zones": [{"laterals": [group]}]})
    if isinstance(zone.design_point, Missing):
        # Only where the holes add up to many times the pipe's own area.
        assert count * hole**2 > 10 * size**2 and zone.status is not Status.OK
        return
    (solved,) = zone.design_point.laterals
    carried = np.cumsum((11.79 * hole**2 * np.sqrt(solved.heads))[::-1])[::-1] / 448.8312
    friction = 4.727 * carried**1.852 / (150**1.852 * (solved.lateral.bore / 12) ** 4.871)
    assert -np.diff(solved.heads) == approx(friction[1:] - fall / 12 / 120, rel=1e-5, abs=1e-5)
