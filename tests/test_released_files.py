"""What users stored with a release must open in every later one. Never edit the files that this reads."""

import json
from pathlib import Path

import pytest

from checker import check, load_design, load_pack
from checker.design.readings_file import load_readings
from checker.facts import vocabulary
from checker.report.letterhead import load_letterhead

RELEASED = Path(__file__).parent / "data/released"
NAMES = {id: set(names.split()) for id, names in json.loads((RELEASED / "names-1.json").read_text()).items()}


@pytest.mark.parametrize("suffix", ["yaml", "json", "csv", "xlsx"])
def test_a_design_opens_whole(suffix):
    design = load_design(RELEASED / f"design-1.{suffix}")
    assert design == load_design(RELEASED / "design-1.yaml")
    assert (design.design_flow, design.zones[0].laterals[0].orifices.size) == (360, 3 / 16)


def test_a_drip_design_opens():
    assert len(load_design(RELEASED / "drip-1.yaml").drip.zones) == 2


def test_readings_and_settings_open():
    assert load_readings(RELEASED / "readings-1.yaml").visit == "as_built"
    assert (
        load_letterhead(RELEASED / "settings-1.yaml").settings.department
        in (RELEASED / "settings-1.yaml").read_text()
    )


def test_a_users_pack_loads_and_runs():
    pack = load_pack(RELEASED / "sample-town.rules")
    statuses = {found.rule: found.status for found in check(RELEASED / "design-1.yaml", pack).findings}
    assert statuses["lateral_length"] == "pass"  # 29.5 ft, against the town's 50


def test_every_fact_that_a_users_rules_may_read_is_still_there():
    assert NAMES["facts"] - set(vocabulary().facts) == set()


@pytest.mark.parametrize("id", sorted(NAMES.keys() - {"facts"}))
def test_every_name_that_an_overlay_or_record_may_use_is_still_there(id):
    assert NAMES[id] - {block.name for block in load_pack(id).top.blocks} == set()
