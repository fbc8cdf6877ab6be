"""The letter as a Word file, in named styles so that a reviewer can edit it like any other."""

import io
from datetime import UTC, datetime
from typing import Any

from docx import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.image.image import Image
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Inches, Pt, RGBColor

from checker.files import printable
from checker.report.letter import Letter

_NAVY, _GREY, _BLACK = RGBColor(0x1C, 0x35, 0x50), RGBColor(0x55, 0x55, 0x55), RGBColor(0, 0, 0)
_WIDTH = 6.6


def letter_word(letter: Letter) -> bytes:
    document: Any = Document()
    _set_styles(document)
    _set_pages(document, letter)

    def write(text: str, style: str = "Normal") -> Any:
        return document.add_paragraph(printable(text), style)

    write(f"{letter.date}{'  (DRAFT)' * letter.draft}")
    if letter.to:
        write("\n".join(letter.to))
    write(letter.subject, "Heading 1")
    for label, text in letter.facts:
        write(f"{label}\t{text}", "Particulars")
    write("").add_run(printable(letter.outcome), "Strong")
    for text in letter.opening:
        write(text)
    for part in letter.parts:
        write(part.heading, "Heading 2")
        # Numbers are typed, not counted by Word: deleting one item must not renumber the rest.
        for one in part.paragraphs:
            paragraph = write("", "Item")
            strong = one.text and one.number != "•"
            paragraph.add_run(printable(f"{one.number}\t{one.lead}"), "Strong" if strong else None)
            paragraph.add_run(printable(f" {one.text}{f' ({one.cite})' if one.cite else ''}".rstrip()))
    for text in (*letter.closing, "Sincerely,"):
        write(text).paragraph_format.keep_with_next = True
    write("\n".join(letter.signature)).paragraph_format.space_before = Pt(22)

    about = document.core_properties
    about.title, about.comments = printable(letter.subject)[:255], ""
    about.author = about.last_modified_by = printable(letter.department)[:255]
    about.created = about.modified = datetime.now(UTC)
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def _set_styles(document: Any) -> None:
    styles = document.styles
    for name in ("Department", "Letterhead", "Particulars", "Item"):
        styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
    for name, size, color, before, hanging in (
        ("Normal", 9.5, _BLACK, 6, 0),
        ("Department", 15, _NAVY, 0, 0),
        ("Letterhead", 9, _GREY, 0, 0),
        ("Heading 1", 10.5, _BLACK, 9, 0),
        ("Heading 2", 10, _NAVY, 9, 0),
        ("Particulars", 9.5, _BLACK, 1, 0.9),
        ("Item", 9.5, _BLACK, 4, 0.3),
        ("Header", 7.5, _GREY, 0, 0),
        ("Footer", 7.5, _GREY, 0, 0),
    ):
        style = styles[name]
        # The template's headings name a theme font, which would outrank the one set here.
        for fonts in style.element.xpath(".//w:rFonts"):
            fonts.attrib.clear()
        style.font.name, style.font.size, style.font.color.rgb = "Arial", Pt(size), color
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(0), 1.05
        layout.left_indent, layout.first_line_indent = Inches(hanging), Inches(-hanging)
        layout.tab_stops.clear_all()
    styles["Department"].font.bold = True
    styles["Item"].paragraph_format.keep_together = True
    for name in ("Header", "Footer"):
        styles[name].paragraph_format.tab_stops.add_tab_stop(Inches(_WIDTH), WD_TAB_ALIGNMENT.RIGHT)


def _set_pages(document: Any, letter: Letter) -> None:
    page = document.sections[0]
    page.page_width, page.page_height = Inches(8.5), Inches(11)
    page.left_margin = page.right_margin = Inches((8.5 - _WIDTH) / 2)
    page.top_margin = page.bottom_margin = Inches(0.85)
    page.different_first_page_header_footer = True
    page.header.paragraphs[0].text = printable(f"{letter.running}\t{'DRAFT' * letter.draft}")
    for footer in (page.footer, page.first_page_footer):
        line = footer.paragraphs[0]
        line.add_run(printable(f"{letter.department[:110]}\tPage "))
        _add_field(line, "PAGE")
        line.add_run(" of ")
        _add_field(line, "NUMPAGES")
    _set_letterhead(page.first_page_header, letter)


def _set_letterhead(header: Any, letter: Letter) -> None:
    last = header.paragraphs[0]
    if not letter.department:
        last.paragraph_format.space_after = Inches(1)
        return
    table = header.add_table(1, 2 if letter.logo else 1, Inches(_WIDTH))
    words = table.rows[0].cells[-1]
    if letter.logo:
        image = Image.from_blob(letter.logo)
        width = min(2.0, 0.75 * image.px_width / image.px_height)
        table.autofit = False
        for column, inches in zip(table.columns, (width + 0.2, _WIDTH - width - 0.2), strict=True):
            column.width = column.cells[0].width = Inches(inches)
        picture = table.rows[0].cells[0].paragraphs[0]
        picture.style = "Letterhead"
        picture.add_run().add_picture(io.BytesIO(letter.logo), width=Inches(width))
    words.paragraphs[0].text, words.paragraphs[0].style = printable(letter.department), "Department"
    for line in letter.heading:
        words.add_paragraph(printable(line), "Letterhead")
    borders, rule = OxmlElement("w:pBdr"), OxmlElement("w:bottom")
    for key, value in {"val": "single", "sz": "12", "color": str(_NAVY)}.items():
        rule.set(qn(f"w:{key}"), value)
    borders.append(rule)
    last._p.get_or_add_pPr().append(borders)
    last.paragraph_format.line_spacing, last.paragraph_format.space_after = Pt(5), Pt(6)
    table._tbl.addnext(last._p)


def _add_field(paragraph: Any, code: str) -> None:
    field = OxmlElement("w:fldSimple")
    field.set(qn("w:instr"), code)
    field.append(paragraph.add_run("1")._r)
    paragraph._p.append(field)
