"""What a reviewer enters. Each function gives a new record, or raises InputError.

`about` is a rule's id, a finding's title, an added item's name, or an item's number.
"""

from datetime import date
from typing import Any, TypeVar

from checker.design.words import key_of
from checker.errors import InputError, Problem, hint
from checker.review.record.applying import Standing, in_force
from checker.review.record.grounds import TOPICS, asked
from checker.review.record.items import items
from checker.review.record.model import Added, Decision, Entry, Record, Waiver, edited, entry
from checker.review.record.rounds import in_step
from checker.review.record.waivers import Breach, breaches
from checker.review.result import Finding, Review

E = TypeVar("E", bound=Entry)

_NOT_YOURS = {
    "pass": "is met by the design, so there is nothing to decide.",
    "not_applicable": "does not apply to this design.",
    "missing": "waits on information that the design lacks. Have it stated in the design.",
    "waived": "is waived already.",
    "fail": "is not met by the design's own figures. Only a revised design or a waiver clears it.",
    "review": "is on the checklist. Settle it instead.",
}
_SAID = {"n/a": "not_applicable", "na": "not_applicable", "resolved": "met"}


def settle(
    record: Record,
    review: Review,
    about: str,
    outcome: str,
    *,
    by: str,
    on: date,
    note: str = "",
    sheet: str = "",
    remedy: str = "",
) -> Record:
    """Decide a checklist or added item as `met`, `not_met` or `not_applicable`.

    On a deficiency that the check found, `not_met` only adds the sheet, note and remedy to the letter.
    """
    record = in_step(record, review)
    finding = _finding(record, review, about)
    said = _SAID.get(outcome.strip().lower(), outcome)
    particulars = {"note": note, "sheet": sheet, "remedy": remedy}
    questions = asked(finding) if finding.status == "review" else ""
    decision = _made(Decision, record, finding.rule, by, on, outcome=said, asked=questions, **particulars)
    remark = finding.status == "fail" and decision.outcome == "not_met"
    if not (finding.status == "review" or finding.rule.startswith("added-") or remark):
        raise InputError(f"'{finding.title}' {_NOT_YOURS[finding.status]}")
    if decision.outcome == "not_met" and not decision.note and not remark:
        raise InputError(Problem("is required: say what is wrong, since the letter will.", field="note"))
    return edited(record, decisions=(*record.decisions, decision))


def add_item(
    record: Record,
    review: Review,
    title: str,
    text: str,
    *,
    cite: str,
    by: str,
    on: date,
    sheet: str = "",
    remedy: str = "",
    topic: str = "",
) -> Record:
    """A deficiency of the reviewer's own. It stays open, round after round, until it is settled as met."""
    record = in_step(record, review)
    known = {key_of(name): name for name in TOPICS}
    if topic and key_of(topic) not in known:
        raise InputError(Problem(f"'{topic}' is not one of: {', '.join(TOPICS)}.", field="topic"))
    taken = {one.about for one in record.added}
    about = next(name for number in range(1, len(taken) + 2) if (name := f"added-{number}") not in taken)
    particulars = {"cite": cite, "sheet": sheet, "remedy": remedy, "topic": known.get(key_of(topic))}
    added = _made(Added, record, about, by, on, title=title, text=text, **particulars)
    return edited(record, added=(*record.added, added))


def waive(
    record: Record,
    review: Review,
    about: str,
    *,
    by: str,
    on: date,
    reason: str,
    allowed: str = "",
    which: int | None = None,
) -> Record:
    """Allow one of a rule's `breaches`; `which` counts them from 1, and is needed if there are several."""
    record = in_step(record, review)
    finding = _finding(record, review, about)
    breach = _breach(finding, breaches(review, finding.rule), which)
    waiver = _made(
        Waiver,
        record,
        finding.rule,
        by,
        on,
        title=finding.title,
        cite=", ".join(filter(None, (finding.source, finding.cite))),
        requirement=breach.requirement,
        subject=breach.subject,
        bound=breach.bound,
        required=breach.strictest if breach.limits else breach.required,
        allowed=_allowed(breach, allowed),
        reason=reason,
    )
    return edited(record, waivers=(*record.waivers, waiver))


def withdraw(record: Record, review: Review, about: str, *, by: str, on: date, reason: str = "") -> Record:
    """Take back a rule's waivers; failing those, the decision on it; failing that, the added item."""
    record = in_step(record, review)
    rule = named(record, review, about)
    decision = in_force(one for one in record.decisions if one.about == rule)
    for key, chosen in (
        ("waivers", [one for one in record.waivers if one.about == rule and not one.withdrawn]),
        ("decisions", [decision] if decision else []),
        ("added", [one for one in record.added if one.about == rule and not one.withdrawn]),
    ):
        if chosen:
            taken_back = _made(Entry, record, rule, by, on, withdrawn_because=reason)
            marks = {"withdrawn": on, "withdrawn_by": taken_back.by}
            rows = (
                edited(row, **marks, withdrawn_because=taken_back.withdrawn_because)
                if any(row is one for one in chosen)
                else row
                for row in getattr(record, key)
            )
            return edited(record, **{key: tuple(rows)})
    raise InputError(f"The record has no waiver, decision or added item to withdraw on '{about}'.")


def _made(model: type[E], record: Record, about: str, by: str, on: date, **values: Any) -> E:
    when = {"date": on, "round": len(record.rounds), "design": record.rounds[-1].design}
    return entry(model, about=about, by=by, **when, **values)


def named(record: Record, review: Review, about: str) -> str:
    """The name that the record knows it by."""
    findings = Standing(record, review).questions
    if about in findings:
        return about
    titles = [rule for rule, finding in findings.items() if key_of(finding.title) == key_of(about)]
    entries = (one.about for some in (record.decisions, record.waivers) for one in some)
    names = {key_of(name): name for name in (*entries, *findings)}
    names |= {key_of(about): titles[0]} if len(titles) == 1 else {}
    for item in items(record, review):
        names |= {str(item.number): item.about, key_of(item.about): item.about}
    if key_of(about) not in names:
        raise InputError(f"This review has no rule or item '{about}'.{hint(about, findings)}")
    return names[key_of(about)]


def _finding(record: Record, review: Review, about: str) -> Finding:
    finding = Standing(record, review).questions.get(named(record, review, about))
    if finding is None:
        raise InputError(f"'{about}' can't be settled or waived. Only the design answers it.")
    return finding


def _breach(finding: Finding, failing: tuple[Breach, ...], which: int | None) -> Breach:
    if not failing:
        why = "comes from no rule of the pack, so it can't be waived."
        if finding.rule.startswith("added-"):
            why = "is the reviewer's own item. Settle or withdraw it instead."
        raise InputError(
            f"'{finding.title}' {why if finding.status == 'fail' else _NOT_YOURS[finding.status]}"
        )
    if which is None and len(failing) == 1:
        return failing[0]
    if which is None or not 1 <= which <= len(failing):
        listed = (f"\n  {at}. {one.found}; required: {one.required}" for at, one in enumerate(failing, 1))
        raise InputError(f"A waiver is for one requirement. Say which, with --which:{''.join(listed)}")
    return failing[which - 1]


def _allowed(breach: Breach, typed: str) -> str:
    stands = f"{breach.found}; required: {breach.required}"
    if not breach.limits:
        if typed.strip():
            cause = f"This is not a limit on one number ({stands}). Leave it out, to allow it as designed."
            raise InputError(Problem(cause, field="allowed"))
        return breach.found
    if not typed.strip():
        raise InputError(Problem(f"is required: how far may it go? ({stands})", field="allowed"))
    try:
        value = breach.read(typed)
    except ValueError as error:
        raise InputError(Problem(str(error), field="allowed")) from None
    strict = breach.limits[0].relation in ("<", ">")
    required = breach.read(breach.strictest)
    if not breach.past(value, required) and not (strict and not breach.past(required, value)):
        raise InputError(Problem(f"{typed} would need no waiver ({stands}).", field="allowed"))
    return breach.write(value)
