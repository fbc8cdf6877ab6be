"""Kitsap County's layer over Washington's standards."""

import pytest

from tests.packs.washington import failed, finding, review

LOW = {"zones[0].manifold.elevation": 99.9}


def mound(changes=None):
    return review("wa-kitsap", "wa-mound", changes)


def test_the_mound_has_no_deficiencies():
    assert mound().verdict == "no_deficiencies"


@pytest.mark.parametrize(
    ("rule", "cite"),
    [
        ("lateral_variation", "1.1.1"),
        ("system_variation", "1.1.1"),
        ("residual_head", "1.1.2"),
        ("orifice_size", "2.1"),
        ("orifice_density", "2.4.1"),
        ("orifice_spacing", "2.4.2"),
    ],
)
def test_a_restated_limit_cites_the_county_and_gives_the_states_result(rule, cite):
    county = finding(review("wa-kitsap", "wa-sloped-trenches"), rule)
    assert (county.layer, county.cite) == ("wa-kitsap", cite)
    assert county.status == finding(review("wa", "wa-sloped-trenches"), rule).status


def test_other_findings_still_cite_the_state():
    assert finding(mound(), "alarms").layer == "wa"


def test_a_low_manifold_needs_check_valves_in_its_box():
    valved = LOW | {"lateral_details.check_valves": True}
    assert failed(mound(LOW)) == {"manifold_height"}
    assert mound(valved).verdict == "incomplete"
    assert (
        mound(valved | {"local": {"wa-kitsap": {"check_valves_in_box": "yes"}}}).verdict == "no_deficiencies"
    )
