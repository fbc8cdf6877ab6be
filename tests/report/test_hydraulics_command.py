import json
import re

import pytest

from checker.cli import main
from checker.design import dump_design
from tests.report.samples import CASES, EXAMPLES, bed, flat

EXPECTED = json.loads((CASES / "expected.json").read_text())


@pytest.fixture
def run(tmp_path, capsys):
    def hydraulics(design, *options):
        path = tmp_path / "design.yaml"
        path.write_bytes(dump_design(design, ".yaml"))
        return main(["hydraulics", str(path), *options]), capsys.readouterr().out

    return hydraulics


@pytest.mark.parametrize("case", EXPECTED)
def test_json_and_text_give_epanets_flows(run, case):
    code, printed = run(bed(case), "--format", "json")
    flows = [zone["design_point"]["flow_gpm"] for zone in EXPECTED[case]["zones"]]
    assert code == 0
    assert [zone["design_point"]["flow_gpm"] for zone in json.loads(printed)["zones"]] == pytest.approx(
        flows, rel=0.005
    )
    in_text = re.findall(r"^  Flow +([\d.]+) gpm", run(bed(case))[1], re.MULTILINE)
    assert list(map(float, in_text)) == pytest.approx(flows, rel=0.005)


def test_each_orifice_is_listed_on_request(run):
    rows = re.compile(r"^  \d+ +\d+ +[\d.]+ +[\d.]+ +([\d.]+)$", re.MULTILINE)
    assert not rows.findall(run(bed())[1])
    flows = list(map(float, rows.findall(run(bed(), "--orifices")[1])))
    assert (len(flows), sum(flows)) == (76, pytest.approx(65.439, rel=0.005))


def test_each_emitter_is_listed_on_request(capsys):
    assert main(["hydraulics", str(EXAMPLES / "lowridge-drip-two-zones.yaml"), "--orifices"]) == 0
    assert "Emitter Distance (ft) Pressure (psi) 1 " in flat(capsys.readouterr().out)


@pytest.mark.parametrize(
    "left_out, path",
    [("zones", "zones"), ("residual_head", "residual_head"), ("tank", "tank.pump_off_elevation")],
)
def test_what_the_solve_lacks_is_named(run, left_out, path):
    code, printed = run(bed(**{left_out: None}))
    assert code == 3
    assert f"[{path}]" in printed
    assert json.loads(run(bed(**{left_out: None}), "--format", "json")[1])["needs"] == [path]


def test_it_says_which_point_is_judged(run):
    assert "judged at the operating point" in flat(run(bed())[1])
    assert "judged at the design point" in flat(run(bed(pump=None))[1])
    weak = flat(run(bed(pump={"curve": [["0 gpm", "5 ft"], ["50 gpm", "1 ft"]]}))[1])
    assert "The pump is too weak to reach every orifice." in weak
