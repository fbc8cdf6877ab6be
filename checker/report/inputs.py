"""A design's inputs as they were read, in the model's own labels, so that a misreading can be seen."""

from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

from checker.design import Design
from checker.design.catalog import catalog
from checker.design.fields import Kind, Section
from checker.design.naming import in_own_words
from checker.language.pack import Pack
from checker.quantities import show, show_word
from checker.report.wording import capital, counted, long_date
from checker.review.needs import ONE_OF, label_of

_DIGITS = 6
"""All that anyone types, short of the noise that converting a unit leaves."""


class InputGroup(NamedTuple):
    title: str
    rows: list[tuple[str, str]]


def inputs_as_read(design: Design, pack: Pack | None = None) -> list[InputGroup]:
    """Only what the design gives. Inputs that stand in no section come first."""
    groups: dict[str, list[tuple[str, str]]] = {"General": []}
    for title, label, text in _walk(design, "", ()):
        groups.setdefault(in_own_words(title, design), []).append((in_own_words(label, design), text))
    for layer in pack.layers if pack else design.local:
        for name, typed in design.local.get(layer, {}).items():
            label = label_of(f"local.{layer}.{name}", design, pack)
            groups.setdefault(f"Local inputs ({layer})", []).append((label, typed))
    return [InputGroup(title, rows) for title, rows in groups.items() if rows]


def _walk(section: Section, prefix: str, place: tuple[str, ...]) -> Iterator[tuple[str, str, str]]:
    for name, value in section:
        entry = catalog()[prefix + name]
        if value is None or entry.pattern in ("format", "local"):
            continue
        within = place or (entry.label,)
        if entry.kind and entry.kind.form == "curve":
            for flow, head in value:
                yield (
                    ", ".join(place),
                    f"{entry.label} at {show(flow, 'gpm', _DIGITS)}",
                    show(head, "ft", _DIGITS),
                )
        elif entry.kind:
            yield ", ".join(place) or "General", entry.label, _text(value, entry.kind)
        elif not entry.repeats:
            yield from _walk(value, f"{entry.pattern}.", within)
        else:
            for number, member in enumerate(value, 1):
                here = within
                if len(value) > 1:
                    one = f"{ONE_OF.get(name, 'no.')} {number}"
                    here = (capital(one),) if entry.pattern == "zones" else (*within, one)
                yield from _walk(member, f"{entry.pattern}.", here)


def _text(value: Any, kind: Kind) -> str:
    if kind.measure:
        return ", ".join(show(one, kind.measure.unit, _DIGITS) for one in (value if kind.many else [value]))
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date):
        return long_date(value)
    return show_word(value) if kind.form == "choice" else str(value)


def system_summary(design: Design) -> str:
    """The design in a line, such as `Mound; 3 bedrooms; 360 gpd; timed doses of 60 gal`."""
    dose, bedrooms = design.dose, design.building.bedrooms
    zones = len(design.drip.zones if design.drip else design.zones)
    parts = (
        (design.field.kind or "").replace("_", " "),
        counted(zones, "zone") if zones > 1 else "",
        counted(bedrooms, "bedroom") if bedrooms else "",
        show(design.design_flow, "gpd") if design.design_flow else "",
        f"{dose.control or ''} doses of {show(dose.volume, 'gal')}".strip() if dose.volume else "",
        "siphon" if design.siphon else "",
    )
    return capital("; ".join(filter(None, parts)))
