"""The tanks, and what treats and screens the effluent on its way through them."""

from typing import Annotated

from checker.design.fields import (
    CountFromOne,
    Elevation,
    ExtraVolume,
    Flag,
    GallonsPerInch,
    Hole,
    Inches,
    Number,
    Section,
    Volume,
    ask,
    choice,
    part,
    quantity,
)


class Pretreatment(Section):
    kind: Annotated[
        str | None, choice("none", "aerobic", "sand_filter", "packed_bed", "membrane", "other")
    ] = ask("Treatment after the septic tank")
    timed: Flag = ask("The treatment unit is time dosed")


class SepticTank(Section):
    capacity: Volume = ask("Septic tank capacity", "Liquid volume, to the outlet invert.")
    compartments: CountFromOne = ask("Septic tank compartments")
    first_compartment: Volume = ask("Volume of the first compartment")
    liquid_depth: Inches = ask("Septic tank liquid depth")
    outlet_elevation: Elevation = ask("Septic tank outlet invert elevation")
    flood_storage: ExtraVolume = ask(
        "Septic tank flood storage", "Space above the outlet that the design counts as emergency storage."
    )
    watertight: Flag = ask("Septic tank is watertight")
    cover: Inches = ask("Soil over the septic tank")
    riser_diameter: Inches = ask("Septic tank riser diameter")
    riser_cast_in: Flag = ask("Septic tank riser is cast into the top")
    riser_depth: Inches = ask("Septic tank riser top below grade", "0 in for a riser that reaches grade.")


class Screen(Section):
    location: Annotated[str | None, choice("septic_tank", "pump", "both", "none")] = ask(
        "Screen location", "At the septic tank's outlet, around the pump, or both."
    )
    opening: Hole = ask("Screen opening", also="mesh, slot size")
    open_area: Annotated[Number, quantity("sq ft", "12 sq ft", bare=False)] = ask("Screen open area")
    intake_height: Inches = ask("Screen intake height", "Up from the floor of the tank that it is in.")


class Floats(Section):
    redundant_off: Inches = ask("Redundant-off level", "Up from the tank floor.", also="low level cutoff")
    pump_off: Inches = ask("Pump-off level", "Up from the tank floor.")
    pump_on: Inches = ask("Pump-on level", "Up from the tank floor.", also="timer enable")
    alarm: Inches = ask("Alarm level", "Up from the tank floor.", also="high water alarm")


class Vault(Section):
    clear_zone: Inches = ask(
        "Depth of the clear zone", "Between the scum and the sludge, when due for pumping."
    )
    scum_clearance: Inches = ask("Vault inlet below the scum")
    sludge_clearance: Inches = ask("Vault inlet above the sludge")
    service_interval: Annotated[Number, quantity("months", "12 months", bare=False)] = ask(
        "Vault service interval"
    )


class Tank(Section):
    kind: Annotated[str | None, choice("pump_tank", "vault", "basin")] = ask(
        "Kind of pump tank",
        "A separate tank unless you say otherwise. For a vault in the septic tank, "
        "this section describes that tank.",
    )
    capacity: Volume = ask("Pump tank capacity", "Liquid volume, up to the inlet invert.")
    liquid_depth: Inches = ask("Pump tank liquid depth", "From the floor to the inlet invert.")
    gallons_per_inch: GallonsPerInch = ask(
        "Pump tank gallons per inch", "If left out, capacity divided by liquid depth."
    )
    flood_storage: ExtraVolume = ask(
        "Pump tank flood storage", "Space above the capacity that the design counts as emergency storage."
    )
    pump_off_elevation: Elevation = ask(
        "Pump-off elevation",
        "The lowest liquid level of a dose, by pump or siphon, on the same datum as the laterals.",
        also="low water elevation",
    )
    floor_elevation: Elevation = ask("Pump tank floor elevation")
    lid_elevation: Elevation = ask("Elevation of the highest tank lid")
    intake_height: Inches = ask("Pump intake height", "Up from the tank floor.")
    floats: Floats = part("Floats", Floats)
    watertight: Flag = ask("Pump tank and riser are watertight")
    cover: Inches = ask("Soil over the pump tank")
    riser_diameter: Inches = ask("Pump tank riser diameter")
    riser_to_grade: Flag = ask("Pump tank riser reaches grade")
    lid_secured: Flag = ask("Pump tank lid is gasketed and secured")
    vault: Vault = part("Vault", Vault)
