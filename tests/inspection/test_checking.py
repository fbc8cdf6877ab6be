import pytest

from checker.design.readings_file import readings_from_data
from checker.errors import InputError
from checker.language.loading import shipped_ids
from checker.language.proofing.coverage import coverage
from checker.review.checking import check_design
from checker.review.inspection import field_sheet, inspect_readings
from checker.review.packs import load_pack
from tests.inspection.visits import (
    DRIP,
    design,
    drip_readings,
    example,
    failed,
    inspected,
    mound_readings,
    pack,
    status,
)

MANUALS = ("wa", "ks-reno", "mi", "ut", "lowridge-drip")


@pytest.mark.parametrize("id", shipped_ids())
def test_no_clause_of_any_stage_is_left_out(id):
    assert [row.clause.id for row in coverage(pack(id)) if row.by == "none" and not row.dropped_by] == []


def test_field_clauses_are_handled_at_their_own_stage_and_the_numeric_ones_computed():
    rows = [(id, row) for id in MANUALS for row in coverage(pack(id)) if row.clause.stage != "design"]
    assert len(rows) == 185
    for id, row in rows:
        assert row.clause.stage in {pack(id).rules[name].stage for name in row.rules}, row.clause.id
    # Its threshold is in R317-4, which the guidance doesn't repeat.
    assert [row.clause.id for _, row in rows if row.clause.kind == "number" and row.by != "rule"] == [
        "ut-309"
    ]


@pytest.mark.parametrize("id", MANUALS)
def test_a_plan_review_shows_no_field_clause_and_asks_for_no_reading(id):
    review = check_design(design(DRIP if "drip" in id else "wa-half-filled"), pack(id))
    later = {row.clause.id for row in coverage(pack(id)) if row.clause.stage != "design"}
    assert not later & {clause for finding in review.findings for clause in finding.covers}
    assert not [need.path for need in review.needs if need.path.startswith(("readings", "as_built"))]


def test_the_examples_come_out_as_their_comments_say():
    built = example("wa-mound-as-built")
    for result in (
        inspected(built),
        inspected(example("lowridge-drip-start-up"), "lowridge-drip", name=DRIP),
    ):
        assert {finding.status for finding in result.review.findings} <= {"pass", "not_applicable"}
        assert result.verdict == "no_deficiencies"
    later = inspected(example("wa-mound-plugged"), as_built=built)
    assert [drift.kind for drift in later.drifts] == ["plugged"]
    assert {"pump_out", "squirt_drift", "dose_drift", "equipment_condition"} <= failed(later)


@pytest.mark.parametrize(
    ("squirts", "broken"),
    [
        ((24, 24, 24, 24), set()),
        ((24, 23.9, 24, 24), {"squirt_height"}),
        ((25, 33, 30, 30), set()),
        ((25, 33.1, 30, 30), {"squirt_across_system"}),
        ((25, 40, None, None), {"squirt_across_system"}),
        ((0, 40, 40, 40), {"squirt_height"}),
    ],
)
def test_washington_holds_squirts_to_2_ft_and_32_percent(squirts, broken):
    result = inspected(mound_readings(squirts))
    assert {one.rule for one in result.review.grouped("deficiency")} == broken


@pytest.mark.parametrize("rules", ["wa", "ut"])
@pytest.mark.parametrize(("first", "expected"), [("48.4 in", "pass"), ("48.5 in", "fail"), ("33 in", "fail")])
def test_the_ends_of_a_lateral_may_differ_by_21_percent(rules, first, expected):
    laterals = [{"lateral": number, "squirt": "40 in", "first_squirt": first} for number in range(1, 5)]
    assert status(inspected(mound_readings(laterals=laterals), rules), "squirt_along_lateral") == expected


@pytest.mark.parametrize("visit", ["as_built", "service"])
@pytest.mark.parametrize("rules", ["wa", "ks-reno", "mi", "ut"])
def test_an_unmeasured_lateral_is_missing_under_every_pack(rules, visit):
    result = inspected(mound_readings((40, 40, None, 40), visit=visit), rules)
    assert result.verdict == "incomplete"
    assert "Squirt height at the far end (lateral 3)" in [
        need.label for need in result.needs if need.required
    ]
    squirt_rules = [
        one for one in result.review.findings if "squirt" in one.rule or one.rule == "equal_flows"
    ]
    assert "pass" not in {one.status for one in squirt_rules}


def test_readings_with_nothing_to_compare_them_to_are_not_a_pass():
    result = inspected(mound_readings(), "mi", changes={"residual_head": None, "pump.curve": None})
    assert result.verdict == "incomplete"
    assert "residual_head" in [need.path for need in result.needs]


def test_the_dose_is_the_drawdown_less_the_drainback():
    result = inspected(mound_readings(drawdown=3.2, run_time=100), changes={"dose.drainback": "force_main"})
    # 110 ft of 2 in Schedule 40, at 0.1743 gal/ft.
    assert result.rows_of("zone.measured_dose")[0].measured == pytest.approx(80 - 19.17, abs=0.02)
    assert result.rows_of("zone.measured_flow")[0].measured == pytest.approx(48)
    assert status(result, "delivered_dose") == "pass"


def test_another_tank_than_the_designs_changes_the_dose():
    result = inspected(mound_readings(tank={"gallons_per_inch": "20"}), "ut")
    assert result.rows_of("zone.measured_dose")[0].measured == pytest.approx(48)
    assert (result.verdict, status(result, "delivered_dose")) == ("deficient", "fail")


def test_an_off_time_left_short_after_testing_is_caught_once():
    assert failed(inspected(mound_readings(off_time="2 min"))) == {"timer_off_time"}
    assert failed(inspected(mound_readings(off_time="2 min"), "mi")) == {"compared_off_time"}


def test_our_own_tolerance_never_makes_a_deficiency():
    result = inspected(mound_readings((26, 26, 26, 26)))
    assert (result.verdict, failed(result)) == ("no_deficiencies", {"compared_squirt"})


def test_with_no_pump_curve_a_high_squirt_is_no_fault():
    assert failed(inspected(mound_readings((70, 70, 70, 70)), changes={"pump.curve": None})) == set()


@pytest.mark.parametrize(
    ("changes", "broken"),
    [
        ({"flush_flow": "8.31 gpm"}, set()),
        ({"flush_flow": "8.3 gpm"}, {"metered_flush_flow"}),  # 3.5 + 3 x 1.6
        ({"return_gauge": "8 psi"}, {"return_gauge"}),
        ({"return_gauge": "14 psi"}, set()),
        ({"run_time": "13 min"}, {"delivered_dose", "compared_run_time"}),  # 45.5 gal for 40
    ],
)
def test_drip_start_up(changes, broken):
    assert failed(inspected(drip_readings(**changes), "lowridge-drip", name=DRIP)) == broken


@pytest.mark.parametrize(("before", "expected"), [("44.9 psi", "pass"), ("45 psi", "fail")])
def test_a_filter_is_washed_at_5_psi(before, expected):
    result = inspected(drip_readings("service", before_filter=before), "lowridge-drip", name=DRIP)
    assert status(result, "filter_drop") == expected


@pytest.mark.parametrize(
    ("dates", "rule", "expected"),
    [
        ({"last_service": "2027-03-01", "date": "2028-03-01"}, "service_interval", "pass"),
        ({"last_service": "2027-03-01", "date": "2028-03-02"}, "service_interval", "fail"),
        ({"in_use_since": "2026-08-31", "date": "2027-02-28"}, "first_service", "pass"),
        ({"in_use_since": "2026-08-31", "date": "2027-03-01"}, "first_service", "fail"),
        ({"date": "2027-03-01"}, "service_interval", "missing"),
    ],
)
def test_intervals_are_in_calendar_months(dates, rule, expected):
    assert status(inspected(mound_readings(visit="service", **dates)), rule) == expected


@pytest.mark.parametrize(("sludge", "expected"), [("11.9 in", "pass"), ("12 in", "fail")])
def test_a_48_in_tank_is_pumped_at_16_in_of_solids(sludge, expected):
    tanks = {"septic_tank": {"sludge": sludge, "scum": "4 in"}, "tank": {"sludge": "0 in", "scum": "0 in"}}
    assert status(inspected(mound_readings(visit="service", **tanks)), "pump_out") == expected


def test_a_checklist_problem_has_the_force_of_its_item():
    def verdict(item):
        return inspected(mound_readings(checklist=[{"item": item, "result": "problem"}])).verdict

    assert (verdict("built_soundly"), verdict("workmanship")) == ("deficient", "no_deficiencies")


def test_a_computed_rule_cannot_be_ticked_off():
    with pytest.raises(InputError, match=r"squirt_height.* is not on the wa checklist"):
        inspected(mound_readings((10, 10, 10, 10), checklist=[{"item": "squirt_height", "result": "ok"}]))


def test_a_countys_tighter_head_holds_on_the_sheet_and_in_the_field(tmp_path):
    path = tmp_path / "county.rules"
    heading = (
        'pack county "County"\n extends wa\n source "s"\n kind code\n edition "e"\n scope "s"\n complete\n'
    )
    path.write_text(heading + 'change least_head_large_orifices = 3.5 ft cite "4"\n')
    county = load_pack(path)
    assert field_sheet(design(), county).rows_of("lateral.measured_squirt")[0].allowed.low == pytest.approx(
        42
    )
    assert inspect_readings(design(), county, mound_readings()).verdict == "deficient"


def test_a_pack_for_another_kind_of_system_gives_no_verdict():
    assert inspected(drip_readings(), "wa", name=DRIP).verdict == "not_applicable"


def test_the_as_built_record_must_be_one_and_come_first():
    service = mound_readings(visit="service", date="2026-01-01")
    for readings, record, cause in (
        (service, service, "says 'visit: service'"),
        (mound_readings(), mound_readings(), "Only a service visit"),
        (service, mound_readings(date="2026-06-01"), "before the as-built record's date"),
    ):
        with pytest.raises(InputError, match=cause):
            inspected(readings, as_built=record)


def test_readings_of_another_project_are_pointed_out():
    result = inspected(readings_from_data({"format": 1, "visit": "as_built", "project": "Lot 9"}))
    assert any("Lot 9" in note for note in result.notes)
