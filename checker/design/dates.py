"""Dates as Americans write them: the month comes first, unless it can't."""

import re
from datetime import date, datetime
from typing import Any

from checker.quantities import quoted, tidy

_MONTHS = "january february march april may june july august september october november december"
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_TIME = re.compile(r"[ t][0-9]{1,2}:[0-9]{2}(?::[0-9.]+)?(?: ?[ap]m)?(?:z|[-+][0-9:]+)?$")
_YEAR_FIRST = re.compile(r"([0-9]{4})([-/.])([0-9]{1,2})\2([0-9]{1,2})|([0-9]{4})()([0-9]{2})([0-9]{2})")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{4}|[0-9]{2})")
_ADVICE = "Write it like 2025-03-14 or March 14, 2025."


def read_date(typed: Any) -> date:
    if isinstance(typed, date):
        return typed.date() if isinstance(typed, datetime) else typed
    text = _plain(typed)
    if parts := _YEAR_FIRST.fullmatch(text):
        year, _, month, day = (part for part in parts.groups() if part is not None)
    elif parts := _YEAR_LAST.fullmatch(text):
        month, mark, day, year = parts.groups()
        if mark != "/" and len(year) == 2:
            raise ValueError(f"{quoted(typed)} could have its year first or last. {_ADVICE}")
        if mark == "." and order_of(text) == "either":
            raise ValueError(either_order(typed))
        if int(month) > 12 and len(year) == 4:
            month, day = day, month
    else:
        year, month, day = _in_words(text)
    try:
        found = date(
            int(year) + (0 if len(year) == 4 else 2000 if int(year) < 70 else 1900), int(month), int(day)
        )
    except ValueError:
        raise ValueError(f"{quoted(typed)} is not a date. {_ADVICE}") from None
    if not 1900 <= found.year <= 2200:
        raise ValueError(f"{quoted(typed)} has a year that can't be right. {_ADVICE}")
    return found


def order_of(typed: Any) -> str:
    """`day_first` for 25/3/2025, `either` for 4/3/2025, and empty where there is no question."""
    parts = _YEAR_LAST.fullmatch(_plain(typed))
    if not parts or int(parts[3]) > 12 or int(parts[1]) == int(parts[3]):
        return ""
    return "day_first" if int(parts[1]) > 12 else "either"


def either_order(typed: Any) -> str:
    return f"{quoted(typed)} could have its day or its month first. {_ADVICE}"


def _plain(typed: Any) -> str:
    return _TIME.sub("", _WEEKDAY.sub("", tidy(str(typed)[:200]).lower()))


def _in_words(text: str) -> tuple[str, str, str]:
    """Year, month and day; blanks where the text is no date."""
    parts = re.findall(r"[0-9]+|[a-z]+", re.sub(r"(?<=[0-9])(?:st|nd|rd|th)\b| of\b", "", text))
    numbers = [part for part in parts if part.isdigit()]
    months = [
        str(number)
        for number, name in enumerate(_MONTHS.split(), 1)
        for part in parts
        if len(part) > 2 and name.startswith(part)
    ]
    if len(parts) != 3 or len(numbers) != 2 or not months:
        return "", "", ""
    day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    return (year, months[0], day) if len(year) in (2, 4) and len(day) <= 2 else ("", "", "")
