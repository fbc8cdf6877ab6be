"""What the search offers, on packs that it has never seen."""

import pytest

from checker.design import load_design
from checker.design.editing import changed
from checker.errors import InputError
from checker.review.checking import check_design
from checker.review.fixing import propose, with_suggestions
from tests.fixing.complying import example, pack_of
from tests.fixing.conftest import CASES, mound, rule

EVEN = rule("even", "for each lateral", "must lateral.variation <= 10%")
DUTY = rule("duty", "must pump.meets_duty")
THIN = ("size: 1-1/2 in", "size: 1 in")
LEAST_DOSE = rule("least_dose", "for each zone", "must dose.volume >= 5 * zone.lateral_volume")
MOST_DOSE = rule("most_dose", "must dose.volume <= 20% * design_flow * 1 day")


def changes(proposal):
    return {change.path: change.new for change in proposal.changes}


def statuses(design, pack):
    return {finding.rule: finding.status for finding in check_design(design, pack, audited=False).findings}


def test_the_next_pipe_size_is_offered_with_the_figure_that_it_gives(county):
    pack = county(EVEN)
    fixes = propose(mound(THIN), [pack], keep=["orifices"])
    assert changes(fixes.best) == {"zones[0].laterals[0].size": "1-1/4 in"}
    variation = check_design(fixes.best.design, pack).analysis.zones[0].judged.lateral_variation
    assert (
        fixes.best.sentence
        == f"1-1/4 in laterals bring this to {100 * variation:.3g}%, and nothing else fails."
    )
    assert fixes.verdict == "no_deficiencies"


def test_up_to_three_ways_are_offered_and_each_differs_and_works():
    pack = pack_of("wa")
    fixes = propose(load_design(CASES / "undersized-laterals.yaml"), [pack])
    assert len({frozenset(changes(proposal)) for proposal in fixes.proposals}) == 3
    assert not any(check_design(one.design, pack).grouped("deficiency") for one in fixes.proposals)


def test_a_change_that_breaks_another_rule_brings_a_second_change(county):
    # 224 ft of 1-1/4 in pipe holds 17.4 gal, so the dose must rise to 87 gal.
    design = mound(THIN, ("volume: 85 gal", "volume: 60 gal"))
    best = propose(design, [county(EVEN, LEAST_DOSE, MOST_DOSE)], keep=["orifices", "stations"]).best
    assert best.design.zones[0].laterals[0].size == 1.25
    assert 87 <= best.design.dose.volume <= 90


def test_a_new_dose_moves_the_floats(county):
    best = propose(mound(), [county(rule("small", "must dose.volume <= 60 gal"))]).best
    # 60 gal at 20 gal/in is 3 in, and the alarm stays 3 in above.
    assert changes(best) == {
        "dose.volume": "60 gal",
        "tank.floats.pump_on": "21 in",
        "tank.floats.alarm": "24 in",
    }


def test_a_new_dose_moves_the_count_and_the_timer(county):
    best = propose(example("wa-mound"), [county(rule("small", "must dose.volume <= 45 gal"))]).best
    dose, flow = best.design.dose, best.reviews[0].analysis.zones[0].judged.flow
    assert (dose.volume, dose.per_day) == (45, 8)
    assert dose.on_time + dose.off_time == pytest.approx(180)
    assert 42 < dose.on_time * flow <= 45


def test_a_new_spacing_moves_the_count_and_the_first_orifice(county):
    best = propose(
        mound(), [county(rule("close", "for each lateral", "must lateral.orifice_spacing <= 2 ft"))]
    ).best
    holes = best.design.zones[0].laterals[0].orifices
    assert (holes.spacing, holes.first, holes.count) == (2, 1, 28)


def test_a_bed_gets_another_row_but_trenches_never_do(county):
    pack = county(rule("rows", "must network.rows >= 3"))
    stations = propose(mound(), [pack]).best.design.zones[0].laterals[0].stations
    assert stations == (-2, 0, 2)
    assert propose(mound(("kind: mound", "kind: trench")), [pack]).proposals == ()


@pytest.mark.parametrize(
    ("keep", "word"),
    [
        ([], "disc"),
        (["disc", "throttled", "orifices.size"], "spaced lateral by lateral"),
        (["disc", "throttled", "orifice spacing"], "sized lateral by lateral"),
        (["disc", "orifices"], "throttling"),
    ],
)
def test_a_slope_is_evened_out_with_every_elevation_kept(county, keep, word):
    design = changed(load_design(CASES / "sloped-trenches.yaml"), {"pump.curve": None})
    share = "highest(lateral.flow for each lateral) / lowest(lateral.flow for each lateral)"
    best = propose(
        design,
        [county(rule("alike", f"must {share} <= 1.12"))],
        ["residual_head", "manifold", "lateral size", *keep],
    ).best
    assert word in best.summary

    def levels(review):
        return [(one.station, one.elevation) for one in review.analysis.zones[0].laterals]

    assert levels(best.reviews[0]) == levels(check_design(design, county(EVEN)))
    assert not any(change.path.endswith("elevation") for change in best.changes)


def test_splitting_into_zones_asks_for_a_zone_valve(county):
    pack = county(rule("few", "for each zone", "must zone.orifices <= 40"))
    best = propose(mound(), [pack], keep=["orifices", "stations"]).best
    assert [zone.laterals[0].stations for zone in best.design.zones] == [(-1.5,), (1.5,)]
    assert any("zone valve" in note for note in best.notes)


def test_drip_laterals_are_shortened_without_losing_dripline(county):
    pack = county(rule("short", "for each drip_zone", "must drip_zone.lateral_length <= 130 ft"))
    for zone in propose(example("lowridge-drip-two-zones"), [pack]).best.design.drip.zones:
        assert (zone.laterals, zone.lateral_length) == (4, 124)


def test_a_pump_that_no_longer_serves_gives_a_duty_and_no_pass(county):
    pack = county(rule("head", "must residual_head >= 12 ft"), DUTY)
    fixes = propose(mound(), [pack], keep=["zones", "force_main"])
    best = fixes.best
    assert best.design.pump.curve is None and best.design.pump.model is None
    assert statuses(best.design, pack) == {"head": "pass", "duty": "missing"}
    assert [one.finding.rule for one in best.awaiting_pump] == ["duty"]
    # 76 orifices at 11.79 × (3/16)² × √12 is 109.1 gpm, and a little more for the uneven heads.
    assert 109.1 < best.duty[0].flow < 112
    assert fixes.verdict == "incomplete" and "No pass is claimed" in best.sentence
    assert propose(mound(), [pack], keep=["zones", "force_main", "pump"]).proposals == ()


def test_the_pump_is_heeded_even_by_a_pack_with_no_rule_for_it(county):
    best = propose(
        mound(), [county(rule("head", "must residual_head >= 12 ft"))], ["zones", "force_main"]
    ).best
    assert best.design.pump.curve is None and best.duty


def test_a_pump_too_weak_to_reach_the_field_is_not_called_cleared(county):
    best = propose(mound(("elevation: 100 ft", "elevation: 140 ft")), [county(EVEN)]).best
    assert [one.finding.rule for one in best.awaiting_pump] == ["effluent_reaches_field"]
    assert best.clears == () and best.duty[0].tdh > 49 + 3.5


def test_with_no_pump_curve_the_new_duty_is_noted(county):
    design = changed(mound(), {"pump.curve": None})
    best = propose(design, [county(rule("head", "must residual_head >= 5 ft"))]).best
    assert any("The pump must give" in note for note in best.notes)


def test_leaving_a_table_is_no_way_to_clear_a_rule(county):
    table = 'table longest "T"\ncite "T"\nby size (in) exact\ngives (ft)\nrow 1-1/2: 20\n'
    pack = county(table, rule("long", "for each lateral", "must lateral.length <= longest(lateral.size)"))
    assert propose(mound(), [pack]).proposals == ()


def test_the_site_the_facts_and_the_parts_are_never_changed(county):
    pack = county(
        rule("flow", "must design_flow >= 600 gpd"),
        rule("area", "must field.area >= 900 sq ft"),
        rule("lift", "must pump.lift <= 5 ft"),
        rule("alarm", "must controls.audible_alarm"),
        EVEN,
    )
    fixes = propose(changed(mound(THIN), {"controls.audible_alarm": False}), [pack])
    assert {one.finding.rule: one.why for one in fixes.remains} == dict.fromkeys(
        ("flow", "area", "lift", "alarm"), "fixed"
    )
    assert all(path.startswith("zones") for one in fixes.proposals for path in changes(one))
    assert fixes.best.sentence.endswith("and nothing new fails.")


def test_the_designers_figures_are_left_and_flagged(county):
    best = propose(mound(), [county(rule("head", "must residual_head >= 4 ft"))]).best
    assert best.design.stated == mound().stated
    assert any("need reworking: pump flow and total dynamic head" in note for note in best.notes)


def test_the_pump_is_never_uncovered_to_gain_storage(county):
    pack = county(rule("room", "must tank.above_pump_off >= 700 gal"))
    assert all(one.design.tank.floats.pump_off >= 18 for one in propose(mound(), [pack]).proposals)
    covered_at_12 = changed(mound(), {"pump.submergence": 12.0})
    assert propose(covered_at_12, [pack]).best.design.tank.floats.pump_off == 15


@pytest.mark.parametrize(
    "name", ["zones.laterals.size", "lateral size", "lateral.size", "zones[0].laterals[0].size", "zones"]
)
def test_what_is_kept_stays(county, name):
    fixes = propose(mound(THIN), [county(EVEN)], keep=[name])
    assert all(one.design.zones[0].laterals[0].size == 1 for one in fixes.proposals)


def test_a_rule_that_rests_on_what_is_kept_says_so(county):
    fixes = propose(mound(), [county(rule("small", "must dose.volume <= 60 gal"))], keep=["dose"])
    assert [one.why for one in fixes.remains] == ["kept"]


def test_a_misspelt_keep_is_refused_with_a_hint(county):
    with pytest.raises(InputError, match=r"Did you mean 'dose\.volume'"):
        propose(mound(), [county(EVEN)], keep=["dose.volum"])


def test_one_design_meets_two_packs(county):
    packs = [
        county(rule("a", "must dose.volume <= 70 gal"), id="one"),
        county(rule("b", "must dose.volume >= 68 gal"), EVEN, id="two"),
    ]
    best = propose(mound(THIN), packs).best
    assert [check_design(best.design, pack).verdict for pack in packs] == ["no_deficiencies"] * 2


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("dose.volume <= 10% * design_flow * 1 day", "dose.volume >= 80 gal"),
        ("residual_head < 3.5 ft", "residual_head is between 3.5 ft and 5 ft"),
        ("dose.control is timed", "dose.control is demand"),
    ],
)
def test_limits_that_exclude_each_other_are_a_proven_conflict(county, first, second):
    packs = [
        county(rule("a", f"must {first}"), id="one"),
        county(rule("b", f"must {second}"), EVEN, id="two"),
    ]
    fixes = propose(mound(THIN), packs)
    (conflict,) = fixes.conflicts
    assert conflict.proven
    assert [(one.pack, one.finding.cite) for one in conflict.rules] == [("one", "s. a"), ("two", "s. b")]
    assert [one.finding.rule for one in fixes.best.clears] == ["even"]


def test_a_limit_that_a_change_could_move_proves_nothing(county):
    packs = [county(LEAST_DOSE, id="one"), county(rule("tiny", "must dose.volume <= 5 gal"), id="two")]
    (conflict,) = propose(mound(("85 gal", "120 gal")), packs, limit=600).conflicts
    assert not conflict.proven
    assert {one.finding.rule for one in conflict.rules} == {"least_dose", "tiny"}


def test_a_pack_that_does_not_cover_the_design_proposes_nothing():
    fixes = propose(mound(THIN), [pack_of("lowridge-drip")])
    assert (fixes.proposals, fixes.verdict) == ((), "not_applicable")
    assert propose(mound(THIN), [pack_of("lowridge-drip"), pack_of("wa")], limit=50).proposals


def test_a_fix_that_holds_at_both_points_is_preferred(county):
    # These trenches vary by 41% at the design point and 12% with the pump, so more head alone would do.
    pack = county(rule("even", "for each zone", "must zone.variation <= 11%"))
    best = propose(load_design(CASES / "sloped-trenches.yaml"), [pack]).best
    assert best.reviews[0].analysis.zones[0].design_point.system_variation <= 0.11


def test_a_search_stops_at_its_limit_and_says_so(county):
    seen = []
    fixes = propose(mound(THIN), [county(EVEN)], limit=5, progress=lambda *counts: seen.append(counts))
    assert (fixes.trials, fixes.stopped, seen[-1]) == (5, "trials", (5, 5))
    assert fixes.verdict == "no_deficiencies"
    assert propose(mound(THIN), [county(EVEN)], seconds=-1).stopped == "time"


def test_a_suggestion_gives_the_range_that_would_pass(county):
    # 224 ft of 1 in pipe holds 10.06 gal, five times which is 50.3; a fifth of 450 gal is 90.
    pack = county(LEAST_DOSE, MOST_DOSE, rule("flow", "must design_flow >= 600 gpd"))
    review = with_suggestions(check_design(mound(THIN, ("85 gal", "120 gal")), pack))
    suggestions = {finding.rule: finding.suggestion for finding in review.findings}
    assert suggestions["most_dose"].startswith("A dose of 90 gal clears this")
    assert "A dose of 51 to 90 gal would pass." in suggestions["most_dose"]
    assert suggestions["flow"] == suggestions["least_dose"] == ""
