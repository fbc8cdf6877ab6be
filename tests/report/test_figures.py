import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from checker.design import load_design
from checker.hydraulics import analyse
from checker.report.figures import curves_figure, drip_figure, plan_figure, tank_figure
from checker.report.figures.chart import ticks
from tests.report.samples import EXAMPLES, bed

SVG = "{http://www.w3.org/2000/svg}"


def zone(rows, count, feed="center", elevation=100, first=1.5):
    laterals = {
        "feed": feed,
        "stations": [f"{3 * row} ft" for row in range(rows)],
        "elevation": f"{elevation} ft",
        "size": "2 in",
        "material": "sch40",
        "length": f"{3 * count} ft",
        "orifices": {"size": "1/8 in", "count": count, "spacing": "3 ft", "first": f"{first} ft"},
    }
    return {"manifold": {"size": "6 in", "material": "sch40"}, "laterals": [laterals]}


def labels(svg):
    return [text.text for text in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def boxes(svg):
    """Each label's extent. Arial's digits, which are wider than its average letter, are 0.556 em."""
    root = ElementTree.fromstring(svg)
    for text in root.iter(f"{SVG}text"):
        size = float(text.get("font-size", root.get("font-size")))
        length = sum(0.28 if letter in " .,:iltf'" else 0.556 for letter in text.text) * size
        before = {None: 0, "middle": length / 2, "end": length}[text.get("text-anchor")]
        if text.get("transform"):
            x, y = map(float, re.findall(r"[\d.]+", text.get("transform"))[:2])
            yield text.text, x - 0.75 * size, y + before - length, x, y + before
        else:
            x, y = float(text.get("x")), float(text.get("y"))
            yield text.text, x - before, y - 0.75 * size, x - before + length, y


def assert_legible(svg):
    _, _, width, height = map(float, ElementTree.fromstring(svg).get("viewBox").split())
    found = list(boxes(svg))
    assert found
    for words, left, top, right, bottom in found:
        assert left >= 0 and right <= width and top >= 0 and bottom <= height, words
    for one, other in combinations(found, 2):
        apart = one[3] <= other[1] or other[3] <= one[1] or one[4] <= other[2] or other[4] <= one[2]
        assert apart, (one[0], other[0])
    colors = set(re.findall(r'"#([0-9a-f]+)"', svg))
    assert all(color == color[: len(color) // 3] * 3 for color in colors), "only greys"


@pytest.mark.parametrize(
    "rows, count, feed",
    [
        (1, 1, "end"),
        (1, 20, "end"),
        (2, 19, "center"),
        (10, 20, "center"),
        (10, 40, "center"),
        (50, 80, "center"),
        (400, 10, "center"),
    ],
)
def test_the_plan_stays_legible_and_light(rows, count, feed):
    design = bed(zones=[zone(rows, count, feed, first=0)], pump=None)
    svg = plan_figure(analyse(design).zones[0].design_point)
    assert_legible(svg)
    assert len(svg) < 80_000


def test_a_small_plan_prints_every_orifices_flow():
    # At the weakest orifice, 11.79 x (3/16)^2 x sqrt(3.5) = 0.775 gpm; at 3.761 ft, the strongest, 0.804.
    printed = labels(plan_figure(analyse(bed()).zones[0].design_point))
    flows = [words for words in printed if re.fullmatch(r"0\.\d{3}", words)]
    assert (len(flows), min(flows), max(flows)) == (76, "0.775", "0.804")


def test_the_curves_name_both_points():
    svg = curves_figure(bed(), analyse(bed()))
    assert {"59.5 gpm at 21.2 ft", "65.4 gpm at 23.6 ft"} <= set(labels(svg))  # as EPANET has them
    assert_legible(svg)


@pytest.mark.parametrize("zones", [2, 4, 9])
def test_the_curves_of_several_zones_stay_legible(zones):
    design = bed(zones=[zone(2, 10, elevation=100 + index) for index in range(zones)])
    svg = curves_figure(design, analyse(design))
    assert {"Zone 1", f"Zone {zones}"} <= set(labels(svg))
    assert_legible(svg)


def test_floats_a_hair_apart_keep_their_labels_apart():
    floats = {"redundant_off": "1 in", "pump_off": "1.2 in", "pump_on": "1.5 in", "alarm": "2 in"}
    design = bed(tank={"capacity": "1000 gal", "liquid_depth": "50 in", "floats": floats})
    svg = tank_figure(design, analyse(design))
    assert "Reserve: 960 gal" in labels(svg)
    assert_legible(svg)


def test_the_drip_figure_is_legible():
    design = load_design(EXAMPLES / "lowridge-drip-two-zones.yaml")
    assert_legible(drip_figure(analyse(design).drip.zones[0], design.drip.emitter))


def test_nothing_is_drawn_from_too_little():
    design = bed(force_main=None)
    assert curves_figure(design, analyse(design)) == tank_figure(design, analyse(design)) == ""


@pytest.mark.parametrize(
    "low, high, expected",
    [
        (0, 42, [0, 10, 20, 30, 40, 50]),
        (-12, 9, [-15, -10, -5, 0, 5, 10]),
        (0, 0.3, [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3]),
    ],
)
def test_ticks_are_round_and_take_in_both_ends(low, high, expected):
    assert ticks(low, high) == pytest.approx(expected)
