"""The figures of a visit, and how far each may stray before septicheck remarks on it.

The manuals ask that a reading be "the same" as the plan or the record, and give no tolerance. These
are septicheck's own, and raise only advisories. A pack's rule on the same comparison takes their place.
"""

from typing import NamedTuple

OWN_SHARE = 0.10
"""Of a flow, a volume or a time; and of any reading against its as-built figure."""
OWN_SQUIRT_SHARE = 0.20
"""Against the design. Flow goes as the root of the head, so this is about a tenth of the flow."""
OWN_LEVEL = 1.0
"""Inches, for a float."""


class Figure(NamedTuple):
    fact: str
    label: str
    expected: str = ""
    """The design's fact that it is held against."""
    share: float = 0
    """The tolerance against the design; 0 where the design's figure is only a guide."""
    drifts: bool = True
    """Whether it is compared with the as-built readings."""
    core: bool = False
    """Whether a visit is incomplete without it, whatever the pack asks."""
    asked: bool = True
    """If not, it is shown only where it was read or a rule limits it."""


FLOATS = {
    "measured.alarm": "Alarm level",
    "measured.pump_on": "Pump-on level",
    "measured.pump_off": "Pump-off level",
    "measured.redundant_off": "Redundant-off level",
}


def _if_limited(fact: str, label: str) -> Figure:
    return Figure(fact, label, drifts=False, asked=False)


FIGURES = (
    Figure(
        "lateral.measured_squirt",
        "Squirt height at the far end",
        "lateral.expected_squirt",
        OWN_SQUIRT_SHARE,
        core=True,
    ),
    Figure(
        "lateral.measured_first_squirt",
        "Squirt height at the first orifice",
        "lateral.expected_first_squirt",
        drifts=False,
    ),
    _if_limited("lateral.measured_spread", "Squirt height spread along the lateral"),
    Figure(
        "zone.measured_spread", "Squirt height spread across the zone", "zone.head_variation", drifts=False
    ),
    _if_limited("zone.measured_catch_spread", "Spread of the volumes caught"),
    Figure("zone.measured_drawdown", "Drawdown of one dose", "zone.drawdown", core=True),
    Figure("zone.measured_run_time", "Run time of one dose", "zone.run_time", OWN_SHARE, core=True),
    Figure("zone.measured_dose", "Delivered dose", "dose.volume", OWN_SHARE, drifts=False, core=True),
    Figure("zone.measured_flow", "Pump rate", "zone.flow", OWN_SHARE),
    Figure(
        "drip_zone.measured_dose_flow",
        "Metered flow, flush valve shut",
        "drip_zone.dose_flow",
        OWN_SHARE,
        core=True,
    ),
    Figure(
        "drip_zone.measured_flush_flow", "Metered flow while flushing", "drip_zone.design_flow", core=True
    ),
    Figure("drip_zone.measured_before_filter", "Gauge before the filter", drifts=False, core=True),
    Figure(
        "drip_zone.measured_after_filter", "Gauge after the filter", "drip_zone.inlet_pressure", core=True
    ),
    Figure(
        "drip_zone.measured_filter_drop", "Pressure drop across the filter", "drip.filter_loss", drifts=False
    ),
    Figure("drip_zone.measured_return", "Return gauge", "drip_zone.end_pressure", core=True),
    Figure("drip_zone.measured_run_time", "Run time of one dose", "drip_zone.run_time", OWN_SHARE, core=True),
    Figure("drip_zone.measured_drawdown", "Drawdown of one dose", "drip_zone.drawdown"),
    Figure("drip_zone.measured_dose", "Delivered dose", "dose.volume", OWN_SHARE, drifts=False, core=True),
    Figure("measured.off_time", "Timer off time", "dose.planned_off_time", OWN_SHARE, core=True),
    *(Figure(fact, label, fact.replace("measured", "tank.floats")) for fact, label in FLOATS.items()),
    _if_limited("measured.off_level", "Trench bottom off level"),
    _if_limited("measured.turn_up_depth", "Lateral turn-up below final grade"),
    _if_limited("measured.septic_solids", "Sludge and scum in the septic tank"),
    _if_limited("measured.tank_solids", "Sludge and scum in the pump tank"),
    _if_limited("measured.interval", "Time since last visit or first use"),
)
