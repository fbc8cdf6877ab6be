"""What the page makes of things that people do by the way."""

import pytest

from checker.errors import InputError
from tests.web.test_page import boxes, upload, view, words, work_on


def do(client, name, work, **more):
    return client.post(f"/page/do/{name}", json={"work": work, **more})


def with_waiver(client, work, rule, allowed):
    drafts = {"waiver": {rule: {"1": {"allowed": allowed, "by": "Dr. Ames", "reason": "A repair"}}}}
    done = do(client, "waive", work | {"drafts": drafts}, given={"about": rule, "which": "1"})
    assert done.status_code == 200, done.text
    return work | {"records": done.json()["changes"]["records"]}


@pytest.mark.parametrize("tab", ["design", "compare", "review", "resubmittal", "inspection", "documents"])
def test_every_view_leads_to_a_wrong_value(client, tab):
    work = {"view": tab, "design": {"design_flow": "lots"}, "packs": ["wa"]}
    assert 'data-path="design.design_flow"' in view(client, work)


def test_a_date_that_cannot_be_read_is_told_as_it_is_typed(client):
    page = view(client, work_on("wa-mound", view="review", drafts={"received": "soon"}))
    assert page.count('aria-invalid="true"') == 1


def test_a_drip_form_speaks_of_a_supply_line_and_of_no_bed(client):
    page = view(client, {"view": "design", "design": {"field": {"kind": "drip"}}, "packs": ["lowridge-drip"]})
    assert "Supply line length" in words(page) and "Force main length" not in words(page)
    assert "field.width" not in boxes(page)


def test_a_dropped_pump_curve_goes_into_its_box(client):
    curve = upload("pump.csv", b"Flow (gpm),Head (ft)\n0,40\n50,20.5\n")
    changes = do(client, "open", work_on("wa-mound"), upload=curve).json()["changes"]
    assert changes == {"view": "design", "design.pump.curve": "0 gpm, 40 ft\n50 gpm, 20.5 ft"}
    several = upload("pumps.csv", b"pump,flow (gpm),head (ft)\nA,0,40\nA,50,20\nB,0,30\nB,40,9\n")
    assert "holds 2 pumps" in do(client, "open", work_on("wa-mound"), upload=several).json()["error"]


def test_a_review_is_not_set_aside_in_silence(client):
    work = with_waiver(client, work_on("wa-sloped-trenches"), "residual_head", "3 ft")
    assert "set aside" in do(client, "open", work, upload=upload("b.yaml", b"format: 1")).json()["said"]


def test_the_inspection_counts_a_waiver(client):
    readings = {"as_built": {"laterals": [{"squirt": "40 in"}]}}
    work = work_on("wa-sloped-trenches", view="inspection", readings=readings)
    assert "Required: at least 60 in" in words(view(client, work))
    waived = words(view(client, with_waiver(client, work, "residual_head", "3 ft")))
    assert "allows at least 36 in on site" in waived and "Deficient" not in waived


def test_the_fixes_say_that_they_ignore_a_waiver(client):
    work = work_on("lowridge-drip-long-laterals", packs=["lowridge-drip"])
    assert "waivers" not in client.post("/page/fixes", json={"work": work}).text
    work = with_waiver(client, work, "lateral_length", "280 ft")
    assert "no account of waivers" in client.post("/page/fixes", json={"work": work}).text


@pytest.mark.parametrize("name", ["report", "draft"])
def test_without_pango_a_pdf_comes_as_a_web_page_and_says_so(client, monkeypatch, name):
    def absent():
        raise InputError("No Pango")

    monkeypatch.setattr("checker.report.documents._weasyprint", absent)
    answer = client.post(
        f"/page/download/{name}", json={"work": work_on("wa-mound"), "given": {"format": "pdf"}}
    )
    assert answer.headers["Content-Disposition"].endswith(".html") and "Lot 7 mound" in answer.text
    assert "print it to PDF" in answer.headers["Septicheck-Note"]
