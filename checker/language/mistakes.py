"""Syntax errors, in words for someone who doesn't program."""

import re

from lark import UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from checker.errors import hint
from checker.language.syntax import KEYWORDS

_FORMS = {
    "pack": 'pack my-county "My County: pressure distribution"',
    "rule": 'rule orifice_size "Orifice size"',
    "review": 'review tanks "Tank construction"',
    "table": 'table longest_lateral "Longest lateral"',
    "worksheet": 'worksheet hand_method "County worksheet"',
    "replace": 'replace rule orifice_size "Orifice size"',
    "value": 'value least_head "Least residual head" = 2 ft',
    "change": 'change least_head = 3 ft cite "4.1"',
    "drop": 'drop riser_size cite "4.2"',
    "input": 'input well_distance "Distance to the well" as ft',
    "extends": "extends wa",
    "applies": "applies when system is pressure",
    "format": "format 1",
    "kind": "kind code",
    "stage": "stage install",
    "effective": "effective 2026-01-31",
    "until": "until 2026-01-31",
    "cite": 'cite "1.2.1"',
    "covers": "covers wa-010, wa-011",
    "for": "for each lateral",
    "when": "when field.kind is mound",
    "unless": 'unless pump.count >= 2 because "Duplex pumps are excused." cite "4.3"',
    "let": "let least = 5 * lateral_volume",
    "must": "must dose.volume >= 50 gal",
    "should": "should dose.volume >= 50 gal",
    "ask": 'ask "Is the tank sound?"',
    "given": "given design_flow = 450 gpd, field.kind = mound",
    "example": "example fails: dose.volume = 49 gal, field.kind = mound",
    "step": 'step "3" flow "System flow" = orifices * orifice_flow as gpm',
    "by": "by spacing (ft) next higher",
    "gives": "gives (ft)",
    "columns": "columns 2, 3, 4",
    "row": "row 1-1/4: 46, 60, -",
}


def describe_mistake(error: UnexpectedInput, lines: list[str]) -> tuple[int, int, str]:
    """The line and column within the statement, and the cause."""
    keyword = re.split(r"\W", lines[0].strip().lower())[0]
    if keyword in ("complete", "advisory"):
        advice = f"'{keyword}' stands alone on its line."
    else:
        advice = "Write it like this: " + _FORMS.get(keyword, f'{keyword} "Your words, in quotes."')
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        line = error.token.end_line or 1
        unclosed = sum(text.count("(") - text.count(")") for text in lines) > 0
        cause = "A '(' is never closed." if unclosed else f"This line stops too soon. {advice}"
        return line, error.token.end_column or 1, cause

    line, column = max(error.line, 1), max(error.column, 1)
    rest = lines[line - 1][column - 1 :]
    word = (re.findall(r"^[\w.]+|^[<>=!]+|^\S", rest) or [""])[0][:40]
    first = (re.findall(r"^\s*([A-Za-z]+)\b", lines[line - 1]) or [""])[0]
    near = hint(first.lower(), KEYWORDS) if first and first.lower() not in KEYWORDS else ""
    at_start = not lines[line - 1][: column - 1].strip()
    if near or (at_start and first and first.lower() not in KEYWORDS) or keyword not in KEYWORDS:
        indent = len(lines[line - 1]) - len(lines[line - 1].lstrip())
        return line, indent + 1, f"A line can't start with '{first or word}'.{near}"
    if word in ('"', "“", "”"):
        if lines[line - 1][: column - 1].rstrip()[-1:].isdigit():
            return line, column, "Write inches as 'in': a quote mark starts a text."
        if isinstance(error, UnexpectedCharacters):
            return line, column, 'This text has no closing quote. Each line of a long text has its own " ".'
    if word in ("<", "<=", ">", ">=") and re.search(r"[<>]", lines[line - 1][: column - 1]):
        return line, column, "Two comparisons can't be chained. Write: value is between low and high."
    return line, column, f"'{word if word.isprintable() else repr(word)}' doesn't belong here. {advice}"
