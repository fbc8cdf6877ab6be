"""The immutable result of an inspection. A field sheet is one with nothing measured yet."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.design.readings import Readings
from checker.quantities import compare
from checker.review.result import Finding, Need, Review, Verdict


class Range(NamedTuple):
    low: float | None = None
    high: float | None = None
    above: bool = False
    """Whether `low` itself is outside."""
    below: bool = False

    def side(self, value: float) -> int:
        """-1 under the range, 0 in it, 1 over it."""
        if self.low is not None and compare(value, self.low) < self.above:
            return -1
        return int(self.high is not None and compare(self.high, value) < self.below)


@dataclass(frozen=True)
class Row:
    """One figure at one place. Every number is in `unit`."""

    fact: str
    label: str
    where: str
    """Such as `lateral 3`; empty for the whole system."""
    zone: int
    """The number of the zone that it is in; 0 for the whole system."""
    path: str
    """Its place in a readings file; empty if it is worked out from other readings."""
    unit: str
    measured: float | None
    expected: float | None
    basis: Literal["design", "as_built"]
    """Where `expected` comes from."""
    allowed: Range | None
    """What the pack's rules allow."""
    usual: Range | None
    """septicheck's own tolerance around `expected`, unless the pack has one for it."""
    needs: frozenset[str] = frozenset()
    """What would let it be measured and compared."""
    problem: str = ""
    """Why there is no expected figure, if no input would give one."""

    @property
    def status(self) -> Literal["missing", "outside", "differs", "within", "recorded"]:
        if self.measured is None:
            return "missing"
        if self.allowed and self.allowed.side(self.measured):
            return "outside"
        if self.usual and self.usual.side(self.measured):
            return "differs"
        return "within" if self.allowed or self.usual else "recorded"

    @property
    def change(self) -> float | None:
        """From the expected figure, in percent."""
        return (
            100 * (self.measured / self.expected - 1) if self.measured is not None and self.expected else None
        )


class Drift(NamedTuple):
    """A pattern of changes since the as-built readings, and its likely cause."""

    kind: str
    where: str
    seen: str
    suggests: str
    action: str


@dataclass(frozen=True)
class Inspection:
    review: Review
    """The findings, with the design, pack and date. Its `needs`, worksheets and audit don't apply."""
    readings: Readings
    as_built: Readings | None
    rows: tuple[Row, ...] = ()
    needs: tuple[Need, ...] = ()
    """Each missing reading or design input, with the findings that wait on it."""
    checklist: tuple[Finding, ...] = ()
    """What takes a person's eye, as it stood before any answer."""
    drifts: tuple[Drift, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return self.review.verdict

    @property
    def is_service(self) -> bool:
        return self.readings.visit == "service"

    def rows_of(self, *facts: str) -> list[Row]:
        return [row for row in self.rows if row.fact in facts]
