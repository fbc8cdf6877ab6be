"""How each requirement of a rule stands on one design, and how far a failing one is from its limit."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.facts import World
from checker.facts.base import Unknown
from checker.hydraulics import Missing
from checker.hydraulics.supply import supply_of
from checker.language import logic
from checker.language.outcome import Status
from checker.language.prose import taken
from checker.language.rule import Rule, guarded, status_of
from checker.language.terms import At, Term

RANK = {"not_applicable": 0, "pass": 1, "review": 2, "missing": 3, "fail": 4}
_LEAST_GAP = 0.01


class Mark(NamedTuple):
    """One line of a rule, at its worst over the laterals, zones or pipes."""

    status: Status
    gap: float = 0.0
    """From 0 where it is met, to 1 where nothing says how near it is."""
    needs: frozenset[str] = frozenset()


ABSENT = Mark("not_applicable")


def marks_of(rule: Rule, world: World) -> dict[int, Mark]:
    """By the index of a `must` or `should`. An `ask` with a condition counts too, from -1 down."""
    found: dict[int, list[Mark]] = {}
    for subject in rule.subjects(world):
        at = subject.within
        applies = guarded(rule.applies, at)
        if applies is False:
            continue
        for index, result in (*rule.results(at, applies), *_asked(rule, at, applies)):
            if type(result) is Unknown:
                mark = Mark(status_of(result), 1.0, result.needs)
            else:
                term = rule.checks[index].term
                mark = Mark("pass") if result or not term else Mark("fail", max(_gap(term, at), _LEAST_GAP))
            found.setdefault(index, []).append(mark)
    return {index: marks[0] if len(marks) == 1 else _worst(marks) for index, marks in found.items()}


def _asked(rule: Rule, at: At, applies: object) -> Iterator[tuple[int, Unknown]]:
    for index, (line, _, condition) in enumerate(rule.asks, 1):
        asked = condition and logic.settled(False, (applies, guarded(condition.run, at)))
        if asked:
            yield -index, Unknown(problem=line.text) if asked is True else asked


def _worst(marks: list[Mark]) -> Mark:
    """The mean counts beside the worst, so that mending one zone of two shows as progress."""
    gaps = [mark.gap for mark in marks]
    status = max((mark.status for mark in marks), key=RANK.__getitem__)
    needs = frozenset().union(*(mark.needs for mark in marks))
    return Mark(status, (max(gaps) + sum(gaps) / len(gaps)) / 2, needs)


def _gap(term: Term, at: At) -> float:
    result = guarded(term.run, at)
    if result is not False:
        return float(result is not True)
    term = taken(term, at)
    op, parts = term.node.op, term.parts
    if op in ("and", "or"):
        gaps = [_gap(part, at) for part in parts]
        return min(gaps) if op == "or" else sum(gaps) / len(gaps)
    if op == "named":
        return _gap(parts[0], at)
    if (op in logic.RELATIONS or op in ("between", "one of")) and parts[0].type.form == "number":
        value, *limits = (guarded(part.run, at) for part in parts)
        apart = [
            abs(value - one) / (abs(value) + abs(one) or 1) for one in limits if type(one) is not Unknown
        ]
        return float(min(apart, default=1.0))
    world = at[""]
    if term.fact and "pump.curve" in term.fact.inputs and isinstance(world, World):
        return pump_gap(world)
    return 1.0


def pump_gap(world: World) -> float:
    """How far the pump is from the duty, which a yes or no doesn't say."""
    supply, gaps = supply_of(world.design), []
    for zone in world.analysis.all_zones:
        point = zone.design_point
        if supply is None or isinstance(point, Missing) or isinstance(point.tdh, Missing):
            return 1.0
        offered = supply.held(point.flow)
        short = max(point.tdh - offered, 0) / (abs(point.tdh) + offered or 1)
        past = 0 if supply.siphon else max(point.flow - supply.flows[-1], 0) / point.flow
        gaps.append((short + past) / 2)
    return max(gaps, default=1.0) or 0.5
