import json

import pytest

from checker.design import dump_design, parse_design, starter
from checker.design.editing import changed, rewrite

MINE = """\
# Lot 7
Format: 1
Transport Line:   # to the mound
- {length: 125', size: 2"}
pump:
  curve:
  - [0, 42]   # shutoff
  - [40, 33]
dose:
zones:
  - laterals:
      - feed: Centre
        stations: [-18 in, 18 in]
        size: 1½   # per the owner
        holes: {size: 0.156, spacing: 36"}  # drilled

# The end
"""
OLD = parse_design(MINE)
ROW = "zones[0].laterals[0]"
GROUP = OLD.zones[0].laterals[0]


def test_a_change_leaves_the_original_alone():
    new = changed(OLD, {f"{ROW}.size": 2.0, f"{ROW}.elevation": 100.0, "force_main[1].size": 3.0})
    assert (GROUP.size, len(OLD.force_main)) == (1.5, 1)
    assert (new.zones[0].laterals[0].size, new.zones[0].laterals[0].elevation) == (2, (100,))
    assert new.force_main[1].size == 3
    with pytest.raises(KeyError):
        changed(OLD, {"tank.colour": 1})


@pytest.mark.parametrize(
    ("changes", "before", "after"),
    [
        ({}, "", ""),
        ({f"{ROW}.size": 2.0}, "1½ ", "2 in "),
        ({f"{ROW}.size": None}, " 1½", ""),
        ({f"{ROW}.orifices.spacing": 2.5}, '36"', "2.5 ft"),
        ({f"{ROW}.orifices.count": 9}, '36"}', '36", count: 9}'),
        ({f"{ROW}.stations": (-1.5, 2.0)}, " 18 in]", " 2 ft]"),
        ({f"{ROW}.throttled": True}, "# drilled\n", "# drilled\n        throttled: yes\n"),
        ({"dose.volume": 85.0}, "dose:", "dose: {volume: 85 gal}"),
        (
            {"residual_head": 5.0, f"{ROW}.length": 9.0, "zones[0].name": "A"},
            "# drilled\n",
            "# drilled\n        length: 9 ft\n    name: A\nresidual_head: 5 ft\n",
        ),
        ({"force_main[1].size": 3.0}, '2"}\n', '2"}\n- {size: 3 in}\n'),
        (
            {"zones[0].laterals[1].size": 1.0, f"{ROW}.length": 9.0},
            "# drilled\n",
            "# drilled\n        length: 9 ft\n      - {size: 1 in}\n",
        ),
        (
            {"pump.curve": ((0, 50), (9, 1))},
            "  - [0, 42]   # shutoff\n  - [40, 33]",
            "    - [0 gpm, 50 ft]\n    - [9 gpm, 1 ft]",
        ),
    ],
)
def test_only_what_changed_is_touched(changes, before, after):
    assert rewrite(MINE.encode(), "d.yaml", changed(OLD, changes)).decode() == MINE.replace(before, after)


def test_a_row_can_be_taken_out():
    longer = MINE.replace('2"}\n', '2"}\n- length: 9 ft  # riser\n  size: 3\n')
    assert rewrite(longer.encode(), "d.yaml", OLD).decode() == MINE


def test_encoding_and_line_ends_are_kept():
    original = MINE.replace("\n", "\r\n")
    result = rewrite(original.encode("utf-16"), "d.yaml", changed(OLD, {f"{ROW}.size": 2.0}))
    assert result == original.replace("1½", "2 in").encode("utf-16")


@pytest.mark.parametrize("at", [0, 1, 2])
def test_rows_that_share_an_anchor_can_differ(at):
    text = b"format: 1  # mine\nforce_main:\n- &pipe {size: 2}\n- *pipe\n- {<<: *pipe, length: 5}\n"
    new = changed(parse_design(text), {f"force_main[{at}].size": 3.0})
    result = rewrite(text, "d.yaml", new)
    assert parse_design(result) == new
    assert b"# mine" in result


def test_a_starter_keeps_its_comments_when_filled_in():
    blank = starter(".yaml")
    result = rewrite(blank, "d.yaml", OLD)
    assert parse_design(result) == OLD
    assert result.count(b"#") == blank.count(b"#")


def test_a_curve_from_a_file_is_written_out():
    result = rewrite(b"format: 1  # mine\npump:\n  curve: pump.csv\n", "d.yaml", changed(OLD, {}))
    assert parse_design(result) == OLD
    assert b"# mine" in result


def test_json_keeps_its_keys_and_values():
    data = {"format": 1, "Supply line": [{"length": "125'", "size": 2}]}
    original = json.dumps(data, indent=4).encode()
    result = rewrite(original, "d.json", changed(parse_design(original), {"force_main[0].size": 3.0}))
    assert result.decode() == original.decode().replace(": 2\n", ': "3 in"\n') + "\n"


def test_csv_keeps_its_other_rows():
    original = b"Lot 7\nField;Value;Notes\nformat;1\nForce main length;12,5;mine\nForce main size;2;too\n"
    new = changed(parse_design(original), {"force_main[0].size": 3.0, "dose.volume": 85.0})
    assert rewrite(original, "d.csv", new) == original.replace(b";2;", b";3 in;") + b"dose.volume;85 gal;\n"


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".csv", ".xlsx"])
def test_any_format_takes_more_rows(suffix):
    new = changed(OLD, {"zones[0].laterals": (GROUP,) * 6, "force_main": ()})
    assert parse_design(rewrite(dump_design(OLD, suffix), f"d{suffix}", new)) == new
