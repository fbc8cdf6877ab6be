"""Lowridge's worked examples and charts, and whole designs through its pack."""

import csv
from pathlib import Path

import pytest

from checker.design import design_from_data, load_design
from checker.quantities import unit
from checker.review.checking import check_design
from checker.review.packs import load_pack

ROOT = Path(__file__).parents[2]
PACK = load_pack("lowridge-drip")
CURVE = [["0 gpm", "140 ft"], ["30 gpm", "95 ft"]]


def review(
    laterals=4, length=240, psi=35, supply=(60, "1-1/4"), lift=25, losses=10, emitter=None, drip=None, **rest
):
    """The manual's first example, unless told otherwise."""
    data = {
        "format": 1,
        "design_flow": "480 gpd",
        "field": {"kind": "drip"},
        "effluent": "septic",
        "tank": {"pump_off_elevation": "100 ft"},
        "force_main": [{"length": f"{supply[0]} ft", "size": supply[1], "material": "sch40"}],
        "drip": {
            "emitter": {"rate": "0.42 gph", "spacing": "12 in"} | (emitter or {}),
            "inlet_pressure": f"{psi} psi",
            "other_losses": f"{losses} ft",
            "zones": [
                {"laterals": laterals, "lateral_length": f"{length} ft", "elevation": f"{100 + lift} ft"}
            ],
        }
        | (drip or {}),
    }
    return check_design(design_from_data(data | rest), PACK)


def rules_in(result, group):
    return {finding.rule for finding in result.grouped(group)}


def steps(result):
    worked = result.governing_worksheet.steps
    return {step.number: float(step.value.split()[0].replace(",", "")) for step in worked if step.value}


def test_the_first_worked_example():
    result = review(soil={"type": 5})
    worked = steps(result)
    assert [worked[number] for number in ("1a", "1c", "2", "3a", "3c", "5a")] == [960, 960, 269, 4, 240, 14]
    assert result.governing_worksheet.figure("flow", "gpm") == pytest.approx(13.12)
    assert worked["5b"] == pytest.approx(1.6, abs=0.05)
    # The manual rounds 80.85 ft of inlet pressure up to 81.
    assert result.governing_worksheet.figure("tdh", "ft") == pytest.approx(117.6, abs=0.2)
    assert rules_in(result, "deficiency") == set()


def test_the_second_worked_example():
    result = review(5, 96, 15, (120, "1"), 45, 5, soil={"type": 2})
    worked = steps(result)
    assert [worked[number] for number in ("1a", "1c", "2", "3c", "5a")] == [480, 480, 161, 96, 12]
    assert result.governing_worksheet.figure("flow", "gpm") == pytest.approx(11.36)
    assert worked["5b"] == pytest.approx(9.3, abs=0.05)
    # The manual rounds 34.65 ft of inlet pressure up to 35.
    assert result.governing_worksheet.figure("tdh", "ft") == pytest.approx(94.3, abs=0.4)
    assert rules_in(result, "deficiency") == set()


def test_every_cell_of_table_11():
    table = PACK.names.table("longest_lateral")
    keys = {"flush_fps": "fps", "emitter_spacing_in": "in", "emitter_gph": "gph", "inlet_psi": "psi"}
    with (ROOT / "tests/data/reference/drip-lateral-lengths.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    found = [
        table.look_up(*(float(row[key]) * unit(symbol).factor for key, symbol in keys.items()))
        for row in rows
    ]
    assert len(rows) == 270
    assert found == [float(row["max_length_ft"]) for row in rows]


@pytest.mark.parametrize(("size", "psi"), [("3/4", 14.48), ("1", 4.47), ("1-1/4", 1.18), ("1-1/2", 0.56)])
def test_friction_matches_appendix_e_at_14_gpm(size, psi):
    friction = review(supply=(100, size)).governing_worksheet.figure("friction", "psi")
    assert friction == pytest.approx(psi, rel=0.003, abs=0.006)


def test_the_basic_drip_inputs_settle_every_number():
    result = review(pump={"curve": CURVE}, soil={"type": 5})
    numeric = {clause.id for clause in PACK.top.clauses if clause.kind == "number"}
    unsettled = [one for one in result.findings if one.status == "missing" and numeric & set(one.covers)]
    assert unsettled == []
    assert {"lateral_length", "supply_velocity", "pump_duty", "flush_flow", "emitter_loading"} <= rules_in(
        result, "pass"
    )


def test_loading_fails_without_a_soil_type_only_when_no_soil_allows_it():
    assert "emitter_loading" in rules_in(review(), "missing")
    assert "emitter_loading" in rules_in(review(design_flow="970 gpd"), "deficiency")


@pytest.mark.parametrize(
    ("on_the_limit", "past_it", "rule"),
    [
        ({"length": 269}, {"length": 270}, "lateral_length"),
        (
            {"length": 367, "effluent": "secondary"},
            {"length": 368, "effluent": "secondary"},
            "lateral_length",
        ),
        ({"soil": {"type": 5}}, {"soil": {"type": 5}, "length": 239}, "emitter_loading"),
        # 13.12 gpm is 4.87 ft/s in 1 in pipe, though the 14 gpm that the manual rounds it to is 5.2.
        ({"supply": (60, "1")}, {"supply": (60, "3/4")}, "supply_velocity"),
        ({"supply": (60, "1-1/2")}, {"supply": (60, "2")}, "supply_velocity"),
        ({"drip": {"flush_velocity": "2 ft/s"}}, {"drip": {"flush_velocity": "1.9 ft/s"}}, "flush_flow"),
        ({"pump": {"curve": CURVE}, "lift": 27}, {"pump": {"curve": CURVE}, "lift": 29}, "pump_duty"),
    ],
)
def test_a_requirement_is_met_on_its_limit_and_broken_past_it(on_the_limit, past_it, rule):
    assert rule in rules_in(review(**on_the_limit), "pass")
    assert rules_in(review(**past_it), "deficiency") == {rule}


@pytest.mark.parametrize("emitter", [{}, {"bore": "0.57 in"}, {"loss": "1.3"}])
def test_a_far_end_pressure_from_fitted_figures_is_only_an_advisory(emitter):
    result = review(emitter=emitter)
    assert "far_end_estimate" in rules_in(result, "advisory")
    assert rules_in(result, "deficiency") == set()


def test_the_makers_figures_settle_the_far_end_pressure():
    assert rules_in(review(emitter={"bore": "0.57 in", "loss": "1.3"}), "deficiency") == {"far_end_pressure"}
    assert "far_end_pressure" in rules_in(review(emitter={"bore": "0.57 in", "loss": "0.5"}), "pass")


def test_the_two_zone_example_has_nothing_to_mend():
    result = check_design(load_design(ROOT / "examples/lowridge-drip-two-zones.yaml"), PACK)
    assert result.verdict == "no_deficiencies"
    assert rules_in(result, "advisory") | rules_in(result, "missing") == set()


def test_the_long_lateral_example_has_four_deficiencies():
    result = check_design(load_design(ROOT / "examples/lowridge-drip-long-laterals.yaml"), PACK)
    assert rules_in(result, "deficiency") == {
        "emitter_loading",
        "lateral_length",
        "supply_velocity",
        "flush_line",
    }


def test_a_pressure_network_is_outside_the_pack():
    result = check_design(load_design(ROOT / "tests/data/cases/center-feed-bed.yaml"), PACK)
    assert result.verdict == "not_applicable"


def test_an_estimate_of_too_much_pressure_downhill_is_only_an_advisory():
    # 30 ft of fall adds 13 psi to the inlet's 58, and 60 ft of dripline loses about 3.
    downhill = {"zones": [{"laterals": 6, "lateral_length": "60 ft", "elevation": "140 ft", "fall": "30 ft"}]}
    result = review(psi=58, drip=downhill, design_flow="300 gpd")
    assert "far_end_estimate" in rules_in(result, "advisory")
    assert rules_in(result, "deficiency") == set()


def test_laterals_shared_out_as_step_3_says_meet_the_loading():
    # 500 gpd at 0.8 gpd needs 625 emitters, which is 208 1/3 to each of three laterals.
    sized = {"laterals": 3, "design_flow": "500 gpd", "soil": {"type": 3}}
    assert "emitter_loading" in rules_in(review(length=208.34, **sized), "pass")
    assert "emitter_loading" in rules_in(review(length=208.3, **sized), "deficiency")


def test_an_overloaded_emitter_is_told_only_its_own_soils_limit():
    result = review(design_flow="1000 gpd", soil={"type": 5})
    (finding,) = result.grouped("deficiency")
    assert [detail.required for detail in finding.details if detail.status == "fail"] == ["at most 0.5 gpd"]


@pytest.mark.parametrize(("rise", "group"), [(18.4, "pass"), (18.6, "deficiency")])
def test_a_climb_that_alone_leaves_under_7_psi_needs_no_estimate(rise, group):
    # 15 psi less 7 is 18.48 ft.
    zone = {"laterals": 5, "lateral_length": "96 ft", "elevation": "125 ft", "fall": f"-{rise} ft"}
    assert "uphill_pressure" in rules_in(review(psi=15, drip={"zones": [zone]}), group)


def test_a_short_pump_curve_does_not_hide_an_undersized_supply_line():
    short = {"curve": [["0 gpm", "200 ft"], ["10 gpm", "190 ft"]]}
    assert "supply_velocity" in rules_in(review(supply=(60, "3/4"), pump=short), "deficiency")


def test_a_design_on_the_printed_flush_flow_for_3_fps_is_not_failed():
    # 4 x 2.3 + 600 x 0.007 is 13.4 gpm, or 4.97 ft/s in 1 in pipe; 2.4 gpm would make it 5.12.
    fast = {"length": 150, "supply": (60, "1"), "drip": {"flush_velocity": "3 ft/s"}}
    # The worksheet's head is 122.05 ft. This pump gives 123 ft at 13.4 gpm, and 119 ft at 13.8.
    pump = {"curve": [["0 gpm", "140 ft"], ["13.4 gpm", "123 ft"], ["20 gpm", "57 ft"]]}
    assert rules_in(review(pump=pump, **fast), "deficiency") == set()
    assert rules_in(review(pump=pump, lift=27, **fast), "deficiency") == {"pump_duty"}
    assert rules_in(review(**fast | {"length": 155}), "deficiency") == {"supply_velocity"}


@pytest.mark.parametrize(("laterals", "status"), [(3, "not_applicable"), (2, "review")])
def test_zones_of_unequal_size_go_to_the_reviewer(laterals, status):
    zones = [
        {"laterals": count, "lateral_length": "200 ft", "elevation": "125 ft"} for count in (3, laterals)
    ]
    findings = review(drip={"zones": zones}).findings
    assert [one.status for one in findings if one.rule == "unequal_zones"] == [status]
