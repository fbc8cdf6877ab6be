"""One step of Newton's method on a branching network, in time proportional to its orifices."""

import math
from collections.abc import Iterable

import numpy as np

from checker.hydraulics.network import Network
from checker.hydraulics.pipes import EXPONENT
from checker.hydraulics.results import Array

Branch = tuple[float, float, float, float]
"""All that lies beyond a junction, linearised: (flow, base, gain, need).

It takes `flow` now, and would take base + gain * H at hydraulic grade H. Its weakest orifice has the
residual head when H is `need`.
"""

Step = tuple[float, float]
"""(drop, share): the grade after a pipe is (the grade before it - drop) * share."""


def newton_step(
    network: Network, heads: Array, residual: float, inlets: list[float], to_set: list[int]
) -> Array:
    """Fold the network toward the feed, choose the grade there, then unfold it."""
    heights, resistances = network.height.tolist(), network.resistance.tolist()
    laterals = []
    for index, (row, row_heads) in enumerate(zip(network.rows, heads.tolist(), strict=True)):
        orifices = []
        for head, height in zip(row_heads[: row.orifices], heights[index], strict=False):
            flow = row.conductance * math.sqrt(head)
            gain = flow / (2 * head)
            orifices.append((flow, flow - gain * (head + height), gain, residual + height))
        laterals.append(_fold(orifices, resistances[index][: row.orifices], inlets[index]))

    throttled = set(to_set)
    arms = []
    for arm in network.arms:
        branches = []
        for index, copies, _ in arm:
            flow, base, gain, need = laterals[index][0]
            if index in throttled:
                # Its valve takes up whatever the manifold has to spare.
                base, gain = base + gain * need, 0.0
            branches.append((copies * flow, copies * base, copies * gain, need))
        arms.append(_fold(branches, [reach.resistance for reach in arm], 0.0))

    feed = max(whole[3] for whole, _ in arms)
    grades = np.empty_like(heads)
    for arm, (_, steps) in zip(network.arms, arms, strict=True):
        for reach, grade in zip(arm, _unfold(feed, steps), strict=True):
            whole, along = laterals[reach.row]
            found = _unfold(whole[3] if reach.row in throttled else grade, along)
            grades[reach.row] = found + found[-1:] * (heads.shape[1] - len(found))
    return np.maximum(grades - network.height, residual)


def _fold(branches: list[Branch], resistances: list[float], inlet: float) -> tuple[Branch, list[Step]]:
    """Branches along one pipe, as the single branch that its inlet sees."""
    flow, base, gain, need = 0.0, 0.0, 0.0, -math.inf
    steps = []
    for index in range(len(branches) - 1, -1, -1):
        more_flow, more_base, more_gain, its_need = branches[index]
        flow, base, gain = flow + more_flow, base + more_base, gain + more_gain
        loss = resistances[index] * flow**EXPONENT
        slope = EXPONENT * loss / flow
        if not index:
            loss, slope = loss + inlet * flow * flow, slope + 2 * inlet * flow
        drop, share = loss + slope * (base - flow), 1 / (1 + slope * gain)
        gain *= share
        base -= gain * drop
        need = (need if need > its_need else its_need) / share + drop
        steps.append((drop, share))
    return (flow, base, gain, need), steps[::-1]


def _unfold(grade: float, steps: Iterable[Step]) -> list[float]:
    return [grade := (grade - drop) * share for drop, share in steps]
