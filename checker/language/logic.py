"""How terms run. Unknown passes through arithmetic, and is the third value of and, or and not."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from checker.facts.base import Unknown
from checker.language.terms import At, Run
from checker.quantities import compare

RELATIONS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "=": (0,), "!=": (-1, 1)}


def relations(op: str, count: int) -> list[str]:
    """How a comparison holds its left side against each of the others."""
    return {"between": [">=", "<="], "one of": ["="] * count}.get(op, [op])


def constant(value: Any) -> Run:
    return lambda at: value


def unknown_among(values: Iterable[Any]) -> Unknown | None:
    found = None
    for value in values:
        if type(value) is Unknown:
            found = value.joined(found)
    return found


def calculated(function: Callable[..., Any], runs: Sequence[Run]) -> Run:
    """Apply a function that needs all of its arguments."""
    first, last, two = runs[0], runs[-1], len(runs) == 2

    def run(at: At) -> Any:
        values = (first(at), last(at)) if two else [one(at) for one in runs]
        if Unknown in map(type, values):
            return unknown_among(values)
        try:
            result = function(*values)
        except Unknown as raised:
            return raised.with_traceback(None)
        except ZeroDivisionError:
            return Unknown(problem="The working divides by zero.")
        except (OverflowError, ValueError):
            result = math.nan
        if type(result) is float and not math.isfinite(result):
            return Unknown(problem="The working has no answer for these figures.")
        return result

    return run


def related(relation: str, left: Run, right: Run, numbers: bool) -> Run:
    orders = RELATIONS[relation]

    def run(at: At) -> Any:
        value, limit = left(at), right(at)
        if type(value) is Unknown:
            return value.joined(limit)
        if type(limit) is Unknown:
            return limit
        if value == limit:
            return 0 in orders
        return (compare(value, limit) if numbers else 1) in orders

    return run


def settled(deciding: bool, values: Iterable[Any]) -> Any:
    """`or` when True decides, `and` when False does. One deciding value outweighs any unknown."""
    unknown = None
    for value in values:
        if value is deciding:
            return deciding
        if type(value) is Unknown:
            unknown = value.joined(unknown)
    return unknown or not deciding


def joined(deciding: bool, runs: Sequence[Run]) -> Run:
    if len(runs) < 2:
        return runs[0] if runs else constant(not deciding)

    def run(at: At) -> Any:  # `settled`, written out: this is where a batch spends its time
        unknown = None
        for one in runs:
            value = one(at)
            if value is deciding:
                return deciding
            if type(value) is Unknown:
                unknown = value.joined(unknown)
        return unknown or not deciding

    return run


def opposite(value: Any) -> Any:
    return value if type(value) is Unknown else not value


def negated(run: Run) -> Run:
    return lambda at: opposite(run(at))


def chosen(first: Run, condition: Run, second: Run) -> Run:
    def run(at: At) -> Any:
        holds = condition(at)
        if type(holds) is not Unknown:
            return first(at) if holds else second(at)
        one, other = first(at), second(at)
        if type(one) is not Unknown or type(other) is not Unknown:
            return one if type(one) is not Unknown and one == other else holds
        return holds.joined(Unknown(one.needs & other.needs))  # what either branch would need

    return run


def known(run: Run) -> Run:
    """Yes, or unknown; never no. So leaving an input out can't make a rule pass, or stop applying."""

    def test(at: At) -> Any:
        value = run(at)
        return value if type(value) is Unknown else True

    return test


def _rounding(down: Callable[[float], int]) -> Callable[..., float]:
    def to_step(value: float, step: float = 1.0) -> float:
        steps = value / step
        nearest_half = round(steps * 2) / 2
        return down(steps if compare(steps, nearest_half) else nearest_half) * step

    return to_step


ROUNDINGS = {
    "round": _rounding(lambda steps: math.floor(steps + 0.5)),
    "round_up": _rounding(math.ceil),
    "round_down": _rounding(math.floor),
}
