"""The inputs that the user has pinned."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from checker.design import Design
from checker.design.catalog import catalog, pattern_of, value_at
from checker.errors import InputError, hint
from checker.facts import vocabulary
from checker.review.fixing.lever import Lever


class Kept:
    def __init__(self, design: Design, names: Iterable[str] = ()) -> None:
        self.paths = tuple(dict.fromkeys(path for name in names for path in _resolved(design, name)))
        self._values = self._read(design)

    def _read(self, design: Design) -> list[Any]:
        """A pattern gives the set of its values, so that splitting a zone still keeps `lateral size`."""
        return [
            _at(design, path) if "[" in path else set(map(repr, _values(design, path.split("."))))
            for path in self.paths
        ]

    def holds(self, design: Design) -> bool:
        return self._read(design) == self._values

    def pins(self, lever: Lever) -> bool:
        return any(f"{lever.inputs[0]}.".startswith(f"{path}.") for path in self.paths)


def _at(design: Design, path: str) -> Any:
    try:
        return value_at(design, path)
    except (AttributeError, TypeError, KeyError):
        return None


def _values(holder: Any, steps: list[str]) -> Iterator[Any]:
    if not steps or holder is None:
        yield holder
        return
    value = getattr(holder, steps[0])
    for each in value if isinstance(value, tuple) else (value,):
        yield from _values(each, steps[1:])


def _plain(name: str) -> str:
    return re.sub(r"[\s_.-]+", " ", name.lower()).strip()


def _resolved(design: Design, name: str) -> list[str]:
    """A path, a pattern or its end, a label, or the name that rules use."""
    name = name.strip()
    entries, words = catalog(), _plain(name)
    if "[" in name and pattern_of(name) in entries:
        if _at(design, name) is None:
            raise InputError(f"--keep: the design has no {name}. Positions count from 0.")
        return [name]
    fact = vocabulary().facts.get(name)
    for found in (
        [pattern for pattern in entries if _plain(pattern) == words],
        [pattern for pattern, entry in entries.items() if _plain(entry.label) == words],
        [pattern for pattern in entries if _plain(pattern).endswith(f" {words}")],
        list(fact.inputs) if fact and len(fact.inputs) == 1 else [],
        [pattern for pattern, entry in entries.items() if words in map(_plain, entry.also)],
    ):
        if found:
            return found
    near = hint(name.lower(), [*entries, *(entry.label.lower() for entry in entries.values())])
    raise InputError(
        f"--keep: a design has no input called '{name}'.{near} "
        "Name it as in the design file, such as dose.volume or zones.laterals.size."
    )
