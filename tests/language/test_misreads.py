"""Ways in which a rule could quietly mean something else."""

from datetime import date

import numpy as np
import pytest

from checker.errors import InputError
from checker.language.explaining import explain
from checker.language.proofing.coverage import coverage
from checker.language.proofing.lint import lint
from checker.language.proofing.trials import run_examples
from checker.language.prose import prose
from tests.language.garden import Garden, details, pack_of, rule_of, status


@pytest.mark.parametrize(
    "true",
    [
        "5 ft^2 = 5 sq ft and 5 ft² = 5 square feet",
        "(5 ft)^2 = 25 sq ft",
        "1–1/2 = 1.5 and 1‑1⁄2 = 1.5 and 5 − 2 = 3",
        "1⅓ = 4 / 3",
        "450 gallons per day = 450 gpd",
        "30% / 1% = 30",
    ],
)
def test_numbers_are_read_as_a_person_reads_them(true):
    assert status(f"must {true}") == "pass"


@pytest.mark.parametrize("end", ["\u2028", "\u2029", "\x85"])
def test_a_comment_ends_where_an_editor_shows_the_line_ending(end):
    assert status(f"must gated # so it is{end}must fenced", gated=True, fenced=False) == "fail"


@pytest.mark.parametrize("fenced", [np.False_, 0])
def test_any_kind_of_no_is_no(fenced):
    assert status("must fenced and gated", fenced=fenced, gated=True) == "fail"


@pytest.mark.parametrize("width", [float("nan"), float("inf")])
def test_a_figure_that_is_not_finite_meets_no_limit(width):
    assert status("must width <= 5 ft", width=width) == "review"
    assert status("must 5 ft * 1 >= width", width=width) == "review"


def test_a_flag_with_no_value_is_no_pass():
    assert status("must not fenced", fenced=None) == "review"


def test_a_limit_written_on_the_left_is_told_the_usual_way():
    [detail] = details("must 5 ft <= width", width=4)
    assert (detail.found, detail.required) == ("Width: 4 ft", "at least 5 ft")


def test_a_share_of_a_count_is_a_count():
    body = 'let half "Half" = 50% * count(yes for each bed)\nmust half > 2'
    assert details(body, beds=[(1, [])] * 3)[0].found == "Half: 1.5"


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ("soil is not one of sand, clay", "soil is neither sand nor clay"),
        ("soil is one of sand, clay and fenced", "(soil is sand or clay) and “Fenced” is yes"),
        ("(3 ft) ^ 2 > width * width", "(3 ft)^2 is more than width × width"),
        ("(water / 1 gpd) ^ 2 > 3", "(water in gpd)^2 is more than 3"),
        ("width > round_up(width, 5 ft)", "width is more than (width) rounded up to a multiple of 5 ft"),
        ("sum(width for each bed) / 2 > width", "(the sum of width over each bed) ÷ 2 is more than width"),
        ("twice(width) > 1 ft", "twice (for width) is more than 1 ft"),
        ("(width > 1 ft) = fenced", "(width is more than 1 ft) is “Fenced” is yes"),
        (
            "sum(plant.height for each plant in bed) > sum(plant.height for each plant in design)",
            "the sum of plant height over each plant in the bed is more than "
            "the sum of plant height over each plant in the design",
        ),
        (
            "highest(bed.length + width for each bed) > 1 ft",
            "the highest (bed length + width) of any bed is more than 1 ft",
        ),
        (
            "any(bed.length > width for each bed) and fenced",
            "(for some bed, bed length is more than width) and “Fenced” is yes",
        ),
        (
            "count(bed.length > width for each bed where fenced or gated) > 1",
            "(the number of beds where bed length is more than width and (“Fenced” is yes or “Gated” is yes))"
            " is more than 1",
        ),
    ],
)
def test_the_words_say_what_the_rule_says(written, words):
    rule = rule_of(f"for each bed\nmust {written}", 'value twice(x as ft) "Twice" = 2 * x')
    assert prose(rule.checks[0].term) == words


def test_an_overlay_is_void_before_the_pack_under_it_starts(load):
    pack = load(
        base='effective 2012-07-01\nvalue most "Most" = 2 ft',
        county='extends base\nchange most = 3 ft cite "A"',
    )
    assert pack.on(date(2012, 6, 30)).rules == {}


def test_an_input_is_accepted_before_its_overlay_starts(load):
    pack = load(county='extends state\neffective 2030-01-01\ninput well "Well" as ft')
    assert [input.name for input in pack.inputs] == ["local.county.well"]


def test_a_later_layer_sets_aside_the_examples_of_a_change(load):
    county = 'extends state\nchange least = 3 ft cite "A"\nexample passes width: width = 3 ft'
    assert len(load(county=county).examples) == 1
    assert load(county=county, town='extends county\ndrop width cite "B"').examples == []
    replaced = 'extends county\nreplace rule width "W"\ncite "B"\nmust width > 2 * least'
    assert load(county=county, town=replaced).examples == []


def test_each_version_of_a_dated_value_has_its_own_examples():
    pack = pack_of(
        'value least "L" = 2 ft\nuntil 2020-01-01\nexample passes r: width = 2 ft\n'
        'value least "L" = 3 ft\neffective 2020-01-01\nexample fails r: width = 2 ft\n'
        'rule r "R"\ncite "1"\nmust width >= least'
    )
    assert [trial.problem for trial in run_examples(pack)] == [None, None]


def test_two_packs_of_different_scope_need_a_scope_over_them(load):
    packs = {"east": "applies when fenced", "west": "applies when gated"}
    with pytest.raises(InputError, match="'east' and 'west' apply to different designs"):
        load(**packs, town="extends east, west")
    pack = load(**packs, town="extends east, west\napplies when fenced and gated")
    assert pack.applies.run(Garden(fenced=False, gated=True).within) is False


def test_a_copy_of_a_shipped_pack_is_not_passed_over(load):
    with pytest.raises(InputError, match="'wa' could be"):
        load(wa="", county="extends wa")


def test_a_rule_dated_outside_its_pack_is_found():
    pack = pack_of('effective 2020-01-01\nreview r "R"\ncite "1"\nuntil 2019-01-01\nask "Well?"')
    assert [one.kind for one in lint(pack)] == ["never_applies"]


def test_coverage_follows_what_became_of_each_rule(load_folder):
    clauses = "id,cite,force,stage,kind,requirement\n" + "".join(
        f"{{0}}{number},1,must,design,number,Words\n" for number in range(1, 7)
    )
    rules = (
        'value least "L" = 2 ft\n'
        'rule a "A"\ncite "1" covers s1\nmust width > least\n'
        'rule b "B"\ncite "1" covers s2\nmust fenced\n'
        'rule c "C"\ncite "1" covers s3\nmust gated\n'
        'rule d "D"\ncite "1" covers s1, s4\nask "Well?"\n'
        'worksheet w "W"\ncite "1"\nstep s "S" = width covers s5\n'
    )
    state = load_folder("state", rules, clauses.format("s"))
    assert [row.by for row in coverage(state)] == ["rule", "rule", "rule", "reviewer", "worksheet", "none"]

    changes = (
        'extends state\ndrop b cite "2"\nreplace review c "C"\ncite "2"\nask "Gated?"\n'
        'change least = 3 ft cite "2" covers c1'
    )
    rows = {row.clause.id: row for row in coverage(load_folder("county", changes, clauses.format("c")))}
    assert [(rows[id].by, rows[id].dropped_by) for id in ("s2", "s3", "c1", "c2")] == [
        ("none", "county"),
        ("reviewer", ""),
        ("rule", ""),
        ("none", ""),
    ]


@pytest.mark.parametrize(("limit", "required"), [("2 ft", "two feet or more"), ("3 ft", "at least 3 ft")])
def test_an_authors_words_do_not_outlive_their_limit(load, limit, required):
    base = 'value least "L" = 2 ft\nrule r "R"\ncite "1"\nmust width >= least meaning "two feet or more"'
    pack = load(base=base, county=f'extends base\nchange least = {limit} cite "A"')
    assert explain(pack.rules["r"], Garden(width=1))[0].required == required
