"""From the text of a rule file to its blocks, with every mistake in it reported at once."""

import re
from collections.abc import Iterator

from checker.errors import InputError, Problem
from checker.language.statements import parse_statement
from checker.language.syntax import BLOCKS, KEYWORDS, Block, Place, Statement

MAX_STATEMENT_LENGTH = 10_000
MAX_STATEMENTS = 20_000
MAX_PROBLEMS = 25

_FIRST_WORD = re.compile(r"(\s*)([a-z]+)(?![\w.(])", re.IGNORECASE)
_TEXT_OR_COMMENT = re.compile(r'"[^"\n]*"|“[^”\n]*”|#.*')
_REPEATABLE = frozenset(
    {"covers", "when", "unless", "let", "must", "should", "ask", "reading", "given", "example"}
    | {"step", "by", "row", "partial"}
)
_TAILS = {"when": ("must", "should", "ask"), "cite": ("unless",), "covers": ("step",)}
"""Keywords that finish the statement above when they are indented under it."""


def parse_rules(text: str, file: str) -> tuple[Block, ...]:
    lines = text.split("\n")
    pieces = list(_pieces(lines))
    if len(pieces) > MAX_STATEMENTS:
        raise InputError(Problem(f"has more than the limit of {MAX_STATEMENTS:,} statements.", file))
    problems: list[Problem] = []
    blocks: list[tuple[Statement | None, list[Statement]]] = []
    for keyword, start, end in pieces:
        heading = keyword in BLOCKS or keyword == "replace"
        try:
            if sum(len(line) for line in lines[start:end] if _code(line)) > MAX_STATEMENT_LENGTH:
                cause = f"This statement is over the limit of {MAX_STATEMENT_LENGTH:,} characters."
                raise Place(file, start + 1, 1, lines[start]).error(cause)
            statement = parse_statement(file, start + 1, lines[start:end])
            if heading:
                blocks.append((statement, []))
            elif not blocks:
                raise _misplaced(statement, None)
            elif head := blocks[-1][0]:
                _add(statement, head, blocks[-1][1])
        except InputError as error:
            problems += error.problems
            if heading or not keyword:
                blocks.append((None, []))
            if len(problems) >= MAX_PROBLEMS:
                break
    if problems:
        raise InputError(problems)
    return tuple(Block(head, tuple(body)) for head, body in blocks if head)


def _code(line: str) -> str:
    """The line without its comment, and with its texts emptied."""
    return _TEXT_OR_COMMENT.sub(lambda found: "" if found[0][0] == "#" else '""', line).strip()


def _pieces(lines: list[str]) -> Iterator[tuple[str, int, int]]:
    """Each statement's keyword, first line and end. A line with no keyword continues the one above."""
    keyword, start, end, indent, brackets = "", -1, 0, 0, 0
    for index, line in enumerate(lines):
        code = _code(line)
        if not code:
            continue
        first = _FIRST_WORD.match(line)
        word, depth = (first[2].lower(), len(first[1].expandtabs(4))) if first else ("", 0)
        tail = (word == "for" and brackets > 0) or (keyword in _TAILS.get(word, ()) and depth > indent)
        if start < 0 or (word in KEYWORDS and not tail):
            if start >= 0:
                yield keyword, start, end
            keyword, start, indent, brackets = word if word in KEYWORDS else "", index, depth, 0
        brackets += code.count("(") - code.count(")")
        end = index + 1
    if start >= 0:
        yield keyword, start, end


def _add(statement: Statement, head: Statement, body: list[Statement]) -> None:
    keyword = statement.keyword
    if keyword not in BLOCKS[head.keyword]:
        raise _misplaced(statement, head)
    if keyword not in _REPEATABLE and any(earlier.keyword == keyword for earlier in body):
        raise statement.place.error(f"This {head.keyword} already has a '{keyword}' line. Keep one.")
    if keyword == "when" and any(earlier.keyword in _TAILS["when"] for earlier in body):
        raise statement.place.error(
            "It isn't clear what this 'when' belongs to. For the whole rule, move it above the requirements. "
            "For the line above alone, indent it further."
        )
    body.append(statement)


def _misplaced(statement: Statement, head: Statement | None) -> InputError:
    homes = " or ".join(f"'{heading}'" for heading, held in BLOCKS.items() if statement.keyword in held)
    here = f", not under '{head.keyword}'" if head else ""
    return statement.place.error(f"A '{statement.keyword}' line belongs under {homes}{here}.")
