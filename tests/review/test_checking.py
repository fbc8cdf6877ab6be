from datetime import date
from pathlib import Path

import pytest

from checker import InputError, check, load_design, load_pack, parse_design, to_html
from checker.design.editing import changed

CASES = Path(__file__).parents[1] / "data/cases"
BED = load_design(CASES / "center-feed-bed.yaml")

COUNTY = """pack county "County"
  source "An invented ordinance"
  kind code
  edition "First"
  scope "Pressure systems"
  applies when system is pressure
  effective 2020-01-01
  complete
input well "Distance to the well" as ft
rule well_distance "Well"
  cite "1"
  must well >= 100 ft
rule even "Evenness"
  cite "2"
  for each zone
  must zone.variation <= 15%
"""


@pytest.fixture
def county(tmp_path):
    (tmp_path / "county.rules").write_text(COUNTY)
    return load_pack(tmp_path / "county.rules")


def statuses(design, pack, **options):
    return {finding.rule: finding.status for finding in check(design, pack, **options).findings}


def with_well(text):
    return parse_design(f"format: 1\nlocal:\n  county:\n    {text}\n", "plan.yaml")


def test_a_local_input_is_read_with_its_unit(county):
    assert statuses(with_well("well: 31 m"), county)["well_distance"] == "pass"
    assert statuses(with_well("well: 30 m"), county)["well_distance"] == "fail"
    assert "Distance to the well" in [need.label for need in check(BED, county).needs]


@pytest.mark.parametrize(("text", "cause"), [("well: 100", "unit"), ("wel: 100 ft", "Did you mean 'well'")])
def test_a_bad_local_input_is_placed_and_troubles_no_other_pack(county, text, cause):
    with pytest.raises(InputError, match=f"plan.yaml, line 4: local.county.wel.*{cause}"):
        check(with_well(text), county)
    assert check(with_well(text), "wa").verdict == "incomplete"


def test_a_local_input_with_a_decimal_comma_is_refused():
    with pytest.raises(InputError, match="decimal point"):
        parse_design("Field;Value\nformat;1\nresidual_head;3,5 ft\nlocal.county.well;1,250 ft\n", "plan.csv")


def test_a_rule_that_holds_only_with_a_strong_pump_gets_an_advisory(county):
    review = check(CASES / "sloped-trenches.yaml", county)  # EPANET: 40.9% and 11.6%
    [advisory] = review.grouped("advisory")
    assert [finding.rule for finding in review.grouped("pass")] == ["even"]
    assert "40.9%" in advisory.details[0].found
    assert check(BED, county).grouped("advisory") == ()


def test_a_pump_that_cant_reach_the_field_is_deficient_under_any_pack(county):
    review = check(changed(BED, {"pump.curve": ((0.0, 8.0), (50.0, 2.0))}), county)  # the lift is 9 ft
    assert [finding.rule for finding in review.grouped("deficiency")] == ["effluent_reaches_field"]


def test_a_pump_off_its_curve_is_never_clean(county):
    design = changed(BED, {"pump.curve": ((0.0, 90.0), (30.0, 80.0)), "local.county.well": "200 ft"})
    review = check(design, county)
    assert review.verdict == "incomplete"
    assert [need.path for need in review.needs] == ["pump.curve"]


def test_the_date_is_the_option_or_else_the_application(county):
    early = changed(BED, {"project.application_date": date(2019, 12, 31)})
    assert check(early, county).verdict == "not_applicable"
    assert check(early, county, as_of=date(2020, 1, 1)).verdict == "incomplete"


def test_a_pack_that_doesnt_cover_the_system_checks_nothing(county):
    drip = parse_design("format: 1\nfield: {kind: drip}")
    assert check(drip, county).verdict == "not_applicable"
    assert set(statuses(drip, county).values()) == {"not_applicable"}


OVERLAY = """pack town "Town"
  extends wa
  source "An invented bylaw"
  kind code
  edition "First"
  scope "Homes"
  effective 2020-01-01
  complete
change least_head_small_orifices = 6 ft cite "T-1"
"""


@pytest.mark.parametrize(("orifice", "layer", "cite"), [(1 / 8, "town", "T-1"), (3 / 16, "wa", "1.2.1")])
def test_a_failure_is_cited_to_the_layer_whose_limit_it_breaks(tmp_path, orifice, layer, cite):
    (tmp_path / "town.rules").write_text(OVERLAY)
    design = changed(BED, {"residual_head": 1.0, "zones[0].laterals[0].orifices.size": orifice})
    [head] = [
        each for each in check(design, tmp_path / "town.rules").findings if each.rule == "residual_head"
    ]
    assert (head.status, head.layer) == ("fail", layer)
    assert head.cite.startswith(cite)


def test_a_report_says_when_an_overlay_was_not_yet_in_force(tmp_path):
    (tmp_path / "town.rules").write_text(OVERLAY)
    before, after = (check(BED, tmp_path / "town.rules", as_of=date(year, 1, 1)) for year in (2019, 2020))
    assert "not used: An invented bylaw" in to_html(before)
    assert "not used" not in to_html(after)
