"""The blanks of a field sheet, for a starter readings file or a form on a page."""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from checker.design.catalog import steps_of
from checker.design.fields import Kind
from checker.design.forms import how_to_write
from checker.design.readings import FORMAT, Readings, entry_at
from checker.design.writing import yaml_flow
from checker.facts.measured import THIS_VISIT
from checker.review.inspection.result import Inspection, Row

_INTRODUCTION = """\
# Readings for septicheck. Write each after its colon and a space, with its unit: 41 in, 3'-5", 75 s.
# Leave blank what you didn't measure: it is reported as missing.
"""
_COMMENT_AT = 30
_ORDER = list(Readings.model_fields)


class Blank(NamedTuple):
    path: str
    """Such as `laterals[2].squirt`, the key that `readings_from_form` takes."""
    group: str
    """The heading that it stands under, such as `Lateral 3` or a checklist item's title."""
    label: str
    help: str
    kind: Kind
    given: str = ""
    """A value that is not the user's to type, such as the lateral's number. Send it back as it is."""
    row: Row | None = None
    """What is expected and allowed."""
    questions: tuple[str, ...] = ()
    """Of a checklist item."""


def readings_form(sheet: Inspection) -> list[Blank]:
    """Only what this design, pack and kind of visit call for, in the order of a readings file."""
    rows = {row.path: row for row in sheet.rows if row.path}
    wanted = ["format", "visit", "project", "date", "inspector", "notes", *rows]
    wanted += ["in_use_since", "last_service"] if sheet.is_service else []
    wanted += [need.path.partition(".")[2] for need in sheet.needs if need.path.startswith(f"{THIS_VISIT}.")]
    given = {
        "format": str(FORMAT),
        "visit": sheet.readings.visit,
        "project": sheet.review.design.project.name,
    }
    blanks: dict[str, Blank] = {}
    for path in wanted:
        top, index, *_ = (*steps_of(path), None)
        group = entry_at(str(top)).label if "." in path else "The visit" if top in _ORDER[:8] else "Other"
        if isinstance(index, int):
            group, number = f"{group[:-1]} {index + 1}", f"{top}[{index}].{str(top)[:-1]}"
            blanks.setdefault(number, _blank(number, group)._replace(given=str(index + 1)))
        blanks.setdefault(path, _blank(path, group)._replace(given=given.get(path) or "", row=rows.get(path)))
    for index, item in enumerate(sheet.checklist):
        name, result, note = (
            _blank(f"checklist[{index}].{key}", item.title) for key in ("item", "result", "note")
        )
        for blank in (name._replace(given=item.rule), result._replace(questions=item.questions), note):
            blanks[blank.path] = blank
    return sorted(blanks.values(), key=_place)


def starter_readings(sheet: Inspection) -> str:
    """A commented YAML file. No reading is filled in, and no expected figure is there to be copied."""
    return _INTRODUCTION + "".join(f"{line}\n" for line in _lines(readings_form(sheet)))


def _blank(path: str, group: str) -> Blank:
    entry = entry_at(path)
    assert entry.kind
    return Blank(path, group, entry.label, entry.help, entry.kind)


def _place(blank: Blank) -> tuple[int, int]:
    top, index, *_ = (*steps_of(blank.path), None)
    return _ORDER.index(str(top)), index if isinstance(index, int) else 0


def _lines(blanks: list[Blank]) -> Iterator[str]:
    opened, explained = "", set()
    for blank in blanks:
        top, *inner = steps_of(blank.path)
        if (section := str(top) if inner else "") != opened:
            yield from ["", f"{section}:"] if section else [""]
        opened = section
        margin = "" if not inner else "  " if len(inner) == 1 else "  - " if blank.given else "    "
        key = inner[-1] if inner else top
        value = yaml_flow(blank.given) if blank.kind.form == "text" and blank.given else blank.given
        line = f"{margin}{key}: {value}"
        takes = "" if blank.kind.form == "text" else f": {how_to_write(blank.kind)}"
        note = "" if blank.given or (top, key) in explained else f"{blank.label}{takes}. {blank.help}"
        note = "" if key in ("note", "notes", "inspector") else note
        explained.add((top, key))
        parts = textwrap.wrap(note, 76)
        if blank.questions:
            parts = [
                part for text in ("ok or problem.", *blank.questions) for part in textwrap.wrap(text, 76)
            ]
        for part in parts or [""]:
            yield f"{line:{_COMMENT_AT - 2}}  # {part}" if part else line.rstrip()
            line = ""
