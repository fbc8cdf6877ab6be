import json
import subprocess
import sys
from dataclasses import replace
from datetime import date

import pytest

from checker.design import design_from_data, load_design
from checker.report.data import review_json
from checker.report.documents import to_pdf
from checker.report.pages import review_html
from checker.report.terminal import review_text
from checker.review.checking import check_design
from checker.review.packs import load_pack, load_packs
from tests.report.samples import EXAMPLES, bed, flat, pack, page_text, pdf_pages, squeezed, tags_in

FORMATS = {
    "text": lambda review: flat(review_text(review, everything=True)),
    "html": lambda review: page_text(review_html(review)),
    "json": lambda review: json.dumps(review_json(review), ensure_ascii=False, allow_nan=False),
}
every_format = pytest.mark.parametrize("shown", FORMATS.values(), ids=FORMATS)
readable = pytest.mark.parametrize("shown", [FORMATS["text"], FORMATS["html"]], ids=["text", "html"])


@pytest.fixture
def review(tmp_path):
    return check_design(bed(), pack(tmp_path), date(2026, 3, 31))


def with_finding(review, rule, **changes):
    findings = tuple(replace(each, **changes) if each.rule == rule else each for each in review.findings)
    return replace(review, findings=findings)


def test_json_has_the_fixed_keys_and_every_rule(review):
    data = review_json(review)
    assert data["verdict"] == "deficient"
    assert [(each["rule"], each["status"], each["force"], each["cite"]) for each in data["findings"]] == [
        ("small_dose", "fail", "must", "4.1"),
        ("head", "pass", "must", "4.2"),
        ("short_laterals", "fail", "should", "4.3"),
        ("alarm", "missing", "must", "4.4"),
        ("tank", "review", "must", "4.5"),
        ("siphon_counter", "not_applicable", "must", "4.6"),
    ]
    assert data["findings"][0]["covers"] == ["x-1"]
    assert data["worksheet"] == pytest.approx({"flow_gpm": 76 * 0.78, "tdh_ft": 23.5})
    assert [(need["input"], need["rules"]) for need in data["missing_inputs"]] == [
        ("controls.audible_alarm", ["alarm"])
    ]
    assert data["as_of"] == "2026-03-31"


@every_format
def test_a_deficiency_gives_found_required_working_cite_and_remedy(review, shown):
    text = shown(review)
    for words in ("Dose volume: 85 gal", "t least 118.4 gal", "(23.7 gal)", "4.1", "Raise the dose."):
        assert words in text
    assert "Five volumes are taken to mean the laterals alone." in text


@every_format
def test_a_partial_pack_says_what_it_lacks(tmp_path, shown):
    partial = pack(tmp_path, heading='partial "Setbacks are not encoded."')
    assert "Setbacks are not encoded." in shown(check_design(bed(), partial))


@every_format
def test_a_pack_that_does_not_cover_the_design_says_why_and_what_it_lacks(tmp_path, shown):
    drip_only = pack(tmp_path, heading='applies when system is drip\n  partial "Setbacks are not encoded."')
    text = shown(check_design(bed(), drip_only))
    assert "These rules don't cover this design" in text
    assert "Setbacks are not encoded." in text
    assert "No deficiencies" not in text


@readable
def test_layers_and_the_date_are_named(tmp_path, shown):
    pack(tmp_path)
    town = pack(
        tmp_path,
        "town",
        'rule big "Big dose"\n cite "9"\n must dose.volume >= 90 gal',
        "extends north\n  complete",
    )
    text = shown(check_design(bed(project={"application_date": "2026-02-03"}), town))
    for words in ("north code, 4.1", "town code, 9", "The invented north ordinance", "Second edition"):
        assert words in text
    assert "February 3, 2026, the application date" in text


@readable
def test_a_clean_verdict_comes_with_what_is_left_for_the_reviewer(tmp_path, shown):
    design = bed(dose={"volume": "120 gal"}, controls={"audible_alarm": "yes"})
    text = shown(check_design(design, pack(tmp_path), audited=False))
    assert "No deficiencies found" in text
    assert "1 item is left for the reviewer" in text
    assert "--suggest" not in text


@readable
def test_suggest_is_mentioned_until_there_is_a_suggestion(review, shown):
    assert "--suggest" in shown(review)
    text = shown(with_finding(review, "small_dose", suggestion="A dose of 120 gal clears this."))
    assert "Suggestion, for the designer to accept: A dose of 120 gal clears this." in text
    assert "--suggest" not in text


@every_format
@pytest.mark.parametrize(
    "rule, status",
    [
        ("small_dose", "waived"),
        ("tank", "pass"),
        ("tank", "fail"),
        ("tank", "not_applicable"),
        ("alarm", "missing"),
    ],
)
def test_a_reviewers_note_is_kept_whatever_the_status(review, shown, rule, status):
    assert "Decided on May 4" in shown(with_finding(review, rule, status=status, note="Decided on May 4."))


@readable
def test_the_audit_sets_stated_worksheet_and_exact_side_by_side(tmp_path, shown):
    # EPANET gives 21.166 ft, and the form 3.5 + 20.
    text = shown(check_design(bed(stated={"tdh": "12.25 ft"}), pack(tmp_path)))
    assert "12.25 ft 23.5 ft 21.17 ft Unsafe side" in text


def test_users_words_stay_text(tmp_path):
    words = "</style></title><script>alert(1)</script><img src=x> {{ 7*7 }}"
    html = review_html(check_design(bed(project={"name": words, "owner": words}), pack(tmp_path)))
    assert not tags_in(html) & {"script", "img", "link"}
    assert words in page_text(html)
    assert "alert" not in html.split("<style>")[1].split("</style>")[0]


def test_a_line_break_in_a_name_cannot_forge_a_verdict(tmp_path):
    text = review_text(check_design(bed(project={"name": "Lot 7\nVerdict: fine"}), pack(tmp_path)))
    assert [line.split()[1] for line in text.splitlines() if line.startswith("Verdict")] == ["Deficient."]


@pytest.mark.pango
def test_page_one_of_the_pdf_has_the_verdict_and_the_pdf_has_every_finding(review):
    pages = [squeezed(page) for page in pdf_pages(to_pdf(review_html(review)))]
    for words in ("The invented north ordinance", "Second edition", "Deficient", "Dose fills the laterals"):
        assert squeezed(words) in pages[0]
    for words in (*(each.title for each in review.findings), review.design_hash, review.pack.digest):
        assert squeezed(words) in "".join(pages)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_format_shows_the_same_findings(path):
    ids = [each.id for each in load_packs() if path.stem.startswith(f"{each.id}-")]
    review = check_design(load_design(path), load_pack(max(ids, key=len, default="wa")))
    data = review_json(review)
    assert [(each["rule"], each["status"]) for each in data["findings"]] == [
        (each.rule, each.status) for each in review.findings
    ]
    failures = [
        detail["found"]
        for each in data["findings"]
        for detail in each.get("details", ())
        if detail["status"] == "fail"
    ]
    for text in (FORMATS["text"](review), FORMATS["html"](review)):
        for words in (*(each["title"] for each in data["findings"]), *failures):
            assert flat(words) in text


@pytest.mark.parametrize(
    "changes",
    [
        {"zones": None},
        {"zones": [{}]},
        {"force_main": None},
        {"residual_head": None},
        {"tank": None},
        {"pump": None},
        {"pump": {"curve": [["0 gpm", "5 ft"], ["50 gpm", "1 ft"]]}},
        {"pump": {"curve": [["0 gpm", "90 ft"], ["10 gpm", "85 ft"]]}},
        {"pump": None, "siphon": {}},
        {"pump": None, "siphon": {"outlet_elevation": "112 ft"}, "tank": {"pump_off_elevation": "112 ft"}},
        {"zones": None, "residual_head": None, "field": {"kind": "drip"}, "drip": {"zones": [{}]}},
    ],
    ids=str,
)
@every_format
def test_a_partial_or_unworkable_design_prints_no_leftovers(tmp_path, changes, shown):
    text = shown(check_design(bed(**changes), pack(tmp_path)))
    assert "Tank construction" in text
    assert not [word for word in ("Missing(", "None", " nan", " inf ") if word in text]


def test_a_design_with_nothing_in_it_is_incomplete(tmp_path):
    text = page_text(review_html(check_design(design_from_data({"format": 1}), pack(tmp_path))))
    assert "Incomplete" in text
    assert "The design lists no zones to solve." in text


def test_json_and_text_load_no_template_or_pdf_library():
    code = (
        "import sys, checker.report.data, checker.report.terminal, checker.report.comparison;"
        "sys.exit(bool({'jinja2', 'weasyprint'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_siphons_operating_point_prints_no_float_noise(tmp_path):
    design = bed(pump=None, siphon={"outlet_elevation": "112 ft"}, tank={"pump_off_elevation": "112 ft"})
    assert "gpm at 0 ft" in page_text(review_html(check_design(design, pack(tmp_path))))


def test_the_inputs_are_shown_as_read_with_their_places(tmp_path):
    text = page_text(review_html(check_design(bed("two-unequal-zones"), pack(tmp_path))))
    assert "Force main, segment 2 Force main length 210 ft Force main size 1-1/2 in" in text
    assert "Zone 2, lateral group 2 Feed end Stations 8 ft Lateral elevation 103.5 ft" in text
