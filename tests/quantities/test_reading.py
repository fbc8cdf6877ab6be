import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.quantities import Measure, read_number, show_exact

PIPE = Measure("in", "2 in", snap="pipe")
HOLE = Measure("in", "3/16 in", snap="drill")
LENGTH = Measure("ft", "56 ft")
ELEVATION = Measure("ft", "100 ft", sign="any")
SPACING = Measure("ft", "3 ft", bare=False)
HEAD = Measure("ft", "3.5 ft", bare=False, pressure=True)
VOLUME = Measure("gal", "1000 gal")
FLOW = Measure("gpm", "40 gpm", sign="not_negative")
DAILY = Measure("gpd", "450 gpd")
RATE = Measure("gph", "0.42 gph")
LOADING = Measure("gpd/sq ft", "0.6 gpd/sq ft")
TIME = Measure("min", "2 min", bare=False)
SLOPE = Measure("%", "5%", sign="not_negative")
PLAIN = Measure("", "11.79")


def each(*rows):
    return [(measure, typed, result) for measure, result, spellings in rows for typed in spellings.split("|")]


@pytest.mark.parametrize(
    ("measure", "typed", "value"),
    each(
        (PIPE, 2, "2|2.0 in|2.00 Inches|2-inch|50 mm|50mm|51 mm|5 cm|DN50|2″|2''|2 in dia.|Ø2\"|2\xa0IN"),
        (PIPE, 1.25, "1¼|1 ¼”|1-¼ in|1¹⁄₄|1 1⁄4|32 mm|1,25 in|1–1/4"),
        (PIPE, 1.5, '1.5"|1-1/2 in.|1 1/2|1 - 1/2|40 mm|38 mm'),
        (HOLE, 7 / 32, "7/32|0.219|.22|5.6 mm"),
        (HOLE, 0.25, "1/4 inch|1/4-in.|0.25|¼|6.4 mm"),
        (HOLE, 5 / 32, '5/32"|0.156|0,156|0.1563|4 mm'),
        (HOLE, 3 / 16, "4.8 mm|4.76 mm|0.188|0.187"),
        (HOLE, 1 / 8, "3.2 mm|⅛ in"),
        (HOLE, 0.12, "0.12"),
        (HOLE, 0.124, "0.124"),
        (HOLE, 0.156, "0.1560"),
        (HOLE, 0.2, "0.2"),
        (SPACING, 3, "3'|3′|3’|36”|36 in|3 ft.|3 FT O.C.|36\" on center|3'-0\"|0.9144 m|+3 ft"),
        (SPACING, 4.5, "4'-6\"|4 ft 6 in|4' 6\"|4'6|4′6″|4 feet, 6 inches|4ft6in|4,5 ft|4' - 6\""),
        (SPACING, 1.125, "1' 1-1/2\"|1'-1½”"),
        (LENGTH, 5.5, "5 ½ feet|5.5|55e-1"),
        (LENGTH, 2250, "2250 LF|2,250 L.F.|2 250 ft|2,250.0|2.250,0 ft"),
        (ELEVATION, -4.5, "-4'-6\"|−4.5 ft|-4 1/2|- 4.5"),
        (VOLUME, 1500, "1,500 gallon|1500-gallon|1500 GAL.|1,500"),
        (FLOW, 36, "36.0 GPM|36 g.p.m.|36 gal/min|36 gallons per minute|2160 gph"),
        (RATE, 0.53, "0.53 gph|.53 gal/hr"),
        (DAILY, 450, "450 gal/day|450 GPD|450 gallons a day|450 gal./d"),
        (HEAD, 3.5, "3.5 ft|42 in|3.5 ft of head|3.5 feet TDH"),
        (HEAD, 5.0358, "2.18 psi"),
        (LOADING, 0.6, "0.6 gpd/ft²|0.6 gal/sf/day|0.6 gal/day/sq. ft.|0.6 gpd per square foot|0.6 gpd/ft^2"),
        (TIME, 1.5, "90 s|1 min 30 sec|1.5 minutes"),
        (TIME, 150, "2 hr 30 min"),
        (SLOPE, 5, "5|5%|5 percent|0.05 ft/ft"),
    ),
)
def test_values_as_typed_are_read_exactly(measure, typed, value):
    assert measure.read(typed) == value


def test_metric_values_are_converted():
    assert LENGTH.read("17 m") == pytest.approx(55.7743, abs=1e-4)
    assert FLOW.read("2.4 L/s") == pytest.approx(38.0408, abs=1e-4)
    assert HOLE.read("3 mm") == pytest.approx(0.11811, abs=1e-5)


@pytest.mark.parametrize(
    ("measure", "typed", "cause"),
    each(
        (SPACING, "feet or inches", "3"),
        (HEAD, "feet or psi", "3"),
        (SPACING, "37.5 ft, 37 ft 5 in or 37 ft 0.5 in", "37'.5\""),
        (SPACING, "less than 12 in", "4'-14\"|4.5' 6\""),
        (SPACING, "two values", "2-3 ft|2 to 3 ft|3 ft 4 ft|6 in 4 ft"),
        (SPACING, "is a pressure", "3 psi"),
        (SPACING, "fraction of one or more", "51/2 ft"),
        (SPACING, "Write 1250 or 1.25", "1,250 ft"),
        (PIPE, "decimal mark or a thousands", "1,250"),
        (LENGTH, "decimal mark or a thousands", "1,250 m"),
        (VOLUME, "Write 1500 or 1.5", "1.500 gal"),
        (VOLUME, "slip in the thousands", "1,50 gal|1,5000 gal"),
        (HOLE, "Excel", "8-Jan|Jan-8|Jul-32|1/8/2025|2025-01-08|45665|2025-01-08 00:00:00"),
        (PIPE, "nominal", "1.61|50|63 mm|2.067 in"),
        (DAILY, "a daily flow is needed", "60 gpm"),
        (FLOW, "a flow rate is needed", "450 gpd"),
        (SLOPE, "0.05% or 5%", "0.05"),
        (LENGTH, "wrong kind of unit", "3 gal|3 sq ft"),
        (PLAIN, "wrong kind of unit", "5%"),
        (LENGTH, "more than zero", "0|-3 ft"),
        (FLOW, "negative", "-1"),
        (LENGTH, "too large", "1e9"),
        (LENGTH, "too small", "1e-30"),
        (LENGTH, "not a number", "nan|inf|.inf|1e999|1/0|ft|1_000|٣|1.2.3|1,2,3|10²|56 fet|(3)|0x10"),
        (LENGTH, "too long", "1" * 5000),
    ),
)
def test_what_is_doubtful_is_refused_with_its_cause(measure, typed, cause):
    with pytest.raises(ValueError, match=cause):
        measure.read(typed)


def test_a_thousands_comma_is_doubtful_among_decimal_commas():
    with pytest.raises(ValueError, match=r"Write 1500 or 1\.5"):
        VOLUME.read("1,500 gal", decimal_comma=True)


def test_a_message_holds_no_control_characters():
    with pytest.raises(ValueError) as caught:
        LENGTH.read("\x1b[2J")
    assert "\x1b" not in str(caught.value)


@pytest.mark.parametrize(("text", "number"), [("1,500", 1500), ("1½", 1.5), ("-1-1/2", -1.5), ("3/2", 1.5)])
def test_plain_numbers(text, number):
    assert read_number(text) == number


@given(
    st.sampled_from([LENGTH, SPACING, HEAD, VOLUME, FLOW, DAILY, LOADING, TIME, SLOPE, PLAIN]),
    st.floats(1e-6, 1e4),
)
def test_printing_and_reading_back_is_the_identity(measure, value):
    assert measure.read(show_exact(value, measure.unit)) == value
    assert measure.read(measure.write(value)) == value


@pytest.mark.parametrize(("measure", "typed"), [(SPACING, "8 in"), (LENGTH, "17 m"), (TIME, "40 s")])
def test_a_value_is_written_in_a_unit_that_keeps_it_short(measure, typed):
    assert measure.write(measure.read(typed)) == typed


@pytest.mark.parametrize("typed", ["0", "0.0", 0])
def test_zero_needs_no_unit(typed):
    assert Measure("ft", "1.5 ft", bare=False, sign="not_negative").read(typed) == 0
    with pytest.raises(ValueError, match="zero"):
        SPACING.read(typed)
