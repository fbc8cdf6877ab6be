"""Pressure along one drip lateral with pressure-compensating emitters."""

import numpy as np

from checker.hydraulics import pipes
from checker.hydraulics.results import Array

FITTED_BORE = 0.57
FITTED_LOSS = 1.3
"""Inches, and velocity heads an emitter. Fitted to Netafim's Bioline chart; they are not the maker's."""

FLUSH_VELOCITY = {"septic": 2.0, "secondary": 1.0}
"""Feet a second, from the Lowridge manual's Appendix D."""

_VISCOSITY = 1.08e-5
GRAVITY = 32.174


def flush_flow(velocity: float, bore: float) -> float:
    """Gpm to allow for one lateral: the manual's 0.8 for each ft/s (0.795, rounded up), scaled to the bore.

    >>> flush_flow(2, FITTED_BORE)
    1.6
    """
    return 0.8 * velocity * (bore / FITTED_BORE) ** 2


def head_lost(count: int, spacing: float, rate: float, flush: float, bore: float, loss: float) -> Array:
    """Feet lost between the inlet and each emitter, with `rate` in gpm and `flush` in ft/s at the far end.

    Darcy-Weisbach, f = 0.3164 / Re^0.25 (Blasius) or the laminar 64 / Re if that is more, plus `loss`
    velocity heads at each emitter.
    """
    speed = flush + pipes.velocity(rate, bore) * np.arange(count, 0, -1)
    reynolds = speed * (bore / 12 / _VISCOSITY)
    factor = np.maximum(0.3164 * reynolds**-0.25, 64 / reynolds)
    lost: Array = np.cumsum((factor * (spacing / (bore / 12)) + loss) * speed * speed / (2 * GRAVITY))
    return lost
