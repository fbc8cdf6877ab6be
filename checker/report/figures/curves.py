"""The pump curve and the system curves, with the design and operating points."""

from checker.design import Design
from checker.hydraulics import Analysis, Missing
from checker.hydraulics.results import Duty
from checker.quantities import show
from checker.report.figures.chart import Chart, ticks
from checker.report.figures.drawing import Point
from checker.report.wording import capital
from checker.report.zones import ShownZone, shown_zones

_DASHES = ("7 3", "2 2.5", "9 2.5 2 2.5", "4 5")


def curves_figure(design: Design, analysis: Analysis) -> str:
    """Of more zones than there are kinds of line, those that need the most and the least head are drawn."""
    zones = [zone for zone in shown_zones(design, analysis) if _system_curve(zone)]
    if not zones:
        return ""
    if len(zones) > len(_DASHES):
        zones.sort(key=lambda zone: [head for _, head in _places(zone.result.design_point)])
        zones = [zones[-1], zones[0]]
    pump = () if design.siphon else design.pump.curve or ()
    designed = _places(*(zone.result.design_point for zone in zones))
    operating = _places(*(zone.result.operating_point for zone in zones))
    starts = [_system_curve(zone)[0] for zone in zones]
    reach = [(flow * 1.15, head * 1.15) for flow, head in designed + operating] + starts
    flows, heads = zip(*reach, *(pump or (_system_curve(zone)[-1] for zone in zones)), strict=True)
    chart = Chart(
        "Pump and system curves" if pump else "System curve",
        "Flow (gpm)",
        ticks(0, max(flows), 8),
        "Total dynamic head (ft)",
        ticks(min(0, *heads), max(0, *heads)),
    )
    if pump:
        chart.curve(pump, "Pump curve", width=2.2)
    elif design.siphon:
        chart.curve([(0, 0), (max(flows), 0)], "Siphon", "Adds no head to the fall", 2.2)
    for zone, dash in zip(zones, _DASHES, strict=False):
        name = capital(zone.name) if len(zone.name) < 24 else f"Zone {zone.result.index + 1} and its like"
        chart.curve(_system_curve(zone), "System curve", name, dash=dash)
    for points, name, solid in ((designed, "Design point", False), (operating, "Operating point", True)):
        if len(points) == 1:
            chart.marks(
                points,
                name,
                f"{show(points[0][0], 'gpm')} at {show(round(points[0][1], 3), 'ft')}",
                solid=solid,
            )
        elif points:
            chart.marks(points, f"{name}s", solid=solid)
    return chart.svg()


def _system_curve(zone: ShownZone) -> tuple[Point, ...]:
    curve = zone.result.system_curve
    return () if isinstance(curve, Missing) else curve


def _places(*points: Duty | Missing) -> list[Point]:
    return [
        (point.flow, point.tdh)
        for point in points
        if not isinstance(point, Missing) and not isinstance(point.tdh, Missing)
    ]
