"""A tried change under each deficiency of a review, with the range that would pass."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from checker.phrases import capital
from checker.quantities import show
from checker.review.fixing.bench import Bench, OutOfTrials
from checker.review.fixing.describing import sentence_for
from checker.review.fixing.keeping import Kept
from checker.review.fixing.proposing import LIMIT, Progress, Repair
from checker.review.fixing.search import Search
from checker.review.fixing.trials import Line, Trial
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
    """For the figures that the suggestion sets, and for the input that failed if it is left alone."""
    search, chosen = Search(bench, lines), dict(trial.choices)
    terms = (test.rule.checks[index].term for test, index in lines if test.rule)
    failed = {term.parts[0].fact.inputs for term in terms if term and term.parts and term.parts[0].fact}
    told = set(trial.kinds)
    for index in dict.fromkeys(index for line in lines for index in bench.serving(line)):
        lever = bench.levers[index]
        if lever.noun and index in chosen and not trial.needs_pump:
            yield from _range(search, trial, index, "with the rest of this, " * (len(chosen) > 1))
        elif lever.noun and lever.inputs[:1] in failed and lever.kind not in told:
            told.add(lever.kind)
            alone = (one for one in search.scan(bench.start, index, lines[0]) if not search.unmet(one))
            if passing := next(alone, None):
                yield from _range(search, passing, index, "instead, ")


def _range(search: Search, trial: Trial, index: int, lead: str) -> Iterator[str]:
    """Every value between the two ends is tried, with the trial's other changes held."""
    lever, ends = search.bench.levers[index], []
    for way in (-1, 1):
        at = dict(trial.choices)[index]
        while 0 <= at + way < len(lever.options):
            one = search.bench.trial(trial.with_choice(index, at + way))
            if one is None or search.unmet(one) or one.cramps_floats > trial.cramps_floats:
                break
            at += way
        ends.append(show(lever.options[at], lever.unit or "", 4))
    if ends[0] != ends[1]:
        text = f"{lead}{lever.noun} of {ends[0].removesuffix(f' {lever.unit}')} to {ends[1]} would pass."
        yield capital(text)
