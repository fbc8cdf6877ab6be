"""The pipes, from the pump to the last orifice."""

from typing import Annotated

from checker.design.fields import (
    Count,
    CountFromOne,
    Distance,
    Elevation,
    ExtraLength,
    Fall,
    Flag,
    Hole,
    Inches,
    Length,
    Material,
    PipeSize,
    Section,
    Spacing,
    Text,
    ask,
    choice,
    part,
    quantity,
)

Numbers = tuple[float, ...] | None


class Fittings(Section):
    elbow_90: Count = ask("90° elbows")
    elbow_45: Count = ask("45° elbows")
    tee_run: Count = ask("Tees, straight through")
    tee_branch: Count = ask("Tees, through the branch")
    coupling: Count = ask("Couplings")
    gate_valve: Count = ask("Gate valves")
    check_valve: Count = ask("Check valves")


class Segment(Section):
    length: Length = ask("Force main length")
    size: PipeSize = ask("Force main size", also="diameter")
    material: Material = ask("Force main material")
    fittings_length: ExtraLength = ask(
        "Equivalent length of fittings", "Added to any fittings that are counted by name."
    )
    fittings: Fittings = part("Fittings", Fittings)
    high_point: Elevation = ask("Highest elevation of the force main")
    depth: Inches = ask("Force main burial depth")
    insulated: Flag = ask("Force main is insulated")


class Manifold(Section):
    size: PipeSize = ask("Manifold size", also="diameter")
    material: Material = ask("Manifold material")
    elevation: Elevation = ask("Manifold elevation")


class Orifices(Section):
    size: Hole = ask("Orifice size", also="diameter")
    count: CountFromOne = ask("Orifices on one lateral", also="number")
    spacing: Spacing = ask("Orifice spacing")
    first: Distance = ask("Manifold to the first orifice")


class Laterals(Section):
    """Laterals that are alike, at one or more stations."""

    feed: Annotated[str | None, choice("end", "center")] = ask(
        "Feed", "End feed has one lateral at each station. Center feed has two, one each side."
    )
    stations: Annotated[Numbers, quantity("ft", "-1.5 ft", many=True, sign="any")] = ask(
        "Stations", "Where the laterals leave the manifold, measured from the force main; negative one way."
    )
    elevation: Annotated[Numbers, quantity("ft", "100 ft", many=True, sign="any")] = ask(
        "Lateral elevation", "At the manifold. One for all, or one for each station."
    )
    size: PipeSize = ask("Lateral size", also="diameter")
    material: Material = ask("Lateral material")
    length: Length = ask("Lateral length", "Of one lateral, from the manifold: half a row with center feed.")
    orifices: Orifices = part("Orifices", Orifices, also="perforations, perfs, holes")
    fall: Fall = ask(
        "Fall along the lateral",
        "How much lower the far end is; negative if it drains to the manifold. Leave out if level.",
    )
    disc: Hole = ask("Flow disc opening", "A drilled disc at the inlet of each of these laterals.")
    throttled: Flag = ask(
        "Throttling valve",
        "A valve on each of these laterals, set so that its residual head is the design's.",
    )


class Zone(Section):
    name: Text = ask("Zone name")
    manifold: Manifold = part("Manifold", Manifold, also="header")
    laterals: tuple[Laterals, ...] = ask("Laterals", default=())


class LateralDetails(Section):
    orientation: Annotated[str | None, choice("up", "down", "side")] = ask(
        "Orifice direction", "Up is 12 o'clock and down is 6 o'clock, drain orifices aside."
    )
    drain_orifices: Count = ask(
        "Drain orifices on each lateral", "Those that point down when the rest point up."
    )
    shields: Annotated[str | None, choice("all", "drain_orifices", "none")] = ask("Orifices with shields")
    cleanouts: Flag = ask("Cleanout at each lateral's end", also="turn-up, flushing riser")
    sweeps: Flag = ask("Ends turn up through a sweep or two 45° elbows")
    end_fitting: Annotated[str | None, choice("threaded_cap", "ball_valve", "other_valve", "glued_cap")] = (
        ask("Fitting on each lateral's end")
    )
    access_boxes: Flag = ask("Cleanouts are in boxes that reach grade")
    monitoring_ports: Flag = ask("Monitoring port at each lateral's end", also="observation port")
    check_valves: Flag = ask("Check valve on each lateral")
