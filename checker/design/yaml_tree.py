"""YAML and JSON text as a tree with line numbers. Values stay text, for each field's own kind to read.

The tree is built from the parser's events, since PyYAML's composer recurses without limit.
"""

import json
import re
from functools import cached_property
from itertools import pairwise
from typing import Any

import yaml

from checker.design.limits import MAX_ALIASES, MAX_NESTING, MAX_VALUES
from checker.design.tree import Node, too_deep, too_many
from checker.errors import InputError, Problem
from checker.files import unfenced
from checker.quantities import quoted

_Parser: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_DASH = re.compile(r"(?<=: )( *)-(?= *(?:$|[#,}]))", re.MULTILINE)
_ENDS = (yaml.MappingEndEvent, yaml.SequenceEndEvent)
_NOT_YAML = re.compile("[\0-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_SURROGATES = re.compile(r"\\\\|\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")
_CAUSES = {
    "mapping values are not allowed": "A colon is out of place. Check that this line is indented like its "
    "neighbors, that the line above has a space after its colon, and that text with a colon is in quotes.",
    "could not find expected ':'": "A key needs a colon and a space after it, as in 'length: 56 ft'.",
    "expected ',' or '}'": "A { is not closed, or a comma is missing inside it.",
    "expected ',' or ']'": "A [ is not closed, or a comma is missing inside it.",
    "end of stream": "A quotation mark is never closed.",
    "expected key": "This line is not indented like its neighbors, or has text after a closing quote.",
    "expected '-'": "This line is not indented like the rest of its list.",
    "cannot start any token": "A value that starts with a sign such as @ or % must be in quotes.",
    "nesting depth": too_deep(),
    "escape": "A backslash in double quotes is a code. Use single quotes around this text.",
}


def read_yaml(text: str, name: str = "") -> Node:
    """Raises InputError for bad syntax, and past the limits on nesting, aliases and size."""
    text = unfenced(text)
    if bad := _NOT_YAML.search(text):
        cause = f"has a control character (U+{ord(bad[0]):04X}). Retype this line."
        raise InputError(Problem(cause, name, text.count("\n", 0, bad.start()) + 1))
    try:
        return _Builder(text, name, text).build()
    except yaml.YAMLError:
        # A lone dash is a blank to people, and JSON spells an emoji in two halves.
        mended = _SURROGATES.sub(_joined, _DASH.sub(r"\1~", text))
    try:
        return _Builder(mended, name, text).build()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, text, name)) from None


def _joined(found: re.Match[str]) -> str:
    return found[0] if len(found[0]) == 2 else f"\\U{ord(json.loads(chr(34) + found[0] + chr(34))):08X}"


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, name: str) -> Problem:
    said = error.problem or ""
    cause = next(
        (cause for words, cause in _CAUSES.items() if words in said), f"This is not YAML or JSON: {said}."
    )
    opened = any(words in said for words in ("expected ':'", "expected ','", "end of stream"))
    mark = (opened and error.context_mark) or error.problem_mark
    lines = text.split("\n")
    line = min(mark.line if mark else 0, len(lines) - 1)
    if re.match(" *\t", lines[line]) and not text.lstrip().startswith("{"):
        cause = "This line is indented with a tab. Use spaces."
    if comment := re.search(r"(?m)^[ \t]*(?://|/\*)", text):
        cause, line = "A comment starts with #, and not with a slash.", text.count("\n", 0, comment.start())
    return Problem(cause, name, line + 1)


class _Builder:
    def __init__(self, text: str, name: str, original: str) -> None:
        self.text, self.name, self.original = text, name, original
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        """Each with the values that it holds, and how deep they go."""
        self.count = self.aliases = self.deepest = 0

    def build(self) -> Node:
        self.next: Any = _Parser(self.text).get_event
        self.next()
        root = Node(line=1)
        while isinstance(event := self.next(), yaml.DocumentStartEvent):
            node = self.node(self.next(), 0)
            self.next()
            if not node.blank() and not root.blank():
                raise self.refusal("A second document starts here. Keep one to a file.", event)
            root = node if root.blank() else root
        return root

    def refusal(self, cause: str, event: Any) -> InputError:
        return InputError(Problem(cause, self.name, event.start_mark.line + 1))

    def node(self, event: Any, depth: int) -> Node:
        mark, kind = event.start_mark, type(event)
        node = Node(None, mark.line + 1, mark.index, event.end_mark.index)
        before = self.count
        self.count += 1
        if kind is yaml.ScalarEvent:
            value = node.value = event.value
            if not event.style:
                if value in _NULLS:
                    node.value = None
                elif value[0] in "“‘" and value[-1] in "”’":
                    node.value = value[1:-1]
                if self.text.startswith(" #", node.end) and (tail := _tail(self.text, node.end)):
                    node.tail = tail
        elif kind is yaml.AliasEvent:
            return self.alias(event, node, depth)
        else:
            self.collection(event, node, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before, max(self.deepest - depth, 0)
        return node

    def collection(self, event: Any, node: Node, depth: int) -> None:
        if depth > MAX_NESTING:
            raise self.refusal(too_deep(), event)
        self.deepest = max(self.deepest, depth)
        inner = []
        following, text = self.next, self.text
        while (kind := type(last := following())) not in _ENDS:
            end = last.end_mark
            if (
                kind is yaml.ScalarEvent
                and text[end.index : end.index + 2] != " #"
                and last.value[-1:] not in "”’"
                and last.value not in _NULLS
                and not last.anchor
            ):  # nearly every value; `node` would come to the same, more slowly
                start = last.start_mark
                inner.append(Node(last.value, start.line + 1, start.index, end.index))
                self.count += 1
            else:
                inner.append(self.node(last, depth))
            if self.count > MAX_VALUES:
                raise self.refusal(too_many(), last)
        node.flow = bool(event.flow_style)
        node.end = last.end_mark.index if node.flow else inner[-1].end
        if isinstance(event, yaml.SequenceStartEvent):
            node.items = self.listed(inner) if node.flow else inner
        else:
            node.pairs = self.paired(inner, node.flow)

    def alias(self, event: Any, node: Node, depth: int) -> Node:
        if event.anchor not in self.anchors:
            cause = f"{quoted('*' + event.anchor)} refers to nothing above it. Put text with a * in quotes."
            raise self.refusal(cause, event)
        source, size, height = self.anchors[event.anchor]
        self.aliases += 1
        self.count += size
        self.deepest = max(self.deepest, depth + height)
        if self.aliases > MAX_ALIASES:
            raise self.refusal(f"has more than the limit of {MAX_ALIASES} aliases.", event)
        if self.count > MAX_VALUES or self.deepest > MAX_NESTING:
            cause = too_many() if self.count > MAX_VALUES else too_deep()
            raise self.refusal(f"With its aliases spelt out, it {cause}", event)
        node.value, node.items, node.pairs, node.borrowed = source.value, source.items, source.pairs, True
        return node

    def paired(self, inner: list[Node], flow: bool) -> list[tuple[Node, Node]]:
        pairs: list[tuple[Node, Node]] = []
        merged: list[Node] = []
        for key, value in zip(inner[::2], inner[1::2], strict=True):
            if not isinstance(key.value, str):
                raise InputError(Problem("A key must be a name, such as 'length'.", self.name, key.line))
            if key.value == "<<" and all(one.pairs is not None for one in value.items or [value]):
                merged += value.items or [value]
            elif flow and value.value is None and not value.items and self.no_colon(key):
                # In braces, the comma of `1,000 gal` or `Smith, John` ends the value.
                if (
                    not pairs
                    or not isinstance(pairs[-1][1].value, str)
                    or not self.continues(pairs[-1][1], key)
                ):
                    cause = f"{quoted(key.value)} needs a colon and a space. Put text with a comma in quotes."
                    raise InputError(Problem(cause, self.name, key.line))
                self.join(pairs[-1][1], key)
            else:
                pairs.append((key, value))
        seen = {key.value for key, _ in pairs}
        for key, value in (pair for source in merged for pair in source.pairs or ()):
            if key.value not in seen:
                seen.add(key.value)
                pairs.append((Node(key.value, key.line, borrowed=True), value))
        return pairs

    def no_colon(self, key: Node) -> bool:
        return not self.text[key.end : key.end + 80].lstrip().startswith(":")

    def continues(self, first: Node, second: Node) -> bool:
        """Whether the comma between them stands inside a number or a date."""
        pair = f"{first.value[-1:]}{self.text[first.end : second.start]}{second.value[:5]}"
        return bool(re.fullmatch("[0-9],[0-9].*|[0-9], (?:19|20)[0-9]{2}", pair))

    def join(self, first: Node, second: Node) -> None:
        first.value, first.end = first.value + self.text[first.end : second.end], second.end

    def listed(self, items: list[Node]) -> list[Node]:
        """`[0,3,6]` is three values, `[1,250 ft]` is one, and `[1,5 ft]` could be either."""
        kept = items[:1]
        spaced = None
        for first, second in pairwise(items):
            around = self.text[first.end - 1 : first.end + 2]
            if second.start != first.end + 1 or not re.fullmatch("[0-9],[0-9]", around) or self.is_json:
                kept.append(second)
                continue
            typed = self.text[first.start : second.end]
            if spaced is None:
                spaced = any(after.start > one.end + 1 for one, after in pairwise(items))
            grouped = re.fullmatch(r"-?[1-9],[0-9]{3}(?:\.[0-9]+)?( ?[^0-9]+)?", typed)
            if grouped and (grouped[1] or spaced) and kept[-1] is first:
                self.join(first, second)
            elif grouped or spaced or not re.fullmatch(r"[-+0-9.,]+", typed):
                cause = (
                    f"{quoted(typed)} could be one value or two. "
                    "Use a decimal point, and put a space after each comma between values."
                )
                raise InputError(Problem(cause, self.name, first.line))
            else:
                kept.append(second)
        return kept

    @cached_property
    def is_json(self) -> bool:
        try:
            json.loads(self.original, parse_int=str)
        except (ValueError, RecursionError):
            return False
        return True


def _tail(text: str, at: int) -> str:
    found = re.match(" #[0-9].*?(?= +# |$)", text[at : at + 500], re.MULTILINE)
    return found[0] if found else ""
