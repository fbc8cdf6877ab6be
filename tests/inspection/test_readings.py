import pytest

from checker.design.readings_file import dump_readings, parse_readings, readings_from_form
from checker.errors import InputError
from checker.examples import example_file
from checker.review.inspection import field_sheet, inspect_readings, readings_form, starter_readings
from tests.inspection.visits import DRIP, design, example, pack

HEAD = "format: 1\nvisit: as_built\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "laterals:\n- {lateral: 1, squirt: 3.5}", "line 4: laterals[0].squirt"),
        (
            HEAD + "laterals:\n- {lateral: 5, squirt: 3 ft}",
            "line 4: laterals[0].lateral: is 5, and the design",
        ),
        (HEAD + "laterals:\n- {lateral: 1}\n- {lateral: 1}", "line 5: laterals[1].lateral: repeats"),
        (HEAD + "laterals:\n- {squirt: 3 ft}", "laterals[0].lateral: is required"),
        (HEAD + "laterals:\n- {lateral: 1, sqirt: 3 ft}", "Did you mean 'squirt'?"),
        (HEAD + "zones:\n- {zone: 1, dose_flow: 3 gpm}", "is for a drip field"),
        (HEAD + "zones:\n- {zone: 1, run_time: 0 s}", "zones[0].run_time"),
        (HEAD + "date: 2026-01-01\nlast_service: 2026-02-01", "is after the date of this visit"),
        ("format: 2\nvisit: as_built\nnew_key: 1", "Install a newer septicheck"),
        ("format: 1", "visit: is required"),
        (example_file("wa-mound").read_text(), "is a design, and not a readings file"),
    ],
    ids=lambda text: text[-30:],
)
def test_a_bad_file_is_refused_with_the_place_and_the_cause(text, message):
    with pytest.raises(InputError) as error:
        parse_readings(text, "r.yaml", design())
    assert message in str(error.value)


def test_rows_may_come_in_any_order_and_any_unit():
    readings = parse_readings(
        HEAD + "laterals:\n- {lateral: 3, squirt: 3 ft 6 in}\n- {lateral: 1, squirt: 1 psi}"
    )
    assert readings.at("laterals[2].squirt") == 42
    assert readings.at("laterals[0].squirt") == pytest.approx(27.72)
    assert readings.at("laterals[1].squirt") is None


@pytest.mark.parametrize("name", ["wa-mound-as-built", "wa-mound-plugged", "lowridge-drip-start-up"])
def test_written_readings_read_back_the_same(name):
    assert parse_readings(dump_readings(example(name))) == example(name)


CASES = [(rules, "wa-mound") for rules in ("wa", "ut", "mi", "ks-reno")]
CASES += [("wa", "wa-sloped-trenches"), ("lowridge-drip", DRIP)]


@pytest.mark.parametrize("visit", ["as_built", "service"])
@pytest.mark.parametrize(("rules", "name"), CASES)
def test_a_starter_is_incomplete_until_filled_in_and_then_lacks_no_reading(rules, name, visit):
    plan = design(name)
    sheet = field_sheet(plan, pack(rules), visit)
    blank = parse_readings(starter_readings(sheet), "starter.yaml", plan)
    assert inspect_readings(plan, pack(rules), blank).verdict == "incomplete"

    typed = {"date": "2026-06-01", "flag": "no", "choice": "ok", "text": "x"}
    values = {
        one.path: one.given or typed.get(one.kind.form) or f"3 {one.kind.measure.unit}"
        for one in readings_form(sheet)
    }
    result = inspect_readings(plan, pack(rules), readings_from_form(values, plan))
    assert [need.path for need in result.needs if need.path.startswith("readings")] == []
    assert not result.review.grouped("review")


def test_the_form_asks_only_what_this_system_and_pack_call_for():
    def paths(rules, name):
        return {one.path for one in readings_form(field_sheet(design(name), pack(rules)))}

    assert paths("wa", "wa-mound") - paths("ks-reno", "wa-mound") >= {"off_level"}
    assert "turn_up_depth" in paths("ks-reno", "wa-mound") - paths("wa", "wa-mound")
    assert "off_time" not in paths("wa", "wa-sloped-trenches")
    assert not [path for path in paths("lowridge-drip", DRIP) if path.startswith("laterals")]


@pytest.mark.parametrize(
    "values", [{"tank": "1", "tank.scum": "1 in"}, {"": "1"}, {"[0]": "1"}, {"laterals[0]": "x"}]
)
def test_a_form_with_stray_names_is_refused(values):
    with pytest.raises(InputError):
        readings_from_form({"format": "1", "visit": "service", **values})
