import json
import re
import shlex
from pathlib import Path

import pytest
from pypdf import PdfReader

PAGE = Path(__file__).parents[2] / "docs" / "review.md"


def words_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


@pytest.mark.pango
def test_the_story_in_the_docs_runs_from_submittal_to_inspection(run):
    """A comment under a command is something that it prints."""
    script = "".join(re.findall(r"(?s)```sh\n(.*?)```", PAGE.read_text())).replace("\\\n", " ")
    codes, printed = [], ""
    for line in script.splitlines():
        if line.startswith("# "):
            assert line[2:] in " ".join(printed.split())
        else:
            code, printed, errors = run(*shlex.split(line)[1:])
            assert code in (0, 1), errors
            codes.append((shlex.split(line)[1], code))
    assert [name for name, code in codes if code] == ["diff"]

    assert "5. Reserve area. Sheet C-1. The site plan shows no reserve area." in words_of("letter-1.pdf")
    assert re.search(
        r"Waived 2\. Emergency storage.*Lee Marsh.*Resolved 1\. Residual", words_of("letter-2.pdf")
    )
    assert "Lee Marsh" in words_of("report.pdf")
    assert "Cedar Spring" in words_of("owners-manual.pdf")
    standing = json.loads(run("review", "show", "cedar.review.yaml", "--format", "json")[1])
    assert [round["verdict"] for round in standing["rounds"]] == ["deficient", "no_deficiencies"]
    assert standing["counts"]["review"] == 0
    assert run("check", "rev-b.yaml", "--rules", "wa")[0] == 1
