"""python -m tests.fuzz.fuzz_design [SECONDS [FIRST_SEED]]

A damaged file is refused with an InputError, or gives a design that can be written, and edited in place.
"""

import io
import random
import zipfile
from functools import cache

from checker.design import dump_design, parse_design
from checker.design.editing import changed, rewrite
from checker.errors import InputError
from tests.design.samples import BED, CASES, full_design
from tests.fuzz.mutating import mutate, run

PIECES = [
    *"{}[]:,;-#&*!|>?'\"\\\n\t 019.é",
    ": ",
    "- ",
    "&a ",
    "*a",
    "<<: ",
    "\n  ",
    "---\n",
    "~",
    "[*]",
    "[999]",
]
PIECES += [
    "1e999",
    ".nan",
    "!!binary ",
    "\\ud83d",
    "local: ",
    "curve",
    " x.csv",
    "\x85",
    "\ufeff",
    "%YAML 1.1\n",
]
ANCHORED = BED.replace("  - feed", "  - &row\n    feed") + "  - {<<: *row, stations: 9 ft}\n  - *row\n"


@cache
def files():
    designs = [parse_design(BED), full_design(random.Random(1)), full_design(random.Random(2), drip=True)]
    found = [(".yaml", case.read_text()) for case in CASES] + [(".yaml", ANCHORED)]
    return found + [
        (end, dump_design(one, end).decode()) for one in designs for end in (".yaml", ".json", ".csv")
    ]


@cache
def workbook_parts():
    with zipfile.ZipFile(io.BytesIO(dump_design(parse_design(BED), ".xlsx"))) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def damaged_workbook(rng):
    file, parts = io.BytesIO(), workbook_parts()
    target = rng.choice(list(parts))
    with zipfile.ZipFile(file, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, mutate(rng, text, PIECES) if name == target else text)
    return file.getvalue()


def trial(rng):
    if rng.random() < 0.003:
        suffix, data = ".xlsx", damaged_workbook(rng)
    else:
        suffix, text = rng.choice(files())
        data = mutate(rng, text, PIECES).encode(rng.choice(("utf-8", "utf-8", "utf-16")))
    name = rng.choice(("body", f"design{suffix}", f"design{suffix}"))
    try:
        design = parse_design(data, name)
    except InputError as error:
        assert error.problems and all(problem.cause and problem.file for problem in error.problems)
        return
    other = rng.choice((".yaml", ".json", ".csv"))
    assert parse_design(dump_design(design, other)) == design, other
    changes = {"dose.volume": 77.0, "project.name": None, "tank.cover": 9.0, "residual_head": 4.5}
    changes |= {"force_main": design.force_main * rng.choice((0, 1, 2))}
    if design.zones:
        changes["zones[0].laterals"] = rng.choice(
            (design.zones[0].laterals[:1], design.zones[0].laterals * 2)
        )
    new = changed(design, dict(rng.sample(sorted(changes.items()), 2)))
    assert parse_design(rewrite(data, name, new), name) == new


if __name__ == "__main__":
    run(trial)
