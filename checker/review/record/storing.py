"""A record on disk. A change is written whole or not at all, and never over another writer's."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from checker.errors import InputError, Problem
from checker.files import read_bytes, write_file
from checker.review.record.model import Record, dump_record, parse_record

PATIENCE = 15.0
"""Seconds to wait for other writers."""
ABANDONED = 60.0
"""A lock is held for one read and one write. One this many seconds old was left by a crash."""


def load_record(path: Path) -> Record:
    return parse_record(read_bytes(path), str(path))


def create_record(path: Path, record: Record) -> None:
    text = dump_record(record)
    with _locked(path):
        if path.exists():
            raise InputError(Problem("already exists, and a record is never replaced.", str(path)))
        write_file(path, text)


def update_record(path: Path, change: Callable[[Record], Record]) -> Record:
    """If someone else saves first, the change is made again on what they saved."""
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        original = read_bytes(path)
        record = change(parse_record(original, str(path)))
        text = dump_record(record)
        with _locked(path):
            if read_bytes(path) == original:
                write_file(path, text)
                return record
    raise InputError(Problem("keeps being changed by someone else. Nothing was saved: try again.", str(path)))


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """By a file of its own, which works on a department's shared drive as well."""
    target = path.resolve()
    lock = target.with_name(f".{target.name}.lock")
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            lock.touch(exist_ok=False)
            break
        except FileExistsError:
            with suppress(OSError):
                if time.time() - lock.stat().st_mtime > ABANDONED:
                    lock.unlink()
        except OSError as error:
            raise InputError(Problem(f"can't be written: {error.strerror}.", str(path))) from None
        if time.monotonic() > deadline:
            cause = f"is being saved by someone else. Nothing was saved: try again, or delete {lock.name}."
            raise InputError(Problem(cause, str(path)))
        time.sleep(0.02)
    try:
        yield
    finally:
        lock.unlink(missing_ok=True)
