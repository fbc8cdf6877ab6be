import csv
import json
import os
import re
import shutil
import subprocess
import sys
from datetime import date
from pathlib import Path

import pytest
from openpyxl import load_workbook

from checker.cli import main
from checker.cli.folder import working
from checker.resources import folder

EXAMPLES = folder("examples")
RECORD = Path(__file__).parents[1] / "records" / "format-1.review.yaml"
AMENDED = f"""
pack next "Amended"
  extends wa
  source "An invented amendment"
  kind code
  edition "Proposed"
  effective {date.today().year + 2}-01-01
  scope "As the state's"
  complete

change least_head_large_orifices = 3 ft cite "1"

review another "A question for everyone"
  cite "2"
  ask "Is all well?"
"""
forks = pytest.mark.skipif(working.START_METHOD != "fork", reason="a patch doesn't reach a spawned process")


@pytest.fixture
def plans(tmp_path, monkeypatch):
    """A clean mound at 2.5 ft of head, and two designs that both fail on head, storage and doses a day."""
    monkeypatch.chdir(tmp_path)
    Path("plans/older").mkdir(parents=True)
    shutil.copy(EXAMPLES / "wa-mound.yaml", "plans/b.yaml")
    shutil.copy(EXAMPLES / "story" / "rev-a.yaml", "plans/a.yaml")
    shutil.copy(EXAMPLES / "wa-sloped-trenches.yaml", "plans/older/a.YML")
    return Path("plans")


@pytest.fixture
def check(plans, capsys):
    def command(*words, path="plans", rules="wa"):
        code = main(["check", path, "--rules", rules, *words])
        printed = capsys.readouterr()
        lines = printed.out.splitlines()
        return code, [json.loads(line) for line in lines] if "json" in words else printed.out, printed.err

    return command


def many(plans, count=20):
    for number in range(count):
        shutil.copy(plans / ("a.yaml", "b.yaml")[number % 2], plans / f"n{number:02}.yaml")


def rows(path):
    return list(csv.DictReader(Path(path).read_text("utf-8-sig").splitlines()))


def test_each_line_is_what_check_gives_for_that_file(check):
    code, lines, errors = check("--format", "json")
    assert (code, errors) == (1, "")
    assert [Path(line["file"]).as_posix() for line in lines] == [
        "plans/a.yaml",
        "plans/b.yaml",
        "plans/older/a.YML",
    ]
    for line in lines:
        assert check("--format", "json", path=line.pop("file"))[1] == [line]


@pytest.mark.parametrize("method", sorted({working.START_METHOD, "spawn"}))
def test_several_processes_give_the_same_lines_in_the_same_order(check, plans, monkeypatch, method):
    many(plans)
    (plans / "n05.yaml").write_text("format: 1\ndesign_flow: -4 gpd\n")
    alone = check("--format", "json", "--jobs", "1")
    monkeypatch.setattr(working, "START_METHOD", method)
    monkeypatch.setattr(working, "_WORTH_A_PROCESS", 1)
    assert check("--format", "json", "--jobs", "2") == alone


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("aa.yaml", b"a: ["),
        ("aa.yaml", b""),
        ("aa.xlsx", b"PK\x03\x04junk"),
        ("aa.csv", b"what,ever\n1,2\n"),
        ("aa.json", b"\xff\x00\x01"),
        ("aa.yaml", b"format: 1\ndesign_flow: 450 gpd\nrecord: plan review\n"),
    ],
)
def test_a_bad_file_is_reported_and_the_rest_are_checked(check, plans, name, content):
    (plans / name).write_bytes(content)
    code, lines, _ = check("--format", "json")
    assert (code, len(lines), set(lines[1])) == (2, 4, {"file", "error"})
    assert name in lines[1]["error"]


def test_an_internal_error_is_not_a_verdict_and_stops_nothing(check, monkeypatch):
    real = working.check_design
    monkeypatch.setattr(
        working,
        "check_design",
        lambda design, *rest, **named: real(design, *rest, **named) if design.design_flow > 400 else 1 / 0,
    )
    code, lines, _ = check("--format", "json")
    assert (code, [line.get("verdict") for line in lines]) == (70, ["deficient", None, "deficient"])
    assert "ZeroDivisionError" in lines[1]["error"]


@forks
def test_a_process_that_dies_costs_only_its_own_file(check, plans, monkeypatch):
    many(plans, 30)
    real, parent = working.load_design, os.getpid()

    def load(path):
        if path.name == "n04.yaml" and os.getpid() != parent:
            os._exit(1)
        return real(path)

    monkeypatch.setattr(working, "load_design", load)
    code, lines, _ = check("--format", "json", "--jobs", "2")
    assert (code, len({line["file"] for line in lines}), len(lines)) == (70, 33, 33)
    assert [Path(line["file"]).name for line in lines if "error" in line] == ["n04.yaml"]


def test_the_exit_code_is_that_of_the_worst_design(check, plans):
    shutil.rmtree(plans / "older")
    shutil.copy(EXAMPLES / "wa-half-filled.yaml", plans / "a.yaml")
    assert check()[0] == 3
    (plans / "a.yaml").unlink()
    assert check()[0] == 0
    (plans / "b.yaml").unlink()
    code, _, errors = check()
    assert code == 2
    assert "holds no design files" in errors


def test_other_kinds_of_file_and_earlier_output_are_left_out(check, plans):
    for other in (RECORD, EXAMPLES / "story" / "department.yaml", EXAMPLES / "story" / "as-built.yaml"):
        shutil.copy(other, plans / other.name.replace(".review", ""))
    (plans / "pump.csv").write_text("Flow (gpm),Head (ft)\n0,40\n50,10\n")
    for name in ("~$a.xlsx", ".hidden.yaml", "plan.pdf"):
        (plans / name).write_text("?")
    (plans / "results.json").write_text("\n".join(map(json.dumps, check("--format", "json")[1])))
    check("-o", "plans")
    check("-o", "plans/older/all.xlsx")
    code, printed, _ = check("-o", "plans")
    assert code == 1
    assert re.search(r"Designs: +3:", printed)
    assert re.search(r"Left out: +8 files", printed)


def test_its_own_standard_output_is_not_read_as_a_design(plans):
    command = [sys.executable, "-m", "checker", "check", "plans", "--rules", "wa", "--format", "json"]
    with (plans / "0.json").open("w") as results:
        assert subprocess.run(command, stdout=results, check=False).returncode == 1
    assert len((plans / "0.json").read_text().splitlines()) == 3


def test_a_record_in_the_folder_waives_nothing(check, plans, capsys):
    shutil.copy(EXAMPLES / "story" / "rev-b.yaml", plans / "a.yaml")
    assert main(["review", "start", "plans/a.yaml", "--rules", "wa", "--by", "The designer"]) == 0
    assert main(["review", "waive", "plans/a.review.yaml", "1", "--allowed", "1 gal", "--reason", "So."]) == 0
    capsys.readouterr()
    assert check("--format", "json")[1][0]["verdict"] == "deficient"


def test_reports_and_a_summary_are_written(check, plans):
    (plans / "b.json").write_text('{"format": 1, "project": {"name": "=1+1"}}')
    check("-o", "out")
    designs = rows("out/summary.csv")
    assert [row["Report"] for row in designs] == ["a.html", "b.json.html", "b.yaml.html", "older/a.html"]
    assert "Quarry Road" in Path("out/older/a.html").read_text("utf-8")
    assert (designs[0]["Verdict"], designs[0]["Deficiencies"], designs[1]["Project"]) == (
        "Deficient",
        "3",
        "'=1+1",
    )
    commonest = rows("out/summary-deficiencies.csv")
    assert [(row["Designs"], row["Percent of designs"]) for row in commonest] == [("2", "50.0")] * 3 + [
        ("1", "25.0")
    ] * 2


def test_a_workbook_summary_keeps_text_as_text(check, plans):
    (plans / "0.json").write_text('{"format": 1, "project": {"name": "=1+1"}}')
    check("-o", "all.xlsx")
    book = load_workbook("all.xlsx")
    assert (book["Designs"]["B2"].value, book["Designs"]["B2"].data_type) == ("=1+1", "s")
    assert book["Commonest deficiencies"]["C2"].value == 2


def test_a_summary_never_replaces_a_file_of_another_kind(check):
    Path("mine.csv").write_text("mine")
    assert check("-o", "mine.csv")[0] == 2
    assert Path("mine.csv").read_text() == "mine"


def test_a_report_that_cannot_be_written_keeps_its_verdict(check):
    Path("out/a.html").mkdir(parents=True)
    code, lines, _ = check("-o", "out", "--format", "json")
    assert (code, lines[0]["verdict"]) == (2, "deficient")
    assert "can't be written" in lines[0]["report_error"]


def test_an_amendment_yet_to_come_shows_the_past_designs_it_would_affect(check):
    Path("next.rules").write_text(AMENDED)
    _, lines, _ = check("--format", "json", rules="wa,next.rules")
    assert [line["amended"]["affected"] for line in lines] == [False, True, False]
    assert (lines[1]["verdict"], lines[1]["amended"]["verdict"]) == ("no_deficiencies", "deficient")
    [change] = lines[1]["amended"]["changes"]
    assert (change["rule"], change["was"], change["now"]) == ("residual_head", "pass", "deficiency")
    printed = check("-o", "all.csv", rules="wa,next.rules")[1]
    assert printed.startswith("b.yaml: No deficiencies found -> Deficient")
    assert rows("all-amendment.csv")[0]["Designs"] == "1"


def test_progress_shows_only_on_a_terminal(check, monkeypatch):
    assert check()[2] == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "\rChecked 1 of 3 files" in check()[2]


def test_suggest_adds_a_change_that_clears_each_deficiency(check):
    [result] = check("--suggest", "--format", "json", path="plans/a.yaml")[1]
    head = next(one for one in result["findings"] if one["rule"] == "residual_head")
    assert head["suggestion"]
