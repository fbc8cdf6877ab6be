"""A subsurface drip field. Its supply line is the design's force main."""

from typing import Annotated

from checker.design.fields import (
    Count,
    CountFromOne,
    Elevation,
    Flag,
    Length,
    Loss,
    Number,
    PipeSize,
    Pressure,
    Section,
    Spacing,
    Text,
    Velocity,
    ask,
    choice,
    part,
    quantity,
)
from checker.design.network import Segment


class Emitter(Section):
    product: Text = ask("Dripline product")
    rate: Annotated[Number, quantity("gph", "0.42 gph")] = ask("Emitter rate")
    spacing: Annotated[Number, quantity("in", "12 in", bare=False)] = ask("Emitter spacing")
    compensating: Flag = ask("Emitters are pressure compensating")
    min_pressure: Pressure = ask("Least pressure that the emitters need", "The maker's figure.")
    max_pressure: Pressure = ask("Most pressure that the emitters take", "The maker's figure.")
    bore: Annotated[Number, quantity("in", "0.57 in")] = ask("Dripline bore", "The maker's figure.")
    loss: Annotated[Number, quantity("", "1.3", sign="not_negative")] = ask(
        "Loss at each emitter", "The maker's figure, in velocity heads.", also="barb loss, kd"
    )


class Headworks(Section):
    filter_size: PipeSize = ask("Disk filter size")
    filter_mesh: CountFromOne = ask("Disk filter mesh")
    gauges: Count = ask("Pressure gauges")
    flow_meter: Flag = ask("Flow meter")
    ball_valves: Count = ask("Ball valves")


class DripZone(Section):
    name: Text = ask("Zone name")
    laterals: CountFromOne = ask("Drip laterals", "One for each connection to the supply manifold.")
    lateral_length: Length = ask("Drip lateral length", "From supply to return, with every loop.")
    elevation: Elevation = ask("Drip zone elevation", "At the inlet.")
    fall: Annotated[Number, quantity("ft", "2 ft", bare=False, sign="any")] = ask(
        "Fall along the drip lateral", "How much lower the far end is. Leave out if level."
    )


class Drip(Section):
    emitter: Emitter = part("Emitters", Emitter, also="drippers")
    inlet_pressure: Pressure = ask("Inlet pressure", "At the start of the laterals.")
    other_losses: Loss = ask(
        "Other losses", "Fittings, and any filter or valve that is not listed by itself."
    )
    filter_loss: Loss = ask("Disk filter loss")
    flush: Annotated[str | None, choice("continuous", "manual", "automatic")] = ask(
        "Flushing", "Continuous unless you say otherwise."
    )
    flush_velocity: Velocity = ask(
        "Flush velocity", "If left out, the drip manual's velocity for the effluent."
    )
    returns_to: Annotated[str | None, choice("pump_tank", "septic_tank")] = ask("Where the flush line ends")
    return_line: tuple[Segment, ...] = ask("Return line", "Segments, from the field.", default=())
    line_spacing: Spacing = ask("Spacing between driplines")
    air_relief: Flag = ask("Air relief valves")
    headworks: Headworks = part("Headworks", Headworks)
    zones: tuple[DripZone, ...] = ask("Drip zones", default=())
