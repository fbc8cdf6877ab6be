"""A section's fields as the readers and writers see them, and where each is in a file's tree."""

from functools import cache
from typing import Any, Literal, NamedTuple, TypeVar, get_args, get_origin

from checker.design.catalog import steps_of
from checker.design.fields import Kind, Section
from checker.design.tree import Node
from checker.design.words import key_of

S = TypeVar("S", bound=Section)


class Slot(NamedTuple):
    """One field of a section."""

    name: str
    shape: Literal["value", "section", "list", "texts", "other"]
    holds: Any
    """A Kind for a value, the class of a section or of a list's rows, else the annotation."""


@cache
def slots(model: type[Section]) -> dict[str, Slot]:
    found = {}
    for name, field in model.model_fields.items():
        annotation = field.annotation
        kind = next((mark for mark in field.metadata if isinstance(mark, Kind)), None)
        options = () if kind else (annotation, *get_args(annotation))
        inner = next((one for one in options if isinstance(one, type) and issubclass(one, Section)), None)
        if kind:
            found[name] = Slot(name, "value", kind)
        elif inner and get_origin(annotation) is not dict:
            found[name] = Slot(name, "list" if get_origin(annotation) is tuple else "section", inner)
        else:
            found[name] = Slot(
                name, "texts" if annotation == dict[str, dict[str, str]] else "other", annotation
            )
    return found


def slot_for(model: type[Section], key: str) -> Slot | None:
    """The field that a key means: by its name, its label, or the trade's other words."""
    return slots(model).get(key) or _spellings(model).get(key_of(key[:200]))


@cache
def _spellings(model: type[Section]) -> dict[str, Slot]:
    fields, by_name = model.model_fields, slots(model)
    return (
        {key_of(field.title or name): by_name[name] for name, field in fields.items()}
        | {key_of(word): by_name[name] for name, field in fields.items() for word in field.examples or ()}
        | {key_of(name): slot for name, slot in by_name.items()}
    )


@cache
def defaults(model: type[Section]) -> tuple[dict[str, Any], tuple[str, ...]]:
    """The value of each field that is left out, and the fields that can't be."""
    values = {}
    for name, field in model.model_fields.items():
        slot = slots(model)[name]
        if slot.shape == "section" and field.default_factory:
            values[name] = build(slot.holds, {})
        else:
            values[name] = None if field.is_required() else field.get_default(call_default_factory=True)
    return values, tuple(name for name, field in model.model_fields.items() if field.is_required())


def build(model: type[S], values: dict[str, Any]) -> S:
    """A section from values that are already read, as `model_construct` gives but ten times as fast."""
    section = object.__new__(model)
    object.__setattr__(section, "__dict__", defaults(model)[0] | values)
    object.__setattr__(section, "__pydantic_fields_set__", set(values))
    object.__setattr__(section, "__pydantic_extra__", None)
    object.__setattr__(section, "__pydantic_private__", None)
    return section


def rows_of(node: Node) -> list[tuple[int, Node]]:
    """A list's rows that hold anything, each with its position as typed. One section is a list of one."""
    return [
        (at, row) for at, row in enumerate([node] if node.items is None else node.items) if not row.blank()
    ]


def locate(model: type[Section], tree: Node, path: str) -> tuple[Node, str]:
    """The node nearest to a path, and the path with its positions as typed, blank rows counted."""
    node, typed, found = tree, "", True
    for step in steps_of(path):
        if isinstance(step, int):
            rows = rows_of(node) if found else []
            found = step < len(rows)
            step, node = rows[step] if found else (step, node)
            typed += f"[{step}]"
            continue
        typed += f".{step}"
        slot = slots(model).get(step)
        inner = next(
            (one for key, one in node.pairs or () if slot and slot_for(model, key.value) is slot), None
        )
        found = found and inner is not None
        node = inner if found and inner else node
        model = slot.holds if slot and slot.shape in ("section", "list") else model
    return node, typed[1:]
