"""The pump tank in section, with its float levels and what it holds between them."""

from checker.design import Design
from checker.hydraulics import Analysis, Missing
from checker.quantities import show
from checker.report.figures.drawing import GREY, LINE_HEIGHT, PAPER, Drawing, spread

WIDTH = 672
_LEFT, _RIGHT, _TOP, _FLOOR = 205, 375, 6, 130
_NAMES, _HEIGHTS, _VOLUMES = 412, 570, 660


def tank_figure(design: Design, analysis: Analysis) -> str:
    tank, floats, dosing = design.tank, design.tank.floats, analysis.dosing
    if not any(level for _, level in floats):
        return ""
    named = {
        "Inlet invert": tank.liquid_depth,
        "Alarm": floats.alarm,
        "Timer enable" if design.dose.control == "timed" else "Pump on": floats.pump_on,
        "Pump off": floats.pump_off,
        "Redundant off": floats.redundant_off,
        "Pump intake": tank.intake_height,
    }
    levels = sorted(((level, name) for name, level in named.items() if level is not None), reverse=True)
    scale = (_FLOOR - _TOP - 18) / levels[0][0]
    drawing = Drawing(WIDTH, "The pump tank and its float levels")

    bands = []
    for low, high, shade, name, volume in (
        (floats.alarm, tank.liquid_depth, PAPER, "Reserve", dosing.reserve),
        (floats.pump_off, floats.pump_on, "#dcdcdc", "Between the floats", dosing.working_volume),
        (0.0, floats.pump_off, "#adadad", "Below pump-off", dosing.below_pump_off),
    ):
        if low is not None and high is not None and high > low:
            drawing.box(_LEFT, _FLOOR - high * scale, _RIGHT - _LEFT, (high - low) * scale, shade)
            words = name if isinstance(volume, Missing) else f"{name}: {show(volume, 'gal')}"
            bands.append((_FLOOR - (low + high) / 2 * scale, words))
    bands.sort()
    for (y, words), at in zip(bands, _apart([y for y, _ in bands]), strict=True):
        drawing.line((_LEFT - 28, at), (_LEFT - 10, y), (_LEFT + 14, y), width=0.6, color=GREY)
        drawing.text(_LEFT - 32, at, words, "end")

    per_inch = dosing.gallons_per_inch
    drawing.text(_HEIGHTS, _TOP + 1, "Above the floor", "end", color=GREY)
    if not isinstance(per_inch, Missing):
        drawing.text(_VOLUMES, _TOP + 1, "Volume below", "end", color=GREY)
    for (level, name), at in zip(
        levels, _apart([_FLOOR - level * scale for level, _ in levels]), strict=True
    ):
        y = _FLOOR - level * scale
        drawing.line(
            (_LEFT, y), (_RIGHT, y), width=0.9, dash="" if name.startswith(("Pump o", "Timer")) else "5 3"
        )
        drawing.line((_RIGHT, y), (_RIGHT + 10, y), (_NAMES - 5, at), width=0.6, color=GREY)
        drawing.text(_NAMES, at, name)
        drawing.text(_HEIGHTS, at, show(level, "in"), "end")
        if not isinstance(per_inch, Missing):
            drawing.text(_VOLUMES, at, show(level * per_inch, "gal"), "end")
    drawing.line((_LEFT, _TOP), (_LEFT, _FLOOR), (_RIGHT, _FLOOR), (_RIGHT, _TOP), width=2)
    return drawing.svg(_FLOOR + 6)


def _apart(wanted: list[float]) -> list[float]:
    return spread(wanted, LINE_HEIGHT, _TOP + 18, _FLOOR - 2)
