"""No rule text gives a traceback. tests/fuzz/fuzz_rules.py says what else is held, and runs it for longer."""

import random

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.fuzz.fuzz_rules import PACK, PIECES, Writer, trial, try_text


@settings(max_examples=200)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=5), max_size=20).map("".join))
def test_any_text_under_a_rule_is_read_or_refused(text):
    try_text(f'rule r "R"\ncite "1"\nmust {text}', random.Random(0))


@settings(max_examples=80)
@given(st.integers(0, 2**32))
def test_any_damaged_pack_is_read_or_refused(seed):
    trial(random.Random(seed))


def test_most_of_the_undamaged_packs_load():
    rngs = map(random.Random, range(20))
    assert sum(try_text(PACK.format_map(Writer(rng, 2)), rng) for rng in rngs) >= 10
