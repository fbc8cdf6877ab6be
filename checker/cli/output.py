"""What commands print and write, and the codes that they exit with."""

import json
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, TextIO

from checker.errors import InputError, Problem
from checker.files import printable

EXIT_CODES = {"no_deficiencies": 0, "deficient": 1, "incomplete": 3, "not_applicable": 3}
BAD_INPUT = 2
INTERNAL_ERROR = 70

DESIGN_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".csv")


def say(text: str, stream: TextIO | None = None) -> None:
    """Print text. A design's words can't move the cursor or recolour the terminal."""
    _write(printable(text, "?") + "\n", stream or sys.stdout)


def print_json(data: Any) -> None:
    write_line(json.dumps(data, allow_nan=False))


def write_line(line: str) -> None:
    """For text that holds no control codes."""
    _write(line + "\n", sys.stdout)


def flush() -> None:
    _write("", sys.stdout, now=True)


def discard(stream: TextIO) -> None:
    """Send the rest nowhere. Python would otherwise try again at exit, and change the exit code."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _write(text: str, stream: TextIO, *, now: bool = False) -> None:
    """A result that can't be printed is an error. A lost message mustn't change the exit code."""
    try:
        stream.write(text)
        if now:
            stream.flush()
    except OSError as error:
        discard(stream)
        if stream is sys.stderr:
            return
        if isinstance(error, BrokenPipeError):
            raise
        raise InputError(f"The output can't be written: {error.strerror}.") from None


def wrote(path: Path) -> None:
    """On standard error, so that `--format json` prints only JSON."""
    say(f"Wrote {path}", sys.stderr)


def report_written(path: Path, format: str) -> int:
    """End a command whose whole result is a file."""
    if format == "json":
        print_json({"written": str(path)})
    else:
        say(f"Wrote {path}")
    return 0


def check_output(path: Path | None, suffixes: Iterable[str]) -> None:
    """Refuse a file name of the wrong kind before any work is done."""
    allowed = list(suffixes)
    if path and path.suffix.lower() not in allowed:
        raise InputError(Problem(f"The name must end in {' or '.join(allowed)}.", str(path)))


def refuse_overwrite(path: Path, allowed: bool, flag: str = "--force") -> None:
    if path.exists() and not allowed:
        raise InputError(
            Problem(f"already exists. Choose another name, or add {flag} to replace it.", str(path))
        )
