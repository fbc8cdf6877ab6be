"""Evening out the laterals of a zone, one by one, as on a slope."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from checker.design import Design
from checker.design.editing import changed
from checker.design.network import Laterals, Zone
from checker.hydraulics import Missing, analyse
from checker.hydraulics.results import LateralFlow, Point
from checker.review.fixing.drilling import HOLES, drilled, revised, spread
from checker.review.fixing.layout import by_station, merged
from checker.review.fixing.lever import Lever, up_to

THROTTLING = "Each throttling valve must be set on site, to give its lateral the design head."
_DRILL_STEP = 1 / 64
_WORTH_A_DISC = 0.03
"""The share of extra head below which a lateral is left alone."""

Balance = Callable[[Laterals, LateralFlow, Point, float], Laterals | None]


def balancing_levers(design: Design) -> Iterator[Lever]:
    if not any(map(_uneven, design.zones)):
        return
    ways: tuple[tuple[str, tuple[str, ...], Balance, str, float], ...] = (
        ("flow discs", ("zones.laterals.disc",), _disc, "flow discs on the laterals with head to spare", 1.6),
        (
            "graded orifices",
            ("zones.laterals.orifices.size",),
            _drill,
            "orifices sized lateral by lateral",
            1.8,
        ),
        ("graded spacing", HOLES, _count, "orifices spaced lateral by lateral", 1.9),
    )
    for kind, inputs, balance, words, cost in ways:
        yield Lever(kind, inputs, (words,), partial(_balanced, balance), str, cost)
    yield Lever(
        "throttling",
        ("zones.laterals.throttled", "zones.laterals.disc"),
        ("a throttling valve on each lateral",),
        _throttled,
        str,
        2.0,
        note=THROTTLING,
    )


def _uneven(zone: Zone) -> bool:
    levels = {level for group in zone.laterals for level in group.elevation or ()}
    return len(levels) > 1 or len(zone.laterals) > 1 or any(group.disc for group in zone.laterals)


def _each_group(design: Design, **values: object) -> Design:
    zones = [
        revised(zone, laterals=tuple(revised(group, **values) for group in zone.laterals))
        if _uneven(zone)
        else zone
        for zone in design.zones
    ]
    return changed(design, {"zones": zones})


def _throttled(design: Design, _: str) -> Design:
    return _each_group(design, throttled=True, disc=None)


def _balanced(balance: Balance, design: Design, _: str) -> Design | None:
    """Each lateral is corrected for the head that it has over the weakest, at the design point."""
    bare = _each_group(design, disc=None) if balance is _disc else design
    analysis = analyse(changed(bare, {"pump.curve": None}))
    zones = []
    for zone, result in zip(bare.zones, analysis.zones, strict=True):
        point = result.design_point
        if not _uneven(zone):
            zones.append(zone)
            continue
        if isinstance(point, Missing):
            return None
        flows = [flow for flow in point.laterals if flow.lateral.side == 1]
        pairs = zip(by_station(zone), flows, strict=True)
        rows = [balance(row, flow, point, analysis.orifice_coefficient) or row for row, flow in pairs]
        zones.append(revised(zone, laterals=merged(rows)) if rows != by_station(zone) else zone)
    return changed(design, {"zones": zones})


def _disc(row: Laterals, flow: LateralFlow, point: Point, coefficient: float) -> Laterals | None:
    """Rounded to the next larger drill, so that the lateral keeps the design head."""
    spare = flow.min_head - point.min_head
    if spare < _WORTH_A_DISC * point.min_head:
        return None
    share = point.min_head / flow.min_head
    loss = float(flow.heads[0]) * (1 - share)
    opening = math.sqrt(flow.flow * math.sqrt(share) / (coefficient * math.sqrt(loss)))
    opening = up_to(opening, 2 * _DRILL_STEP)
    return revised(row, disc=opening) if opening < 0.9 * (row.size or 0) else None


def _drill(row: Laterals, flow: LateralFlow, point: Point, _: float) -> Laterals | None:
    weakest = min(point.laterals, key=lambda each: each.min_head)
    size = (row.orifices.size or 0) * math.sqrt(weakest.min_flow / flow.min_flow)
    size = round(size / _DRILL_STEP) * _DRILL_STEP
    return revised(row, orifices=revised(row.orifices, size=size)) if size else None


def _count(row: Laterals, flow: LateralFlow, point: Point, _: float) -> Laterals | None:
    count = round((row.orifices.count or 0) * math.sqrt(point.min_head / flow.min_head))
    return drilled(row, spread(row, count)) if 1 < count != row.orifices.count else None
