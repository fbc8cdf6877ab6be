"""The search: take an unmet requirement, try each lever that it depends on, and go on from the best.

A change that mends one rule and breaks another is kept, and the broken rule is taken up next. So
`larger laterals, then a larger dose` is found in two steps, without trying every pair.
"""

import heapq
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import count

from checker.review.fixing.bench import Bench
from checker.review.fixing.trials import Line, Trial

_TRY_ALL = 12
"""A lever with no more options than this has each one tried."""
_BRANCHES = 5
_POLISH = 120
"""Trials spent on a proposal's drawbacks, once there is a proposal."""
_BOLD = 2.0
"""In a bold search an unmet goal weighs as much as about ten rules broken on the way."""
_SAME_RULES, _SAME_LEVERS = 0.05, 0.3
"""What a trial waits for each one taken up before it with the same lines unmet, and the same levers too."""


class _Frontier:
    """Trials still to go on from. Near-copies wait, or fifty doses would crowd out one new layout."""

    def __init__(self) -> None:
        self._heap: list[tuple[float, int, float, frozenset[Line], Trial]] = []
        self._order = count()
        self._taken = Counter[object]()

    def __bool__(self) -> bool:
        return bool(self._heap)

    def add(self, trial: Trial, rank: float, unmet: Iterable[Line]) -> None:
        heapq.heappush(self._heap, (rank, next(self._order), rank, frozenset(unmet), trial))

    def take(self) -> Trial:
        while True:
            place, order, rank, unmet, trial = heapq.heappop(self._heap)
            alike = (unmet, tuple(lever for lever, _ in trial.choices))
            due = rank + _SAME_RULES * self._taken[unmet] + _SAME_LEVERS * self._taken[alike]
            if due <= place:
                self._taken.update((unmet, alike))
                return trial
            heapq.heappush(self._heap, (due, order, rank, unmet, trial))


class Search:
    """For a design that meets the goals and does no harm, without the levers of the barred kinds."""

    def __init__(
        self, bench: Bench, goals: Iterable[Line], barred: Collection[str] = (), bold: bool = False
    ) -> None:
        """A `bold` search meets the goals first, however much that breaks, and mends the rest after."""
        self.bench, self.goals, self.barred, self.bold = bench, tuple(goals), barred, bold

    def unmet(self, trial: Trial) -> dict[Line, float]:
        return {line: gap for line in self.goals if (gap := trial.gap(line))} | trial.harms

    def strain(self, trial: Trial) -> float:
        unmet = self.unmet(trial)
        boldly = _BOLD * sum(line in unmet for line in self.goals) * self.bold
        return boldly + sum(0.15 + gap for gap in unmet.values())

    def run(self, start: Trial, trials: int, polish: int = _POLISH) -> list[Trial]:
        """The solutions found in about this many trials, the cheapest first."""
        bench, frontier = self.bench, _Frontier()
        stop, found, seen = bench.count + trials, [], {start.choices}
        frontier.add(start, 0.0, self.unmet(start))
        if not self.unmet(start):
            found.append(start)
        # Trials made by an earlier search are free, so the steps are counted too.
        for _ in range(trials // 4):
            if not frontier or bench.count >= stop:
                break
            trial = frontier.take()
            if found and trial.price >= min(one.cost for one in found):
                continue
            for child in self._children(trial):
                if child.choices in seen:
                    continue
                seen.add(child.choices)
                if not (strain := self.strain(child)):
                    stop = stop if found else min(stop, bench.count + polish)
                    found.append(child)
                    if not child.drawbacks:
                        continue
                cost = child.price if strain else child.cost
                frontier.add(child, strain + 0.08 * cost, self.unmet(child))
        best = sorted(found, key=lambda one: one.cost)[:_BRANCHES]
        return sorted((self.tidied(one) for one in best), key=lambda one: one.cost)

    def _levers(self, line: Line) -> list[int]:
        return [at for at in self.bench.serving(line) if self.bench.levers[at].kind not in self.barred]

    def _children(self, trial: Trial) -> Iterator[Trial]:
        unmet = self.unmet(trial)
        # Any solution must move the line with the fewest levers, so that one is taken first.
        lines = [min(unmet, key=lambda line: len(self._levers(line)))] if unmet else list(trial.drawbacks)[:4]
        for line in lines:
            for lever in self._levers(line):
                better = [
                    one for one in self.scan(trial, lever, line) if one.gap(line) < trial.gap(line) - 1e-4
                ]
                better.sort(key=lambda one: (one.gap(line), one.price))
                yield from sorted(better[: 3 * _BRANCHES], key=self._rank)[:_BRANCHES]

    def _rank(self, trial: Trial) -> tuple[float, float]:
        strain = self.strain(trial)
        return strain, trial.price if strain else trial.cost

    def scan(self, trial: Trial, index: int, line: Line) -> list[Trial]:
        """A lever's options: all of a few, or on a long scale in widening steps and then closing in."""
        lever, tried = self.bench.levers[index], dict[int, Trial | None]()
        size = len(lever.options)

        def attempt(option: int) -> Trial | None:
            if 0 <= option < size and option not in tried:
                tried[option] = self.bench.trial(trial.with_choice(index, option))
            return tried.get(option)

        if size <= _TRY_ALL or lever.unit is None:
            return [one for option in range(size) if (one := attempt(option))]
        here = dict(trial.choices).get(index, bisect_left(lever.options, lever.now or 0))
        gap = trial.gap(line)
        tried[here] = attempt(here) or trial
        for way in (-1, 1):
            step, worse = 1, 0
            while worse < 3 and step < 2 * size:
                one = attempt(min(max(here + way * step, 0), size - 1))
                worse += one is not None and (one.gap(line) > gap or (one.gap(line) == 0 and step > 2))
                step *= 2

        def strain(one: Trial) -> float:
            return self.strain(one) if one.gap(line) < gap else float("inf")

        for measure in (lambda one: one.gap(line), strain):
            if any(one and one.gap(line) < gap for one in tried.values()):
                _close_in(tried, attempt, measure, here)
        return [one for one in tried.values() if one]

    def tidied(self, trial: Trial) -> Trial:
        """Without the changes that it doesn't need, and with nearer or rounder values that do as well."""
        for _ in range(3):
            before = trial
            for index, _option in before.choices:
                trial = next(self._cheaper(trial, index), trial)
            if trial is before:
                break
        return trial

    def _cheaper(self, trial: Trial, index: int) -> Iterator[Trial]:
        lever, option = self.bench.levers[index], dict(trial.choices)[index]
        prices = {at: lever.price(lever.options[at]) for at in range(len(lever.options))}
        near = sorted((at for at in prices if prices[at] < prices[option]), key=lambda at: abs(at - option))
        for other in (None, *sorted(near[:6], key=prices.__getitem__)):
            one = self.bench.trial(trial.with_choice(index, other))
            if one and not any(map(one.gap, self.goals)) and not one.harms and one.cost < trial.cost:
                yield one


def _close_in(
    tried: dict[int, Trial | None],
    attempt: Callable[[int], Trial | None],
    measure: Callable[[Trial], float],
    here: int,
) -> None:
    """Halve the intervals on each side of the best option, until its neighbours have been tried."""
    while True:
        best = min((measure(one), abs(at - here), at) for at, one in tried.items() if one)[2]
        below = max((at for at in tried if at < best), default=best)
        above = min((at for at in tried if at > best), default=best)
        fresh = [at for at in ((below + best) // 2, (best + above) // 2) if at not in tried]
        if not fresh:
            return
        for at in fresh:
            attempt(at)
