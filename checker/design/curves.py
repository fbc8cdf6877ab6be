"""Pump curves: from a design's list of points, from pasted text, and from a table with headings."""

import re
from collections.abc import Sequence
from itertools import pairwise, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from checker.design.cells import Row, Table, read_csv
from checker.design.limits import MAX_LIST, MAX_PROBLEMS
from checker.design.words import is_blank
from checker.errors import InputError, Problem
from checker.files import plain_spacing, read_text
from checker.quantities import Measure, find_unit, quoted, show, show_apart, tidy, unit

Points = tuple[tuple[float, float], ...]

GPM = Measure("gpm", "40 gpm", sign="not_negative")
HEAD = Measure("ft", "3.5 ft", sign="not_negative", pressure=True)

_ROLES = {
    "flow": re.compile(r"\b(?:flow ?rate|flows?|capacity|discharge|q)\b"),
    "head": re.compile(r"\b(?:head|tdh|pressure|h)\b"),
}
_NAME = re.compile(r"(?:pump ?)?(?:model|name|id)?(?: no\.?| number)?")
_FILLER = re.compile(r"\b(?:total|dynamic|rate|pump|of|in(?= \w)|water)\b|[()\[\],:]")
_LIKE = "Write each point like [40 gpm, 33 ft]."


class _Column(NamedTuple):
    at: int
    unit: str


def load_pump_curves(path: str | Path) -> dict[str, Points]:
    """The curves in a CSV file by pump name. A file with no names has one, named after the file."""
    return parse_pump_curves(read_text(Path(path)), str(path))


def parse_pump_curves(text: str, name: str = "") -> dict[str, Points]:
    curves = curves_in(read_csv(text, name), name)
    if not curves:
        raise InputError(Problem("has no points of flow and head.", name))
    return curves


def read_curve(typed: Any, decimal_comma: bool = False) -> Points | None:
    """Points in order of flow, from pairs or from text. Raises ValueError with the cause."""
    if isinstance(typed, str):
        return _pasted(typed, decimal_comma)
    if not isinstance(typed, list | tuple):
        raise ValueError(f"must be a list of points. {_LIKE}")
    pairs = (_pair(point) for point in typed if not is_blank(point))
    return _curve(
        [_point(one, other, decimal_comma) for one, other in pairs if not (is_blank(one) and is_blank(other))]
    )


def curve_fault(points: Sequence[tuple[float, float]]) -> str:
    """Why no pump has this curve; empty if one could."""
    if len(points) < 2:
        return "needs at least two points of flow and head."
    if len(points) > MAX_LIST:
        return f"has more than the limit of {MAX_LIST:,} points."
    for (flow, head), (next_flow, next_head) in pairwise(points):
        if next_flow <= flow:
            return (
                f"has two heads for {show(flow, 'gpm')}."
                if next_flow == flow
                else "must be in order of flow."
            )
        if next_head > head:
            high, low = show_apart(next_head, head, "ft")
            return (
                f"rises from {low} at {show(flow, 'gpm')} to {high} at {show(next_flow, 'gpm')}. "
                "A pump's head falls as its flow grows."
            )
    return "" if points[0][1] > 0 else "has no head at any flow."


def curves_in(table: Table, name: str = "") -> dict[str, Points]:
    """Raises InputError, with every bad row."""

    def problem(cause: str, line: int | None) -> Problem:
        if table.sheet:
            return Problem(cause, f"{name}, sheet {table.sheet}, row {line}", None, "pump.curve")
        return Problem(cause, name, line)

    header = next((row for row in table.rows if _columns(row)), None)
    if header is None:
        cause = "needs headings that say which column is which, such as 'Flow (gpm)' and 'Head (ft)'."
        raise InputError(problem(cause, table.rows[0].line if table.rows else None))
    under = next((row for row in table.rows if row.line > header.line), header)
    if under is not header and _columns(under) and not re.search("[0-9]", "".join(under.cells)):
        # The units have a row of their own.
        pairs = zip_longest(header.cells, under.cells, fillvalue="")
        header = Row(under.line, [f"{above} {below}".strip() for above, below in pairs])
    columns = _columns(header)
    if len(columns["flow"]) > 1 or len(columns["head"]) > 1:
        cause = (
            "has more than one flow or head column. For several pumps, add a 'Pump' column with their names."
        )
        raise InputError(problem(cause, header.line))
    flow, head = columns["flow"][0], columns["head"][0]
    named = next((at for at, cell in enumerate(header.cells) if cell and _NAME.fullmatch(cell.lower())), None)
    width = max(at for at, cell in enumerate(header.cells) if cell) + 1
    points: dict[str, list[tuple[float, float]]] = {}
    lines: dict[str, int] = {}
    problems = []
    pump = Path(name).stem
    for line, cells in table.rows:
        cells = cells + [""] * (width - len(cells))
        if line <= header.line or cells == header.cells:
            continue
        pump = pump if named is None else cells[named] or pump
        if is_blank(cells[flow.at]) and is_blank(cells[head.at]):
            continue
        try:
            if any(cells[width:]) and not table.sheet:
                raise ValueError("has more cells than there are headings. Is there a comma inside a number?")
            typed = (with_unit(cells[column.at], column.unit) for column in (flow, head))
            point = _point(next(typed), next(typed), table.delimiter == ";")
        except ValueError as error:
            problems.append(problem(str(error), line))
        else:
            points.setdefault(pump, []).append(point)
            lines.setdefault(pump, line)
        if len(problems) >= MAX_PROBLEMS:
            break
    curves = {pump: tuple(sorted(set(found))) for pump, found in points.items()}
    for pump, curve in () if problems else curves.items():
        if fault := curve_fault(curve):
            whose = "The curve" if named is None else f"The curve of {quoted(pump)}"
            problems.append(problem(f"{whose} {fault}", lines[pump]))
    if problems:
        raise InputError(problems[:MAX_PROBLEMS])
    return curves


def with_unit(cell: str, symbol: str) -> str:
    """A plain number takes the unit of its column."""
    return (
        f"{cell} {symbol}" if symbol and re.fullmatch(r"[-+0-9.,;/ e\n]*[0-9.]", tidy(cell).lower()) else cell
    )


def _columns(row: Row) -> dict[str, list[_Column]]:
    """The flow and head columns, if this is the row of headings."""
    found: dict[str, list[_Column]] = {}
    for at, cell in enumerate(row.cells[:100]):
        text = tidy(cell[:100]).lower().replace("_", " ")
        role = next((role for role, words in _ROLES.items() if words.search(re.sub(r"/ ?h\b", "", text))), "")
        rest = _ROLES[role].sub(" ", text, count=1) if role else text
        symbol = " ".join(_FILLER.sub(" ", re.sub(r"(?<!/)\b(?:head|tdh|q|h)\b", " ", rest)).split())
        role = role or _role_of(symbol)
        if role:
            # An unknown unit is kept, so that the values under it are refused and not taken for gpm.
            found.setdefault(role, []).append(_Column(at, symbol or ("?" if "pressure" in text else "")))
    return found if len(found) == 2 else {}


def _role_of(symbol: str) -> str:
    given = find_unit(symbol)
    roles = {unit("gpm").dimension: "flow", unit("ft").dimension: "head"}
    return roles.get(given.dimension, "") if given else ""


def _pair(point: Any) -> Sequence[Any]:
    if isinstance(point, dict) and (columns := _columns(Row(0, list(map(str, point))))) and len(point) == 2:
        values = list(point.values())
        return [
            None if is_blank(values[column.at]) else with_unit(str(values[column.at]), column.unit)
            for column in (columns["flow"][0], columns["head"][0])
        ]
    pair = _split(point) if isinstance(point, str) else point
    if not isinstance(pair, list | tuple) or len(pair) != 2:
        raise ValueError(f"{quoted(point)} is not one flow and one head. {_LIKE}")
    return pair


def _split(line: str) -> list[str]:
    line = line.strip(" []()")
    if len(line) > 200:
        return [line]
    for mark in (r"[\t;|]+", r" at |@", r"(?<![0-9]),|,(?![0-9])", r"(?<![-,. ]) +(?=[0-9.])", ","):
        parts = re.split(mark, line)
        if len(parts) > 1:
            break
    return parts


def _point(flow: Any, head: Any, decimal_comma: bool) -> tuple[float, float]:
    if is_blank(flow) or is_blank(head):
        raise ValueError(f"{quoted(head if is_blank(flow) else flow)} needs both a flow and a head.")
    first, second = (_role_of(tidy(str(value)[:100]).lstrip("0123456789.,/ ")) for value in (flow, head))
    if (first, second) == ("head", "flow"):
        flow, head = head, flow
    return GPM.read(flow, decimal_comma), HEAD.read(head, decimal_comma)


def _curve(points: list[tuple[float, float]]) -> Points | None:
    curve = tuple(sorted(set(points)))
    if curve and (fault := curve_fault(curve)):
        raise ValueError(fault)
    return curve or None


def _pasted(text: str, decimal_comma: bool) -> Points | None:
    text = plain_spacing(text).strip()
    if text.lower().endswith(".csv") and "\n" not in text:
        raise ValueError(f"names the file {quoted(text)}, which can't be opened from here. Give the points.")
    lines = text.split("\n") if "\n" in text else re.split(r";|(?<=[\])]) ?,", text)
    lines = [line for line in lines if line.strip(" \t,;")]
    if len(lines) > 2 * MAX_LIST:
        raise ValueError(f"has more than the limit of {MAX_LIST:,} points.")
    if not lines or re.match(r"[\s\[(]*[-+.0-9]", lines[0]):
        return read_curve([line.rstrip(" \t,;") for line in lines], decimal_comma)
    try:
        table = read_csv(text)
        if not any(map(_columns, table.rows)) and len(lines) > 1:  # columns set apart by spaces alone
            headings = re.split(r"\s{2,}|(?<=\)) ", lines[0].strip())
            cells = [headings if len(headings) > 1 else lines[0].split(), *map(_split, lines[1:])]
            table = Table([Row(line, row) for line, row in enumerate(cells, 1)])
        curves = curves_in(table)
    except InputError as error:
        raise ValueError(" ".join(map(str, error.problems[:3]))) from None
    if len(curves) > 1:
        raise ValueError("holds the curves of several pumps, and one is needed.")
    return next(iter(curves.values()), None)
