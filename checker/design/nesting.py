"""Values by path, as a form or a review record holds them, nested as a file would have them."""

from collections.abc import Mapping
from typing import Any

from checker.design.catalog import steps_of
from checker.design.limits import MAX_NESTING
from checker.errors import InputError, Problem
from checker.quantities import quoted

_LONGEST_PATH = 400


def nested(values: Mapping[str, Any]) -> dict[str, Any]:
    """`{"zones[0].name": "A"}` becomes `{"zones": [{"name": "A"}]}`. Rows keep their order, without gaps."""
    data: dict[Any, Any] = {}
    for path, value in values.items():
        *above, key = steps_of(path[:_LONGEST_PATH]) or [""]
        holder: Any = data if len(path) <= _LONGEST_PATH and len(above) < MAX_NESTING else None
        for step in above:
            holder = holder.setdefault(step, {}) if isinstance(holder, dict) else None
        if not isinstance(holder, dict) or key in holder:
            raise InputError(Problem("is not the place of one value.", field=quoted(path)))
        holder[key] = value
    return {str(key): _with_rows(value) for key, value in data.items()}


def _with_rows(data: Any) -> Any:
    if not isinstance(data, dict):
        return data
    if data and all(isinstance(key, int) for key in data):
        return [_with_rows(data[key]) for key in sorted(data)]
    return {str(key): _with_rows(value) for key, value in data.items()}
