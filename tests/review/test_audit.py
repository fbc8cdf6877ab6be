"""The bed of Michigan's worked example: 76 orifices, about 60 gpm, 9 ft of lift, 152 ft of 2 in pipe.

EPANET gives 59.54 gpm at 21.17 ft. By hand, friction is 8.3 ft, 1.5 ft of it in the fittings.
"""

from pathlib import Path

import pytest
import yaml

from checker.design import parse_design
from checker.review.checking import check_design
from checker.review.packs import load_pack

BED = yaml.safe_load((Path(__file__).parents[1] / "data/cases/center-feed-bed.yaml").read_text())


def review_of(pack="mi", **changes):
    return check_design(parse_design(yaml.safe_dump(BED | changes)), load_pack(pack))


def row(figure, value, pack="mi", **changes):
    [found] = [
        row for row in review_of(pack, stated={figure: value}, **changes).audit.rows if row.figure == figure
    ]
    return found


def cautions(**changes):
    return " ".join(caution.message for caution in review_of(**changes).audit.cautions)


def test_the_three_figures_stand_side_by_side():
    tdh = row("tdh", "24.1 ft")
    assert (tdh.stated, tdh.worksheet, tdh.exact) == (
        24.1,
        pytest.approx(24, abs=0.3),
        pytest.approx(21.17, abs=0.05),
    )
    assert tdh.judgement == "agrees"


@pytest.mark.parametrize(
    ("figure", "value"),
    [
        ("flow", "60 gpm"),
        ("flow", "65 gpm"),
        ("tdh", "21.2 ft"),
        ("tdh", "22.5 ft"),
        ("tdh", "30 ft"),
        ("friction", "13 ft"),
        ("network_head", "5 ft"),
        ("velocity", "6.1 ft/s"),
        ("lateral_volume", "20.6 gal"),
    ],
)
def test_an_official_shortcut_or_the_safe_side_is_not_reported(figure, value):
    review = review_of(stated={figure: value})
    assert row(figure, value).judgement in ("agrees", "safe_side")
    assert "designer_figures" not in [finding.rule for finding in review.findings]


@pytest.mark.parametrize(
    ("figure", "value", "cause"),
    [
        ("tdh", "15.1 ft", "lift of 9 ft was left out"),
        ("tdh", "12.2 ft", "lift of 9 ft was left out"),
        ("tdh", "19.7 ft", "fittings were left out"),
        ("tdh", "9.2 ft", "psi taken for feet"),
        ("friction", "3.6 ft", "psi taken for feet"),
        ("friction", "0 ft", "given as zero"),
        ("flow", "29.6 gpm", "one side of the center feed"),
        ("orifice_count", 38, "one side of the center feed"),
        ("orifice_count", 72, "one orifice too few"),
    ],
)
def test_an_unsafe_figure_is_reported_with_its_cause(figure, value, cause):
    found = row(figure, value)
    assert found.judgement == "unsafe"
    assert cause in found.remark


def test_no_cause_is_guessed():
    assert "Likely" not in row("flow", "48 gpm").remark


def test_an_unsafe_figure_is_an_advisory_and_leaves_the_verdict():
    review = review_of(stated={"tdh": "12.2 ft"})
    assert "designer_figures" in [finding.rule for finding in review.grouped("advisory")]
    assert review.verdict == review_of().verdict


def test_zero_friction_is_caught_with_no_network():
    review = review_of(zones=[], stated={"flow": "38 gpm", "friction": "0 ft"})
    assert [row.judgement for row in review.audit.rows if row.figure == "friction"] == ["unsafe"]


def test_length_and_friction_rate_in_each_others_boxes():
    line = [{"length": "0.73 ft", "size": "2 in", "material": "sch40"}]
    assert "each other's boxes" in cautions(force_main=line, stated={"friction_rate": 60})
    assert "friction rate typed in its place" in cautions(force_main=line)


def test_a_near_miss_against_the_designers_own_requirement():
    field = {"kind": "bed", "length": "112 ft", "width": "5 ft"}
    assert "560 sq ft, but the designer's own calculation requires 562.5" in cautions(
        field=field, stated={"required_area": 562.5}
    )
    tank = BED["tank"] | {"capacity": "1000 gal"}
    assert "1,000 gal, but the designer's own calculation requires 1,003" in cautions(
        tank=tank, stated={"required_tank": 1003}
    )
    assert cautions(tank=tank, stated={"required_tank": 1000}) == ""


def test_one_tank_worked_at_two_gallons_per_inch():
    tank = BED["tank"] | {"gallons_per_inch": 12.5}
    assert row("gallons_per_inch", 12.25, tank=tank).judgement == "unsafe"
    assert row("gallons_per_inch", 12.5, tank=tank).judgement == "agrees"


def test_a_duty_point_with_no_working():
    duty = {"flow": "60 gpm", "tdh": "24.1 ft"}
    assert "no working" in cautions(stated=duty)
    assert cautions(stated=duty, documents={"calculations": True}) == ""


def test_a_dose_too_small_for_the_float_switch():
    tank = BED["tank"] | {"gallons_per_inch": 25}
    assert "only 2 in" in cautions(tank=tank, dose={"control": "demand", "volume": "50 gal"})
    assert cautions(tank=tank, dose={"control": "demand", "volume": "100 gal"}) == ""
    assert cautions(tank=tank, dose={"control": "timed", "volume": "50 gal"}) == ""


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"design_flow": "36 gpd"}, "pump's flow in gpm"),
        ({"design_flow": "360 gpd", "building": {"bedrooms": 6}}, "very small for 6 bedrooms"),
        ({"septic_tank": {"capacity": "15 gal"}}, "septic tank of 15 gal"),
        ({"residual_head": "42 ft"}, "in inches"),
        ({"orifice_coefficient": 0.6}, "far from the usual"),
        ({"tank": {"pump_off_elevation": "1091 ft"}}, "same datum"),
        ({"field": {"length": "58 ft"}}, "half a row"),
        ({"tank": {"capacity": 1000, "liquid_depth": "48 in", "gallons_per_inch": 30}}, "is 1,440 gal"),
        ({"stated": {"lift": 9, "friction": 10, "network_head": 5, "tdh": 19}}, "add up to 24 ft"),
        (
            {
                "tank": {"gallons_per_inch": 20, "floats": {"pump_off": "18 in", "pump_on": "28 in"}},
                "dose": {"control": "demand", "volume": 100, "drainback": "none"},
            },
            "a dose is 200 gal",
        ),
    ],
)
def test_implausible_and_inconsistent_inputs(changes, words):
    assert words in cautions(**changes)
