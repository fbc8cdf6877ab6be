"""Numbers as people type them, and the characters that word processors put in their place."""

import math
import re

_FRACTIONS = "½1/2 ⅓1/3 ⅔2/3 ¼1/4 ¾3/4 ⅕1/5 ⅙1/6 ⅛1/8 ⅜3/8 ⅝5/8 ⅞7/8"
_PLAIN = str.maketrans(
    {pair[0]: f" {pair[1:]}" for pair in _FRACTIONS.split()}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # full-width forms
    | dict.fromkeys("‘’′´`ʹ", "'")
    | dict.fromkeys("“”″ʺ„", '"')
    | dict.fromkeys("−‐‑‒–—", "-")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("µμ", "u")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\xad", "")
)
_RAISED_FRACTION = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹]+)/([₀-₉]+)")
_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "0123456789" * 2)

FRACTION = r"(?:([0-9]+)(?: ?- ?| ))?([0-9]+) ?/ ?([0-9]+)"
GROUPED = r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?"
_DECIMAL = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_COMMA_DECIMAL = re.compile(r"(?:[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3})+),[0-9]+")
MAX_VALUE_LENGTH = 100


def tidy(text: str) -> str:
    """The same words with plain quotes, dashes, fractions and single spaces."""
    if not text.isascii():
        text = _RAISED_FRACTION.sub(lambda found: f" {found[0].translate(_DIGITS)}", text.translate(_PLAIN))
    return " ".join(text.replace("`", "'").replace("''", '"').split())


def quoted(typed: object) -> str:
    """What was typed, fit for a message: short, and with no control characters."""
    text = str(typed).strip()
    text = text if len(text) <= 40 else f"{text[:37]}..."
    return "'" + "".join(one if one.isprintable() else " " if one.isspace() else "?" for one in text) + "'"


def read_number(text: str) -> float:
    """`1,500`, `0.25`, `2,5`, `3/16`, `1-1/2` or `1½`. Raises ValueError with the cause."""
    plain = tidy(text)
    digits = plain[1:].lstrip() if plain.startswith(("+", "-")) else plain
    if len(digits) > MAX_VALUE_LENGTH:
        raise ValueError(f"{quoted(text)} has too many digits.")
    if _DECIMAL.fullmatch(digits):
        value = float(digits)
    elif parts := re.fullmatch(FRACTION, digits):
        if not int(parts[3]):
            raise ValueError(f"{quoted(text)} divides by zero.")
        value = (int(parts[1] or 0) * int(parts[3]) + int(parts[2])) / int(parts[3])
    elif re.fullmatch(GROUPED, digits):
        value = float(digits.replace(",", ""))
    elif _COMMA_DECIMAL.fullmatch(digits):
        value = float(digits.replace(".", "").replace(",", "."))
    else:
        raise ValueError(f"{quoted(text)} is not a number.")
    if not math.isfinite(value):
        raise ValueError(f"{quoted(text)} is too large.")
    return -value if value and plain.startswith("-") else value
