"""The one comparison that every limit goes through."""

TOLERANCE = 1e-9
"""Relative. It absorbs float and unit-conversion error, and nothing that anyone could measure."""

_NEAR_ZERO = 1e-13


def compare(value: float, limit: float) -> int:
    """-1, 0 or 1 as the value is under, on or over the limit."""
    difference = value - limit
    if abs(difference) <= TOLERANCE * abs(limit) + _NEAR_ZERO:
        return 0
    return 1 if difference > 0 else -1
