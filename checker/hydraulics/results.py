"""What an analysis gives.

Units: feet for lengths, elevations and heads; inches for bores and tank levels; gpm, gallons,
ft/s and minutes; psi for drip pressures. A variation is a fraction: 0.1 is 10%.
A `Figure` is a float or a `Missing`. None means that the design has no such thing.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.hydraulics.missing import Figure, Missing

Array = NDArray[np.float64]


class Status(StrEnum):
    """What became of the search for an operating point. Only OK comes with one."""

    OK = "ok"
    NO_CURVE = "no_curve"
    """The design has neither a pump curve nor a siphon."""
    INCOMPLETE = "incomplete"
    """It has one, but other inputs are absent."""
    TOO_WEAK = "too_weak"
    """The pump, or the siphon's fall, can't reach every orifice or emitter."""
    OFF_CURVE_LOW = "off_curve_low"
    """The pump would run at less flow than its curve's first point."""
    OFF_CURVE_HIGH = "off_curve_high"
    """The pump would run at more flow than its curve's last point."""
    UNSOLVED = "unsolved"


@dataclass(frozen=True)
class Pipe:
    """A manifold, or one segment of a force main or return line."""

    length: Figure
    bore: Figure
    volume: Figure
    fittings_length: Figure = 0.0
    """The stated equivalent length plus that of the fittings counted by name."""


@dataclass(frozen=True, eq=False)
class Lateral:
    """One physical lateral. A center-fed station has two."""

    number: int
    """From 1 within its zone, in the order of the design."""
    group: int
    """Its index in the design's `zones[i].laterals`."""
    place: int
    """Its index in that group's `stations`."""
    station: float
    side: int
    """1, or -1 for the second lateral of a center-fed station."""
    elevation: Figure
    """At the manifold."""
    bore: Figure
    volume: Figure
    positions: Array | Missing
    """Each orifice's distance from the manifold."""


@dataclass(frozen=True, eq=False)
class LateralFlow:
    """One lateral at one point. The arrays run outward from the manifold."""

    lateral: Lateral
    heads: Array
    flows: Array
    flow: float
    min_head: float
    max_head: float
    min_flow: float
    max_flow: float
    variation: float
    velocity: float
    """At its inlet."""
    inlet_loss: float
    """Head lost in its flow disc and throttling valve."""


@dataclass(frozen=True, eq=False)
class Duty:
    """What the pump must do. `tdh` is the sum of the five terms that follow it."""

    flow: float
    tdh: Figure
    lift: Figure
    """From the pump-off level to the highest orifice, or a drip zone's inlet. Negative downhill."""
    friction: Figure
    """In the force main and its fittings."""
    valve_loss: Figure
    """In the zone valve; for drip, with the filter and the other losses."""
    network_head: Figure
    """At the end of the force main, above the level that `lift` reaches. For drip, the inlet pressure."""
    crest_head: Figure
    """What more it takes to get over the force main's high point. Usually 0."""
    velocities: tuple[Figure, ...]
    """One for each force main segment."""
    force_main_velocity: Figure
    """The highest of them."""


@dataclass(frozen=True, eq=False)
class Point(Duty):
    """A pressure network, solved."""

    min_head: float
    max_head: float
    min_flow: float
    max_flow: float
    """Of one orifice, as is `min_flow`."""
    lateral_variation: float
    """Along the worst lateral."""
    system_variation: float
    manifold_velocity: float | None
    """The highest. None where every lateral leaves at station 0, so that there is no manifold."""
    list_laterals: Callable[[], tuple[LateralFlow, ...]] = field(repr=False)

    @cached_property
    def laterals(self) -> tuple[LateralFlow, ...]:
        """In the order of the zone's `laterals`."""
        return self.list_laterals()


@dataclass(frozen=True, eq=False)
class DripPoint(Duty):
    """A drip zone, solved. Its laterals are all alike."""

    flush_flow: float
    """The part of `flow` that leaves by the return line; 0 with the flush valve shut."""
    inlet_pressure: Figure
    pressures: Array | Missing
    """At each emitter, from the inlet. Below 0, the lateral can't carry this flow."""
    min_pressure: Figure
    max_pressure: Figure
    end_pressure: Figure
    return_friction: Figure
    return_head: Figure
    """Head to spare where the return line ends. Below 0, the flush flow can't get back."""


@dataclass(frozen=True)
class ZoneDose:
    """One dose to one zone. Times are at the flow of the zone's `judged` point."""

    drainback: Figure
    pumped: Figure
    """What leaves the tank: the net dose and the drainback."""
    drawdown: Figure
    pump_on_level: Figure
    """Where the pump-on float belongs for this dose: pump-off plus drawdown."""
    run_time: Figure
    """Also the timer's on time for this dose."""
    rest_time: Figure
    """The timer's off time that spreads the day's doses evenly. Below 0, they don't fit in a day."""
    float_dose: Figure
    """What reaches the field with the design's own floats, or its siphon's drawdown."""
    timer_dose: Figure
    """What reaches the field in the design's own timer on time."""


@dataclass(frozen=True)
class Dosing:
    """What holds for every zone. Each zone has its own `dose` too."""

    net_dose: Figure
    doses_per_day: Figure
    """To all zones."""
    doses_per_zone: Figure
    timer_doses_per_day: Figure
    """By the design's own on and off times."""
    gallons_per_inch: Figure
    float_travel: Figure
    """From the design's pump-off level to its pump-on level; a siphon's drawdown."""
    working_volume: Figure
    """What the tank holds in that travel."""
    below_pump_off: Figure
    below_alarm: Figure
    reserve: Figure
    """From the alarm level to the tank's capacity, without flood storage."""


P = TypeVar("P", bound=Duty)


@dataclass(frozen=True, eq=False)
class ZoneBase(Generic[P]):
    """What pressure zones and drip zones share."""

    index: int
    lift: Figure
    lateral_volume: Figure
    """Of all its laterals."""
    design_point: P | Missing
    operating_point: P | Missing
    """Where the status isn't OK, a Missing with the inputs needed or the reason in words."""
    status: Status
    pump_head: Figure
    """The pump curve's head at the design point's flow; Missing off the curve, and 0 for a siphon."""
    dose: ZoneDose
    trace_curve: Callable[[], tuple[tuple[float, float], ...] | Missing] = field(repr=False)

    @property
    def judged(self) -> P | Missing:
        """Where performance is judged: the operating point, or with no curve the design point."""
        return self.design_point if self.status is Status.NO_CURVE else self.operating_point

    @cached_property
    def system_curve(self) -> tuple[tuple[float, float], ...] | Missing:
        """Points of flow and TDH, rising, to beyond both points."""
        return self.trace_curve()


@dataclass(frozen=True, eq=False)
class ZoneResult(ZoneBase[Point]):
    laterals: tuple[Lateral, ...] | Missing
    """Missing until every group has its feed and stations."""
    orifice_count: Figure
    manifold: Pipe
    """Its length spans the stations and station 0."""
    pipe_volume: Figure
    """Force main, manifold and laterals."""
    highest_orifice: Figure
    lowest_orifice: Figure
    """Elevations."""


@dataclass(frozen=True, eq=False)
class DripZoneResult(ZoneBase[DripPoint]):
    """The design and operating points carry dose and flush flow together, the harder duty."""

    emitters_per_lateral: Figure
    emitter_count: Figure
    positions: Array | Missing
    """Each emitter's distance from the inlet."""
    dose_flow: Figure
    flush_flow: Figure
    dosing_point: DripPoint | Missing
    """An ordinary dose at the design's inlet pressure: the flush valve is shut unless flush is continuous."""
    operating_dosing_point: DripPoint | Missing
    """The same on the pump's curve, which is when the emitters see the most pressure."""


@dataclass(frozen=True, eq=False)
class DripResult:
    zones: tuple[DripZoneResult, ...]
    flush: str
    """continuous, manual or automatic."""
    flush_velocity: Figure
    flush_per_lateral: Figure
    emitter_count: Figure
    dripline_length: Figure
    emitter_loading: Figure
    """Gallons a day through each emitter."""
    return_line: tuple[Pipe, ...]
    fitted: bool
    """The pressures past the inlet rest on a fitted bore or emitter loss, so they are estimates."""


@dataclass(frozen=True)
class Assumption:
    """A stated default that stood in for an absent input."""

    path: str
    text: str


@dataclass(frozen=True, eq=False)
class Analysis:
    zones: tuple[ZoneResult, ...]
    """One for each of the design's `zones`."""
    drip: DripResult | None
    force_main: tuple[Pipe, ...]
    force_main_volume: Figure
    dosing: Dosing
    orifice_coefficient: float
    assumptions: tuple[Assumption, ...]

    @property
    def all_zones(self) -> tuple[ZoneResult | DripZoneResult, ...]:
        return self.zones + (self.drip.zones if self.drip else ())
