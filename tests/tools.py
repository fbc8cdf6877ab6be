"""What some tests need and pip can't install."""

import os
from functools import cache

import pytest

from checker.errors import InputError
from checker.report.documents import to_pdf


def lacking(why):
    (pytest.fail if os.environ.get("SEPTICHECK_REQUIRE_TOOLS") == "1" else pytest.skip)(why)


def need_pango():
    if not _has_pango():
        lacking("The tests that make a PDF need the Pango library: see docs/reports.md.")


@cache
def _has_pango():
    try:
        to_pdf("")
    except InputError:
        return False
    return True
