"""Reading a visit's readings from a file or a form, and writing them back."""

from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from checker.design.checks import newer_format
from checker.design.model import Design
from checker.design.nesting import nested
from checker.design.readings import FORMAT, Readings, number_of
from checker.design.tree import Node, tree_of
from checker.design.validating import validate
from checker.design.writing import design_to_data, yaml_lines
from checker.design.yaml_tree import read_yaml
from checker.errors import InputError, Problem
from checker.files import MAX_FILE_BYTES, decode, read_bytes, too_large
from checker.quantities import quoted

_DRIP_ONLY = ("dose_flow", "flush_flow", "before_filter", "after_filter", "return_gauge")

Faults = Iterator[tuple[str, str]]


def load_readings(path: str | Path, design: Design | None = None) -> Readings:
    """With the design, a row for a lateral or zone that it lacks is refused at its line."""
    return parse_readings(read_bytes(Path(path)), str(path), design)


def parse_readings(data: str | bytes, name: str = "readings", design: Design | None = None) -> Readings:
    """From YAML or JSON."""
    if len(data) > MAX_FILE_BYTES:
        raise too_large(name)
    data = data.encode(errors="replace") if isinstance(data, str) else data
    if data.startswith((b"PK\x03\x04", b"%PDF")):
        raise InputError(Problem("is not a readings file, which is YAML or JSON text.", name))
    return _read(read_yaml(decode(data, name), name), name, design)


def readings_from_data(data: Mapping[str, Any], design: Design | None = None) -> Readings:
    """From dicts, lists and values as typed."""
    return _read(tree_of(data, ""), "", design)


def readings_from_form(values: Mapping[str, Any], design: Design | None = None) -> Readings:
    """From values as typed, by path: `{"laterals[0].lateral": "1", "laterals[0].squirt": "41 in"}`."""
    return readings_from_data(nested(values), design)


def dump_readings(readings: Readings) -> str:
    """As YAML."""
    return "".join(f"{line}\n" for line in yaml_lines(design_to_data(readings)))


def problems_with(readings: Readings, design: Design | None = None) -> list[Problem]:
    """Empty if the readings agree with each other, and could be of this design."""
    faults = [*_faults(readings), *(_misfits(readings, design) if design else ())]
    return [Problem(cause, field=path) for path, cause in faults]


def _read(tree: Node, name: str, design: Design | None) -> Readings:
    given = {key.value: node for key, node in tree.pairs or ()}
    format = str(given["format"].value) if "format" in given else ""
    if format.isdecimal() and len(format) < 9 and int(format) > FORMAT:
        raise InputError(given["format"].problem(newer_format(int(format)), name, "format"))
    if "visit" not in given and given.keys() & {"design_flow", "force_main", "residual_head", "drip"}:
        raise InputError(Problem("is a design, and not a readings file. The design comes first.", name))
    return validate(Readings, tree, name, check=partial(problems_with, design=design))


def _faults(readings: Readings) -> Faults:
    for rows, key in (("laterals", "lateral"), ("zones", "zone"), ("checklist", "item")):
        seen = set()
        for at, row in enumerate(getattr(readings, rows)):
            if (name := getattr(row, key)) in seen and name is not None:
                yield f"{rows}[{at}].{key}", f"repeats {key} {quoted(str(name))}. Keep one row for each."
            seen.add(name)
    for key in ("in_use_since", "last_service"):
        if readings.date and (earlier := getattr(readings, key)) and earlier > readings.date:
            yield key, f"is after the date of this visit, {readings.date.isoformat()}."
    for at, zone in enumerate(readings.zones):
        before, after = zone.before_filter, zone.after_filter
        if before is not None and after is not None and after > before:
            cause = "is higher than the gauge before the filter. Are they swapped, or is a gauge faulty?"
            yield f"zones[{at}].after_filter", cause


def _misfits(readings: Readings, design: Design) -> Faults:
    drip = design.drip is not None or design.field.kind == "drip"
    groups = [group for zone in design.zones for group in zone.laterals]
    counts = {
        "lateral": sum(
            len(group.stations or ()) * (2 if group.feed == "center" else 1) for group in groups if group.feed
        ),
        "zone": len(design.drip.zones if design.drip else design.zones),
    }
    for key, count in counts.items():
        for at, row in enumerate(getattr(readings, f"{key}s")):
            if (number_of(row) or 0) > count:
                has = f"numbers its {key}s from 1 to {count}" if count else f"lays out no numbered {key}s"
                yield f"{key}s[{at}].{key}", f"is {number_of(row)}, and the design {has}."
    for at, zone in enumerate(() if drip else readings.zones):
        for key in _DRIP_ONLY:
            if getattr(zone, key) is not None:
                yield f"zones[{at}].{key}", "is for a drip field, and this design has drilled laterals."
