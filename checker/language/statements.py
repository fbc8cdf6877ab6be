"""Parsing one statement with the grammar."""

import math
import re
from datetime import date
from functools import cache
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput

from checker.design.dates import read_date
from checker.language.mistakes import describe_mistake, not_a_unit
from checker.language.syntax import Cell, Node, Place, Span, Statement
from checker.quantities import find_unit, read_number
from checker.resources import folder

MAX_DEPTH = 60

_OPERATORS = {"≥": ">=", "≤": "<=", "≠": "!=", "==": "=", "is": "=", "is not": "!=", "×": "*", "÷": "/"}


@cache
def _parser() -> Lark:
    return Lark((folder("grammar") / "rules.lark").read_text("utf-8"), parser="lalr", maybe_placeholders=True)


def parse_statement(file: str, first_line: int, lines: list[str]) -> Statement:
    reader = _Reader(file, first_line, lines)
    try:
        tree = _parser().parse("\n".join(lines))
    except UnexpectedInput as error:
        line, column, cause = describe_mistake(error, lines)
        raise reader.at(line, column).error(cause) from None
    return reader.statement(tree)


def _words(token: Token) -> str:
    return " ".join(token.lower().split())


def _text(tokens: list[Token]) -> str:
    return " ".join(" ".join(token[1:-1] for token in tokens).split())


class _Reader:
    """Turns the parser's tree into a Statement."""

    def __init__(self, file: str, first_line: int, lines: list[str]) -> None:
        self.file, self.first_line, self.lines = file, first_line, lines

    def at(self, line: int, column: int) -> Place:
        return Place(self.file, self.first_line + line - 1, column, self.lines[line - 1])

    def place(self, token: Token) -> Place:
        return self.at(token.line or 1, token.column or 1)

    def statement(self, tree: Tree[Token]) -> Statement:
        words = [child for child in tree.children if isinstance(child, Token)]
        fields: dict[str, Any] = {}
        if words[0].lower() == "replace":
            fields["word"] = words.pop(0).lower()
        for child in tree.children:
            if isinstance(child, Tree):
                fields.update(self.fields(child.data, child.children))
        return Statement(words[0].lower(), self.place(words[0]), **fields)

    def fields(self, part: str, children: list[Any]) -> dict[str, Any]:
        match part:
            case "name" | "pack_id":
                return {"name": children[0].lower()}
            case "ids" | "covers" | "choices":
                return {"ids": tuple(token.lower() for token in children)}
            case "text" | "cite" | "number":
                if part != "number" and not _text(children):
                    raise self.place(children[0]).error("There is nothing between these quotes.")
                return {part: _text(children)}
            case "expr" | "literal":
                return {"expr": self.node(children[0])}
            case "condition":
                return {"condition": self.node(children[0])}
            case "shown_as" | "unit_note":
                return {"unit": self.unit(children[0])}
            case "outcome" | "lookup" | "giving":
                return {"word": _words(children[0])}
            case "date":
                return {"day": self.day(children[0])}
            case "parameters":
                pairs = (child.children for child in children)
                if len({child.children[0].lower() for child in children}) < len(children):
                    raise self.place(children[0].children[0]).error("Give each of these its own name.")
                return {"parameters": tuple((name.lower(), self.unit(unit)) for name, unit in pairs)}
            case "settings":
                pairs = (child.children for child in children)
                return {"settings": tuple((self.reference(name), self.node(value)) for name, value in pairs)}
            case "keys" | "cells":
                return {part: tuple(self.cell(child.children) for child in children)}
        return {}

    def day(self, token: Token) -> date:
        try:
            return read_date(token.strip().strip('"“”'))
        except ValueError as error:
            raise self.place(token).error(str(error)) from None

    def unit(self, token: Token) -> str:
        if token.lower() == "number":
            return ""
        found = find_unit(str(token))
        if found is None:
            raise self.place(token).error(not_a_unit(token))
        return found.symbol

    def number(self, token: Token) -> float:
        try:
            number = read_number(token.replace(",", ""))  # the grammar admits one only between thousands
        except ValueError as error:
            raise self.place(token).error(str(error)) from None
        if (mixed := re.fullmatch(r"\d+[- ](\d+)/(\d+)", token)) and int(mixed[1]) >= int(mixed[2]):
            raise self.place(token).error(
                f"'{token}' is no fraction. For arithmetic, put spaces around signs."
            )
        return number

    def cell(self, tokens: list[Token]) -> Cell:
        first = tokens[0]
        if first.type == "OVER":
            return self.span(tokens[1], tokens[2], above=True)
        if len(tokens) == 2:
            return self.span(first, tokens[1], above=False)
        if first.type == "NUMBER":
            return self.number(first)
        return first.lower() if first.type == "NAME" else None

    def span(self, low: Token, high: Token | None, above: bool) -> Span:
        span = Span(self.number(low), self.number(high) if high else math.inf, above)
        if span.high < span.low or (above and span.high == span.low):
            raise self.place(low).error("Nothing is inside this range. Put its lower end first.")
        return span

    def reference(self, token: Token) -> Node:
        return Node("name", self.place(token), value=token.lower())

    def node(self, tree: Any, depth: int = 0) -> Node:
        token = next(child for child in tree.children if isinstance(child, Token))
        place, word = self.place(token), _words(token)
        if depth > MAX_DEPTH:
            raise place.error(f"This is nested more than {MAX_DEPTH} deep. Name its parts with 'let'.")
        parts = tuple(self.node(child, depth + 1) for child in tree.children if isinstance(child, Tree))
        match tree.data:
            case "quantity":
                symbol = tree.children[1]
                return Node("number", place, value=(self.number(token), self.unit(symbol) if symbol else ""))
            case "reference":
                return self.reference(token)
            case "call":
                return Node("call", place, parts, word)
            case "aggregate":
                scope, holder = tree.children[2:4]
                return Node("each", place, parts, (word, scope.lower(), holder.lower() if holder else None))
            case "unary":
                return Node("not" if word == "not" else "negative", place, parts)
            case "binary" | "conditional":
                return Node(_OPERATORS.get(word, word), place, parts)
        test = Node(word.removeprefix("is ").removeprefix("not "), place, parts)
        return Node("not", place, (test,)) if word.startswith("is not") else test
