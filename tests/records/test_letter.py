import html
import io
import re
from datetime import date

import pytest
from docx import Document
from PIL import Image
from pypdf import PdfReader

from checker.design import load_design
from checker.errors import InputError
from checker.language.loading import shipped_ids
from checker.report.letter import compose_letter, letter_html, letter_pdf, letter_text
from checker.report.letter_word import letter_word
from checker.report.letterhead import load_letterhead, parse_letterhead
from checker.resources import folder
from checker.review.checking import check_design
from checker.review.packs import load_pack
from checker.review.record import add_item, close_round, next_round, settle, start_record
from tests.records.story import SIGNED, STORY, reviewed

DAY = date(2026, 4, 10)


def letter_on(review, record=None, letterhead=None):
    letterhead = letterhead or load_letterhead(STORY / "department.yaml")
    return compose_letter(
        record or start_record(review, received=date(2026, 4, 6)), review, letterhead, on=DAY
    )


def flat(text):
    return " ".join(text.split())


def in_every_format(letter):
    page = re.sub(r"(?s)<style>.*</style>", "", letter_html(letter))
    return [
        flat(letter_text(letter)),
        flat(html.unescape(re.sub("<[^>]+>", " ", page))),
        flat(" ".join(one.text for one in Document(io.BytesIO(letter_word(letter))).paragraphs)),
        flat(" ".join(one.extract_text() for one in PdfReader(io.BytesIO(letter_pdf(letter))).pages)),
    ]


@pytest.mark.pango
def test_every_format_gives_the_version_reviewed_and_each_item():
    for text in in_every_format(letter_on(reviewed())):
        for part in (
            "Ines Calloway",
            "Dated March 30, 2026, revision A, received April 6, 2026",
            "4 items need your reply",
            "Emergency storage: 300 gal. Required: at least 360 gal.",
            "2.4.1.3",
            "geotextile over the gravel",
            "(360) 555-0142",
        ):
            assert part in text


@pytest.mark.pango
def test_a_dozen_items_and_more_fit_two_numbered_pages():
    letter = letter_on(reviewed(file="../wa-half-filled.yaml", residual_head=1.0))
    pages = PdfReader(io.BytesIO(letter_pdf(letter))).pages
    assert len(letter.parts[0].paragraphs) > 12
    assert "Page 2 of 2" in pages[-1].extract_text()


@pytest.mark.parametrize("rules", shipped_ids())
def test_no_letter_has_an_internal_name_or_approves(rules):
    pack, written = load_pack(rules), 0
    for path in sorted(folder("examples").glob("*.yaml")):
        review = check_design(load_design(path), pack, date(2026, 12, 1))
        if review.verdict != "not_applicable":
            text, written = letter_text(letter_on(review)), written + 1
            names = (
                rf"\w_\w|\[\d+\]|(?<!@)\b[a-z]{{3,}}\.[a-z]{{3,}}|pack {rules}\b|\b[a-z]+-\d{{3}}\b|\bNone\b"
            )
            assert re.findall(names, text) == [], path.name
            assert not re.search(r"(?i)(plans?|design) (is|are) approved", text)
    assert written


def test_the_second_letter_says_that_numbers_hold(town):
    second = town(dose__volume=240.0, controls__separate_alarm_circuit=False)
    record = next_round(close_round(start_record(town()), town(), on=date(2026, 4, 1)), second)
    text = flat(letter_text(letter_on(second, record)))
    assert "Items keep the numbers that they had in our letter of April 1, 2026." in text
    assert "2. Tank size and lid (still open)." in text
    assert "5. Alarm circuit (new)." in text
    assert re.search(r"Resolved -+ 1\. Dose size\.", text)


def test_a_letter_does_not_clear_plans_while_the_checklist_is_undecided():
    outcome = letter_on(reviewed(file="../wa-mound.yaml")).outcome
    assert outcome.startswith("So far")
    assert "yet to examine" in outcome


def test_a_sheet_can_be_put_on_a_deficiency_that_the_check_found(town):
    record = settle(start_record(town()), town(), "dose_size", "not_met", sheet="Sheet C-2", **SIGNED)
    assert "1. Dose size. Sheet C-2. Dose volume: 160 gal." in flat(letter_text(letter_on(town(), record)))


@pytest.mark.pango
def test_peoples_words_stay_text(town):
    words = "<b>{{ 7*7 }}</b> & more"
    review = town(project__name=f"{words}\x1b")
    letter = letter_on(review, add_item(start_record(review), review, words, words, cite=words, **SIGNED))
    for text in in_every_format(letter):
        assert text.count(words) >= 4


@pytest.mark.pango
def test_a_logo_reaches_the_pdf_and_the_word_file(town):
    picture = io.BytesIO()
    Image.new("RGB", (80, 40), "navy").save(picture, "JPEG")
    letter = letter_on(town(), letterhead=parse_letterhead("department: Health", logo=picture.getvalue()))
    assert len(PdfReader(io.BytesIO(letter_pdf(letter))).pages[0].images) == 1
    assert b"word/media/image1.png" in letter_word(letter)


@pytest.mark.parametrize(
    ("text", "logo", "cause"),
    [
        ("phone: 1", b"", "department: is required"),
        ("department: A\nphnoe: 1", b"", "line 2.*Did you mean 'phone'"),
        ("format: 2\ndepartment: A", b"", "Install a newer"),
        ("department: A", b"<svg/>", "not a PNG or JPEG"),
    ],
)
def test_bad_settings_are_refused(text, logo, cause):
    with pytest.raises(InputError, match=cause):
        parse_letterhead(text, logo=logo)


def test_only_a_letter_that_is_written_closes_the_round(run, desk):
    run("review", "start", "rev-a.yaml", "--rules", "wa")
    record = desk / "rev-a.review.yaml"
    before = record.read_text()
    assert run("letter", record)[0] == run("letter", record, "--draft", "-o", "a.html")[0] == 0
    assert run("letter", record, "-o", "nowhere/a.html")[0] == 2
    assert record.read_text() == before
    run("letter", record, "-o", "a.html", "--date", "2026-04-10")
    assert "April 10, 2026" in run("letter", record)[1]
    run("letter", record, "-o", "again.html")
    assert "closed: 2026-04-10" in record.read_text()


def test_a_word_file_that_may_have_been_edited_is_kept(run, desk):
    (desk / "a.docx").write_text("edited")
    assert run("letter", "rev-a.yaml", "--rules", "wa", "-o", "a.docx")[0] == 2
    assert (desk / "a.docx").read_text() == "edited"
