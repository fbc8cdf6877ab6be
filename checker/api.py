"""The public functions. Import them from `checker`."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import Any

from checker.design import Design, load_design, parse_design
from checker.hydraulics import analyse, hydraulics_json
from checker.language.pack import Pack
from checker.report import documents, pages
from checker.report.comparison import comparison_json
from checker.report.data import review_json
from checker.review.checking import check_design
from checker.review.comparing import Comparison, compare_design
from checker.review.packs import load_pack, load_packs
from checker.review.result import Review

__all__ = [
    "check",
    "compare",
    "load_design",
    "load_pack",
    "parse_design",
    "solve",
    "to_html",
    "to_json",
    "to_pdf",
]

Rules = str | Path | Pack


def check(design: Design | str | Path, rules: Rules, *, as_of: date | None = None) -> Review:
    """Check a design, or the file at a path, against one pack."""
    return check_design(_design(design), load_packs([rules])[0], as_of)


def compare(
    design: Design | str | Path, rules: Iterable[Rules] | None = None, *, as_of: date | None = None
) -> Comparison:
    """Check a design against several packs, or all that are shipped."""
    return compare_design(_design(design), load_packs([rules] if isinstance(rules, str) else rules), as_of)


def solve(design: Design | str | Path) -> dict[str, Any]:
    """The hydraulics alone, as `septicheck hydraulics --format json` prints them."""
    return hydraulics_json(analyse(_design(design)))


def to_json(result: Review | Comparison) -> dict[str, Any]:
    """A result as its command prints it with `--format json`."""
    return review_json(result) if isinstance(result, Review) else comparison_json(result)


def to_html(result: Review | Comparison) -> str:
    """The report, as one self-contained page."""
    return pages.review_html(result) if isinstance(result, Review) else pages.comparison_html(result)


def to_pdf(result: Review | Comparison) -> bytes:
    return documents.to_pdf(to_html(result))


def _design(design: Design | str | Path) -> Design:
    return design if isinstance(design, Design) else load_design(design)
