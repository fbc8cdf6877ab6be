"""Each file in bad_rules/ ends with the message that it gets, on lines that start with `#>`.

It is loaded as part of a pack that extends the small one in conftest.py, unless it has its own heading.
After rewording a message, run with STORE_MESSAGES=1 and read the difference.
"""

import os
from datetime import date
from pathlib import Path

import pytest

from checker.errors import InputError
from checker.language.loading import read_pack
from tests.language.conftest import STATE
from tests.language.garden import HEADING, VOCABULARY

FILES = sorted((Path(__file__).parent / "bad_rules").glob("*.rules"))


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_a_bad_rule_file_gets_its_message(file, tmp_path):
    text, mark, stored = file.read_text("utf-8").partition("\n#> ")
    county = tmp_path / "county"
    county.mkdir()
    (tmp_path / "state.rules").write_text(HEADING.format(id="state") + STATE, "utf-8")
    (county / "bad.rules").write_text(text, "utf-8")
    if not file.stem.startswith("heading"):
        (county / "00.rules").write_text(HEADING.format(id="county") + "  extends state", "utf-8")

    with pytest.raises(InputError) as raised:
        read_pack(county, VOCABULARY, date(2026, 1, 1))

    message = str(raised.value).replace(f"{county}{os.sep}", "").replace(f"{tmp_path}{os.sep}", "")
    written = "".join(f"\n#> {line}" for line in message.split("\n")) + "\n"
    if os.environ.get("STORE_MESSAGES"):
        file.write_text(text + written, "utf-8")
    assert written == mark + stored
