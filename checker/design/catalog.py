"""Every input of the model by its path, for whatever is generated from it.

A path names one input of one design: `zones[0].laterals[1].size`. Its pattern leaves the
positions out: `zones.laterals.size`.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple, get_args, get_origin

from checker.design.fields import Kind, Section
from checker.design.model import Design


class Entry(NamedTuple):
    pattern: str
    label: str
    help: str
    also: tuple[str, ...]
    kind: Kind | None
    """None for a section, or a list of sections."""
    repeats: bool = False


@cache
def catalog() -> dict[str, Entry]:
    """Sections and inputs by pattern, in the order of a plan set."""
    return {entry.pattern: entry for entry in _entries(Design, "")}


def pattern_of(path: str) -> str:
    return re.sub(r"\[\d+\]", "", path)


def first_path(pattern: str) -> str:
    """The path of a pattern in the first row of each list."""
    steps = pattern.split(".")
    holders = (catalog().get(".".join(steps[:at])) for at in range(1, len(steps) + 1))
    return ".".join(
        step + "[0]" * bool(one and one.repeats) for step, one in zip(steps, holders, strict=True)
    )


def steps_of(path: str) -> list[str | int]:
    return [int(index) if index else key for index, key in re.findall(r"\[(\d+)\]|([^.\[]+)", path)]


def value_at(design: Design, path: str) -> Any:
    """The input at a path; None where it, or what holds it, is left out."""
    value: Any = design
    for step in steps_of(path):
        if isinstance(step, int):
            value = value[step] if step < len(value) else None
        else:
            value = value.get(step) if isinstance(value, dict) else getattr(value, step)
        if value is None:
            break
    return value


def _entries(section: type[Section], prefix: str) -> Iterator[Entry]:
    for name, field in section.model_fields.items():
        kind = next((mark for mark in field.metadata if isinstance(mark, Kind)), None)
        repeats = kind is None and get_origin(field.annotation) is tuple
        also = tuple(field.examples or ())
        yield Entry(prefix + name, field.title or name, field.description or "", also, kind, repeats)
        for inner in () if kind else (field.annotation, *get_args(field.annotation)):
            if isinstance(inner, type) and issubclass(inner, Section):
                yield from _entries(inner, f"{prefix}{name}.")
