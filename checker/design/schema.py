"""The JSON Schema of a design, made from the model."""

from typing import Any

from checker.design.fields import Kind, Section
from checker.design.forms import what_it_takes
from checker.design.model import FORMAT, Design
from checker.design.slots import slots

_SCALARS = ["string", "number", "boolean", "null"]


def json_schema() -> dict[str, Any]:
    """For editors and other programs. It describes the keys as we write them: the reader takes more."""
    schema = _section(Design)
    schema["properties"]["format"] |= {"type": "integer", "maximum": FORMAT}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "septicheck design",
        **schema,
        "type": "object",
        "required": ["format"],
    }


def _section(model: type[Section]) -> dict[str, Any]:
    properties = {}
    for name, slot in slots(model).items():
        field = model.model_fields[name]
        if slot.shape == "value":
            shape = _value(slot.holds)
        elif slot.shape == "section":
            shape = _section(slot.holds)
        elif slot.shape == "list":
            shape = {"type": ["array", "null"], "items": _section(slot.holds)}
        else:
            inputs = {"type": ["object", "null"], "additionalProperties": {"type": _SCALARS}}
            shape = {"type": ["object", "null"], "additionalProperties": inputs}
        takes = f"Takes {what_it_takes(slot.holds)}." if slot.shape == "value" and slot.holds.measure else ""
        description = f"{field.description or ''} {takes}".strip()
        properties[name] = (
            {"title": field.title} | ({"description": description} if description else {}) | shape
        )
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _value(kind: Kind) -> dict[str, Any]:
    if kind.measure:
        types = ["string", "number"] if kind.measure.bare else ["string"]
        return (
            {"type": [*types, "array", "null"], "items": {"type": types}}
            if kind.many
            else {"type": [*types, "null"]}
        )
    point = {"type": "array", "items": {"type": ["string", "number"]}, "minItems": 2, "maxItems": 2}
    shapes: dict[str, dict[str, Any]] = {
        "count": {"type": ["integer", "null"], "minimum": kind.least}
        | ({"maximum": kind.most} if kind.most else {}),
        "flag": {"type": ["boolean", "null"]},
        "choice": {"enum": [*kind.choices, None]},
        "text": {"type": ["string", "number", "null"]},
        "date": {"type": ["string", "null"], "format": "date"},
        "curve": {"type": ["array", "string", "null"], "items": point, "minItems": 2},
    }
    return shapes[kind.form]
