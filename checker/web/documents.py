"""What can be downloaded, and the letterhead that goes on the letter."""

import json
import threading
from base64 import b64encode
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import PurePath
from typing import Any, NamedTuple

from checker.design import dump_design
from checker.design.editing import rewrite
from checker.design.reading import format_of
from checker.design.readings_file import dump_readings
from checker.design.writing import writable
from checker.errors import InputError
from checker.report.documents import to_pdf
from checker.report.inspection import inspection_html, sheet_html
from checker.report.letter import compose_letter, letter_html
from checker.report.letterhead import Letterhead, Settings, parse_letterhead
from checker.report.manual import manual_page
from checker.report.pages import comparison_html, review_html
from checker.review.comparing import Comparison, compare_design
from checker.review.record import dump_record
from checker.web import inspecting, reviewing
from checker.web.typed import typed_of
from checker.web.work import Desk, Done, Upload

_HEAD = "settings.letterhead"
_AFRESH = "It is written afresh, without the comments and layout of the file that you opened."
_TYPED = [name for name in Settings.model_fields if name not in ("format", "logo")]

_AS_WEB_PAGE = "It is a web page, since a PDF needs the Pango library. Open it, and print it to PDF."
_typesetting = threading.Lock()
"""The PDF library shares its fonts between threads."""


class File(NamedTuple):
    name: str
    content: str | bytes
    note: str = ""


def view(desk: Desk) -> dict[str, Any]:
    fields = Settings.model_fields
    boxes = [
        desk.box(f"{_HEAD}.{name}", fields[name].title or name, fields[name].description or "")
        for name in _TYPED
    ]
    return {
        "letterhead": [box._replace(form="lines") if box.path.endswith("closing") else box for box in boxes],
        "logo": desk.text("settings.logo.name"),
    }


def comparison_of(desk: Desk) -> Comparison:
    """Of the design against the rules alone: a waiver in one place says nothing of another."""
    desk.chosen_pack()
    return compare_design(desk.design, desk.packs)


def _named(desk: Desk, what: str, suffix: str) -> str:
    stem = desk.design.project.name or PurePath(desk.work.file).stem or "design"
    return f"{stem[:60]}{f' {what}' * bool(what)}.{suffix}"


def _paper(what: str, page: Callable[[Desk], str], desk: Desk) -> File:
    desk.whole_design()
    html = page(desk)
    if desk.given("format") == "html":
        return File(_named(desk, what, "html"), html)
    return _printed(partial(_named, desk, what), html)


def _printed(name: Callable[[str], str], html: str, embedded_images: bool = False) -> File:
    """Someone at the page may be unable to install Pango, and their browser can print."""
    try:
        with _typesetting:
            return File(name("pdf"), to_pdf(html, embedded_images=embedded_images))
    except InputError:
        return File(name("html"), html, _AS_WEB_PAGE)


def _design(desk: Desk) -> File:
    """In the file that it came from, with its comments and layout, unless another format is asked for."""
    design, upload = desk.whole_design(), desk.message.upload
    own = format_of(upload.content, upload.name) if upload else ".yaml"
    suffix = writable(desk.given("format") or own)
    if not upload or suffix != own:
        return File(_named(desk, "", suffix[1:]), dump_design(design, suffix))
    name = upload.name if PurePath(upload.name).suffix else upload.name + suffix
    try:
        content = rewrite(upload.content, upload.name, design)
    except InputError:  # it was opened with wrong values in it, so it can't be read to be edited
        return File(name, dump_design(design, suffix), _AFRESH)
    lost = (
        suffix == ".yaml"
        and b"#" in upload.content
        and content == dump_design(design, suffix) != upload.content
    )
    return File(name, content, _AFRESH * lost)


def _record(desk: Desk) -> File:
    """As it stands, even while it waits to be told about a changed design."""
    waiting = desk.wrong or reviewing.standing_of(desk) != "in_step"
    record = desk.record if desk.record and waiting else reviewing.current(desk)[0]
    return File(_named(desk, "review record", "yaml"), dump_record(record))


def _letter(desk: Desk, draft: bool = False) -> File:
    record, review = reviewing.current(desk)
    letter = compose_letter(record, review, _letterhead(desk), on=date.today(), draft=draft)
    name = partial(_named, desk, "draft letter" if draft else "letter")
    if desk.given("format") == "docx":
        from checker.report.letter_word import letter_word

        return File(name("docx"), letter_word(letter))
    if desk.given("format") == "html":
        return File(name("html"), letter_html(letter))
    return _printed(name, letter_html(letter), embedded_images=True)


def _letterhead(desk: Desk) -> Letterhead | None:
    typed = {name: text for name in _TYPED if (text := desk.text(f"{_HEAD}.{name}"))}
    logo = Upload(name="The logo", data=desk.text("settings.logo.data")).content
    if not typed and not logo:
        return None
    try:
        return parse_letterhead(json.dumps({"format": 1} | typed, ensure_ascii=False), "", logo)
    except InputError as error:
        raise InputError(
            replace(one, line=None, field=f"{_HEAD}.{one.field}") if one.field else one
            for one in error.problems
        ) from None


def _whole_visit(desk: Desk) -> inspecting.Visit:
    visit = inspecting.visit_of(desk)
    if visit.errors:
        raise InputError("Under Inspection, put the readings right first.")
    return visit


def _manual(desk: Desk) -> str:
    """With the start-up readings, if the final inspection's have been typed."""
    visit = inspecting.visit_of(desk, "service")
    if any(path.startswith("readings.as_built.") for path in visit.errors):
        raise InputError("Under Inspection, put the final inspection's readings right first.")
    return manual_page(visit.sheet)


def _readings(desk: Desk) -> File:
    what = "service readings" if desk.work.visit == "service" else "as-built readings"
    return File(_named(desk, what, "yaml"), dump_readings(_whole_visit(desk).result.readings))


def open_letterhead(name: str, content: bytes) -> Done:
    settings = parse_letterhead(content, name).settings
    typed = {key: text for key, text in typed_of(settings).items() if key in _TYPED}
    logo = " Choose its logo under Downloads." * bool(settings.logo)
    return Done({_HEAD: typed}, f"Took the letterhead from {name}.{logo}")


def logo(desk: Desk) -> Done:
    """It is kept as the small picture that the letter prints."""
    upload = desk.message.upload
    if upload is None:
        return Done({"settings.logo": {}}, "Removed the logo.")
    settings = json.dumps({"department": "any", "logo": upload.name}, ensure_ascii=False)
    small = parse_letterhead(settings, logo=upload.content or b"\0").logo
    return Done({"settings.logo": {"name": upload.name, "data": b64encode(small).decode()}}, "Set the logo.")


ACTIONS = {"logo": logo}
DOWNLOADS: dict[str, Callable[[Desk], File]] = {
    "design": _design,
    "record": _record,
    "letter": _letter,
    "draft": partial(_letter, draft=True),
    "readings": _readings,
    "report": partial(_paper, "report", lambda desk: review_html(desk.review(desk.chosen_pack()))),
    "comparison": partial(_paper, "comparison", lambda desk: comparison_html(comparison_of(desk))),
    "manual": partial(_paper, "owners manual", _manual),
    "sheet": partial(_paper, "field sheet", lambda desk: sheet_html(inspecting.visit_of(desk).sheet)),
    "inspection": partial(_paper, "inspection", lambda desk: inspection_html(_whole_visit(desk).result)),
}
