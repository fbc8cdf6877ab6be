"""What must hold of every fact, whoever adds it."""

import math
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from checker.design.catalog import catalog, pattern_of, steps_of, value_at
from checker.facts import assumptions, vocabulary
from checker.facts.base import Unknown

NAMES = sorted(path.stem for path in (Path(__file__).parent / "designs").glob("*.yaml"))
FACTS = vocabulary().facts
SIPHON = {"siphon.drawdown": "5 in", "siphon.outlet_elevation": "112 ft", "tank.pump_off_elevation": "112 ft"}
VARIANTS = [
    *((name, {}) for name in NAMES),
    ("trenches", {"pump": None, **SIPHON}),
    ("trenches", {"pump.curve": [["0 gpm", "9 ft"], ["30 gpm", "2 ft"]]}),
    ("trenches", {"field.kind": "bed", "field.count": "2", "field.width": "24 ft"}),
    ("mound", {"pump.curve": [["0 gpm", "90 ft"], ["62 gpm", "70 ft"]], "dose.drainback": "all"}),
    ("drip", {"drip.flush": "manual", "drip.returns_to": "septic_tank"}),
    ("drip", {"pump": None, "drip.returns_to": "septic_tank"}),
]


def read_all(world):
    for name, fact in FACTS.items():
        for subject in world.members(fact.scope) if fact.scope else [world]:
            yield name, subject, subject.peek(name)


def snapshot(world):
    found = {}
    for name, _, value in read_all(world):
        if callable(value):
            value = tuple(tried(value, argument) for argument in (0.5, 5, 30))
        # A set, since a change of feed makes more laterals of the same kind.
        found.setdefault(name, set()).add("unknown" if isinstance(value, Unknown) else value)
    return found


def tried(function, argument):
    try:
        return function(argument)
    except Unknown:
        return None


def paths(design, pattern, prefix=""):
    """Every path of a pattern that this design has a place for."""
    key, _, rest = pattern.partition(".")
    path = prefix + key
    if not rest:
        return [path]
    if catalog()[pattern_of(path)].repeats:
        count = len(value_at(design, path) or ())
        return [one for index in range(count) for one in paths(design, rest, f"{path}[{index}].")]
    return paths(design, rest, f"{path}.")


def other_value(kind, value):
    if kind.form == "curve":
        return [["0 gpm", "170 ft"], ["150 gpm", "1 ft"]]
    if kind.form == "choice":
        return next(choice for choice in reversed(kind.choices) if choice not in (value, "drip"))
    if kind.form == "flag":
        return "yes" if value is False else "no" if value else "yes"
    if kind.form == "count":
        return str((value or 1) + 1)
    if kind.form != "quantity":
        return "2026-01-02"
    if kind.measure.snap:
        return "3 in" if kind.measure.snap == "pipe" else "1/4 in"
    if kind.many:
        return [f"{one * 1.01 + 0.25} {kind.measure.unit}" for one in value]
    return f"{(value or 2) * 1.03} {kind.measure.unit}"


def test_every_fact_has_a_label_and_real_inputs():
    for name, fact in FACTS.items():
        assert fact.label[0].isupper() or fact.label[0].isdigit(), name
        assert set(fact.inputs) <= set(catalog()), name
        assert fact.help or any(catalog()[pattern].label == fact.label for pattern in fact.inputs), name


def test_every_unrepeated_input_is_a_fact_and_none_is_defaulted_unsaid(world):
    blank = world("mound", dict.fromkeys(set(world.typed("mound")) - {"format"}))
    filled = {name for name in FACTS if name in catalog() and not isinstance(blank.peek(name), Unknown)}
    assert filled == {"tank.kind", "orifice_coefficient", "drip.flush"}
    assert blank.peek("tank.riser_diameter").needs == {"tank.riser_diameter"}
    assert blank.peek("stated.tdh").needs == {"stated.tdh"}


@pytest.mark.parametrize(("name", "changes"), VARIANTS)
def test_an_input_outside_a_facts_inputs_never_changes_it(world, name, changes):
    base = world(name, changes)
    before = snapshot(base)
    moved = set()
    for pattern, entry in catalog().items():
        # Whether it is a drip system decides which subjects there are at all.
        turns_kind = pattern == "field.kind" if base.is_drip else pattern.startswith("drip.")
        if not entry.kind or pattern == "format" or turns_kind:
            continue
        for path in paths(base.design, pattern):
            after = snapshot(
                world(name, changes | {path: other_value(entry.kind, value_at(base.design, path))})
            )
            for fact in (FACTS[one] for one in before if after[one] != before[one]):
                moved.add(fact.name)
                assert any(f"{pattern}.".startswith(f"{one}.") for one in fact.inputs), (fact.name, path)
    assert {"pump.tdh", "dose.share", "segment.volume"} <= moved


def test_inputs_are_no_wider_than_the_working_needs():
    assert FACTS["lateral.volume"].inputs == tuple(
        f"zones.laterals.{key}" for key in ("length", "material", "size")
    )
    assert FACTS["dose.share"].inputs == ("design_flow", "dose.volume")
    assert "pump.curve" not in FACTS["zone.tdh"].inputs
    assert "force_main.size" not in FACTS["zone.design_flow"].inputs


@pytest.mark.parametrize(("name", "changes"), VARIANTS)
def test_only_facts_marked_so_differ_at_the_design_point(world, name, changes):
    running, designed = snapshot(world(name, changes)), snapshot(world(name, changes, at_design_point=True))
    assert [one for one in running if running[one] != designed[one] and not FACTS[one].at_point] == []


def typed_paths(draft, prefix=""):
    for key, value in draft.items():
        if key != "format":
            yield prefix + key
        if isinstance(value, dict):
            yield from typed_paths(value, f"{prefix}{key}.")
        elif isinstance(value, list):
            for index, one in enumerate(value):
                yield from typed_paths(one, f"{prefix}{key}[{index}].") if isinstance(one, dict) else ()


@settings(max_examples=150, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
@given(data=st.data())
def test_any_partial_design_gives_values_or_names_what_it_lacks(world, data):
    name, changes = data.draw(st.sampled_from(VARIANTS))
    every = list(typed_paths(world.typed(name, changes)))
    gone = data.draw(st.lists(st.sampled_from(every), max_size=8, unique=True))
    gone.sort(key=lambda path: -len(steps_of(path)))
    kept = {path: value for path, value in changes.items() if not any(path.startswith(one) for one in gone)}
    partial = world(name, kept | dict.fromkeys(path for path in gone if path not in kept))
    for fact_name, subject, value in read_all(partial):
        fact = FACTS[fact_name]
        if isinstance(value, Unknown):
            assert value.needs or value.problem, fact_name
            for path in value.needs:
                assert pattern_of(path) in catalog(), (fact_name, path)
                assert value_at(partial.design, path) in (None, ()), (fact_name, path)
            continue
        if fact.type.form == "number" and not fact.argument:
            assert math.isfinite(value), fact_name
        elif fact.type.form == "flag":
            assert type(value) is bool, fact_name
        elif fact.type.form == "choice":
            assert value in fact.type.choices, fact_name
        assert not fact.working or isinstance(fact.working(subject), str), fact_name
    assert all(sentence.endswith(".") for sentence in assumptions(partial))
