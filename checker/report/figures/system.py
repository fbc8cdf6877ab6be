"""The parts of a system in the order that water passes through them, for someone who has never seen one."""

from checker.design import Design
from checker.quantities import show
from checker.report.figures.drawing import GREY, INK, PAPER, Drawing

WIDTH = 672
_GRADE, _TOP, _FLOOR, _NAMES = 62, 80, 140, 158
_WATER, _SOIL, _SOLIDS = "#d5e3ee", "#f1ede4", "#a9a08d"


def system_figure(design: Design) -> str:
    drip = design.drip is not None or design.field.kind == "drip"
    vault = design.tank.kind == "vault"
    treated = design.pretreatment.kind not in (None, "none")
    drawing = Drawing(WIDTH, "The parts of the system, from the building to the field")
    drawing.box(0, _GRADE, WIDTH, _FLOOR - _GRADE + 8, _SOIL)
    drawing.line((0, _GRADE), (WIDTH, _GRADE), color=GREY)
    drawing.box(12, 28, 56, _GRADE - 28, PAPER, INK)
    drawing.line((6, 31), (40, 6), (74, 31), width=1.4)
    _name(
        drawing,
        40,
        "Building",
        f"up to {show(design.design_flow, 'gal')} a day" if design.design_flow else "",
    )

    tanks = [] if vault else [("Septic tank", design.septic_tank.capacity)]
    tanks += [("Treatment unit", None)] if treated and not vault else []
    last = "Septic tank and pump vault" if vault else "Siphon tank" if design.siphon else "Pump tank"
    tanks.append((last, design.tank.capacity))
    step = 300 / len(tanks)
    drawing.line((40, _GRADE), (40, _TOP + 9), (102, _TOP + 9), width=2.5)
    for index, (name, capacity) in enumerate(tanks):
        left, right = 102 + index * step, 102 + (index + 1) * step - 22
        level = _TOP + (14 if name != last or vault else 30)
        drawing.box(left, _TOP, right - left, _FLOOR - _TOP, PAPER)
        drawing.box(left, level, right - left, _FLOOR - level, _WATER)
        if name.startswith("Septic"):
            drawing.box(left, _FLOOR - 9, right - left - 70 * vault, 9, _SOLIDS)
            drawing.box(left, level, right - left - 70 * vault, 4, _SOLIDS)
        drawing.box(left, _TOP, right - left, _FLOOR - _TOP, "none", INK)
        drawing.box(right - 38, _GRADE - 3, 28, _TOP - _GRADE + 3, PAPER, INK)
        if name != last:
            drawing.line((right - 6, _TOP + 12), (right + 28, _TOP + 12), width=2.5)
        _name(drawing, (left + right) / 2, name, show(capacity, "gal") if capacity else "")
    _dosing(drawing, design, 356)
    _field(drawing, design, drip)
    return drawing.svg(_NAMES + 22)


def _name(drawing: Drawing, x: float, name: str, detail: str) -> None:
    anchor, x = ("start", 0) if x < 50 else ("middle", x)
    drawing.text(x, _NAMES, name, anchor, bold=True)
    drawing.text(x, _NAMES + 13, detail, anchor, color=GREY)


def _dosing(drawing: Drawing, design: Design, x: float) -> None:
    drawing.box(x - 8, _FLOOR - 20, 16, 18, GREY, INK)
    if design.siphon:
        drawing.line((x, _FLOOR - 10), (470, _FLOOR - 10), width=2.5)
        return
    drawing.line((x, _FLOOR - 20), (x, _TOP - 7), (470, _TOP - 7), width=2.5)
    drawing.line((x - 24, _TOP), (x - 24, _FLOOR - 14), width=0.7)
    for y in (_TOP + 14, _TOP + 30, _TOP + 44):
        drawing.dot(x - 24, y, 3, PAPER)
    drawing.line((392, _GRADE), (392, 40), width=1.5)
    drawing.box(383, 22, 18, 20, PAPER, INK)
    drawing.text(392, 12, "Control panel and alarm", "middle")


def _field(drawing: Drawing, design: Design, drip: bool) -> None:
    """Below a siphon, which needs a fall."""
    y = _FLOOR - 10 if design.siphon else _TOP - 7
    if design.field.kind in ("mound", "at_grade") and not design.siphon:
        drawing.line((452, _GRADE), (490, 30), (640, 30), (670, _GRADE), color=GREY)
        drawing.line((469, y), (496, y), (496, 46), width=2.5)
        y = 46
    start = 495 if y == 46 else 470
    drawing.line((start, y), (640, y), width=2.5)
    drawing.lines([((x, y + 4), (x, y + 16)) for x in range(start + 15, 640, 15)], 1.2, "#3d6f99", "2 3")
    if drip:
        drawing.box(404, _GRADE + 3, 28, 16, PAPER, INK)
        drawing.text(412, _GRADE - 9, "Filter and gauges")
        to_pump = design.drip is not None and design.drip.returns_to == "pump_tank"
        drawing.line((640, y), (640, y + 26), (380 if to_pump else 420, y + 26), width=1.2, dash="5 3")
        drawing.text(510, y + 36, "Flush line, back to the tank", "middle", color=GREY)
    elif design.lateral_details.cleanouts and not design.siphon:
        drawing.line((640, y), (640, 28 if y == 46 else _GRADE - 2), width=1.5)
        drawing.text(640, 18 if y == 46 else _GRADE - 12, "Cleanouts", "middle")
    _name(
        drawing,
        560,
        "Drip field" if drip else "Drainfield",
        "tubing with emitters" if drip else "pipes with small holes",
    )
    drawing.text(430, _NAMES, "Supply pipe", "middle", bold=True)
