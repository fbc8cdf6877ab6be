"""A drip field, zone by zone. Compensating emitters fix the flow, so nothing needs a search."""

import math
from dataclasses import dataclass
from functools import partial
from operator import add, attrgetter, mul, sub, truediv
from typing import cast

import numpy as np

from checker.design.drip import Drip
from checker.design.model import Design
from checker.hydraulics import dripline, pipes
from checker.hydraulics.dosing import dose_zone, drainback_of
from checker.hydraulics.force_main import Line, read_line
from checker.hydraulics.layout import MOST_OUTLETS, TOO_MANY
from checker.hydraulics.missing import OUT_OF_RANGE, Figure, Missing, given, lacking, total, work
from checker.hydraulics.results import Array, Dosing, DripPoint, DripResult, DripZoneResult, Status
from checker.hydraulics.supply import NO_CURVE, Supply, status_without_point
from checker.quantities.units import FEET_PER_PSI

_UNCOMPENSATED = Missing(
    reason="Pressures are worked out only for pressure-compensating emitters.",
    suspects=("drip.emitter.compensating",),
)
_CURVE_POINTS = 25


def analyse_drip(design: Design, drip: Drip, main: Line, supply: Supply | None, dosing: Dosing) -> DripResult:
    velocity = drip.flush_velocity or work(
        dripline.FLUSH_VELOCITY.__getitem__, given(design.effluent, "effluent")
    )
    flush = work(dripline.flush_flow, velocity, drip.emitter.bore or dripline.FITTED_BORE)
    back = read_line(drip.return_line, "drip.return_line")
    zones = [_Zone(design, drip, index, velocity, flush, main, back) for index in range(len(drip.zones))]
    absent = None if zones else Missing(("drip.zones",))
    count = absent or total(zone.emitter_count for zone in zones)
    return DripResult(
        zones=tuple(zone.result(supply, dosing) for zone in zones),
        flush=drip.flush or "continuous",
        flush_velocity=velocity,
        flush_per_lateral=flush,
        emitter_count=count,
        dripline_length=absent or total(work(mul, zone.laterals, zone.length) for zone in zones),
        emitter_loading=work(truediv, given(design.design_flow, "design_flow"), count),
        return_line=back.pipes,
        fitted=drip.emitter.bore is None or drip.emitter.loss is None,
    )


def _emitters_along(length: float, spacing: float) -> int | Missing:
    # The margin keeps 240 ft at 12 in from coming to 239 after a change of units.
    count = length / spacing * (1 + 1e-9)
    if count < 1:
        return Missing(reason="The drip lateral is shorter than its emitter spacing.")
    return TOO_MANY if count > MOST_OUTLETS else math.floor(count)


@dataclass(eq=False)
class _Zone:
    design: Design
    drip: Drip
    index: int
    flush_velocity: Figure
    flush_each: Figure
    main: Line
    back: Line

    def __post_init__(self) -> None:
        drip, emitter, path = self.drip, self.drip.emitter, f"drip.zones[{self.index}]"
        zone = drip.zones[self.index]
        self.laterals = given(zone.laterals, f"{path}.laterals")
        self.length = given(zone.lateral_length, f"{path}.lateral_length")
        self.elevation = given(zone.elevation, f"{path}.elevation")
        self.fall = zone.fall or 0.0
        self.pump_off = given(self.design.tank.pump_off_elevation, "tank.pump_off_elevation")
        self.bore = emitter.bore or dripline.FITTED_BORE
        self.spacing = work(
            lambda inches: inches / 12 or math.nan, given(emitter.spacing, "drip.emitter.spacing")
        )
        self.rate = work(truediv, given(emitter.rate, "drip.emitter.rate"), 60)
        self.count = lacking(self.length, self.spacing) or _emitters_along(
            cast(float, self.length), cast(float, self.spacing)
        )
        self.positions: Array | Missing = lacking(self.count) or cast(float, self.spacing) * np.arange(
            1.0, cast(int, self.count) + 1
        )
        self.emitter_count = work(mul, self.laterals, self.count)
        self.dose_flow = work(mul, self.emitter_count, self.rate)
        self.flush_flow = work(mul, self.laterals, self.flush_each)
        self.full_flow = work(add, self.dose_flow, self.flush_flow)
        self.inlet_head = work(mul, given(drip.inlet_pressure, "drip.inlet_pressure"), FEET_PER_PSI)
        # Other losses take in the fittings and any filter that is not listed, so they are always needed.
        headworks = work(add, given(drip.other_losses, "drip.other_losses"), drip.filter_loss or 0.0)
        self.losses = work(add, headworks, self.design.valves.zone_valve_loss or 0.0)

    def result(self, supply: Supply | None, dosing: Dosing) -> DripZoneResult:
        continuous = self.drip.flush in (None, "continuous")
        design_point = self.point(True, self.inlet_head)
        status, operating_point = self.operate(True, supply)
        dosing_point = design_point if continuous else self.point(False, self.inlet_head)
        on_curve = operating_point if continuous else self.operate(False, supply)[1]

        volume = work(
            lambda count, length: count * pipes.volume(length, self.bore), self.laterals, self.length
        )
        # The design has no drip manifold, so there is none to drain.
        drainback = drainback_of(self.design, self.main.volume, 0.0, volume)
        judged = on_curve if supply else dosing_point
        flow = work(attrgetter("flow"), judged)
        delivered = lacking(judged if supply else None, self.dose_flow) or self.dose_flow
        drawn: Figure = 1.0
        if continuous and self.drip.returns_to != "pump_tank":
            returns_to = given(self.drip.returns_to, "drip.returns_to")
            drawn = lacking(returns_to, flow) or work(truediv, flow, self.dose_flow)
        pump_head = lacking(supply or NO_CURVE, self.full_flow)
        return DripZoneResult(
            index=self.index,
            lift=work(sub, self.elevation, self.pump_off),
            lateral_volume=volume,
            design_point=design_point,
            operating_point=operating_point,
            status=status,
            pump_head=pump_head or cast(Supply, supply).head_at(cast(float, self.full_flow)),
            dose=dose_zone(self.design, dosing, drainback, flow, delivered, drawn),
            trace_curve=partial(_Zone.trace, self),
            emitters_per_lateral=self.count,
            emitter_count=self.emitter_count,
            positions=self.positions,
            dose_flow=self.dose_flow,
            flush_flow=self.flush_flow,
            dosing_point=dosing_point,
            operating_dosing_point=on_curve,
        )

    def loss_at(self, flow: Figure) -> Figure:
        """The listed losses are those at dose and flush flow together."""
        return work(lambda loss, now, full: loss * (now / full) ** 2, self.losses, flow, self.full_flow)

    def point(self, flushing: bool, inlet_head: Figure) -> DripPoint | Missing:
        flow = self.full_flow if flushing else self.dose_flow
        if isinstance(flow, Missing):
            return flow
        flush = cast(float, self.flush_flow) if flushing else 0.0
        pressures = self.pressures(cast(float, self.flush_velocity) if flushing else 0.0, inlet_head)
        end = work(lambda each: float(each[-1]), pressures)
        return DripPoint(
            **self.main.duty(flow, self.pump_off, self.elevation, self.loss_at(flow), inlet_head),
            flush_flow=flush,
            inlet_pressure=work(truediv, inlet_head, FEET_PER_PSI),
            pressures=pressures,
            min_pressure=work(lambda each: float(each.min()), pressures),
            max_pressure=work(lambda each: float(each.max()), pressures),
            end_pressure=end,
            return_friction=self.back.friction(flush),
            return_head=self.return_head(flush, end),
        )

    def pressures(self, flush: float, inlet_head: Figure) -> Array | Missing:
        emitter = self.drip.emitter
        if emitter.compensating is False:
            return _UNCOMPENSATED
        if isinstance(inlet_head, Missing):
            return inlet_head
        loss = dripline.FITTED_LOSS if emitter.loss is None else emitter.loss
        count, spacing, rate = cast(int, self.count), cast(float, self.spacing), cast(float, self.rate)
        try:
            with np.errstate(all="ignore"):
                gained = cast(Array, self.positions) * (self.fall / cast(float, self.length))
                heads = inlet_head + gained - dripline.head_lost(count, spacing, rate, flush, self.bore, loss)
        except ArithmeticError:
            return OUT_OF_RANGE
        return heads / FEET_PER_PSI if np.isfinite(heads).all() else OUT_OF_RANGE

    def return_head(self, flush: float, end_pressure: Figure) -> Figure:
        outlet = lacking(given(self.drip.returns_to, "drip.returns_to")) or self.pump_off
        if self.drip.returns_to == "septic_tank":
            outlet = given(self.design.septic_tank.outlet_elevation, "septic_tank.outlet_elevation")
        return work(
            lambda psi, level, end, _: (
                psi * FEET_PER_PSI + level - self.fall - self.back.head_needed(flush, end)
            ),
            end_pressure,
            self.elevation,
            outlet,
            self.back.resistance,
        )

    def operate(self, flushing: bool, supply: Supply | None) -> tuple[Status, DripPoint | Missing]:
        """The flush valve is set to pass the flush flow, so the pump's spare head goes to the inlet."""
        if supply is None:
            return Status.NO_CURVE, NO_CURVE
        if self.drip.emitter.compensating is False:
            return Status.UNSOLVED, _UNCOMPENSATED
        flow = self.full_flow if flushing else self.dose_flow
        friction = work(lambda now, r: r * now**pipes.EXPONENT, flow, self.main.resistance)
        spent = total((work(sub, self.elevation, self.pump_off), friction, self.loss_at(flow)))
        if isinstance(spent, Missing):
            return status_without_point(spent), spent
        flow = cast(float, flow)
        status, head = supply.status_at(flow), supply.held(flow)
        least = (self.drip.emitter.min_pressure or 0.0) * FEET_PER_PSI
        needed = self.main.head_needed(flow, -math.inf) - cast(float, self.pump_off)
        if status is not Status.OFF_CURVE_LOW and (head - spent <= least or head < needed):
            status = Status.TOO_WEAK
        if status is not Status.OK:
            return status, supply.explain(status, "emitter")
        return status, self.point(flushing, head - spent)

    def trace(self) -> tuple[tuple[float, float], ...] | Missing:
        """The head that it takes to hold the design's inlet pressure, at each flow."""
        if isinstance(self.full_flow, Missing):
            return self.full_flow
        flows = [1.5 * self.full_flow * step / (_CURVE_POINTS - 1) for step in range(_CURVE_POINTS)]
        duty = partial(self.main.duty, start=self.pump_off, top=self.elevation, network_head=self.inlet_head)
        heads = [duty(flow, valve_loss=self.loss_at(flow))["tdh"] for flow in flows]
        return lacking(*heads) or tuple(zip(flows, heads, strict=True))
