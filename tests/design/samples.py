"""Designs for the tests: the reference cases, and seeded ones with a value in every field."""

from datetime import date
from pathlib import Path

import pytest

from checker.design import design_from_data, parse_design
from checker.design.catalog import catalog, first_path
from checker.design.editing import changed
from checker.errors import InputError

CASES = sorted((Path(__file__).parent.parent / "data" / "cases").glob("*.yaml"))
BED = next(case for case in CASES if case.stem == "center-feed-bed").read_text()
TEXTS = (
    "=1+1",
    "-2 Main St",
    "'=x",
    "@home",
    "Lot #7",
    "a: b, {c}",
    "“Peña”",
    'say "hi"',
    "null",
    "007",
    "1.50",
)
TEXTS += (
    "two\nlines",
    "yes",
    "\x1b[0m",
    "_x0041_",
    "😀",
    "C:\\new",
    "a;b\tc",
    "1,250",
    "x\u2028y",
    "#N/A",
    "5",
)
_FIXED = {
    "format": 1,
    "material": "sch40",
    "length": 500.0,
    "count": 7,
    "redundant_off": 10.0,
    "pump_off": 12.0,
    "pump_on": 16.25,
    "alarm": 20.0,
    "floor_elevation": -900.0,
    "first_compartment": 0.5,
    "min_pressure": 0.5,
    "lateral_length": 200.0,
}


def full_design(rng, drip=False):
    left_out = ("zones", "siphon") if drip else ("drip", rng.choice(("siphon", "pump")))
    changes = {
        first_path(entry.pattern): _value(rng, entry.pattern.rpartition(".")[2], entry.kind)
        for entry in catalog().values()
        if entry.kind and entry.pattern.partition(".")[0] not in left_out
    }
    changes |= {"field.kind": "drip" if drip else "mound", "local.ks-reno.well_distance": rng.choice(TEXTS)}
    return changed(design_from_data({"format": 1}), changes)


def _value(rng, name, kind):
    if name in _FIXED and kind.form != "flag":
        return _FIXED[name]
    if kind.measure and kind.measure.snap:
        return rng.choice((1.0, 1.25, 2.0) if kind.measure.snap == "pipe" else (0.125, 0.156, 0.2))
    if kind.measure:
        number = rng.choice((rng.randint(1, 9), round(rng.uniform(1, 9), 3), rng.uniform(1, 9)))
        return (-number, 0.0, number) if kind.many else float(number)
    return {
        "count": rng.randint(1, 7),
        "flag": rng.random() < 0.5,
        "choice": rng.choice(kind.choices or ("",)),
        "text": rng.choice(TEXTS),
        "date": date(2025, rng.randint(1, 12), rng.randint(1, 28)),
        "curve": ((0.0, 42.0), (rng.uniform(1, 50), 33.5)),
    }[kind.form]


def problems(data, name="design.yaml"):
    with pytest.raises(InputError) as caught:
        parse_design(data, name)
    return caught.value.problems


def refusal(data, name="design.yaml"):
    (problem,) = problems(data, name)
    return str(problem)
