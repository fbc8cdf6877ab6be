"""Filling a template from `reports/`, and turning the page into a PDF."""

import contextlib
import io
import logging
import warnings
from functools import cache
from pathlib import Path
from types import ModuleType

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker.errors import InputError
from checker.files import printable, write_file
from checker.report import wording
from checker.resources import folder
from checker.version import __version__

_NO_PANGO = """A PDF needs the Pango library, which was not found. To install it:
  Windows: install MSYS2 from msys2.org, then in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango
  macOS:   brew install pango
  Linux:   sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
           or, on Fedora: sudo dnf install pango
HTML needs nothing more: write a .html file instead, and print it to PDF from a web browser."""


def render(template_name: str, **context: object) -> str:
    """A template, with every value escaped. `base.html` says what a document can use."""
    return printable(_environment().get_template(template_name).render(context))


def to_pdf(html: str, *, embedded_images: bool = False) -> bytes:
    """No address or file is ever opened. `embedded_images` draws those that the page holds as `data:`."""
    weasyprint = _weasyprint()
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols=("data",) if embedded_images else ())
    return bytes(weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf())


def save_document(html: str, path: Path, *, embedded_images: bool = False) -> None:
    """As a PDF if the name ends in `.pdf`, else as it is."""
    write_file(path, to_pdf(html, embedded_images=embedded_images) if path.suffix.lower() == ".pdf" else html)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(folder("reports")),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: "" if value is None else value,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(wording=wording, version=__version__)
    environment.filters.update(
        capital=wording.capital,
        citation=wording.citation,
        counted=wording.counted,
        figure=wording.figure,
        listed=wording.listed,
        long_date=wording.long_date,
    )
    return environment


def _weasyprint() -> ModuleType:
    for name in ("weasyprint", "fontTools"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        # Without Pango it prints its own advice, which would spoil JSON on standard output.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except OSError:
        raise InputError(_NO_PANGO) from None
    module: ModuleType = weasyprint
    return module
