"""Changing a design: in memory for a search, and in the user's own file."""

from collections.abc import Mapping
from typing import Any

from checker.design.catalog import steps_of
from checker.design.model import Design
from checker.design.slots import build, slots


def changed(design: Design, changes: Mapping[str, Any]) -> Design:
    """A copy with new values at these paths: numbers in stored units, sections, or tuples of sections.

    Nothing is checked: see `problems_in`. The position just past a list's end adds a row.
    """
    for path, value in changes.items():
        design = _with(design, Design, steps_of(path), value)
    return design


def rewrite(original: bytes, name: str, design: Design) -> bytes:
    """The user's file with this design in it, and as little else touched as can be."""
    from checker.design.rewriting import rewritten

    return rewritten(original, name, design)


def _with(holder: Any, model: Any, steps: list[str | int], value: Any) -> Any:
    if not steps:
        return value
    step, rest = steps[0], steps[1:]
    if isinstance(step, int):
        rows = holder or ()
        if step > len(rows):
            raise IndexError(step)
        return (
            *rows[:step],
            _with(rows[step] if step < len(rows) else None, model, rest, value),
            *rows[step + 1 :],
        )
    if model is None:
        texts = {**(holder or {}), step: _with((holder or {}).get(step), None, rest, value)}
        return {key: text for key, text in texts.items() if text}
    slot = slots(model)[step]
    values = vars(holder or build(model, {}))
    inner = _with(values[step], slot.holds if slot.shape in ("section", "list") else None, rest, value)
    if inner is None:
        inner = vars(build(model, {}))[step]
    elif slot.shape == "list" or (slot.shape == "value" and slot.holds.many):
        inner = tuple(inner) if isinstance(inner, list | tuple) else (inner,)
    return build(model, {**values, step: inner})
