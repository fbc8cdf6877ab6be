import os

import pytest

from checker.errors import InputError
from checker.files import read_text, write_file


def test_a_failed_write_leaves_the_earlier_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    path = tmp_path / "design.yaml"
    write_file(path, "earlier")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        write_file(path, "later")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize("name", ["absent.yaml", "", "a\0b"])
def test_what_cannot_be_opened_is_named(name, tmp_path):
    with pytest.raises(InputError, match="can't be read"):
        read_text(tmp_path / name)
