"""A first sketch of what a design leaves blank. These are only places to start: the rules decide."""

import math
from collections.abc import Iterator
from typing import Any

from checker.design import Design
from checker.design.catalog import value_at
from checker.design.editing import changed
from checker.design.model import ORIFICE_COEFFICIENT
from checker.design.pipes import BORES
from checker.errors import InputError, Problem
from checker.facts.field import TRENCHES
from checker.hydraulics import Missing, analyse
from checker.quantities import show
from checker.review.fixing.balancing import THROTTLING
from checker.review.fixing.dosing import ALARM_GAP, TANKS, following
from checker.review.fixing.drilling import drilled, revised
from checker.review.fixing.lever import down_to

_SPEED = 4.5
"""Feet a second, in a pipe of the first size tried."""
_SPACING, _LONGEST_END_FED, _BETWEEN_CELLS = 3.0, 50.0, 6.0
_TANK_DEPTH, _PUMP_COVER = 48.0, 18.0


class Sketch:
    def __init__(self, design: Design, control: str) -> None:
        if problems := [
            Problem(f"is needed to size a system{why}.", field=path) for path, why in _lacking(design)
        ]:
            raise InputError(problems)
        self.given = self.design = design
        self.notes: list[str] = []
        if design.drip:
            self._drip()
        else:
            self._network()
        self._supply()
        self._dosing(control)

    def fill(self, values: dict[str, Any]) -> bool:
        """Sets those that are blank, and says whether any was."""
        blanks = {path: value for path, value in values.items() if value_at(self.design, path) is None}
        self.design = changed(self.design, blanks)
        return bool(blanks)

    def _network(self) -> None:
        self.fill({"residual_head": 2.5})
        field = self.design.field
        groups = sum(len(zone.laterals) or 1 for zone in self.design.zones)
        for z, zone in enumerate(self.design.zones):
            start, flow, largest = 0.0, 0.0, 1.25
            for g in range(len(zone.laterals) or 1):
                path = f"zones[{z}].laterals[{g}]"
                self.fill({f"{path}.elevation": zone.manifold.elevation})
                if value_at(self.design, f"{path}.stations") is None:
                    start = self._rows(path, _cells(self.given, groups), start, len(zone.laterals) < 2)
                self._balance(path)
                each = self._lateral(path, field.length or 0)
                group = value_at(self.design, path)
                flow += each * len(group.stations) * (2 if group.feed == "center" else 1)
                largest = max(largest, group.size)
            manifold = f"zones[{z}].manifold"
            stations = [at for group in self.design.zones[z].laterals for at in group.stations or ()]
            arms = 2 if min(stations) < 0 < max(stations) else 1
            self.fill(
                {f"{manifold}.size": max(_carrying(flow / arms), largest), f"{manifold}.material": "sch40"}
            )

    def _balance(self, path: str) -> None:
        group = value_at(self.design, path)
        if len(set(group.elevation)) > 1 and not group.disc and self.fill({f"{path}.throttled": True}):
            self.notes.append(f"The laterals are at different levels. {THROTTLING}")

    def _rows(self, path: str, cells: int, start: float, alone: bool) -> float:
        """Lays out one group's stations from `start`, and returns where the next group's begin."""
        field, levels = self.design.field, value_at(self.design, f"{path}.elevation")
        width, trench = field.width or 0, field.kind in TRENCHES
        rows = 1 if trench else math.ceil(width / _SPACING - 1e-9)
        if len(levels) > 1:
            rows, cells = (1, len(levels)) if trench else (max(len(levels) // cells, 1), cells)
        if field.separation is None and (cells > 1 or not alone):
            self.notes.append(
                f"The design gives no field.separation, so {show(_BETWEEN_CELLS, 'ft')} of earth is supposed "
                "between beds or trenches. Correct the stations to match the site plan."
            )
        pitch = width + (_BETWEEN_CELLS if field.separation is None else field.separation)
        apart = down_to(width / rows + 0.249, 0.25)
        stations = [start + cell * pitch + row * apart for cell in range(cells) for row in range(rows)]
        middle = (stations[0] + stations[-1]) / 2 if alone and len(set(levels)) == 1 else 0.0
        self.fill({f"{path}.stations": tuple(round(at - middle, 6) + 0.0 for at in stations)})
        return start + cells * pitch

    def _lateral(self, path: str, run: float) -> float:
        """Fills in one group's pipe and drilling, and returns about what one lateral carries."""
        length = value_at(self.design, f"{path}.length")
        center = length <= run / 2 if length else run > _LONGEST_END_FED
        self.fill({f"{path}.feed": "center" if center else "end", f"{path}.material": "sch40"})
        center = value_at(self.design, f"{path}.feed") == "center"
        length = length or max(down_to(run / (2 if center else 1) - (0.5 if center else 1), 0.25), 1)
        count = value_at(self.design, f"{path}.orifices.count")
        spacing = (
            max(down_to(length / count, 0.25), 0.25) if count else min(_SPACING, down_to(length / 2, 0.25))
        )
        self.fill(
            {f"{path}.length": length, f"{path}.orifices.size": 3 / 16, f"{path}.orifices.spacing": spacing}
        )
        spacing = value_at(self.design, f"{path}.orifices.spacing")
        self.fill({f"{path}.orifices.first": spacing / 2 if center else min(spacing / 2, 0.5)})
        group = value_at(self.design, path)
        holes = group.orifices
        full = drilled(revised(group, orifices=revised(holes, count=1)), spacing, holes.first)
        count = count or (full and full.orifices.count) or 1
        flow = count * ORIFICE_COEFFICIENT * holes.size**2 * math.sqrt(self.design.residual_head or 0)
        self.fill({f"{path}.orifices.count": count, f"{path}.size": _carrying(flow)})
        return float(flow)

    def _drip(self) -> None:
        drip, field = self.design.drip, self.design.field
        assert drip is not None
        area = field.area or (field.length or 0) * (field.width or 0)
        each = area / drip.line_spacing / len(drip.zones) if area and drip.line_spacing else 300
        for z, zone in enumerate(drip.zones):
            count = zone.laterals or math.ceil(each / (zone.lateral_length or 200))
            self.fill(
                {
                    f"drip.zones[{z}].laterals": count,
                    f"drip.zones[{z}].lateral_length": float(math.ceil(each / count)),
                }
            )
        self.fill({"drip.inlet_pressure": 30.0})

    def _supply(self) -> None:
        for index in range(len(self.design.force_main)):
            self.fill({f"force_main[{index}].material": "sch40"})
        points = (zone.design_point for zone in analyse(self.design).all_zones)
        flow = max((point.flow for point in points if not isinstance(point, Missing)), default=0)
        for index, segment in enumerate(self.design.force_main):
            self.fill({f"force_main[{index}].size": _carrying(flow)})
            if (
                not self.design.drip
                and segment.fittings_length is None
                and not any(vars(segment.fittings).values())
            ):
                self.notes.append(
                    "The duty allows for no fittings. List the force main's, and size it again."
                )

    def _dosing(self, control: str) -> None:
        design, tank = self.design, self.design.tank
        flow, zones = design.design_flow or 0, len(design.drip.zones if design.drip else design.zones)
        self.fill({"dose.control": control})
        timed = self.design.dose.control == "timed"
        count = design.dose.per_day or (12 if design.drip else 6 if timed else 5) * zones
        self.fill({"dose.volume": max(down_to(flow / count, 0.5), 0.5)})
        if timed:
            whole = max(down_to(flow / (self.design.dose.volume or 1), 1), 1)
            self.fill({"dose.per_day": whole, "dose.on_time": 1.0, "dose.off_time": 60.0})
        if self.fill({"dose.drainback": "force_main" if design.site.freezing else "none"}):
            drains = "drains back to the tank" if design.site.freezing else "stays full"
            self.notes.append(f"The force main is supposed to be one that {drains} between doses.")
        self.fill({"tank.capacity": float(next((size for size in TANKS if size >= 2 * flow), TANKS[-1]))})
        if not tank.gallons_per_inch and self.fill({"tank.liquid_depth": _TANK_DEPTH}):
            self.notes.append(
                f"The floats are for a tank with a liquid depth of {show(_TANK_DEPTH, 'in')}. "
                "Enter the figures of the tank chosen, and size it again."
            )
        if not design.siphon:
            self._floats()
        analysis = analyse(self.design)
        settings = following(self.design, analysis, self.design, analysis, {"floats": 1, "timer": 1})
        blank = {path: value for path, value in settings.items() if value_at(self.given, path) is None}
        self.design = changed(self.design, blank)

    def _floats(self) -> None:
        cover, floats = self.design.pump.submergence, self.design.tank.floats
        below = [level - 4 for level in (floats.pump_on, floats.alarm) if level]
        off = min([max(cover or _PUMP_COVER, (floats.redundant_off or 0) + 2), *below])
        if self.fill({"tank.floats.pump_off": max(off, 1)}) and cover is None:
            self.notes.append(
                "The pump-off level must keep the pump covered. Enter pump.submergence once it is known."
            )
        self.fill({"tank.floats.pump_on": (self.design.tank.floats.pump_off or 0) + 3})
        tank, per_inch = self.design.tank, analyse(self.design).dosing.gallons_per_inch
        alarm = (tank.floats.pump_on or 0) + ALARM_GAP
        if self.design.dose.control == "timed" and not isinstance(per_inch, Missing):
            # A timer holds back surges, so there is room for them under the alarm.
            surge = (self.design.design_flow or 0) / per_inch
            top = (tank.capacity or 0) / per_inch - ALARM_GAP
            alarm = max(alarm, float(math.floor(min((tank.floats.pump_off or 0) + surge, top))))
        self.fill({"tank.floats.alarm": alarm})


def _carrying(flow: float) -> float:
    bores = {size: bore for size, bore in BORES["sch40"].items() if size >= 1 and size not in (2.5, 5)}
    return float(
        next((size for size, bore in bores.items() if 0.4085 * flow / bore**2 <= _SPEED), max(bores))
    )


def _cells(design: Design, groups: int) -> int:
    """Beds or trenches for each group of laterals."""
    field = design.field
    by_area = field.area and math.ceil(field.area / ((field.length or 1) * (field.width or 1)) - 1e-9)
    return max((field.count or int(by_area or 1)) // groups, 1)


def _lacking(design: Design) -> Iterator[tuple[str, str]]:
    needed = ["design_flow", "field.kind"]
    needed += [f"force_main[{index}].length" for index in range(len(design.force_main) or 1)]
    needed += ["siphon.outlet_elevation" if design.siphon else "tank.pump_off_elevation"]
    if design.drip or design.field.kind == "drip":
        zones = range(len(design.drip.zones if design.drip else ()) or 1)
        needed += [
            "drip.emitter.rate",
            "drip.emitter.spacing",
            *(f"drip.zones[{z}].elevation" for z in zones),
        ]
        needed += ["effluent"] * (value_at(design, "drip.flush_velocity") is None)
    else:
        needed += ["field.length", "field.width"]
        for z in range(len(design.zones) or 1):
            if value_at(design, f"zones[{z}].manifold.elevation") is None:
                groups = range(len(value_at(design, f"zones[{z}].laterals") or ()) or 1)
                needed += [f"zones[{z}].laterals[{g}].elevation" for g in groups]
        listed = [group for zone in design.zones for group in zone.laterals]
        placed = len(listed) > 1 or any(group.stations or len(group.elevation or ()) > 1 for group in listed)
        if design.field.kind in TRENCHES and not (design.field.count or design.field.area or placed):
            yield "field.count", ": give the number of trenches, or an elevation for each"
    yield from ((path, "") for path in needed if value_at(design, path) is None)
