"""The pressure at each emitter along a drip lateral."""

import numpy as np

from checker.design.drip import Emitter
from checker.hydraulics import Missing
from checker.hydraulics.results import DripPoint, DripZoneResult
from checker.quantities import show
from checker.report.figures.chart import Chart, ticks

_MOST_POINTS = 60


def drip_figure(zone: DripZoneResult, emitter: Emitter) -> str:
    positions = zone.positions
    cases = [
        ("Design point", zone.design_point, 1.3, "7 3"),
        ("Operating point", zone.operating_point, 2.2, ""),
    ]
    if isinstance(zone.dosing_point, DripPoint) and not zone.dosing_point.flush_flow:
        cases += [
            ("Design, flush shut", zone.dosing_point, 1.3, "2 2.5"),
            ("Operating, flush shut", zone.operating_dosing_point, 1.0, ""),
        ]
    solved = [
        (name, point.pressures, width, dash)
        for name, point, width, dash in cases
        if isinstance(point, DripPoint) and not isinstance(point.pressures, Missing)
    ]
    if isinstance(positions, Missing) or not solved:
        return ""
    limits = {"Emitters' maximum": emitter.max_pressure, "Emitters' minimum": emitter.min_pressure}
    reached = [float(end(pressures)) for _, pressures, _, _ in solved for end in (np.min, np.max)]
    reached += [limit for limit in limits.values() if limit is not None]
    xs = ticks(0, float(positions[-1]), 8)
    chart = Chart(
        "Pressure along a drip lateral",
        "Distance from the inlet (ft)",
        xs,
        "Pressure (psi)",
        ticks(min(0, *reached), max(reached) * 1.05),
    )
    drawn = np.unique(np.linspace(0, len(positions) - 1, _MOST_POINTS).round().astype(int))
    for name, pressures, width, dash in solved:
        ends = f"{show(float(pressures[0]))} to {show(float(pressures[-1]), 'psi')}"
        chart.curve(
            zip(positions[drawn].tolist(), pressures[drawn].tolist(), strict=True), name, ends, width, dash
        )
    for name, limit in limits.items():
        if limit is not None:
            chart.curve([(0, limit), (xs[-1], limit)], name, show(limit, "psi"), 0.8, "12 3 2 3")
    return chart.svg()
