"""A siphon is not called a pump, nor a drip field's supply line a force main."""

from checker.cli import main
from checker.design import load_design
from checker.design.editing import changed
from checker.hydraulics import analyse
from checker.report.pages import review_html
from checker.report.solution import dose_table
from checker.report.zones import shown_zones
from checker.resources import folder
from checker.review.checking import check_design
from checker.review.packs import load_pack


def example(name, changes):
    return changed(load_design(folder("examples") / name), changes)


def siphon(level):
    parts = {"pump": None, "tank.floats": None, "siphon.drawdown": 3.0, "tank.pump_off_elevation": level}
    return example("wa-mound.yaml", parts)


def test_a_siphon_is_asked_for_its_low_water():
    needs = {need.path: need.label for need in check_design(siphon(None), load_pack("wa")).needs}
    assert needs["tank.pump_off_elevation"] == "Low water elevation"


def test_a_siphons_findings_speak_of_its_fall():
    review = check_design(siphon(102.0), load_pack("or"))
    found = [detail.found for one in review.grouped("deficiency") for detail in one.details]
    assert "Siphon's fall gives the design flow: no" in found
    page = review_html(review)
    assert [
        words for words in ("Pump-off", "Pump gives", "Pump flow", "Pump tank cap") if words in page
    ] == []


def test_a_drip_report_has_one_name_for_the_supply_line():
    review = check_design(example("lowridge-drip-long-laterals.yaml", {}), load_pack("lowridge-drip"))
    page = review_html(review).lower()
    assert "lowest supply line velocity" in page
    assert "force main" not in page


def volumes(returns_to):
    design = example("lowridge-drip-two-zones.yaml", {"drip.returns_to": returns_to})
    analysis = analyse(design)
    return dict(dose_table(design, analysis, shown_zones(design, analysis)[0]).rows)


def test_flush_flow_that_leaves_the_tank_is_named():
    # 495 emitters at 0.42 gph take 40 gal in 11.54 min, while three laterals flush 1.6 gpm each.
    rows = volumes("septic_tank")
    assert (rows["Flush flow to the septic tank"], rows["Dose leaving the tank"]) == ("55.4 gal", "95.4 gal")
    assert "Flush flow to the septic tank" not in volumes("pump_tank")


def test_a_search_that_finds_nothing_is_not_offered_again(tmp_path, capsys):
    text = (folder("examples") / "wa-mound.yaml").read_text("utf-8")
    (tmp_path / "d.yaml").write_text(text.replace("audible_alarm: yes", "audible_alarm: no"), "utf-8")
    for more, offered in (([], True), (["--suggest"], False)):
        assert main(["check", str(tmp_path / "d.yaml"), "--rules", "wa", *more]) == 1
        assert ("--suggest" in capsys.readouterr().out) is offered
