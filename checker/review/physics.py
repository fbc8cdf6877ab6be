"""Findings that come from the hydraulics itself, whatever the pack."""

from collections.abc import Iterator
from functools import partial

from checker.hydraulics import Analysis, Missing, Status
from checker.language.outcome import Detail
from checker.review.result import Finding

CALCULATED = "Hydraulic calculation"
"""Stands for the cite of a finding that no rule gave."""

_OFF_CURVE = "Give the maker's curve over a wider range of flow, or choose a pump that runs within its curve."
_ABNORMAL: dict[tuple[Status, ...], tuple[str, str, str, str]] = {
    (Status.TOO_WEAK,): (
        "effluent_reaches_field",
        "Effluent must reach the whole field",
        "flow from every orifice or emitter",
        "Provide more head: a stronger pump, or more fall from a siphon. Or reduce the lift and friction.",
    ),
    (Status.OFF_CURVE_LOW, Status.OFF_CURVE_HIGH): (
        "pump_on_its_curve",
        "The pump must run on its curve",
        "an operating point on the curve given",
        _OFF_CURVE,
    ),
    (Status.UNSOLVED,): (
        "network_solved",
        "The network could not be solved",
        "a network that can be solved",
        "Check the sizes, lengths and elevations.",
    ),
}


def rests_on_pump(analysis: Analysis) -> bool:
    """Whether any zone is judged at an operating point."""
    return any(zone.status is Status.OK for zone in analysis.all_zones)


def _suspects(analysis: Analysis) -> tuple[str, ...]:
    """The inputs to look at again where a network can't be solved."""
    paths: list[str] = []
    for zone in analysis.all_zones:
        if zone.status is Status.UNSOLVED and isinstance(gap := zone.operating_point, Missing):
            paths += gap.suspects or ["drip.zones" if analysis.drip else f"zones[{zone.index}].laterals"]
    return tuple(dict.fromkeys(paths))


def hydraulic_findings(analysis: Analysis) -> Iterator[Finding]:
    zones = analysis.all_zones
    for statuses, (id, title, required, remedy) in _ABNORMAL.items():
        failed = Status.TOO_WEAK in statuses
        details = tuple(
            Detail(
                f"zone {zone.index + 1}" if len(zones) > 1 else "",
                "fail" if failed else "missing",
                zone.operating_point.reason if isinstance(zone.operating_point, Missing) else "",
                required,
            )
            for zone in zones
            if zone.status in statuses
        )
        if details:
            yield Finding(
                id,
                title,
                "fail" if failed else "missing",
                "must",
                CALCULATED,
                topic="Pump",
                remedy=remedy,
                needs=("pump.curve",) if remedy == _OFF_CURVE else () if failed else _suspects(analysis),
                note="" if failed else " ".join(dict.fromkeys(detail.found for detail in details)),
                explain=partial(tuple, details),
            )
