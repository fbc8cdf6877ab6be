"""What holds of the whole product, whatever the design and the pack."""

import random
import re

import pytest

from checker.design.catalog import catalog
from checker.design.editing import changed
from tests.review import properties
from tests.review.designs import DESIGNS, PACKS, ROOT
from tests.review.properties import DEFAULTS, FALLBACKS, PROPERTIES, check, covering, trial

LATERAL = "zones[0].laterals[0]"
PACKS_FOR_EACH = {"failures_print_apart": 1}


def packs_for(holds, name):
    """The designs take the packs in turn, so that each property meets every design and every pack."""
    ids, count = covering(name), PACKS_FOR_EACH.get(holds.__name__, 2)
    alike = [other for other in DESIGNS if covering(other) == ids]
    start = alike.index(name) * count + list(PROPERTIES).index(holds)
    return [ids[(start + step) % len(ids)] for step in range(count)]


def status(design, id, rule):
    return next(finding.status for finding in check(design, PACKS[id]).findings if finding.rule == rule)


@pytest.mark.parametrize("name", DESIGNS)
@pytest.mark.parametrize("holds", PROPERTIES)
def test_it_holds_of_damaged_designs(holds, name):
    for seed, id in enumerate(packs_for(holds, name)):
        design, faults = trial(holds, name, id, seed)
        assert list(faults) == [], f"under {id}, with {design!r}"


@pytest.mark.parametrize("name", DESIGNS)
def test_every_shipped_design_gets_an_answer_from_every_pack(name):
    for id, pack in PACKS.items():
        assert list(properties.always_an_answer(None, DESIGNS[name], pack, paged=False)) == [], id


@pytest.mark.parametrize("id", PACKS)
def test_answering_what_is_asked_completes_a_blank_design(id):
    blank = changed(DESIGNS["wa-mound"], dict.fromkeys(set(vars(DESIGNS["wa-mound"])) - {"format"}))
    blank = changed(blank, {"field.kind": "drip"}) if id.endswith("drip") else blank
    assert check(blank, PACKS[id]).verdict == "incomplete"
    assert list(properties.answers_settle_it(random.Random(id), blank, PACKS[id])) == []


def test_each_property_meets_every_pack():
    for holds in PROPERTIES:
        assert {id for name in DESIGNS for id in packs_for(holds, name)} == set(PACKS)


def test_the_defaults_and_fallbacks_are_those_of_the_manual():
    page = (ROOT / "docs/design-file.md").read_text(encoding="utf-8")
    for heading, listed in (("Default", DEFAULTS), ("Fallback", FALLBACKS)):
        rows = page.partition(f"| Input | {heading} |")[2].partition("\n\n")[0]
        assert set(re.findall(r"`([\w.]+)`", rows)) == listed <= set(catalog())


def test_a_default_that_was_not_listed_would_be_caught(monkeypatch):
    monkeypatch.setattr(properties, "DEFAULTS", DEFAULTS - {"force_main.fittings_length"})
    design = changed(DESIGNS["center-feed-bed"], {"force_main[0].fittings_length": 900.0})
    faults = properties.blank_is_no_pass(random.Random(0), design, PACKS["ut"], tries=99)
    assert "without force_main[0].fittings_length, pump_duty goes from fail to pass" in faults


WEAK_PUMP = {"pump.curve": ((0.0, 18.0), (100.0, 4.0))}
SLOW = {"pump.curve": ((0.0, 12.0), (100.0, 0.0)), "force_main[0].size": 3.0}
DEMAND = {"dose.control": "demand", "dose.per_day": 6.0, "dose.volume": 400.0, "soil.type": 1}


@pytest.mark.parametrize(
    ("name", "changes", "id", "rule", "blank"),
    [
        ("center-feed-bed", WEAK_PUMP, "wa", "residual_head", "tank.pump_off_elevation"),
        ("center-feed-bed", WEAK_PUMP, "wa", "residual_head", f"{LATERAL}.material"),
        ("center-feed-bed", SLOW, "mi", "force_main_least_velocity", "force_main[0].length"),
        ("wa-mound", DEMAND, "wa", "dose_frequency_coarse_soil", "design_flow"),
        ("wa-mound", DEMAND, "wa", "dose_frequency_coarse_soil", "dose.control"),
        (
            "lowridge-drip-two-zones",
            {"drip.other_losses": 90.0},
            "lowridge-drip",
            "pump_duty",
            "drip.other_losses",
        ),
    ],
)
def test_a_failure_waits_for_the_input_that_showed_it(name, changes, id, rule, blank):
    design = changed(DESIGNS[name], changes)
    assert status(design, id, rule) == "fail"
    assert status(changed(design, {blank: None}), id, rule) == "missing"


def test_a_head_too_low_at_the_design_point_fails_before_the_operating_point_is_known():
    design = changed(DESIGNS["center-feed-bed"], {"residual_head": 1.0, "tank.pump_off_elevation": None})
    assert status(design, "wa", "residual_head") == "fail"


@pytest.mark.parametrize(
    ("name", "changes", "id", "asked"),
    [
        (
            "center-feed-bed",
            {"force_main[0].size": 8.0, "force_main[0].fittings.gate_valve": 1},
            "wa",
            "force_main[0].fittings_length",
        ),
        (
            "lowridge-drip-two-zones",
            {"drip.emitter.compensating": False},
            "lowridge-drip",
            "drip.emitter.compensating",
        ),
    ],
)
def test_a_network_that_is_not_solved_names_the_input_to_change(name, changes, id, asked):
    review = check(changed(DESIGNS[name], changes), PACKS[id])
    assert [one.needs for one in review.findings if one.rule == "network_solved"] == [(asked,)]
