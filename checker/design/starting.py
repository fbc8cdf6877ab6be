"""A blank design to fill in. It states nothing for the user: every value is left empty."""

import textwrap
from collections.abc import Iterable, Iterator
from typing import Any

from checker.design.catalog import Entry, catalog, first_path
from checker.design.cells import write_csv
from checker.design.editing import changed
from checker.design.forms import asked, how_to_write
from checker.design.model import FORMAT, Design
from checker.design.slots import build
from checker.design.words import key_of
from checker.design.writing import writable

_INTRODUCTION = """\
# A septicheck design. Fill in what the plan states, after the colon and a space. Leave the rest
# blank, or delete it: the review says which missing inputs it needs.
#
# Give values with their units, as on the plan: 56 ft, 4'-6", 1-1/2 in, 3/16 in, 1,000 gal.
# For another segment, zone or group of laterals, copy the lines from a dash (-) down.
"""
_COMMENT_AT = 32


def starter(suffix: str, drip: bool = False, local: Iterable[Entry] = ()) -> bytes:
    """A commented `.yaml`, a submittal `.xlsx`, or a blank `.csv` or `.json`.

    `local` holds the inputs that packs ask for themselves, with patterns like `local.wa.name`.
    """
    format, local = writable(suffix), list(local)
    given: dict[str, Any] = {"format": FORMAT} | ({"field.kind": "drip"} if drip else {})
    if format == ".xlsx":
        from checker.design.submittal_workbook import submittal_workbook

        return submittal_workbook(changed(build(Design, {}), given), drip, local)
    entries = asked(drip) + _with_sections(local)
    if format == ".yaml":
        return (_INTRODUCTION + "".join(f"{line}\n" for line in _yaml(entries, given))).encode()
    if format == ".json":
        return _json(entries, given)
    rows = (
        (
            first_path(entry.pattern),
            given.get(entry.pattern, ""),
            f"{entry.label}: {how_to_write(entry.kind)}. {entry.help}".strip(),
        )
        for entry in entries
        if entry.kind
    )
    return write_csv([("Field", "Value", "Notes"), *rows])


def _with_sections(local: list[Entry]) -> list[Entry]:
    entries = [catalog()["local"]] if local else []
    for pack in dict.fromkeys(entry.pattern.split(".")[1] for entry in local):
        entries.append(Entry(f"local.{pack}", f"For the {pack} rules", "", (), None))
        entries += [entry for entry in local if entry.pattern.split(".")[1] == pack]
    return entries


def _yaml(entries: list[Entry], given: dict[str, Any]) -> Iterator[str]:
    dash = in_section = False
    for entry in entries:
        path = first_path(entry.pattern).removesuffix("[0]")
        indent = 2 * (path.count(".") + path.count("["))
        margin = " " * (indent - 2) + "- " if dash else " " * indent
        if not indent and (in_section or not entry.kind or entry.pattern == "format"):
            yield ""
        dash, in_section = entry.repeats, bool(indent)
        line = f"{margin}{path.rpartition('.')[2]}: {given.get(entry.pattern, '')}"
        takes = f": {how_to_write(entry.kind)}" if entry.kind and entry.kind.form != "text" else ""
        note = "Leave as it is." if entry.pattern == "format" else f"{entry.label}{takes}. {entry.help}"
        if not takes and key_of(entry.label) == key_of(path.rpartition(".")[2]):
            note = entry.help
        if not note:
            yield line.rstrip()
        for part in textwrap.wrap(note, 76, break_on_hyphens=False):
            yield f"{line:{_COMMENT_AT - 2}}  # {part}"
            line = ""


def _json(entries: list[Entry], given: dict[str, Any]) -> bytes:
    import json

    holders: dict[str, dict[str, Any]] = {"": {}}
    for entry in entries:
        above, _, key = entry.pattern.rpartition(".")
        section = holders[entry.pattern] = {}
        holders[above][key] = (
            given.get(entry.pattern) if entry.kind else [section] if entry.repeats else section
        )
    return (json.dumps(holders[""], indent=2) + "\n").encode()
