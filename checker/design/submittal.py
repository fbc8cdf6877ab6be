"""What comes with the plan: its documents, and the designer's own results."""

from typing import Annotated

from checker.design.fields import (
    Area,
    Count,
    Duration,
    Elevation,
    ExtraVolume,
    Flag,
    Flow,
    GallonsPerInch,
    Inches,
    Number,
    PerDay,
    Section,
    Velocity,
    Volume,
    ask,
    choice,
    quantity,
)

StatedHead = Annotated[Number, quantity("ft", "24 ft", sign="not_negative", pressure=True)]


class Documents(Section):
    site_plan: Flag = ask("Site plan", "Locating the tanks, force main, valves and field.")
    network_layout: Flag = ask("Drawing of the manifold and laterals")
    calculations: Flag = ask("Design calculations")
    pump_curve: Flag = ask("Maker's pump curve")
    system_curve: Flag = ask("System curve, plotted with the pump curve")
    tank_details: Flag = ask("Tank detail with pump, controls and floats")
    cleanout_details: Flag = ask("Detail of cleanouts and monitoring ports")
    wiring_diagram: Flag = ask("Wiring diagram for this project")
    owners_manual: Annotated[str | None, choice("attached", "with_as_built", "none")] = ask("Owner's manual")
    maintenance_contract: Flag = ask("Maintenance contract")


class Stated(Section):
    """With several zones, these are the figures of the zone that needs the most head."""

    flow: Flow = ask("Stated pump flow", also="system flow, discharge rate")
    tdh: StatedHead = ask("Stated total dynamic head", also="total dynamic head")
    lift: Elevation = ask("Stated lift", also="static head, elevation head, elevation difference")
    friction: StatedHead = ask("Stated force main friction")
    friction_rate: Annotated[
        Number, quantity("", "7.0", sign="not_negative", words=("ft/100 ft", "ft per 100 ft"))
    ] = ask("Stated friction rate", "Feet of head in 100 ft of pipe.")
    network_head: StatedHead = ask("Stated network head", "Residual head with the network's losses.")
    velocity: Velocity = ask("Stated force main velocity")
    orifice_count: Count = ask("Stated orifice count", "All that are dosed together.")
    orifice_flow: Flow = ask("Stated flow of one orifice")
    lateral_flow: Flow = ask("Stated flow of one lateral")
    lateral_volume: Volume = ask("Stated volume of the laterals")
    pipe_volume: Volume = ask("Stated volume of all pipes", "Force main, manifold and laterals.")
    drainback: ExtraVolume = ask("Stated drainback")
    dose: Volume = ask("Stated dose", "What reaches the field.")
    pumped_dose: Volume = ask("Stated pumped dose", "With drainback.")
    doses_per_day: PerDay = ask("Stated doses a day")
    run_time: Duration = ask("Stated run time")
    drawdown: Inches = ask("Stated drawdown")
    gallons_per_inch: GallonsPerInch = ask("Gallons per inch used in the calculations")
    reserve: Volume = ask("Stated reserve")
    required_area: Area = ask("Stated area required")
    required_tank: Volume = ask("Stated pump tank volume required")
    emitter_count: Count = ask("Stated emitter count", "In all zones.")
