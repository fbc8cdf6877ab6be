"""What the page's own requests give, with no browser."""

import io
import re
from base64 import b64encode
from html import unescape

import docx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from checker.design import dump_design, load_design, parse_design
from checker.design.catalog import catalog, first_path
from checker.design.nesting import nested
from checker.examples import example_file, example_files
from checker.review.revisions import inputs_of
from checker.web import fixing
from checker.web.typed import filled, read_form, typed_from_file, typed_of
from checker.web.views import TABS

SLOPED = example_file("wa-sloped-trenches").read_bytes()


def work_on(example, **more):
    return {"view": "design", "design": typed_of(load_design(example_file(example))), "packs": ["wa"]} | more


def view(client, work, **more):
    answer = client.post("/page/view", json={"work": work, **more})
    assert answer.status_code == 200, answer.text
    return answer.text


def boxes(page):
    return re.findall(r'data-bind="design\.([^"]+)"', page)


def words(page):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", page)).split())


def upload(name, content):
    return {"name": name, "data": b64encode(content).decode()}


@pytest.mark.parametrize("name", example_files())
def test_each_example_goes_through_the_form_unchanged_and_every_view_draws(client, name):
    work = client.post("/page/do/example", json={"given": {"id": name}}).json()["changes"]
    assert read_form(work["design"]).design == load_design(example_file(name))
    whole = view(client, work | {"everything": True})
    assert set(filled(work["design"])) - {"format"} <= set(boxes(whole))
    for tab in TABS:
        page = view(client, work | {"view": tab, "packs": [*work["packs"], "ut"]})
        assert not re.findall(r"\b[a-z]+_[a-z_]+\b|approved", words(page)), tab


def test_the_form_asks_each_input_once_and_the_hydraulics_first(client):
    asked = boxes(view(client, {"view": "design", "design": {}, "packs": ["wa"], "everything": True}))
    inputs = (
        pattern for pattern, entry in catalog().items() if entry.kind and not pattern.startswith("drip.")
    )
    expected = {first_path(pattern) for pattern in inputs} - {"format", "zones[0].name"}
    assert sorted(path for path in asked if not path.startswith("local.")) == sorted(expected)
    assert asked.index("zones[0].laterals[0].orifices.size") < asked.index("project.name")


def test_the_form_follows_the_packs_and_the_kind_of_system(client):
    def asked(pack, design):
        return boxes(view(client, {"view": "design", "design": design, "packs": [pack]}))

    assert {"controls.enclosure", "local.wa.treatment_level_a_or_b"} <= set(asked("wa", {}))
    drip = asked("lowridge-drip", {"field": {"kind": "drip"}})
    assert "drip.emitter.rate" in drip
    assert not [path for path in drip if path.startswith(("zones", "local", "controls.enclosure", "siphon"))]


def test_a_box_that_is_wrong_or_being_typed_in_is_never_hidden(client):
    work = {"view": "design", "design": {"site": {"lot_area": "big"}}, "packs": ["lowridge-drip"]}
    assert "site.lot_area" in boxes(view(client, work))
    work["design"]["site"]["lot_area"] = "1 acre"
    assert "site.lot_area" not in boxes(view(client, work))
    assert "site.lot_area" in boxes(view(client, work, touched=["design.site.lot_area"]))


@pytest.mark.parametrize("tab", TABS)
def test_leaving_out_a_value_that_has_a_default_gives_no_verdict(client, tab):
    work = work_on("wa-mound", view=tab, packs=["wa", "ut"])
    work["earlier"] = {"design": dict(work["design"])}
    work["design"]["orifice_coefficient"] = "11.7x"
    page = words(view(client, work))
    assert "1 value needs correcting" in page and "No deficiencies" not in page


@pytest.mark.parametrize("name", ["report", "letter", "design", "record", "comparison", "sheet", "manual"])
def test_nothing_is_downloaded_from_part_of_the_form(client, name):
    work = work_on("wa-mound")
    work["design"]["force_main"][0]["fittings_length"] = "2o ft"
    answer = client.post(f"/page/download/{name}", json={"work": work})
    assert answer.status_code == 422 and "Equivalent length of fittings" in answer.json()["error"]


def test_errors_and_requests_point_past_a_blank_column(client):
    design = {"force_main": [{"length": ""}, {"length": "100", "size": "7/"}], "design_flow": "360"}
    page = view(client, {"view": "design", "design": design, "packs": ["wa"]})
    targets = re.findall(r'data-do="jump" data-path="design\.(force_main[^"]*)"', page)
    assert "force_main[1].size" in targets and not [path for path in targets if "[0]" in path]


def test_a_file_with_a_wrong_value_opens_to_be_put_right(client):
    wrong = SLOPED.replace(b"size: 1-1/4 in", b"size: 1-1/ in")
    done = client.post("/page/do/open", json={"upload": upload("a.yaml", wrong)}).json()
    design = done["changes"]["design"]
    assert "1 value needs correcting" in done["said"]
    assert list(read_form(design).errors) == ["zones[0].laterals[0].size"]
    design["zones"][0]["laterals"][0]["size"] = "1.25"
    saved = client.post(
        "/page/download/design", json={"work": {"design": design}, "upload": upload("a.yaml", wrong)}
    )
    assert parse_design(saved.content) == parse_design(SLOPED)
    assert "without the comments" in saved.headers["Septicheck-Note"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"format: 1\ndesign_flow: 360\ndesign_flow: 480", "given twice"),
        (b"format: 1\ndesing_flow: 360", "Did you mean"),
        (b"format: 1\ndesign_flow: 1,250\nsite:\n  slope: 2,5", "thousands or a decimal"),
        (b"format: 2", "newer"),
        (b"design_flow: 360", "format: 1"),
    ],
)
def test_a_file_that_the_form_would_misread_is_refused(client, content, cause):
    answer = client.post("/page/do/open", json={"upload": upload("a.yaml", content)})
    assert answer.status_code == 422 and cause in answer.json()["error"]


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".xlsx", ".csv"])
def test_a_file_of_each_format_comes_back_in_it(client, suffix):
    file = dump_design(parse_design(SLOPED), suffix)
    design = typed_from_file(file, f"lot{suffix}") | {"design_flow": "500"}
    body = {"work": {"design": design}, "upload": upload(f"lot{suffix}", file)}
    assert (
        parse_design(client.post("/page/download/design", json=body).content, f"lot{suffix}").design_flow
        == 500
    )


def test_users_text_stays_text_in_every_view(client):
    text = "\"'><img src=x>"
    work = work_on("wa-sloped-trenches", file=text, settings={"reviewer": text, "logo": {"name": text}})
    work["design"]["project"]["name"] = work["design"]["zones"][0]["name"] = text
    work["drafts"] = {"own": {"title": text, "text": text, "cite": text}}
    work |= client.post("/page/do/add", json={"work": work}).json()["changes"]
    work |= {"earlier": {"name": text, "design": {}}, "packs": ["wa", "ut", text]}
    wrong = work | {"design": work["design"] | {"design_flow": text, "effluent": text}}
    pages = [view(client, one | {"view": tab}) for tab in TABS for one in (work, wrong)]
    assert all("&lt;img src=x&gt;" in page and "<img src=x" not in page for page in pages)


def test_the_letter_in_word_has_the_letterhead_and_its_logo(client):
    picture = io.BytesIO()
    Image.new("RGB", (40, 20), "navy").save(picture, "JPEG")
    logo = client.post("/page/do/logo", json={"upload": upload("seal.jpg", picture.getvalue())}).json()[
        "changes"
    ]
    work = work_on(
        "wa-sloped-trenches", settings={"letterhead": {"phone": "555-0100"}, "logo": logo["settings.logo"]}
    )
    body = {"work": work, "given": {"format": "docx"}}
    (problem,) = client.post("/page/download/letter", json=body).json()["problems"]
    assert problem["field"] == "settings.letterhead.department"
    work["settings"]["letterhead"]["department"] = "Fernbrook Health"
    package = docx.Document(io.BytesIO(client.post("/page/download/letter", json=body).content)).part.package
    assert len(package.image_parts) == 1
    assert any(b"Fernbrook Health" in part.blob for part in package.parts)


@pytest.mark.parametrize(
    ("name", "title"), [("sheet", "field sheet"), ("manual", "manual"), ("draft", "draft")]
)
def test_the_other_papers_download(client, name, title):
    body = {"work": work_on("wa-sloped-trenches"), "given": {"format": "html"}}
    paper = words(client.post(f"/page/download/{name}", json=body).text.partition("<body")[2])
    assert "Quarry Road" in paper and title in paper.lower()


def test_a_service_visit_is_held_against_the_final_inspection(client):
    def readings(squirt, run_time):
        return {"laterals": [{"squirt": squirt}] * 4, "zones": [{"run_time": run_time, "drawdown": "3 in"}]}

    visits = {"as_built": readings("50 in", "60 s"), "service": readings("80 in", "90 s")}
    page = words(view(client, work_on("wa-mound", view="inspection", visit="service", readings=visits)))
    assert "plugging" in page.partition("What the changes suggest")[2].lower()


def test_the_search_stops_at_its_time_limit(client, monkeypatch):
    monkeypatch.setattr(fixing, "SECONDS", 0.0)
    answer = client.post("/page/fixes", json={"work": work_on("wa-sloped-trenches")})
    assert "The search stopped at its limit" in answer.text


_PATHS = [first_path(pattern) for pattern, entry in catalog().items() if entry.kind]
_TEXTS = [
    "",
    "0",
    "1",
    "-1",
    "3 ft",
    "1-1/",
    "1e9",
    "2 in",
    "yes",
    "drip",
    "center",
    "1, 2",
    "n/a",
    "0 5\n9 1",
]


@settings(max_examples=40)
@given(
    st.sampled_from(["wa-mound", "wa-half-filled", "lowridge-drip-two-zones"]),
    st.dictionaries(st.sampled_from(_PATHS), st.sampled_from(_TEXTS), max_size=12),
    st.sampled_from(list(TABS)),
)
def test_whatever_is_typed_the_page_is_drawn_and_each_error_has_a_place(client, example, typed, tab):
    design = nested(inputs_of(load_design(example_file(example))) | typed)
    page = view(client, {"view": tab, "design": design, "packs": ["wa", "lowridge-drip"]})
    for path in read_form(design).errors:
        assert f'data-path="design.{path}"' in page
        assert tab != "design" or any(box.startswith(path) for box in boxes(page))


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"[]",
        b'{"work": {"view": "nowhere"}}',
        b'{"work": {"view": "design", "design": {"a": "1"}}, "touched": 3}',
    ],
)
def test_a_malformed_message_is_refused(client, body):
    assert client.post("/page/view", content=body).status_code == 422
