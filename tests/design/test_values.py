from datetime import date

import pytest

from checker.design.catalog import catalog
from checker.design.curves import parse_pump_curves
from checker.errors import InputError

CURVE = ((0, 42), (40, 33.5))
STATIONS = "zones.laterals.stations"


def each(*rows):
    return [(pattern, typed, result) for pattern, result, spellings in rows for typed in spellings.split("|")]


@pytest.mark.parametrize(
    ("pattern", "typed", "value"),
    each(
        ("force_main.material", "sch40", "Schedule 40 PVC|SCH 40|sch. 40|PVC Sch-40"),
        ("force_main.material", "class200", "Class 200|PR 200|SDR 21|SDR-21 PVC|CL200"),
        ("zones.laterals.feed", "center", "centre|Center|center-fed"),
        ("lateral_details.orientation", "up", "12 o'clock|12 o’clock|UP"),
        ("building.use", "single_family", "Single family|single-family"),
        ("screen.location", "none", "None"),
        ("building.bedrooms", 4, "4|4BR|4-BR|4 bedrooms|4.0|four|4 B.R."),
        ("building.bedrooms", None, "|n/a|N/A|-|—| "),
        ("site.freezing", True, "yes|Y|TRUE|x"),
        ("site.freezing", False, "No|n|false"),
        ("dose.volume", 85, "85 gal/dose|85 gallons per dose"),
        ("tank.floor_elevation", 91, "El. 91.0'|elev 91"),
        ("dose.per_day", 4, "4|4 per day|4/day"),
        (
            "project.plan_date",
            date(2024, 3, 5),
            "2024-03-05|3/5/2024|03/05/24|March 5, 2024|5 Mar 2024|5-Mar-24",
        ),
        (
            "project.plan_date",
            date(2024, 3, 5),
            "Tuesday, March 5th, 2024|2024/3/5|2024-03-05T10:00:00|20240305",
        ),
        ("project.plan_date", date(2024, 3, 25), "25/3/2024|25.03.2024|3-25-2024"),
        (STATIONS, (0, 3, 6), "0, 3, 6|0,3,6|0 ft; 3 ft; 6 ft|0', 3', 6'|0, 36, 72 in|[0, 3, 6]|0ft,3ft,6ft"),
        (STATIONS, (-1.5, 1.5), "-1,5 ft; 1,5 ft|-18 in, 18 in"),
        (STATIONS, (1.5, 4.5), "1 1/2, 4 1/2|1 ft 6 in, 4' 6\"|1½, 4½"),
        (STATIONS, (1250, 1251.5), "1,250 ft, 1,251.5 ft"),
        (
            "pump.curve",
            CURVE,
            "0 gpm, 42 ft; 40 gpm, 33.5 ft|0\t42\n40\t33.5|0 42\r\n40 33.5\r\n|0,42\n40,33.5",
        ),
        ("pump.curve", CURVE, "Head (ft)\tFlow (gpm)\n33.5\t40\n42\t0|ft gpm\n42 0\n33.5 40|0;42\n40;33,5"),
        ("pump.curve", CURVE, "42 ft, 0 gpm\n33.5 ft, 40 gpm|[[0 gpm, 42 ft], [40 gpm, 33.5 ft]]"),
        ("pump.curve", CURVE, "0 gpm at 42 ft\n40 gpm @ 33.5 ft|Flow (gpm) Head (ft)\n0 42\n40 33.5"),
    ),
)
def test_inputs_as_typed(pattern, typed, value):
    assert catalog()[pattern].kind.read(typed) == value


@pytest.mark.parametrize(
    ("pattern", "typed", "cause"),
    each(
        ("force_main.material", "not one of sch40", "PVC|SDR 35|Schedule 40 steel|sch 4.0"),
        ("building.bedrooms", "whole number", "3.5|3-4|many|3 ft|1/1|inf"),
        ("building.bedrooms", "0 or more", "-1"),
        ("soil.type", "limit is 7", "8"),
        ("site.freezing", "yes or no", "maybe"),
        ("project.plan_date", "day or its month first", "05.03.2024"),
        ("project.plan_date", "year first or last", "05-03-24"),
        ("project.plan_date", "not a date", "2024-02-30|March 2024|45000|soon"),
        (STATIONS, "one value or two", "0,3|0,3 ft|0,3, 6|99,100|1 100|0 3 6"),
        (STATIONS, "some of its values", "18 in, 36|1, 2 m, 3"),
        (STATIONS, "blank among", "0, , 6"),
        ("pump.curve", "rises from 42 ft at 0 gpm to 43 ft", "0 42\n10 43"),
        ("pump.curve", "two heads for 10 gpm", "10 42\n10 40"),
        ("pump.curve", "at least two", "0 42"),
        ("pump.curve", "not one flow and one head", "0,42,5\n40,33,5"),
        ("pump.curve", "can't be opened", "pump.csv"),
    ),
)
def test_doubtful_inputs_are_refused(pattern, typed, cause):
    with pytest.raises(ValueError, match=cause):
        catalog()[pattern].kind.read(typed)


@pytest.mark.parametrize(
    "text",
    [
        "Flow (gpm),Head (ft)\n0,42\n40,33.5\n",
        "Invented pump, 1/2 hp\n\nTDH,GPM\n33.5,40\n\n42,0\n",
        "head_ft;flow_gpm\n42;0\n33,5;40\n",
        "Total dynamic head in feet\tCapacity, gallons per minute\tNotes\n42\t0\tshutoff\n33.5\t40\n",
        "Q [gal/h],H [in]\n0,504\n2400,402\n",
        "Flow,Head\ngph,in\n0,504\n2400,402\n",
    ],
)
def test_a_curve_is_read_by_its_headings(text):
    assert parse_pump_curves(text, "one.csv") == {"one": CURVE}


def test_a_file_may_hold_several_pumps():
    text = "Model,Head (ft),Flow (gpm)\nA,42,0\n,33.5,40\nB,20,0\nB,5,30\n"
    assert parse_pump_curves(text) == {"A": CURVE, "B": ((0, 20), (30, 5))}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0,42\n40,33\n", "line 1: needs headings"),
        ("Flow (furlongs),Head\n0,42\n40,33\n", "line 2: .* known unit"),
        ("Flow,Pressure\n0,42\n40,33\n", "line 2: .* known unit"),
        ("Flow,Head\n0,42\n40,33,5\n", "line 3: has more cells"),
        ("Flow,Head\n0,42\n40,\n", "line 3: '40' needs both"),
        ("Flow,Head\n", "no points"),
    ],
)
def test_a_bad_curve_file_names_its_line(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_pump_curves(text, "one.csv")
