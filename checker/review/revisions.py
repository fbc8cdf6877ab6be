"""A design's inputs as plain text by path, and what differs between two versions of it."""

from collections.abc import Iterable, Mapping
from hashlib import sha256
from typing import Any, NamedTuple

from checker.design import Design, design_to_data
from checker.design.catalog import catalog, pattern_of, steps_of
from checker.design.fields import Kind
from checker.design.writing import flattened
from checker.language.pack import Pack
from checker.quantities import compare
from checker.review.local import kind_of
from checker.review.needs import label_of

Inputs = Mapping[str, str]


class ChangedInput(NamedTuple):
    path: str
    label: str
    old: str | None
    """As a design file holds it; None where it is left out."""
    new: str | None

    def within(self, patterns: Iterable[str]) -> bool:
        """A section stands for everything in it, and the empty pattern for the whole design."""
        own = f"{pattern_of(self.path)}."
        return any(not pattern or own.startswith(f"{pattern}.") for pattern in patterns)

    def __str__(self) -> str:
        return f"{self.label}: {self.old or 'not stated'}, now {self.new or 'not stated'}"


def inputs_of(design: Design) -> dict[str, str]:
    return {path: text for path, text in flattened(design_to_data(design)) if path != "format"}


def fingerprint(inputs: Inputs) -> str:
    return sha256(repr(sorted(inputs.items())).encode()).hexdigest()[:12]


def changed_inputs(old: Inputs, design: Design, pack: Pack) -> tuple[ChangedInput, ...]:
    """In the order of a plan set. The same value in other words or units is no change."""
    new = inputs_of(design)
    kinds = {input.name: kind_of(input) for input in pack.inputs}
    order = {pattern: index for index, pattern in enumerate(catalog())}
    changes = []
    for path in {**new, **old}:
        entry, before, after = catalog().get(pattern_of(path)), old.get(path), new.get(path)
        if before != after and not _same(entry.kind if entry else kinds.get(path), before, after):
            label = label_of(path, design, pack) if _is_input(path) else path
            changes.append(ChangedInput(path, label, before, after))
    return tuple(sorted(changes, key=lambda change: order.get(pattern_of(change.path), len(order))))


def _is_input(path: str) -> bool:
    """A record may hold the inputs of another release, or a path that someone mistyped."""
    walked = ""
    for step in () if path.startswith("local.") else steps_of(path):
        if isinstance(step, str):
            walked = f"{walked}.{step}".lstrip(".")
        entry = catalog().get(walked)
        if entry is None or (isinstance(step, int) and not entry.repeats):
            return False
    return True


def _same(kind: Kind | None, before: str | None, after: str | None) -> bool:
    try:
        return kind is not None and _equal(kind.read(before), kind.read(after))
    except ValueError:
        return False


def _equal(one: Any, other: Any) -> bool:
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_equal, one, other))
    if isinstance(one, float) and isinstance(other, float):
        return not compare(one, other)
    return bool(one == other)
