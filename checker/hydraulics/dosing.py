"""Doses, float levels and timer settings."""

from operator import add, mul, sub, truediv

from checker.design.model import Design
from checker.hydraulics.missing import Figure, Missing, given, total, work
from checker.hydraulics.results import Dosing, ZoneDose

MINUTES_A_DAY = 1440


def no_zones(design: Design) -> Missing:
    return Missing(("drip.zones" if design.drip or design.field.kind == "drip" else "zones",))


def work_dosing(design: Design) -> Dosing:
    dose, tank, floats = design.dose, design.tank, design.tank.floats
    net = given(dose.volume, "dose.volume")
    per_day = dose.per_day or work(truediv, given(design.design_flow, "design_flow"), net)
    zones = len(design.drip.zones if design.drip else design.zones)
    capacity = given(tank.capacity, "tank.capacity")
    per_inch = tank.gallons_per_inch or work(truediv, capacity, given(tank.liquid_depth, "tank.liquid_depth"))
    pump_off = given(floats.pump_off, "tank.floats.pump_off")
    if design.siphon:
        travel = given(design.siphon.drawdown, "siphon.drawdown")
    else:
        travel = work(sub, given(floats.pump_on, "tank.floats.pump_on"), pump_off)
    cycle = work(add, given(dose.on_time, "dose.on_time"), given(dose.off_time, "dose.off_time"))
    below_alarm = work(mul, given(floats.alarm, "tank.floats.alarm"), per_inch)
    return Dosing(
        net_dose=net,
        doses_per_day=per_day,
        doses_per_zone=work(truediv, per_day, zones or no_zones(design)),
        timer_doses_per_day=work(truediv, MINUTES_A_DAY, cycle),
        gallons_per_inch=per_inch,
        float_travel=travel,
        working_volume=work(mul, travel, per_inch),
        below_pump_off=work(mul, pump_off, per_inch),
        below_alarm=below_alarm,
        reserve=work(sub, capacity, below_alarm),
    )


def drainback_of(design: Design, force_main: Figure, manifold: Figure, laterals: Figure) -> Figure:
    if design.dose.drainback is None:
        return Missing(("dose.drainback",))
    draining = ("none", "force_main", "force_main_and_manifold", "all").index(design.dose.drainback)
    return total((force_main, manifold, laterals)[:draining])


def dose_zone(
    design: Design, dosing: Dosing, drainback: Figure, flow: Figure, delivered: Figure, drawn: Figure = 1.0
) -> ZoneDose:
    """The pump refills the drained pipes at `flow`; then the field takes `delivered` gpm.

    `drawn` is the gallons that leave the tank for each that the field takes: over 1 only where a
    drip field's flush flow goes to another tank.
    """
    filling = work(truediv, drainback, flow) if drainback else 0.0
    pumped = work(lambda net, ratio, back: net * ratio + back, dosing.net_dose, drawn, drainback)
    drawdown = work(truediv, pumped, dosing.gallons_per_inch)
    run_time = work(lambda net, rate, fill: net / rate + fill, dosing.net_dose, delivered, filling)
    on_time = given(design.dose.on_time, "dose.on_time")
    return ZoneDose(
        drainback=drainback,
        pumped=pumped,
        drawdown=drawdown,
        pump_on_level=work(add, given(design.tank.floats.pump_off, "tank.floats.pump_off"), drawdown),
        run_time=run_time,
        rest_time=work(lambda doses, run: MINUTES_A_DAY / doses - run, dosing.doses_per_day, run_time),
        float_dose=work(
            lambda v, back, ratio: max(0.0, v - back) / ratio, dosing.working_volume, drainback, drawn
        ),
        timer_dose=work(lambda on, fill, rate: max(0.0, on - fill) * rate, on_time, filling, delivered),
    )
