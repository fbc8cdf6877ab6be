import pytest
from playwright.sync_api import expect

VIEWS = ("Design", "Compare", "Review", "Resubmittal", "Inspection", "Downloads")

# WCAG 2's contrast ratio, of each text against the nearest background behind it.
FAINT = """() => {
    const numbers = (colour) => colour.match(/[\\d.]+/g).map(Number);
    const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
    const weights = [0.2126, 0.7152, 0.0722];
    const light = (rgb) => weights.reduce((sum, weight, i) => sum + weight * linear(rgb[i] / 255), 0.05);
    const behind = (part) => {
        const colour = numbers(getComputedStyle(part).backgroundColor);
        return colour[3] === 0 ? behind(part.parentElement) : colour;
    };
    const texts = [...document.querySelectorAll("body *:not(svg *, option)")].flatMap((part) => {
        if (part.placeholder) return [[part, "::placeholder"], [part]];
        return [...part.childNodes].some((node) => node.nodeType === 3 && node.data.trim()) ? [[part]] : [];
    });
    return texts.filter(([part, pseudo]) => {
        const ratio = light(numbers(getComputedStyle(part, pseudo).color)) / light(behind(part));
        return Math.max(ratio, 1 / ratio) < 4.5;
    }).map(([part]) => part.outerHTML.slice(0, 100));
}"""
UNNAMED = """() => [...document.querySelectorAll("input, select, textarea, button, summary")]
    .filter((one) => !(one.ariaLabel || one.labels?.[0]?.textContent.trim() ||
        (one.matches("button, summary") && one.textContent.trim())))
    .map((one) => one.outerHTML.slice(0, 100))"""
REPEATED_IDS = """() => [...document.querySelectorAll("[id]")].map((one) => one.id)
    .filter((id, at, ids) => ids.indexOf(id) !== at)"""


@pytest.mark.parametrize("example", ["wa-sloped-trenches", "lowridge-drip-two-zones"])
def test_every_view_has_labels_and_contrast_and_fits_a_tablet(user, example):
    def look():
        user.page.evaluate("document.querySelectorAll('main details').forEach((one) => (one.open = true))")
        assert [user.page.evaluate(script) for script in (FAINT, UNNAMED, REPEATED_IDS)] == [[], [], []]
        assert user.page.evaluate("document.documentElement.scrollWidth") <= 768

    user.page.set_viewport_size({"width": 768, "height": 1024})
    look()
    user.example(example)
    assert user.page.locator("#jurisdictions summary span").evaluate(
        "one => one.scrollWidth <= one.clientWidth"
    )
    user.choose("ut", "mi")
    for view in VIEWS:
        user.go(view)
        look()


def test_a_design_can_be_opened_changed_and_read_by_keyboard_alone(user):
    keys = user.page.keyboard

    def tab_to(target):
        for _ in range(200):
            keys.press("Tab")
            if target.evaluate("one => one === document.activeElement"):
                assert target.evaluate("one => getComputedStyle(one).outlineStyle") == "solid"
                return
        pytest.fail(f"Tab never reaches {target}")

    tab_to(user.page.locator("[data-id=wa-mound]"))
    keys.press("Enter")
    expect(user.verdict).to_have_text("No deficiencies found")
    tab_to(user.box("Design residual head"))
    keys.type("6 in")
    expect(user.page.get_by_role("status")).to_contain_text("Deficient")
    finding = user.page.locator("#group-deficiency .finding").first
    tab_to(finding.locator("summary"))
    keys.press("Enter")
    expect(finding.get_by_text("Citation")).to_be_visible()
