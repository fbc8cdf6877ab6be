"""Minimum heads hold at both points, so the design point alone can fail one but can't pass it."""

from dataclasses import replace

from checker.hydraulics import Analysis, Missing, Status
from checker.language.pack import Pack
from checker.review.result import Finding

_AT_BOTH_POINTS = {
    "lateral.residual_head",
    "zone.residual_head",
    "network.residual_head",
    "drip_zone.min_pressure",
}


def awaiting_operating_point(findings: list[Finding], pack: Pack, analysis: Analysis) -> list[Finding]:
    """Where a pump curve or siphon is given but its operating point lacks inputs, such a pass waits."""
    gaps = [zone.operating_point for zone in analysis.all_zones if zone.status is Status.INCOMPLETE]
    needs = tuple(sorted({path for gap in gaps if isinstance(gap, Missing) for path in gap.needs}))
    if not needs:
        return findings
    note = "This is met at the design point. It has to hold at the operating point too."
    return [
        replace(found, status="missing", needs=needs, note=note, explain=tuple)
        if found.status == "pass"
        and any(fact.name in _AT_BOTH_POINTS for fact in pack.rules[found.rule].facts)
        else found
        for found in findings
    ]
