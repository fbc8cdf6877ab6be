"""Checking files on every core, in order, with only a few in hand at a time."""

import gc
import multiprocessing
import signal
import sys
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from datetime import date
from functools import cache
from pathlib import Path
from typing import NamedTuple

from checker.cli.folder.finding import is_something_else
from checker.cli.folder.lines import encode, with_findings
from checker.design import load_design
from checker.errors import InputError, Problem
from checker.hydraulics import analyse
from checker.language.pack import Pack
from checker.report.checked import Checked, amendment_json, checked, unchecked
from checker.report.data import review_json
from checker.review.checking import check_design, with_audit
from checker.review.packs import load_pack
from checker.review.result import Review

START_METHOD = "fork" if sys.platform == "linux" else "spawn"
_MOST_AT_ONCE = 24
_WORTH_A_PROCESS = 8 if START_METHOD == "fork" else 100
"""Designs, with no reports to write. A spawned process must load everything again."""

File = tuple[str, str]
"""Its name within the folder, and its report's."""
Result = tuple[Checked, str] | None
"""With its line of JSON, if that is wanted. None for a file that is not meant as a design."""
Stages = Generator[None, None, Result]
"""One file's check, pausing after each stage."""


class Job(NamedTuple):
    """All that a process needs, since a spawned one inherits nothing."""

    folder: Path
    rules: tuple[str, ...]
    as_of: date | None
    json: bool
    reports: Path | None = None
    suffix: str = ""


@cache
def packs(rules: tuple[str, ...]) -> list[Pack]:
    return [load_pack(name) for name in rules]


def results(job: Job, files: Sequence[File], processes: int) -> Iterator[Result]:
    processes = min(processes, len(files) // (1 if job.reports else _WORTH_A_PROCESS))
    size = 1 if job.reports else max(1, min(_MOST_AT_ONCE, len(files) // (4 * max(processes, 1))))
    if processes < 2:
        for start in range(0, len(files), size):
            yield from _several(job, files[start : start + size])
        return
    done = 0
    while done < len(files):
        try:
            for result in _pooled(job, files[done:], processes, size):
                done += 1
                yield result
        except BrokenProcessPool:
            # A process was killed, as for want of memory. Find out by which file, and go on past it.
            for file in files[done : done + size * (2 * processes + 1)]:
                done += 1
                yield _alone(job, file)


def _pooled(job: Job, files: Sequence[File], processes: int, size: int) -> Iterator[Result]:
    sys.stdout.flush()  # or a forked process would print what is waiting there again
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context(START_METHOD), _prepare, (job,))
    running: deque[Future[list[Result]]] = deque()
    try:
        for start in range(0, len(files), size):
            running.append(pool.submit(_several, job, files[start : start + size]))
            if len(running) > 2 * processes:
                yield from running.popleft().result()
        while running:
            yield from running.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _alone(job: Job, file: File) -> Result:
    try:
        [result] = _pooled(job, [file], 1, 1)
    except BrokenProcessPool:
        return _failed(job, file[0], "internal_error", "Internal error: the process checking it was stopped.")
    return result


def _prepare(job: Job) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C, with no traceback
    packs(job.rules)
    gc.freeze()
    gc.set_threshold(100_000)  # `_several` collects, once its designs are done with


def _several(job: Job, files: Sequence[File]) -> list[Result]:
    """The files go through each stage together, which keeps that stage's code and data in the processor's
    cache. That is quicker than finishing one file before starting the next."""
    results: list[Result] = [None] * len(files)
    underway = dict(enumerate(_stages(job, file) for file in files))
    while underway:
        for index, stages in list(underway.items()):
            try:
                next(stages)
            except StopIteration as finished:
                results[index] = finished.value
                del underway[index]
    gc.collect(0)
    return results


def _stages(job: Job, file: File) -> Stages:
    try:
        return (yield from _check(job, *file))
    except InputError as error:
        if is_something_else(job.folder / file[0]):
            return None
        return _failed(job, file[0], "unreadable", str(error))
    except Exception as error:
        cause = (
            f"Internal error ({type(error).__name__}: {error}). This is a fault in septicheck, not a verdict."
        )
        return _failed(job, file[0], "internal_error", cause)


def _check(job: Job, name: str, report: str) -> Stages:
    path = job.folder / name
    design = load_design(path)
    yield
    analysis = analyse(design)
    yield
    current, *others = packs(job.rules)
    review = check_design(design, current, job.as_of, analysis, audited=False)
    yield
    review = with_audit(review)
    yield
    amended = check_design(design, others[0], job.as_of, analysis) if others else None
    row = checked(name, review, amended)
    if job.reports:
        try:
            row = row._replace(report=_write(amended or review, job.reports, report + job.suffix))
        except InputError as error:
            row = row._replace(error=str(error))
    if not job.json:
        return row, ""
    yield
    data = {"file": str(path)} | review_json(review, findings=False)
    yield
    data |= {"amended": amendment_json(review, amended)} if amended else {}
    data |= {"report_error": row.error} if row.error else {}
    return row, with_findings(data, review)


def _write(review: Review, folder: Path, name: str) -> str:
    from checker.report.documents import save_document
    from checker.report.pages import review_html

    make_folder((folder / name).parent)
    save_document(review_html(review), folder / name)
    return name


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(Problem(f"can't be made as a folder: {error.strerror}.", str(path))) from None


def _failed(job: Job, name: str, outcome: str, cause: str) -> Result:
    line = encode({"file": str(job.folder / name), "error": cause}) if job.json else ""
    return unchecked(name, outcome, cause), line
