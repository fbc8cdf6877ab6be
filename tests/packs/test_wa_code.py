"""The state code's layer over Washington's standards."""

import pytest

from tests.packs.washington import failed, finding, review


def mound(changes=None):
    return review("wa-code", "wa-mound", changes)


def test_the_mound_has_no_deficiencies_and_the_pack_says_what_it_lacks():
    result = mound()
    assert result.verdict == "no_deficiencies"
    assert "loading rates" in result.pack.lacks[0]


@pytest.mark.parametrize(
    ("bedrooms", "flow", "rules"),
    [(3, 360, set()), (3, 359, {"bedroom_flow"}), (1, 240, set()), (1, 239, {"least_flow"})],
)
def test_design_flow_is_120_gpd_a_bedroom_and_240_at_least(bedrooms, flow, rules):
    changes = {"building.bedrooms": bedrooms, "design_flow": float(flow), "dose.volume": 30.0}
    assert failed(mound(changes | {"dose.on_time": 0.63})) == rules


def test_a_chamber_under_1000_gal_fails_the_code_alone():
    small = {"tank.capacity": 999.0, "tank.liquid_depth": 70.0}
    assert failed(review("wa", "wa-mound", small)) == set()
    assert failed(mound(small)) == {"chamber_size"}
    assert finding(mound(small), "chamber_size").layer == "wa-code"


def test_the_septic_tanks_flood_space_is_not_the_chambers_own():
    short = {"tank.floats.pump_off": 25.0, "tank.flood_storage": 0.0, "septic_tank.flood_storage": 100.0}
    assert failed(review("wa", "wa-mound", short)) == set()
    assert failed(mound(short)) == {"emergency_storage"}


@pytest.mark.parametrize(("flow", "rules"), [(360.0, set()), (359.0, {"least_flow"})])
def test_a_second_dwelling_adds_to_the_main_homes_240_gpd(flow, rules):
    duplex = {"building.use": "two_family", "building.bedrooms": 2, "dose.volume": 30.0}
    assert failed(mound(duplex | {"design_flow": flow})) == rules
