"""The unit table. Base units are the foot and the minute; a pressure is a head of water."""

import re
from functools import lru_cache
from typing import NamedTuple

from checker.quantities.numbers import tidy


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
    ("ft", 1, _LENGTH, "foot, feet, ', lf, linear feet, linear ft, lineal feet, lin ft"),
    ("in", 1 / 12, _LENGTH, 'inch, inches, ins, "'),
    ("m", _METER, _LENGTH, "meter, meters, metre, metres"),
    ("cm", _METER / 100, _LENGTH, "centimeter, centimeters, centimetre, centimetres"),
    ("mm", _METER / 1000, _LENGTH, "millimeter, millimeters, millimetre, millimetres"),
    ("micron", _METER / 1e6, _LENGTH, "microns, um, micrometers"),
    ("psi", FEET_PER_PSI, _LENGTH, "psig"),
    ("kPa", FEET_PER_PSI / 6.894757293168, _LENGTH, ""),
    ("bar", FEET_PER_PSI / 0.06894757293168, _LENGTH, ""),
    ("sq ft", 1, _AREA, "sqft, sf, ft2"),
    ("sq in", 1 / 144, _AREA, "sqin, in2"),
    ("sq m", _METER**2, _AREA, "sqm, m2"),
    ("acre", 43560, _AREA, "acres, ac"),
    ("gal", _GALLON, _VOLUME, "gallon, gallons, gals, us gal, us gallons"),
    ("L", _LITER, _VOLUME, "liter, liters, litre, litres"),
    ("cu ft", 1, _VOLUME, "cuft, cf, ft3"),
    ("cu m", _METER**3, _VOLUME, "m3"),
    ("s", 1 / 60, _TIME, "sec, secs, second, seconds"),
    ("min", 1, _TIME, "mins, minute, minutes"),
    ("hr", 60, _TIME, "h, hrs, hour, hours"),
    ("day", 1440, _TIME, "d, days"),
    ("months", 1440 * 365.25 / 12, _TIME, "month, mo, mos"),
    ("years", 1440 * 365.25, _TIME, "year, yr, yrs"),
    ("gpm", _GALLON, _FLOW, "usgpm, us gpm"),
    ("gph", _GALLON / 60, _FLOW, ""),
    ("gpd", _GALLON / 1440, _FLOW, ""),
    ("lps", _LITER * 60, _FLOW, ""),
    ("lpd", _LITER / 1440, _FLOW, ""),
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
PRESSURES = frozenset(("psi", "kPa", "bar"))
_POWERS = {"sq": "sq", "square": "sq", "cu": "cu", "cubic": "cu"}


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    """A unit by any of its spellings, such as `Feet` or `gallons per day`; None if there is none."""
    words = tidy(text).lower().replace("²", "2").replace("³", "3").replace("^", "")
    words = re.sub(r"(?<=\b[a-z])\.(?=[a-z]\b)", "", words)  # g.p.m.
    words = re.sub(r" (?:of )?(?:head|water|tdh)$", "", " ".join(words.replace(".", " ").split()))
    first, *divisors = (_simple(part) for part in re.split(r" ?/ ?| per | an? ", words))
    if first is None:
        return None
    symbol, factor, (length, time) = first
    for divisor in divisors:
        if divisor is None:
            return None
        symbol, factor = f"{symbol}/{divisor.symbol}", factor / divisor.factor
        length, time = length - divisor.dimension.length, time - divisor.dimension.time
    return Unit(symbol, factor, Dimension(length, time))


def _simple(words: str) -> Unit | None:
    power, _, rest = words.partition(" ")
    if power in _POWERS and rest in UNITS:
        return UNITS.get(f"{_POWERS[power]} {UNITS[rest].symbol}")
    return UNITS.get(words)


def convert(value: float, given: Unit, wanted: Unit) -> float:
    """Without the float error that would make 36 in a hair under 3 ft."""
    if given.factor == wanted.factor:
        return value
    converted = value * given.factor / wanted.factor
    short = float(f"{converted:.12g}")
    return short if abs(short - converted) <= 1e-15 * abs(short) else converted


def unit(symbol: str) -> Unit:
    """A unit named in our own code. The empty symbol is a plain number."""
    found = find_unit(symbol) if symbol else PLAIN
    if found is None:
        raise KeyError(symbol)
    return found
