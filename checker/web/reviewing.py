"""The reviewer's views and actions, over the review record."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any

from checker.design.catalog import catalog, pattern_of
from checker.design.fields import Kind
from checker.design.nesting import nested
from checker.errors import InputError
from checker.review import record as records
from checker.review.checking import check_design
from checker.review.record import Breach, Record
from checker.review.record.applying import Standing
from checker.review.record.model import edited
from checker.review.record.rounds import as_it_stood, in_step
from checker.review.resubmittal import compare_reviews
from checker.review.result import Finding, Review
from checker.review.revisions import changed_inputs
from checker.web.boxes import Box, choice_words
from checker.web.typed import read_form
from checker.web.work import Desk, Done

_REVIEWER, _RECEIVED, _OWN = "settings.reviewer", "drafts.received", "drafts.own"
_OUTCOMES = {
    "met": ("pass", "Met"),
    "not_met": ("deficiency", "Not met"),
    "not_applicable": ("not_applicable", "Does not apply"),
}
_ALLOWED = {"at_least": "Lowest value allowed", "at_most": "Highest value allowed"}
_STATES = {
    "deficiency": ("deficiency", "Deficiency"),
    "missing": ("missing", "Information missing"),
    "undecided": ("review", "To be decided"),
    "waived": ("waived", "Waived"),
    "resolved": ("pass", "Resolved"),
    "withdrawn": ("not_applicable", "Withdrawn"),
}
"""Each with the group whose mark it takes."""


def standing_of(desk: Desk) -> str:
    """Whether the record is of the design in the form."""
    record, pack = desk.record, desk.chosen_pack()
    if record and desk.of_another_site(pack):
        return "another_site"
    last = record.rounds[-1] if record else None
    if record and last and last.closed and changed_inputs(record.inputs(last.design), desk.design, pack):
        return "changed"
    return "in_step"


def current(desk: Desk) -> tuple[Record, Review]:
    """The record as it would be saved, begun if there is none yet, with the plain check."""
    desk.whole_design()
    review, received = desk.plain(desk.chosen_pack()), desk.day(_RECEIVED)
    if standing_of(desk) != "in_step":
        raise InputError("The design differs from the one in the review record. Under Review, say why.")
    record = (
        in_step(desk.record, review) if desk.record else records.start_record(review, file=desk.work.file)
    )
    if received:
        record = records.next_round(record, review, received=received, correction=True)
    return edited(record, reviewer=desk.text(_REVIEWER) or record.reviewer), review


def review_view(desk: Desk) -> dict[str, Any]:
    if not desk.pack or desk.wrong or desk.review(desk.pack).verdict == "not_applicable":
        return {}
    review, standing = desk.plain(desk.pack), standing_of(desk)
    record = desk.record or records.start_record(review)
    last = record.rounds[-1]
    recorded = last.received.isoformat() if last.received else "like 2026-03-14"
    context = {
        "record": record,
        "last": last,
        "standing": standing,
        "round_boxes": [
            desk.box(_REVIEWER, "Your name", "Recorded with each decision."),
            desk.box(_RECEIVED, "Date received", kind=Kind("date"), placeholder=recorded),
        ],
    }
    if standing != "in_step":
        return context
    stands = Standing(record, review)
    return context | {
        "items": records.items(record, review),
        "states": _STATES,
        "outcomes": _OUTCOMES,
        "waiver_boxes": partial(_waiver_boxes, desk, review),
        "own_boxes": [
            desk.box(f"{_OWN}.title", "Title"),
            desk.box(f"{_OWN}.cite", "Citation"),
            desk.box(f"{_OWN}.sheet", "Sheet of the plan"),
            desk.box(f"{_OWN}.text", "What is wrong", form="lines"),
            desk.box(f"{_OWN}.remedy", "What would suffice", form="lines"),
        ],
        "checklist": [
            (one, stands.decisions.get(one.rule), stands.stale.get(one.rule), _note_boxes(desk, one.rule))
            for one in stands.questions.values()
            if one.status == "review"
        ],
    }


def _note_boxes(desk: Desk, rule: str) -> list[Box]:
    return [
        desk.box(f"drafts.note.{rule}.note", "Note", "If it is not met, say what is wrong.", form="lines"),
        desk.box(f"drafts.note.{rule}.sheet", "Sheet of the plan"),
        desk.box(f"drafts.note.{rule}.remedy", "What would suffice"),
    ]


def _waiver_boxes(desk: Desk, review: Review, finding: Finding) -> Iterator[tuple[Breach, list[Box]]]:
    for which, breach in enumerate(records.breaches(review, finding.rule), 1):
        path = f"drafts.waiver.{finding.rule}.{which}"
        allowed = _ALLOWED.get(breach.bound, "Value allowed")
        boxes = [
            desk.box(f"{path}.allowed", allowed, f"With its unit. Required: {breach.required}."),
            desk.box(f"{path}.by", "Granted by", placeholder=desk.text(_REVIEWER)),
            desk.box(f"{path}.date", "Date granted", kind=Kind("date"), placeholder="today"),
            desk.box(f"{path}.reason", "Reason", form="lines"),
        ]
        yield breach, boxes if breach.limits else boxes[1:]


def _recorded(desk: Desk, draft: str, said: str, edit: Callable[[Record, Review], Record]) -> Done:
    """A refusal is put beside the box that it is about. The draft is cleared only once it is recorded."""
    record, review = current(desk)
    try:
        text = records.dump_record(edit(record, review))
    except InputError as error:
        boxes = {} if draft.startswith("drafts.waiver") else {"by": _REVIEWER}
        raise InputError(
            replace(one, field=boxes.get(one.field, f"{draft}.{one.field}"))
            if one.field and not one.file
            else one
            for one in error.problems
        ) from None
    return Done({"records": desk.work.records | {record.rules: text}} | ({draft: {}} if draft else {}), said)


def _typed(desk: Desk, draft: str, *names: str) -> dict[str, Any]:
    return {name: desk.text(f"{draft}.{name}") for name in names}


def _signed(desk: Desk) -> dict[str, Any]:
    return {"by": desk.text(_REVIEWER), "on": date.today()}


def settle(desk: Desk) -> Done:
    about, outcome = desk.given("about"), desk.given("outcome")
    draft = f"drafts.note.{about}"
    values = _typed(desk, draft, "note", "sheet", "remedy") | _signed(desk)
    said = f"Recorded as: {_OUTCOMES.get(outcome, ('', ''))[1].lower()}."
    return _recorded(desk, draft, said, partial(records.settle, about=about, outcome=outcome, **values))


def add(desk: Desk) -> Done:
    values = _typed(desk, _OWN, "title", "text", "cite", "sheet", "remedy") | _signed(desk)
    return _recorded(desk, _OWN, "Added the item.", partial(records.add_item, **values))


def waive(desk: Desk) -> Done:
    about, which = desk.given("about"), desk.given("which")[:4]
    draft = f"drafts.waiver.{about}.{which}"
    values: dict[str, Any] = _typed(desk, draft, "allowed", "reason") | {
        "by": desk.text(f"{draft}.by") or desk.text(_REVIEWER),
        "on": desk.day(f"{draft}.date") or date.today(),
        "which": int(which) if which.isdecimal() else None,
    }
    return _recorded(desk, draft, "Recorded the waiver.", partial(records.waive, about=about, **values))


def withdraw(desk: Desk) -> Done:
    edit = partial(records.withdraw, about=desk.given("about"), **_signed(desk))
    return _recorded(desk, "", "Withdrawn. The record keeps a note of it.", edit)


def close(desk: Desk) -> Done:
    said = "Downloaded the letter, and fixed its item numbers."
    return _recorded(desk, "", said, partial(records.close_round, on=date.today()))


def resubmit(desk: Desk) -> Done:
    desk.whole_design()
    if desk.record is None:
        raise InputError("There is no review record yet.")
    how = desk.given("outcome")
    record = records.next_round(
        desk.record,
        desk.plain(desk.chosen_pack()),
        file=desk.work.file,
        correction=how == "correction",
        same_site=how == "same_site",
    )
    changes: dict[str, Any] = {"records": desk.work.records | {record.rules: records.dump_record(record)}}
    if len(record.rounds) > len(desk.record.rounds):
        changes[_RECEIVED] = ""
    return Done(changes, f"This design is now that of round {len(record.rounds)}.")


def forget(desk: Desk) -> Done:
    others = {id: text for id, text in desk.work.records.items() if id != desk.chosen_pack().id}
    return Done({"records": others, "drafts": {}}, "Started a new review.")


def resubmittal_view(desk: Desk) -> dict[str, Any]:
    """The earlier design is the one that the user gave, or else the record's last that differs."""
    pack, kept = desk.pack, desk.work.earlier
    if pack is None:
        return {"changes": None}
    record = desk.record if desk.record and not desk.of_another_site(pack) else None
    name, typed = (kept.name or "the earlier version", kept.design) if kept else ("", None)
    for number, round in enumerate(record.rounds if record and not kept else (), 1):
        if record and round.closed and changed_inputs(record.inputs(round.design), desk.design, pack):
            name, typed = f"round {number}", nested(record.inputs(round.design))
    if typed is None:
        return {"changes": None}
    new = desk.review(pack)
    old = check_design(read_form(typed, [pack]).design, pack, new.as_of)
    if record:
        with suppress(
            InputError
        ):  # the earlier file is of another site, so nothing in the record bears on it
            old = records.apply(as_it_stood(record, old), old)
    return {"changes": compare_reviews(old, new), "earlier_name": name, "in_words": in_words}


def in_words(path: str, text: str | None) -> str:
    entry = catalog().get(pattern_of(path))
    return (
        choice_words(text) if text and entry and entry.kind and entry.kind.choices else text or "Not stated"
    )


ACTIONS = {action.__name__: action for action in (settle, add, waive, withdraw, close, resubmit, forget)}
