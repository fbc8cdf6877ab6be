"""Where changes are tried: each set of choices is built, solved and remembered."""

import time
from collections.abc import Callable, Iterator, Sequence
from datetime import date

from checker.design import Design, problems_in
from checker.design.editing import changed
from checker.facts.base import Fact
from checker.hydraulics import analyse
from checker.language.pack import Pack
from checker.review.fixing.dosing import FOLLOWERS, following
from checker.review.fixing.keeping import Kept
from checker.review.fixing.layout import with_margins
from checker.review.fixing.lever import Lever
from checker.review.fixing.trials import DUTY, HYDRAULIC, TRAVEL, Choices, Line, Test, Trial, reads
from checker.review.local import local_values


class OutOfTrials(Exception):
    pass


class Bench:
    """One design and its packs, with every trial made so far."""

    def __init__(
        self,
        design: Design,
        packs: Sequence[Pack],
        day: date,
        levers: Sequence[Lever],
        kept: Kept,
        thorough: bool = False,
    ) -> None:
        """With `thorough`, advisories and open questions that the design already has count against it too."""
        self.design, self.packs, self.day, self.kept, self.thorough = design, packs, day, kept, thorough
        self.levers = [lever for lever in levers if lever.options and not kept.pins(lever)]
        self.local = [local_values(design, pack) for pack in packs]
        self.start = Trial(self, (), design, analyse(design))
        self.trials: dict[Choices, Trial | None] = {(): self.start}
        self.limit, self.deadline = 0, float("inf")
        self.progress: Callable[[int], None] | None = None
        self.tests = list(self._tests())
        self._serving: dict[Line, list[int]] = {}

    def _tests(self) -> Iterator[Test]:
        """Only rules that a change can reach. A proposal is checked against the whole pack in the end."""
        inputs = frozenset(FOLLOWERS).union(*(lever.inputs for lever in self.levers))
        for index, pack in enumerate(self.packs):
            for rule in pack.rules.values():
                if rule.stage == "design" and rule.checks and reads(rule, inputs):
                    yield Test(index, rule.id, rule)
                    if rule.force == "must" and any(fact.at_point for fact in rule.facts):
                        yield Test(index, rule.id, rule, True)
        yield from (Test(0, id, None) for id in (*HYDRAULIC, DUTY, TRAVEL) if self.packs)

    def facts(self, line: Line) -> list[Fact]:
        (pack, id, rule, _), index = line
        known = self.packs[pack].names.facts
        if rule is None:
            names = {"tank.float_travel"} if id == TRAVEL else {"pump.meets_duty"}
        else:
            check = rule.checks[index] if index >= 0 else rule.asks[-index - 1]
            terms = (check.term, check.condition, *rule.when, *(one.term for one in rule.exceptions))
            names = {name for term in terms if term for name in term.facts}
        return [known.get(name) or known[name.split(".")[-1]] for name in sorted(names)]

    def serving(self, line: Line) -> list[int]:
        """The levers that a line depends on, by the inputs behind its facts."""
        if line not in self._serving:
            facts = self.facts(line)
            self._serving[line] = [index for index, lever in enumerate(self.levers) if lever.serves(facts)]
        return self._serving[line]

    @property
    def count(self) -> int:
        return len(self.trials) - 1

    def trial(self, choices: Choices) -> Trial | None:
        """None where the changes can't be built, or would move something that is kept."""
        if choices not in self.trials:
            if self.count >= self.limit or time.monotonic() > self.deadline:
                raise OutOfTrials
            self.trials[choices] = self._built(choices)
            if self.progress:
                self.progress(self.count)
        return self.trials[choices]

    def _built(self, choices: Choices) -> Trial | None:
        design, chosen = self.design, {}
        for index, option in choices:
            lever = self.levers[index]
            chosen[lever.kind] = lever.options[option]
            made = lever.apply(design, lever.options[option])
            if made is None:
                return None
            design = made
        design = with_margins(self.design, design)
        if problems_in(design) or not self.kept.holds(design):
            return None
        analysis = analyse(design)
        followed = changed(design, following(self.design, self.start.analysis, design, analysis, chosen))
        if followed != design:
            if self.kept.holds(followed):
                design, analysis = followed, analyse(followed)
            elif "dose" in chosen:
                return None
        return (
            Trial(self, choices, design, analysis) if design != self.design and self._sound(design) else None
        )

    def _sound(self, design: Design) -> bool:
        floats, depth = design.tank.floats, design.tank.liquid_depth
        levels = [level for level in vars(floats).values() if level is not None]
        if floats != self.design.tank.floats and (min(levels) <= 0 or (depth and max(levels) > depth)):
            return False
        distances = (design.field.edge_distance, design.field.end_distance)
        if any(each is not None and each < 0 for each in distances):
            return False
        return (design.dose.off_time is None or design.dose.off_time > 0) and not problems_in(design)
