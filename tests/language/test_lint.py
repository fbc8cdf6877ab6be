import pytest

from checker.language.proofing.lint import lint
from tests.language.garden import pack_of


def kinds(body, before="", examples="example fails:"):
    return [
        one.kind for one in lint(pack_of(f'{before}\nrule r "R"\ncite "1"\nremedy "Do."\n{body}\n{examples}'))
    ]


@pytest.mark.parametrize(
    "body",
    [
        "must width >= 2 ft or width < 3 ft",
        "must width >= 24 in or 2 ft > width",
        "must width >= width",
        "must fenced or not fenced",
        "must soil is one of sand, loam, clay",
        "must 2 > 1",
        "when width > 5 ft\nmust width > 4 ft",
        "must width > 4 ft when width is between 5 ft and 6 ft",
        'unless width < 4 ft because "Small." cite "2"\nmust width >= 4 ft',
        "when width > 9 ft\nlet least = 2 ft if fenced else 5 ft\nmust width >= least",
        "for each bed\nwhen bed.length > width\nmust width <= bed.length",
    ],
)
def test_a_rule_that_can_never_fail(body):
    assert kinds(body) == ["never_fails"]


@pytest.mark.parametrize(
    ("before", "body"),
    [
        ("", "when width > 5 ft\nwhen width <= 60 in\nmust fenced"),
        ("", "when soil is sand and soil is clay\nmust fenced"),
        ("", 'when gated\nunless gated because "Gates." cite "2"\nmust fenced'),
        ("", "when width is between 5 ft and 2 ft\nmust fenced"),
        ("", "when gated\nmust fenced when not gated"),
        ("applies when soil is sand", "when soil is clay\nmust fenced"),
    ],
)
def test_a_rule_that_can_never_apply(before, body):
    assert kinds(body, before) == ["never_applies"]


def test_a_rule_that_can_never_be_met():
    assert kinds("must width is between 5 ft and 2 ft") == ["never_passes"]


@pytest.mark.parametrize(
    "body",
    [
        "must width > 2 ft or width < 2 ft",
        "must width >= 0 ft",
        "when width >= 5 ft\nmust width > 5 ft",
        "when width > 4 ft\nmust width >= (2 ft if fenced else 5 ft)",
        "when soil is sand\nmust soil is not sand",
        "when soil is sand\nmust no",
        "when soil is not sand and soil is not loam\nmust fenced",
        "when any(bed.length > 5 ft for each bed)\nmust any(bed.length > 6 ft for each bed)",
        "when width * 2 > 5 ft\nmust width * 3 > 5 ft + width * 2",
        "when fenced is yes\nmust fenced = gated",
    ],
)
def test_a_sound_rule_is_left_alone(body):
    assert kinds(body) == []


def test_a_rule_needs_a_failing_example_and_a_remedy():
    assert kinds("must fenced", examples="example passes: fenced = yes") == ["no_failing_example"]
    assert [one.kind for one in lint(pack_of('rule r "R"\ncite "1"\nmust fenced\nexample fails:'))] == [
        "no_remedy"
    ]


def test_a_rule_that_only_asks_for_a_figure_needs_a_missing_example():
    assert kinds("must width is known", examples="example missing:") == []
    assert kinds("must width is known", examples="") == ["no_failing_example"]


def test_a_changed_limit_needs_a_failing_example_of_its_own(load):
    [found] = lint(load(county='extends state\nchange least = 3 ft cite "A"'))
    assert (found.kind, found.place.line) == ("no_failing_example", 8)


@pytest.mark.parametrize(
    ("unit", "ranges", "expected"),
    [
        ("ft", ["0 to 4", "over 4 to 6", "over 6"], []),
        ("ft", ["0 to 4", "4 to 6"], ["overlap"]),
        ("ft", ["over 3", "0 to 4"], ["overlap"]),
        ("ft", ["0 to 4", "5 to 6"], ["gap"]),
        ("ft", ["0 to 4", "over 4.5"], ["gap"]),
        ("number", ["1 to 4", "5 to 6"], []),
        ("number", ["1 to 4", "6 to 7"], ["gap"]),
    ],
)
def test_gaps_and_overlaps_in_a_table(unit, ranges, expected):
    rows = "".join(f"row {span}: 1\n" for span in ranges)
    table = f'table t "T"\ncite "1"\nby size ({unit}) range\ngives (ft)\n{rows}'
    assert kinds(f"must width > t({'width' if unit == 'ft' else 'width / 1 ft'})", table) == expected


def test_what_is_never_read():
    before = (
        'value spare "S" = 1 ft\nvalue inner "I" = 1 ft\nvalue outer "O" = inner\n'
        'input well "W" as ft\ninput pond "P" as ft\n'
        'table t "T"\ncite "1"\nby size (ft) exact\ngives (ft)\nrow 1: 1'
    )
    pack = pack_of(f'{before}\nrule r "R"\ncite "1"\nlet idle = 1\nmust well > outer')
    assert [one.name for one in lint(pack) if one.kind == "unused"] == ["spare", "pond", "t", "r"]


def test_one_failing_example_serves_a_change_that_several_rules_read(load):
    table = 'table t "T"\ncite "1"\nby size (ft) next lower\ngives (ft)\nrow 0: {}\n'
    rules = "".join(f'rule {id} "R"\ncite "1"\nmust width >= t(width)\n' for id in "ab")
    county = f"extends base\nreplace {table.format(3)}"
    assert [one.name for one in lint(load(base=table.format(2) + rules, county=county))] == ["t"]
    pack = load(base=table.format(2) + rules, county=county + "example fails b: width = 2.9 ft")
    assert (lint(pack), len(pack.examples)) == ([], 1)
