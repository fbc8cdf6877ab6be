"""An analysis as plain data for JSON. Each key ends in its unit; what can't be worked out is null."""

from typing import Any

import numpy as np

from checker.hydraulics.missing import Missing, lacking
from checker.hydraulics.results import (
    Analysis,
    DripPoint,
    DripZoneResult,
    Duty,
    LateralFlow,
    Pipe,
    Point,
    Status,
    ZoneResult,
)

Json = dict[str, Any]

# A field's name and its unit, which make its key.
_DUTY = (
    "flow gpm, tdh ft, lift ft, friction ft, valve_loss ft, network_head ft, crest_head ft, "
    "force_main_velocity fps, velocities fps"
)
_POINT = "min_head ft, max_head ft, lateral_variation pct, system_variation pct, manifold_velocity fps"
_DRIP_POINT = (
    "flush_flow gpm, inlet_pressure psi, min_pressure psi, max_pressure psi, end_pressure psi, "
    "return_friction ft, return_head ft"
)
_LATERAL = "number, group, station ft, side, elevation ft"
_LATERAL_FLOW = "flow gpm, min_head ft, max_head ft, variation pct, velocity fps, inlet_loss ft"
_ZONE = "pump_head ft, lateral_volume gal"
_DRIP_ZONE = "emitters_per_lateral, emitter_count, dose_flow gpm, flush_flow gpm"
_DRIP = "flush, flush_velocity fps, emitter_count, dripline_length ft, emitter_loading gpd, fitted"
_PIPE = "length ft, bore in, volume gal, fittings_length ft"
_DOSE = (
    "drainback gal, pumped gal, drawdown in, pump_on_level in, run_time min, rest_time min, "
    "float_dose gal, timer_dose gal"
)
_DOSING = (
    "net_dose gal, doses_per_day, doses_per_zone, timer_doses_per_day, gallons_per_inch, float_travel in, "
    "working_volume gal, below_pump_off gal, below_alarm gal, reserve gal"
)


def hydraulics_json(analysis: Analysis, *, detail: bool = False) -> Json:
    """`detail` adds every lateral, orifice and emitter, and the system curves."""
    found: Json = {
        "zones": [_zone(zone, detail) for zone in analysis.all_zones],
        "force_main": [_pipe(pipe) for pipe in analysis.force_main],
        "dosing": _fields(analysis.dosing, _DOSING),
        "assumed": [{"input": each.path, "text": each.text} for each in analysis.assumptions],
    }
    if analysis.drip:
        found["drip"] = _fields(analysis.drip, _DRIP)
    return found


def _zone(zone: ZoneResult | DripZoneResult, detail: bool) -> Json:
    found: Json = {
        "design_point": _point(zone.design_point, detail),
        "operating_point": _point(zone.operating_point, detail),
        "status": zone.status.value,
        "judged_at": "design_point" if zone.status is Status.NO_CURVE else "operating_point",
        **_fields(zone, _ZONE),
    }
    if isinstance(zone, ZoneResult):
        found |= _fields(zone, "orifice_count, pipe_volume gal") | {"manifold": _pipe(zone.manifold)}
    else:
        found |= _fields(zone, _DRIP_ZONE)
        found["dosing_point"] = _point(zone.dosing_point, detail)
        found["operating_dosing_point"] = _point(zone.operating_dosing_point, detail)
    found["dose"] = _fields(zone.dose, _DOSE)
    if detail:
        found |= _fields(zone, "system_curve, positions ft" if "dose_flow_gpm" in found else "system_curve")
    tdh = zone.design_point.tdh if isinstance(zone.design_point, Duty) else zone.design_point
    gap = lacking(tdh, zone.operating_point) or Missing()
    return found | {"needs": list(gap.needs), "reason": gap.reason}


def _point(point: Point | DripPoint | Missing, detail: bool) -> Json | None:
    if isinstance(point, Missing):
        return None
    if isinstance(point, DripPoint):
        return _fields(point, f"{_DUTY}, {_DRIP_POINT}" + (", pressures psi" if detail else ""))
    found = _fields(point, f"{_DUTY}, {_POINT}")
    return found | {"laterals": [_lateral(each) for each in point.laterals]} if detail else found


def _lateral(solved: LateralFlow) -> Json:
    return (
        _fields(solved.lateral, _LATERAL)
        | _fields(solved, _LATERAL_FLOW)
        | _fields(solved.lateral, "positions ft")
        | _fields(solved, "heads ft, flows gpm")
    )


def _pipe(pipe: Pipe) -> Json:
    return _fields(pipe, _PIPE)


def _fields(result: object, fields: str) -> Json:
    found = {}
    for field in fields.split(", "):
        name, _, unit = field.partition(" ")
        value = getattr(result, name)
        found[field.replace(" ", "_")] = _plain(value * 100 if unit == "pct" else value)
    return found


def _plain(value: Any) -> Any:
    if isinstance(value, Missing):
        return None
    if isinstance(value, tuple | np.ndarray):
        return [_plain(each) for each in value]
    return round(float(value), 4) + 0.0 if isinstance(value, float) else value
