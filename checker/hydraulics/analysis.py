"""All the hydraulics of one design."""

from collections.abc import Iterator

from checker.design.model import ORIFICE_COEFFICIENT, Design
from checker.hydraulics import dripline
from checker.hydraulics.dosing import work_dosing
from checker.hydraulics.drip import analyse_drip
from checker.hydraulics.force_main import Line, read_line
from checker.hydraulics.pressure import analyse_zone
from checker.hydraulics.results import Analysis, Assumption
from checker.hydraulics.supply import supply_of


def analyse(design: Design) -> Analysis:
    """Work out all that the design allows. What it doesn't allow is a Missing, never an error."""
    main, supply, dosing = read_line(design.force_main, "force_main"), supply_of(design), work_dosing(design)
    coefficient = design.orifice_coefficient or ORIFICE_COEFFICIENT
    return Analysis(
        zones=tuple(
            analyse_zone(design, i, coefficient, main, supply, dosing) for i in range(len(design.zones))
        ),
        drip=analyse_drip(design, design.drip, main, supply, dosing) if design.drip else None,
        force_main=main.pipes,
        force_main_volume=main.volume,
        dosing=dosing,
        orifice_coefficient=coefficient,
        assumptions=tuple(_assumptions(design, main)),
    )


def _assumptions(design: Design, main: Line) -> Iterator[Assumption]:
    if design.zones and design.orifice_coefficient is None:
        yield Assumption("orifice_coefficient", f"The orifice coefficient is {ORIFICE_COEFFICIENT}.")
    for index, (segment, pipe) in enumerate(zip(design.force_main, main.pipes, strict=True)):
        # A drip design lists its fittings under other losses.
        if not design.drip and segment.fittings_length is None and not pipe.fittings_length:
            which = f"Force main segment {index + 1}" if len(main.pipes) > 1 else "The force main"
            yield Assumption(f"force_main[{index}].fittings_length", f"{which} has no fittings.")
    if not (drip := design.drip):
        return
    if drip.flush is None:
        yield Assumption("drip.flush", "Flushing is continuous.")
    if drip.flush_velocity is None and design.effluent:
        speed = dripline.FLUSH_VELOCITY[design.effluent]
        yield Assumption(
            "drip.flush_velocity", f"Flushing is at {speed:g} ft/s, for {design.effluent} effluent."
        )
    if drip.emitter.compensating is None:
        yield Assumption("drip.emitter.compensating", "Flows are those of pressure-compensating emitters.")
    if drip.emitter.bore is None:
        yield Assumption(
            "drip.emitter.bore", f"The dripline's bore is {dripline.FITTED_BORE} in, a fitted figure."
        )
    if drip.emitter.loss is None:
        text = f"Each emitter loses {dripline.FITTED_LOSS} velocity heads, a fitted figure."
        yield Assumption("drip.emitter.loss", text)
