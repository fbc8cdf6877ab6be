"""The story's plan, and a small pack whose limits are easy to work by hand."""

from datetime import date
from functools import cache

from checker.design import load_design
from checker.design.editing import changed
from checker.resources import folder
from checker.review.checking import check_design
from checker.review.packs import load_pack
from checker.review.record import apply

STORY = folder("examples") / "story"
SIGNED = {"by": "Robin Achebe", "on": date(2026, 4, 9)}
WAIVED = SIGNED | {"reason": "A hard site."}

TOWN = """
pack town "Town"
  source "An invented bylaw"
  short "Bylaw"
  kind code
  edition "First"
  scope "Any design"
  complete

rule dose_size "Dose size"
  topic "Dose"
  cite "1"
  must dose.volume >= design_flow * 1 day / 2
  must dose.volume >= 150 gal

rule tank_size "Tank size and lid"
  topic "Pump tank"
  cite "2"
  must tank.capacity >= 1200 gal and tank.lid_secured
  must tank.riser_diameter >= 24 in

rule lateral_length "Lateral length"
  topic "Laterals"
  cite "3"
  for each lateral
  must lateral.length is between 20 ft and 50 ft

rule alarm "Alarm circuit"
  topic "Controls and alarms"
  cite "4"
  must controls.separate_alarm_circuit

rule slope "Slope"
  topic "Site and soil"
  cite "5"
  must site.slope <= 1%
  ask "Is the slope stable?"

review chamber "Chamber construction"
  topic "Pump tank"
  cite "6"
  ask "Is the chamber sound?"
"""


@cache
def _pack(name):
    return load_pack(name)


def reviewed(rules="wa", file="rev-a.yaml", **changes):
    """Changes are by path, with `__` for each dot."""
    edits = {path.replace("__", "."): value for path, value in changes.items()}
    return check_design(changed(load_design(STORY / file), edits), _pack(rules))


def finding(record, review, rule):
    return next(one for one in apply(record, review).findings if one.rule == rule)
