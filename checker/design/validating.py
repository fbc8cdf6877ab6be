"""Reading a tree as a `Section`, with every problem at its place.

Sections are filled in directly from each field's `Kind`: building pydantic's own validator would
cost more than the rest of a check. So a model's validator methods don't run; pass `check` instead.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from checker.design.dates import either_order, order_of
from checker.design.fields import Kind, Section
from checker.design.limits import MAX_LIST, MAX_PROBLEMS
from checker.design.slots import S, Slot, build, defaults, locate, rows_of, slot_for, slots
from checker.design.tree import Node, PlacedText
from checker.errors import InputError, Problem, hint
from checker.quantities import quoted

_TEXT = Kind("text")


def validate(
    model: type[S],
    tree: Node,
    name: str = "",
    *,
    check: Callable[[S], Iterable[Problem]] | None = None,
    decimal_comma: bool = False,
    problems: Iterable[Problem] = (),
) -> S:
    """Raises InputError with every problem, those already in `problems` among them.

    `check` finds faults between fields and names each by its `field`. A value that could not be
    read is None there. `decimal_comma` says that the file is of a kind that uses them.
    """
    reader = _Reader(model, name, decimal_comma, list(problems))
    section = reader.section(model, tree, "")
    reader.mixed_habits()
    for problem in check(section) if check else ():
        node, path = locate(model, tree, problem.field)
        reader.refuse(problem.cause, node, path)
    if reader.problems:
        raise InputError(sorted(reader.problems, key=lambda problem: problem.line or 0))
    return section


class _Reader:
    def __init__(self, root: type[Section], name: str, decimal_comma: bool, problems: list[Problem]) -> None:
        self.root, self.name, self.decimal_comma, self.problems = root, name, decimal_comma, problems
        self.typed: list[tuple[Kind, Node, str]] = []
        """The numbers and dates that were read."""

    def refuse(self, cause: str, node: Node, path: str) -> None:
        if len(self.problems) >= MAX_PROBLEMS:
            more = Problem(f"has more problems than these first {MAX_PROBLEMS}.", self.name)
            raise InputError([*self.problems[:MAX_PROBLEMS], more])
        self.problems.append(node.problem(cause, self.name, path))

    def section(self, model: type[S], node: Node, path: str) -> S:
        values: dict[str, Any] = {}
        seen: dict[str, Node] = {}
        prefix = f"{path}." if path else ""
        if node.items is not None and len(rows := rows_of(node)) == 1 and path:
            node = rows[0][1]
        if node.pairs is None and not node.blank():
            first = ", ".join(list(slots(model))[:3])
            found = "a list" if node.items is not None else quoted(node.value)
            advice = " Put a space after each colon." * (":" in found)
            self.refuse(
                f"should hold keys with their values ({first}, ...), and not {found}.{advice}", node, path
            )
            return build(model, {})
        for key, inner in node.pairs or ():
            slot = slot_for(model, key.value)
            if slot is None:
                self.refuse(self.unknown(model, key.value), key, prefix + quoted(key.value)[1:-1])
            elif slot.name in seen:
                self.refuse(_repeated(seen[slot.name], key), key, prefix + slot.name)
            else:
                seen[slot.name] = key
                value = self.field(slot, inner, prefix + slot.name)
                if value is not None:
                    values[slot.name] = value
        for name in defaults(model)[1]:
            if name not in values and not any(one.field == prefix + name for one in self.problems):
                advice = " Start the file with 'format: 1'." if name == "format" else ""
                self.refuse(f"is required.{advice}", seen.get(name, node), prefix + name)
        return build(model, values)

    def field(self, slot: Slot, node: Node, path: str) -> Any:
        if slot.shape == "value":
            return self.value(slot.holds, node, path)
        if slot.shape == "section":
            blank = node.blank()
            section = self.section(slot.holds, node, path) if node.pairs or not blank else None
            return None if blank else section
        if slot.shape == "list":
            if len(node.items or ()) > MAX_LIST:
                return self.refuse(f"has more than the limit of {MAX_LIST:,} rows.", node, path)
            return tuple(self.section(slot.holds, row, f"{path}[{at}]") for at, row in rows_of(node))
        if slot.shape == "texts":
            return self.texts(node, path, 2)
        return None if node.blank() else self.other(slot.holds, node, path)

    def value(self, kind: Kind, node: Node, path: str) -> Any:
        typed = node.plain()
        if node.tail and kind.form == "text":
            typed = (typed or "") + node.tail
        try:
            value = kind.read(typed, self.decimal_comma)
        except ValueError as error:
            # In a list over several lines, name the line of the first value that is at fault by itself.
            at_fault = (one for one in node.items or () if _fails_alike(kind, one, str(error)))
            return self.refuse(str(error), next(at_fault, node), path)
        if kind.form != "text":
            self.typed.append((kind, node, path))
        return value

    def texts(self, node: Node, path: str, depth: int) -> Any:
        """Text by pack id and then by name."""
        if node.blank():
            return None
        if not depth:
            text = self.value(_TEXT, Node(node.plain(), node.line, node.start, sheet=node.sheet), path)
            if text and self.decimal_comma and re.search(r"\d,\d|\d\.\d{3}\b", text):
                cause = "Write a local input with a decimal point, and no mark between thousands."
                return self.refuse(cause, node, path)
            return text and PlacedText.at(text, node.problem("", self.name, path))
        if node.pairs is None:
            return self.refuse("should hold a pack's id, and under it that pack's inputs.", node, path)
        found, seen = {}, dict[str, Node]()
        for key, inner in node.pairs:
            name = re.sub(r"[\s-]+", "_", key.value.strip()) if depth == 1 else key.value.strip()
            name = name.lower()
            if not re.fullmatch(r"\w[\w-]{0,99}", name):
                self.refuse(f"{quoted(key.value)} is not a name.", key, path)
            elif seen.setdefault(name, key) is not key:
                self.refuse(_repeated(seen[name], key), key, f"{path}.{name}")
            elif value := self.texts(inner, f"{path}.{name}", depth - 1):
                found[name] = value
        return found

    def other(self, annotation: Any, node: Node, path: str) -> Any:
        from pydantic import TypeAdapter, ValidationError

        try:
            return TypeAdapter(annotation).validate_python(node.plain())
        except ValidationError as error:
            return self.refuse(f"{error.errors()[0]['msg']}.", node, path)

    def unknown(self, model: type[Section], key: str) -> str:
        homes = sorted(_homes(self.root, key, ""), key=lambda home: home[0] is not model)[:3]
        near = hint(re.sub(r"[\s-]+", "_", key[:100].lower()), slots(model))
        if not near and homes:
            near = f" It belongs at {' or '.join(path for _, path in homes)}."
        return f"is not a known key here.{near or ' The keys are ' + ', '.join(slots(model)) + '.'}"

    def mixed_habits(self) -> None:
        """`1,250` and `4/3/2025` are plain enough, until the same file has a `2,5` or a `25/3/2025`."""
        dates = [(order_of(node.value), node, path) for kind, node, path in self.typed if kind.form == "date"]
        numbers = [
            (str(one.value), one, path)
            for kind, node, path in self.typed
            if kind.measure or kind.form == "count"
            for one in node.items or [node]
        ]
        commas = any(
            re.search("(?<![0-9,])(?:0,[0-9]+|[0-9]+,(?:[0-9]{1,2}|[0-9]{4,}))(?![0-9,])", text)
            for text, _, _ in numbers
            if "," in text and (self.decimal_comma or text.count(",") == 1)
        )
        for text, node, path in numbers if commas or self.decimal_comma else ():
            if re.search("(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])", text):
                cause = "could be thousands or a decimal, in a file that uses decimal commas. Leave out a "
                self.refuse(f"{quoted(text)} {cause}thousands separator, or add a decimal place.", node, path)
        if commas or self.decimal_comma or any(order == "day_first" for order, _, _ in dates):
            for order, node, path in dates:
                if order == "either":
                    self.refuse(either_order(node.value), node, path)


def _fails_alike(kind: Kind, node: Node, cause: str) -> bool:
    try:
        kind.read([node.plain()])
    except ValueError as error:
        return str(error) == cause
    return False


def _repeated(first: Node, again: Node) -> str:
    where = f" on {'row' if first.sheet else 'line'} {first.line}" if first.line else ""
    spelt = f" as {quoted(first.value)}" if first.value != again.value else ""
    return f"is given twice: it is already there{spelt}{where}. Keep one of them."


def _homes(model: type[Section], key: str, prefix: str) -> Iterator[tuple[type[Section], str]]:
    """Wherever in the model a key would be right, with the section above that place."""
    if not prefix and (slot := slot_for(model, key)):
        yield model, slot.name
    for inner in slots(model).values():
        if inner.shape in ("section", "list"):
            if slot := slot_for(inner.holds, key):
                yield model, f"{prefix}{inner.name}.{slot.name}"
            yield from _homes(inner.holds, key, f"{prefix}{inner.name}.")
