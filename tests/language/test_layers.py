from datetime import date

import pytest

from checker.errors import InputError
from tests.language.garden import Garden


def statuses(pack, **garden):
    return {id: rule.evaluate(Garden(**garden)).status for id, rule in pack.rules.items()}


def test_a_county_changes_drops_and_adds(load):
    pack = load(
        county='extends state\nchange least = 3 ft cite "A"\ndrop fence cite "B"\n'
        'rule gate "G"\ncite "C"\nmust gated'
    )
    assert statuses(pack, width=2.5, gated=True) == {"width": "fail", "gate": "pass"}
    assert [change.layer for change in pack.changes_to(pack.rules["width"])] == ["county"]
    assert pack.examples == []


def test_a_replaced_rule_keeps_its_place(load):
    pack = load(county='extends state\nreplace rule width "W"\ncite "A"\nmust width < 1 ft')
    assert [(id, rule.layer) for id, rule in pack.rules.items()] == [("width", "county"), ("fence", "state")]


def test_layers_that_clash_are_both_named(load):
    change = 'extends state\nchange least = 3 ft cite "A"'
    with pytest.raises(InputError, match="'east' and 'west' clash"):
        load(east=change, west=change, town="extends east, west")
    with pytest.raises(InputError, match="'state' and 'county' both have 'fence'"):
        load(county='extends state\nrule fence "F"\ncite "A"\nmust gated')


def test_a_change_keeps_its_dimension(load):
    with pytest.raises(InputError, match=r"county.rules, line 8: .* can't be changed to a volume"):
        load(county='extends state\nchange least = 3 gal cite "A"')


def test_the_rules_in_force_on_a_day_are_used(load):
    pack = load(
        county='extends state\neffective 2020-01-01\nchange least = 3 ft cite "A"\nuntil 2025-01-01\n'
        'change least = 4 ft cite "B"\neffective 2025-01-01'
    )
    days = [date(2019, 12, 31), date(2020, 1, 1), date(2024, 12, 31), date(2025, 1, 1)]
    assert [statuses(pack.on(day), width=2)["width"] for day in days] == ["pass", "fail", "fail", "fail"]
    assert [statuses(pack.on(day), width=3)["width"] for day in days] == ["pass", "pass", "pass", "fail"]


def test_a_mistake_in_a_future_rule_stops_the_load(load):
    with pytest.raises(InputError, match="nothing called 'wdth'"):
        load(county='rule later "L"\ncite "A"\neffective 2199-01-01\nmust wdth > 1 ft')


def test_an_edited_pack_is_read_again(load):
    for limit, expected in (("1 ft", "pass"), ("1 ft", "pass"), ("9 ft", "fail")):
        pack = load(county=f'extends state\nchange least = {limit} cite "A"')
        assert statuses(pack, width=5)["width"] == expected
