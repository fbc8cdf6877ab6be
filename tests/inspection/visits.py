"""The example designs and readings, with changes."""

from functools import cache

from checker.design import load_design
from checker.design.editing import changed
from checker.design.readings_file import load_readings, readings_from_data
from checker.examples import example_file
from checker.resources import folder
from checker.review.inspection import inspect_readings
from checker.review.packs import load_pack

pack = cache(load_pack)
READINGS = folder("examples") / "readings"
DRIP = "lowridge-drip-two-zones"


def design(name="wa-mound", changes=None):
    return changed(load_design(example_file(name)), changes or {})


def example(name):
    return load_readings(READINGS / f"{name}.yaml")


def mound_readings(squirts=(40, 40, 40, 40), drawdown=2.4, run_time=75, visit="as_built", **more):
    """For the mound, whose tank holds 25 gal/in. Inches and seconds; None is a lateral left unread."""
    laterals = [
        {"lateral": number, "squirt": f"{height} in", "first_squirt": f"{height} in"}
        for number, height in enumerate(squirts, 1)
        if height is not None
    ]
    zone = {"zone": 1, "drawdown": f"{drawdown} in", "run_time": f"{run_time} s"}
    typed = {"laterals": laterals, "zones": [zone], "off_time": "239 min", "off_level": "0 in"}
    return readings_from_data({"format": 1, "visit": visit, **typed, **more})


def drip_readings(visit="as_built", **changes):
    zone = {
        "dose_flow": "3.5 gpm",
        "flush_flow": "9 gpm",
        "before_filter": "42 psi",
        "after_filter": "40 psi",
        "return_gauge": "10 psi",
        "run_time": "11.5 min",
    }
    zones = [{"zone": 1, **zone, **changes}, {"zone": 2, **zone}]
    return readings_from_data({"format": 1, "visit": visit, "zones": zones, "off_time": "108 min"})


def inspected(readings, rules="wa", as_built=None, name="wa-mound", changes=None):
    return inspect_readings(design(name, changes), pack(rules), readings, as_built)


def status(inspection, rule):
    return next(finding.status for finding in inspection.review.findings if finding.rule == rule)


def failed(inspection):
    return {finding.rule for finding in inspection.review.findings if finding.status == "fail"}
