"""What every shipped pack is held to."""

from functools import cache

import pytest

from checker.language.loading import shipped_ids
from checker.language.proofing.coverage import coverage
from checker.language.proofing.lint import lint
from checker.language.proofing.mutation import mutate
from checker.language.proofing.trials import run_examples
from checker.review.packs import load_pack

MANUALS = ["wa", "ks-reno", "mi", "ut", "lowridge-drip"]

every_pack = pytest.mark.parametrize("id", shipped_ids())
pack_of = cache(load_pack)


def told(problems):
    return "\n".join(str(problem) for problem in problems if problem)


@every_pack
def test_its_folder_is_named_after_it(id):
    assert pack_of(id).id == id


@every_pack
def test_its_examples_hold(id):
    trials = run_examples(pack_of(id))
    assert trials
    assert told(trial.problem for trial in trials) == ""


@every_pack
def test_lint_finds_nothing(id):
    assert told(one.problem for one in lint(pack_of(id))) == ""


@every_pack
def test_an_example_notices_any_altered_limit(id):
    mutants = mutate(pack_of(id))
    assert mutants
    assert told(mutant.problem for mutant in mutants if not mutant.noticed) == ""


@every_pack
def test_every_design_clause_is_handled(id):
    rows = [row for row in coverage(pack_of(id)) if row.clause.stage == "design"]
    assert [row.clause.id for row in rows if row.by == "none" and not row.dropped_by] == []


@pytest.mark.parametrize("id", MANUALS)
def test_nine_in_ten_numeric_clauses_are_computed(id):
    rows = [
        row for row in coverage(pack_of(id)) if (row.clause.stage, row.clause.kind) == ("design", "number")
    ]
    assert sum(row.by in ("rule", "worksheet") for row in rows) >= 0.9 * len(rows) > 0
