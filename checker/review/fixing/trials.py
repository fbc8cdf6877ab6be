"""A revised design, and how it stands against the design as it was."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.design import Design
from checker.facts import World
from checker.hydraulics import Analysis, Missing
from checker.language.rule import Rule
from checker.review.cautions import LEAST_FLOAT_TRAVEL
from checker.review.fixing.dosing import FOLLOWERS, NEW_PUMP
from checker.review.fixing.lever import Lever, overlap
from checker.review.fixing.marks import ABSENT, RANK, Mark, marks_of, pump_gap
from checker.review.physics import hydraulic_findings, rests_on_pump

if TYPE_CHECKING:
    from checker.review.fixing.bench import Bench

Choices = tuple[tuple[int, int], ...]
"""Each a lever's index and an option's, in the order of the levers, which is the order of building."""


class Test(NamedTuple):
    """A rule of one pack at one point. With no rule, it is a need of the hydraulics itself."""

    pack: int
    id: str
    rule: Rule | None
    at_design_point: bool = False

    @property
    def binding(self) -> bool:
        return self.id != TRAVEL and (self.rule is None or self.rule.force == "must")


Line = tuple[Test, int]

HYDRAULIC = ("effluent_reaches_field", "pump_on_its_curve", "network_solved")
TRAVEL, DUTY = "float travel", "pump duty"
"""What a change must heed even where no pack asks. Neither is a deficiency, or can be a rule's id."""
_ADVISORY, _AT_DESIGN_POINT, _NEW_QUESTION, _NEW_NEED = 0.9, 2.5, 1.5, 3.0
"""What each drawback costs, against 1 for the cheapest change."""
_TWICE_THE_POWER = 2.0
"""The cost of doubling the power asked of a pump that is still to be chosen."""
_WORSE = 0.01
"""A failure that was already there counts as a drawback if its gap grows by this."""


@lru_cache(maxsize=4096)
def reads(rule: Rule, written: frozenset[str]) -> bool:
    read = {pattern for fact in rule.facts for pattern in fact.inputs}
    return any(overlap(one, other) for one in read for other in written)


def _power(analysis: Analysis) -> float:
    """Flow times head in the hardest zone; the flow alone where the head is unknown."""
    points = (zone.design_point for zone in analysis.all_zones)
    solved = (one for one in points if not isinstance(one, Missing))
    return max((one.flow * (1 if isinstance(one.tdh, Missing) else one.tdh) for one in solved), default=0.0)


class Trial:
    def __init__(self, bench: Bench, choices: Choices, design: Design, analysis: Analysis) -> None:
        self.bench, self.choices, self.design, self.analysis = bench, choices, design, analysis
        self.picks: list[tuple[Lever, Any]] = [
            (bench.levers[index], bench.levers[index].options[option]) for index, option in choices
        ]
        self.price = sum(lever.price(value) for lever, value in self.picks)
        self.kinds = frozenset(lever.kind for lever, _ in self.picks)
        self.needs_pump = NEW_PUMP in self.kinds
        self.judged = False
        """Whether every binding rule has been run on it. Most trials are dropped after one."""
        self._marks: dict[Test, dict[int, Mark]] = {}
        self._worlds: dict[tuple[int, bool], World] = {}

    def world(self, pack: int, at_design_point: bool = False) -> World:
        if (pack, at_design_point) not in self._worlds:
            world = self._worlds[pack, at_design_point] = World(self.design, self.analysis, at_design_point)
            world.values.update(self.bench.local[pack])
        return self._worlds[pack, at_design_point]

    def marks(self, test: Test) -> dict[int, Mark]:
        if test.at_design_point and not rests_on_pump(self.analysis):
            test = test._replace(at_design_point=False)
        if test not in self._marks:
            if self.choices and test.rule and not self._reaches(test.rule):
                return self.bench.start.marks(test)
            world = self.world(test.pack, test.at_design_point)
            self._marks[test] = marks_of(test.rule, world) if test.rule else self._own_marks(test.id, world)
        return self._marks[test]

    @cached_property
    def _written(self) -> frozenset[str]:
        old, new = self.bench.design, self.design
        followed = FOLLOWERS if (old.dose, old.tank.floats) != (new.dose, new.tank.floats) else ()
        return frozenset(followed).union(*(lever.inputs for lever, _ in self.picks))

    def _reaches(self, rule: Rule) -> bool:
        """A change of dose or tank leaves most rules as they were. A change of the network may not."""
        written = self._written
        return any(one.startswith(("zones", "drip", "pump")) for one in written) or reads(rule, written)

    def _own_marks(self, id: str, world: World) -> dict[int, Mark]:
        if id == TRAVEL:
            travel, design = self.analysis.dosing.float_travel, self.design
            if design.dose.control == "timed" or design.siphon or isinstance(travel, Missing):
                return {}
            return {0: Mark("fail", 1 - travel / LEAST_FLOAT_TRAVEL)} if travel < LEAST_FLOAT_TRAVEL else {}
        if id == DUTY:
            return {0: Mark("fail", pump_gap(world))} if world.peek("pump.meets_duty") is False else {}
        found = next((one for one in hydraulic_findings(self.analysis) if one.rule == id), None)
        return {0: Mark("fail" if found.status == "fail" else "missing", pump_gap(world))} if found else {}

    def mark(self, line: Line) -> Mark:
        mark = self.marks(line[0]).get(line[1], ABSENT)
        if self.needs_pump and mark.status == "missing" and "pump.curve" in mark.needs:
            return mark._replace(gap=0.0)
        return mark

    def gap(self, line: Line) -> float:
        return self.mark(line).gap

    def status(self, test: Test) -> str:
        statuses = (mark.status for mark in self.marks(test).values())
        return max(statuses, key=RANK.__getitem__, default="not_applicable")

    def _departures(self, tests: Iterator[Test]) -> Iterator[tuple[Line, Mark, str, str]]:
        """Each line that isn't met, with how it and its rule stood before."""
        start = self.bench.start
        for test in tests:
            for index in self.marks(test):
                if (mark := self.mark((test, index))).gap:
                    yield (test, index), mark, start.mark((test, index)).status, start.status(test)

    @cached_property
    def harms(self) -> dict[Line, float]:
        """A new failure; or a requirement that could be judged before, and now can't."""
        self.judged = True
        found = {}
        for line, mark, was, rule_was in self._departures(one for one in self.bench.tests if one.binding):
            if mark.status == "fail":
                harmed = was != "fail" and not line[0].at_design_point
            elif line[0].rule is None:
                harmed = was != mark.status
            else:
                harmed = was in ("pass", "fail") or (was == "not_applicable" and rule_was in ("pass", "fail"))
            if harmed:
                found[line] = mark.gap
        return found

    @cached_property
    def drawbacks(self) -> dict[Line, float]:
        """What is allowed but not wanted, with its cost: new or worse advisories, questions and needs."""
        departures = (one for one in self._departures(iter(self.bench.tests)) if one[0] not in self.harms)
        return {one[0]: cost for one in departures if (cost := self._drawback(*one))}

    def _drawback(self, line: Line, mark: Mark, was: str, rule_was: str) -> float:
        test, start, thorough = line[0], self.bench.start, self.bench.thorough
        if test.at_design_point:
            new = thorough or not start.leans_on_pump(test)
            return _AT_DESIGN_POINT if mark.status == "fail" and new and self.leans_on_pump(test) else 0
        if mark.status == was and not (thorough and "pump.curve" not in mark.needs):
            return _ADVISORY if was == "fail" and mark.gap > start.gap(line) + _WORSE else 0
        if test.binding:
            if mark.status == "fail" or (rule_was == "missing" and not thorough):
                return 0
            return _NEW_NEED if mark.status == "missing" != was else _NEW_QUESTION
        if mark.status == "fail":
            return _ADVISORY * (1 + 2 * mark.gap) * (2 if thorough else 1)
        return _ADVISORY if was == "pass" else 0

    def leans_on_pump(self, test: Test) -> bool:
        """Whether a rule fails at the design point, and is met only thanks to the pump."""
        return self.status(test) == "fail" and self.status(test._replace(at_design_point=False)) != "fail"

    @cached_property
    def cost(self) -> float:
        """Of the changes and their drawbacks. Leaving the range of a rule's table is no way to meet it."""
        start = self.bench.start
        escaped = sum(
            test.rule is not None
            and self.status(test) == "not_applicable"
            and start.status(test) in ("pass", "fail")
            for test in self.bench.tests
            if not test.at_design_point
        )
        return self.price + sum(self.drawbacks.values()) + _ADVISORY * escaped + self._larger_pump

    @property
    def _larger_pump(self) -> float:
        """A pump on the plan serves or doesn't. With none, no rule stands in the way of any duty at all."""
        before, after = _power(self.bench.start.analysis), _power(self.analysis)
        if self.design.pump.curve or not 0 < before < after:
            return 0.0
        return _TWICE_THE_POWER * math.log2(after / before)

    @cached_property
    def failing(self) -> tuple[Line, ...]:
        tests = (
            one for one in self.bench.tests if one.binding and not one.at_design_point and one.id != DUTY
        )
        return tuple(
            (test, index)
            for test in tests
            for index, mark in self.marks(test).items()
            if mark.status == "fail"
        )

    @cached_property
    def deficiencies(self) -> frozenset[Test]:
        return frozenset(test for test, _ in self.failing)

    @property
    def cramps_floats(self) -> bool:
        """Whether it leaves a float switch too little travel, where there was enough."""
        line = (Test(0, TRAVEL, None), 0)
        return self.gap(line) > self.bench.start.gap(line)

    def with_choice(self, lever: int, option: int | None) -> Choices:
        others = [choice for choice in self.choices if choice[0] != lever]
        return tuple(sorted(others if option is None else [*others, (lever, option)]))
