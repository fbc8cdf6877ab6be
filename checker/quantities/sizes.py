"""Pipe and drill sizes, which are names more than measurements."""

_PIPE_BY_MM = {
    15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 40: 1.5, 50: 2, 65: 2.5, 75: 3, 80: 3,
    100: 4, 125: 5, 150: 6, 200: 8, 250: 10, 300: 12,
}  # fmt: skip
_PIPES = frozenset(_PIPE_BY_MM.values())

_DRILL_REACH = 0.015
"""`3 mm` is 1/8 in rounded, but it's a drill of its own, and passes a tenth less."""


def pipe_size(inches: float, step: float, metric: bool) -> float | None:
    """The nominal size meant; None if there is none. `step` is the last typed digit's worth, in inches."""
    if inches in _PIPES:
        return inches
    if not metric or round(inches * 25.4) == 63:  # 2-1/2 in converted, or the outside of 2 in
        return None
    named = _PIPE_BY_MM.get(round(inches * 25.4)) if round(inches * 25.4, 6) % 1 == 0 else None
    near = (size for size in _PIPES if _rounds_to(size, inches, min(step, 1 / 25.4)))
    size = named or next(near, None)
    return None if size is None else float(size)


def drill_size(inches: float, step: float) -> float:
    """The fractional drill that was rounded to give this; else the size as typed."""
    parts = 64 if step <= 0.001 else 32
    size = round(inches * parts) / parts
    return size if _rounds_to(size, inches, step) and abs(size - inches) <= _DRILL_REACH * size else inches


def _rounds_to(size: float, typed: float, step: float) -> bool:
    return abs(size - typed) <= step / 2 * (1 + 1e-9)
