"""Writing a design, so that reading it back gives the same design."""

import json
import re
from collections.abc import Iterator
from typing import Any

from checker.design.cells import write_csv
from checker.design.fields import Section
from checker.design.model import Design
from checker.design.slots import defaults, slots
from checker.errors import InputError

_WIDTH = 100
_PLAIN = re.compile(r"-?[A-Za-z0-9][A-Za-z0-9 _./%()'&+-]*(?<! )")
_NOT_TEXT = re.compile(r"(?i)null|true|false|yes|no|on|off|y|n|[-+0-9._e]+|0[xob].*")


def design_to_data(design: Section) -> dict[str, Any]:
    """Dicts, lists and values with their units, as a JSON file holds them. Blanks are left out."""
    data = {}
    held, blank = vars(design), defaults(type(design))[0]
    for name, slot in slots(type(design)).items():
        value = held[name]
        if value is None or (value is blank[name] and slot.shape != "value"):
            continue
        if type(value) is not bool:
            value = written(slot.shape, slot.holds, value)
        if value or value not in (None, {}, []):
            data[name] = value
    return data


def written(shape: str, holds: Any, value: Any) -> Any:
    """One field's value as a file holds it."""
    if value is None:
        return None
    if shape == "value":
        typed = holds.write(value)
        return typed[0] if holds.many and len(typed) == 1 else typed
    if shape == "list":
        return [design_to_data(row) for row in value]
    if shape == "texts":
        return {
            pack: {name: str(text) for name, text in inputs.items()}
            for pack, inputs in value.items()
            if inputs
        }
    return design_to_data(value) if shape == "section" else value


def dump_design(design: Design, suffix: str) -> bytes:
    """The design as a `.yaml`, `.json`, `.xlsx` or `.csv` file."""
    data, format = design_to_data(design), writable(suffix)
    if format == ".json":
        return (json.dumps(data, indent=2) + "\n").encode()
    if format == ".csv":
        return write_csv([("Field", "Value"), *flattened(data)])
    if format == ".xlsx":
        from checker.design.submittal_workbook import submittal_workbook

        return submittal_workbook(design, drip=design.drip is not None or design.field.kind == "drip")
    return "".join(f"{line}\n" for line in yaml_lines(data)).encode()


def writable(suffix: str) -> str:
    format = "." + suffix.lower().rpartition(".")[2].replace("yml", "yaml")
    if format not in (".yaml", ".json", ".xlsx", ".csv"):
        raise InputError(f"A design can't be written as '{suffix}'. Use .yaml, .json, .xlsx or .csv.")
    return format


def flattened(data: Any, path: str = "") -> Iterator[tuple[str, str]]:
    """Each value's path, with its text for one cell."""
    if isinstance(data, dict):
        for key, value in data.items():
            yield from flattened(value, f"{path}.{key}" if path else key)
    elif isinstance(data, list) and isinstance(data[0], dict):
        for at, row in enumerate(data):
            yield from flattened(row, f"{path}[{at}]")
    else:
        yield path, cell_text(data)


def cell_text(value: Any) -> str:
    if isinstance(value, list):
        return ("; " if isinstance(value[0], list) else ", ").join(map(cell_text, value))
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def yaml_lines(data: dict[str, Any], indent: int = 0) -> list[str]:
    """Block style, with a short section or list on one line."""
    lines = []
    margin = " " * indent
    for name, value in data.items():
        key = margin + yaml_flow(name)
        rows = isinstance(value, list) and isinstance(value[0], dict | list)
        if rows:
            lines += [f"{key}:", *(line for row in value for line in yaml_row(row, indent + 2))]
        elif isinstance(value, dict) and not _short(value, len(key)):
            lines += [f"{key}:", *yaml_lines(value, indent + 2)]
        else:
            lines.append(f"{key}: {yaml_flow(value)}")
    return lines


def yaml_row(row: Any, indent: int) -> list[str]:
    lead = f"{' ' * indent}- "
    if isinstance(row, list) or _short(row, indent):
        return [lead + yaml_flow(row)]
    first, *rest = yaml_lines(row, indent + 2)
    return [lead + first.lstrip(), *rest]


def _short(section: dict[str, Any], taken: int) -> bool:
    flat = not any(isinstance(value, dict | list) for value in section.values())
    return flat and taken + len(yaml_flow(section)) < _WIDTH


def yaml_flow(value: Any) -> str:
    """On one line, in a form that is right inside braces or out of them."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{yaml_flow(key)}: {yaml_flow(one)}" for key, one in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(yaml_flow, value))}]"
    if not isinstance(value, str):
        return "null" if value is None else cell_text(value)
    if _PLAIN.fullmatch(value) and (
        not _NOT_TEXT.fullmatch(value) or re.fullmatch(r"[1-9][0-9]*\.[0-9]*[1-9]|\d{4}-\d\d-\d\d", value)
    ):
        return value
    escaped = value.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    return '"' + "".join(one if one.isprintable() else f"\\U{ord(one):08X}" for one in escaped) + '"'
