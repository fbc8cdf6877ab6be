"""Reading values as people type them. What could mean two things is refused, with the cause."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from checker.quantities.numbers import FRACTION, MAX_VALUE_LENGTH, quoted, read_number, tidy
from checker.quantities.printing import show, show_exact
from checker.quantities.sizes import drill_size, pipe_size
from checker.quantities.units import PRESSURES, Dimension, Unit, convert, find_unit, unit

LARGEST = {"ft": 1e5, "in": 1e4, "psi": 1e4, "gpm": 1e5, "gph": 1e4, "ft/s": 1e3, "%": 1e4, "": 1e6}
"""By stored unit: past this a value can only be a slip. Any other unit stops at `LARGEST_OTHER`."""
LARGEST_OTHER = 1e9
SMALLEST = 1e-6

_NUMBER = (
    r"(?:[0-9]+(?: ?- ?| ))?[0-9]+ ?/ ?[0-9]+(?![0-9.,])"
    r"|[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9/])(?:[.,][0-9]+)?"
    r"|(?:[0-9]+(?:[.,][0-9]+)*\.?|\.[0-9]+)(?:e[-+]?[0-9]+)?"
)
_VALUE = re.compile(rf"([-+]?) ?({_NUMBER})(?: ?- ?(?=[a-z])| ?)(.*)")
_SECOND_PART = re.compile(rf"([a-z]+\.?|')(?: ?[-,] ?| and | ?)({_NUMBER}) ?-?([a-z]+\.?|\"|)")
_SMALLER = {"ft": ("in", 12), "hr": ("min", 60), "min": ("s", 60)}
_ASIDE = re.compile(
    r"^(?:[ø⌀]|el(?:ev)?\.?) ?"
    r"|,? ?(?:(?<![a-z])(?:dia|diam|diameter|nominal|o\.?c|on cent(?:er|re))\.?|[ø⌀])$"
)
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = re.compile(
    rf"[0-9]+[- ]{_MONTH}(?:[- ][0-9]+)?|{_MONTH}[- ][0-9]+"
    r"|[0-9]+([-/])[0-9]+\1[0-9]+(?:[ t][0-9:]+| in| ft)?"
)
_METRIC_LENGTHS = ("m", "cm", "mm")
_WRITTEN_IN = (
    "in",
    "ft",
    "psi",
    "m",
    "mm",
    "cm",
    "kPa",
    "s",
    "hr",
    "L",
    "sq m",
    "sq in",
    "L/s",
    "lpm",
    "lph",
)


class _Refusal(Exception):
    """The cause, to follow what was typed."""


@dataclass(frozen=True, eq=False)  # hashed by identity, as it is the key of every cached reading
class Measure:
    """What one kind of value may be, and the unit that it is kept in."""

    unit: str
    example: str
    bare: bool = True
    """Whether a number with no unit can only mean `unit`."""
    sign: Literal["positive", "not_negative", "any"] = "positive"
    pressure: bool = False
    """Whether psi and the like are allowed: a head, not a distance."""
    snap: Literal["", "pipe", "drill"] = ""
    """Nominal pipe sizes and drill sizes are names: `50 mm` is 2 in pipe, `0.156` is 5/32 in."""
    words: tuple[str, ...] = ()
    """What may follow the number and changes nothing, such as `per day`."""

    def read(self, typed: str | float, decimal_comma: bool = False) -> float:
        """The value in `unit`. Raises ValueError with the cause, in words for the user.

        `decimal_comma` says that the value comes from a file that is known to use them.
        """
        if isinstance(typed, int) and abs(typed) > 10**MAX_VALUE_LENGTH:
            raise ValueError("The number is too large.")
        return _read(self, str(typed).strip(), decimal_comma)

    def write(self, value: float) -> str:
        """Short text that reads back as exactly this value: `8 in`, not `0.6666666666666666 ft`."""
        return _write(self, value)


@lru_cache(maxsize=4096)
def _write(measure: Measure, value: float) -> str:
    exact, kept = show_exact(value, measure.unit), unit(measure.unit)
    others = (unit(symbol) for symbol in _WRITTEN_IN if float(f"{value:.9g}") != value)
    for text in (
        *(
            show_exact(float(f"{convert(value, kept, other):.7g}"), other.symbol)
            for other in others
            if other.dimension == kept.dimension
        ),
        exact,
        f"{value:.9f} {measure.unit}",  # the zeros say that it is no drill size rounded
    ):
        try:
            if measure.read(text) == value:
                return text
        except ValueError:
            continue
    return exact


@lru_cache(maxsize=4096)
def _read(measure: Measure, typed: str, decimal_comma: bool) -> float:
    try:
        if len(typed) > MAX_VALUE_LENGTH:
            raise _Refusal("is too long for a value.")
        return _checked(measure, _value(measure, tidy(typed).lower(), decimal_comma))
    except _Refusal as refusal:
        advice = f"Write it like {measure.example}."
        raise ValueError(f"{quoted(typed)} {str(refusal).replace('{like}', advice)}") from None


def _value(measure: Measure, text: str, decimal_comma: bool) -> float:
    if _DATE.fullmatch(text) or (measure.snap and re.fullmatch("[34][0-9]{4}(?: in)?", text)):
        raise _Refusal("looks like a date: Excel makes one of a fraction such as 1/8. {like}")
    text = _ASIDE.sub("", text)
    if measure.snap == "pipe":
        text = re.sub(r"^dn ?([0-9]+)$", r"\1 mm", text)
    parts = _VALUE.fullmatch(text)
    if not parts:
        raise _Refusal("is not a number. {like}")
    sign, digits, words = parts.groups()
    if re.match(r"(?:-|to|or) ?[0-9.]", words):
        raise _Refusal("gives two values, and one is needed. {like}")
    if words.startswith(":") and unit(measure.unit).dimension == unit("min").dimension:
        raise _Refusal("is a clock time: 1:30 could be 90 min or 90 s, and Excel takes it for hours. {like}")
    second = _SECOND_PART.fullmatch(words)
    if second and find_unit(words):  # `600 ft2` is an area, and not 600 ft 2 in
        second = None
    if not words and not digits.strip("0."):  # zero is the same in any unit
        words = measure.unit.lower()
    given = _unit(measure, second[1] if second else words)
    number = _number(measure, digits, given, decimal_comma)
    if second:
        number, given = _two_parts(measure, number, given, second[2], second[3])
    if measure.unit == "%" and not words and 0 < number < 1:
        raise _Refusal(f"could be {show(number, '%')} or {show(number * 100, '%')}. Add the % sign.")
    kept = unit(measure.unit)
    value = convert(-number if sign == "-" else number, given, kept) + 0.0
    if not measure.snap or not 0 < value < LARGEST["in"]:
        return value
    places = re.fullmatch(r"[0-9]*(?:[.,]([0-9]*))?", digits)
    step = convert(10.0 ** -len(places[1] or ""), given, kept) if places and not second else 0
    if measure.snap == "drill":
        return drill_size(value, step)
    size = pipe_size(value, step, given.symbol in _METRIC_LENGTHS)
    if size is None:
        raise _Refusal("is not a nominal pipe size. Give the size that it is sold by, such as 2 in or 50 mm.")
    return size


def _unit(measure: Measure, words: str) -> Unit:
    kept = unit(measure.unit)
    if not words and not measure.bare:
        either = ", and could be feet or inches" if measure.unit in ("ft", "in") else ""
        raise _Refusal(f"has no unit{', and could be feet or psi' if measure.pressure else either}. {{like}}")
    if not words or words in measure.words:
        return kept
    given = find_unit(words)
    if given is None:
        raise _Refusal("is not a number with a known unit. {like}")
    if given.dimension != kept.dimension or not measure.unit:
        raise _Refusal(f"is in {given.symbol}, which is the wrong kind of unit here. {{like}}")
    if not measure.pressure and not PRESSURES.isdisjoint(given.symbol.split("/")):
        raise _Refusal("is a pressure, which is the wrong kind of unit here. {like}")
    # "Design flow" is gpd on a permit and gpm on a pump sheet: converting would hide the mix-up.
    if kept.dimension == Dimension(3, -1) and _daily(given) != _daily(kept):
        found, needed = ("a daily flow", "a flow rate") if _daily(given) else ("a flow rate", "a daily flow")
        raise _Refusal(f"is {found}, and {needed} is needed here. {{like}}")
    return given


def _daily(flow: Unit) -> bool:
    return flow.symbol in ("gpd", "lpd") or flow.symbol.endswith("/day")


def _number(measure: Measure, digits: str, given: Unit, decimal_comma: bool) -> float:
    fraction = re.fullmatch(FRACTION, digits)
    if fraction and 0 < int(fraction[3]) <= int(fraction[2]):
        raise _Refusal("has a fraction of one or more. Set a whole number apart, as in 1-1/2.")
    # Volumes, areas, long runs and elevations reach the thousands. Sizes, heads and rates don't.
    large = measure.unit in ("gal", "gpd", "sq ft") or (
        measure.unit == given.symbol == "ft" and measure.bare and not measure.pressure
    )
    if " " in digits and not fraction:
        if not large:
            raise _Refusal("has a space inside its number. {like}")
        digits = digits.replace(" ", "")
    if re.fullmatch("[1-9][0-9]{0,2},[0-9]{3}", digits):
        if decimal_comma or not large:
            raise _Refusal(
                "has a comma that could be a decimal mark or a thousands separator. "
                f"Write {digits.replace(',', '')} or {show(float(digits.replace(',', '.')), digits=6)}."
            )
    elif large and not decimal_comma and re.fullmatch("[1-9],[0-9]0|[1-9][0-9]?,[0-9]{3}0", digits):
        raise _Refusal("has a comma that could be a decimal mark or a slip in the thousands. {like}")
    elif large and measure.unit != "ft" and re.fullmatch(r"[1-9]\.[0-9]{2}0", digits):
        raise _Refusal(
            "has a point that could be a decimal mark or a thousands separator. "
            f"Write {digits.replace('.', '')} or {float(digits):g}."
        )
    try:
        return read_number(digits)
    except ValueError:
        raise _Refusal("is not a number that can be used. {like}") from None


def _two_parts(measure: Measure, whole: float, first: Unit, digits: str, words: str) -> tuple[float, Unit]:
    """`4'-6"` or `1 min 30 s`, in the smaller unit."""
    symbol, in_one = _SMALLER.get(first.symbol, ("", 0))
    smaller = unit(symbol)
    if not symbol or (find_unit(words) != smaller if words else symbol != "in"):
        raise _Refusal("gives two values, and one is needed. {like}")
    if digits.startswith("."):
        raise _Refusal(
            f"could mean {whole:g}{digits} {first.symbol}, {whole:g} {first.symbol} {digits[1:]} {symbol} "
            f"or {whole:g} {first.symbol} 0{digits} {symbol}. Write the one that you mean."
        )
    part = _number(measure, digits, smaller, False)
    if whole % 1 or part >= in_one:
        raise _Refusal(f"must be whole {first.symbol} and less than {in_one} {symbol}. {{like}}")
    return whole * in_one + part, smaller


def _checked(measure: Measure, value: float) -> float:
    if measure.sign == "positive" and value <= 0:
        raise _Refusal("must be more than zero.")
    if measure.sign == "not_negative" and value < 0:
        raise _Refusal("can't be negative.")
    largest = LARGEST.get(measure.unit, LARGEST_OTHER)
    if abs(value) > largest:
        raise _Refusal(f"is too large: the limit is {show(largest, measure.unit)}.")
    if value and abs(value) < SMALLEST:
        if measure.sign == "positive":
            raise _Refusal(f"is too small: the limit is {show(SMALLEST, measure.unit)}.")
        return 0.0  # what a spreadsheet's subtraction leaves of zero
    return value
