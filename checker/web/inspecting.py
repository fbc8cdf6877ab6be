"""The inspection view: a visit's readings as a form, and what they come to."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from checker.design.catalog import Entry
from checker.design.fields import Kind
from checker.design.readings import FORMAT, Readings, entry_at
from checker.design.readings_file import parse_readings, readings_from_data
from checker.errors import InputError
from checker.report import inspection as words
from checker.report.readings import RESULTS, groups_of, row_hint
from checker.review.inspection import Blank, Inspection, field_sheet, inspect_readings, readings_form
from checker.web.boxes import Box, box_for, sentence
from checker.web.typed import Typed, at, filled, read_what_can_be, typed_of
from checker.web.work import Desk, Done

_NUMBERED = {"laterals": "lateral", "zones": "zone"}


class Visit(NamedTuple):
    """The readings of the visit on show."""

    sheet: Inspection
    result: Inspection
    errors: dict[str, str]
    """By box, why a reading was left out."""


def visit_of(desk: Desk, kind: str = "") -> Visit:
    """A service visit is held against the final inspection's readings, if there are any."""
    design, pack, kind = desk.whole_design(), desk.chosen_pack(), kind or desk.work.visit
    day = desk.plain(pack).as_of
    record = desk.record if desk.record and not desk.of_another_site(pack) else None
    as_built, errors = None, dict[str, str]()
    if kind == "service" and any(filled(desk.work.readings.get("as_built"))):
        as_built, errors = _read(desk, "as_built", (), None)
    sheet = field_sheet(design, pack, kind, as_built, day, record)
    readings, own = _read(desk, kind, tuple(item.rule for item in sheet.checklist), as_built)
    return Visit(sheet, inspect_readings(design, pack, readings, as_built, day, record), errors | own)


def _read(
    desk: Desk, kind: str, items: tuple[str, ...], as_built: Readings | None
) -> tuple[Readings, dict[str, str]]:
    """The form keeps laterals and zones by position, and answers by item, where a file has rows."""

    def read(typed: Typed) -> Readings:
        data = {"project": desk.design.project.name, **typed, "format": FORMAT, "visit": kind}
        for key, number in _NUMBERED.items():
            rows = typed.get(key) if isinstance(typed.get(key), list) else []
            data[key] = [_row(row, number, str(n)) for n, row in enumerate(rows or (), 1)]
        data["checklist"] = [_row(at(typed, f"checklist.{item}"), "item", item) for item in items]
        try:
            readings = readings_from_data(data, desk.design)
            if as_built and readings.date:  # only the two together show a date that is too early
                inspect_readings(desk.design, desk.chosen_pack(), readings, as_built)
        except InputError as error:
            raise InputError(
                replace(one, field=_box_of(one.field, items)) for one in error.problems
            ) from None
        return readings

    typed = desk.work.readings.get(kind)
    readings, errors, _ = read_what_can_be(typed if isinstance(typed, dict) else {}, read)
    return readings, {f"readings.{kind}.{path}": cause for path, cause in errors.items()}


def _row(row: Any, key: str, name: str) -> Typed | None:
    return {**row, key: name} if isinstance(row, dict) and any(filled(row)) else None


def _box_of(path: str, items: tuple[str, ...]) -> str:
    path = re.sub(r"^checklist\[(\d+)\]", lambda found: f"checklist.{items[int(found[1])]}", path)
    return re.sub(r"\]\.(?:lateral|zone)$", "]", path)


def view(desk: Desk) -> dict[str, Any]:
    context: dict[str, Any] = {"visits": words.VISITS, "visit": None}
    if not desk.pack or desk.wrong or desk.plain(desk.pack).outside:
        return context
    visit = visit_of(desk)
    groups: dict[str, list[Box]] = {}
    checklist: dict[tuple[str, tuple[str, ...]], list[Box]] = {}
    questions = {item.title: item.questions for item in visit.sheet.checklist}
    for blank, box in _boxes(desk, visit):
        if blank.path.startswith("checklist"):
            checklist.setdefault((blank.group, questions[blank.group]), []).append(box)
        else:
            groups.setdefault(blank.group, []).append(box)
    labels = {box.path: box.label for boxes in (*groups.values(), *checklist.values()) for box in boxes}
    return context | {
        "visit": visit,
        "begun": any(filled(desk.work.readings.get(desk.work.visit))),
        "wrong": {
            path: sentence(labels.get(path) or _place(path), cause) for path, cause in visit.errors.items()
        },
        "groups": groups,
        "checklist": checklist,
        "words": words,
        "tables": groups_of(visit.result),
        "results": RESULTS,
    }


def _place(path: str) -> str:
    """Names a reading that has no box on show."""
    _, kind, rest = path.split(".", 2)
    label = "The number of a row of readings" if rest.endswith("]") else entry_at(rest).label
    return f"{words.VISITS[kind]}: {label}"


def _boxes(desk: Desk, visit: Visit) -> Iterator[tuple[Blank, Box]]:
    """With any reading that is there and that the sheet doesn't ask for, as one from a file may be."""
    kind = desk.work.visit
    path_of = partial(_box_of, items=tuple(item.rule for item in visit.sheet.checklist))
    blanks = {path_of(one.path): one for one in readings_form(visit.sheet) if not one.given}
    touched = [
        path.split(".", 2)[-1] for path in desk.message.touched if path.startswith(f"readings.{kind}.")
    ]
    for path in (*filled(desk.work.readings.get(kind)), *touched):
        if path not in blanks and not path.startswith(("checklist", "project")):
            try:
                entry = entry_at(path)
            except (LookupError, AttributeError, TypeError):
                continue
            row = re.match(r"(\w+)s\[(\d+)\]", path)
            group = f"{row[1].capitalize()} {int(row[2]) + 1}" if row else "Other"
            blanks[path] = Blank(path, group, entry.label, entry.help, entry.kind or Kind("text"))
    for path, blank in blanks.items():
        place = f"readings.{kind}.{path}"
        entry = Entry(path, blank.label, row_hint(blank.row) or blank.help, (), blank.kind)
        box = box_for(place, entry, desk.text(place), visit.errors.get(place, ""))
        yield blank, box._replace(form="lines") if path == "notes" else box


def open_readings(desk: Desk, name: str, content: bytes) -> Done:
    if desk.work.design is None:
        raise InputError(f"{name} holds an inspection's readings. Open their design first.")
    readings = parse_readings(content, name, desk.whole_design())
    typed = typed_of(readings)
    for key, number in _NUMBERED.items():
        rows = {int(row.pop(number)): row for row in typed.get(key, ())}
        typed[key] = [rows.get(n) for n in range(1, max(rows, default=0) + 1)]
    typed["checklist"] = {row.pop("item"): row for row in typed.get("checklist", ())}
    del typed["format"], typed["visit"]
    changes = {"view": "inspection", "visit": readings.visit, f"readings.{readings.visit}": typed}
    return Done(changes, f"Opened the readings in {name}.")
