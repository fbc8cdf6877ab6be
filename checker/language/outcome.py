"""What evaluating a rule or a worksheet gives, in words and numbers that a report can print."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from checker.quantities import unit

Status = Literal["pass", "fail", "missing", "review", "not_applicable"]


class Limit(NamedTuple):
    """One number held against one limit, both in `unit`. A range gives two."""

    subject: str
    """The fact's name if it stands alone, such as `dose.volume`; else the expression as written."""
    label: str
    value: float | None
    """None when the design doesn't give it."""
    relation: Literal[">=", ">", "<=", "<", "=", "!="]
    limit: float
    unit: str
    met: bool | None


class Detail(NamedTuple):
    """One requirement of a rule, for the places that it came out the same."""

    where: str
    """Such as `laterals 1 to 6`; empty for the whole design."""
    status: Status
    found: str
    """Such as `Residual head: 4.9 ft`."""
    required: str
    """Such as `at least 5 ft`."""
    working: tuple[str, ...] = ()
    """Lines such as `minimum = 5 × lateral volume (23.7 gal) = 118.5 gal`."""
    limits: tuple[Limit, ...] = ()
    """The limits that must each hold. Alternatives joined by `or` are not among them."""
    check: int = 0
    """Which `must` or `should` line of the rule, from 0."""


class WorkedStep(NamedTuple):
    number: str
    label: str
    value: str
    """As printed; empty when it can't be worked out."""
    working: str
    needs: tuple[str, ...] = ()
    problem: str = ""


@dataclass(frozen=True)
class WorkedSheet:
    """A hand method, worked on one zone of a design."""

    id: str
    title: str
    cite: str
    where: str
    reading: str
    figures: Mapping[str, float]
    """The results that match a key under `stated`, in base units."""
    work: Callable[[], tuple[WorkedStep, ...]] = field(repr=False, compare=False)

    @cached_property
    def steps(self) -> tuple[WorkedStep, ...]:
        return self.work()

    def figure(self, name: str, symbol: str) -> float | None:
        value = self.figures.get(name)
        return None if value is None else value / unit(symbol).factor
