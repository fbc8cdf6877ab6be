import pytest
from playwright.sync_api import expect

from checker.examples import example_file
from checker.review.record import parse_record
from tests.web.user import pdf_text

SLOPED = example_file("wa-sloped-trenches").read_bytes()


def item(user, title):
    return user.page.locator("#items .item", has_text=title)


@pytest.mark.pango
def test_jurisdictions_are_compared(user):
    user.example("wa-sloped-trenches")
    user.go("Compare")
    user.page.locator("#compare-ut").click()
    user.page.locator("#compare-lowridge-drip").click()
    expect(user.page.locator("#verdict-lowridge-drip")).to_contain_text("Not applicable")
    expect(user.page.locator("#verdict-wa")).to_contain_text("Deficient")
    expect(user.page.locator("#matrix thead th")).to_have_text(["This design", "Washington", "Utah"])
    washington = user.page.locator("#matrix tr", has_text="Residual head").locator("td").first
    expect(washington).to_contain_text("Must be at least 5 ft")
    expect(washington).to_contain_text("Fails")
    assert "Utah" in pdf_text(user.download("Download the comparison")[1])


def test_a_waiver_holds_until_the_design_goes_past_it(user):
    user.example("wa-sloped-trenches")
    user.go("Review")
    doses = item(user, "Doses a day in soil types 1 to 3")
    doses.get_by_text("Record a waiver").click()
    user.type({"Lowest value allowed": "3", "Granted by": "Dr. Ames"}, doses)
    user.press("Record the waiver", doses)
    expect(user.box("Reason", doses)).to_be_focused()
    expect(doses.get_by_text("Reason is required")).to_be_visible()
    user.type({"Reason": "Seasonal use"}, doses)
    user.press("Record the waiver", doses)
    expect(doses.locator("h3 .mark")).to_have_text("Waived")

    user.page.reload()
    expect(doses).to_contain_text("by Dr. Ames")
    name, saved = user.download("Download the review record")
    (waiver,) = parse_record(saved).waivers
    assert (waiver.allowed, waiver.by, waiver.reason) == ("3", "Dr. Ames", "Seasonal use")

    user.go("Design")
    expect(user.page.locator("#group-waived")).to_contain_text("Doses a day")
    user.type({"Dose volume": "200 gal"})
    expect(user.page.locator("#group-deficiency")).to_contain_text("Doses a day")

    user.page.evaluate("localStorage.clear()")
    user.page.reload()
    expect(user.page.get_by_text("Or try an example")).to_be_visible()
    user.drop(name, saved)
    expect(doses.locator("h3 .mark")).to_have_text("Waived")


@pytest.mark.pango
def test_a_review_runs_from_checklist_to_letter_to_resubmittal(user):
    user.example("wa-sloped-trenches")
    user.go("Downloads")
    user.type({"Department": "Fernbrook Health & Safety"})
    user.go("Review")
    check = user.page.locator("#checklist .check").first
    check.get_by_role("button", name="Not met").click()
    expect(user.box("Your name")).to_be_focused()
    user.type({"Your name": "Lee Marsh", "Date received": "3/2/2026"})
    check.get_by_role("button", name="Not met").click()
    expect(user.box("Note", check)).to_be_focused()
    user.type({"Note": "No baffle is drawn"}, check)
    check.get_by_role("button", name="Not met").click()
    expect(item(user, "No baffle is drawn")).to_be_visible()

    own = user.page.locator("#own-item")
    own.locator("summary").click()
    user.type({"Title": "Well setback", "Citation": "County 4.2", "What is wrong": "Only 80 ft"}, own)
    user.press("Add the item")
    expect(item(user, "Well setback")).to_be_visible()
    letter = pdf_text(user.download("Issue the letter")[1])
    assert all(words in letter for words in ("Fernbrook Health & Safety", "No baffle is drawn", "County 4.2"))
    expect(user.page.locator("#round")).to_contain_text("letter issued")
    number = item(user, "Doses a day in soil").locator(".number").inner_text()

    user.go("Resubmittal")
    user.drop("b.yaml", SLOPED.replace(b"separate_alarm_circuit: no", b"separate_alarm_circuit: yes"))
    expect(user.page.locator("#resolved")).to_contain_text("High-water alarm")
    expect(user.page.locator("#still-open")).to_contain_text("Doses a day")
    expect(user.page.locator("#changed tbody tr")).to_have_text(["Alarm is on its own circuitnoyes"])
    user.go("Review")
    user.press("It is a resubmittal: start round 2")
    expect(item(user, "High-water alarm").locator("h3 .mark")).to_have_text("Resolved")
    expect(item(user, "Doses a day in soil").locator(".number")).to_have_text(number)


def test_inspection_readings_are_checked_and_open_again(user):
    user.example("wa-mound")
    user.go("Inspection")
    second = user.page.get_by_role("group", name="Lateral 2", exact=True)
    user.type({"Squirt height at the far end": "12"}, second)
    expect(user.verdict).to_have_text("1 reading needs correcting")
    user.type({"Squirt height at the far end": "12 in"}, second)
    expect(user.verdict).to_have_text("Deficient")
    name, saved = user.download("Download the readings")
    user.type({"Squirt height at the far end": ""}, second)
    user.drop(name, saved)
    expect(user.box("Squirt height at the far end", second)).to_have_value("12 in")


def test_undo_takes_back_the_last_typing_and_not_the_decision_before_it(user):
    user.example("wa-sloped-trenches")
    user.go("Review")
    user.type({"Your name": "Lee Marsh"})
    user.page.locator("#checklist").get_by_role("button", name="Met:").first.click()
    expect(user.page.locator("#checklist .count")).to_contain_text("1 of")
    user.go("Design")
    user.type({"Dose volume": "110 gal"})
    user.box("Bedrooms").press_sequentially("77")
    user.press("Undo")
    expect(user.box("Bedrooms")).to_have_value("4")
    expect(user.box("Dose volume")).to_have_value("110 gal")
    user.press("Undo")
    expect(user.box("Dose volume")).to_have_value("160 gal")
    user.go("Review")
    expect(user.page.locator("#checklist .count")).to_contain_text("1 of")


def test_much_typing_does_not_push_an_action_out_of_undo(user):
    user.example("wa-mound")
    user.drop("b.yaml", SLOPED)
    expect(user.box("Dose volume")).to_have_value("160 gal")
    for turn in range(25):
        user.box("Bedrooms").fill(str(turn))
        user.box("Dose volume").fill(f"{turn + 1} gal")
    for _ in range(21):
        user.page.locator("#undo").dispatch_event("click")
    expect(user.page.locator(".project")).to_contain_text("Lot 7 mound")


def test_a_half_written_item_is_in_sight_after_a_reload_and_the_letterhead_is_asked_for(user):
    user.example("wa-mound")
    user.go("Review")
    user.page.locator("#own-item summary").click()
    user.type({"Title": "Well setback"})
    user.page.reload()
    expect(user.box("Title")).to_be_visible()
    user.press("Add your department's")
    expect(user.box("Department")).to_be_focused()
