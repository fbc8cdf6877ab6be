import json

import pytest

from checker.cli import main
from checker.design import dump_design
from checker.errors import InputError
from checker.report.comparison import comparison_json, comparison_text
from checker.report.data import review_json
from checker.report.pages import comparison_html
from checker.review import checking
from checker.review.checking import check_design
from checker.review.comparing import compare_design
from tests.report.samples import bed, flat, pack, page_text, write_pack

FIVE_VOLUMES = "for each zone\n must dose.volume >= 5 * zone.lateral_volume"
A_TENTH = "must dose.volume <= 10% * design_flow * 1 day"


def rule(body):
    return f'rule limit "A limit"\n topic "Dose"\n cite "1.1"\n {body}\n'


@pytest.fixture
def compared(tmp_path):
    """One pack for each body, named a, b, c and so on."""

    def compare(*bodies, design=None):
        packs = [pack(tmp_path, id, rule(body)) for id, body in zip("abcdefg", bodies, strict=False)]
        return compare_design(design or bed(), packs)

    return compare


def conflicts(comparison):
    return [(*c.floor.packs, *c.ceiling.packs, c.binding) for row in comparison.rows for c in row.conflicts]


def strictest(row):
    return [id for entry in row.strictest for id in entry.packs]


def test_five_lateral_volumes_conflict_with_a_tenth_of_the_daily_flow(compared):
    comparison = compared(FIVE_VOLUMES, A_TENTH)
    (row,) = comparison.rows
    assert conflicts(comparison) == [("a", "b", True)]
    assert [entry.margin for entry in row.entries] == pytest.approx([85 - 5 * 23.69, 45 - 85], abs=0.02)
    for text in (flat(comparison_text(comparison)), page_text(comparison_html(comparison))):
        assert "at least 118.4 gal under a (a code, 1.1)" in text
        assert "at most 45 gal under b (b code, 1.1)" in text
    assert comparison_json(comparison)["conflicts"][0]["binding"] is True


def test_a_conflict_is_found_even_if_the_design_leaves_the_figure_blank(compared):
    comparison = compared(FIVE_VOLUMES, A_TENTH, design=bed(dose=None))
    assert conflicts(comparison) == [("a", "b", True)]
    assert [(entry.margin, entry.met) for entry in comparison.rows[0].entries] == [(None, None)] * 2


def test_a_conflict_with_advice_is_not_binding(compared):
    assert conflicts(compared(FIVE_VOLUMES, A_TENTH.replace("must", "should"))) == [("a", "b", False)]


@pytest.mark.parametrize(
    "first, second, clash",
    [
        (">= 50", "<= 50", False),
        ("> 50", "<= 50", True),
        ("= 50", "= 60", True),
        ("= 50", "= 50", False),
        ("!= 50", "<= 40", False),
    ],
)
def test_limits_conflict_only_if_no_value_lies_within_both(compared, first, second, clash):
    assert (
        bool(conflicts(compared(f"must dose.volume {first} gal", f"must dose.volume {second} gal"))) is clash
    )


def test_limits_on_different_laterals_do_not_conflict(compared):
    each = "for each lateral\n when lateral.orifice_size {} 1/8 in\n must lateral.length {}"
    small, large = each.format("=", "<= 41 ft"), each.format(">", ">= 44 ft")
    everywhere = "for each lateral\n must lateral.length <= 43 ft"
    comparison = compared(small, large, everywhere, design=bed("two-unequal-zones"))
    assert [(row.where, row.values, strictest(row)) for row in comparison.rows] == [
        ("laterals 1 to 5", (36, 40), ["a"]),
        ("lateral 6", (45,), ["b", "c"]),
    ]
    assert conflicts(comparison) == [("b", "c", True)]
    assert comparison.rows[0].entries[0].margin == 1


def test_a_limit_that_would_lapse_at_another_value_is_no_conflict(compared):
    # 120 gal meets both: the second rule then doesn't apply.
    lapsing = "when dose.volume < 100 gal\n must dose.volume <= 45 gal"
    assert conflicts(compared(FIVE_VOLUMES, lapsing)) == []


def test_an_alternative_is_no_limit(compared):
    assert conflicts(compared(FIVE_VOLUMES, f"{A_TENTH} or dose.control is demand")) == []


def test_one_label_on_two_packs_own_working_is_not_one_figure(compared):
    own = 'let x "Net dose" = dose.volume * {}\n must x {} gal'
    comparison = compared(own.format(2, ">= 100"), own.format(0.5, "<= 50"))
    assert (len(comparison.rows), conflicts(comparison)) == (2, [])


def test_tighter_advice_does_not_displace_the_strictest_requirement(compared):
    limits = ("must", 20), ("must", 40), ("should", 60), ("should", 30), ("must", 40)
    (row,) = compared(*(f"{force} dose.volume >= {limit} gal" for force, limit in limits)).rows
    assert strictest(row) == ["c", "b", "e"]


def test_a_failing_value_never_prints_as_its_limit(compared):
    text = comparison_text(compared("must dose.volume >= 85.004 gal"))
    assert "Dose volume: 85 gal" in text
    assert "at least 85.004 gal" in text


def test_an_inherited_limit_is_listed_once(tmp_path):
    base = pack(tmp_path, "state", rule(A_TENTH))
    town = pack(tmp_path, "town", "", 'extends state\n  partial "Setbacks are not encoded."')
    comparison = compare_design(bed(), [base, town])
    assert [entry.packs for entry in comparison.rows[0].entries] == [("state", "town")]
    assert "Setbacks are not encoded." in flat(comparison_text(comparison))
    assert "Setbacks are not encoded." in page_text(comparison_html(comparison))


def test_the_design_is_solved_once_and_each_pack_reads_as_its_own_check(tmp_path, monkeypatch):
    packs = [pack(tmp_path, "north"), pack(tmp_path, "south", rule(A_TENTH))]
    alone = {each.id: review_json(check_design(bed(), each)) for each in packs}
    monkeypatch.setattr(checking, "analyse", None)
    assert comparison_json(compare_design(bed(), packs))["packs"] == alone


def test_two_packs_with_one_id_are_refused(tmp_path):
    with pytest.raises(InputError, match="Two different packs have the id 'a'"):
        compare_design(bed(), [pack(tmp_path, "a", rule(A_TENTH)), pack(tmp_path, "a", rule(FIVE_VOLUMES))])


@pytest.mark.parametrize("limit, code", [(90, 0), (80, 1)])
def test_the_command_exits_with_the_worst_verdict_among_packs_that_apply(tmp_path, capsys, limit, code):
    design = tmp_path / "design.yaml"
    design.write_bytes(dump_design(bed(), ".yaml"))
    applying = write_pack(tmp_path, "a", rule(f"must dose.volume <= {limit} gal"))
    other = write_pack(tmp_path, "b", rule(A_TENTH), "applies when system is drip\n  complete")
    page = tmp_path / "out.html"
    assert (
        main(["compare", str(design), "--rules", f"{applying},{other}", "--format", "json", "-o", str(page)])
        == code
    )
    assert json.loads(capsys.readouterr().out)["packs"]["b"]["verdict"] == "not_applicable"
    assert "These rules don't cover this design" in page_text(page.read_text(encoding="utf-8"))


def test_a_conflict_with_a_requirement_is_told_before_a_wider_one_between_pieces_of_advice(compared):
    comparison = compared(FIVE_VOLUMES, A_TENTH.replace("must", "should"), "should dose.volume >= 300 gal")
    assert conflicts(comparison) == [("a", "b", False), ("c", "b", False)]
