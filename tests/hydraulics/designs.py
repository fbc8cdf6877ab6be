"""Designs for the tests, as the plain data of a design file."""

import copy
import csv
import json
import random
from pathlib import Path

import yaml

from checker.design import parse_design
from checker.design.catalog import steps_of
from checker.hydraulics import analyse

DATA = Path(__file__).parent.parent / "data"


def table(name):
    with (DATA / "reference" / f"{name}.csv").open() as file:
        return list(csv.DictReader(file))


def case(name="center-feed-bed"):
    return yaml.safe_load((DATA / "cases" / f"{name}.yaml").read_text())


def read(data):
    return parse_design(json.dumps(data), "design.json")


def solved(data):
    return analyse(read(data))


def first_zone(data):
    return solved(data).all_zones[0]


def changed(data, changes):
    """A copy with the value at each path replaced, or taken out if the new one is None."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        *steps, last = steps_of(path)
        holder = data
        for step in steps:
            holder = holder[step] if isinstance(step, int) else holder.setdefault(step, {})
        if value is None:
            holder.pop(last, None)
        else:
            holder[last] = value
    return data


def curve(*points):
    return [[f"{flow} gpm", f"{head} ft"] for flow, head in points]


def drip_example(laterals=4, length=240, psi=35, supply=60, size="1-1/4 in", lift=25, losses=10):
    """The Lowridge manual's first example, unless told otherwise."""
    return {
        "format": 1,
        "design_flow": "480 gpd",
        "field": {"kind": "drip"},
        "effluent": "septic",
        "tank": {"pump_off_elevation": "91 ft"},
        "force_main": [{"length": f"{supply} ft", "size": size, "material": "sch40"}],
        "drip": {
            "emitter": {"rate": "0.42 gph", "spacing": "12 in"},
            "inlet_pressure": f"{psi} psi",
            "other_losses": f"{losses} ft",
            "zones": [
                {"laterals": laterals, "lateral_length": f"{length} ft", "elevation": f"{91 + lift} ft"}
            ],
        },
    }


def random_design(seed):
    """One zone with a mix of every feature, and a pump that suits its size."""
    rng = random.Random(seed)
    materials = ("sch40", "sch80", "class200", "class160")
    stations = rng.sample(range(-30, 31, 3), 12)
    groups, flow = [], 0.0
    for _ in range(rng.randint(1, 3)):
        here = [stations.pop() for _ in range(rng.randint(1, 4))]
        count, spacing, first = rng.randint(1, 20), rng.choice((2, 3, 4)), rng.choice((0, 0.5, 2))
        hole, feed = rng.choice((0.125, 0.15625, 0.1875, 0.25)), rng.choice(("end", "center"))
        group = {
            "feed": feed,
            "stations": [f"{station} ft" for station in here],
            "elevation": [f"{rng.uniform(98, 101):.2f} ft" for _ in here],
            "size": f"{rng.choice((1, 1.25, 1.5, 2))} in",
            "material": rng.choice(materials),
            "length": f"{first + count * spacing} ft",
            "orifices": {
                "size": f"{hole} in",
                "count": count,
                "spacing": f"{spacing} ft",
                "first": f"{first} ft",
            },
        }
        if rng.random() < 0.5:
            group["fall"] = f"{rng.randint(-12, 12)} in"
        if rng.random() < 0.3:
            group["disc"] = f"{rng.choice((0.625, 0.75, 0.875))} in"
        if rng.random() < 0.3:
            group["throttled"] = True
        groups.append(group)
        flow += 25 * hole**2 * count * len(here) * (2 if feed == "center" else 1)
    sizes = (1.25, 1.5, 2) if flow < 40 else (2, 2.5, 3) if flow < 120 else (3, 4)
    return {
        "format": 1,
        "residual_head": f"{rng.choice((2, 3.5, 5))} ft",
        "orifice_coefficient": rng.choice((11.79, 12.4)),
        "tank": {"pump_off_elevation": f"{rng.randint(85, 104)} ft"},
        "valves": {"zone_valve_loss": f"{rng.choice((0, 3, 8))} ft"},
        "pump": {
            "curve": curve(*((round(flow * step, 2), head) for step, head in enumerate((70, 58, 35, 1))))
        },
        "force_main": [
            {
                "length": f"{rng.randint(10, 150)} ft",
                "size": f"{rng.choice(sizes)} in",
                "material": rng.choice(materials),
                "fittings_length": f"{rng.randint(0, 30)} ft",
            }
            for _ in range(rng.randint(1, 3))
        ],
        "zones": [{"manifold": {"size": f"{rng.choice(sizes)} in", "material": "sch40"}, "laterals": groups}],
    }
