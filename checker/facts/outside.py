"""How much room a lateral takes in its gravel."""

from checker.facts.registry import fact
from checker.facts.subjects import Lateral

# fmt: off
_OUTSIDE_DIAMETERS = {
    0.5: 0.840, 0.75: 1.050, 1: 1.315, 1.25: 1.660, 1.5: 1.900, 2: 2.375,
    2.5: 2.875, 3: 3.500, 4: 4.500, 5: 5.563, 6: 6.625, 8: 8.625,
}
"""Inches, by nominal size: ASTM D1785 and D2241 alike, as fluids 1.3.1 tabulates them in `fluids.piping`."""
# fmt: on


@fact("lateral.outside_diameter", "Lateral outside diameter", "in", uses="lateral.size")
def _(lateral: Lateral) -> float:
    """The same for every schedule and class of one nominal size."""
    return _OUTSIDE_DIAMETERS[lateral.get("lateral.size")]
