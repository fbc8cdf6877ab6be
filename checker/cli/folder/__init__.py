"""`septicheck check FOLDER`."""

import os
import sys
import time
from argparse import Namespace
from contextlib import suppress
from datetime import date
from pathlib import Path

from checker.cli.folder.finding import candidates
from checker.cli.folder.working import Job, make_folder, packs, results
from checker.cli.output import BAD_INPUT, EXIT_CODES, INTERNAL_ERROR, flush, say, write_line, wrote
from checker.errors import InputError, Problem
from checker.files import write_file
from checker.report.checked import row_text
from checker.report.summary import Summary
from checker.review.amendment import first_day

_WORST_FIRST = {"internal_error": INTERNAL_ERROR, "unreadable": BAD_INPUT} | dict(
    sorted(EXIT_CODES.items(), key=lambda pair: pair[1] or 9)
)


def check_folder(arguments: Namespace) -> int:
    folder, output = arguments.design, arguments.output
    if len(arguments.rules) > 2:
        raise InputError("A folder is checked against one pack, or two: the current one, then the amended.")
    packs.cache_clear()
    loaded = packs(tuple(arguments.rules))
    amending = len(loaded) == 2
    as_of = arguments.as_of or (first_day(loaded[0], loaded[1], date.today()) if amending else None)
    table, reports = _outputs(arguments)
    files = list(candidates(folder, _own_files(output)))
    job = Job(
        folder, tuple(arguments.rules), as_of, arguments.format == "json", reports, f".{arguments.reports}"
    )

    progress = _Progress(len(files))
    with Summary(loaded, as_of, keep_rows=table is not None) as summary:
        for result in results(job, files, arguments.jobs or _cores()):
            if result:
                row, line = result
                summary.add(row)
                if job.json or not amending or row.effects or row.error or arguments.all:
                    progress.clear()
                    write_line(line) if job.json else say(row_text(row))
            else:
                summary.passed_over += 1
            progress.step()
        progress.clear()
        if not summary.total:
            raise InputError(Problem("holds no design files (.yaml, .json, .xlsx or .csv).", str(folder)))
        if not job.json:
            say(summary.text())
        for path, content in summary.files(table).items() if table else ():
            write_file(path, content)
            wrote(path)
    code = next(code for outcome, code in _WORST_FIRST.items() if summary.outcomes[outcome])
    return BAD_INPUT if summary.unwritten and code != INTERNAL_ERROR else code


def _outputs(arguments: Namespace) -> tuple[Path | None, Path | None]:
    """Where the summary goes, and where the reports do."""
    output: Path | None = arguments.output
    if output is None:
        return None, None
    if output.suffix.lower() in (".pdf", ".html") and not output.is_dir():
        raise InputError(Problem("For a folder of designs, name a folder, or a .csv or .xlsx.", str(output)))
    alone = output.suffix.lower() in (".csv", ".xlsx")
    table = output if alone else output / f"summary.{arguments.summary}"
    if table.is_file() and not Summary.wrote(table):
        raise InputError(Problem("already exists, and is not a summary. Choose another name.", str(table)))
    if arguments.reports == "pdf" and not alone:
        from checker.report.documents import to_pdf

        to_pdf("")  # without Pango, say so once
    make_folder(table.parent)
    return table, None if alone else output


def _own_files(output: Path | None) -> list[os.stat_result]:
    """Standard output too, which may be a file in the folder."""
    found = []
    with suppress(OSError, ValueError):
        found.append(os.fstat(sys.stdout.fileno()))
    with suppress(OSError):
        found += [output.stat()] if output and output.is_file() else []
    return found


def _cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(usable, 61)  # the most that Windows can wait on


class _Progress:
    """One line on a terminal's standard error, and nothing anywhere else."""

    def __init__(self, total: int) -> None:
        self.total, self.done, self.drawn_at, self.width = total, 0, 0.0, 0
        self.wanted, self.shares_screen = sys.stderr.isatty(), sys.stdout.isatty()

    def step(self) -> None:
        self.done += 1
        if time.monotonic() - self.drawn_at > 0.1 or (self.wanted and not self.width):
            flush()
            self.drawn_at = time.monotonic()
            if self.wanted:
                text = f"Checked {self.done:,} of {self.total:,} files"
                self.width = len(text)
                print(f"\r{text}", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self.width and (self.shares_screen or self.done == self.total):
            print(f"\r{' ' * self.width}\r", end="", file=sys.stderr, flush=True)
            self.width = 0
