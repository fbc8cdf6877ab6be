"""What a search gives."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.design import Design
from checker.review.result import Finding, Review, Verdict


class Change(NamedTuple):
    """One input, as a design file holds it. The text is empty where there is no value."""

    path: str
    label: str
    old: str
    new: str


class Cited(NamedTuple):
    """A finding, with the id of the pack that gave it."""

    pack: str
    finding: Finding


class Cleared(NamedTuple):
    pack: str
    finding: Finding
    """As it was, failing."""
    now: str
    """The figure that failed as it now stands, such as `3.2%`; empty if there is none to tell."""


class Remaining(NamedTuple):
    pack: str
    finding: Finding
    why: Literal["fixed", "kept", "conflict", "not_found"]
    """It rests on nothing that the search may change; or on what is kept; or another rule opposes it."""


class PumpDuty(NamedTuple):
    """What to ask of a pump."""

    where: str
    """Such as `zone 2`; empty with one zone."""
    method: str
    """A worksheet's title; empty for the exact solution."""
    flow: float
    tdh: float | None


@dataclass(frozen=True)
class Proposal:
    """A revised design that was solved again and checked against every pack."""

    summary: str
    """Such as `1-1/4 in laterals and a dose of 60 gal`."""
    sentence: str
    changes: tuple[Change, ...]
    design: Design
    reviews: tuple[Review, ...]
    """Of the revised design, one for each pack."""
    clears: tuple[Cleared, ...]
    remains: tuple[Remaining, ...]
    awaiting_pump: tuple[Cited, ...]
    """Rules that can't be judged until a pump is chosen. No pass is claimed for them."""
    duty: tuple[PumpDuty, ...]
    """Set only where the design's own pump no longer serves, and was taken out."""
    advisories: tuple[Cited, ...]
    """Those that are new."""
    opens: tuple[Cited, ...]
    """Rules that didn't apply before, and now need an input or the reviewer."""
    notes: tuple[str, ...]

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(self.reviews)


@dataclass(frozen=True)
class Conflict:
    rules: tuple[Cited, ...]
    proven: bool
    """True if their limits exclude each other. False if only the search found nothing that meets them all."""
    reason: str


@dataclass(frozen=True)
class Fixes:
    reviews: tuple[Review, ...]
    """Of the design as it was."""
    proposals: tuple[Proposal, ...]
    """Up to three different ways, the best first."""
    remains: tuple[Remaining, ...]
    """After the best proposal."""
    conflicts: tuple[Conflict, ...]
    trials: int
    limit: int
    stopped: Literal["", "trials", "time"]
    """Which limit cut the search short, if one did."""

    @property
    def best(self) -> Proposal | None:
        return self.proposals[0] if self.proposals else None

    @property
    def verdict(self) -> Verdict:
        """Of the best revision, or with none of the design as it is."""
        return worst_verdict(self.best.reviews if self.best else self.reviews)


@dataclass(frozen=True)
class PumpFit:
    name: str
    design: Design
    """With this pump in it."""
    points: tuple[tuple[float, float], ...]
    """Flow and head at each zone's operating point; empty if any zone has none."""
    excess: float
    """The most by which its flow passes a zone's design flow, as a fraction."""
    faults: tuple[str, ...]
    """Why it doesn't fit; empty if it does."""
    advisories: tuple[Cited, ...]


@dataclass(frozen=True)
class Sizing:
    design: Design
    reviews: tuple[Review, ...]
    filled: tuple[Change, ...]
    duty: tuple[PumpDuty, ...]
    pumps: tuple[PumpFit, ...]
    """Those that fit, the best first, then those that don't."""
    remains: tuple[Remaining, ...]
    conflicts: tuple[Conflict, ...]
    notes: tuple[str, ...]
    """What was supposed, for the designer to confirm."""
    trials: int
    limit: int
    stopped: Literal["", "trials", "time"]

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(self.reviews)


def worst_verdict(reviews: tuple[Review, ...]) -> Verdict:
    """Among the packs that cover the design."""
    verdicts = {review.verdict for review in reviews}
    order: tuple[Verdict, ...] = ("deficient", "incomplete", "no_deficiencies")
    return next((verdict for verdict in order if verdict in verdicts), "not_applicable")
