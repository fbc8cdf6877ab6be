"""EPANET's input format, in gpm and feet, with Hazen-Williams friction."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from checker.hydraulics import pipes

_PSI_PER_FOOT = 0.4333
_MINOR_LOSS = 0.02517
"""EPANET's own constants. A minor loss is this times K Q² / D⁴, in feet and ft³/s."""
_SHORTEST = 1e-4
"""Feet. EPANET refuses a pipe of no length."""

_COLUMNS = {
    "TITLE": "",
    "JUNCTIONS": "ID Elevation Demand",
    "RESERVOIRS": "ID Head",
    "PIPES": "ID From To Length Diameter Roughness MinorLoss",
    "PUMPS": "ID From To Curve",
    "VALVES": "ID From To Diameter Type Setting",
    "EMITTERS": "Junction Coefficient",
    "CURVES": "ID Flow Head",
    "OPTIONS": "",
    "REPORT": "",
    "COORDINATES": "Node X Y",
}

Place = tuple[float, float]


class InputFile:
    """Each link takes the name of the node that it leads to."""

    def __init__(self) -> None:
        self._sections: defaultdict[str, list[str]] = defaultdict(list)
        self._sections["OPTIONS"] = ["Units GPM", "Headloss H-W", "Emitter Exponent 0.5", "Accuracy 0.00001"]
        self._sections["REPORT"] = ["Nodes All", "Links All"]

    def _add(self, section: str, *cells: str | float) -> None:
        row = (cell if isinstance(cell, str) else f"{cell:.10g}" for cell in cells)
        self._sections[section].append(" ".join(f"{cell:<14}" for cell in row).rstrip())

    def title(self, label: str, text: str) -> None:
        """The label keeps a user's text from starting a section, and the text stays on one line."""
        words = "".join(c if c.isprintable() and c not in ';"' else " " for c in text).split()
        self._sections["TITLE"].append(f"{label}: {' '.join(words)}"[:200])

    def reservoir(self, name: str, head: float, place: Place) -> str:
        self._add("RESERVOIRS", name, head)
        self._add("COORDINATES", name, *place)
        return name

    def junction(self, name: str, elevation: float, place: Place, demand: float = 0.0) -> str:
        self._add("JUNCTIONS", name, elevation, demand)
        self._add("COORDINATES", name, *place)
        return name

    def orifice(self, name: str, conductance: float) -> None:
        self._add("EMITTERS", name, conductance / _PSI_PER_FOOT**0.5)

    def pipe(
        self, start: str, end: str, length: float, bore: float, loss: float = 0.0, c: float = pipes.ROUGHNESS
    ) -> str:
        """`loss` is the feet lost at 1 gpm in a valve or disc on it."""
        minor = loss * pipes.GPM_PER_CFS**2 * (bore / 12) ** 4 / _MINOR_LOSS
        self._add("PIPES", end, start, end, max(length, _SHORTEST), bore, c, minor)
        return end

    def crest(self, start: str, end: str, bore: float) -> str:
        """A valve that keeps the pressure at a high point from falling below 0."""
        self._add("VALVES", end, start, end, bore, "PSV", 0)
        return end

    def pump(self, start: str, end: str, curve: Sequence[Place]) -> str:
        self._add("PUMPS", end, start, end, "HEAD", end)
        points = list(curve)
        if len(points) == 3:
            # EPANET would fit a smooth curve to three points; a fourth keeps the lines straight.
            points.insert(1, ((curve[0][0] + curve[1][0]) / 2, (curve[0][1] + curve[1][1]) / 2))
        # It also refuses a level stretch, so any such curve gets a slope too small to matter.
        tilt = 1e-5 if any(a[1] <= b[1] for a, b in pairwise(points)) else 0.0
        for index, (flow, head) in enumerate(points):
            self._add("CURVES", end, flow, head + tilt * (len(points) - 1 - index))
        return end

    def __str__(self) -> str:
        lines = []
        for section, columns in _COLUMNS.items():
            if rows := self._sections[section]:
                heading = " ".join(f"{name:<14}" for name in f";{columns}".split()).rstrip()
                lines += [f"[{section}]", *([heading] if columns else []), *rows, ""]
        return "\n".join([*lines, "[END]", ""])
