"""A review as it stands once the record's waivers, decisions and added items are counted."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from typing import TypeVar

from checker.errors import InputError
from checker.language.outcome import Detail
from checker.quantities import show_apart
from checker.review.record.grounds import asked, rests_on
from checker.review.record.model import Added, Decision, Entry, Record, Waiver
from checker.review.record.waivers import Breach, breaches, hidden
from checker.review.result import Finding, Review, Status
from checker.review.revisions import ChangedInput, changed_inputs, inputs_of

E = TypeVar("E", bound=Entry)

OUTCOMES = {"met": "met", "not_met": "not met", "not_applicable": "not applicable"}
_SITE = ("project.permit", "project.parcel", "project.address")
_MOST_TOLD = 3


def stale(record: Record, review: Review) -> dict[str, str]:
    """By rule, why a decision or waiver no longer counts."""
    return Standing(record, review).stale


def in_force(entries: Iterable[E]) -> E | None:
    """The latest stands for the earlier ones, even once it is withdrawn."""
    latest = list(entries)[-1:]
    return latest[0] if latest and not latest[0].withdrawn else None


def check_belongs(record: Record, review: Review, *, same_site: bool = False) -> None:
    if record.rules.lower() != review.pack.id.lower():
        raise InputError(f"The record is of a review under '{record.rules}', and not '{review.pack.id}'.")
    now = inputs_of(review.design)
    known = [record.inputs(round.design) for round in record.rounds]
    pairs = [(inputs[key], now[key]) for inputs in known for key in _SITE if key in inputs and key in now]
    if pairs and not same_site and all(was.casefold() != text.casefold() for was, text in pairs):
        raise InputError(
            f"The record is of another site: it has '{pairs[0][0]}' where the design has '{pairs[0][1]}'. "
            "If it is the same site, use: septicheck review resubmit --same-site"
        )


class Standing:
    def __init__(self, record: Record, plain: Review) -> None:
        check_belongs(record, plain)
        self._record, self._plain = record, plain
        self._since: dict[str, tuple[ChangedInput, ...]] = {}
        self.stale: dict[str, str] = {}
        self.decisions: dict[str, Decision] = {}
        """Those that count."""
        self.waivers: dict[str, list[Waiver]] = {}
        """Those that the design stays within."""
        self.lapsed: dict[str, list[tuple[Waiver, str]]] = {}
        """A rule's other waivers, each with why it doesn't help."""
        self.questions: dict[str, Finding] = {}
        """Each finding as it is put to the reviewer: with waivers, and before any decision."""
        waived = {waiver.about for waiver in record.waivers}
        for finding in plain.findings:
            wanted = finding.status == "fail" and finding.rule in waived
            self.questions[finding.rule] = self._with_waivers(finding) if wanted else finding
        self.questions |= {added.about: _finding_of(added) for added in record.added if not added.withdrawn}
        self.review = replace(plain, findings=tuple(map(self._decided, self.questions.values())))

    def _changes(self, entry: Entry, patterns: Iterable[str]) -> str:
        """What has changed among these inputs since the entry was made; empty if nothing."""
        if entry.design not in self._since:
            was = self._record.inputs(entry.design)
            self._since[entry.design] = changed_inputs(was, self._plain.design, self._plain.pack)
        labels = list(dict.fromkeys(one.label for one in self._since[entry.design] if one.within(patterns)))
        more = f"; and {len(labels) - _MOST_TOLD} more" if len(labels) > _MOST_TOLD else ""
        return f"inputs have changed since ({'; '.join(labels[:_MOST_TOLD])}{more})" if labels else ""

    def _with_waivers(self, finding: Finding) -> Finding:
        own = [waiver for waiver in self._record.waivers if waiver.about == finding.rule]
        failing = breaches(self._plain, finding.rule)
        holding, lapsed = [], []
        for breach in failing:
            if waiver := in_force(filter(breach.is_for, own)):
                if why := self._outgrown(waiver, breach):
                    self.stale[finding.rule] = why
                    lapsed.append((waiver, f"is stale: {why}"))
                elif beyond := _beyond(waiver, breach):
                    lapsed.append((waiver, beyond))
                else:
                    holding.append(waiver)
        self.waivers[finding.rule], self.lapsed[finding.rule] = holding, lapsed
        said = [*map(waiver_note, holding), *(f"The waiver of {one.date} {why}." for one, why in lapsed)]
        if len(holding) < len(failing) or not failing:
            return _noted(finding, *said, "No waiver covers the rest." * (0 < len(said) < len(failing)))
        # The failure was hiding whatever else in the rule is unknown, and a waiver settles none of that.
        unknown = hidden(self._plain, finding.rule)
        needs = tuple(sorted({*finding.needs, *unknown.needs}))
        questions = tuple(filter(None, dict.fromkeys((*finding.questions, unknown.problem))))
        status: Status = "missing" if needs else "review" if questions else "waived"
        return _noted(replace(finding, status=status, needs=needs, questions=questions, suggestion=""), *said)

    def _outgrown(self, waiver: Waiver, breach: Breach) -> str:
        if not breach.limits:
            return self._changes(waiver, breach.inputs)
        try:
            was, _ = breach.read(waiver.required), breach.read(waiver.allowed)
        except ValueError:
            return "its values can't be held against this requirement"
        if breach.past(was, breach.read(breach.strictest)):
            return f"the required value was {waiver.required} then, and is {breach.strictest} now"
        return ""

    def _decided(self, finding: Finding) -> Finding:
        decision = in_force(one for one in self._record.decisions if one.about == finding.rule)
        if decision is None:
            return finding
        added = finding.rule.startswith("added-")
        remark = finding.status == "fail" and decision.outcome == "not_met"
        if not (finding.status == "review" or added or remark):
            return finding
        said = f"{OUTCOMES[decision.outcome]} by {decision.by} on {decision.date.isoformat()}"
        why = self._changes(decision, rests_on(finding, self._plain))
        if not why and finding.status == "review" and decision.asked not in (None, asked(finding)):
            why = "the questions have changed since"
        if why and remark:
            return finding
        if why:
            self.stale[finding.rule] = why
            again = (f"Is this item still resolved? {finding.details[0].found}",) if added else ()
            undecided = replace(finding, status="review", questions=finding.questions or again)
            return _noted(undecided, f"Stale: it was found {said}, but {why}. Decide it again.")
        self.decisions[finding.rule] = decision
        sheet = f"{on_sheet(decision.sheet)}." if decision.sheet else ""
        if remark:
            remarked = replace(finding, remedy=decision.remedy or finding.remedy)
            return _noted(remarked, f"Found {said}.", sheet, decision.note or "")
        if decision.outcome == "not_met":
            found, required = decision.note or "Not met", f"see {finding.cite}"
            detail = Detail(sheet.rstrip("."), "fail", found, required, finding.questions)
            failed = replace(finding, status="fail", questions=(), explain=partial(tuple, (detail,)))
            return _noted(replace(failed, remedy=decision.remedy or finding.remedy), f"Found {said}.")
        if self.waivers.get(finding.rule):
            settled = replace(finding, status="waived")
        else:
            met = decision.outcome == "met"
            settled = replace(finding, status="pass" if met else "not_applicable", explain=tuple)
        return _noted(replace(settled, questions=()), f"Found {said}.", sheet, decision.note or "")


def _beyond(waiver: Waiver, breach: Breach) -> str:
    if not breach.limits:
        return ""
    allowed = breach.read(waiver.allowed)
    values = [limit.value or 0.0 for limit in breach.limits]
    past = [value for value in values if breach.past(value, allowed)]
    if not past:
        return ""
    value, limit = show_apart(max(past, key=lambda one: abs(one - allowed)), allowed, breach.limits[0].unit)
    return f"allows {waiver.bound.replace('_', ' ')} {limit}, and the design has {value}"


def waiver_terms(waiver: Waiver) -> str:
    """Such as `at least 240 gal is allowed, where 360 gal is required`."""
    if waiver.bound == "as_designed":
        return f"allowed as designed ({waiver.allowed})"
    return (
        f"{waiver.bound.replace('_', ' ')} {waiver.allowed} is allowed, where {waiver.required} is required"
    )


def on_sheet(sheet: str | None) -> str:
    """Such as `Sheet C-2`, whether or not the word was typed."""
    bare = sheet and not sheet.lower().startswith(("sheet", "page"))
    return f"Sheet {sheet}" if bare else sheet or ""


def waiver_note(waiver: Waiver) -> str:
    granted = f"Waived on {waiver.date.isoformat()} by {waiver.by}"
    return f"{granted}: {waiver_terms(waiver)}. Reason: {waiver.reason.rstrip('.')}."


def _finding_of(added: Added) -> Finding:
    detail = Detail(on_sheet(added.sheet), "fail", added.text, f"see {added.cite}")
    return Finding(
        added.about,
        added.title,
        "fail",
        "must",
        added.cite,
        topic=added.topic or "General",
        remedy=added.remedy or "",
        note=f"Added by {added.by} on {added.date.isoformat()}.",
        explain=partial(tuple, (detail,)),
    )


def _noted(finding: Finding, *sentences: str) -> Finding:
    return replace(finding, note=" ".join(filter(None, (finding.note, *sentences))))
