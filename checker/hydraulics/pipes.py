"""Formulas and tables for one pipe or one hole. Bores are in inches and flows in gpm."""

import math

from checker.design.pipes import BORES

__all__ = ["BORES", "EXPONENT", "FITTINGS", "ROUGHNESS", "conductance", "resistance", "velocity", "volume"]

ROUGHNESS = 150.0
"""Hazen-Williams C for PVC."""
EXPONENT = 1.852
GPM_PER_CFS = 1728 / 231 * 60

_WASHINGTON = (0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 6, 8)
_UTAH = (0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4)

FITTINGS: dict[str, dict[float, float]] = {
    name: dict(zip(sizes, lengths, strict=True))
    for name, sizes, lengths in (
        # Washington Table A-3-2, which is also Michigan's Table 5.
        ("elbow_90", _WASHINGTON, (1.5, 2, 2.25, 4, 4, 6, 8, 8, 12, 18, 22)),
        ("elbow_45", _WASHINGTON, (0.8, 1, 1.4, 1.8, 2, 2.5, 3, 4, 5, 8, 10)),
        ("tee_run", _WASHINGTON, (1, 1.4, 1.7, 2.3, 2.7, 4.3, 5.1, 6.3, 8.3, 12.5, 16.5)),
        ("tee_branch", _WASHINGTON, (4, 5, 6, 7, 8, 12, 15, 16, 22, 32, 38)),
        # Utah Table B-7. Its quick disconnect is the only coupling that any of the manuals lists.
        ("coupling", _UTAH, (1, 1, 1, 1, 1, 1, 2, 3)),
        ("gate_valve", _UTAH, (1, 1, 1, 1, 1, 1, 2, 3)),
        ("check_valve", _UTAH, (4, 6, 7, 9, 11, 14, 19, 25)),
    )
}
"""Equivalent feet of pipe, by fitting and nominal size."""


def resistance(bore: float) -> float:
    """Feet of friction in a foot of pipe at 1 gpm; multiply by flow to the power EXPONENT.

    Hazen-Williams in EPANET's form: 4.727 L Q^1.852 / (C^1.852 D^4.871), in feet and ft³/s.

    >>> round(100 * resistance(2.067) * 60**EXPONENT, 1)
    5.6
    """
    return 4.727 / (math.pow(ROUGHNESS * GPM_PER_CFS, EXPONENT) * math.pow(bore / 12, 4.871))


def conductance(diameter: float, coefficient: float) -> float:
    """A hole's flow under 1 ft of head; multiply by the root of the head. Flow is k d² √h.

    >>> round(conductance(3 / 16, 11.79) * 2**0.5, 2)
    0.59
    """
    return coefficient * diameter * diameter


def velocity(flow: float, bore: float) -> float:
    """Feet a second.

    >>> round(velocity(20, 2.067), 2)
    1.91
    """
    return flow / GPM_PER_CFS / (math.pi / 4 * (bore / 12) ** 2)


def volume(length: float, bore: float) -> float:
    """Gallons in a length in feet.

    >>> round(volume(100, 2.067), 1)
    17.4
    """
    return math.pi / 4 * bore * bore * length * 12 / 231
