import json
import random

import pytest

from checker.design import Design, design_from_data, design_to_data, load_design, parse_design, problems_in
from checker.design.catalog import catalog, value_at
from checker.design.editing import changed
from checker.design.fields import Count, Section, Text, ask
from checker.design.slots import slot_for, slots
from checker.design.validating import validate
from checker.design.yaml_tree import read_yaml
from checker.errors import InputError
from tests.design.samples import BED, full_design, problems, refusal

CLEAN = parse_design(BED)
ROW = "zones[0].laterals[0]"


def test_a_case_is_read_in_stored_units():
    group = CLEAN.zones[0].laterals[0]
    assert (group.size, group.stations, group.elevation, group.orifices.size) == (
        1.5,
        (-1.5, 1.5),
        (100,),
        0.1875,
    )
    assert CLEAN.pump.curve[1] == (20, 38)
    assert (CLEAN.dose.volume, CLEAN.drip, CLEAN.siphon) == (None, None, None)


def test_the_reader_and_pydantic_agree():
    data = design_to_data(full_design(random.Random(0)))
    assert design_from_data(data) == Design.model_validate(data)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_any_encoding_and_line_ending(encoding, ending):
    text = BED.replace("1-1/2 in", "1½”").replace("56 ft", "56\xa0ft").replace("\n", ending)
    assert parse_design(text.encode(encoding)) == CLEAN


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("force_main:", "Transport Line:"),
        ("manifold:", "HEADER:"),
        ("orifices:", "perf:"),
        ("residual_head:", "squirt-height:"),
        ("tank:", "pump chamber:"),
        ("- {length: 125", "  {length: 125"),
        ("zones:\n", "zones:\n-\n- {name: n/a}\n"),
        ("format: 1", "---\nformat: 1\ndose:\nsiphon: {flow: - }\ndrip: -\ndesign_flow: -  # none"),
        ("format: 1", "```yaml\nformat: 1"),
        ("feed: center", "feed: ｃｅｎｔｅｒ"),
        ("length: 56", "length:\t56"),
        ("length: 56", "length :\u200756"),
        ("3.5 ft", "“3.5 ft”"),
        ("56 ft", "56 ft #2 trench"),
        ("[0 gpm, 42 ft]", "{head: 42, flow: 0}"),
        ("[-1.5 ft, 1.5 ft]", "[-1.5,1.5]"),
        ("size: 1-1/2 in", "<<: {size: 1-1/2 in, length: 1 ft}"),
    ],
)
def test_other_spellings_give_the_same_design(ours, theirs):
    assert ours in BED
    assert parse_design(BED.replace(ours, theirs)) == CLEAN


def test_no_word_means_two_fields_of_a_section():
    def walk(model):
        for name, field in model.model_fields.items():
            assert {slot_for(model, word).name for word in (name.upper(), *(field.examples or ()))} == {name}
            if slots(model)[name].shape in ("section", "list"):
                walk(slots(model)[name].holds)

    walk(Design)


@pytest.mark.parametrize(
    ("line", "path", "value"),
    [
        ("tank: {capacity: 1,000 gal}", "tank.capacity", 1000),
        ("project:\n  name: Lot #7  # west", "project.name", "Lot #7"),
        ("project:\n  parcel: 007", "project.parcel", "007"),
        ("zones: {laterals: {elevation: [1,250 ft, 1,251 ft]}}", f"{ROW}.elevation", (1250, 1251)),
        ("local: {WA: {Well Distance: 100 ft, other: }}", "local", {"wa": {"well_distance": "100 ft"}}),
    ],
)
def test_what_yaml_would_cut_short_is_kept(line, path, value):
    assert value_at(parse_design(f"format: 1\n{line}"), path) == value


def test_json_is_read_with_tabs_emoji_and_no_spaces():
    data = {"format": 1, "project": {"name": "😀 / \\ud83d"}, "pump": {"curve": [[1, 250], [5, 100]]}}
    for text in (json.dumps(data, indent="\t"), json.dumps(data, separators=(",", ":"))):
        design = parse_design(text, "body")
        assert (design.project.name, design.pump.curve) == ("😀 / \\ud83d", ((1, 250), (5, 100)))


def test_every_error_comes_at_once_with_line_and_field():
    text = BED.replace("residual_head", "residual_hed").replace("3 ft, first", "3, first")
    text = text.replace("zones:\n", "zones:\n-\n").replace("100 ft", "[1, 2, 3]") + "tank: {}\nbedrooms: 3\n"
    found = {problem.field: (problem.line, problem.cause) for problem in problems(text)}
    assert found == {
        "residual_hed": (14, "is not a known key here. Did you mean 'residual_head'?"),
        "zones[1].laterals[0].elevation": (
            21,
            "has 3 values for 2 stations. Give one for all, or one for each.",
        ),
        "zones[1].laterals[0].orifices.spacing": (
            25,
            "'3' has no unit, and could be feet or inches. Write it like 3 ft or 36 in.",
        ),
        "tank": (26, "is given twice: it is already there on line 3. Keep one of them."),
        "bedrooms": (27, "is not a known key here. It belongs at building.bedrooms."),
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("design_flow: 450", "format: is required"),
        ("format: 2\nnovelty: 1", "line 1: format: is 2, and this version reads format 1"),
        ("- format: 1", "should hold keys"),
        ("format: 1\ntank: 1000 gal", "line 2: tank: should hold keys"),
        ("format: 1\ndesign_flow: [1, 2]", "takes one value"),
        ("format: 1\ntank:\n\tcapacity: 1", "line 3: This line is indented with a tab"),
        ("format: 1\ntank: {capacity: 1\ndose: {}", "line 2: A { is not closed"),
        ("format: 1\nproject: {name: Smith, John}", "'John' needs a colon"),
        ("format: 1\n---\nformat: 1", "second document"),
        ("format: 1\nzones: &a [*a]", "refers to nothing"),
        ("format: 1\nzones: {laterals: {stations: [1,5 ft]}}", "one value or two"),
        ("format: 1\ntank: {capacity: 1,000 gal, cover: 2,5 in}", "thousands or a decimal"),
        ("format: 1\nproject: {plan_date: 4/3/2025, application_date: 25/3/2025}", "day or its month first"),
        (BED.replace("[60 gpm, 26 ft]", "[60 gpm, 26 gal]"), "line 9: pump.curve: '26 gal'"),
        ('{\n// mine\n"format": 1}', "line 2: A comment starts with #"),
        (b"\xef\xbb\xbfformat: 1\n# \xe9", "line 2: has a damaged character"),
        (b"%PDF-1.7", "is a PDF"),
        (b"\xd0\xcf\x11\xe0\xa1", "old .xls"),
        (b"\x89PNG\0\0\0", "not a text file"),
    ],
)
def test_a_bad_file_gets_its_cause(text, message):
    assert message in refusal(text)


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({f"{ROW}.orifices.count": 20}, f"{ROW}.orifices", "the last is 58.5 ft"),
        ({f"{ROW}.orifices.size": 3.0}, f"{ROW}.orifices.size", "as wide as"),
        ({f"{ROW}.size": 0.5, f"{ROW}.material": "class200"}, f"{ROW}.size", "no 1/2 in class200"),
        ({"force_main[0].size": 12.0}, "force_main[0].size", "no 12 in sch40"),
        ({"pump.curve": ((0, 10), (5, 11))}, "pump.curve", "rises"),
        (
            {"tank.floats.pump_off": 30.0, "tank.floats.alarm": 20.0},
            "tank.floats.alarm",
            "above the pump-off",
        ),
        ({"tank.floor_elevation": 92.0}, "tank.pump_off_elevation", "under the tank's floor"),
        ({"drip.inlet_pressure": 35.0}, "drip", "as well as zones"),
        ({"field.kind": "drip"}, "zones", "under drip"),
        ({"siphon.flow": 30.0}, "siphon", "as well as a pump"),
        ({"format": 2}, "format", "newer"),
        ({f"{ROW}.orifices.count": 12_501, f"{ROW}.length": None}, "zones", "50,004 orifices"),
        (
            {
                "zones": (),
                "drip.emitter.spacing": 6.0,
                "drip.zones[0].laterals": 300,
                "drip.zones[0].lateral_length": 1e3,
            },
            "drip.zones",
            "600,000 emitters",
        ),
    ],
)
def test_what_cannot_be_built_is_refused(changes, field, cause):
    (problem,) = problems_in(changed(CLEAN, changes))
    assert problem.field == field
    assert cause in problem.cause


def test_what_is_only_unlikely_is_let_through():
    changes = {
        "force_main[0].length": 0.73,
        f"{ROW}.length": 55.5,
        "tank.capacity": 5.0,
        "dose.volume": 900.0,
    }
    assert problems_in(changed(CLEAN, changes)) == []


def test_a_curve_may_be_a_file_beside_the_design_only(tmp_path):
    folder = tmp_path / "plans"
    folder.mkdir()
    for place in (tmp_path, folder):
        (place / "pumps.csv").write_text("Pump,Flow,Head\nA,0,9\nA,5,1\nB,0,20\nB,8,2\n")
    path = folder / "design.yaml"
    path.write_text("format: 1\npump: {model: b, curve: pumps.csv}")
    assert load_design(path).pump.curve == ((0, 20), (8, 2))
    assert "can't be opened" in refusal(path.read_bytes(), str(path))
    for pump, cause in (
        ("curve: ../pumps.csv", "not a file in the design's folder"),
        ("curve: pumps.csv", "'A', 'B'"),
    ):
        path.write_text(f"format: 1\npump: {{{pump}}}")
        with pytest.raises(InputError, match=cause):
            load_design(path)


def test_a_form_gets_errors_by_the_row_as_it_was_sent():
    with pytest.raises(InputError) as caught:
        design_from_data(
            {"format": "1", "force_main": [{"size": ""}, {"size": "big", "length": float("nan")}]}
        )
    assert [problem.field for problem in caught.value.problems] == [
        "force_main[1].size",
        "force_main[1].length",
    ]


def test_any_section_can_be_read_the_same_way():
    class Reading(Section):
        name: Text = ask("Name", default=...)
        count: Count = ask("Count")
        tags: tuple[str, ...] = ()

    assert validate(Reading, read_yaml("NAME: a\ntags: [b]")) == Reading(name="a", tags=("b",))
    with pytest.raises(InputError, match=r"(?s)line 1: count: 'x'.*name: is required"):
        validate(Reading, read_yaml("count: x"), "r.yaml")


def test_every_example_in_the_help_can_be_read():
    for entry in catalog().values():
        if entry.kind and entry.kind.measure:
            assert all(entry.kind.read(example) for example in entry.kind.measure.example.split(" or "))
