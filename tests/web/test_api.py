import json
import socket
from unittest.mock import MagicMock

import httpx2
import pytest
from jsonschema import Draft202012Validator
from starlette.testclient import TestClient

from checker.cli import main
from checker.design import design_to_data, dump_design, load_design
from checker.examples import example_file
from checker.files import MAX_FILE_BYTES
from checker.web import api
from checker.web.app import attachment, create_app

SLOPED = example_file("wa-sloped-trenches")
CHECK = "/api/check?rules=wa"
COUNTY = """pack pine "Pine County"
  source "Pine County Code"
  kind code
  edition "2026"
  scope "Homes"
  complete

input well_distance "Distance to the well" as ft

rule well "Well setback"
  cite "4.2"
  must well_distance >= 100 ft
"""


def printed(capsys, *words):
    main([*map(str, words), "--format", "json"])
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".xlsx", ".csv"])
@pytest.mark.parametrize("type", [None, "application/x-www-form-urlencoded", "application/json"])
def test_any_design_file_is_answered_as_the_command_answers(client, capsys, suffix, type):
    body = dump_design(load_design(SLOPED), suffix)
    answer = client.post(CHECK, content=body, headers={"Content-Type": type} if type else {})
    assert answer.json() == printed(capsys, "check", SLOPED, "--rules", "wa")


def test_a_comparison_on_a_date_is_answered_as_the_command_answers(client, capsys):
    answer = client.post("/api/compare?rules=wa,ut&as_of=2020-01-01", content=SLOPED.read_bytes())
    assert answer.json() == printed(capsys, "compare", SLOPED, "--rules", "wa,ut", "--as-of", "2020-01-01")


@pytest.mark.parametrize(
    ("query", "body", "cause"),
    [
        ("", b"format: 1", "Name one pack"),
        ("rules=wa,ut", b"format: 1", "Name one pack"),
        ("rules=waa", b"format: 1", "Did you mean 'wa'"),
        ("rules=rules/wa", b"format: 1", "no rule pack"),
        ("rules=wa&as_of=soon", b"format: 1", "as_of"),
        ("rules=wa", b"", "is empty"),
        ("rules=wa", b"format: 1\ndesign_flow: lots", "line 2: design_flow"),
        ("rules=wa", b"format: 1\npump: {curve: pumps.csv}", "can't be opened from here"),
        ("rules=wa", b"PK\x03\x04 cut short", "workbook"),
        ("rules=wa", b'{"format": 1, "\\ud83d": 2}', "design"),
    ],
)
def test_bad_input_is_refused_with_its_cause(client, query, body, cause):
    answer = client.post(f"/api/check?{query}", content=body)
    assert answer.status_code == 422 and cause in answer.json()["error"]


def _undescribed(value, schema, schemas, path=""):
    if "$ref" in schema:
        schema = schemas[schema["$ref"].rpartition("/")[2]]
    if isinstance(value, list):
        for one in value:
            yield from _undescribed(one, schema["items"], schemas, path)
    for key, one in value.items() if isinstance(value, dict) else ():
        inner = schema.get("properties", {}).get(key, schema.get("additionalProperties"))
        yield from _undescribed(one, inner, schemas, f"{path}.{key}") if inner else [f"{path}.{key}"]


@pytest.mark.parametrize(
    ("address", "example"),
    [
        (CHECK, "wa-sloped-trenches"),
        (CHECK, "wa-half-filled"),
        (CHECK, "lowridge-drip-two-zones"),
        ("/api/check?rules=none", "wa-mound"),
        ("/api/compare", "wa-sloped-trenches"),
        ("/api/rules", None),
    ],
)
def test_the_description_fits_the_real_answers_and_leaves_no_key_out(client, address, example):
    described, method = client.get("/openapi.json").json(), "post" if example else "get"
    answer = client.request(method, address, content=example and example_file(example).read_bytes())
    operation = described["paths"][address.partition("?")[0]][method]
    schema = operation["responses"][str(answer.status_code)]["content"]["application/json"]["schema"]
    Draft202012Validator(described | schema).validate(answer.json())
    assert not set(_undescribed(answer.json(), schema, described["components"]["schemas"]))


def test_the_description_holds_the_schema_of_a_design(client):
    schema = Draft202012Validator(
        client.get("/openapi.json").json() | {"$ref": "#/components/schemas/Design"}
    )
    schema.validate(design_to_data(load_design(SLOPED)))
    assert not schema.is_valid({"format": 1, "zones": [{"manifold": {"colour": "red"}}]})


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:8470"}, 200),
        ({"Host": "[::1]:8470"}, 200),
        ({"Origin": "http://127.0.0.1:8470"}, 200),
        ({"Host": "elsewhere.example"}, 400),
        ({"Host": "localhost.elsewhere.example:8470"}, 400),
        ({"Host": "192.0.2.7:8470"}, 400),
        ({"Origin": "http://elsewhere.example"}, 403),
        ({"Origin": "http://127.0.0.1:9999"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_only_its_own_names_and_its_own_page_are_answered(client, headers, status):
    answer = client.post(CHECK, content=b"format: 1", headers=headers)
    assert answer.status_code == status
    assert "default-src 'none'" in answer.headers["Content-Security-Policy"]


def test_a_shared_server_answers_at_its_addresses_and_given_names_only():
    client = TestClient(create_app(hosts=["Plans.example"], shared=True))
    hosts = ("192.0.2.7:8470", "plans.example", "elsewhere.example")
    assert [client.get("/", headers={"Host": host}).status_code for host in hosts] == [200, 200, 400]


@pytest.mark.parametrize("chunked", [False, True])
def test_a_body_over_the_limit_is_refused(address, chunked):
    body = b"format: 1\n#" + b" " * MAX_FILE_BYTES
    answer = httpx2.post(address + CHECK[1:], content=iter([body]) if chunked else body, trust_env=False)
    assert answer.status_code == 413 and "2,000,000 bytes" in answer.json()["error"]


def test_a_fault_of_ours_is_no_verdict(client, monkeypatch):
    monkeypatch.setattr(api, "check_design", lambda *_: 1 / 0)
    lenient = TestClient(client.app, base_url="http://localhost", raise_server_exceptions=False)
    answer = lenient.post(CHECK, content=b"format: 1")
    assert answer.status_code == 500 and "not a verdict" in answer.json()["error"]


def test_only_the_pages_own_files_are_served(client):
    assert client.get("/static/main.js").headers["Content-Type"].startswith("text/javascript")
    assert client.get("/static/..%2Fapp.py").status_code == 404
    assert client.get(CHECK).status_code == 405


def test_a_users_own_pack_is_offered_by_id_with_its_inputs(tmp_path):
    file = tmp_path / "county.rules"
    file.write_text(COUNTY)
    client = TestClient(create_app([str(file)]), base_url="http://localhost")
    design = b"format: 1\nlocal: {pine: {well_distance: 80 ft}}"
    assert client.post("/api/check?rules=pine", content=design).json()["verdict"] == "deficient"
    assert client.post("/api/check", params={"rules": str(file)}, content=design).status_code == 422
    form = client.post("/page/view", json={"work": {"view": "design", "design": {}, "packs": ["pine"]}}).text
    assert 'data-bind="design.local.pine.well_distance"' in form


@pytest.mark.parametrize(
    ("name", "plain"),
    [
        ('a"\r\nSet-Cookie: b.pdf', "a-Set-Cookie-b.pdf"),
        ("../../lot 7.yaml", "lot 7.yaml"),
        ("Peña.pdf", "Pe_a.pdf"),
        ("\u202e.pdf", "design.pdf"),
    ],
)
def test_a_downloads_name_is_harmless_in_its_header(name, plain):
    header = attachment(name)
    assert f'filename="{plain}";' in header and header.isascii() and header.isprintable()


def test_a_busy_port_is_a_clear_error(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["serve", "--port", str(port)]) == 2
    assert f"Port {port} is in use" in capsys.readouterr().err


@pytest.mark.parametrize(("bound", "warned"), [("127.0.0.1", False), ("0.0.0.0", True)])
def test_listening_beyond_this_computer_warns_that_there_is_no_login(monkeypatch, capsys, bound, warned):
    listener = MagicMock()
    listener.__enter__().getsockname.return_value = (bound, 8470)
    monkeypatch.setattr(socket, "create_server", opened := MagicMock(return_value=listener))
    monkeypatch.setattr("uvicorn.Server", MagicMock())
    assert main(["serve", *["--host", bound] * warned]) == 0
    assert opened.call_args.args[0] == (bound, 8470)
    assert ("no login" in capsys.readouterr().err) == warned
