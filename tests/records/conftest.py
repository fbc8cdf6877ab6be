import shutil
from functools import partial

import pytest

from checker.cli import main
from tests.records.story import STORY, TOWN, reviewed


@pytest.fixture(scope="session")
def town(tmp_path_factory):
    """Checks the story's first design, with any changes, against the small pack."""
    path = tmp_path_factory.mktemp("pack") / "town.rules"
    path.write_text(TOWN)
    return partial(reviewed, path)


@pytest.fixture
def desk(tmp_path, monkeypatch):
    shutil.copytree(STORY, tmp_path / "story")
    monkeypatch.chdir(tmp_path / "story")
    return tmp_path / "story"


@pytest.fixture
def run(desk, capsys):
    def command(*words):
        code = main([str(word) for word in words])
        printed = capsys.readouterr()
        return code, printed.out, printed.err

    return command
