"""Whether a designer would accept what is offered, under the manuals' own packs."""

from checker.design import load_design
from checker.review.checking import check_design
from checker.review.fixing import propose
from tests.fixing.complying import pack_of
from tests.fixing.conftest import CASES, mound, rule
from tests.fixing.test_proposing import EVEN, THIN


def test_a_manifold_is_not_scoured_by_asking_for_a_larger_pump():
    design = load_design(CASES / "undersized-laterals.yaml")
    proposals = propose(design, [pack_of("wa"), pack_of("mi")]).proposals
    assert all(one.design.residual_head == design.residual_head for one in proposals)
    assert any(one.design.zones[0].manifold.size < 2 for one in proposals)


def test_a_new_layout_is_found_where_small_steps_lead_nowhere():
    # Washington wants more orifices, Michigan less pipe, and the pump has no flow to spare.
    packs = [pack_of(id) for id in ("wa", "mi", "ut")]
    fixes = propose(mound(), packs)
    left = {one.rule for pack in packs for one in check_design(fixes.best.design, pack).grouped("deficiency")}
    assert not left & {"orifice_density", "least_dose_volume"}
    assert fixes.best.design.pump == mound().pump
    assert not fixes.conflicts


def test_what_is_kept_is_blamed_even_where_something_else_moves_the_figure_a_little(county):
    fixes = propose(mound(THIN), [county(EVEN, rule("head", "must pump.meets_duty"))], keep=["zones", "pump"])
    assert {one.finding.rule: one.why for one in fixes.remains}["even"] == "kept"
