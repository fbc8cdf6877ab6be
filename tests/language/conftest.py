from datetime import date

import pytest

from checker.language.loading import read_pack
from tests.language.garden import HEADING, VOCABULARY

STATE = """
value least "Least width" = 2 ft
rule width "Width"
  cite "1"
  must width >= least
  example passes: width = 2 ft
rule fence "Fence"
  cite "2"
  must fenced
"""


@pytest.fixture
def load(tmp_path):
    """Writes each pack beside a small state pack, and loads the last."""

    def load(day=date(2026, 6, 1), **packs):
        for id, text in {"state": STATE, **packs}.items():
            (tmp_path / f"{id}.rules").write_text(HEADING.format(id=id) + text)
        return read_pack(tmp_path / f"{id}.rules", VOCABULARY, day)

    return load


@pytest.fixture
def load_folder(tmp_path):
    def load_folder(id, rules, clauses):
        (tmp_path / id).mkdir()
        (tmp_path / id / "all.rules").write_text(HEADING.format(id=id) + rules)
        (tmp_path / id / "clauses.csv").write_text(clauses, "utf-8")
        return read_pack(tmp_path / id, VOCABULARY, date(2026, 6, 1))

    return load_folder
