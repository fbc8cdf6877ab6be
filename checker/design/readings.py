"""What was measured on one visit to a system. A reading that wasn't taken is None."""

from typing import Annotated, Any

from checker.design.catalog import Entry, steps_of
from checker.design.fields import (
    Date,
    Duration,
    ExtraVolume,
    Flag,
    GallonsPerInch,
    Inches,
    Kind,
    Number,
    Section,
    Text,
    ask,
    choice,
    part,
    quantity,
)
from checker.design.slots import slots
from checker.design.tanks import Floats

FORMAT = 1
VISITS = ("as_built", "service")

FromOne = Annotated[int, Kind("count", least=1)]
Squirt = Annotated[Number, quantity("in", "42 in or 3.5 ft", bare=False, sign="not_negative", pressure=True)]
Gauge = Annotated[Number, quantity("psi", "35 psi", sign="not_negative", pressure=True)]
Metered = Annotated[Number, quantity("gpm", "8.5 gpm", sign="not_negative")]


class LateralReadings(Section):
    lateral: FromOne = ask("Lateral number", "As on the field sheet.", default=...)
    squirt: Squirt = ask(
        "Squirt height at the far end", "From the top of the pipe.", also="residual head, distal head"
    )
    first_squirt: Squirt = ask("Squirt height at the first orifice")
    caught: ExtraVolume = ask("Volume caught at the far end", "From one orifice, over a whole cycle.")


class ZoneReadings(Section):
    zone: FromOne = ask("Zone number", "As on the field sheet.", default=...)
    run_time: Duration = ask("Run time of one dose", "Timed on an automatic cycle.")
    drawdown: Inches = ask("Drawdown of one dose", "As the pump stops, before anything drains back.")
    dose_flow: Metered = ask("Metered flow, flush valve shut")
    flush_flow: Metered = ask("Metered flow while flushing", "Dose and flush flow together.")
    before_filter: Gauge = ask("Gauge before the filter")
    after_filter: Gauge = ask("Gauge after the filter")
    return_gauge: Gauge = ask("Return gauge")


class SepticReadings(Section):
    sludge: Inches = ask("Sludge in the septic tank")
    scum: Inches = ask("Scum in the septic tank")
    liquid_depth: Inches = ask("Septic tank liquid depth", "If the design lacks it or differs.")


class TankReadings(Section):
    sludge: Inches = ask("Sludge in the pump tank")
    scum: Inches = ask("Scum in the pump tank")
    liquid_depth: Inches = ask("Pump tank liquid depth", "If the design lacks it or differs.")
    gallons_per_inch: GallonsPerInch = ask("Pump tank gallons per inch", "If the design lacks it or differs.")


class Answer(Section):
    item: Annotated[str, Kind("text")] = ask("Checklist item", default=...)
    result: Annotated[str | None, choice("ok", "problem")] = ask("Result")
    note: Text = ask("Note")


class Readings(Section):
    format: FromOne = ask("File format", default=...)
    visit: Annotated[str, choice(*VISITS)] = ask(
        "Kind of visit", "as_built for the final inspection, service for a later visit.", default=...
    )
    project: Text = ask("Project name")
    date: Date = ask("Date of the visit")
    inspector: Text = ask("Inspector")
    in_use_since: Date = ask("Date first used", "Only on the first service visit.")
    last_service: Date = ask("Date of the last service visit", "Leave blank on the first.")
    alternative_system: Flag = ask("Permitted as an alternative system")
    laterals: tuple[LateralReadings, ...] = ask("Laterals", default=())
    zones: tuple[ZoneReadings, ...] = ask("Zones", default=())
    off_time: Duration = ask("Timer off time")
    floats: Floats = part("Floats", Floats)
    septic_tank: SepticReadings = part("Septic tank", SepticReadings)
    tank: TankReadings = part("Pump tank", TankReadings, also="pump tank, pump chamber")
    off_level: Inches = ask("Trench bottom off level", "The most found, high or low.")
    turn_up_depth: Inches = ask("Lateral turn-up below final grade", "The deepest; 0 in at grade.")
    checklist: tuple[Answer, ...] = ask("Checklist", default=())
    notes: Text = ask("Notes and repairs")

    def at(self, path: str) -> Any:
        """The reading at a path. `laterals[2]` is lateral 3, wherever its row stands in the file."""
        value: Any = self
        for step in steps_of(path):
            if isinstance(step, str):
                value = getattr(value, step, None)
            else:
                value = next((row for row in value if number_of(row) == step + 1), None)
        return value


def number_of(row: LateralReadings | ZoneReadings) -> int:
    return row.lateral if isinstance(row, LateralReadings) else row.zone


def entry_at(path: str) -> Entry:
    """The label, help and kind of the reading at a path."""
    holds: Any = Readings
    for key in (step for step in steps_of(path) if isinstance(step, str)):
        field, holds = holds.model_fields[key], slots(holds)[key].holds
    return Entry(path, field.title or path, field.description or "", (), holds)
