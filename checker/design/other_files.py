"""Telling septicheck's other files from a design, once a file has failed to read as one."""

import re
from contextlib import suppress
from pathlib import PurePath

from checker.design.curves import parse_pump_curves
from checker.design.yaml_tree import read_yaml
from checker.errors import InputError
from checker.files import decode

_BY_KEY = {
    "record": "a review record, not a design. To see it: septicheck review show RECORD",
    "visit": "a file of field readings, not a design. To check it: septicheck inspect DESIGN READINGS",
    "department": "a department's settings, not a design. Name it after --settings, when writing a letter.",
}
"""By a top-level key that no design has."""
_OF_A_DESIGN = {"design_flow", "field", "force_main"}
_DOCUMENT = "a document, not a design. Enter the design in a workbook or a YAML file."
RESULTS = (b'{"file":', b'{"verdict":')
"""How the JSON of a check starts."""


def is_ours(data: bytes, name: str) -> bool:
    """Whether it belongs beside designs. A web page saved under a design's name is a failed download."""
    return other_kind(data, name) not in ("", _DOCUMENT)


def other_kind(data: bytes, name: str) -> str:
    """Such as `a review record, not a design`, and what to do with it; empty if it may be a design."""
    suffix = PurePath(name).suffix.lower()
    if suffix == ".rules":
        return "a rule file, not a design. Name it after --rules."
    if data.startswith(RESULTS):
        return "the result of a check, not a design."
    if suffix in (".htm", ".html", ".docx") or re.match(rb"(?i)\s*<(!doctype )?html", data):
        return _DOCUMENT
    with suppress(InputError):
        if suffix == ".csv":
            parse_pump_curves(decode(data), name)
            return "a pump curve, not a design. Name it in a design, as the pump's curve."
        keys = {str(key.value).lower() for key, _ in read_yaml(decode(data)).pairs or ()}
        if not keys & _OF_A_DESIGN:
            return next((kind for key, kind in _BY_KEY.items() if key in keys), "")
    return ""
