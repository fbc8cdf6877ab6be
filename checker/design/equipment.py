"""What moves the effluent and controls the dose."""

from typing import Annotated

from checker.design.fields import (
    CountFromOne,
    Curve,
    Distance,
    Duration,
    Elevation,
    Flag,
    Flow,
    Hole,
    Inches,
    Loss,
    PerDay,
    Section,
    Text,
    Volume,
    ask,
    choice,
)


class Dose(Section):
    control: Annotated[str | None, choice("demand", "timed")] = ask("Dose control")
    volume: Volume = ask("Dose volume", "What reaches the field in one dose, without drainback.")
    per_day: PerDay = ask("Doses a day", "To all zones. If left out, design flow divided by dose volume.")
    on_time: Duration = ask("Timer on time")
    off_time: Duration = ask("Timer off time")
    drainback: Annotated[str | None, choice("none", "force_main", "force_main_and_manifold", "all")] = ask(
        "Pipes that drain back to the tank", "After each dose. 'all' includes the laterals."
    )


class Pump(Section):
    make: Text = ask("Pump maker")
    model: Text = ask("Pump model")
    curve: Curve = ask("Pump curve", "Points of flow and head from the maker's curve.")
    count: CountFromOne = ask("Number of pumps", "2 for duplex pumps, which run one at a time.")
    alternating: Flag = ask("Pumps alternate")
    effluent_rated: Flag = ask("Pump is rated for effluent")
    solids: Hole = ask("Largest solid that the pump passes")
    submergence: Inches = ask(
        "Liquid depth that the pump needs", "Up from the tank floor; 0 in if it need not stay covered."
    )
    removable: Flag = ask("Pump lifts out from the surface", "With a union or quick disconnect.")
    horsepower: Text = ask("Pump horsepower")
    supply: Text = ask("Pump voltage and phase")
    amps: Text = ask("Pump amps", "Running, starting and full load.")


class Siphon(Section):
    model: Text = ask("Siphon model")
    flow: Flow = ask("Siphon's average discharge", "The maker's figure.")
    drawdown: Inches = ask("Siphon drawdown")
    outlet_elevation: Elevation = ask("Siphon outlet invert elevation")
    minimum_drop: Distance = ask("Least drop that the siphon needs", "The maker's figure.")
    dose_counter: Flag = ask("Siphon has a dose counter")
    metered_feed: Flag = ask("Siphon tank is fed evenly through the day")
    vented: Flag = ask("Siphon's force main is vented")


class Controls(Section):
    panel: Text = ask("Control panel model")
    audible_alarm: Flag = ask("Audible high-water alarm")
    visual_alarm: Flag = ask("Visual high-water alarm")
    separate_alarm_circuit: Flag = ask("Alarm is on its own circuit")
    cycle_counter: Flag = ask("Cycle counter", also="dose counter, event counter")
    time_meter: Flag = ask("Elapsed time meter", also="hour meter")
    water_meter: Flag = ask("Water meter on the supply or sewage")
    redundant_off: Flag = ask("Redundant-off float")
    timer_override: Flag = ask("A float can start the pump outside the timer")
    float_tree: Flag = ask("Floats are mounted apart from the pump and its pipe")
    listed: Flag = ask("Controls are UL listed or equivalent")
    enclosure: Annotated[str | None, choice("nema_1", "nema_3r", "nema_4", "nema_4x", "nema_6")] = ask(
        "Panel enclosure"
    )
    outdoors: Flag = ask("Panel is outdoors")
    in_sight: Flag = ask("Panel is in sight of the pump tank")


class Valves(Section):
    check: Flag = ask("Check valve")
    check_removable: Flag = ask("Check valves can be taken out for service")
    vent_hole: Flag = ask("Vent hole between pump and check valve", also="weep hole")
    shutoff: Flag = ask("Shutoff valve on the force main")
    anti_siphon: Flag = ask("Anti-siphon device", also="air/vacuum valve, vacuum breaker")
    zone_valve_loss: Loss = ask(
        "Zone valve loss",
        "The maker's figure at the design point's flow.",
        also="zone valve, distributing valve, automatic distribution valve, switching valve",
    )
