"""One box of a form, from the model's own label, help and kind."""

from typing import Any, NamedTuple

from checker.design.catalog import Entry
from checker.design.fields import Kind
from checker.design.forms import unit_note
from checker.design.writing import cell_text
from checker.quantities import show, show_word
from checker.report.wording import capital, counted, long_date


class Box(NamedTuple):
    path: str
    """Where the browser keeps its text."""
    label: str
    help: str
    form: str
    options: list[tuple[str, str]]
    placeholder: str
    filled: bool
    read_as: str
    """What was made of the text, where that isn't plain from the text itself."""
    error: str
    needed: bool


def box_for(path: str, entry: Entry, typed: Any, error: str = "", needed: bool = False) -> Box:
    kind = entry.kind or Kind("text")
    text = typed.strip() if isinstance(typed, str) else ""
    options = [(one, choice_words(one)) for one in (("yes", "no") if kind.form == "flag" else kind.choices)]
    if options and text and text not in dict(options):
        options.append((text, text))
    return Box(
        path,
        entry.label,
        help_of(entry),
        kind.form,
        options,
        _placeholder(kind),
        bool(text),
        "" if error or options else _read_as(kind, text),
        sentence(entry.label, error) if error else "",
        needed and not text,
    )


def help_of(entry: Entry) -> str:
    also = ", ".join(word for word in entry.also if word != entry.label.lower())
    return f"{entry.help} Also called: {also}.".strip() if also else entry.help


def sentence(label: str, cause: str) -> str:
    """A cause is either a sentence, or the end of one that the input's name begins."""
    return f"{label} {cause}" if cause[:1].islower() else cause


def choice_words(choice: str) -> str:
    return "OK" if choice == "ok" else capital(show_word(choice))


def _placeholder(kind: Kind) -> str:
    if kind.measure:
        return f"like {kind.measure.example}" if kind.measure.snap else unit_note(kind)
    return "like 2026-03-14" if kind.form == "date" else ""


def _read_as(kind: Kind, text: str) -> str:
    try:
        value = kind.read(text)
    except ValueError:
        return ""
    if value is None or kind.form == "text":
        return ""
    if kind.form == "curve":
        ends = (f"{show(flow, 'gpm')} at {show(head, 'ft')}" for flow, head in (value[0], value[-1]))
        return f"{counted(len(value), 'point')}, from {' to '.join(ends)}"
    if kind.form == "date":
        return "" if text == value.isoformat() else long_date(value)
    if text == cell_text(kind.write(value)):
        return ""
    if kind.many and len(value) > 1:
        return counted(len(value), "value")
    return show(value[0] if kind.many else value, kind.measure.unit) if kind.measure else str(value)
