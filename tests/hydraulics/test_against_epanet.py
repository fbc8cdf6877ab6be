import json
from pathlib import Path

import pytest
from epanet import toolkit as en
from pytest import approx

from checker.errors import InputError
from checker.hydraulics import Status, hydraulics_json
from checker.hydraulics.epanet import to_epanet
from tests.hydraulics.designs import (
    DATA,
    case,
    changed,
    curve,
    drip_example,
    first_zone,
    random_design,
    read,
    solved,
)
from tests.hydraulics.oracle import Oracle, Project

EXPECTED = json.loads((DATA / "cases" / "expected.json").read_text())


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", EXPECTED)
def test_the_cases_match(name):
    zones = hydraulics_json(solved(case(name)))["zones"]
    for ours, theirs in zip(zones, EXPECTED[name]["zones"], strict=True):
        for point, figures in theirs.items():
            found = ours[point] and {key: ours[point][key] for key in figures}
            assert found == (figures and approx(figures, rel=5e-4, abs=2e-3))


def assert_same(point, flow, tdh, heads):
    assert point.flow == approx(flow, rel=1e-3)
    assert point.tdh == approx(tdh, rel=1e-3, abs=0.01)
    for lateral, expected in zip(point.laterals, heads, strict=True):
        assert lateral.heads.tolist() == approx(expected, rel=2e-3)


@pytest.mark.parametrize("seed", range(60))
def test_random_networks_match_at_every_orifice(seed):
    data = random_design(seed)
    zone = first_zone(data)
    with Oracle(data) as epanet:
        assert_same(zone.design_point, *epanet.design_point())
        flow, tdh, heads = epanet.operating_point()
    if min(map(min, heads)) < 0.01:
        assert zone.status is Status.TOO_WEAK
    else:
        assert_same(zone.operating_point, flow, tdh, heads)


def exported(data, **options):
    Path("design.inp").write_text(to_epanet(read(data), **options), encoding="utf-8")
    project = Project("design.inp")
    project.solve()
    return project


BED = case()
EXPORTS = {
    **{name: case(name) for name in EXPECTED},
    **{f"random {seed}": random_design(seed) for seed in range(12)},
    "three points": changed(BED, {"pump.curve": curve((0, 42), (40, 33), (100, 4))}),
    "two points": changed(BED, {"pump.curve": curve((20, 42), (100, 4))}),
    "level stretch": changed(BED, {"pump.curve": curve((0, 30), (20, 30), (40, 28), (100, 4))}),
    "high point": changed(BED, {"force_main[0].high_point": "112 ft"}),
    "siphon": changed(BED, {"pump": None, "siphon.model": "A", "tank.pump_off_elevation": "112 ft"}),
    "no force main": changed(BED, {"force_main": None}),
    "weak pump": changed(BED, {"pump.curve": curve((0, 8), (50, 2))}),
}


@pytest.mark.parametrize("at_design_point", [False, True])
@pytest.mark.parametrize("name", EXPORTS)
def test_epanet_solves_an_export_to_the_same_answer(name, at_design_point):
    with exported(EXPORTS[name], at_design_point=at_design_point) as epanet:
        for number, zone in enumerate(solved(EXPORTS[name]).zones, 1):
            point = (
                zone.operating_point
                if zone.status is Status.OK and not at_design_point
                else zone.design_point
            )
            for each in point.laterals:
                names = [f"Z{number}-L{each.lateral.number}-{i + 1}" for i in range(len(each.heads))]
                assert [epanet.head(name) for name in names] == approx(each.heads.tolist(), rel=1e-3)
                assert epanet.flow(names[0]) == approx(each.flow, rel=1e-3)


@pytest.mark.parametrize("pump", [None, curve((0, 200), (10, 160), (20, 90), (25, 30))])
def test_epanet_solves_a_drip_export_to_the_same_answer(pump):
    data = changed(drip_example(), {"pump.curve": pump, "drip.zones[0].fall": "3 ft"})
    point = first_zone(data).judged
    with exported(data) as epanet:
        assert epanet.flow("Z1-Main1") == approx(13.12, rel=1e-4)
        heads = [epanet.node(f"Z1-L4-{i}", en.HEAD) - (116 - 3 * i / 240) for i in range(1, 241)]
    assert heads == approx((point.pressures * 2.31).tolist(), abs=0.06)


def test_a_project_name_cannot_add_to_the_file():
    design = read(BED)
    project = design.project.model_copy(update={"name": "Lot 7\n[OPTIONS]\rUnits LPS ; x"})
    lines = to_epanet(design.model_copy(update={"project": project})).splitlines()
    assert lines[:2] == ["[TITLE]", "Project: Lot 7 [OPTIONS] Units LPS x"]


def test_an_export_leaves_out_a_zone_that_cannot_be_solved_and_says_so():
    text = to_epanet(read(changed(case("two-unequal-zones"), {"zones[0].laterals[0].size": None})))
    assert "Zone 1: left out. It needs zones[0].laterals[0].size" in text
    assert "Z1-" not in text and "Z2-L3-9" in text


@pytest.mark.parametrize(
    ("data", "path"),
    [({"format": 1}, "zones"), (changed(BED, {"zones[0].manifold.size": None}), "manifold.size")],
)
def test_an_export_with_nothing_to_solve_names_what_is_needed(data, path):
    with pytest.raises(InputError, match=f"{path}: is needed"):
        to_epanet(read(data))
