"""The tables of Washington's appendices, and the worksheet made from them."""

import csv
import math
from fractions import Fraction
from itertools import product

import pytest

from checker.design.network import Segment
from checker.design.pipes import BORES
from checker.quantities import unit
from tests.packs.washington import ROOT, failed, finding, pack, review

INCH, GPM = unit("in").factor, unit("gpm").factor
LATERALS = "zones[0].laterals[0]"
MANIFOLD_TABLES = {"A-4-1": "longest_manifold_large_orifices", "A-4-2": "longest_manifold_small_orifices"}


def reference(name):
    with (ROOT / "tests" / "data" / "reference" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def table(name):
    return pack("wa").names.table(name)


def worked(changes=None):
    return review("wa", "wa-mound", changes).worksheets[0]


def test_table_a1_has_every_printed_cell():
    rows = reference("lateral-lengths.csv")
    found = [
        table("longest_lateral").look_up(
            float(Fraction(row["orifice_in"])) * INCH,
            float(row["lateral_in"]) * INCH,
            float(row["spacing_ft"]),
            row["material"],
        )
        for row in rows
    ]
    assert len(rows) == 392
    assert found == [float(row["max_length_ft"]) for row in rows]


@pytest.mark.parametrize(("name", "head"), [("A-4-1", 2), ("A-4-2", 5)])
def test_tables_a4_follow_the_appendixs_own_method_blanks_included(name, head):
    constants = {1.25: 98.3, 1.5: 147.5, 2: 284.5, 3: 803.9, 4: 1642.9, 6: 4826.6}
    for size, flow, spacing in product(constants, range(10, 201, 10), (2, 3, 4, 6, 8, 10)):
        spans, loss = 0, 0
        while (loss := loss + spacing * ((spans + 1) * flow / constants[size]) ** 1.85) <= head * (
            1.15**2 - 1.1**2
        ):
            spans += 1
        assert table(MANIFOLD_TABLES[name]).look_up(size * INCH, flow * GPM, spacing) == spans * spacing


def test_tables_a4_have_every_printed_cell():
    rows = reference("manifold-lengths.csv")
    found = [
        table(MANIFOLD_TABLES[row["table"]]).look_up(
            float(row["manifold_in"]) * INCH,
            float(row["end_feed_lateral_gpm"]) * GPM,
            float(row["lateral_spacing_ft"]),
        )
        for row in rows
    ]
    assert len(rows) == 837
    assert found == [float(row["max_length_ft"]) for row in rows]


def test_the_friction_constants_and_volumes_agree_with_true_bores():
    for size, row in table("friction_constant").cells.items():
        for material, constant in row.items():
            if constant:
                assert constant == pytest.approx(42.17 * BORES[material][size] ** 2.63, rel=0.005)
    for size, row in table("pipe_gallons").cells.items():
        for material, gallons in row.items():
            if gallons and size in BORES[material]:
                exact = math.pi / 4 * BORES[material][size] ** 2 * 12 / 231
                assert gallons == pytest.approx(exact, rel=0.025)


@pytest.mark.parametrize(
    ("size", "flows"),
    [
        (1 / 8, [0.41, 0.45, 0.49, 0.52, 0.55, 0.58]),
        (5 / 32, [0.64, 0.71, 0.76, 0.81, 0.86, 0.91]),
        (3 / 16, [0.59, 0.72, 0.83, 0.93, 1.02, 1.10, 1.17, 1.24, 1.31]),
        (7 / 32, [0.80, 0.98, 1.13, 1.26, 1.38, 1.49, 1.60, 1.69, 1.78]),
        (1 / 4, [1.04, 1.28, 1.47, 1.65, 1.80, 1.95, 2.08, 2.21, 2.33]),
    ],
)
def test_the_worksheet_reproduces_table_a2(size, flows):
    for head, flow in enumerate(flows, start=11 - len(flows)):
        sheet = worked({"residual_head": float(head), f"{LATERALS}.orifices.size": size})
        assert round(sheet.figure("orifice_flow", "gpm"), 2) == flow


def test_the_worksheet_matches_hand_arithmetic():
    sheet = worked()
    flow = 60 * 11.79 * (3 / 16) ** 2 * 2.5**0.5
    friction = (110 + 3 * 6 + 2 * 2.5 + 1 + 14) * (flow / 284.5) ** 1.85
    assert sheet.figure("flow", "gpm") == pytest.approx(flow)
    assert sheet.figure("tdh", "ft") == pytest.approx(8.5 + friction + 2.5 * 1.15**2)
    assert sheet.figure("pipe_volume", "gal") == pytest.approx(113 * 0.174 + 118 * 0.078)


def test_pipe_outside_table_a31_takes_its_constant_from_its_bore():
    segments = (
        Segment(length="50 ft", size="2", material="sch80"),
        Segment(length="60 ft", size="3", material="class200"),
    )
    sheet = worked({"force_main": segments})
    flow = sheet.figure("flow", "gpm")
    friction = 50 * (flow / (42.17 * 1.939**2.63)) ** 1.85 + 60 * (flow / 873.3) ** 1.85
    assert sheet.figure("friction", "ft") == pytest.approx(friction)


def test_a_lateral_past_table_a1_is_only_an_advisory():
    result = review("wa", "wa-mound", {f"{LATERALS}.length": 46.5})
    assert "lateral_length" in failed(result, "should")
    assert finding(result, "lateral_variation").status == "pass"


def test_a_blank_manifold_cell_allows_no_length():
    # Two laterals of 14.3 gpm leave each station: the 30 gpm row, blank for 1-1/4 in pipe at 3 ft.
    changes = {"zones[0].manifold.size": 1.25, "residual_head": 5.3}
    assert "manifold_length" in failed(review("wa", "wa-mound", changes), "should")
