"""What the tests of the Reno County and Michigan packs share: their manuals print many of the same tables."""

import pytest

from checker.design import load_design
from checker.design.editing import changed
from checker.facts.base import Unknown
from checker.quantities import unit
from checker.review.checking import check_design
from tests.packs.washington import ROOT, pack

LATERALS = "zones[0].laterals[0]"

DISCHARGE = [
    (3 / 16, 2.5, 0.66),
    (1 / 4, 2.5, 1.17),
    (3 / 16, 3, 0.72),
    (1 / 4, 3, 1.28),
    (5 / 32, 3.5, 0.54),
    (3 / 16, 3.5, 0.78),
    (1 / 4, 3.5, 1.38),
    (5 / 32, 4, 0.58),
    (3 / 16, 4, 0.83),
    (1 / 4, 4, 1.47),
    (5 / 32, 4.5, 0.61),
    (3 / 16, 4.5, 0.88),
    (1 / 4, 4.5, 1.56),
    (1 / 8, 5, 0.41),
    (5 / 32, 5, 0.64),
    (3 / 16, 5, 0.93),
    (1 / 4, 5, 1.65),
]
"""Orifice size, head and gpm, as both manuals print them."""

FRICTION = [
    (0.75, 3, 3.24),
    (0.75, 11, 35.84),
    (1, 5, 2.06),
    (1, 25, 40.38),
    (1.25, 8, 1.66),
    (1.25, 35, 25.41),
    (1.5, 11, 1.23),
    (1.5, 50, 20.24),
    (2, 20, 0.92),
    (2, 60, 7.00),
    (2, 100, 18.00),
    (3, 45, 0.57),
    (3, 200, 9.02),
    (4, 80, 0.41),
    (4, 350, 6.27),
    (6, 175, 0.24),
    (6, 350, 0.87),
]
"""Pipe size, gpm and feet in 100 ft: the ends of each column that both manuals print."""


def case(id, changes=None, name="center-feed-bed"):
    """By default, the network of Michigan's worked example."""
    design = load_design(ROOT / "tests" / "data" / "cases" / f"{name}.yaml")
    return check_design(changed(design, changes or {}), pack(id))


def at_flow(gpm):
    """The change that makes the worked example's 76 orifices of 3/16 in pass this flow."""
    return {"residual_head": (gpm / 76 / (11.79 * (3 / 16) ** 2)) ** 2}


def cell(id, table, *keys):
    """In the table's own units."""
    found = pack(id).names.table(table)
    pairs = zip(found.keys, keys, strict=True)
    given = [value * unit(key.symbol).factor if key.symbol else value for key, value in pairs]
    return found.look_up(*given) / found.type.unit.factor


def printed(id, table, *keys):
    """The cell, or 0 where it is blank."""
    try:
        return cell(id, table, *keys)
    except Unknown:
        return 0


def last_flows_agree(id, table, sizes, spacings):
    """Whether the table of highest flows marks where each column of a manifold table turns blank."""
    return all(
        (printed(id, f"{table}_flow", size, spacing) or 200)
        == pytest.approx(max(flow for flow in range(10, 201, 10) if printed(id, table, size, flow, spacing)))
        for size in sizes
        for spacing in spacings
    )


def number(step):
    return float(step.value.split()[0].replace(",", ""))
