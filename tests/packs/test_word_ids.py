"""`or` and `in` are words of the rule language, and must still work as pack ids."""

import pytest

from checker.design import dump_design, load_design, parse_design
from checker.design.editing import changed
from checker.review.checking import check_design
from checker.review.packs import load_pack
from tests.packs.washington import ROOT, failed, finding, pack

EXAMPLES = {"or": "or-sandy-trenches.yaml", "in": "in-level-trenches.yaml"}

COUNTY = """
pack county "A county"
  extends {id}
  source "An invented ordinance"
  kind code
  edition "First"
  scope "Its changes"
  complete

change least_head = 6 ft cite "1"
"""


@pytest.mark.parametrize("id", EXAMPLES)
def test_a_county_extends_it(id, tmp_path):
    path = tmp_path / "county.rules"
    path.write_text(COUNTY.format(id=id), encoding="utf-8")
    design = load_design(ROOT / "examples" / EXAMPLES[id])
    assert failed(check_design(design, load_pack(str(path)))) == {"residual_head"}


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".csv", ".xlsx"])
def test_their_local_inputs_survive_every_format(suffix):
    changes = {"dose.drainback": "none", "local.in.drains_to_field": "yes"}
    design = changed(load_design(ROOT / "examples" / EXAMPLES["or"]), changes)
    again = parse_design(dump_design(design, suffix), f"design{suffix}")
    assert finding(check_design(again, pack("or")), "pump_screen").status == "pass"
    assert finding(check_design(again, pack("in")), "frost").status == "not_applicable"
