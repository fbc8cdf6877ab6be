import json

import pytest
from playwright.sync_api import expect

from checker.design import parse_design
from checker.examples import example_file
from tests.web.user import pdf_text

SLOPED = example_file("wa-sloped-trenches").read_bytes()


@pytest.mark.pango
def test_a_design_typed_from_blank_becomes_a_pdf(user):
    user.page.get_by_role("button", name="Start with a blank form").click()
    user.page.locator("#first-wa").click()
    expect(user.verdict).to_have_text("Results appear as you type")
    user.type(
        {
            "Kind of field": "Mound",
            "Bedrooms": "3BR",
            "Daily design flow": "450",
            "Dose volume": "85 gal",
            "Pump-off elevation": "91'",
            "Pump curve": "Flow (gpm)\tHead (ft)\n0\t42\n40\t33\n80\t17\n100\t4",
            "Force main length": "125 LF",
            "Force main size": "2-inch",
            "Force main material": "Schedule 40",
            "Design residual head": '18"',
            "Manifold size": "2",
            "Manifold material": "Schedule 40",
            "Feed": "Center",
            "Stations": "-1.5, 1.5",
            "Lateral elevation": "100",
            "Lateral size": '1-1/4"',
            "Lateral material": "Schedule 40",
            "Lateral length": "56",
            "Orifice size": "3/16",
            "Orifices on one lateral": "19",
            "Orifice spacing": "3'",
            "Manifold to the first orifice": "18 in",
        }
    )
    expect(user.verdict).to_have_text("Deficient")
    expect(user.page.get_by_text("Read as 1-1/4 in")).to_be_visible()
    expect(user.page.get_by_role("img", name="Pump and system curves")).to_be_visible()
    expect(user.page.locator("figure.plan svg")).to_be_visible()
    finding = user.page.locator("#group-deficiency .finding", has_text="Residual head at the orifices")
    finding.locator("summary").click()
    expect(finding.locator("dl")).to_contain_text("At least 2 ft")
    expect(finding.locator("dl")).to_contain_text("WA DOH 337-009")

    user.unfold("Project")
    user.type({"Project name": "Lot 7 <b>mound</b>"})
    expect(user.page.locator(".project")).to_have_text("Lot 7 <b>mound</b>")
    name, report = user.download("Download the report")
    assert name == "Lot 7-b-mound-b-report.pdf"
    assert all(words in pdf_text(report) for words in ("Lot 7 <b>mound</b>", "Deficient", "1.5 ft"))


def test_a_dropped_file_is_fixed_and_comes_back_with_its_comments(user):
    user.drop("quarry road.yaml", SLOPED)
    user.page.locator("#first-wa").click()
    too_few_doses = user.page.locator("#group-deficiency").get_by_text("Doses a day in soil types 1 to 3")
    expect(too_few_doses).to_be_visible()
    user.press("Find ways to fix them")
    user.press("Apply this fix")
    expect(too_few_doses).to_have_count(0)

    user.press("Undo")
    expect(too_few_doses).to_be_visible()
    expect(user.box("Dose volume")).to_have_value("160 gal")
    user.press("Redo")
    expect(too_few_doses).to_have_count(0)

    user.page.reload()
    user.go("Downloads")
    name, fixed = user.download("Design: Same file")
    assert name == "quarry road.yaml"
    assert b"# the designer left out the lift" in fixed and fixed.startswith(SLOPED[:200])
    assert parse_design(fixed).dose.volume <= 480 / 4


def test_a_wrong_value_withholds_the_verdict_and_keeps_the_caret(user):
    user.example("wa-mound")
    expect(user.verdict).to_have_text("No deficiencies found")
    size = user.box("Lateral size")
    size.fill("")
    size.press_sequentially("1-1/")
    expect(user.verdict).to_have_text("1 value needs correcting")
    expect(size).to_have_attribute("aria-invalid", "true")
    expect(size.locator("..").locator(".error")).to_be_visible()
    expect(user.page.get_by_text("No deficiencies found")).to_have_count(0)
    user.page.keyboard.type("2")
    expect(size).to_have_value("1-1/2")
    expect(size).to_be_focused()
    expect(size).not_to_have_attribute("aria-invalid", "true")


def test_an_answer_that_comes_late_is_ignored(user):
    user.example("wa-mound")
    head, held = user.box("Design residual head"), []
    user.page.route("**/page/view", lambda route: held.append(route), times=1)
    with user.page.expect_request("**/page/view"):
        user.box("Bedrooms").fill("3 BR")
    expect(user.verdict).to_be_hidden()
    head.fill("6 in")
    expect(user.verdict).to_have_text("Deficient")
    with user.page.expect_response("**/page/view") as late:
        held[0].continue_()
    assert "No deficiencies found" in late.value.text()
    user.page.wait_for_timeout(300)
    assert user.verdict.inner_text() == "Deficient"


def test_with_the_server_gone_no_verdict_stands_and_nothing_is_lost(user):
    user.example("wa-mound")
    user.page.route("**/page/view", lambda route: route.abort())
    user.box("Design residual head").fill("6 in")
    expect(user.page.get_by_role("alert")).to_contain_text("out of date")
    expect(user.verdict).to_be_hidden()
    user.page.unroute("**/page/view")
    user.press("Try again")
    expect(user.verdict).to_have_text("Deficient")


def test_a_reload_or_a_closed_tab_loses_nothing_typed(user):
    user.example("wa-mound")
    user.go("Downloads")
    user.type({"Department": "Fernbrook Health"})
    user.go("Inspection")
    user.type({"Inspector": "R. Okafor"})
    user.go("Design")
    user.box("Lateral size").fill("1-1/")
    user.page.reload()
    expect(user.box("Lateral size")).to_have_value("1-1/")
    user.box("Lateral size").fill("1-1/2")
    user.page.close()

    user.arrive()
    expect(user.box("Lateral size")).to_have_value("1-1/2")
    user.go("Inspection")
    expect(user.box("Inspector")).to_have_value("R. Okafor")
    user.go("Downloads")
    expect(user.box("Department")).to_have_value("Fernbrook Health")


def test_full_storage_is_told_and_the_page_still_works(user):
    user.page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }")
    user.example("wa-mound")
    expect(user.page.get_by_role("alert")).to_contain_text("not keeping your work")
    expect(user.verdict).to_have_text("No deficiencies found")


def test_two_tabs_share_one_piece_of_work(user):
    user.example("wa-mound")
    first = user.page
    user.arrive()
    user.type({"Bedrooms": "5"})
    expect(user.box("Bedrooms", first)).to_have_value("5")


def test_opening_something_over_typed_work_can_be_undone_after_a_reload(user):
    user.example("wa-mound")
    user.type({"Bedrooms": "seven"})
    user.drop("other.yaml", SLOPED)
    expect(user.box("Bedrooms")).to_have_value("4")
    user.page.reload()
    user.press("Undo")
    expect(user.box("Bedrooms")).to_have_value("seven")


def test_a_file_that_is_no_design_is_refused_and_the_work_stays(user):
    user.example("wa-mound")
    user.drop("plan.pdf", b"%PDF-1.7")
    expect(user.page.get_by_role("dialog")).to_contain_text("plan.pdf: is a PDF")
    user.page.keyboard.press("Escape")
    expect(user.verdict).to_have_text("No deficiencies found")


def test_a_missing_value_leads_to_its_box(user):
    user.example("wa-half-filled")
    user.page.locator("#more-missing summary").click()
    user.press("Audible high-water alarm", user.page.locator("#results"))
    expect(user.box("Audible high-water alarm")).to_be_focused()
    expect(user.box("Audible high-water alarm")).to_be_in_viewport()


def test_laterals_are_added_and_removed_as_columns(user):
    user.example("wa-mound")
    user.press("Add laterals that differ")
    expect(user.box("Feed, group 2")).to_be_focused()
    user.type({"Lateral length, group 2": "31 ft"})
    user.press("Remove group 1")
    expect(user.box("Lateral length")).to_have_value("31 ft")
    user.type({"Stations": "3"})
    user.press("Copy the last group")
    expect(user.box("Lateral length, group 2")).to_have_value("31 ft")
    expect(user.box("Stations, group 2")).to_have_value("")


def test_values_out_of_sight_stay_in_the_design(user):
    user.drop("lot.yaml", SLOPED)
    user.page.locator("#first-lowridge-drip").click()
    expect(user.box("Panel enclosure")).to_have_count(0)
    user.type({"Kind of field": "Drip"})
    expect(user.box("Emitter rate")).to_be_visible()
    expect(user.box("Lateral size")).to_have_count(0)
    user.type({"Emitter rate": "0.42", "Kind of field": "Trench"})
    user.go("Downloads")
    _, saved = user.download("Design: JSON")
    assert json.loads(saved)["controls"]["enclosure"] == "nema_4"
    assert parse_design(saved) == parse_design(SLOPED)
