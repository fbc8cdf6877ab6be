"""Times `check FOLDER` against a cold `check`, and a folder of 10,000 against one of 1,000.

Run it with `python benchmarks/folder.py`, on Linux or macOS with nothing else running. It exits 1 if a
target is missed.
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from checker.design import dump_design, load_design
from checker.design.editing import changed
from checker.resources import folder

SAMPLES = ("wa-mound.yaml", "wa-sloped-trenches.yaml", "story/rev-a.yaml")


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    memory: int
    """The peak of the largest process."""


def fill(place: Path, count: int) -> Path:
    """Complete designs, no two alike."""
    place.mkdir()
    chance = random.Random(count)
    samples = [load_design(folder("examples") / name) for name in SAMPLES]
    for number in range(count):
        changes = {
            "project.name": f"Lot {number}",
            "residual_head": round(chance.uniform(2, 6), 2),
            "force_main[0].length": float(chance.randint(60, 200)),
        }
        design = changed(samples[number % len(samples)], changes)
        (place / f"lot-{number:05}.yaml").write_bytes(dump_design(design, ".yaml"))
    return place


def cost(path: Path) -> Cost:
    command = [sys.executable, "-m", "checker", "check", str(path), "--rules", "wa", "--format", "json"]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, used = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise RuntimeError(f"The check of {path} did not give its verdicts.")
    return Cost(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss)


def measure() -> list[tuple[str, float, float]]:
    """Each ratio, with the most that it may be."""
    with tempfile.TemporaryDirectory() as scratch:
        small, large = (fill(Path(scratch) / str(count), count) for count in (1_000, 10_000))
        cost(small / "lot-00000.yaml")  # fills the cache of parsed rules
        colds, thousands = [], []
        for turn in range(5):  # in turns, so that both meet the same machine
            colds += [cost(small / f"lot-{3 * turn + number:05}.yaml") for number in range(3)]
            thousands.append(cost(small))
        ten_thousand = cost(large)
    cold, thousand = (Cost(*map(statistics.median, zip(*runs, strict=True))) for runs in (colds, thousands))
    for name, one in (("cold check", cold), ("1,000", thousand), ("10,000", ten_thousand)):
        print(f"{name:>10}: {one.seconds:6.2f} s, {one.cpu_seconds:6.2f} s of CPU")
    return [
        ("Each design of 1,000, against a cold check", thousand.seconds / 1_000 / cold.seconds, 0.01),
        ("Time of 10,000, against 1,000", ten_thousand.seconds / thousand.seconds, 11),
        ("Memory of 10,000, against 1,000", ten_thousand.memory / thousand.memory, 1.2),
    ]


if __name__ == "__main__":
    ratios = measure()
    for name, ratio, most in ratios:
        print(f"{name}: {ratio:.3g} (at most {most}){'' if ratio <= most else '  MISSED'}")
    sys.exit(any(ratio > most for _, ratio, most in ratios))
