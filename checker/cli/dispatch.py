"""Finding the command, running it, and turning whatever goes wrong into a message and an exit code."""

import argparse
import atexit
import gc
import io
import os
import re
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from checker.cli.output import BAD_INPUT, INTERNAL_ERROR, discard, flush, print_json, say
from checker.errors import InputError, hint
from checker.phrases import capital
from checker.version import __version__

COMMANDS = {
    "check": "check a design, or a folder of them, against a jurisdiction's rules",
    "hydraulics": "solve a design's hydraulics, with no rules",
    "compare": "check one design against several jurisdictions",
    "explain": "show the reasoning behind one finding",
    "fix": "find changes that clear a design's deficiencies",
    "size": "fill in a network, dose, floats and pump duty that comply",
    "review": "keep a review record: decisions, added items, waivers and rounds",
    "letter": "write the deficiency letter",
    "diff": "show what a resubmittal resolved, left open and brought",
    "inspect": "print a field sheet, or check field readings",
    "manual": "write the owner's manual",
    "new": "write a starter design file or workbook, or copy an example",
    "convert": "move a design between YAML, JSON, workbook and CSV",
    "export": "write a design as an EPANET input file",
    "schema": "print the JSON Schema of a design file",
    "rules": "list, read, write and test rule packs",
    "serve": "open the product in a web browser",
}
"""Each is a module here, with `add_arguments(parser)` and `run(arguments)`, loaded only when it is used."""

_EXIT_CODES = """exit codes: 0 no deficiencies, 1 deficient, 2 bad input or usage,
3 incomplete or not applicable, 70 internal error

Start with:  septicheck serve    or    septicheck new design.yaml"""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See: {self.prog} --help")


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if argv is None:
        _tune_process()
    for name in ("stdout", "stderr"):
        if (stream := getattr(sys, name)) is None:  # started with it closed, or with no console
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8", errors="replace"))  # noqa: PTH123, SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        code = _run(words)
        flush()
        return code
    except InputError as error:
        return _fail(words, str(error), BAD_INPUT, error)
    except BrokenPipeError:
        discard(sys.stdout)
        return 141
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        if os.environ.get("SEPTICHECK_DEBUG"):
            import traceback

            traceback.print_exc()
        message = (
            f"Internal error ({type(error).__name__}: {error}). This is a fault in septicheck, "
            "and not a verdict. Set SEPTICHECK_DEBUG=1 to see where it happened."
        )
        return _fail(words, message, INTERNAL_ERROR, None)


def _tune_process() -> None:
    """Only when we are the program, and not called from another."""
    # The networks are too small for a thread pool, and starting one slows every run.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Starting up makes many objects and no garbage, and what is left at exit needs no collecting.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)


def _run(words: list[str]) -> int:
    if words and not words[0].startswith("-") and words[0] not in COMMANDS:
        raise InputError(
            f"There is no command '{words[0]}'.{hint(words[0], COMMANDS)} See: septicheck --help"
        )
    parser = _Parser(
        prog="septicheck",
        description="Checks septic pressure distribution and drip designs against a jurisdiction's rules.",
        epilog=_EXIT_CODES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"septicheck {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND")
    if not words or words[0] not in COMMANDS:
        for name, summary in COMMANDS.items():
            commands.add_parser(name, help=summary)
        parser.parse_args(words)
        parser.print_help()
        return BAD_INPUT
    module = import_module(f"checker.cli.{words[0]}")
    summary = COMMANDS[words[0]]
    module.add_arguments(commands.add_parser(words[0], description=f"{capital(summary)}."))
    return int(module.run(parser.parse_args(words)))


def _fail(words: list[str], message: str, code: int, error: InputError | None) -> int:
    say(message, sys.stderr)
    if re.search(r"(?:^|\0)--fo(?:r|rm|rma|rmat)?[=\0]json(?:\0|$)", "\0".join(words)):  # or cut short
        with suppress(InputError, BrokenPipeError):
            print_json(error.as_json() if error else {"error": message})
            flush()
    return code
