"""The immutable result of a check. Every report format is drawn from it."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from hashlib import sha256
from typing import TYPE_CHECKING, Literal, NamedTuple

from checker.design import design_to_data
from checker.design.naming import rewording
from checker.language.outcome import Detail, WorkedSheet

if TYPE_CHECKING:
    from checker.design import Design
    from checker.facts import World
    from checker.hydraulics import Analysis
    from checker.language.pack import Pack

Status = Literal["pass", "fail", "missing", "review", "waived", "not_applicable"]
Verdict = Literal["deficient", "incomplete", "no_deficiencies", "not_applicable"]
Group = Literal["deficiency", "missing", "advisory", "review", "waived", "pass", "not_applicable"]


@dataclass(frozen=True)
class Finding:
    """What one rule says of one design."""

    rule: str
    title: str
    status: Status
    force: Literal["must", "should"]
    cite: str
    covers: tuple[str, ...] = ()
    topic: str = "General"
    layer: str = ""
    """The id of the pack that the rule came from. Empty for a finding of the hydraulics itself."""
    source: str = ""
    """The short name of that pack's source, to print before the cite."""
    remedy: str = ""
    reading: str = ""
    """Which reading was taken, where the source is ambiguous."""
    needs: tuple[str, ...] = ()
    """Paths of the inputs that would settle it."""
    questions: tuple[str, ...] = ()
    """What the reviewer must decide."""
    note: str = ""
    """Why it doesn't apply, which limits a later layer changed, or the reviewer's decision or waiver."""
    suggestion: str = ""
    """A change that was tried and clears it."""
    explain: Callable[[], tuple[Detail, ...]] = field(default=tuple, repr=False, compare=False)

    @cached_property
    def details(self) -> tuple[Detail, ...]:
        """Each requirement of the rule with where, found, required and working; failures first."""
        return self.explain()

    @property
    def group(self) -> Group:
        """The part of a report that it belongs in."""
        if self.status == "fail":
            return "deficiency" if self.force == "must" else "advisory"
        return self.status


@dataclass(frozen=True)
class Need:
    """One missing input, asked for once."""

    path: str
    label: str
    findings: tuple[Finding, ...]

    @property
    def required(self) -> bool:
        """Whether a `must` waits on it."""
        return any(finding.force == "must" for finding in self.findings)


@dataclass(frozen=True)
class AuditRow:
    """One figure three ways, in `unit`. It is a comparison of calculations, never a deficiency."""

    figure: str
    """Its key under `stated`."""
    label: str
    unit: str
    stated: float | None
    worksheet: float | None
    exact: float | None
    judgement: Literal["not_stated", "agrees", "safe_side", "unsafe", "unchecked"]
    remark: str = ""
    """The method that it follows, or the likely cause of the difference."""


@dataclass(frozen=True)
class Caution:
    """An input that is implausible, or at odds with another."""

    paths: tuple[str, ...]
    message: str


@dataclass(frozen=True)
class Audit:
    rows: tuple[AuditRow, ...] = ()
    cautions: tuple[Caution, ...] = ()


class ItemNumbers(NamedTuple):
    """What a letter calls each thing that it lists."""

    rules: Mapping[str, int]
    inputs: Mapping[str, int]


@dataclass(frozen=True)
class Review:
    design: Design
    pack: Pack
    as_of: date
    """The date whose rules were used."""
    analysis: Analysis
    world: World
    """The design's facts, which the rules were run on."""
    findings: tuple[Finding, ...]
    """One for every rule in force, in the pack's order, then any from the hydraulics itself."""
    outside: str = ""
    """Why the pack doesn't cover this design, if it doesn't."""
    searched: bool = False
    """Whether suggestions have been looked for, even if none was found."""
    item_numbers: ItemNumbers | None = None
    """Only where a review record is counted."""

    @property
    def verdict(self) -> Verdict:
        if self.outside:
            return "not_applicable"
        statuses = {finding.status for finding in self.findings if finding.force == "must"}
        if "fail" in statuses:
            return "deficient"
        if "missing" in statuses:
            return "incomplete"
        checked = any(finding.status != "not_applicable" for finding in self.findings)
        return "no_deficiencies" if checked else "not_applicable"

    @property
    def counts(self) -> Counter[Group]:
        return Counter({group: len(findings) for group, findings in self._groups.items()})

    def grouped(self, group: Group) -> tuple[Finding, ...]:
        return tuple(self._groups.get(group, ()))

    @cached_property
    def _groups(self) -> dict[Group, list[Finding]]:
        groups: dict[Group, list[Finding]] = {}
        for finding in self.findings:
            groups.setdefault(finding.group, []).append(finding)
        return groups

    @cached_property
    def needs(self) -> tuple[Need, ...]:
        """Each missing input with the rules that wait on it, in the order of a plan set."""
        from checker.review.needs import gather

        return gather(self)

    @cached_property
    def worksheets(self) -> tuple[WorkedSheet, ...]:
        """The pack's hand methods, one for each method and zone."""
        methods = () if self.outside else self.pack.worksheets
        return tuple(sheet for method in methods for sheet in method.work(self.world))

    @cached_property
    def audit(self) -> Audit:
        from checker.review.auditing import audit

        return audit(self)

    @cached_property
    def assumed(self) -> tuple[str, ...]:
        """The stated defaults that were used, as sentences."""
        from checker.facts import assumptions

        said, reword = assumptions(self.world), rewording(self.design)
        return tuple(map(reword, said)) if reword else said

    @cached_property
    def design_hash(self) -> str:
        """Of the values as read, so the same design in another file format has the same hash."""
        return sha256(json.dumps(design_to_data(self.design), sort_keys=True).encode()).hexdigest()

    @property
    def governing_worksheet(self) -> WorkedSheet | None:
        """The pack's first hand method, for the zone that needs the most head."""
        first = [sheet for sheet in self.worksheets if sheet.id == self.worksheets[0].id]
        return max(first, key=lambda sheet: sheet.figure("tdh", "ft") or float("-inf"), default=None)
