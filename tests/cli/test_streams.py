"""An exit code must never be taken for a verdict because the output had nowhere to go."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from checker.cli import main
from checker.resources import folder

CHECK = ["check", str(folder("examples") / "wa-mound.yaml"), "--rules", "wa"]
FULL = Path("/dev/full")
needs_full = pytest.mark.skipif(not FULL.exists(), reason="needs a device that is always full")


def run(words, **streams):
    return subprocess.run([sys.executable, "-m", "checker", *words], text=True, check=False, **streams)


@needs_full
@pytest.mark.parametrize("words", [CHECK, [*CHECK, "--format", "json"], ["schema"]])
def test_a_full_disk_under_standard_output_is_one_clear_error(words):
    with FULL.open("w") as full:
        done = run(words, stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (2, "The output can't be written: No space left on device.\n")


@needs_full
def test_a_full_disk_under_standard_error_leaves_the_exit_code():
    with FULL.open("w") as full:
        assert run(["check", "absent.yaml", "--rules", "wa"], stderr=full).returncode == 2


def test_no_standard_output_leaves_the_verdict(monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    assert main(CHECK) == 0
    sys.stdout.close()


def test_an_error_is_json_when_the_option_is_cut_short(capsys):
    assert main(["check", "absent.yaml", "--rules", "wa", "--form", "json"]) == 2
    assert "can't be read" in json.loads(capsys.readouterr().out)["error"]


def test_a_name_cannot_reverse_the_text_after_it_or_start_a_line(tmp_path, capsys):
    design = tmp_path / "d.json"
    design.write_text(json.dumps({"format": 1, "project": {"name": "Lot 7\u202e\nVerdict: fine"}}))
    main(["check", str(design), "--rules", "wa"])
    text = capsys.readouterr().out
    assert ("\u202e" in text, text.count("\nVerdict:")) == (False, 1)
