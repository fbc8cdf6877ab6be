"""The names and keys here are promised to users' programs."""

import re
from pathlib import Path

import pytest

import checker
from checker.examples import example_file

ROOT = Path(__file__).parents[1]
MOUND = example_file("wa-mound")


def test_the_docs_name_the_whole_api_and_their_program_runs(monkeypatch, tmp_path, capsys):
    page = (ROOT / "docs/api.md").read_text("utf-8")
    assert all(f"`{name}" in page and getattr(checker, name) for name in checker.__all__)
    monkeypatch.chdir(tmp_path)
    Path("design.yaml").write_bytes(example_file("wa-sloped-trenches").read_bytes())
    exec(re.findall(r"```python\n(.*?)```", page, re.DOTALL)[0], {})
    assert "residual_head" in capsys.readouterr().out
    assert Path("report.html").stat().st_size > 0


def test_a_path_a_design_and_a_loaded_pack_give_the_same_result():
    design = checker.parse_design(MOUND.read_bytes())
    assert checker.to_json(checker.check(design, checker.load_pack("wa"))) == checker.to_json(
        checker.check(MOUND, "wa")
    )


def test_comparing_and_solving():
    assert set(checker.to_json(checker.compare(MOUND, ["wa", "ut"]))["packs"]) == {"wa", "ut"}
    point = checker.solve(ROOT / "tests/data/cases/center-feed-bed.yaml")["zones"][0]["design_point"]
    assert point["flow_gpm"] == pytest.approx(59.54, rel=0.005)


def test_bad_input_lists_its_problems():
    with pytest.raises(checker.InputError) as raised:
        checker.parse_design("format: 1\ndesign_flow: lots\n")
    [problem] = raised.value.problems
    assert (problem.line, problem.field) == (2, "design_flow")
