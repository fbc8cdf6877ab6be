"""A rule file saved by Notepad or Word, and a clause list saved by Excel, give the clean file's result."""

import re
from datetime import date

import pytest

from checker.errors import InputError
from checker.language.loading import read_pack
from tests.language.garden import HEADING, VOCABULARY, Garden

CLEAN = HEADING.format(id="county") + (
    'rule path "Café path"\n  cite "§ 3"\n  effective 2026-01-31\n  when soil is sand\n'
    "  must width is between 1-1/4 in and 1,200 ft\n"
)


def read(tmp_path, data, name="county.rules"):
    (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
    pack = read_pack(tmp_path, VOCABULARY, date(2026, 6, 1))
    rule = pack.rules["path"]
    widths = (1.24 / 12, 1.25 / 12, 1200, 1201)
    found = [rule.evaluate(Garden(soil="sand", width=width)).status for width in widths]
    return rule.title.lower(), rule.cite, pack.dates, found


EXPECTED = ("café path", "§ 3", [date(2026, 1, 31)], ["fail", "pass", "pass", "fail"])
SAVED = {
    **{
        code: CLEAN.encode(code)
        for code in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
    },
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "end of file mark": CLEAN + "\x1a",
    "upper case": CLEAN.upper(),
    "title case": CLEAN.title(),
    "tabs": CLEAN.replace("  ", "\t"),
    "not indented": CLEAN.replace("  ", ""),
    "stray spaces": CLEAN.replace(" ", "  ").replace("\n", " \n"),
    "blank lines": "\n\n" + CLEAN.replace("\n", "\n\n"),
    "non-breaking spaces": CLEAN.replace(" ", "\xa0"),
    "zero-width spaces": CLEAN.replace(" is ", " \u200bis "),
    "curly quotes": re.sub('"(.*)"', r"“\1”", CLEAN).encode("cp1252"),
    "one quote curled": re.sub('"(.*)"', r'"\1”', CLEAN),
    "en dashes": CLEAN.replace("-", "–"),
    **{
        size: CLEAN.replace("1-1/4 in", size)
        for size in ("1¼ in", "1 ¼ in.", "1 1/4 Inches", "1.25in", "31.75 mm")
    },
    **{
        day: CLEAN.replace("2026-01-31", day)
        for day in (
            "2026/1/31",
            "1/31/2026",
            "January 31, 2026",
            "31 Jan 2026",
            '"2026-01-31"',
            "31-Jan-26 # then",
        )
    },
}


@pytest.mark.parametrize("how", SAVED)
def test_a_rule_file_however_saved(tmp_path, how):
    assert read(tmp_path, SAVED[how]) == EXPECTED


@pytest.mark.parametrize("name", ["COUNTY.RULES", "county.rules.txt"])
def test_a_rule_file_however_named(tmp_path, name):
    (tmp_path / "~$county.rules").write_bytes(b"\0\1 Word's lock file")
    assert read(tmp_path, CLEAN, name) == EXPECTED


CLAUSES = 'id,cite,force,stage,kind,requirement\nc-1,"3, 4",must,design,number,Wide paths\n'


@pytest.mark.parametrize(
    "text",
    [
        CLAUSES,
        "\ufeff" + CLAUSES.replace("\n", "\r\n"),
        "County clauses,,,,,\n,,,,,\n" + CLAUSES + ",,,,,\n \n",
        "sep=;\nID;Cite;Force;Stage;Kind;Requirement\nC-1;3, 4;Must;Design;Number;Wide paths\n",
        "requirement\tnote\tid\tcite\tforce\tstage\tkind\nWide paths\t\t c–1 \t3, 4\tmust\tdesign\tnumber\n",
    ],
)
def test_a_clause_list_however_saved(load_folder, text):
    [clause] = load_folder("county", "", text).top.clauses
    assert list(vars(clause).values()) == ["c-1", "3, 4", "must", "design", "number", "Wide paths"]


@pytest.mark.parametrize(
    ("rules", "text", "message"),
    [
        ("", CLAUSES.replace('"', ""), "line 2: This row has 7 columns, not 6"),
        ("", CLAUSES + "c-1,5,must,design,fact,Again\n", "line 3: The id 'c-1' is used twice"),
        ("", CLAUSES.replace("design", "desing"), "line 2: The stage is one of"),
        ("", "id,cite\n", "must name the columns"),
        ('rule r "R"\ncite "1" covers c-2\nmust fenced', CLAUSES, "line 8: 'c-2' is not in the clause list"),
    ],
)
def test_a_bad_clause_list_is_refused(load_folder, rules, text, message):
    with pytest.raises(InputError, match=message):
        load_folder("county", rules, text)
