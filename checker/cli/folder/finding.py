"""Which files of a folder are designs."""

import os
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from checker.design.other_files import RESULTS, is_ours
from checker.design.reading import SUFFIXES
from checker.errors import InputError
from checker.files import read_bytes
from checker.report.summary import is_summary


def candidates(folder: Path, leave_out: list[os.stat_result]) -> Iterator[tuple[str, str]]:
    """Each file that may be a design, and its report's name; by name, then each folder inside, by name.

    A folder that can't be listed is given too, so that it's reported as unreadable.
    """
    ids = {(one.st_dev, one.st_ino) for one in leave_out if one.st_ino}
    waiting = [""]
    while waiting:
        inside = waiting.pop()
        try:
            files, folders = _listed(folder / inside, ids)
        except OSError:
            yield inside, ""
            continue
        stems = Counter(name.casefold().rpartition(".")[0] for name in files)
        for name in files:
            stem = name.rpartition(".")[0]
            yield inside + name, inside + (stem if stems[stem.casefold()] == 1 and "." not in stem else name)
        waiting += [f"{inside}{name}/" for name in reversed(folders)]


def _listed(folder: Path, ids: set[tuple[int, int]]) -> tuple[list[str], list[str]]:
    files: list[str] = []
    folders: list[str] = []
    with os.scandir(folder) as entries:
        for entry in entries:
            name, is_folder = entry.name, entry.is_dir(follow_symlinks=False)
            if name.startswith((".", "~$")) or not (is_folder or name.lower().endswith(SUFFIXES)):
                continue
            with suppress(OSError):  # a broken link is reported when it is read
                about = os.stat(entry)  # noqa: PTH116
                if (about.st_dev, about.st_ino) in ids or not (is_folder or entry.is_file()):
                    continue
            (folders if is_folder else files).append(name)
    return sorted(files), sorted(folders)


def is_something_else(path: Path) -> bool:
    """Of a file that didn't open as a design: whether it is plainly one of our other kinds of file."""
    if path.name.lower().endswith(".review.yaml") or path.name == "clauses.csv" or _is_results(path):
        return True
    with suppress(InputError):
        data = read_bytes(path)
        return (path.suffix.lower() in (".csv", ".xlsx") and is_summary(data)) or is_ours(data, path.name)
    return False


def _is_results(path: Path) -> bool:
    """Told by its start, since a folder's results may be past the limit on size."""
    with suppress(OSError), path.open("rb") as file:
        return file.read(11).startswith(RESULTS)
    return False
