"""A submitted design. A quantity is a float in its field's unit; an input left out is None."""

from typing import Annotated

from checker.design.drip import Drip
from checker.design.equipment import Controls, Dose, Pump, Siphon, Valves
from checker.design.fields import DailyFlow, Head, Kind, Plain, Section, ask, choice, part
from checker.design.network import LateralDetails, Segment, Zone
from checker.design.site import Building, Field, Project, Site, Soil
from checker.design.submittal import Documents, Stated
from checker.design.tanks import Pretreatment, Screen, SepticTank, Tank

FORMAT = 1
ORIFICE_COEFFICIENT = 11.79
"""Assumed where the design gives none."""


class Design(Section):
    format: Annotated[int, Kind("count", least=1)] = ask("File format", default=...)
    project: Project = part("Project", Project)
    building: Building = part("Building", Building)
    design_flow: DailyFlow = ask("Daily design flow")
    average_flow: DailyFlow = ask("Expected daily flow", "Where the rules tell it apart from design flow.")
    site: Site = part("Site", Site)
    soil: Soil = part("Soil", Soil)
    field: Field = part(
        "Field", Field, also="drainfield, absorption area, distribution cell, soil treatment area"
    )
    septic_tank: SepticTank = part("Septic tank", SepticTank)
    screen: Screen = part("Screen", Screen, also="effluent filter, outlet baffle screen")
    pretreatment: Pretreatment = part("Pretreatment", Pretreatment)
    effluent: Annotated[str | None, choice("septic", "secondary")] = ask("Effluent quality")
    tank: Tank = part(
        "Pump tank",
        Tank,
        also="pump chamber, pump tank, dose tank, dosing chamber, dosing tank, dose chamber",
    )
    dose: Dose = part("Dose", Dose)
    pump: Pump = part("Pump", Pump)
    siphon: Siphon | None = ask("Siphon", "In place of a pump.")
    controls: Controls = part("Controls", Controls)
    valves: Valves = part("Valves", Valves)
    force_main: tuple[Segment, ...] = ask(
        "Force main",
        "Segments, from the pump.",
        also="transport line, supply line, supply pipe, delivery pipe, transport pipe",
        default=(),
    )
    residual_head: Head = ask(
        "Design residual head",
        "At the weakest orifice.",
        also="squirt height, distal head, distal pressure, operating head",
    )
    orifice_coefficient: Plain = ask("Orifice coefficient", "11.79 unless you say otherwise.")
    zones: tuple[Zone, ...] = ask("Zones", "Dosed one at a time.", default=())
    lateral_details: LateralDetails = part("Lateral details", LateralDetails)
    drip: Drip | None = ask("Drip field", "In place of zones.")
    documents: Documents = part("Documents attached", Documents)
    stated: Stated = part("Designer's own results", Stated)
    local: dict[str, dict[str, str]] = ask(
        "Local inputs", "What a rule pack asks for itself, under that pack's id.", default={}
    )
