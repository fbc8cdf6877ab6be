import pytest

from tests.language.garden import Garden, pack_of, rule_of, status


@pytest.mark.parametrize(
    "true",
    [
        "1 + 2 * 3 = 7",
        "2 ^ 3 ^ 2 = 512",
        "-2 ^ 2 = -4",
        "10 - 4 - 3 = 3",
        "24/4/2 = 3",
        "1-1/4 in = 1.25 in and 1¼ in = 1 1/4 in",
        "36 in = 3 ft",
        "1,500 gal = 1500 gallons",
        "450 gpd * 1 day / 5 = 90 gal",
        "1 cu ft = 1728 in * 1 sq in",
        "10% * 450 gal = 45 gal",
        "600 gpd / 1000 sq ft = 0.6 gpd/sq ft",
        "2 psi = 4.62 ft",
        "sqrt(16 sq ft) = 4 ft",
        "round_down(0.3 / 0.1) = 3",
        "round_up(59.3 gpm, 5 gpm) = 60 gpm",
        "round(2.5) = 3",
        "max(1 ft, 13 in, 2 in) = 13 in",
        "2 ft is between 24 in and 3 ft and 4 ft is not between 2 ft and 3 ft",
        "5/32 in is one of 1/8 in, 5/32 in",
        "(1 if no else 2 if yes else 3) = 2",
        "not 1 > 2 and 1 ≤ 1",
    ],
)
def test_arithmetic_and_units(true):
    assert status(f"must {true}") == "pass"
    assert status(f"must not ({true})") == "fail"


@pytest.mark.parametrize(
    ("expression", "fenced", "expected"),
    [
        ("fenced and gated", False, "fail"),
        ("gated and fenced", False, "fail"),
        ("fenced and gated", True, "missing"),
        ("gated or fenced", True, "pass"),
        ("gated or fenced", False, "missing"),
        ("not gated", True, "missing"),
        ("gated is known", True, "missing"),
        ("fenced is known", False, "pass"),
        ("(1 if gated else 1) = 1", True, "pass"),
        ("(1 if gated else 2) = 1", True, "missing"),
        ("width * 0 = 0 ft", True, "missing"),
    ],
)
def test_missing_data_is_a_third_value(expression, fenced, expected):
    assert status(f"must {expression}", fenced=fenced) == expected


def test_an_unknown_names_the_inputs_that_would_settle_it():
    rule = rule_of("when soil is sand\nmust width * 2 > 3 ft or gated")
    assert rule.evaluate(Garden(soil="sand")).needs == {"width", "gated"}


def test_what_chooses_the_branch_is_asked_for_first():
    assert rule_of("when soil is sand\nmust width > 3 ft").evaluate(Garden()).needs == {"soil"}
    assert rule_of("must width > 3 ft when gated\nmust fenced").evaluate(Garden()).needs == {
        "gated",
        "fenced",
    }
    either = rule_of("must (width * shade if gated else width) > 3 ft")
    assert either.evaluate(Garden()).needs == {"gated", "width"}


def test_the_tolerance_absorbs_float_error_only():
    assert status("must width >= 0.3 ft", width=0.1 + 0.2 - 1e-16) == "pass"
    assert status("must width > 0.3 ft", width=0.1 + 0.2) == "fail"
    assert status("must width >= 5 ft", width=4.999999) == "fail"


def test_an_unknown_never_hides_a_failure():
    assert status("must gated\nmust fenced", fenced=False) == "fail"
    assert status("for each plant\nmust plant.height > 2 in", beds=[(1, [None, 1])]) == "fail"
    assert status("must all(plant.height > 2 in for each plant)", beds=[(1, [None, 1])]) == "fail"


def test_whether_it_applies_is_apart_from_whether_it_is_met():
    body = 'when soil is sand\nunless gated because "Gates do." cite "1(b)"\nmust fenced'
    assert status(body, soil="clay") == "not_applicable"
    assert status(body, soil="sand", gated=False, fenced=False) == "fail"
    assert status(body, soil="sand", fenced=False) == "missing"
    assert rule_of(body).evaluate(Garden(soil="sand", gated=True)).note == "Gates do. (1(b))"


def test_a_rule_with_nothing_to_check_is_no_pass():
    assert status("for each plant\nmust plant.height > 2 in") == "not_applicable"
    assert status("must fenced when gated", gated=False) == "not_applicable"


def test_an_error_goes_to_the_reviewer():
    assert status("must 1 ft / width > 1", width=0) == "review"
    assert status("must sqrt(width / 1 ft) > 1", width=-1) == "review"
    assert status("must width > 1 ft", width="not a number") == "review"


def test_a_question_yields_to_a_failure():
    body = 'must width > 1 ft\nask "Is it too wide?"\n    when width > 9 ft'
    assert [status(body, width=width) for width in (0.5, 5, 10)] == ["fail", "pass", "review"]


def test_aggregates_go_through_one_holder_or_all():
    beds = [(10, [1, 2]), (20, [3, 4, 5])]
    assert (
        status("must sum(plant.height for each plant where bed.length > 15 ft) = 1 ft", beds=beds) == "pass"
    )
    assert status("must count(plant.height > 1 in for each plant) = 4", beds=beds) == "pass"
    tallest = "for each bed\nmust highest(plant.height for each plant in {}) = 5 in"
    assert status(tallest.format("bed"), beds=beds) == "fail"
    assert status(tallest.format("design"), beds=beds) == "pass"


def test_a_value_is_worked_out_for_each_subject_and_argument():
    before = 'value half "Half" = bed.length / 2\nvalue twice(x as ft) "Twice" = 2 * x'
    assert (
        status("must sum(twice(half) for each bed) + twice(1 ft) = 32 ft", before, beds=[(10, []), (20, [])])
        == "pass"
    )


TABLE = """table t "Table 1"
  cite "1"
  by soil exact
  by width (ft) {}
  gives (gal)
  columns 2, 4, 8
  row sand: 10, 20, -"""


@pytest.mark.parametrize(
    ("lookup", "width", "gallons"),
    [
        ("exact", 2, 10),
        ("exact", 3, None),
        ("next higher", 1, 10),
        ("next higher", 2.1, 20),
        ("next higher", 5, None),
        ("next lower", 3.9, 10),
        ("next lower", 1, None),
        ("interpolated", 2.5, 12.5),
        ("interpolated", 1, None),
        ("interpolated", 5, None),
    ],
)
def test_a_table_is_read_as_it_says(lookup, width, gallons):
    body = f"must t(soil, width) = {gallons or 0} gal"
    assert status(body, TABLE.format(lookup), soil="sand", width=width) == ("pass" if gallons else "review")


@pytest.mark.parametrize(("width", "found"), [(0, 1), (450, 1), (450.1, 2), (600, 2), (9000, 3)])
def test_a_table_of_ranges(width, found):
    rows = "row 0 to 450: 1\nrow over 450 to 600: 2\nrow over 600: 3"
    table = f'table t "T"\ncite "1"\nby width (ft) range\ngives (number)\n{rows}'
    assert status(f"must t(width) = {found}", table, width=width) == "pass"


def test_a_worksheet_is_worked_for_each_subject():
    pack = pack_of(
        'worksheet w "W"\ncite "1"\nfor each bed\nstep "1" area "Area" = bed.length * width\n'
        'step "2" need "Need" = area * 0.5 gpd/sq ft as gpd giving water'
    )
    first, second = pack.worksheets[0].work(Garden([(10, []), (None, [])], width=4))
    assert first.figure("water", "gpd") == pytest.approx(20)
    assert [(step.value, step.working) for step in first.steps] == [
        ("40 sq ft", "10 ft × 4 ft"),
        ("20 gpd", "40 sq ft × 0.5 gpd/sq ft"),
    ]
    assert second.figures == {}
    assert second.steps[1].needs == ("bed.length",)


def test_a_step_shows_typed_figures_whole_and_its_own_arithmetic_last():
    pack = pack_of(
        'value rate(x as ft) "Rate" = x / 4\nworksheet w "W"\ncite "1"\n'
        'step a "A" = 2 * rate(width)\nstep b "B" = sum(bed.length * 2 for each bed)'
    )
    [sheet] = pack.worksheets[0].work(Garden([(11.79, [])], width=10))
    assert [step.working for step in sheet.steps] == ["Rate: 10 ft ÷ 4 = 2.5 ft; 2 × 2.5 ft", "11.79 ft × 2"]
