"""Washington's design aids (publication 337-009, Appendices A and B), and Michigan's example."""

import doctest
import math
from fractions import Fraction
from itertools import count

import pytest
from pytest import approx

from checker.hydraulics import dripline, pipes
from tests.hydraulics.designs import case, changed, first_zone, solved, table


def lateral(hole, size, material, spacing, orifices, head):
    holes = {"size": f"{hole} in", "count": orifices, "spacing": f"{spacing} ft", "first": f"{spacing} ft"}
    group = {"feed": "end", "stations": ["0 ft"], "elevation": "100 ft", "size": f"{size} in"}
    zone = {"laterals": [{**group, "material": material, "orifices": holes}]}
    return first_zone({"format": 1, "residual_head": f"{head} ft", "zones": [zone]}).design_point


def test_every_lateral_length_is_within_ten_percent_and_nearly_the_longest():
    rows = table("lateral-lengths")
    assert len(rows) == 392
    for row in rows:
        head = 5 if Fraction(row["orifice_in"]) < Fraction(3, 16) else 2
        orifices = round(float(row["max_length_ft"]) / float(row["spacing_ft"]))
        pipe = (row["orifice_in"], row["lateral_in"], row["material"], row["spacing_ft"])
        assert lateral(*pipe, orifices, head).lateral_variation <= 0.10, row
        assert lateral(*pipe, orifices + 3, head).lateral_variation > 0.10, row


def test_our_friction_gives_the_manifold_lengths_by_the_method_of_appendix_a4():
    """The manual's 1.85 power gives about 1% more friction, so a cell at the limit may gain a spacing."""
    rows, exact = table("manifold-lengths"), 0
    assert len(rows) == 837
    for row in rows:
        allowed = {"A-4-1": 2, "A-4-2": 5}[row["table"]] * (1.15**2 - 1.10**2)
        spacing, flow = float(row["lateral_spacing_ft"]), float(row["end_feed_lateral_gpm"])
        per_reach = spacing * pipes.resistance(pipes.BORES["sch40"][float(row["manifold_in"])])
        lost = 0.0
        for reaches in count():
            lost += per_reach * ((reaches + 1) * flow) ** pipes.EXPONENT
            if lost > allowed:
                break
        printed = float(row["max_length_ft"]) / spacing
        assert abs(reaches - printed) <= 1, row
        exact += reaches == printed
    assert exact >= 0.98 * len(rows)


ORIFICE_FLOWS = {
    2: (None, None, 0.59, 0.80, 1.04),
    3: (None, None, 0.72, 0.98, 1.28),
    4: (None, None, 0.83, 1.13, 1.47),
    5: (0.41, 0.64, 0.93, 1.26, 1.65),
    6: (0.45, 0.71, 1.02, 1.38, 1.80),
    7: (0.49, 0.76, 1.10, 1.49, 1.95),
    8: (0.52, 0.81, 1.17, 1.60, 2.08),
    9: (0.55, 0.86, 1.24, 1.69, 2.21),
    10: (0.58, 0.91, 1.31, 1.78, 2.33),
}


@pytest.mark.parametrize("head", ORIFICE_FLOWS)
def test_orifice_flows_match_table_a2(head):
    for hole, printed in zip(("1/8", "5/32", "3/16", "7/32", "1/4"), ORIFICE_FLOWS[head], strict=True):
        if printed:
            assert round(lateral(hole, 1, "sch40", 3, 1, head).flow, 2) == printed


K = {
    "sch40": (47.8, 98.3, 147.5, 284.5, 454.1, 803.9, 1642.9, 4826.6),
    "class200": (66.5, 122.9, 175.5, 315.2, 520.7, 873.3, 1692.7, 4677.4),
    "class160": (None, 129.4, 184.8, 332.5, 551.1, 920.5, 1783.9, 4932),
}


@pytest.mark.parametrize("material", K)
def test_friction_matches_the_k_of_table_a31(material):
    """K is the flow that loses one foot in each foot."""
    for size, printed in zip((1, 1.25, 1.5, 2, 2.5, 3, 4, 6), K[material], strict=True):
        if printed:
            k = math.pow(pipes.resistance(pipes.BORES[material][size]), -1 / pipes.EXPONENT)
            assert k == approx(printed, rel=0.006)


# Class 160 in 1-1/4 in is left out: its printed 0.098 disagrees with the manual's own K.
GALLONS_A_FOOT = {
    "class160": (None, 0.058, None, 0.126, 0.196, 0.288, 0.428, 0.704, 1.076, 1.526, 2.586),
    "class200": (0.035, 0.058, 0.092, 0.121, 0.188, 0.276, 0.409, 0.677, 1.034, 1.465, 2.485),
    "sch40": (0.028, 0.045, 0.078, 0.106, 0.174, 0.249, 0.384, 0.661, 1.039, 1.501, None),
}


@pytest.mark.parametrize("material", GALLONS_A_FOOT)
def test_volumes_match_appendix_b(material):
    for size, printed in zip(
        (0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8), GALLONS_A_FOOT[material], strict=True
    ):
        if printed:
            main = [{"length": "1 ft", "size": f"{size} in", "material": material}]
            found = solved({"format": 1, "force_main": main}).force_main_volume
            assert found == approx(printed, abs=0.0006, rel=0.006)


def test_bores_match_the_standards():
    listed = {
        (row["material"], float(row["nominal_in"])): float(row["bore_in"]) for row in table("pipe-bores")
    }
    assert {(m, size): bore for m, sizes in pipes.BORES.items() for size, bore in sizes.items()} == listed


def test_michigans_example_has_its_friction_by_the_equation():
    """5.59 ft in 100 ft at 60 gpm, over 125 ft of pipe and 27 ft of fittings."""
    point = first_zone(changed(case(), {"pump": None})).design_point
    assert point.friction == approx(5.59 * 1.52 * (point.flow / 60) ** 1.85, rel=0.005)
    assert point.lift == 9


@pytest.mark.parametrize("module", [pipes, dripline])
def test_the_formulas_examples_hold(module):
    failed, tried = doctest.testmod(module)
    assert tried and not failed
