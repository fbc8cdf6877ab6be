"""Timers, siphons and zones with no manifold, which several packs treat alike."""

import pytest

from checker.design import design_from_data, design_to_data, load_design
from checker.review.checking import check_design
from tests.packs.washington import ROOT, failed, finding, pack, review

EXAMPLES = {
    "ks-reno": "ks-reno-end-fed-bed",
    "mi": "mi-center-fed-mound",
    "or": "or-sandy-trenches",
    "pa": "pa-sand-mound",
    "va": "va-low-pressure-trenches",
}


def data_of(id):
    return design_to_data(load_design(ROOT / "examples" / f"{EXAMPLES[id]}.yaml"))


def by_siphon(id, drawdown, level):
    data = data_of(id)
    del data["pump"], data["tank"]["floats"]
    data["tank"]["pump_off_elevation"] = f"{level} ft"
    data["dose"] = {"volume": data["dose"]["volume"], "drainback": "none"}
    data["siphon"] = {"drawdown": f"{drawdown} in", "flow": "60 gpm"}
    return check_design(design_from_data(data), pack(id))


# The right time is the example's dose and drainback over its design flow.
@pytest.mark.parametrize(
    ("id", "right", "wrong"),
    [
        ("ks-reno", 2.85, 4),
        ("ks-reno", 2.85, 1.5),
        ("mi", 2.8, 4),
        ("or", 2.4, 2.7),
        ("pa", 5.8, 3),
        ("va", 5.4, 8),
    ],
)
def test_a_timer_must_give_an_allowed_dose(id, right, wrong):
    def status(minutes):
        timer = {"dose.control": "timed", "dose.on_time": float(minutes), "dose.off_time": 240.0}
        return finding(review(id, EXAMPLES[id], timer), "timer_setting").status

    assert (status(right), status(wrong)) == ("pass", "fail")


# The tanks hold 16, 20 and 10 gal/in.
@pytest.mark.parametrize(("id", "right", "wrong"), [("ks-reno", 5.5, 5.7), ("mi", 4.5, 4.6), ("pa", 13.5, 7)])
def test_a_siphons_drawdown_must_give_an_allowed_dose(id, right, wrong):
    assert finding(by_siphon(id, right, 112), "siphon_dose").status == "pass"
    assert "siphon_dose" in failed(by_siphon(id, wrong, 112))


@pytest.mark.parametrize("id", ["ks-reno", "mi"])
def test_a_siphon_needs_enough_fall(id):
    assert finding(by_siphon(id, 4.5, 112), "siphon_fall").status == "pass"
    assert "siphon_fall" in failed(by_siphon(id, 4.5, 102))


@pytest.mark.parametrize("id", ["ks-reno", "mi"])
def test_a_zone_with_no_manifold_is_not_asked_for_its_size(id):
    data = data_of(id)
    data["zones"].append({"laterals": [data["zones"][0]["laterals"][0] | {"stations": ["0 ft"]}]})
    assert finding(check_design(design_from_data(data), pack(id)), "manifold_size").status == "pass"


@pytest.mark.parametrize("id", ["ks-reno", "mi"])
def test_a_small_manifold_fails_with_the_stations_blank(id):
    changes = {"zones[0].manifold.size": 1.0, "zones[0].laterals[0].stations": None}
    assert "manifold_size" in failed(review(id, EXAMPLES[id], changes))
