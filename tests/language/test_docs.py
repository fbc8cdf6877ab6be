"""The tutorial is followed step by step, and the reference's examples are loaded and run."""

import re
import shlex
from pathlib import Path

import pytest

from checker.cli import main
from checker.language import aggregates, loading, names, pack, parsing, statements
from checker.language.proofing.trials import run_examples
from checker.review.packs import load_pack

DOCS = Path(__file__).parents[2] / "docs"


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", (DOCS / page).read_text("utf-8"), re.MULTILINE | re.DOTALL)


def assert_shows(printed, expected):
    """`...` stands for anything."""
    pieces = (re.escape(" ".join(piece.split())) for piece in expected.split("..."))
    assert re.fullmatch(".*".join(pieces), " ".join(printed.replace("\\", "/").split())), printed


def test_the_tutorial(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for language, text in blocks("tutorial.md"):
        if language in ("rules", "yaml"):
            with Path(text.split()[1]).open("w" if language == "rules" else "a", encoding="utf-8") as file:
                file.write(text)
        elif language == "console":
            for step in text.split("$ septicheck ")[1:]:
                command, _, expected = step.partition("\n")
                code = main(shlex.split(command))
                assert code == (command == "check mound.yaml --rules fernwick"), capsys.readouterr()
                assert_shows(capsys.readouterr().out, expected or "...")
        else:
            file = Path(text.partition(",")[0])
            right = file.read_text("utf-8")
            file.write_text(right.replace(">= 1,500 gal", ">= 1,500 ft"), "utf-8")
            assert main(["rules", "test", "fernwick"]) == 2
            assert_shows(capsys.readouterr().err, text)
            file.write_text(right, "utf-8")
    assert "Larger pump tank near surface water" in Path("fernwick.html").read_text("utf-8")


def test_the_references_examples_hold(tmp_path):
    page = "\n".join(text for language, text in blocks("rule-language.md") if language == "rules")
    texts = re.split(r"^(?=pack )", page, flags=re.MULTILINE)[1:]
    for text in texts:
        (tmp_path / f"{text.split()[1]}.rules").write_text(text, "utf-8")
    trials = [trial for file in tmp_path.iterdir() for trial in run_examples(load_pack(file))]
    assert [str(trial.problem) for trial in trials if trial.problem] == []
    assert len({trial.example.place for trial in trials}) == page.count("\n  example ")


@pytest.mark.parametrize(
    ("what", "limits"),
    [
        ("A rule file", [loading.MAX_RULE_FILE_BYTES, parsing.MAX_STATEMENTS]),
        ("A pack", [loading.MAX_PACK_FILES, loading.MAX_PACK_CHARACTERS, pack.MAX_DATES]),
        ("Packs that extend one another", [loading.MAX_LAYERS]),
        ("Lines under one heading", [parsing.MAX_LINES_UNDER_HEADING]),
        ("A statement", [parsing.MAX_STATEMENT_LENGTH, statements.MAX_DEPTH]),
        ("Values worked out one from another", [names.MAX_CHAIN]),
        ("`for each` inside an expression", [aggregates.MAX_NESTING]),
    ],
)
def test_the_stated_limits_are_the_real_ones(what, limits):
    [row] = re.findall(rf"^\| {what} \| (.*)", (DOCS / "rule-language.md").read_text("utf-8"), re.MULTILINE)
    assert re.findall(r"\d+(?:,\d{3})*", row) == [f"{limit:,}" for limit in limits]
