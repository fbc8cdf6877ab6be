"""What a revised design resolved, left open and brought."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.hydraulics import Status
from checker.review.findings import DESIGN_POINT
from checker.review.result import Finding, Review
from checker.review.revisions import ChangedInput, changed_inputs, inputs_of

_OF_THE_PUMP = ("effluent_reaches_field", "pump_on_its_curve", "network_solved")


class Pair(NamedTuple):
    """One rule's findings on the two designs. One that the hydraulics or a reviewer gave may be absent."""

    old: Finding | None
    new: Finding | None

    @property
    def latest(self) -> Finding:
        finding = self.new or self.old
        assert finding is not None
        return finding


@dataclass(frozen=True)
class Resubmittal:
    old: Review
    new: Review
    resolved: tuple[Pair, ...]
    open: tuple[Pair, ...]
    brought: tuple[Pair, ...]
    changes: tuple[ChangedInput, ...]


def compare_reviews(old: Review, new: Review) -> Resubmittal:
    """Failures and missing information count. A failure that can no longer be checked is still open."""
    before, after = ({finding.rule: finding for finding in review.findings} for review in (old, new))
    changes = changed_inputs(inputs_of(old.design), new.design, new.pack)
    sorted_into: dict[str, list[Pair]] = {"resolved": [], "open": [], "brought": [], "": []}
    for rule in {**after, **before}:
        pair = Pair(before.get(rule), after.get(rule))
        sorted_into[_outcome(pair, new, changes)].append(pair)
    resolved, still_open, brought, _ = (tuple(sorted(pairs, key=_rank)) for pairs in sorted_into.values())
    return Resubmittal(old, new, resolved, still_open, brought, changes)


def unproven(rule: str, review: Review) -> bool:
    """Whether a finding is gone only because the design no longer says enough to show it."""
    if review.outside:
        return True
    if rule in _OF_THE_PUMP:
        zones = review.analysis.all_zones
        return not zones or any(zone.status is not Status.OK for zone in zones)
    base = rule.removesuffix(DESIGN_POINT)
    unsettled = ("fail", "missing", "review")
    return base != rule and any(one.rule == base and one.status in unsettled for one in review.findings)


def _outcome(pair: Pair, review: Review, changes: tuple[ChangedInput, ...]) -> str:
    was, now = (finding.status if finding else "" for finding in pair)
    if was not in ("fail", "missing"):
        return "brought" if now in ("fail", "missing") else ""
    if now == "fail":
        return "open" if was == "fail" else "brought"
    if now == "missing" or (was, now) == ("fail", "review") or unproven(pair.latest.rule, review):
        return "open"
    if pair.old and pair.old.rule == "designer_figures":
        unstated = [change for change in changes if change.within(["stated"]) and change.new is None]
        return "open" if unstated else "resolved"
    return "resolved"


def _rank(pair: Pair) -> tuple[bool, bool]:
    """Deficiencies, then what they lack, then advice."""
    failed = any(finding and finding.status == "fail" for finding in pair)
    return pair.latest.force != "must", not failed
