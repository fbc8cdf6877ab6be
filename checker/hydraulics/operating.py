"""Finds where the supply meets the system curve."""

import math
from collections.abc import Callable

import numpy as np

from checker.hydraulics.network import Network
from checker.hydraulics.results import Array, Status
from checker.hydraulics.solver import Solution, solve
from checker.hydraulics.supply import Supply

REACH = 0.01
"""Feet. An orifice with less head than this is not reached."""
_TOLERANCE = 1e-5
"""The gap left between the curves, as a share of the head above the lift."""
_MOST_STEPS = 80


def find_operating_point(
    network: Network, start: Solution, supply: Supply, lift: float, tdh_of: Callable[[Solution], float]
) -> Solution | Status:
    """A bracketed secant search on the root of the residual head, in which flow is nearly linear."""
    floor = math.sqrt(REACH)
    # No orifice can have more than the supply's highest head less the lift.
    low, high = floor, math.sqrt(max(max(supply.heads) - lift, REACH)) * 1.001
    reached = False
    now, before, excess_before = start, None, 0.0
    for step in range(_MOST_STEPS):
        root, needed, offered = math.sqrt(now.residual), tdh_of(now) - lift, supply.held(now.flow) - lift
        excess = needed - offered
        if abs(excess) <= _TOLERANCE * needed:
            status = supply.status_at(now.flow)
            return now if status is Status.OK else status
        if excess < 0:
            low, reached = max(low, root), reached or root >= floor
        elif root <= floor * 1.000001:
            # Left of its first point a curve may rise, so nothing shows that the pump is too weak.
            off_curve = supply.status_at(now.flow) is Status.OFF_CURVE_LOW
            return Status.OFF_CURVE_LOW if off_curve else Status.TOO_WEAK
        else:
            high = min(high, root)

        if before and excess != excess_before:
            trial = root - excess * (root - math.sqrt(before.residual)) / (excess - excess_before)
        else:
            trial = root * (max(offered, 0.0) / needed) ** 0.4
        if trial <= low and not reached:
            trial = floor
        elif not low < trial < high or (step > 8 and step % 2):
            trial = (low + high) / 2
        found = solve(network, trial**2, start.inlets, _guess(network, trial**2, now, before))
        if found is None:
            break
        now, before, excess_before = found, now, excess
    return Status.UNSOLVED


def _guess(network: Network, residual: float, now: Solution, before: Solution | None) -> Array:
    """Heads are nearly linear in the residual head."""
    if before is None or before.residual == now.residual:
        guess = (now.heads + network.height) * (residual / now.residual) - network.height
    else:
        share = (residual - now.residual) / (before.residual - now.residual)
        guess = now.heads + (before.heads - now.heads) * share
    return np.maximum(guess, residual)
