"""What `fix` and `size` share: the search's limit and progress, and saving a revised design."""

import sys
import time
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from checker.cli.output import say, wrote
from checker.design import Design, dump_design
from checker.design.editing import rewrite
from checker.design.reading import format_of
from checker.design.writing import writable
from checker.errors import InputError, Problem
from checker.files import decode, encode_like, read_bytes, write_file
from checker.review.fixing import LIMIT
from checker.review.fixing.describing import duty_sentence
from checker.review.fixing.proposing import SECONDS, Progress
from checker.review.fixing.result import PumpDuty

_DUTY_COMMENT = "# Pump still to be chosen. "


def add_revising(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--write", type=Path, metavar="OUT", help="save the result, with comments and layout kept"
    )
    parser.add_argument("--force", action="store_true", help="let --write replace the original design")
    parser.add_argument(
        "--limit",
        type=from_one,
        default=LIMIT,
        metavar="N",
        help=f"stop after this many trials (default: {LIMIT:,}), or after {SECONDS:.0f} s for each {LIMIT:,}",
    )


def from_one(text: str) -> int:
    digits = text.replace(",", "")
    if not (digits.isascii() and digits.isdigit() and 0 < len(digits) < 10 and int(digits)):
        raise ArgumentTypeError("give a whole number, 1 or more")
    return int(digits)


def check_target(arguments: Namespace) -> None:
    """Before the search, so that no work is lost."""
    if (target := arguments.write) is None:
        return
    try:
        writable(target.suffix)
    except InputError as error:
        raise InputError(Problem(error.problems[0].cause, str(target))) from None
    if target.is_dir() or not target.parent.is_dir():
        raise InputError(
            Problem("can't be written: it is a folder, or its folder doesn't exist.", str(target))
        )
    if same_file(target, arguments.design) and not arguments.force:
        raise InputError(
            Problem("is the original. Choose another name, or add --force to replace it.", str(target))
        )


def same_file(one: Path, other: Path) -> bool:
    return one.exists() and other.exists() and one.samefile(other)


def save(source: Path, target: Path, design: Design, duty: Sequence[PumpDuty] = ()) -> None:
    original, format = read_bytes(source), writable(target.suffix)
    if format == format_of(original, str(source)):
        content = rewrite(original, str(source), design)
        # Where it can't edit in place, `rewrite` starts afresh.
        if format == ".yaml" and "#" in decode(original) and "#" not in decode(content):
            if same_file(source, target):
                cause = "can't be revised with its comments kept, so it is as it was. Write to another name."
                raise InputError(Problem(cause, str(target)))
            say(f"The comments in {source} could not be kept in {target}.", sys.stderr)
    else:
        content = dump_design(design, format)
        say(f"{target} is in another format than {source}, so comments and layout are not kept.", sys.stderr)
    if format == ".yaml" and duty:
        lines = (line for line in decode(content).splitlines() if not line.startswith(_DUTY_COMMENT))
        comment = " ".join(f"{_DUTY_COMMENT}{duty_sentence(duty)}".split())
        content = encode_like("\n".join([*lines, comment, ""]), content)
    write_file(target, content)
    wrote(target)


@contextmanager
def progress_shown() -> Iterator[Progress]:
    """On standard error, once a search runs long: in place on a terminal, else a line now and then."""
    terminal = sys.stderr.isatty()
    due, width = time.monotonic() + (1 if terminal else 3), 0

    def show(trials: int, limit: int) -> None:
        nonlocal due, width
        if time.monotonic() >= due:
            due = time.monotonic() + (0.2 if terminal else 5)
            text = f"Searching: {trials:,} trials, of at most {limit:,}"
            width = len(text)
            print(text, end="\r" if terminal else "\n", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if terminal and width:
            print(" " * width, end="\r", file=sys.stderr, flush=True)
