"""The numbered items of a review. A number, once a letter has given it, is that item's for good."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from checker.design.catalog import catalog, steps_of
from checker.review.record.applying import Standing
from checker.review.record.model import Added, Decision, Listed, Record, Waiver
from checker.review.resubmittal import unproven
from checker.review.result import Finding, ItemNumbers, Need, Review

State = Literal["deficiency", "missing", "undecided", "waived", "resolved", "withdrawn"]
OPEN = ("deficiency", "missing", "undecided")
_MISSING = "missing-"
_ELSEWHERE = {
    "design_flow": "building",
    "average_flow": "building",
    "effluent": "pretreatment",
    "residual_head": "zones",
    "orifice_coefficient": "zones",
    "soil": "site",
}
_PARTS = {
    "building": "Building and flow",
    "site": "Site and soil",
    "zones": "Manifold and laterals",
    "documents": "Documents",
    "stated": "Calculations",
    "local": "Other particulars",
}


@dataclass(frozen=True)
class Item:
    about: str
    """A rule's id, `added-1` for a reviewer's own, or `missing-tank` for what is lacking on one part."""
    title: str
    state: State
    finding: Finding | None = None
    needs: tuple[Need, ...] = ()
    decision: Decision | None = None
    added: Added | None = None
    waivers: tuple[Waiver, ...] = ()
    lapsed: tuple[tuple[Waiver, str], ...] = ()
    """Waivers that don't help, each with why."""
    number: int = 0
    before: State | None = None
    """What the last round that listed it said; None if it is new."""

    @property
    def open(self) -> bool:
        return self.state in OPEN


def given_numbers(record: Record) -> dict[str, Listed]:
    rows = (*record.retired, *(item for round in record.rounds for item in round.items))
    return {row.about: row for row in rows}


def apply(record: Record, review: Review) -> Review:
    """With the record counted, and its items' numbers. Raises InputError if it is of another pack or site."""
    standing = Standing(record, review)
    listed = _items(record, review, standing)
    numbers = ItemNumbers(
        {item.about: item.number for item in listed if item.finding},
        {need.path: item.number for item in reversed(listed) for need in item.needs},
    )
    return replace(standing.review, item_numbers=numbers)


def items(record: Record, review: Review) -> tuple[Item, ...]:
    """What this round's letter lists, by number: all that is open or waived, and what was open last time."""
    return _items(record, review, Standing(record, review))


def _items(record: Record, review: Review, standing: Standing) -> tuple[Item, ...]:
    given = given_numbers(record)
    before = {item.about: item for round in record.rounds[:-1] for item in round.items}
    raised = {about for about, row in given.items() if row.state in OPEN}
    found = {item.about: item for item in _present(record, standing, raised)}
    withdrawn = {added.about for added in record.added if added.withdrawn}
    for about, row in before.items():
        if about not in found and row.state in (*OPEN, "waived"):
            state: State = "withdrawn" if about in withdrawn else "resolved"
            found[about] = Item(about, row.title, "undecided" if unproven(about, review) else state)

    numbers = {about: row.number for about, row in given.items()}
    for about in sorted(found, key=lambda about: (*OPEN, found[about].state).index(found[about].state)):
        numbers.setdefault(about, max(numbers.values(), default=0) + 1)
    numbered = (
        replace(item, number=numbers[about], before=before[about].state if about in before else None)  # type: ignore[arg-type]
        for about, item in found.items()
    )
    return tuple(sorted(numbered, key=lambda item: item.number))


def _present(record: Record, standing: Standing, raised: set[str]) -> Iterator[Item]:
    review = standing.review
    added = {one.about: one for one in record.added}
    told = set()
    for finding in review.findings:
        if state := _state(finding, finding.rule in raised, bool(standing.waivers.get(finding.rule))):
            needs = tuple(need for need in review.needs if state == "missing" and need.path in finding.needs)
            told |= {need.path for need in needs}
            yield Item(
                finding.rule,
                finding.title,
                state,
                finding,
                needs,
                standing.decisions.get(finding.rule),
                added.get(finding.rule),
                tuple(standing.waivers.get(finding.rule, ())),
                tuple(standing.lapsed.get(finding.rule, ())),
            )
    parts: dict[str, list[Need]] = {}
    for need in review.needs:
        section = str(steps_of(need.path)[0])
        part = _ELSEWHERE.get(section, section)
        if need.required and (need.path not in told or _MISSING + part in raised):
            parts.setdefault(part, []).append(need)
    for part, lacking in parts.items():
        title = f"{_PARTS.get(part) or catalog()[part].label}: information needed"
        yield Item(_MISSING + part, title, "missing", needs=tuple(lacking))


def _state(finding: Finding, raised: bool, waived: bool) -> State | None:
    """A deficiency that can no longer be checked keeps its item. Other missing inputs go by part."""
    if finding.status == "waived":
        return "waived"
    if finding.force != "must":
        return None
    if finding.status == "fail":
        return "deficiency"
    if finding.status == "missing" and (raised or waived or not finding.layer):
        return "missing"
    return "undecided" if finding.status == "review" and (raised or waived) else None
