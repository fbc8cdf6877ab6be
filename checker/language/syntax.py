"""A rule file as it was written: blocks of statements, holding expressions."""

from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

from checker.errors import InputError, Problem

MAX_PROBLEMS = 25
"""Past this many mistakes, the rest of a pack isn't read."""


class Place(NamedTuple):
    file: str
    line: int
    column: int
    text: str
    """The whole line."""

    def problem(self, cause: str) -> Problem:
        start = max(self.column - 100, 0)
        shown = self.text[start : start + 160].replace("\t", " ").rstrip()
        shown = "".join(letter if letter.isprintable() else "?" for letter in shown)
        caret = " " * (self.column - 1 - start) + "^"
        return Problem(cause, self.file, self.line, excerpt=f"    {shown}\n    {caret}")

    def error(self, cause: str) -> InputError:
        return InputError(self.problem(cause))


class Node(NamedTuple):
    """An expression.

    | op | parts | value |
    |---|---|---|
    | `number` | | the number as written, and its unit's symbol |
    | `name` | | the name |
    | `call` | the arguments | the name |
    | `each` | the body, and any `where` | the function, the scope, and what holds it |
    | `if` | the value, the condition, the other value | |
    | `between` | the value, low, high | |
    | `one of` | the value, then the list | |
    | `known`, `listed`, `not`, `negative` | one | |
    | `and`, `or`, `+`, `-`, `*`, `/`, `^`, `<`, `<=`, `>`, `>=`, `=`, `!=` | two | |
    """

    op: str
    place: Place
    parts: tuple["Node", ...] = ()
    value: Any = None


def said(node: Node | None) -> object:
    """Equal for two expressions that are written alike, wherever they stand."""
    return node and (node.op, node.value, [said(part) for part in node.parts])


class Span(NamedTuple):
    """A table key that is a range. `high` is always inside it."""

    low: float
    high: float
    above: bool
    """Whether `low` itself is outside."""


Cell = float | str | Span | None


class Statement(NamedTuple):
    keyword: str
    place: Place
    name: str = ""
    text: str = ""
    expr: Node | None = None
    condition: Node | None = None
    unit: str | None = None
    cite: str = ""
    ids: tuple[str, ...] = ()
    """Clause ids, pack ids or choices."""
    word: str = ""
    """An example's outcome, a key's look-up, a step's figure, or `replace`."""
    number: str = ""
    day: date | None = None
    parameters: tuple[tuple[str, str], ...] = ()
    settings: tuple[tuple[Node, Node], ...] = ()
    keys: tuple[Cell, ...] = ()
    cells: tuple[Cell, ...] = ()


class Block(NamedTuple):
    """A heading, such as `rule`, with the statements under it."""

    head: Statement
    body: tuple[Statement, ...]
    layer: str = ""
    """The id of the pack that it stands in."""

    @property
    def name(self) -> str:
        return self.head.name

    def all(self, *keywords: str) -> Iterator[Statement]:
        return (statement for statement in self.body if statement.keyword in keywords)

    def one(self, keyword: str) -> Statement | None:
        return next(self.all(keyword), None)

    def text(self, keyword: str) -> str:
        return " ".join(statement.text for statement in self.all(keyword))

    def day(self, keyword: str) -> date | None:
        statement = self.one(keyword)
        return statement.day if statement else None

    @property
    def cite(self) -> str:
        return self.head.cite or self.text("cite")

    @property
    def covering(self) -> list[Statement]:
        """The lines that name clauses."""
        heads = [self.head] if self.head.keyword in ("change", "drop") else []
        return [line for line in (*heads, *self.all("cite", "covers", "step")) if line.ids]

    @property
    def covers(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(id for line in self.covering for id in line.ids))

    def in_force(self, day: date) -> bool:
        """From the `effective` date, up to the day before `until`."""
        return (self.day("effective") or date.min) <= day < (self.day("until") or date.max)


_CITED = "cite effective until"
_FINDING = f"{_CITED} covers topic stage for when unless let ask reading given example"

BLOCKS = {
    heading: frozenset(statements.split())
    for heading, statements in {
        "pack": "format source short kind edition scope applies extends partial complete effective until",
        "rule": f"{_FINDING} must should remedy advisory",
        "review": f"{_FINDING} advisory",
        "worksheet": f"{_CITED} covers for reading step",
        "table": f"{_CITED} covers by gives columns row given example",
        "value": f"{_CITED} given example",
        "change": f"{_CITED} covers given example",
        "drop": f"{_CITED} covers",
        "input": "cite help",
    }.items()
}
"""Each heading, with the statements that may stand under it."""

KEYWORDS = frozenset({"replace", *BLOCKS}.union(*BLOCKS.values()))
