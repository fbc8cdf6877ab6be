import pytest

from checker.hydraulics import analyse
from tests.inspection.visits import DRIP, design, drip_readings, inspected, mound_readings


def kinds(readings, rules="wa", as_built=None, **options):
    result = inspected(readings, rules, as_built or mound_readings(), **options)
    return [drift.kind for drift in result.drifts]


@pytest.mark.parametrize("rules", ["wa", "ut", "mi", "ks-reno"])
@pytest.mark.parametrize(
    ("later", "expected"),
    [
        ({}, []),
        ({"squirts": (44, 36, 40, 40), "run_time": 80}, []),
        ({"squirts": (55,) * 4, "run_time": 95}, ["plugged"]),
        ({"squirts": (55,) * 4, "drawdown": 2}, ["plugged"]),
        ({"squirts": (25,) * 4, "run_time": 60}, ["leak"]),
        ({"squirts": (25,) * 4, "run_time": 95}, ["supply"]),
        ({"squirts": (35, 35, 37, 35)}, ["leak_or_supply"]),
        ({"squirts": (55,) * 4, "run_time": 60}, ["stronger"]),
        ({"squirts": (42, 12, 42, 42)}, ["one_lateral"]),
        ({"drawdown": 3.2, "run_time": 100}, ["setting"]),
        ({"drawdown": 1.8}, ["rate_only"]),
        ({"squirts": (), "run_time": 100}, ["unsettled"]),
        ({"off_time": "120 min"}, ["controls"]),
    ],
)
def test_each_pattern_has_its_likely_cause(rules, later, expected):
    assert kinds(mound_readings(visit="service", **later), rules) == expected


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        ({"zones[0].laterals[0].orifices.count": 10}, "plugged"),
        ({"zones[0].laterals[0].orifices.size": 0.25}, "leak"),
        ({"pump.curve": ((0.0, 25.0), (60.0, 6.0))}, "supply"),
    ],
)
def test_a_fault_put_into_the_network_is_told_from_its_readings(fault, expected):
    def read(changes, visit):
        point = analyse(design(changes=changes)).zones[0].operating_point
        squirts = [round(12 * lateral.heads[-1], 1) for lateral in point.laterals]
        return mound_readings(squirts, 2.4, round(3600 / point.flow, 1), visit)

    assert kinds(read(fault, "service"), as_built=read({}, "as_built")) == [expected]


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        ({}, []),
        ({"dose_flow": "2.9 gpm"}, ["emitters"]),
        ({"dose_flow": "4.5 gpm"}, ["drip_leak"]),
        ({"after_filter": "30 psi", "flush_flow": "7.5 gpm"}, ["drip_supply"]),
        ({"return_gauge": "20 psi", "flush_flow": "7 gpm"}, ["flush"]),
        ({"run_time": "15 min"}, ["setting"]),
    ],
)
def test_drip_patterns(later, expected):
    assert kinds(drip_readings("service", **later), "lowridge-drip", drip_readings(), name=DRIP) == expected


def test_a_drift_says_what_was_seen_and_where():
    drift = inspected(
        drip_readings("service", dose_flow="2.8 gpm"), "lowridge-drip", drip_readings(), DRIP
    ).drifts[0]
    assert (drift.where, drift.seen) == ("zone 1", "Metered flow, flush valve shut is down 20%.")


def test_with_no_record_there_is_no_drift_and_the_result_says_so():
    result = inspected(mound_readings((55,) * 4, visit="service"))
    assert result.drifts == ()
    assert "as_built" in [need.path for need in result.needs]
