"""Oversized files are refused by a process that has little memory and little time."""

import io
import random
import subprocess
import sys
import zipfile

import pytest

from tests.fuzz import fuzz_design, fuzz_quantities

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (500_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
from checker.design import load_design
from checker.errors import InputError
try:
    load_design(sys.argv[1])
except InputError as error:
    print(error)
"""


def workbook(rows, prolog=""):
    file = io.BytesIO()
    space = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    sheet = f'{prolog}<worksheet xmlns="{space}"><sheetData>{rows}</sheetData></worksheet>'
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in (fuzz_design.workbook_parts() | {"xl/worksheets/sheet1.xml": sheet}).items():
            archive.writestr(name, text)
    return file.getvalue()


def doubling(line, first):
    return first + "".join(line.format(at + 1, at) for at in range(40))


FILES = {
    "size.yaml": (lambda: "#" * 2_000_001, "limit of 2,000,000 bytes"),
    "brackets.yaml": (lambda: "[" * 1_000_000, "limit of 20 levels"),
    "dashes.yaml": (lambda: "- " * 500_000, "limit of 20 levels"),
    "braces.json": (lambda: '{"a":' * 300_000, "limit of 20 levels"),
    "laughs.yaml": (lambda: doubling("a{0}: &a{0} [*a{1}, *a{1}]\n", "a0: &a0 x\n"), "aliases spelt out"),
    "chain.yaml": (lambda: doubling("a{0}: &a{0} [*a{1}]\n", "a0: &a0 x\n"), "limit of 20 levels"),
    "aliases.yaml": (lambda: "a: &a x\nb: [" + "*a, " * 201 + "]", "limit of 200 aliases"),
    "values.yaml": (lambda: "[" + "a," * 900_000 + "]", "limit of 100,000 values"),
    "keys.yaml": (lambda: "".join(f"key{at}: 1\n" for at in range(40_000)), "more problems"),
    "commas.yaml": (lambda: "format: 1\ntank: {cover: " + "1," * 40_000 + "1}", "too long"),
    "blanks.yaml": (lambda: "format: 1\na:" + " " * 1_900_000 + "b: c", "colon"),
    "orifices.yaml": (
        lambda: "format: 1\nzones: {laterals: {orifices: {count: 999999}}}",
        "limit of 50,000",
    ),
    "rows.csv": (lambda: "a,1\n" * 400_000, "limit of 100,000 values"),
    "positions.csv": (
        lambda: "".join(f"zones[{at}].laterals[999].size,2\n" for at in range(999)),
        "limit of 100,000 values",
    ),
    "repeats.csv": (lambda: "bedrooms,1\n" * 90_000, "limit of 100,000 values"),
    "unpacked.xlsx": (lambda: workbook(" " * 50_000_000), "limit of 10,000,000 bytes"),
    "elements.xlsx": (lambda: workbook("<row/>" * 400_000), "limit of 300,000 XML elements"),
    "far.xlsx": (lambda: workbook('<row r="999999999"><c><v>1</v></c></row>'), "limit of 2,000,000 cells"),
    "wide.xlsx": (lambda: workbook('<row><c r="XFD1"><v>1</v></c></row>' * 9000), "limit of 2,000,000 cells"),
    "entities.xlsx": (lambda: workbook("&a;", '<!DOCTYPE x [<!ENTITY a "a">]>'), "damaged"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
@pytest.mark.parametrize("name", FILES)
def test_a_file_past_a_limit_is_refused_under_a_cap(name, tmp_path):
    make, cause = FILES[name]
    content = make()
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    command = [sys.executable, "-c", CAPPED, tmp_path / name]
    environment = {"OPENBLAS_NUM_THREADS": "1"}  # openpyxl imports numpy, whose threads reserve memory
    result = subprocess.run(command, capture_output=True, text=True, env=environment, check=False)
    assert (result.returncode, result.stderr) == (0, "")
    assert cause in result.stdout


@pytest.mark.parametrize("fuzzer", [fuzz_quantities, fuzz_design])
def test_no_damaged_text_gives_a_traceback(fuzzer):
    for seed in range(400):
        fuzzer.trial(random.Random(seed))
