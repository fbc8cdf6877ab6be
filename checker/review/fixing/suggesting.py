"""A tried change under each deficiency of a review, with the range that would pass."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from checker.quantities import show
from checker.review.fixing.describing import sentence_for
from checker.review.fixing.keeping import Kept
from checker.review.fixing.proposing import LIMIT, Progress, Repair
from checker.review.fixing.search import Search
from checker.review.fixing.trials import Bench, Line, OutOfTrials, Trial
from checker.review.result import Review

_FOR_RANGES = 2000
"""Trials beyond the search's own limit."""


def with_suggestions(
    review: Review, keep: Iterable[str] = (), limit: int = LIMIT, progress: Progress | None = None
) -> Review:
    """Each suggestion is a part of one best revision, so that they can all be taken together."""
    if not review.grouped("deficiency"):
        return review
    repair = Repair([review], Kept(review.design, keep), limit, progress)
    ranked, bench = repair.ranked(other_ways=False), repair.bench
    bench.limit, bench.progress = bench.count + _FOR_RANGES, None
    suggestions = {}
    for test in dict.fromkeys(test for test, _ in bench.start.failing):
        lines = [line for line in bench.start.failing if line[0] == test]
        trial = next((one for one in ranked if test not in one.deficiencies), None)
        if trial is None:
            continue
        ranges: list[str] = []
        with suppress(OutOfTrials):
            trial = _part_for(trial, Search(bench, lines))
            ranges += _ranges(bench, trial, lines)
        if made := repair.described(trial):
            titles = "; ".join(one.finding.title for one in made.advisories)
            advisories = [f"New advisories: {titles}."] if titles else []
            notes = [lever.note for lever, _ in trial.picks if lever.note]
            suggestions[test.id] = " ".join(
                [sentence_for(trial, made, test.id), *ranges, *advisories, *notes]
            )
    findings = (
        replace(one, suggestion=suggestions[one.rule]) if one.rule in suggestions else one
        for one in review.findings
    )
    return replace(review, findings=tuple(findings))


def _part_for(trial: Trial, search: Search) -> Trial:
    """The fewest of its changes that meet the search's goals and do no harm."""
    for _ in range(2):
        for index, _option in trial.choices:
            less = trial.bench.trial(trial.with_choice(index, None))
            if less and not search.unmet(less):
                trial = less
    return trial


def _ranges(bench: Bench, trial: Trial, lines: list[Line]) -> Iterator[str]:
    """Every value between the two ends is tried, with the suggestion's other changes held."""
    search, serving = Search(bench, lines), {index for line in lines for index in bench.serving(line)}
    for index, option in trial.choices:
        lever = bench.levers[index]
        if not lever.noun or index not in serving or trial.needs_pump:
            continue
        ends = []
        for way in (-1, 1):
            at = option
            while 0 <= at + way < len(lever.options):
                one = bench.trial(trial.with_choice(index, at + way))
                if one is None or search.unmet(one) or one.cramps_floats > trial.cramps_floats:
                    break
                at += way
            ends.append(lever.options[at])
        if ends[0] != ends[1]:
            low, high = (show(end, lever.unit or "", 4) for end in ends)
            low = low.removesuffix(f" {lever.unit}")
            lead = "with the rest of this, " * (len(trial.choices) > 1)
            text = f"{lead}{lever.noun} of {low} to {high} would pass."
            yield text[0].upper() + text[1:]
