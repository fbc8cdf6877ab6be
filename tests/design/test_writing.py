import json
import random
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from checker.design import design_to_data, dump_design, json_schema, parse_design, starter
from checker.design.catalog import Entry
from checker.design.curves import parse_pump_curves
from checker.design.editing import changed
from checker.design.fields import Kind
from checker.design.reference import reference_page
from checker.errors import InputError
from tests.design.samples import BED, CASES, TEXTS, full_design

FORMATS = [".yaml", ".json", ".csv", ".xlsx"]


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize("seed", range(4))
def test_nothing_is_lost_in_any_format(suffix, seed):
    design = full_design(random.Random(seed), drip=seed == 0)
    assert parse_design(dump_design(design, suffix), "a name that says nothing") == design


@pytest.mark.parametrize("suffix", FORMATS)
def test_awkward_text_and_long_lists_survive(suffix):
    design = parse_design(BED)
    changes = {f"local.wa.note_{at}": text for at, text in enumerate(TEXTS)}
    design = changed(design, changes | {"zones": design.zones * 6, "force_main": design.force_main * 7})
    assert parse_design(dump_design(design, suffix), f"design{suffix}") == design


def test_other_programs_read_our_yaml_as_text():
    design = changed(parse_design(BED), {f"local.wa.note_{at}": text for at, text in enumerate(TEXTS)})
    assert yaml.safe_load(dump_design(design, ".yaml")) == design_to_data(design)


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize("drip", [False, True])
def test_a_starter_states_nothing(suffix, drip):
    data = starter(suffix, drip, [Entry("local.wa.lined", "Trench is lined", "", (), Kind("flag"))])
    assert design_to_data(parse_design(data)) == {"format": 1} | ({"field": {"kind": "drip"}} if drip else {})
    assert suffix == ".xlsx" or b"lined" in data


def test_the_starter_can_be_filled_in_where_it_stands():
    text = starter(".yaml").decode().replace("  spacing: ", "  spacing: 3 ft")
    assert parse_design(text).zones[0].laterals[0].orifices.spacing == 3


def test_an_unknown_suffix_is_refused():
    with pytest.raises(InputError, match=r"Use \.yaml"):
        starter(".doc")


def test_the_schema_takes_good_designs_and_no_others():
    schema = json_schema()
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    good = [yaml.safe_load(case.read_text()) for case in CASES] + [json.loads(starter(".json"))]
    for data in good + [design_to_data(full_design(random.Random(0), drip)) for drip in (False, True)]:
        validator.validate(data)
    for data in ({}, {"format": 2}, {"format": 1, "tnak": {}}, {"format": 1, "effluent": "tea"}):
        assert not validator.is_valid(data)


def test_the_reference_page_is_current():
    page = Path(__file__).parents[2] / "docs" / "inputs.md"
    assert page.read_text("utf-8") == reference_page(), "python -m checker.design.reference > docs/inputs.md"


def test_the_manuals_examples_can_be_read():
    page = (Path(__file__).parents[2] / "docs" / "design-file.md").read_text("utf-8")
    whole, rows, curve = re.findall(r"(?s)```\w+\n(.*?)```", page)
    for text in (whole, rows):
        assert parse_design(text).zones[0].laterals[0].size == 1.5
    assert parse_pump_curves(curve) == {"A": ((0, 42), (40, 33))}
