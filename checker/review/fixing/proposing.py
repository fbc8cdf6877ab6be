"""Finding changes that clear a design's deficiencies."""

import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from datetime import date
from typing import Any

from checker.design import Design
from checker.language.pack import Pack
from checker.review.checking import check_design
from checker.review.fixing.balancing import balancing_levers
from checker.review.fixing.bench import Bench, OutOfTrials
from checker.review.fixing.conflicts import proven_conflicts, seen_conflict
from checker.review.fixing.describing import proposal
from checker.review.fixing.dosing import NEW_PUMP, dosing_levers
from checker.review.fixing.drilling import drilling_levers
from checker.review.fixing.drip import drip_levers
from checker.review.fixing.keeping import Kept
from checker.review.fixing.layout import layout_levers
from checker.review.fixing.lever import Lever
from checker.review.fixing.pipes import pipe_levers
from checker.review.fixing.result import Cited, Conflict, Fixes, Proposal, Remaining
from checker.review.fixing.search import Search
from checker.review.fixing.trials import Line, Trial
from checker.review.result import Review

LIMIT = 6000
"""Trials. A count gives the same answer on every machine."""
SECONDS = 120.0
"""A backstop for very large networks. A higher limit raises it in proportion."""
MOST_PROPOSALS = 3
Progress = Callable[[int, int], None]
"""Called with the trials made and the limit."""

_SALVAGE = 50
_CAREFUL = 300
"""Small steps get at least this many trials, if there are as many to give."""
_OTHER_WAY = 100
"""Trials spent looking for a way that differs from those already found."""


def propose(
    design: Design,
    packs: Sequence[Pack],
    keep: Iterable[str] = (),
    as_of: date | None = None,
    limit: int = LIMIT,
    progress: Progress | None = None,
    seconds: float | None = None,
) -> Fixes:
    """Up to three revisions that meet every pack, or as much as can be met. `keep` names inputs to pin."""
    reviews = tuple(check_design(design, pack, as_of) for pack in packs)
    return Repair(reviews, Kept(design, keep), limit, progress, seconds).fixes()


def levers_of(design: Design, reviews: Sequence[Review] = ()) -> list[Lever]:
    """In the order of building: sizes and drilling, then the layout, then what rests on both."""
    return [
        *pipe_levers(design),
        *drilling_levers(design),
        *layout_levers(design),
        *balancing_levers(design),
        *drip_levers(design, any(map(_holds_loading, reviews))),
        *dosing_levers(design),
    ]


def _holds_loading(review: Review) -> bool:
    """Whether a rule that can be judged would fail if the dripline were too short for the flow."""
    rules = review.pack.rules
    judged = (one for one in review.findings if one.status in ("pass", "fail") and one.force == "must")
    read = (
        {each for fact in rules[one.rule].facts for each in fact.inputs}
        for one in judged
        if one.rule in rules
    )
    return any(
        {"design_flow", "drip.zones.lateral_length"} <= each and "pump.curve" not in each for each in read
    )


class Repair:
    """One search, from the reviews of a design."""

    def __init__(
        self,
        reviews: Sequence[Review],
        kept: Kept,
        limit: int = LIMIT,
        progress: Progress | None = None,
        seconds: float | None = None,
        levers: Sequence[Lever] | None = None,
    ) -> None:
        """Passing `levers` is for a new design, which should also heed every advisory that it can."""
        design = reviews[0].design
        self.reviews, self.limit = tuple(reviews), limit
        self.covering = [review for review in reviews if not review.outside]
        self.levers = levers_of(design, self.covering) if levers is None else levers
        packs = [review.pack for review in self.covering]
        self.bench = bench = Bench(design, packs, reviews[0].as_of, self.levers, kept, levers is not None)
        bench.limit, bench.deadline = (
            limit,
            time.monotonic() + (SECONDS * max(limit / LIMIT, 1) if seconds is None else seconds),
        )
        bench.progress = progress and (lambda count: progress(count, limit))
        self.proven = proven_conflicts(bench, self.covering)
        self.conflicts: list[Conflict] = list(self.proven.values())
        self.stopped: Any = ""
        self.found: list[Trial] = []
        self.immovable: set[Line] = set()

    def fixes(self) -> Fixes:
        ranked = self.ranked()
        best = ranked[0] if ranked else self.bench.start
        conflicts = self.conflicts_after(best)
        proposals: list[Proposal] = []
        ways: list[frozenset[str]] = []
        for trial in ranked:
            if len(proposals) == MOST_PROPOSALS or (
                proposals and len(trial.deficiencies) > len(best.deficiencies)
            ):
                break
            if not any(way <= trial.kinds for way in ways) and (made := self.described(trial)):
                proposals.append(made)
                ways.append(trial.kinds)
        remains = proposals[0].remains if proposals else self.remaining(self.reviews)
        return Fixes(
            self.reviews, tuple(proposals), remains, conflicts, self.bench.count, self.limit, self.stopped
        )

    def conflicts_after(self, best: Trial) -> tuple[Conflict, ...]:
        stuck = {test for test, _ in self.immovable}
        for test in dict.fromkeys(test for test, _ in best.failing if test not in stuck):
            if not any((test.pack, test.id) in names for names in self.proven):
                self.conflicts += filter(None, [seen_conflict(self.bench, self.covering, best, test)])
        named = {
            frozenset((one.pack, one.finding.rule) for one in each.rules): each for each in self.conflicts
        }
        return tuple(named.values())

    def remaining(self, reviews: Sequence[Review]) -> tuple[Remaining, ...]:
        failed = (Cited(review.pack.id, one) for review in reviews for one in review.grouped("deficiency"))
        return tuple(map(self._why, failed))

    def described(self, trial: Trial) -> Proposal | None:
        return proposal(trial, self.reviews, self._why)

    def ranked(self, other_ways: bool = True) -> list[Trial]:
        """Harmless trials: those that clear the most, then with the design's own pump, then the cheapest."""
        bench = self.bench
        try:
            if bench.start.failing:
                self._search(other_ways)
        except OutOfTrials:
            self.stopped = "trials" if bench.count >= bench.limit else "time"
            self.found += self._salvaged()
        useful = (one for one in self.found if one.deficiencies < bench.start.deficiencies)
        return sorted(dict.fromkeys(useful), key=_merit)

    def _salvaged(self) -> list[Trial]:
        """From a search cut short: the harmless trials, with the cheapest of those not yet judged in full."""
        trials = [one for one in self.bench.trials.values() if one]
        cheapest = sorted((one for one in trials if not one.judged), key=lambda one: one.price)[:_SALVAGE]
        return [one for one in trials if (one.judged or one in cheapest) and not one.harms]

    def _search(self, other_ways: bool) -> None:
        start = self.bench.start
        self.immovable = {line for line in start.failing if not self._movable(line)}
        stuck = {test for test, _ in self.immovable}
        torn = {name for names in self.proven for name in names}
        goals = [line for line in start.failing if line[0] not in stuck]
        if not goals:
            return
        sure = [line for line in goals if (line[0].pack, line[0].id) not in torn]
        if not sure or not self._solve(start, sure, self.limit // 3):
            sure = []
        # What couldn't be cleared all at once is taken a rule at a time.
        for test in dict.fromkeys(line[0] for line in goals if line not in sure):
            wanted = [*sure, *(line for line in goals if line[0] == test)]
            if self._solve(min(self.found, key=_merit, default=start), wanted, self.limit // 20):
                sure = wanted
        if other_ways and sure:
            with suppress(OutOfTrials):
                self._other_ways(sure)

    def _movable(self, line: Line) -> bool:
        """Whether any one change moves it at all, for better or worse."""
        start, search = self.bench.start, Search(self.bench, [line])
        trials = (one for lever in self.bench.serving(line) for one in search.scan(start, lever, line))
        return any(one.mark(line) != start.mark(line) for one in trials)

    def _solve(self, start: Trial, goals: list[Line], trials: int) -> bool:
        """With the design's own pump if at all possible."""
        found = [] if start.needs_pump else self._either_way(start, goals, [NEW_PUMP], trials)
        pumps = [index for index, lever in enumerate(self.bench.levers) if lever.kind == NEW_PUMP]
        if not found and pumps and (without := self.bench.trial(start.with_choice(pumps[0], 0))):
            found = self._either_way(without, goals, [], trials // 2)
        self.found += found
        return bool(found)

    def _either_way(self, start: Trial, goals: list[Line], barred: list[str], trials: int) -> list[Trial]:
        """Small steps find the cheap answers. Where they find none, the answer may be a new layout."""
        careful, bold = (Search(self.bench, goals, barred, bold) for bold in (False, True))
        found = careful.run(start, max(trials // 3, min(trials, _CAREFUL)))
        return found or bold.run(start, trials * 2 // 3)

    def _other_ways(self, goals: list[Line]) -> None:
        best = min(self.found, key=_merit)
        for kind in sorted(best.kinds - {NEW_PUMP})[:MOST_PROPOSALS]:
            ways = {one.kinds for one in self.found if one.deficiencies <= best.deficiencies}
            if sum(not any(other < way for other in ways) for way in ways) >= MOST_PROPOSALS:
                return
            self.found += Search(self.bench, goals, [kind, NEW_PUMP]).run(self.bench.start, _OTHER_WAY, 0)
        # Changing the network to suit a pump is not the only way: the designer may prefer another pump.
        pumps = [index for index, lever in enumerate(self.bench.levers) if lever.kind == NEW_PUMP]
        if (
            pumps
            and (without := self.bench.trial(((pumps[0], 0),)))
            and not Search(self.bench, goals).unmet(without)
        ):
            self.found.append(without)

    def _why(self, cited: Cited) -> Remaining:
        name = (cited.pack, cited.finding.rule)
        if any(name == (one.pack, one.finding.rule) for conflict in self.conflicts for one in conflict.rules):
            return Remaining(*cited, "conflict")
        index = next(at for at, review in enumerate(self.covering) if review.pack.id == cited.pack)
        lines = [
            line
            for line in self.bench.start.failing
            if line[0].id == name[1] and (line[0].pack == index or not line[0].rule)
        ]
        rule = self.covering[index].pack.rules.get(name[1])
        pinned = (lever for lever in self.levers if self.bench.kept.pins(lever))
        # On a new design, what is pinned is only what was given.
        kept = rule and any(lever.serves(rule.facts) for lever in pinned)
        if lines and not any(line in self.immovable for line in lines):
            return Remaining(*cited, "kept" if kept and not self.bench.thorough else "not_found")
        return Remaining(*cited, "kept" if kept else "fixed")


def _merit(trial: Trial) -> tuple[int, bool, float]:
    return len(trial.deficiencies), trial.needs_pump, round(trial.cost, 9)
