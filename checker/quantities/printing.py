"""Printing values. Every function takes the number in the unit that it is printed in."""

import math
import re
from decimal import Decimal

from checker.quantities.comparing import compare

_DESIGNATIONS = {"sch": "Schedule", "class": "Class", "nema_": "NEMA"}
_PLURALS = {"day": "days", "acre": "acres"}
_SINGULARS = {"months": "month", "years": "year"}


def show(value: float, symbol: str = "", digits: int = 3) -> str:
    """For reading: `1-1/4 in`, `4.23 ft`, `117.6 ft`, `1,500 gal`, `10%`."""
    return _with_unit(_fraction(value, symbol, digits) or _rounded(value, digits), symbol)


def show_apart(value: float, limit: float, symbol: str = "") -> tuple[str, str]:
    """A value and its limit, with enough digits that they print alike only if they are equal."""
    digits = 3
    if compare(value, limit) or not math.isfinite(limit):
        while digits < 17 and not _apart(value, limit, symbol, digits):
            digits += 1
        return show(value, symbol, digits), show(limit, symbol, digits)
    return (show(limit, symbol),) * 2


def show_exact(value: float, symbol: str = "") -> str:
    """For writing to a file: reading it back gives the same number."""
    exact = format(Decimal(repr(float(value) + 0.0)).normalize(), "f")
    return _with_unit((value * 64 % 1 == 0 and _fraction(value, symbol)) or exact, symbol)


def show_word(choice: str) -> str:
    """One of a field's choices: `single family`, `Schedule 40`, `NEMA 4X`."""
    if numbered := re.fullmatch(r"(sch|class|nema_)(\d\w*)", choice):
        return f"{_DESIGNATIONS[numbered[1]]} {numbered[2].upper()}"
    return choice.replace("_", " ")


def _apart(value: float, limit: float, symbol: str, digits: int) -> bool:
    """Whether the two, as printed, stand in their true order."""
    first, second = (
        round(number * 32) / 32
        if _fraction(number, symbol, digits)
        else float(_rounded(number, digits).replace(",", ""))
        for number in (value, limit)
    )
    return (first > second) - (first < second) == compare(value, limit)


def _with_unit(number: str, symbol: str) -> str:
    if symbol in ("", "%"):
        return number + symbol
    return f"{number} {(_SINGULARS if number == '1' else _PLURALS).get(symbol, symbol)}"


def _fraction(value: float, symbol: str, digits: int = 3) -> str:
    """Pipe and drill sizes as the trade writes them; empty for anything else."""
    if symbol != "in" or not 0 < value < 4 or digits > 10:
        return ""
    sixty_fourths = round(value * 64)
    whole, part = divmod(sixty_fourths, 64)
    if compare(value * 64, sixty_fourths) or not part or (whole and part % 16):
        return ""
    common = math.gcd(part, 64)
    return f"{f'{whole}-' if whole else ''}{part // common}/{64 // common}"


def _rounded(value: float, digits: int) -> str:
    if not value or (abs(value) < 1e-12 and digits < 10) or not math.isfinite(value):
        return "0" if math.isfinite(value) else str(value)
    magnitude = math.floor(math.log10(abs(value)))
    # Elevations and heads in the hundreds still need their tenths.
    places = max(digits - 1 - magnitude, digits - 2 if magnitude < 4 else digits - 3, 0)
    if digits >= 3 and magnitude == 1 and compare(value, round(value, 2)) == 0:
        places = max(places, 2)  # a figure that someone typed, like 11.79 or 12.25, is left whole
    text = f"{value:,.{places}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
