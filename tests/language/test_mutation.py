from checker.language.proofing.mutation import mutate
from checker.language.proofing.trials import run_examples
from tests.language.garden import pack_of


def rule(body, name="r"):
    return f'rule {name} "R"\ncite "1"\n{body}\n'


def unnoticed(pack):
    pack = pack_of(pack) if isinstance(pack, str) else pack
    return {mutant.change for mutant in mutate(pack) if not mutant.noticed}


ON_AND_PAST = "example passes: width = 5 ft\nexample fails: width = 4.99 ft"


def test_an_example_on_the_limit_and_one_just_past_it_notice_everything():
    mutants = mutate(pack_of(rule(f"must width >= 5 ft\n{ON_AND_PAST}")))
    assert {mutant.change: mutant.noticed for mutant in mutants} == {
        "'>=' becomes '<='": True,
        "'>=' becomes '>'": True,
        "5 ft becomes 5.05 ft": True,
        "5 ft becomes 4.95 ft": True,
    }


def test_loose_examples_do_not():
    assert unnoticed(
        rule("must width >= 5 ft\nexample passes: width = 6 ft\nexample fails: width = 4 ft")
    ) == {
        "'>=' becomes '>'",
        "5 ft becomes 5.05 ft",
        "5 ft becomes 4.95 ft",
    }


def test_a_wrong_example_notices_nothing():
    assert len(unnoticed(rule("must width >= 5 ft\nexample fails: width = 9 ft"))) == 4


def test_both_ends_of_a_range_are_tried():
    assert unnoticed(rule(f"must width is between 5 ft and 8 ft\n{ON_AND_PAST}")) == {
        "the upper end of the range is left out",
        "8 ft becomes 8.08 ft",
        "8 ft becomes 7.92 ft",
    }


def test_conditions_and_exceptions_are_tried():
    body = 'when shade > 10%\nunless water < 50 gpd because "Dry." cite "2"\nmust width >= 5 ft'
    left = unnoticed(rule(f"{body}\ngiven shade = 50%, water = 100 gpd\n{ON_AND_PAST}"))
    assert {"10% becomes 10.1%", "50 gpd becomes 49.5 gpd", "'<' becomes '<='"} < left


def test_a_count_moves_by_one_and_a_factor_by_a_hundredth():
    assert unnoticed(rule("must count(plant.height > 2 * width for each plant) >= 3")) >= {
        "3 becomes 4",
        "3 becomes 2",
        "2 becomes 2.02",
    }


def test_a_zero_is_moved_too():
    assert "0 ft becomes 0.1 ft" in unnoticed(rule("must width > 0 ft\nexample fails: width = 0 ft"))


def test_table_cells_units_taken_off_and_worksheet_steps_are_exempt():
    table = 'table t "T"\ncite "1"\nby width (ft) exact\ngives (number)\nrow 2: 7\n'
    sheet = 'value k "K" = 3\nworksheet w "W"\ncite "1"\nstep s "S" = k * 2\n'
    changes = unnoticed(table + sheet + rule("must width / 1 ft >= t(width) + w.s"))
    assert changes == {"'>=' becomes '<='", "'>=' becomes '>'"}


def test_advice_is_not_mutated():
    assert mutate(pack_of(rule("should width >= 5 ft"))) == []


def test_a_shared_value_need_only_be_noticed_by_one_rule():
    values = 'value half "Half" = 2.5 ft\nvalue least "Least" = half + half\n'
    text = values + rule(f"must width >= least\n{ON_AND_PAST}") + rule("must width < least * pi", "other")
    assert {(mutant.name, mutant.noticed) for mutant in mutate(pack_of(text))} == {
        ("r", True),
        ("half", True),
        ("other", False),
    }


def test_mutation_leaves_the_pack_as_it_was():
    pack = pack_of('value least "Least" = 5 ft\n' + rule(f"must width >= least\n{ON_AND_PAST}"))
    mutate(pack)
    assert [trial.problem for trial in run_examples(pack)] == [None, None]


def test_a_change_is_tried_against_its_own_examples(load):
    change = 'extends state\nchange least = 3 ft cite "A"\nexample passes width: width = 3 ft\n'
    assert unnoticed(load(county=change)) == {"3 ft becomes 2.97 ft"}
    assert unnoticed(load(county=change + "example fails width: width = 2.99 ft")) == set()


def test_a_wrong_example_says_what_happened_instead():
    [trial] = run_examples(pack_of(rule("must width >= 5 ft\nexample passes: width = 4 ft")))
    assert trial.problem.cause == (
        "The example says 'passes', but 'r' gives 'fails'. Width: 4 ft; required: at least 5 ft."
    )


def test_examples_run_in_every_edition():
    old = rule("until 2020-01-01\nmust width >= 4 ft\nexample fails: width = 4 ft")
    new = rule(f"effective 2020-01-01\nmust width >= 5 ft\n{ON_AND_PAST}")
    wrong, *right = run_examples(pack_of(old + new))
    assert wrong.problem.cause.endswith("In the rules until 2020-01-01.")
    assert [trial.problem for trial in right] == [None, None]
