"""What a file holds, whatever its format: sections, lists and values, each with its place."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checker.design.limits import MAX_NESTING, MAX_VALUES
from checker.design.words import is_blank
from checker.errors import InputError, Problem


@dataclass(slots=True)
class Node:
    """A value, or a list (`items`), or a section (`pairs`, in which a key may be repeated)."""

    value: Any = None
    line: int | None = None
    start: int = 0
    """Where it begins in the text; in a table, its column."""
    end: int = 0
    items: list["Node"] | None = None
    pairs: list[tuple["Node", "Node"]] | None = None
    sheet: str = ""
    flow: bool = False
    """Written in braces or brackets."""
    borrowed: bool = False
    """An alias, or a key merged in from one: its text is elsewhere."""
    tail: str = ""
    """`#7` in `Lot #7`, which YAML takes for a comment."""

    def plain(self) -> Any:
        """As dicts, lists and values."""
        if self.pairs is not None:
            return {key.value: value.plain() for key, value in self.pairs}
        return self.value if self.items is None else [item.plain() for item in self.items]

    def blank(self) -> bool:
        if self.pairs is not None:
            return all(value.blank() for _, value in self.pairs)
        if self.items is not None:
            return all(item.blank() for item in self.items)
        return is_blank(self.value) and not self.tail

    def problem(self, cause: str, name: str, field: str = "") -> Problem:
        if not self.sheet:
            return Problem(cause, name, self.line, field)
        from openpyxl.utils import get_column_letter

        cell = f"{get_column_letter(self.start + 1)}{self.line}"
        return Problem(cause, f"{name}, sheet {self.sheet}, cell {cell}", None, field)


class PlacedText(str):
    """Text that is read later, by a rule pack, and remembers where it stood for the sake of the error."""

    place: Problem

    @classmethod
    def at(cls, text: str, place: Problem) -> "PlacedText":
        placed = cls(text)
        placed.place = place
        return placed


def tree_of(data: Any, name: str = "") -> Node:
    """The tree of dicts, lists and values that came from no file."""
    count = 0

    def node(value: Any, depth: int) -> Node:
        nonlocal count
        count += 1
        if depth > MAX_NESTING or count > MAX_VALUES:
            raise InputError(Problem(too_deep() if depth > MAX_NESTING else too_many(), name))
        if isinstance(value, Mapping):
            return Node(pairs=[(Node(str(key)), node(one, depth + 1)) for key, one in value.items()])
        if isinstance(value, list | tuple):
            return Node(items=[node(one, depth + 1) for one in value])
        return Node(value)

    return node(data, 0)


def too_deep() -> str:
    return f"is nested deeper than the limit of {MAX_NESTING} levels."


def too_many() -> str:
    return f"has more than the limit of {MAX_VALUES:,} values."
