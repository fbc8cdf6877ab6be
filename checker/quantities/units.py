"""The unit table. Base units are the foot and the minute; a pressure is a head of water."""

import re
from functools import lru_cache
from typing import NamedTuple


class Dimension(NamedTuple):
    length: int = 0
    time: int = 0


class Unit(NamedTuple):
    symbol: str
    factor: float
    """Base units in one of this unit."""
    dimension: Dimension


FEET_PER_PSI = 2.31
"""The figure that the manuals use, so that hand checks agree. Water at 60 °F gives 2.309."""

_GALLON = 231 / 1728
_METER = 1 / 0.3048
_LITER = _METER**3 / 1000
_LENGTH, _AREA, _VOLUME = Dimension(1), Dimension(2), Dimension(3)
_TIME, _FLOW, _SPEED = Dimension(0, 1), Dimension(3, -1), Dimension(1, -1)

PLAIN = Unit("", 1.0, Dimension())

_TABLE: tuple[tuple[str, float, Dimension, str], ...] = (
    ("%", 0.01, Dimension(), "percent, pct"),
    ("ft", 1, _LENGTH, "foot, feet, ', lf, linear feet, lin ft, ft of head, feet of head"),
    ("in", 1 / 12, _LENGTH, 'inch, inches, "'),
    ("m", _METER, _LENGTH, "meter, meters, metre, metres"),
    ("cm", _METER / 100, _LENGTH, "centimeter, centimeters, centimetre, centimetres"),
    ("mm", _METER / 1000, _LENGTH, "millimeter, millimeters, millimetre, millimetres"),
    ("micron", _METER / 1e6, _LENGTH, "microns, um"),
    ("psi", FEET_PER_PSI, _LENGTH, "psig"),
    ("kPa", FEET_PER_PSI / 6.894757293168, _LENGTH, ""),
    ("bar", FEET_PER_PSI / 0.06894757293168, _LENGTH, ""),
    ("sq ft", 1, _AREA, "sqft, sf, ft2, square feet, square foot"),
    ("sq in", 1 / 144, _AREA, "sqin, in2, square inches, square inch"),
    ("sq m", _METER**2, _AREA, "m2, square meters, square metres"),
    ("acre", 43560, _AREA, "acres, ac"),
    ("gal", _GALLON, _VOLUME, "gallon, gallons, gals"),
    ("L", _LITER, _VOLUME, "liter, liters, litre, litres"),
    ("cu ft", 1, _VOLUME, "cf, ft3, cubic feet, cubic foot"),
    ("cu m", _METER**3, _VOLUME, "m3"),
    ("s", 1 / 60, _TIME, "sec, secs, second, seconds"),
    ("min", 1, _TIME, "mins, minute, minutes"),
    ("hr", 60, _TIME, "h, hrs, hour, hours"),
    ("day", 1440, _TIME, "d, days"),
    ("months", 1440 * 365.25 / 12, _TIME, "month, mo"),
    ("years", 1440 * 365.25, _TIME, "year, yr"),
    ("gpm", _GALLON, _FLOW, ""),
    ("gph", _GALLON / 60, _FLOW, ""),
    ("gpd", _GALLON / 1440, _FLOW, ""),
    ("lpm", _LITER, _FLOW, ""),
    ("lph", _LITER / 60, _FLOW, ""),
    ("fps", 60, _SPEED, ""),
)

UNITS = {
    spelling.lower(): Unit(symbol, factor, dimension)
    for symbol, factor, dimension, others in _TABLE
    for spelling in (symbol, *others.split(", "))
    if spelling
}


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    """A unit by any of its spellings, such as `Feet` or `gallons per day`; None if there is none."""
    words = " ".join(text.lower().replace(".", " ").split())
    first, *divisors = (UNITS.get(part) for part in re.split(r" ?/ ?| per ", words))
    if first is None:
        return None
    symbol, factor, (length, time) = first
    for divisor in divisors:
        if divisor is None:
            return None
        symbol, factor = f"{symbol}/{divisor.symbol}", factor / divisor.factor
        length, time = length - divisor.dimension.length, time - divisor.dimension.time
    return Unit(symbol, factor, Dimension(length, time))


def unit(symbol: str) -> Unit:
    """A unit named in our own code. The empty symbol is a plain number."""
    found = find_unit(symbol) if symbol else PLAIN
    if found is None:
        raise KeyError(symbol)
    return found
