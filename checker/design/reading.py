"""Reading a design from YAML, JSON, a workbook, a two-column CSV, or plain data."""

import re
from collections.abc import Mapping
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from checker.design.checks import newer_format, problems_in
from checker.design.curves import load_pump_curves
from checker.design.model import FORMAT, Design
from checker.design.slots import locate, slots
from checker.design.tree import Node, tree_of
from checker.design.validating import validate
from checker.design.words import key_of
from checker.design.yaml_tree import read_yaml
from checker.errors import InputError, Problem
from checker.files import MAX_FILE_BYTES, decode, read_bytes, too_large
from checker.quantities import quoted

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".csv")
_OTHER_FILES = {
    b"%PDF": "is a PDF. Enter the design in a workbook or a YAML file.",
    b"\xd0\xcf\x11\xe0": "is an old .xls workbook, or has a password. Save it as .xlsx, with no password.",
}


class Source(NamedTuple):
    """A file that is parsed, and not yet read as a design."""

    tree: Node
    problems: tuple[Problem, ...] = ()
    decimal_comma: bool = False


def load_design(path: str | Path) -> Design:
    """Raises InputError with every problem. Only here may `pump.curve` name a CSV file beside the design."""
    data = read_bytes(Path(path))
    try:
        return design_of(_with_curve_file(parse_source(data, str(path)), Path(path)), str(path))
    except InputError as error:
        raise _plainest(error, data, str(path)) from None


def parse_design(data: str | bytes, name: str = "design") -> Design:
    """The format is told by the name's suffix, or else by the content. No other file is opened."""
    try:
        return design_of(parse_source(data, name), name)
    except InputError as error:
        raise _plainest(
            error, data.encode(errors="replace") if isinstance(data, str) else data, name
        ) from None


def _plainest(error: InputError, data: bytes, name: str) -> InputError:
    """A file of another kind gets one line, in place of every way in which it isn't a design."""
    from checker.design.other_files import other_kind

    kind = other_kind(data, name) if len(data) <= MAX_FILE_BYTES else ""
    return InputError(Problem(f"is {kind}", name)) if kind else error


def design_from_data(data: Mapping[str, Any], name: str = "") -> Design:
    """From dicts, lists and values as typed. Blank sections and rows are passed over."""
    return design_of(Source(tree_of(data, name)), name)


def format_of(data: str | bytes, name: str) -> str:
    """`.yaml`, `.json`, `.xlsx` or `.csv`."""
    if isinstance(data, bytes) and data.startswith(b"PK\x03\x04"):
        return ".xlsx"
    suffix = {".yml": ".yaml", ".tsv": ".csv"}.get(suffix := PurePath(name).suffix.lower(), suffix)
    if suffix in SUFFIXES:
        return suffix
    text = data if isinstance(data, str) else decode(data, name)
    if re.match(r"\s*\{", text):
        return ".json"
    lines = re.findall(r"^[^#:,;\t\n]*([:,;\t])", text[:20_000], re.MULTILINE)
    return ".yaml" if 2 * lines.count(":") >= len(lines) else ".csv"


def parse_source(data: str | bytes, name: str) -> Source:
    if len(data) > MAX_FILE_BYTES:
        raise too_large(name)
    data = data.encode(errors="replace") if isinstance(data, str) else data
    if cause := _OTHER_FILES.get(data[:4]):
        raise InputError(Problem(cause, name))
    format = format_of(data, name)
    if format in (".yaml", ".json"):
        return Source(read_yaml(decode(data, name), name))
    from checker.design.rows import read_tables

    if format == ".xlsx":
        from checker.design.workbook import read_sheets

        return Source(*read_tables(read_sheets(data, name), name))
    from checker.design.cells import read_csv

    return Source(*read_tables([read_csv(decode(data, name), name)], name))


def design_of(source: Source, name: str) -> Design:
    if source.tree.blank() and not source.problems:
        raise InputError(Problem("is empty. A design starts with 'format: 1'.", name))
    node, _ = locate(Design, source.tree, "format")
    try:
        format = slots(Design)["format"].holds.read(node.value)
    except ValueError:
        format = None
    if format and format > FORMAT:  # its other problems would only be noise
        raise InputError(node.problem(newer_format(format), name, "format"))
    return validate(
        Design,
        source.tree,
        name,
        check=problems_in,
        decimal_comma=source.decimal_comma,
        problems=source.problems,
    )


def curve_file(tree: Node) -> Node | None:
    """The value of `pump.curve`, if it names a file."""
    node, _ = locate(Design, tree, "pump.curve")
    return node if isinstance(node.value, str) and re.fullmatch(r"(?i).*\.csv", node.value.strip()) else None


def _with_curve_file(source: Source, path: Path) -> Source:
    node = curve_file(source.tree)
    if node is None:
        return source
    named, node.value = node.value.strip().replace("\\", "/"), None
    file = path.parent / named

    def refused(cause: str) -> InputError:
        return InputError(node.problem(f"{quoted(named)} {cause}", str(path), "pump.curve"))

    try:
        try:
            beside = file.resolve().is_relative_to(path.parent.resolve()) and file.is_file()
        except (OSError, ValueError, RuntimeError):
            beside = False
        if not beside:
            raise refused("is not a file in the design's folder, or in a folder inside it.")
        curves = load_pump_curves(file)
        model = key_of(str(locate(Design, source.tree, "pump.model")[0].value))
        chosen = [curve for pump, curve in curves.items() if len(curves) == 1 or key_of(pump) == model]
        if len(chosen) != 1:
            raise refused(
                f"holds several pumps. Set pump.model to one of {', '.join(map(quoted, list(curves)[:10]))}."
            )
        node.value = chosen[0]
    except InputError as error:
        return source._replace(problems=source.problems + error.problems)
    return source
