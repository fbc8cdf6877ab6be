import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.quantities import compare, read_number, show, show_apart


@pytest.mark.parametrize(
    ("value", "symbol", "text"),
    [
        (1.25, "in", "1-1/4 in"),
        (4.2345, "ft", "4.23 ft"),
        (117.64, "ft", "117.6 ft"),
        (1500, "gal", "1,500 gal"),
    ],
)
def test_values_print_as_the_trade_writes_them(value, symbol, text):
    assert show(value, symbol) == text


def test_a_near_miss_shows_more_digits():
    assert show_apart(1.9996, 2, "ft") == ("1.9996 ft", "2 ft")


@settings(max_examples=400)
@given(
    st.one_of(st.floats(-1e7, 1e7), st.sampled_from([0, 0.1875, 1.25, 2, 999.95, 1.005])),
    st.floats(-14, 0),
    st.sampled_from([-1, 1]),
    st.sampled_from(["in", "ft"]),
)
def test_values_print_alike_only_when_they_are_equal(limit, power, side, symbol):
    value = limit + side * 10**power * (abs(limit) or 1)
    first, second = (read_number(text.removesuffix(symbol)) for text in show_apart(value, limit, symbol))
    assert (first > second) - (first < second) == compare(value, limit)
