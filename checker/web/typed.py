"""A design as the form holds it: sections, rows, and the text of each box, right or wrong."""

from collections.abc import Callable, Iterable, Iterator
from copy import deepcopy
from typing import Any, NamedTuple, TypeVar

from checker.design import Design, design_from_data, design_to_data
from checker.design.catalog import steps_of
from checker.design.fields import Section
from checker.design.model import FORMAT
from checker.design.reading import design_of, parse_source
from checker.design.slots import locate, slot_for
from checker.design.tree import Node, tree_of
from checker.design.words import is_blank
from checker.design.writing import cell_text, written
from checker.errors import InputError
from checker.language.pack import Pack
from checker.review.local import local_values

Typed = dict[str, Any]
T = TypeVar("T")


class Reading(NamedTuple):
    """What could be read of the form."""

    design: Design
    errors: dict[str, str]
    """By path, why each value was left out of it."""
    drip: bool
    set_aside: bool
    """Whether the form also holds a field of the other kind, which no design can have as well."""
    tree: Node

    def box(self, path: str) -> str:
        """The form's path for one of the design's: the form counts blank rows, and the design doesn't."""
        return locate(Design, self.tree, path)[1]


def typed_of(section: Section) -> Typed:
    typed: Typed = _texts(design_to_data(section))
    return typed


def _texts(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _texts(value) for key, value in data.items()}
    if isinstance(data, list) and data and isinstance(data[0], dict):
        return [_texts(row) for row in data]
    if isinstance(data, list) and data and isinstance(data[0], list):
        return "\n".join(map(cell_text, data))
    return cell_text(data)


def at(typed: Any, path: str) -> Any:
    for step in steps_of(path):
        try:
            typed = None if isinstance(typed, str) else typed[step]
        except (LookupError, TypeError):
            return None
    return typed


def filled(typed: Any, path: str = "") -> Iterator[str]:
    """The path of each box that holds something."""
    if isinstance(typed, dict):
        for key, inner in typed.items():
            yield from filled(inner, f"{path}.{key}" if path else key)
    elif isinstance(typed, list):
        for index, row in enumerate(typed):
            yield from filled(row, f"{path}[{index}]")
    elif not is_blank(typed):
        yield path


def read_what_can_be(typed: Typed, read: Callable[[Typed], T]) -> tuple[T, dict[str, str], Typed]:
    """Leaves out each value that `read` refuses, until it takes the rest. Gives that rest as well."""
    rest = deepcopy(typed)
    errors: dict[str, str] = {}
    while True:
        try:
            return read(rest), errors, rest
        except InputError as error:
            present = [one for one in error.problems if one.field and at(rest, one.field) is not None]
            if not present:
                raise
            for problem in present:
                errors.setdefault(problem.field, problem.cause)
                *above, last = steps_of(problem.field)
                holder = at(rest, "".join(f"[{s}]" if isinstance(s, int) else f".{s}" for s in above))
                if holder is not None:
                    holder[last] = None


def read_form(typed: Typed, packs: Iterable[Pack] = ()) -> Reading:
    def read(data: Typed) -> Design:
        design = design_from_data(data)
        for pack in packs:
            local_values(design, pack)
        return design

    kind, zones, field = at(typed, "field.kind"), any(filled(typed.get("zones"))), typed.get("drip")
    drip = kind == "drip" or (not kind and not zones and any(filled(field)))
    other = "zones" if drip else "drip"
    design, errors, rest = read_what_can_be({**typed, "format": str(FORMAT), other: None}, read)
    return Reading(design, errors, drip, any(filled(typed.get(other))), tree_of(rest))


def typed_from_file(data: bytes, name: str) -> Typed:
    """A file whose only faults are wrong values opens too, so that they can be put right in the form."""
    source = parse_source(data, name)
    try:
        return typed_of(design_of(source, name))
    except InputError as error:
        try:
            typed = _as_typed(Design, source.tree)
            shown = read_form(typed).errors
        except (InputError, LookupError, TypeError):
            raise error from None
        same = {(one.field, one.cause) for one in error.problems} == set(shown.items())
        if not same or source.decimal_comma:
            raise
        return typed


def _as_typed(model: type[Section], node: Node) -> Typed:
    typed: Typed = {}
    for key, inner in node.pairs or ():
        slot = slot_for(model, key.value)
        if slot is None:
            raise LookupError(key.value)
        if inner.blank():
            continue
        if slot.shape == "section":
            rows = [row for row in inner.items or [inner] if not row.blank()]
            typed[slot.name] = _as_typed(slot.holds, rows[0])
        elif slot.shape == "list":
            typed[slot.name] = [_as_typed(slot.holds, row) for row in inner.items or [inner]]
        elif slot.shape == "value":
            text = (inner.plain() or "") + inner.tail if slot.holds.form == "text" else inner.plain()
            try:
                typed[slot.name] = _texts(written("value", slot.holds, slot.holds.read(text)) or text)
            except ValueError:
                typed[slot.name] = _texts(text)
        else:
            typed[slot.name] = _texts(inner.plain())
    return typed
