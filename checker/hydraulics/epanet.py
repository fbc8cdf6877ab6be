"""Writes a design as an EPANET input file.

Zones are dosed one at a time, so each is a system of its own in the file, with its own copy of the
tank, pump and force main. Orifice 5 of lateral 2 in zone 1 is the node Z1-L2-5.
"""

from typing import cast

import numpy as np

from checker.design.drip import Drip
from checker.design.model import Design
from checker.errors import InputError, Problem
from checker.hydraulics import dripline, pipes
from checker.hydraulics.analysis import analyse
from checker.hydraulics.dosing import no_zones
from checker.hydraulics.inp import InputFile
from checker.hydraulics.missing import Missing, lacking
from checker.hydraulics.results import (
    Analysis,
    Array,
    DripPoint,
    DripResult,
    DripZoneResult,
    Duty,
    Point,
    ZoneResult,
)

_GAP = 10.0
"""Feet between things on EPANET's map whose real distance isn't known."""


def to_epanet(design: Design, *, at_design_point: bool = False) -> str:
    """Each zone at its operating point, if it has one; otherwise fed at the design point's head.

    A zone that can't be solved is left out, and the title says so. Raises InputError if none can be.
    """
    analysis, file = analyse(design), InputFile()
    file.title("Project", design.project.name or "not named")
    gaps, south = [], 0.0
    for number, zone in enumerate(analysis.all_zones, 1):
        operating = not at_design_point and isinstance(zone.operating_point, Duty)
        point = zone.operating_point if operating else zone.design_point
        if gap := lacking(point.pressures, point.tdh) if isinstance(point, DripPoint) else lacking(point):
            gaps.append(gap)
            file.title(f"Zone {number}", f"left out. {gap.reason or 'It needs ' + ', '.join(gap.needs)}")
            continue
        file.title(f"Zone {number}", "at the operating point" if operating else "at the design point")
        name = f"Z{number}"
        if isinstance(zone, ZoneResult) and isinstance(point, Point):
            stations = [0.0, *(each.lateral.station for each in point.laterals)]
            y = south - max(stations)
            feed = _supply(
                file, name, design, analysis, point, cast(float, zone.highest_orifice), operating, y
            )
            _network(file, name, design, zone, point, feed, y)
            south = y + min(stations) - 2 * _GAP
        else:
            drip = cast(Drip, design.drip)
            level = cast(float, drip.zones[zone.index].elevation)
            feed = _supply(file, name, design, analysis, cast(Duty, point), level, operating, south)
            speed = cast(float, cast(DripResult, analysis.drip).flush_velocity)
            south = _drip(file, name, drip, cast(DripZoneResult, zone), speed, feed, south) - 2 * _GAP
    if len(gaps) == len(analysis.all_zones):
        gap = lacking(*gaps) or no_zones(design)
        problems = [Problem("is needed for an EPANET file.", field=path) for path in gap.needs]
        raise InputError([*problems, *([Problem(gap.reason)] if gap.reason else [])])
    return str(file)


def _supply(
    file: InputFile,
    name: str,
    design: Design,
    analysis: Analysis,
    point: Duty,
    top: float,
    operating: bool,
    y: float,
) -> str:
    """From the tank to station 0, whose node it returns."""
    if isinstance(point.tdh, Missing):
        return file.reservoir(f"{name}-Feed", top + cast(float, point.network_head), (0, y))
    level = cast(float, design.tank.pump_off_elevation)
    x = -sum(cast(float, pipe.length) for pipe in analysis.force_main) - _GAP
    node = file.reservoir(f"{name}-Tank", level if operating else level + point.tdh, (x - _GAP, y))
    if operating and not design.siphon:
        node = file.pump(node, file.junction(f"{name}-Pump", level, (x, y)), sorted(design.pump.curve or ()))
    for number, (segment, pipe) in enumerate(zip(design.force_main, analysis.force_main, strict=True), 1):
        length, bore = cast(float, pipe.length), cast(float, pipe.bore)
        x += length
        crest = segment.high_point if point.crest_head else None
        end = file.junction(f"{name}-Main{number}", min(level, top) if crest is None else crest, (x, y))
        node = file.pipe(node, end, length + cast(float, pipe.fittings_length), bore)
        if crest is not None:
            node = file.crest(node, file.junction(f"{name}-Crest{number}", min(level, top), (x + 1, y)), bore)
    loss = cast(float, point.valve_loss) / point.flow**2
    return file.pipe(node, file.junction(f"{name}-Feed", top, (0, y)), 0.0, bore, loss)


def _network(
    file: InputFile, name: str, design: Design, zone: ZoneResult, point: Point, feed: str, y: float
) -> None:
    levels = {each.lateral.station: cast(float, each.lateral.elevation) for each in point.laterals}
    tees = {0.0: feed}
    for way in (1, -1):
        last = 0.0
        for station in sorted((station for station in levels if station * way > 0), key=abs):
            tee = file.junction(f"{name}-Tee{len(tees)}", levels[station], (0, y + station))
            tees[station] = file.pipe(tees[last], tee, abs(station - last), cast(float, zone.manifold.bore))
            last = station
    for solved in point.laterals:
        lateral = solved.lateral
        group = design.zones[zone.index].laterals[lateral.group]
        slope = group.fall / 12 / cast(float, group.length) if group.fall else 0.0
        hole = solved.max_flow / solved.max_head**0.5
        node, last, loss = tees[lateral.station], 0.0, solved.inlet_loss / solved.flow**2
        for number, at in enumerate(cast(Array, lateral.positions).tolist(), 1):
            level, place = (
                cast(float, lateral.elevation) - slope * at,
                (lateral.side * at, y + lateral.station),
            )
            end = file.junction(f"{name}-L{lateral.number}-{number}", level, place)
            file.orifice(end, hole)
            node, last, loss = file.pipe(node, end, at - last, cast(float, lateral.bore), loss), at, 0.0


def _drip(
    file: InputFile, name: str, drip: Drip, zone: DripZoneResult, speed: float, feed: str, y: float
) -> float:
    """Emitters and the flush flow are fixed demands. Returns where the zone ends on the map."""
    given, positions = drip.zones[zone.index], cast(Array, zone.positions)
    laterals, inlet = cast(int, given.laterals), cast(float, given.elevation)
    spacing, bore = float(positions[0]), drip.emitter.bore or dripline.FITTED_BORE
    rate, flush = cast(float, drip.emitter.rate) / 60, speed / pipes.velocity(1.0, bore)
    # The pump also carries what the manual adds by rounding the flush flow up.
    rounding = cast(float, zone.flush_flow) - laterals * flush
    file.pipe(feed, file.junction(f"{name}-Rounding", inlet, (_GAP, y), rounding), 0.0, bore)

    loss = dripline.FITTED_LOSS if drip.emitter.loss is None else drip.emitter.loss
    barb = loss * pipes.velocity(1.0, bore) ** 2 / (2 * dripline.GRAVITY)
    # A file has one friction formula, so each reach gets the C that gives Darcy-Weisbach's loss at its flow.
    flows = flush + rate * np.arange(len(positions), 0, -1)
    darcy = np.diff(dripline.head_lost(len(positions), spacing, rate, speed, bore, 0.0), prepend=0.0)
    hazen = pipes.resistance(bore) * spacing * flows**pipes.EXPONENT
    roughness = (pipes.ROUGHNESS * (hazen / darcy) ** (1 / pipes.EXPONENT)).tolist()
    slope = (given.fall or 0.0) / cast(float, given.lateral_length)
    for lateral in range(1, laterals + 1):
        node, y = feed, y - (drip.line_spacing or _GAP)
        for number, (at, c) in enumerate(zip(positions.tolist(), roughness, strict=True), 1):
            demand = rate + flush * (number == len(positions))
            end = file.junction(f"{name}-L{lateral}-{number}", inlet - slope * at, (at, y), demand)
            node = file.pipe(node, end, spacing, bore, barb, c)
    return y
