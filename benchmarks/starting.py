"""Times a cold `check`, to JSON and to PDF, against what its libraries cost by themselves."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from checker.examples import example_file

LIBRARIES = "import numpy, lark, jinja2; from pydantic import BaseModel"


def side_by_side(ours: list[str], theirs: list[str], rounds: int) -> tuple[float, float]:
    """Median seconds of each, run in turns so that both meet the same machine. The first round is dropped."""
    times: tuple[list[float], list[float]] = [], []
    for _ in range(rounds + 1):
        for words, taken in zip((ours, theirs), times, strict=True):
            start = time.perf_counter()
            subprocess.run([sys.executable, *words], check=True, capture_output=True)
            taken.append(time.perf_counter() - start)
    return statistics.median(times[0][1:]), statistics.median(times[1][1:])


def measure() -> list[tuple[str, float, float]]:
    """Each ratio, with the most that it may be."""
    check = ["-m", "checker", "check", str(example_file("wa-mound")), "--rules", "wa"]
    cold, libraries = side_by_side([*check, "--format", "json"], ["-c", LIBRARIES], 21)
    with tempfile.TemporaryDirectory() as scratch:
        page, pdf = (str(Path(scratch) / name) for name in ("report.html", "report.pdf"))
        subprocess.run([sys.executable, *check, "-o", page], check=True, capture_output=True)
        ours, weasyprint = side_by_side([*check, "-o", pdf], ["-m", "weasyprint", page, pdf], 5)
    print(
        f"To JSON: {cold:.3f} s, against {libraries:.3f} s. To PDF: {ours:.2f} s, against {weasyprint:.2f} s"
    )
    return [
        ("A cold check to JSON, against importing its libraries", cold / libraries, 1.75),
        ("A cold check to PDF, against WeasyPrint's own command", ours / weasyprint, 1.4),
    ]
