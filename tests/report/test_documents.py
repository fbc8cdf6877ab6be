import builtins
import io
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import quote

import pytest
from pypdf import PdfReader

from checker.errors import InputError
from checker.report.documents import save_document, to_pdf
from checker.report.pages import review_html
from checker.review.checking import check_design
from tests.report.samples import bed, pack, pdf_pages


@pytest.mark.pango
def test_the_pdf_is_letter_size_with_page_numbers_a_running_header_and_bookmarks(tmp_path):
    pdf = to_pdf(review_html(check_design(bed(project={"name": 'Lot "7"; }'}), pack(tmp_path))))
    reader, pages = PdfReader(io.BytesIO(pdf)), pdf_pages(pdf)
    assert {(page.mediabox.width, page.mediabox.height) for page in reader.pages} == {(612, 792)}
    assert len(pages) > 1
    for number, text in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in text
        assert 'Lot "7"; }' in text
    sections = [entry.title for entry in reader.outline[1] if not isinstance(entry, list)]
    assert sections[:4] == ["Deficiencies", "Missing information", "Advisories", "Reviewer's checklist"]


@pytest.mark.parametrize("embedded", [False, True])
@pytest.mark.pango
def test_a_pdf_opens_no_address_and_no_file(tmp_path, embedded):
    asked = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    sheet = tmp_path / "other.css"
    sheet.write_text("p::after { content: 'LOADED' }")
    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        image = f"http://127.0.0.1:{server.server_port}/logo.png"
        logo = f'<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><image href="{image}"/>'
        logo = quote(f'{logo}<text y="20">Seal</text></svg>')
        page = f'<link rel="stylesheet" href="{sheet.as_uri()}"><img src="{image}"><p>Plain</p>'
        pdf = to_pdf(f'{page}<img src="data:image/svg+xml,{logo}">', embedded_images=embedded)
        server.shutdown()
    assert asked == []
    assert pdf_pages(pdf) == ["Plain Seal" if embedded else "Plain"]


def test_without_pango_html_works_and_a_pdf_says_how_to_install_it(tmp_path, monkeypatch, capsys):
    real = builtins.__import__

    def without_pango(name, *arguments, **options):
        if name == "weasyprint":
            print("WeasyPrint could not import some external libraries.")
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *arguments, **options)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    save_document("<p>Plain</p>", tmp_path / "report.html")
    with pytest.raises(InputError, match=r"(?s)Pango.*Windows.*macOS.*Linux"):
        save_document("<p>Plain</p>", tmp_path / "report.PDF")
    assert [path.name for path in tmp_path.iterdir()] == ["report.html"]
    assert capsys.readouterr() == ("", "")
