"""Solves a network for a given head at its weakest orifice.

Pinning the weakest orifice, rather than the feed, keeps every head positive on the way. Each sweep
takes flows from the heads, and new heads from those flows' friction. Ordinary networks settle in a
few sweeps; where losses rival the head they don't, and Newton's method takes over. Either way, heads
are returned only once a sweep has shown that they balance.
"""

import math
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.network import Network
from checker.hydraulics.newton import newton_step
from checker.hydraulics.pipes import EXPONENT
from checker.hydraulics.results import Array

TOLERANCE = 1e-6
"""The most that any orifice's head may be out of balance, as a share of the weakest one's."""
MOST_STEPS = 120
_SLOW = 0.45
"""A sweep that leaves more than this share of the imbalance hands over to Newton's method."""
_HOPELESS = 1e12
"""Past this many times the residual head, rounding alone exceeds the tolerance."""

_accumulate, _most = np.add.accumulate, np.maximum.reduce


@dataclass(frozen=True, eq=False)
class Solution:
    residual: float
    """The head at the weakest orifice."""
    heads: Array
    feed_head: float
    """At the end of the force main, above the highest orifice."""
    flow: float
    inflows: list[float]
    """Of one lateral of each row."""
    inlets: list[float]
    """Head lost at 1 gpm in each row's disc and throttling valve."""


def solve(
    network: Network, residual: float, inlets: list[float] | None = None, guess: Array | None = None
) -> Solution | None:
    """None if no balance is found.

    Without `inlets`, each throttling valve is set to leave `residual` on its lateral. Pass that
    solution's `inlets` to keep the valves as set.
    """
    try:
        with np.errstate(all="ignore"):
            return _settle(network, residual, inlets, residual - network.height if guess is None else guess)
    except ArithmeticError:
        return None


def _settle(network: Network, residual: float, inlets: list[float] | None, heads: Array) -> Solution | None:
    to_set = [] if inlets else [index for index, row in enumerate(network.rows) if row.throttled]
    inlets = inlets or [row.disc for row in network.rows]
    start, last, stiff = heads, math.inf, False
    for _ in range(MOST_STEPS):
        spent, inflows = _head_spent(network, heads, inlets)
        most = float(_most(spent, None))
        spent -= most
        if to_set:
            spare = -_most(spent[to_set], 1)
            spent[to_set] += spare[:, None]
        balanced = residual - spent
        imbalance = float(_most(np.abs(balanced - heads), None))
        if imbalance <= TOLERANCE * residual:
            if to_set:
                for index, loss in zip(to_set, spare.tolist(), strict=True):
                    inlets[index] += loss / inflows[index] ** 2
            flow = sum(row.copies * inflow for row, inflow in zip(network.rows, inflows, strict=True))
            return Solution(residual, heads, residual + most, flow, inflows, inlets)
        if not math.isfinite(imbalance) or (stiff and most > _HOPELESS * residual):
            return None
        if not stiff and imbalance > _SLOW * last:
            stiff, heads = True, start
        heads = newton_step(network, heads, residual, inlets, to_set) if stiff else balanced
        last = imbalance
    return None


def _head_spent(network: Network, heads: Array, inlets: list[float]) -> tuple[Array, list[float]]:
    """Friction from the feed plus height, for each orifice; and each row's inflow."""
    flows = np.sqrt(heads)
    flows *= network.conductance
    carried = _accumulate(flows[:, ::-1], 1)
    inflows = carried[:, -1].tolist()
    losses = np.power(carried, EXPONENT, out=carried)[:, ::-1] * network.resistance
    upstream = [0.0] * len(inflows)
    for arm in network.arms:
        flow, reaches = 0.0, []
        for row, copies, resistance in reversed(arm):
            flow += copies * inflows[row]
            reaches.append((row, resistance * flow**EXPONENT))
        lost = 0.0
        for row, loss in reversed(reaches):
            lost += loss
            upstream[row] = lost + inlets[row] * inflows[row] * inflows[row]
    losses[:, 0] += upstream
    spent = _accumulate(losses, 1)
    spent += network.height
    return spent, inflows
