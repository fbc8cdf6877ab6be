"""From the text of a rule file to its blocks, with every mistake in it reported at once."""

import re
from collections.abc import Iterator
from itertools import islice

from checker.errors import InputError, Problem
from checker.language.layers import check_format
from checker.language.statements import parse_statement
from checker.language.syntax import BLOCKS, KEYWORDS, MAX_PROBLEMS, Block, Place, Statement

MAX_STATEMENT_LENGTH = 10_000
MAX_STATEMENTS = 20_000
MAX_LINES_UNDER_HEADING = 5_000

_FIRST_WORD = re.compile(r"(\s*)([a-z]+)(?![\w.(])", re.IGNORECASE)
_TEXT_OR_COMMENT = re.compile(r'("[^"\n]*"|“[^”\n]*”|["“”][^"“”\n]*["”]|#.*)')
_INVISIBLE = str.maketrans(
    dict.fromkeys("\u2028\u2029\x85\x0b", "\n") | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\xad\x1a", "")
)
"""An editor shows the first as line ends, and the rest not at all."""
_PLAIN = str.maketrans("−‐‑‒–—⁄∕", "------//")
_REPEATABLE = frozenset(
    {"covers", "when", "unless", "let", "must", "should", "ask", "reading", "given", "example"}
    | {"step", "by", "row", "partial"}
)
_TAILS = {"when": ("must", "should", "ask"), "cite": ("unless",), "covers": ("step",)}
"""Keywords that finish the statement above when they are indented under it."""


def parse_rules(text: str, file: str) -> tuple[Block, ...]:
    lines = [line if line.isascii() else _plain(line) for line in text.translate(_INVISIBLE).split("\n")]
    pieces = list(_pieces(lines))
    if len(pieces) > MAX_STATEMENTS:
        raise InputError(Problem(f"has more than the limit of {MAX_STATEMENTS:,} statements.", file))
    for keyword, start, _ in pieces:
        if keyword == "format":  # first, since a newer format would explain every other mistake
            check_format(parse_statement(file, start + 1, lines[start : start + 1]))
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
                _add(statement, head, blocks[-1][1], apart=not lines[start - 1].strip())
        except InputError as error:
            problems += error.problems
            if heading or not keyword:
                blocks.append((None, []))
            if len(problems) >= MAX_PROBLEMS or (blocks and len(blocks[-1][1]) >= MAX_LINES_UNDER_HEADING):
                break
    if problems:
        raise InputError(problems)
    return tuple(Block(head, tuple(body)) for head, body in blocks if head)


def _plain(line: str) -> str:
    """With a word processor's dashes undone, outside texts and comments."""
    pieces = _TEXT_OR_COMMENT.split(line)
    return "".join(piece if index % 2 else piece.translate(_PLAIN) for index, piece in enumerate(pieces))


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


def _add(statement: Statement, head: Statement, body: list[Statement], apart: bool) -> None:
    """`apart` says that a blank line stands above it."""
    keyword = statement.keyword
    if keyword not in BLOCKS[head.keyword]:
        raise _misplaced(statement, head)
    if len(body) >= MAX_LINES_UNDER_HEADING:
        raise head.place.error(f"This has more than the limit of {MAX_LINES_UNDER_HEADING:,} lines under it.")
    if apart and body and statement.place.column <= head.place.column < body[-1].place.column:
        raise statement.place.error(
            f"This line stands apart, but would count as part of '{head.name}' above. "
            "Indent it under the heading that it belongs to."
        )
    if keyword == "cite" and head.cite:
        raise statement.place.error(f"This {head.keyword} already has a 'cite'. Keep one.")
    if keyword not in _REPEATABLE and any(earlier.keyword == keyword for earlier in body):
        raise statement.place.error(f"This {head.keyword} already has a '{keyword}' line. Keep one.")
    if keyword == "when" and any(earlier.keyword in _TAILS["when"] for earlier in body):
        raise statement.place.error(
            "It isn't clear what this 'when' belongs to. For the whole rule, move it above the requirements. "
            "For the line above alone, indent it further."
        )
    if keyword in ("unless", *_TAILS["when"]) and (exception := _stray_exception(statement, body)):
        raise exception.place.error(
            "An 'unless' excuses the whole rule, so move it above the requirements. "
            "To excuse one line alone, end that line with: when not ..."
        )
    body.append(statement)


def _stray_exception(statement: Statement, body: list[Statement]) -> Statement | None:
    """An `unless` placed as if it excused only one of several requirements."""
    kinds = ("unless", *_TAILS["when"])
    recent = [*islice((line for line in reversed(body) if line.keyword in kinds), 2)]
    if len(recent) < 2 or recent[1].keyword == "unless":
        return None
    if recent[0].keyword == "unless":
        return None if statement.keyword == "unless" else recent[0]
    under = statement.keyword == "unless" and statement.place.column > recent[0].place.column
    return statement if under else None


def _misplaced(statement: Statement, head: Statement | None) -> InputError:
    if head and head.keyword == "review" and statement.keyword in ("must", "should"):
        return statement.place.error(f"A review only asks. For a '{statement.keyword}', call it a 'rule'.")
    homes = " or ".join(f"'{heading}'" for heading, held in BLOCKS.items() if statement.keyword in held)
    here = f", not under '{head.keyword}'" if head else ""
    return statement.place.error(f"A '{statement.keyword}' line belongs under {homes}{here}.")
