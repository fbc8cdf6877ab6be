"""A slice of the benchmark: each pack, damaged in one way and in two."""

from dataclasses import replace

import pytest

from checker.design.editing import changed
from checker.review.fixing import propose
from tests.fixing.damage import case, fixed


@pytest.mark.parametrize("seed", range(110, 120))
def test_a_damaged_design_is_restored(seed, tmp_path):
    assert fixed(case(seed), tmp_path) == "restored"


def test_the_benchmark_would_notice_a_change_of_the_site(tmp_path):
    def cheat(design, packs):
        fixes = propose(design, packs)
        best = replace(fixes.best, design=changed(fixes.best.design, {"tank.pump_off_elevation": 95.0}))
        return replace(fixes, proposals=(best,))

    assert fixed(case(114), tmp_path, cheat) == "worse"
