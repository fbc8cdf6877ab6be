"""Figures that can't be worked out, and arithmetic that passes them along."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Missing:
    """Stands in for a result that can't be worked out. It has `needs`, a `reason`, or both."""

    needs: tuple[str, ...] = ()
    """The absent inputs that would settle it, as paths such as `zones[0].laterals[1].orifices.first`."""
    reason: str = ""
    """A sentence for the user, where absent inputs aren't the whole cause."""
    suspects: tuple[str, ...] = ()
    """With a reason, the inputs to look at again, though the design may give them."""


Figure = float | Missing

OUT_OF_RANGE = Missing(reason="The design's figures are too large or too small to work with.")


def given(value: T | None, path: str) -> T | Missing:
    return Missing((path,)) if value is None else value


def lacking(*values: object) -> Missing | None:
    """Everything that the values lack, merged; None if they lack nothing."""
    gaps = [value for value in values if type(value) is Missing]
    if len(gaps) < 2:
        return gaps[0] if gaps else None
    needs = dict.fromkeys(path for gap in gaps for path in gap.needs)
    reason = " ".join(dict.fromkeys(gap.reason for gap in gaps if gap.reason))
    return Missing(tuple(needs), reason, tuple(dict.fromkeys(path for gap in gaps for path in gap.suspects)))


def work(formula: Callable[..., float], *values: Any) -> Figure:
    """The formula's result on the values, or all that they lack."""
    if Missing in map(type, values):
        return lacking(*values) or OUT_OF_RANGE
    try:
        result = formula(*values)
    except ArithmeticError:
        return OUT_OF_RANGE
    return result if math.isfinite(result) else OUT_OF_RANGE


def total(figures: Iterable[Figure]) -> Figure:
    """A sum of counts stays a whole number."""
    return work(lambda *terms: sum(terms) if terms else 0.0, *figures)
