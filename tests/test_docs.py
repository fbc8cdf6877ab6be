import re
import shlex
from pathlib import Path

import pytest

from checker.cli import main
from checker.language.loading import shipped_ids

ROOT = Path(__file__).parents[1]
README = (ROOT / "README.md").read_text("utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#\s]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"


def test_the_readme_lists_every_page_and_pack():
    assert [page for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in README] == []
    assert [id for id in shipped_ids() if f"[`{id}`]" not in README] == []


def test_ci_runs_the_readmes_test_line():
    [line] = re.findall(r"^.*\.venv/bin/pytest.*$", README, re.MULTILINE)
    assert line in (ROOT / ".ci/run").read_text().splitlines()


def test_the_readmes_commands_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for line in re.findall(r"^septicheck (.*)", README, re.MULTILINE):
        assert main(shlex.split(line, comments=True)) in (0, 1, 3), capsys.readouterr().err
    assert len(list(tmp_path.iterdir())) == 6
