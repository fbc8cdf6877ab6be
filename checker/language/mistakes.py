"""Syntax errors, in words for someone who doesn't program."""

import re

from lark import UnexpectedInput, UnexpectedToken

from checker.errors import hint
from checker.language.layers import KINDS
from checker.language.syntax import KEYWORDS
from checker.quantities import quoted
from checker.quantities.units import UNITS, find_unit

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

_WITH_NAMES = frozenset(_FORMS) - {"pack", "cite", "covers", "extends", "kind"}
_CONTINUING = KEYWORDS | {"and", "or", "not", "else", "is", "as", "because", "meaning", "giving", "where"}
_MEANT = {
    **dict.fromkeys(["shall", "require", "requires"], " Did you mean 'must'?"),
    **dict.fromkeys(["citation", "section"], " Did you mean 'cite'?"),
    "except": " Did you mean 'unless'?",
    "note": " A comment starts with '#'.",
}
_DIGIT = r"[0-9¼½¾⅛⅜⅝⅞]"
_NAMED = r"^\s*(replace +)?(rule|review|table|worksheet|value|input|let|change|drop) +\w+ *"
_SIGNS = "Compare with a sign: >= is at least, and <= is at most."
_RANGE = "Write a range like this: x is between 2 ft and 5 ft"
_SLIPS = (
    (_DIGIT, '["“”″]', "Write inches as 'in': a quote mark starts a text."),
    (_DIGIT, "['’′]", "Write feet as 'ft'."),
    (r"\d ?(ft|feet)\.? +", r"\d.* ?in", "Write a length in one unit, like 4.5 ft, or add: 4 ft + 6 in."),
    (r"\d", r",\d", "Write decimals with a point, like 2.5. A comma only marks thousands."),
    (r"\b(and|or) +", "[<>=]", "Each comparison needs both its sides. Write: x >= low and x <= high"),
    ("[=<]", "[<>]", "The comparisons are: < <= > >= = !="),
    (r"[<>].*", "[<>]", "Two comparisons can't be chained. Write: x is between low and high"),
    (r"\bis +(at|greater|less|more|no) +", r"\w", _SIGNS),
    ("", r"(at (least|most)|exceeds)\b", _SIGNS),
    ("", r"between\b", _RANGE),
    (r"\bbetween .*", r"to\b", _RANGE),
    (r"(\bis|\bis not|=) +", r'["“]\w+["”]', "Write a choice without quotes, like: field.kind is mound"),
    (r"\d +(x|times) +", r"[\w(]", "To multiply, write '*'."),
    (r"^\s*example +", "", "An example is one of: passes, fails, missing, referred, not applicable."),
    ("", r"&|\|", "Write 'and' or 'or'."),
    (_NAMED, r'-|[a-z]\w* +["=]', "A name has only letters, digits and underscores, like least_head."),
)
"""What stands before the fault, what it starts with, and the likely slip."""


def not_a_unit(word: str) -> str:
    if "/" in word and find_unit(word.partition("/")[0]):
        return f"'{word}' is not a unit. To divide, put spaces around the '/'."
    advice = hint(word.lower(), UNITS) or " A count needs none, and to multiply, write '*'."
    return f"'{word}' is not a unit.{advice}"


def describe_mistake(error: UnexpectedInput, lines: list[str]) -> tuple[int, int, str]:
    """The line and column within the statement, and the cause."""
    keyword = re.split(r"\W", lines[0].strip().lower())[0]
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        return error.token.end_line or 1, error.token.end_column or 1, _unfinished(keyword, lines)
    line, column = max(error.line, 1), max(error.column, 1)
    text = lines[line - 1]
    before, rest = text[: column - 1], text[column - 1 :]
    word = (re.findall(r"^[\w.]+|^[<>=!]+|^\S", rest) or [""])[0]
    first = (re.findall(r"^\s*([A-Za-z]+)\b(?![.(])", text) or [""])[0][:40]
    if keyword not in KEYWORDS or (line > 1 and first and first.lower() not in _CONTINUING):
        near = _MEANT.get(first.lower()) or hint(first.lower(), KEYWORDS)
        if keyword not in KEYWORDS or near or not before.strip():
            start = len(text) - len(text.lstrip()) + 1
            return line, start, f"A line can't start with {quoted(first or word)}.{near}"
    return (
        line,
        column,
        _slip(keyword, before, rest) or f"{quoted(word)} doesn't belong here. {_advice(keyword)}",
    )


def _advice(keyword: str) -> str:
    if keyword in ("complete", "advisory"):
        return f"'{keyword}' stands alone on its line."
    return "Write it like this: " + _FORMS.get(keyword, f'{keyword} "Your words, in quotes."')


def _unfinished(keyword: str, lines: list[str]) -> str:
    code = re.sub(r'"[^"\n]*"|#.*', "", "\n".join(lines).lower())
    words = re.findall(r"[\w.]+", code)
    if code.count("(") > code.count(")"):
        return "A '(' is never closed."
    if words.count("if") > words.count("else"):
        return "An 'if' needs its 'else'. For a requirement that applies only sometimes, write 'when'."
    return f"This line stops too soon. {_advice(keyword)}"


def _slip(keyword: str, before: str, rest: str) -> str:
    if keyword == "kind":
        return f"The kind is one of: {', '.join(KINDS)}."
    if re.search(r'".*\d" *$', before[-500:]) and '"' in rest:
        return "A quote mark ends the text. Write inches as 'in'."
    for ends, starts, cause in _SLIPS if keyword in _WITH_NAMES else ():
        if re.search(f"(?:{ends})$", before[-200:].lower()) and re.match(starts, rest.lower()):
            return cause
    if re.fullmatch('["“”][^"“”]*', rest):
        return 'This text has no closing quote. Each line of a long text has its own " ".'
    return ""
