"""`septicheck rules` and `septicheck explain`, on a small pack whose every figure is written here."""

import json
from pathlib import Path

import pytest
from pypdf import PdfReader

from checker.cli import main
from tests.language.garden import HEADING

RULES = """
input well "Distance to the well" as ft
value least "Least dose" = 50 gal

rule dose "Dose <b>volume</b>"
  cite "4.1" covers c-1
  topic "Dose"
  when well < 100 ft
  unless pump.count >= 2 because "Two pumps are excused." cite "4.2"
  must dose.volume >= least
  remedy "Raise the dose."
  given well = 50 ft, pump.count = 1
  example passes: dose.volume = 50 gal
  example fails: dose.volume = 49.9 gal

review tank "Tank"
  cite "5" covers c-2
  until 2020-01-01
  ask "Is it sound?"

table sizes "Table 9"
  cite "A"
  by size (in) exact
  by spacing (ft) next lower
  gives (ft)
  columns 2, 3
  row 1-1/4: 46.5, -

worksheet hand "Hand method"
  cite "B"
  step "1" need "Flow needed" = dose.volume / 5 min as gpm giving flow
"""
CLAUSES = """id,cite,force,stage,kind,requirement
c-1,4.1,must,design,number,The dose is 50 gal or more.
c-2,5,must,design,judgement,The tank is sound.
c-3,6,must,install,fact,The lid is on.
"""


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("county").mkdir()
    Path("county/all.rules").write_text(HEADING.format(id="county") + RULES)
    Path("county/clauses.csv").write_text(CLAUSES)

    def run(command, code=0):
        assert main(command.split()) == code
        out, err = capsys.readouterr()
        return json.loads(out) if "json" in command else " ".join((out + err).split())

    return run


def test_list_names_every_shipped_pack_or_the_one_given(run):
    packs = {pack["id"]: pack for pack in run("rules list --format json")}
    assert (packs["wa"]["complete"], packs["wa-kitsap"]["complete"]) == (True, False)
    assert packs["wa-kitsap"]["extends"] == ["wa"]
    assert "county Code complete Test" in run("rules list county")


def test_names_are_searched_and_a_packs_own_are_added(run):
    assert "dose.volume" in [entry["name"] for entry in run("rules names dose VOLUME --format json")]
    own = [one for one in run("rules names --rules county --format json") if one["kind"] != "fact"]
    assert [(one["name"], one["kind"], one["unit"]) for one in own] == [
        ("well", "input", "ft"),
        ("least", "value", "gal"),
        ("hand.need", "step", "gpm"),
        ("sizes", "table", "ft"),
    ]
    assert run("rules names orifise") == "No name matches. Did you mean 'orifice'?"


def test_coverage_lists_every_stage_unless_one_is_chosen(run):
    rows = run("rules coverage county --format json")
    assert [(row["clause"], row["by"], row["stage"]) for row in rows] == [
        ("c-1", "rule", "design"),
        ("c-2", "reviewer", "design"),
        ("c-3", "none", "install"),
    ]
    assert run("rules coverage county --stage design --format json") == rows[:2]
    assert "c-3 install none 6: The lid is on." in run("rules coverage county")


def test_a_tool_that_finds_something_exits_1(run):
    assert run("rules test county") == "county: 2 of 2 examples hold."
    [problem] = run("rules lint county --format json", 1)["packs"][0]["problems"]
    assert (problem["kind"], problem["name"]) == ("unused", "sizes")
    assert "No example notices if 100 ft becomes 101 ft in 'dose'." in run("rules mutate county", 1)
    Path("county/all.rules").write_text(HEADING.format(id="county") + RULES.replace("49.9", "51"))
    assert run("rules test county --format json", 1)["ok"] is False


@pytest.mark.parametrize("extends", ["", "--extends wa", "--extends county"])
def test_a_new_pack_passes_every_tool(run, extends):
    assert run(f"rules new Lake_Town {extends} --format json")["id"] == "lake-town"
    for tool in ("test", "lint", "mutate"):
        assert run(f"rules {tool} Lake_Town --format json")["ok"]


def test_a_new_pack_overwrites_nothing(run):
    assert "already exists" in run("rules new county", 2)
    assert "shipped pack" in run("rules new wa", 2)
    assert "beside it" in run("rules new far/town --extends county", 2)
    assert [path.name for path in Path().iterdir()] == ["county"]


def test_the_book_says_each_rule_in_words(run):
    book = run("rules show county")
    for words in (
        "Applies when: Distance to the well is less than 100 ft.",
        "is at least 2. Two pumps are excused. (4.2)",
        "Must: Dose volume is at least 50 gal (least dose).",
        "c-1 (4.1): The dose is 50 gal or more.",
        "Not met: Dose volume: 49.9 gal",
        "Step 1: Flow needed (gpm) = dose volume ÷ 5 min.",
        "Spacing takes the next lower",
        "Size (in) 2 3 1-1/4 46.5 –",
        "They stood otherwise until 2020-01-01",
    ):
        assert words in book
    assert "Is it sound?" not in book
    assert "Is it sound? In force: Until January 1, 2020." in run("rules show county --as-of 2019-12-31")
    assert "Did you mean 'dose'?" in run("rules show county doze", 2)


def test_the_book_shows_what_each_layer_did(run):
    layer = 'extends county\nchange least = 60 gal cite "T1"\ndrop hand cite "T2"'
    Path("town.rules").write_text(HEADING.format(id="town") + layer)
    chapters = run("rules show town.rules --own --format json")["chapters"]
    assert [chapter["title"] for chapter in chapters] == ["Dose", "Rules dropped", "Named values"]
    rows = dict(chapters[0]["entries"][0]["rows"])
    assert (rows["Named limits"], rows["Changed"]) == (
        "least = 60 gal",
        "“Least dose” is set by Invented, T1.",
    )


@pytest.mark.pango
def test_the_book_keeps_an_authors_text_as_text(run):
    run("rules show county -o book.html")
    assert "Dose &lt;b&gt;volume" in Path("book.html").read_text("utf-8")
    run("rules show county -o book.pdf")
    assert "Dose <b>volume</b>" in PdfReader("book.pdf").pages[0].extract_text()


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("local: {county: {well: 99 ft}}\npump: {count: 1}", "deficiency"),
        (
            "local: {county: {well: 99 ft}}\npump: {count: 1}",
            "Found: Dose volume: 40 gal Required: at least 50 gal",
        ),
        ("local: {county: {well: 100 ft}}", "only when distance to the well is less than 100 ft (here,"),
        ("pump: {count: 2}", "Two pumps are excused. (4.2)"),
        ("pump: {count: 1}", "Waits on: Distance to the well [local.county.well]"),
    ],
)
def test_explain_gives_the_reason(run, given, words):
    Path("lot.yaml").write_text(f"format: 1\ndose: {{volume: 40 gal}}\n{given}")
    assert words in run("explain lot.yaml dose --rules county")


def test_explain_finds_a_rule_or_says_why_not(run):
    Path("lot.yaml").write_text("format: 1\ndose: {volume: 40 gal}")
    told = run("explain lot.yaml C-1 --rules county --format json")
    assert (told["rule"], told["status"], len(told["reasons"])) == ("dose", "missing", 2)
    assert "not in force" in run("explain lot.yaml tank --rules county", 2)
    assert "Did you mean 'dose'?" in run("explain lot.yaml doze --rules county", 2)
