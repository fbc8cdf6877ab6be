"""The likely cause of a figure that is too low: the known slip that would give just that number."""

from collections.abc import Iterator, Mapping

from checker.design import Design
from checker.hydraulics import Analysis, Missing
from checker.hydraulics.pipes import resistance
from checker.quantities import show
from checker.quantities.units import FEET_PER_PSI
from checker.review.figures import AnyZone

NEAR = 0.04
"""How closely a slip must reproduce the stated figure before it is named."""

_BY_LATERAL = ("flow", "orifice_count", "lateral_volume")
_HEADS = ("tdh", "friction", "friction_rate", "network_head", "lift")

Slip = tuple[float, str]


def likely_cause(
    figure: str,
    stated: float,
    bases: list[Mapping[str, float]],
    design: Design,
    analysis: Analysis,
    zone: AnyZone | None,
) -> str:
    """`bases` holds the figures of each sound method. Empty if no slip fits."""
    if stated == 0:
        return "It is given as zero, as happens when a table or formula finds no entry."
    slips = [
        slip
        for base in bases
        if figure in base
        for slip in _slips(figure, {**bases[0], **base}, design, analysis, zone)
        # A slip that changes next to nothing explains nothing.
        if abs(slip[0] - stated) <= min(NEAR * abs(stated), abs(slip[0] - base[figure]) / 2)
    ]
    return f"Likely cause: {min(slips, key=lambda slip: abs(slip[0] - stated))[1]}." if slips else ""


def _slips(
    figure: str, base: Mapping[str, float], design: Design, analysis: Analysis, zone: AnyZone | None
) -> Iterator[Slip]:
    value = base[figure]
    if figure in _HEADS:
        yield value / FEET_PER_PSI, "psi taken for feet"
    if figure in ("tdh", "friction") and "friction" in base:
        yield value - base["friction"] * _fittings_share(analysis), "the fittings were left out"
    if figure == "tdh":
        for term, words in (
            ("lift", "lift"),
            ("friction", "force main friction"),
            ("network_head", "network head"),
        ):
            if term in base:
                yield value - base[term], f"the {words} of {show(base[term], 'ft')} was left out"
        for term, words in (("friction", "friction"), ("network_head", "head at the field")):
            if term in base:
                yield value - base[term] * (1 - 1 / FEET_PER_PSI), f"psi taken for feet in the {words}"
        if design.valves.zone_valve_loss:
            yield value - design.valves.zone_valve_loss, "the zone valve's loss was left out"
    if figure == "pumped_dose" and "dose" in base:
        yield base["dose"], "the drainback was left out"
    if figure == "flow" and not isinstance(flush := getattr(zone, "flush_flow", Missing()), Missing):
        yield value - flush, "the flush flow was left out"
    groups = design.zones[zone.index].laterals if zone and design.zones else ()
    if figure in _BY_LATERAL and groups:
        rows = [len(group.stations or ()) for group in groups]
        laterals = sum(
            n * (2 if group.feed == "center" else 1) for n, group in zip(rows, groups, strict=True)
        )
        if laterals > sum(rows):
            yield value * sum(rows) / laterals, "one side of the center feed was not counted"
        if laterals > 2:
            yield value / laterals, "only one lateral was counted"
        if figure != "lateral_volume" and (count := base.get("orifice_count")):
            yield value * (1 - laterals / count), "one orifice too few was counted on each lateral"
    if figure in ("flow", "orifice_flow", "lateral_flow") and groups:
        yield value / FEET_PER_PSI**0.5, "psi taken for feet in the orifice formula"


def _fittings_share(analysis: Analysis) -> float:
    """Of the force main's friction."""
    fittings = whole = 0.0
    for pipe in analysis.force_main:
        bore, length, extra = pipe.bore, pipe.length, pipe.fittings_length
        if isinstance(bore, Missing) or isinstance(length, Missing) or isinstance(extra, Missing):
            return 0.0
        fittings += extra * resistance(bore)
        whole += (length + extra) * resistance(bore)
    return fittings / whole if whole else 0.0
