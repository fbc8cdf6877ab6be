"""One zone of a pressure network, from its layout to its two points and its dose."""

import math
from dataclasses import dataclass
from functools import partial
from operator import attrgetter, sub
from typing import cast

import numpy as np

from checker.design.model import Design
from checker.hydraulics import pipes
from checker.hydraulics.dosing import dose_zone, drainback_of
from checker.hydraulics.force_main import Line
from checker.hydraulics.layout import Layout, lay_out
from checker.hydraulics.missing import Figure, Missing, given, lacking, total, work
from checker.hydraulics.network import Network, build_network
from checker.hydraulics.operating import REACH, find_operating_point
from checker.hydraulics.results import Dosing, Lateral, LateralFlow, Point, Status, ZoneResult
from checker.hydraulics.solver import Solution, solve
from checker.hydraulics.supply import NO_CURVE, UNSOLVED, Supply, status_without_point

_CURVE_POINTS = 25
_TRIAL_HEAD = 3.0
"""Where the search for the operating point starts when there is no design point. It sways no result."""


def analyse_zone(
    design: Design, index: int, coefficient: float, main: Line, supply: Supply | None, dosing: Dosing
) -> ZoneResult:
    layout = lay_out(design.zones[index], f"zones[{index}]")
    network = build_network(layout, coefficient)
    residual = given(design.residual_head, "residual_head")
    pump_off = given(design.tank.pump_off_elevation, "tank.pump_off_elevation")
    lift = work(sub, layout.highest, pump_off)
    valve_loss = design.valves.zone_valve_loss or 0.0
    # The design point fixes the throttling valves and the zone valve's loss; nothing else waits on it.
    setting = residual if valve_loss or any(group.throttled for group in layout.groups) else None

    system: _System | Missing
    if isinstance(network, Missing) or isinstance(setting, Missing):
        system = cast(Missing, lacking(network, setting))
    elif base := solve(network, design.residual_head or _TRIAL_HEAD):
        system = _System(layout, network, base, main, pump_off, valve_loss)
    else:
        system = UNSOLVED
    design_point = lacking(system, residual) or cast(_System, system).point()
    ready = lacking(system, main.resistance, lift) or system

    operating_point: Point | Missing
    if supply is None:
        status, operating_point = Status.NO_CURVE, NO_CURVE
    elif isinstance(ready, Missing):
        status, operating_point = status_without_point(ready), ready
    else:
        status, operating_point = ready.operate(supply, cast(float, lift))

    judged = operating_point if supply else design_point
    flow = work(attrgetter("flow"), judged)
    lateral_volume = layout.lateral_volume
    drainback = drainback_of(design, main.volume, layout.manifold.volume, lateral_volume)
    heads = [point.min_head for point in (design_point, operating_point) if isinstance(point, Point)]
    return ZoneResult(
        index=index,
        lift=lift,
        lateral_volume=lateral_volume,
        design_point=design_point,
        operating_point=operating_point,
        status=status,
        pump_head=_pump_head(supply, design_point),
        dose=dose_zone(design, dosing, drainback, flow, flow),
        trace_curve=partial(_trace, ready, 2 * max(heads, default=_TRIAL_HEAD)),
        laterals=layout.laterals,
        orifice_count=layout.orifice_count,
        manifold=layout.manifold,
        pipe_volume=total((main.volume, layout.manifold.volume, lateral_volume)),
        highest_orifice=layout.highest,
        lowest_orifice=layout.lowest,
    )


@dataclass(frozen=True, eq=False)
class _System:
    """A network on its force main, with its valves set."""

    layout: Layout
    network: Network
    base: Solution
    main: Line
    pump_off: Figure
    base_valve_loss: float

    def valve_loss(self, flow: float) -> float:
        return self.base_valve_loss * (flow / self.base.flow) ** 2 if self.base_valve_loss else 0.0

    def tdh(self, solution: Solution) -> float:
        end = cast(float, self.layout.highest) + solution.feed_head + self.valve_loss(solution.flow)
        return self.main.head_needed(solution.flow, end) - cast(float, self.pump_off)

    def operate(self, supply: Supply, lift: float) -> tuple[Status, Point | Missing]:
        try:
            found = find_operating_point(self.network, self.base, supply, lift, self.tdh)
        except ArithmeticError:
            found = Status.UNSOLVED
        return (found, supply.explain(found)) if isinstance(found, Status) else (Status.OK, self.point(found))

    def point(self, solution: Solution | None = None) -> Point:
        solution = solution or self.base
        lows, highs = solution.heads.min(1).tolist(), solution.heads.max(1).tolist()
        rows, flow = self.network.rows, solution.flow
        least = min(row.conductance * math.sqrt(head) for row, head in zip(rows, lows, strict=True))
        most = max(row.conductance * math.sqrt(head) for row, head in zip(rows, highs, strict=True))
        return Point(
            **self.main.duty(
                flow, self.pump_off, self.layout.highest, self.valve_loss(flow), solution.feed_head
            ),
            min_head=solution.residual,
            max_head=max(highs),
            min_flow=least,
            max_flow=most,
            lateral_variation=math.sqrt(max(high / low for low, high in zip(lows, highs, strict=True))) - 1,
            system_variation=most / least - 1,
            manifold_velocity=self._manifold_velocity(solution),
            list_laterals=partial(self._laterals, solution),
        )

    def _manifold_velocity(self, solution: Solution) -> float | None:
        if not self.layout.manifold.length:
            return None
        rows = self.network.rows
        flow = max(
            sum(copies * solution.inflows[row] for row, copies, _ in arm if rows[row].station)
            for arm in self.network.arms
        )
        return pipes.velocity(flow, cast(float, self.layout.manifold.bore))

    def _laterals(self, solution: Solution) -> tuple[LateralFlow, ...]:
        rows = {(row.group, row.place): (index, row) for index, row in enumerate(self.network.rows)}
        found = []
        for lateral in cast(tuple[Lateral, ...], self.layout.laterals):
            index, row = rows[lateral.group, lateral.place]
            heads, flow = solution.heads[index, : row.orifices], solution.inflows[index]
            low, high = float(heads.min()), float(heads.max())
            found.append(
                LateralFlow(
                    lateral=lateral,
                    heads=heads,
                    flows=row.conductance * np.sqrt(heads),
                    flow=flow,
                    min_head=low,
                    max_head=high,
                    min_flow=row.conductance * math.sqrt(low),
                    max_flow=row.conductance * math.sqrt(high),
                    variation=math.sqrt(high / low) - 1,
                    velocity=pipes.velocity(flow, cast(float, lateral.bore)),
                    inlet_loss=solution.inlets[index] * flow * flow,
                )
            )
        return tuple(found)


def _pump_head(supply: Supply | None, point: Point | Missing) -> Figure:
    if supply and isinstance(point, Point):
        return supply.head_at(point.flow)
    return cast(Missing, lacking(supply or NO_CURVE, point))


def _trace(system: _System | Missing, top: float) -> tuple[tuple[float, float], ...] | Missing:
    """The system curve, from where every orifice is just reached up to a residual head of `top`."""
    if isinstance(system, Missing):
        return system
    roots = np.linspace(math.sqrt(REACH), math.sqrt(max(top, 1.0)), _CURVE_POINTS).tolist()
    solved = [solve(system.network, root * root, system.base.inlets) for root in roots]
    points = [(each.flow, work(system.tdh, each)) for each in solved if each]
    return tuple((flow, tdh) for flow, tdh in points if not isinstance(tdh, Missing)) or UNSOLVED
