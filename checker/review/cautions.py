"""Inputs that are implausible, or at odds with one another.

The thresholds here are no jurisdiction's limits. They are set wide, to catch slips of the pen.
"""

from collections.abc import Iterator

from checker.design import Design
from checker.facts import vocabulary
from checker.facts.base import Subject, Unknown
from checker.hydraulics import Analysis, Missing
from checker.quantities import compare, show, show_apart
from checker.review.result import Caution

LEAST_FLOAT_TRAVEL = 2.5
"""Inches. Tethered float switches need about 2.5 to 3.5."""
MISMATCH = 0.10


def cautions(design: Design, analysis: Analysis, world: Subject) -> Iterator[Caution]:
    yield from _magnitudes(design)
    yield from _force_main(design, analysis)
    yield from _layout(design)
    yield from _tank(design, analysis)
    yield from _doses(design, analysis)
    yield from _own_figures(design, world)


def _magnitudes(design: Design) -> Iterator[Caution]:
    flow, head, coefficient = design.design_flow, design.residual_head, design.orifice_coefficient
    if flow and flow < 75:
        message = f"A daily design flow of {show(flow, 'gpd')} is very small. Is it the pump's flow in gpm?"
        yield Caution(("design_flow",), message)
    elif flow and (bedrooms := design.building.bedrooms) and flow < 75 * bedrooms:
        message = f"A daily design flow of {show(flow, 'gpd')} is very small for {bedrooms} bedrooms."
        yield Caution(("design_flow", "building.bedrooms"), message)
    if (septic := design.septic_tank.capacity) and septic < max(flow or 0, 250):
        yield Caution(("septic_tank.capacity",), f"A septic tank of {show(septic, 'gal')} is very small.")
    if head and head > 20:
        yield Caution(
            ("residual_head",), f"A residual head of {show(head, 'ft')} is very high. Is it in inches?"
        )
    if coefficient and not 10 <= coefficient <= 18:
        message = (
            f"An orifice coefficient of {show(coefficient)} is far from the "
            "usual 11.79, for gpm, inches and feet."
        )
        yield Caution(("orifice_coefficient",), message)


def _force_main(design: Design, analysis: Analysis) -> Iterator[Caution]:
    lifts = [zone.lift for zone in analysis.all_zones if not isinstance(zone.lift, Missing)]
    lift = max(lifts, key=abs, default=design.stated.lift or 0.0)
    lengths = [segment.length for segment in design.force_main if segment.length]
    length = sum(lengths) if lengths and len(lengths) == len(design.force_main) else None
    if abs(lift) > 200:
        message = f"The lift comes to {show(lift, 'ft')}. Are the tank and the field on the same datum?"
        yield Caution(("tank.pump_off_elevation",), message)
    elif length and (length < 3 or length < abs(lift)):
        rise = f", for a rise or fall of {show(abs(lift), 'ft')}" if length < abs(lift) else ""
        rate = design.stated.friction_rate
        cause = (
            "Check it, and the elevations." if length >= 10 else "Was the friction rate typed in its place?"
        )
        if rate and rate > length and rate >= abs(lift):
            cause = f"The friction rate is given as {show(rate)}: the two look to be in each other's boxes."
        yield Caution(
            ("force_main[0].length",), f"The force main is only {show(length, 'ft')} long{rise}. {cause}"
        )
    if len(analysis.all_zones) > 1 and design.valves.zone_valve_loss is None and not design.drip:
        message = "There are several zones, but no zone valve loss is given, so none is counted in the head."
        yield Caution(("valves.zone_valve_loss",), message)


def _layout(design: Design) -> Iterator[Caution]:
    for z, zone in enumerate(design.zones):
        for g, group in enumerate(zone.laterals):
            path, holes = f"zones[{z}].laterals[{g}]", group.orifices
            where = f"In zone {z + 1}, a" if len(design.zones) > 1 else "A"
            if not group.length:
                continue
            row = group.length * (2 if group.feed == "center" else 1)
            if design.field.length and compare(row, design.field.length) > 0:
                half = " With center feed, give the length of half a row." if group.feed == "center" else ""
                long, room = show_apart(row, design.field.length, "ft")
                yield Caution(
                    (f"{path}.length", "field.length"),
                    f"{where} row of laterals is {long} long, in a field of {room}.{half}",
                )
            if holes.count and holes.spacing:
                blank = group.length - (holes.first or 0) - (holes.count - 1) * holes.spacing
                if blank > 2.5 * holes.spacing:
                    message = (
                        f"{where} lateral has no orifices in its last "
                        f"{show(blank, 'ft')}. Check their count and spacing."
                    )
                    yield Caution((f"{path}.orifices.count",), message)


def _tank(design: Design, analysis: Analysis) -> Iterator[Caution]:
    tank = design.tank
    if tank.capacity and tank.liquid_depth and tank.gallons_per_inch:
        holds = tank.liquid_depth * tank.gallons_per_inch
        if _differ(holds, tank.capacity):
            message = (
                f"{show(tank.liquid_depth, 'in')} at "
                f"{show(tank.gallons_per_inch, 'gal/in')} is {show(holds, 'gal')}, "
                f"but the pump tank's capacity is given as {show(tank.capacity, 'gal')}."
            )
            yield Caution(("tank.gallons_per_inch", "tank.capacity"), message)
    if tank.floor_elevation is not None and tank.floats.pump_off and tank.pump_off_elevation is not None:
        level = tank.floor_elevation + tank.floats.pump_off / 12
        if abs(level - tank.pump_off_elevation) > 0.25:
            message = (
                "The tank floor and the pump-off float put that level at "
                f"{show(level, 'ft')}, but its elevation "
                f"is given as {show(tank.pump_off_elevation, 'ft')}. Are "
                "the floats measured up from the floor?"
            )
            yield Caution(("tank.pump_off_elevation", "tank.floats.pump_off"), message)
    travels = [analysis.dosing.float_travel, *(zone.dose.drawdown for zone in analysis.all_zones)]
    if design.dose.volume and not isinstance(analysis.dosing.gallons_per_inch, Missing):
        travels.append(design.dose.volume / analysis.dosing.gallons_per_inch)
    travel = next((each for each in travels if not isinstance(each, Missing)), None)
    if (
        design.dose.control == "demand"
        and not design.siphon
        and travel
        and compare(travel, LEAST_FLOAT_TRAVEL) < 0
    ):
        message = (
            f"A dose moves the level only {show(travel, 'in')}. A tethered "
            "float switch needs about 2.5 to 3.5 in."
        )
        yield Caution(("dose.volume",), message)


def _doses(design: Design, analysis: Analysis) -> Iterator[Caution]:
    volume, timed = design.dose.volume, design.dose.control == "timed"
    if not volume or not design.dose.control:
        return
    for zone in analysis.all_zones:
        delivered = zone.dose.timer_dose if timed else zone.dose.float_dose
        if not isinstance(delivered, Missing) and _differ(delivered, volume):
            by, path = (
                ("timer's on time", "dose.on_time") if timed else ("float settings", "tank.floats.pump_on")
            )
            message = (
                f"By the {by}, a dose is {show(delivered, 'gal')}, but it is given as {show(volume, 'gal')}."
            )
            yield Caution((path, "dose.volume"), message)
            break
    by_timer, per_day = analysis.dosing.timer_doses_per_day, design.dose.per_day
    if timed and per_day and not isinstance(by_timer, Missing) and _differ(by_timer, per_day):
        message = f"The timer gives {show(by_timer)} doses a day, but the plan says {show(per_day)}."
        yield Caution(("dose.off_time", "dose.per_day"), message)


def _own_figures(design: Design, world: Subject) -> Iterator[Caution]:
    """Where the submittal disagrees with itself."""
    stated = design.stated
    if stated.required_area:
        area = world.find(vocabulary().facts["field.area"])
        if not isinstance(area, Unknown) and compare(area, stated.required_area) < 0:
            given, needed = show_apart(area, stated.required_area, "sq ft")
            message = f"The field has {given}, but the designer's own calculation requires {needed}."
            yield Caution(("stated.required_area", "field.area"), message)
    if (
        stated.required_tank
        and design.tank.capacity
        and compare(design.tank.capacity, stated.required_tank) < 0
    ):
        given, needed = show_apart(design.tank.capacity, stated.required_tank, "gal")
        message = f"The pump tank holds {given}, but the designer's own calculation requires {needed}."
        yield Caution(("stated.required_tank", "tank.capacity"), message)
    terms = [term for term in (stated.lift, stated.friction, stated.network_head) if term is not None]
    if stated.tdh is not None and len(terms) == 3 and sum(terms) > stated.tdh + 0.5:
        message = (
            f"The stated lift, friction and network head add up to {show(sum(terms), 'ft')}, "
            f"but the total is given as {show(stated.tdh, 'ft')}."
        )
        yield Caution(("stated.tdh",), message)
    if stated.flow and stated.tdh is not None and not terms and not design.documents.calculations:
        message = (
            "The pump's duty point is stated with no working: no lift, "
            "friction or network head, and no calculations."
        )
        yield Caution(("stated.tdh", "documents.calculations"), message)


def _differ(value: float, other: float) -> bool:
    return abs(value - other) > MISMATCH * other
