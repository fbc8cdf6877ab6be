"""Readable designs for the property tests: the shipped ones, filled in, thinned out and damaged."""

from functools import cache
from pathlib import Path

from checker.design import design_from_data, design_to_data, load_design, problems_in
from checker.design.catalog import catalog, pattern_of, value_at
from checker.design.editing import changed
from checker.design.pipes import BORES
from checker.errors import InputError
from checker.review.local import local_entries, local_values
from checker.review.packs import load_packs

ROOT = Path(__file__).parents[2]
FILES = sorted([*ROOT.glob("examples/*.yaml"), *ROOT.glob("tests/data/cases/*.yaml")])
DESIGNS = {file.stem: load_design(file) for file in FILES}
PACKS = {pack.id: pack for pack in load_packs()}
ENTRIES = catalog() | {entry.pattern: entry for entry in local_entries(PACKS.values())}

MILD = (0.2, 0.5, 0.8, 0.95, 1.05, 1.25, 2, 5)
WILD = (*MILD, 0, -1, 1e-3, 1e3, 1e-7, 1e7, 1e-150, 1e150)


def paths_in(design, prefix=""):
    """The path of every input that the design has a place for, given or blank."""
    holder = value_at(design, prefix)
    for name, value in (holder if isinstance(holder, dict) else vars(holder)).items():
        path = f"{prefix}.{name}".lstrip(".")
        entry = ENTRIES.get(pattern_of(path))
        if entry and entry.kind:
            yield from [path] * (path != "format")
        elif entry and entry.repeats:
            for row in range(len(value)):
                yield from paths_in(design, f"{path}[{row}]")
        elif value is not None:
            yield from paths_in(design, path)


def given_in(design):
    return [path for path in paths_in(design) if value_at(design, path) is not None]


def readable(design):
    """The design as a file would give it, or None if it would be refused."""
    try:
        design = design_from_data(design_to_data(design))
        for id in design.local:
            local_values(design, PACKS[id])
    except InputError:
        return None
    return design


@cache
def _seen():
    values = {}
    for design in DESIGNS.values():
        for path in given_in(design):
            values.setdefault(pattern_of(path), []).append(value_at(design, path))
    return values


def some_value(rng, path):
    """Any word or flag, or a number like those of the shipped designs."""
    pattern = pattern_of(path)
    kind = ENTRIES[pattern].kind
    if kind.form == "flag":
        value = rng.random() < 0.6
    elif kind.choices:
        value = rng.choice([word for word in kind.choices if word != "drip"])
    elif pattern in _seen():
        return rng.choice(_seen()[pattern])
    elif kind.form == "count":
        value = rng.randint(kind.least, 4)
    elif kind.measure:
        value = kind.read(kind.measure.example.split(" or ")[0])
    else:
        value = kind.read("2026-06-01")
    return str(kind.write(value)) if path.startswith("local.") else value


def supplied(rng, design, path):
    """With that input given, or that section begun; None if no value tried fits the rest."""
    entry = ENTRIES[pattern_of(path)]
    if not entry.kind:
        return changed(design, {f"{path}{'[0]' * entry.repeats}.{_first_input(entry.pattern)}": None})
    for attempt in range(40):
        value = some_value(rng, path)
        if attempt > 10 and not path.startswith("local."):
            value = scaled(path, value, rng.choice(MILD))
        if not problems_in(trial := changed(design, {path: value})):
            return trial
    return None


def _first_input(pattern):
    return next(key for key in ENTRIES if key.startswith(f"{pattern}.")).removeprefix(f"{pattern}.")


def scaled(path, value, factor):
    kind = ENTRIES[pattern_of(path)].kind
    if path.startswith("local."):
        return str(kind.write(kind.read(value) * factor)) if kind.measure else value
    if kind.form == "curve":
        return tuple((flow, head * factor) for flow, head in value)
    if kind.form == "count":
        return max(round(value * factor), kind.least)
    if not kind.measure:
        return value
    if kind.measure.snap == "pipe":
        return min(BORES["sch40"], key=lambda size: abs(size - value * factor))
    return (*value[:-1], value[-1] * factor) if kind.many else value * factor


def varied(rng, design, pack, factors=MILD):
    """With some blanks filled, some inputs left out and some values damaged."""
    if not design.drip and rng.random() < 0.1:
        design = changed(design, {"pump": None, "siphon.model": "S-2", "tank.pump_off_elevation": 110.0})
    filled, emptied = rng.choice([(0, 0), (0, 0.1), (0.1, 0), (0.5, 0.03), (0.9, 0), (0, 0.5)])
    local = [input.name for input in pack.inputs]
    for path in dict.fromkeys([*paths_in(design), *local]):
        if value_at(design, path) is not None:
            design = changed(design, {path: None}) if rng.random() < emptied else design
        elif rng.random() < filled and not problems_in(
            trial := changed(design, {path: some_value(rng, path)})
        ):
            design = trial
    design = readable(design)
    given = given_in(design) if design else []
    numbers = [
        path for path in given if ENTRIES[pattern_of(path)].kind.form in ("quantity", "count", "curve")
    ]
    for _ in range(rng.randint(1, 6) if numbers else 0):
        path = rng.choice(rng.choice([given, numbers]))
        value = scaled(path, value_at(design, path), rng.choice(factors))
        value = some_value(rng, path) if value == value_at(design, path) else value
        design = readable(changed(design, {path: value})) or design
    return design
