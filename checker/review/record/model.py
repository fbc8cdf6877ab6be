"""What a review record holds, and its text.

A record of format 1 must open in every later release. So keys are only ever added, and the designs
in it are plain text by path, which no change to the design's own model can make unreadable.
"""

import datetime
from collections.abc import Iterator
from typing import Annotated, Any, TypeVar

from checker.design.checks import newer_format
from checker.design.fields import Date, Kind, Section, Text, ask, choice
from checker.design.tree import Node, tree_of
from checker.design.validating import validate
from checker.design.writing import design_to_data, yaml_lines
from checker.design.yaml_tree import read_yaml
from checker.errors import InputError, Problem
from checker.files import MAX_FILE_BYTES, decode, too_large

FORMAT = 1
MARK = "plan review"

S = TypeVar("S", bound=Section)
Words = Annotated[str, Kind("text")]
Day = Annotated[datetime.date, Kind("date")]
Ordinal = Annotated[int, Kind("count", least=1)]

_HEAD = """# A plan review's record, kept by `septicheck review`.
# It is written afresh at each change, so put remarks in notes and not in comments.
"""


def _needed(label: str) -> Any:
    return ask(label, default=...)


class Listed(Section):
    """An item as a round's letter listed it."""

    number: Ordinal = _needed("Item number")
    about: Words = _needed("What it is about")
    title: Words = _needed("Title")
    state: Annotated[str, choice("deficiency", "missing", "undecided", "waived", "resolved", "withdrawn")] = (
        _needed("State")
    )


class Round(Section):
    file: Text = ask("Design file")
    design: Words = _needed("Version of the design")
    received: Date = ask("Date received")
    closed: Date = ask("Date of the letter")
    verdict: Text = ask("Verdict")
    items: tuple[Listed, ...] = ask("Items", default=())


class Entry(Section):
    """Something that a person decided. It is never taken out of the record, only withdrawn."""

    about: Words = _needed("What it is about")
    by: Words = _needed("Who")
    date: Day = _needed("When")
    round: Ordinal = _needed("Round")
    design: Words = _needed("Version of the design")
    withdrawn: Date = ask("Date withdrawn")
    withdrawn_by: Text = ask("Withdrawn by")
    withdrawn_because: Text = ask("Why it was withdrawn")


class Decision(Entry):
    outcome: Annotated[str, choice("met", "not_met", "not_applicable")] = _needed("Outcome")
    note: Text = ask("Note")
    sheet: Text = ask("Sheet")
    remedy: Text = ask("What would suffice")
    asked: Text = ask("Fingerprint of the questions answered")


class Added(Entry):
    title: Words = _needed("Title")
    text: Words = _needed("What is wrong")
    cite: Words = _needed("Citation")
    sheet: Text = ask("Sheet")
    remedy: Text = ask("What would suffice")
    topic: Text = ask("Topic")


class Waiver(Entry):
    title: Text = ask("Title")
    cite: Text = ask("Citation")
    requirement: Ordinal = _needed("Which must or should line of the rule")
    subject: Words = _needed("What that line limits")
    bound: Annotated[str, choice("at_least", "at_most", "exactly", "as_designed")] = _needed("Kind of limit")
    required: Words = _needed("Required value")
    allowed: Words = _needed("Allowed value")
    reason: Words = _needed("Why")


class Version(Section):
    id: Words = _needed("Fingerprint")
    inputs: dict[str, str] = ask("Inputs", default={})


class Record(Section):
    format: Ordinal = _needed("File format")
    record: Words = _needed("Kind of file")
    project: Text = ask("Project name")
    rules: Words = _needed("Rule pack")
    rules_path: Text = ask("The department's own rule file or folder")
    as_of: Day = _needed("Date of the rules")
    reviewer: Text = ask("Reviewer")
    rounds: tuple[Round, ...] = ask("Rounds", default=())
    decisions: tuple[Decision, ...] = ask("Decisions", default=())
    added: tuple[Added, ...] = ask("Reviewer's own items", default=())
    waivers: tuple[Waiver, ...] = ask("Waivers", default=())
    retired: tuple[Listed, ...] = ask("Items that an amended letter dropped", default=())
    designs: tuple[Version, ...] = ask("Versions of the design", default=())

    def inputs(self, design: str) -> dict[str, str]:
        return next(version.inputs for version in self.designs if version.id == design)


def entry(model: type[S], **typed: Any) -> S:
    """A section from values as typed, refused just as they would be in a file."""
    return validate(model, tree_of(typed))


def edited(section: S, **values: Any) -> S:
    return section.model_copy(update=values)


def is_record(tree: Node) -> bool:
    return any(str(key.value).lower() == "record" for key, _ in tree.pairs or ())


def parse_record(data: str | bytes, name: str = "record") -> Record:
    """Raises InputError with every problem."""
    if len(data) > MAX_FILE_BYTES:
        raise too_large(name)
    tree = read_yaml(decode(data.encode(errors="replace") if isinstance(data, str) else data, name), name)
    if not is_record(tree):
        raise InputError(Problem("is not a review record. Make one with: septicheck review start", name))
    for key, node in tree.pairs or ():
        typed = str(node.value)
        if key.value == "format" and typed.isdecimal() and len(typed) < 9 and int(typed) > FORMAT:
            raise InputError(node.problem(newer_format(int(typed)), name, "format"))
    return validate(Record, tree, name, check=_faults)


def dump_record(record: Record) -> str:
    """Raises InputError, and so loses nothing, if the text would not open again."""
    data = design_to_data(record)
    for key in ("decisions", "added", "waivers"):
        data[key] = [_substance_first(row) for row in data.get(key, ())]
    parts = ("\n".join(yaml_lines({key: data[key]})) for key in Record.model_fields if data.get(key))
    text = _HEAD + "".join(f"\n{part}\n" if "\n" in part else f"{part}\n" for part in parts)
    parse_record(text)
    return text


def _substance_first(row: dict[str, Any]) -> dict[str, Any]:
    return dict(sorted(row.items(), key=lambda pair: pair[0] != "about" and pair[0] in Entry.model_fields))


def _faults(record: Record) -> Iterator[Problem]:
    if record.record and record.record.lower() != MARK:
        yield Problem(f"should be '{MARK}'.", field="record")
    if not record.rounds:
        yield Problem("is required: a record has at least one round.", field="rounds")
    versions = {version.id for version in record.designs}
    for key in ("rounds", "decisions", "added", "waivers"):
        for at, row in enumerate(getattr(record, key)):
            if row.design and row.design not in versions:
                yield Problem("is not among the versions under 'designs'.", field=f"{key}[{at}].design")
    seen = set()
    for at, added in enumerate(record.added):
        if added.about and (not added.about.startswith("added-") or added.about in seen):
            yield Problem("should be a name of its own, such as added-1.", field=f"added[{at}].about")
        seen.add(added.about)
    numbers: dict[str, int] = {}
    abouts: dict[int, str] = {}
    lists = {f"rounds[{at}].items": round.items for at, round in enumerate(record.rounds)}
    for path, rows in (lists | {"retired": record.retired}).items():
        for at, item in enumerate(rows):
            first = abouts.setdefault(item.number, item.about), numbers.setdefault(item.about, item.number)
            if first != (item.about, item.number):
                cause = "An item keeps one number in every round, and no other item has it."
                yield Problem(cause, field=f"{path}[{at}].number")
