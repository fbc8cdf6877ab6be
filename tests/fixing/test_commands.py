"""`fix` and `size`, as they are typed."""

import json

import pytest

from checker.cli import main
from checker.design import load_design
from tests.fixing.conftest import mound_text, rule
from tests.fixing.test_proposing import DUTY, EVEN, THIN

BARE = """\
format: 1
design_flow: 450 gpd   # three bedrooms
field: {kind: mound, length: 75 ft, width: 6 ft}
tank: {pump_off_elevation: 91 ft}
force_main: [{length: 125 ft}]
zones: [{laterals: [{elevation: 100 ft}]}]
"""
DRIP = """\
format: 1
design_flow: 450 gpd
soil: {type: 5}
effluent: septic
field: {kind: drip}
tank: {pump_off_elevation: 91 ft}
force_main: [{length: 125 ft}]
drip: {emitter: {rate: 0.42 gph, spacing: 12 in}, other_losses: 10 ft, zones: [{elevation: 100 ft}]}
"""
PUMPS = "pump,flow (gpm),head (ft)\n" + "".join(
    f"{name},{flow},{head}\n"
    for name, top in (("Large", 60), ("Small", 14), ("Middle", 32))
    for flow, head in ((0, top), (50, top * 0.75), (110, 1))
)


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*words):
        code = main([*map(str, words), "--format", "json"])
        return code, json.loads(capsys.readouterr().out)

    return run


@pytest.fixture
def thin(tmp_path):
    path = tmp_path / "thin.yaml"
    path.write_text(mound_text(THIN))
    return path


def test_the_written_file_differs_only_in_the_change_and_checks_clean(run, thin, pack_file, tmp_path):
    pack = pack_file(EVEN, DUTY)
    code, result = run("fix", thin, "--rules", pack, "--keep", "orifices", "--write", "out.yaml")
    assert (code, result["verdict_before"], result["verdict"]) == (0, "deficient", "no_deficiencies")
    assert (tmp_path / "out.yaml").read_text() == mound_text(("size: 1-1/2 in", "size: 1-1/4 in"))
    assert run("check", "out.yaml", "--rules", pack)[0] == 0


def test_a_partial_fix_is_written_and_says_what_remains(run, thin, pack_file):
    pack = pack_file(EVEN, rule("flow", "must design_flow >= 600 gpd"))
    code, result = run("fix", thin, "--rules", pack, "--write", "out.json")
    assert (code, [one["rule"] for one in result["remains"]]) == (1, ["flow"])
    findings = run("check", "out.json", "--rules", pack)[1]["findings"]
    assert [one["rule"] for one in findings if one["status"] == "fail" and one["force"] == "must"] == ["flow"]


def test_the_original_is_replaced_only_when_asked(run, thin, pack_file, tmp_path):
    (tmp_path / "link.yaml").symlink_to(thin)
    for name in (thin, "thin.yaml", "link.yaml"):
        code, result = run("fix", thin, "--rules", pack_file(EVEN), "--write", name)
        assert code == 2 and "--force" in result["error"]
    assert thin.read_text() == mound_text(THIN)
    assert run("fix", thin, "--rules", pack_file(EVEN), "--write", thin, "--force")[0] == 0
    assert thin.read_text() != mound_text(THIN)


@pytest.mark.parametrize(
    "words",
    [
        ("--write", "out.pdf"),
        ("--write", "no/out.yaml"),
        ("--limit", "0"),
        ("--pick", "9"),
        ("--keep", "moon"),
    ],
)
def test_bad_usage_is_refused(run, thin, pack_file, words):
    assert run("fix", thin, "--rules", pack_file(EVEN), *words)[0] == 2


def test_a_new_pump_is_asked_for_in_the_file(run, thin, pack_file, tmp_path):
    pack = pack_file(rule("head", "must residual_head >= 12 ft"), DUTY)
    code, _ = run("fix", thin, "--rules", pack, "--keep", "zones,force_main", "--write", "out.yaml")
    text = (tmp_path / "out.yaml").read_text()
    assert code == 3 and load_design(tmp_path / "out.yaml").pump.curve is None
    assert "# Lot 7, as drawn" in text and "# Pump still to be chosen. The pump must give" in text


def test_the_text_gives_the_changes_and_what_remains(capsys, thin, pack_file):
    pack = pack_file(EVEN, rule("flow", "must design_flow >= 600 gpd"))
    assert main(["fix", str(thin), "--rules", str(pack), "--keep", "orifices"]) == 1
    text = " ".join(capsys.readouterr().out.split())
    assert "Lateral size 1 in 1-1/4 in" in text and "Deficiencies that remain (1)" in text


@pytest.mark.parametrize(("text", "pack"), [(BARE, "mi"), (BARE, "wa"), (DRIP, "lowridge-drip")])
def test_size_fills_in_a_design_with_no_deficiency(run, tmp_path, text, pack):
    (tmp_path / "bare.yaml").write_text(text)
    code, result = run("size", "bare.yaml", "--rules", pack, "--write", "out.yaml")
    design = load_design(tmp_path / "out.yaml")
    assert code == 3 and run("check", "out.yaml", "--rules", pack)[1]["counts"]["deficiency"] == 0
    assert design.dose.volume and design.tank.floats.alarm and design.pump.curve is None
    assert result["pump_duty"][0]["tdh_ft"] > 9
    assert design.controls.audible_alarm is None


def test_size_keeps_what_is_given_and_ranks_the_users_pumps(run, tmp_path, pack_file):
    (tmp_path / "bare.yaml").write_text(BARE.replace("100 ft}", "100 ft, size: 2 in}"))
    (tmp_path / "pumps.csv").write_text(PUMPS)
    pack = pack_file(EVEN, DUTY, rule("dense", "must field.area_per_orifice <= 7 sq ft"))
    code, result = run(
        "size",
        "bare.yaml",
        "--rules",
        pack,
        "--pumps",
        "pumps.csv",
        "--pump",
        "Middle",
        "--write",
        "out.yaml",
    )
    assert [(one["name"], one["fits"]) for one in result["pumps"]] == [
        ("Middle", True),
        ("Large", True),
        ("Small", False),
    ]
    design = load_design(tmp_path / "out.yaml")
    assert (code, design.pump.model, design.zones[0].laterals[0].size) == (0, "Middle", 2)


def test_size_names_everything_that_it_lacks(run, tmp_path):
    (tmp_path / "bare.yaml").write_text("format: 1\nfield: {kind: trench, length: 60 ft, width: 3 ft}\n")
    code, result = run("size", "bare.yaml", "--rules", "wa")
    assert code == 2
    assert {one["field"] for one in result["problems"]} == {
        "design_flow",
        "field.count",
        "force_main[0].length",
        "tank.pump_off_elevation",
        "zones[0].laterals[0].elevation",
    }


def test_the_sized_design_is_not_written_over_the_pump_curves(tmp_path):
    design, pumps = tmp_path / "lot.yaml", tmp_path / "pumps.csv"
    design.write_text(BARE)
    pumps.write_text(PUMPS)
    assert main(["size", str(design), "--rules", "mi", "--pumps", str(pumps), "--write", str(pumps)]) == 2
    assert pumps.read_text() == PUMPS


def test_comments_that_cannot_be_kept_are_told_of_and_never_lost(tmp_path, pack_file, monkeypatch, capsys):
    monkeypatch.setattr("checker.design.rewriting._attempts", lambda *_: iter(()))
    design = tmp_path / "lot.yaml"
    design.write_text(mound_text(THIN))
    words = ["fix", str(design), "--rules", str(pack_file(EVEN)), "--write"]
    assert main([*words, str(tmp_path / "out.yaml")]) == 0
    assert "could not be kept" in capsys.readouterr().err
    assert main([*words, str(design), "--force"]) == 2
    assert design.read_text() == mound_text(THIN)


def test_rules_that_do_not_cover_the_design_are_not_said_to_find_no_deficiency(tmp_path, capsys):
    design = tmp_path / "lot.yaml"
    design.write_text(mound_text())
    assert main(["fix", str(design), "--rules", "lowridge-drip"]) == 3
    assert "Nothing was checked" in capsys.readouterr().out
