"""Keys, blanks, counts, flags, choices and lists, as people type them."""

import re
from functools import lru_cache
from typing import Any

from checker.design.limits import MAX_TEXT
from checker.errors import hint
from checker.files import plain_spacing
from checker.quantities import find_unit, quoted, read_number, tidy

_BLANKS = frozenset(
    ("", "-", "--", "---", "–", "—", "−", "n/a", "n/a.", "na", "n.a.", "n.a", "not applicable")
)
_FLAGS = dict.fromkeys(("yes", "y", "true", "on", "1", "x", "✓", "✔", "☑", "☒"), True) | dict.fromkeys(
    ("no", "n", "false", "off", "0", "none", "☐"), False
)
_NUMERALS = "zero one two three four five six seven eight nine ten".split()  # noqa: SIM905
_COUNTED = re.compile(
    r"(?:type )?(.*?)[- ]?(?:b\.?r|bd|bdrm|bedroom|bed|ea|each|hole|orifice|perf|perforation|lateral|emitter"
    r"|pump|mesh|dwelling|unit|compartment|trench|trenche|)s?\.?"
)
_SYNONYMS = {
    "sch40": "schedule 40, sched 40, s40, 40",
    "sch80": "schedule 80, sched 80, s80, 80",
    "class200": "cl 200, pr 200, sdr 21, 200 psi, class 200 sdr 21, sdr 21 class 200, sdr 21 pr 200",
    "class160": "cl 160, pr 160, sdr 26, 160 psi, class 160 sdr 26, sdr 26 class 160, sdr 26 pr 160",
    "center": "centre, central, middle, center feed, centre feed, center fed, centre fed",
    "end": "end feed, end fed",
    "up": "12 o'clock, 12:00, 12, top, upward, upwards",
    "down": "6 o'clock, 6:00, 6, bottom, downward, downwards",
    "side": "3 o'clock, 9 o'clock, 3:00, 9:00, sideways",
    "demand": "on demand, demand dosed, demand dosing, demand dose",
    "timed": "time, timer, time dosed, time dosing, timed dosing, timed dose, time dose",
    "single_family": "sfr, sfd, one family, single family residence, single family dwelling, "
    "single family home, single family residential",
    "two_family": "duplex, 2 family",
    "multi_family": "multiple family, apartments",
    "septic": "ste, septic tank, septic tank effluent, septic effluent, primary",
    "secondary": "secondary effluent, secondary treated",
    "trench": "trenches",
    "drip": "subsurface drip, drip dispersal, drip irrigation",
    "recirculating_sand_filter": "rsf",
    "recirculating_gravel_filter": "rgf",
    "sand_filter": "intermittent sand filter, isf",
    "aerobic": "atu, aerobic treatment unit",
    "gravel": "stone, rock, aggregate, drainrock",
    "pump_tank": "pump chamber, dose tank, dosing tank, dosing chamber, dose chamber",
    "vault": "pump vault",
    "basin": "pump basin",
    "force_main": "transport line, supply line, supply pipe, delivery pipe",
    "none": "no",
    "automatic": "auto",
}


@lru_cache(maxsize=2048)
def key_of(text: str) -> str:
    """What the spellings of one name share: letters and digits, without case or a plural's s."""
    plain = re.sub(r"[^\w.]|_|(?<![0-9])\.|\.(?![0-9])", "", text.lower().replace("&", "and"))
    return plain.removesuffix("s")


def is_blank(typed: Any) -> bool:
    return typed is None or (isinstance(typed, str) and typed.strip().lower() in _BLANKS)


def read_text(typed: Any) -> str:
    text = plain_spacing(str(typed)).strip()
    if len(text) > MAX_TEXT:
        raise ValueError(f"is longer than the limit of {MAX_TEXT:,} characters.")
    if re.search("[\0\ud800-\udfff\ufffe\uffff]", text):
        raise ValueError("holds a character that is not text.")
    return text


def read_flag(typed: Any) -> bool:
    if type(typed) is str and typed in _FLAGS:
        return _FLAGS[typed]
    flag = _FLAGS.get(tidy(str(typed)).lower().removesuffix("."))
    if flag is None:
        raise ValueError(f"{quoted(typed)} is not yes or no. Leave it blank if the plan doesn't say.")
    return flag


def read_count(typed: Any, least: int, most: int) -> int:
    text = str(typed)
    if text.isascii() and text.isdigit() and len(text) < 10:
        number = float(text)
    else:
        parts = _COUNTED.fullmatch(tidy(text[:200]).lower())
        digits = parts[1] if parts else ""
        try:
            number = _NUMERALS.index(digits) if digits in _NUMERALS else read_number(digits)
        except ValueError:
            number = 0.5
        if number % 1 or "/" in digits:
            raise ValueError(f"{quoted(typed)} is not a whole number.")
    if number < least:
        raise ValueError(f"{quoted(typed)} must be {least} or more.")
    if number > most:
        raise ValueError(f"{quoted(typed)} is too large: the limit is {most:,}.")
    return int(number)


def read_choice(typed: Any, choices: tuple[str, ...]) -> str:
    if typed in choices:
        return str(typed)
    text = tidy(str(typed)[:200]).lower()
    spellings = _spellings(choices)
    found = spellings.get(key_of(text)) or spellings.get(key_of(re.sub(r"\b(?:pvc|pipe|system)\b", "", text)))
    if found is None:
        raise ValueError(f"{quoted(typed)} is not one of {', '.join(choices)}.{hint(text, choices)}")
    return found


@lru_cache(maxsize=256)
def _spellings(choices: tuple[str, ...]) -> dict[str, str]:
    others = {key_of(word): one for one in choices for word in _SYNONYMS.get(one, one).split(", ")}
    return others | {key_of(one): one for one in choices}


def mixes_units(values: list[Any], symbol: str) -> bool:
    """Whether a plain number, which is in `symbol`, stands among values in another unit."""
    texts = [tidy(str(value)[:200]) for value in values]
    units = [text.lstrip("-+0123456789.,/ ") for text in texts]
    plain = any(not words and text.strip("-+0.") for text, words in zip(texts, units, strict=True))
    return plain and any((other := find_unit(words)) and other.symbol != symbol for words in units)


def split_list(typed: Any, decimal_comma: bool) -> list[Any]:
    """The values of `0 ft, 3 ft` or `0; 3`. A unit after the last of plain numbers is the unit of all."""
    if not isinstance(typed, str):
        return list(typed) if isinstance(typed, list | tuple) else [typed]
    text = typed.strip().removeprefix("[").removesuffix("]").strip().rstrip(",;")
    if re.search("[;\n]", text):
        values = re.split(r";\n?|\n", text)
    elif re.fullmatch(r"-?[0-9.]+(?:,-?[0-9.]+){2,}[ a-zA-Z']*", text) and not decimal_comma:
        values = text.split(",")
    else:
        values = re.split(r"(?<![0-9]),|,(?![0-9])", text)
        for value in () if decimal_comma else values:
            # 5,100 is an elevation, but 99,100 is two.
            joined = "," in value and not re.match(r"\s*-?[1-9],[0-9]{3}(?![0-9,])", value)
            if joined or re.search(r"[0-9] +-?[0-9.]+(?![0-9]* ?/)", tidy(value)):
                raise ValueError(
                    f"{quoted(value)} could be one value or two. "
                    "Use a decimal point, and put a space after each comma between values."
                )
    values = [value.strip() for value in values]
    last = re.fullmatch(r"[-+]?[0-9.,]+ ?([a-zA-Z'\"]+\.?)", tidy(values[-1]))
    if last and all(re.fullmatch(r"[-+]?[0-9.,]+", tidy(value)) for value in values[:-1]):
        return [f"{value} {last[1]}" for value in values[:-1]] + values[-1:]
    return values
