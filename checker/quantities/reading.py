"""Reading values as people type them."""

import re
from dataclasses import dataclass
from typing import Literal

from checker.quantities.units import find_unit, unit

_VALUE = re.compile(r"([-+]?(?:\d+[- ]\d+/\d+|\d+/\d+|[\d,]*\.?\d+))[ -]?(.*)")


def read_number(text: str) -> float:
    """`1,500`, `0.25`, `3/16` or `1-1/2`. Raises ValueError with the cause."""
    parts = re.fullmatch(r"([-+]?)(?:(\d+)[- ])?(\d+)/(\d+)", text)
    if not parts:
        return float(text.replace(",", ""))
    if not int(parts[4]):
        raise ValueError(f"'{text}' divides by zero.")
    return (int(parts[2] or 0) + int(parts[3]) / int(parts[4])) * (-1 if parts[1] == "-" else 1)


@dataclass(frozen=True)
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

    def read(self, typed: str | float) -> float:
        """The value in `unit`. Raises ValueError with the cause, in words for the user."""
        parts = _VALUE.fullmatch(str(typed).strip())
        if not parts:
            raise ValueError(f"'{typed}' is not a value. Write it like {self.example}.")
        if not parts[2] and not self.bare:
            raise ValueError(f"'{typed}' has no unit. Write it like {self.example}.")
        kept = unit(self.unit)
        given = find_unit(parts[2]) if parts[2] else kept
        if given is None or given.dimension != kept.dimension:
            raise ValueError(f"'{typed}' has the wrong unit. Write it like {self.example}.")
        return read_number(parts[1]) * (given.factor / kept.factor)
