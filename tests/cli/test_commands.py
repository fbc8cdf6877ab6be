import json
import subprocess
import sys
from importlib import import_module

import pytest

from checker import load_design
from checker.cli import main
from checker.cli.dispatch import COMMANDS
from checker.examples import example_file

MOUND = str(example_file("wa-mound"))


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*words):
        code = main([str(word) for word in words])
        return code, *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("example", "pack", "code", "verdict"),
    [
        ("wa-mound", "wa", 0, "no_deficiencies"),
        ("wa-sloped-trenches", "wa", 1, "deficient"),
        ("wa-half-filled", "wa", 3, "incomplete"),
        ("wa-mound", "lowridge-drip", 3, "not_applicable"),
    ],
)
def test_the_exit_code_is_the_verdict(run, example, pack, code, verdict):
    found, out, _ = run("check", example_file(example), "--rules", pack, "--format", "json")
    result = json.loads(out)
    assert (found, result["verdict"]) == (code, verdict)
    assert all(
        {"rule", "status", "force", "cite", "covers"} <= set(finding) for finding in result["findings"]
    )
    assert {"flow_gpm", "tdh_ft"} <= set(result["worksheet"])


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["chek"], "Did you mean 'check'"),
        (["check", MOUND], "--rules"),
        (["check", "nowhere.yaml", "--rules", "wa"], "nowhere.yaml"),
        (["check", MOUND, "--rules", "washington"], "no rule pack"),
        (["check", MOUND, "--rules", "wa", "--as-of", "someday"], "--as-of"),
        (["check", MOUND, "--rules", "wa", "-o", "report.doc"], "must end in"),
        (["check", MOUND, "--rules", "wa", "-o", "no/such/report.html"], "can't be written"),
        (["new", "--example", "wa-mund"], "Did you mean 'wa-mound'"),
        (["convert", MOUND], "Name one file"),
    ],
)
def test_bad_usage_names_its_cause(run, words, cause):
    code, out, err = run(*words, "--format", "json")
    assert code == 2
    assert cause in err
    assert cause in json.loads(out)["error"]


def test_an_internal_error_is_never_a_verdict(run, monkeypatch):
    monkeypatch.setattr("checker.review.checking.analyse", lambda design: 1 / 0)
    code, _, err = run("check", MOUND, "--rules", "wa")
    assert code == 70
    assert "Traceback" not in err


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command, capsys):
    import_module(f"checker.cli.{command}")
    with pytest.raises(SystemExit) as stopped:
        main([command, "--help"])
    assert stopped.value.code == 0
    assert f"septicheck {command}" in capsys.readouterr().out


@pytest.mark.parametrize("name", ["d.yaml", "d.xlsx", "d.csv", "d.json"])
def test_a_starter_is_incomplete_and_is_never_overwritten(run, name):
    assert run("new", name, "--rules", "wa")[0] == 0
    assert run("check", name, "--rules", "wa")[0] == 3
    assert run("new", name)[0] == 2


def test_converting_loses_nothing(run):
    for source, target in [(MOUND, "a.xlsx"), ("a.xlsx", "b.csv"), ("b.csv", "c.json"), ("c.json", "d.yaml")]:
        assert run("convert", source, target)[0] == 0
    assert load_design("d.yaml") == load_design(MOUND)


def test_schema_and_export(run):
    assert "residual_head" in json.loads(run("schema")[1])["properties"]
    assert "[EMITTERS]" in run("export", MOUND)[1]


def test_a_designs_text_cant_drive_the_terminal(run, tmp_path):
    (tmp_path / "d.json").write_text(json.dumps({"format": 1, "project": {"name": "Lot \x1b[2J7"}}))
    _, out, err = run("check", "d.json", "--rules", "wa")
    assert "Lot" in out + err
    assert "\x1b" not in out + err


def test_a_json_check_loads_no_heavy_library():
    program = (
        "import sys; from checker.cli import main;"
        f"main(['check', {MOUND!r}, '--rules', 'wa', '--format', 'json']);"
        "print({'weasyprint', 'openpyxl', 'docx', 'starlette', 'jinja2', 'pint'} & set(sys.modules))"
    )
    printed = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert printed.splitlines()[-1] == "set()"
