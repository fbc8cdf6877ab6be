"""Complying designs, drawn at random and kept only if a check finds no deficiency. No search is used."""

import math
from functools import cache
from pathlib import Path

from checker.design import design_from_data, design_to_data, load_design
from checker.design.editing import changed
from checker.errors import InputError
from checker.hydraulics import Missing, analyse
from checker.review.checking import check_design
from checker.review.packs import load_pack

EXAMPLES = Path(__file__).parents[2] / "examples"
CLEAN = {
    "wa": "wa-mound",
    "ks-reno": "ks-reno-end-fed-bed",
    "mi": "mi-center-fed-mound",
    "ut": "ut-timed-trenches",
    "lowridge-drip": "lowridge-drip-two-zones",
}
"""Each pack's example gives the documents and equipment. The site and all the sizes are drawn afresh."""

pack_of = cache(load_pack)


@cache
def example(name):
    return load_design(EXAMPLES / f"{name}.yaml")


def complying(pack, random):
    shape = random.choice(["bed", "bed", "trench", "slope"])
    zones = random.choice([1, 1, 2])
    for attempt in range(3000):
        # Some packs allow few designs of some shapes.
        if attempt % 200 == 199:
            shape, zones = random.choice(["bed", "trench", "slope"]), 1
        data = design_to_data(example(CLEAN[pack]))
        data.pop("stated", None)
        data["tank"]["flood_storage"] = data.setdefault("septic_tank", {})["flood_storage"] = "0 gal"
        bedrooms = random.randint(2, 5)
        flow = bedrooms * (120 if pack in ("wa", "lowridge-drip") else 150)
        data["building"]["bedrooms"], data["design_flow"] = bedrooms, f"{flow} gpd"
        level = round(random.uniform(97, 106), 1)
        if "drip" in data:
            _drip(data, random, flow, level, zones)
        else:
            _network(data, random, flow, level, shape, zones)
        try:
            design = _equipped(design_from_data(data), random)
        except InputError:
            continue
        if design and check_design(design, pack_of(pack), audited=False).verdict == "no_deficiencies":
            return design
    raise AssertionError(f"No complying design was drawn for {pack}.")


def _carrying(random, flow, slowest, fastest, sizes=(1, 1.25, 1.5, 2, 3, 4)):
    fitting = [size for size in sizes if slowest <= 0.38 * flow / size**2 <= fastest]
    return f"{random.choice(fitting or sizes[:2])} in"


def _network(data, random, flow, level, shape, zones):
    area = flow / random.choice([0.6, 0.8, 1.0]) * random.uniform(1, 1.1)
    data.setdefault("soil", {})["loading_rate"] = f"{math.ceil(flow / area * 100 + 1) / 100} gpd/sq ft"
    if shape == "bed":
        rows, apart = random.randint(2, 4), random.choice([2.5, 3, 3, 4])
        width, cells = rows * apart, zones
    else:
        rows, apart, width = random.randint(2, 4), random.choice([6, 8, 10]), 3
        cells = rows * zones
    length = math.ceil(area / width / cells)
    kind = (
        "trench" if shape != "bed" else "mound" if data["field"]["kind"] == "mound" and area > flow else "bed"
    )
    data["field"] |= {"kind": kind, "length": f"{length} ft", "width": f"{width} ft", "count": cells}
    feed, spacing = random.choice(["end", "center"]), random.choice([2, 2.5, 3, 3, 4, 5])
    run = length / 2 - 0.5 if feed == "center" else length - 1
    first = spacing / 2 if feed == "center" else 1
    count = max(int((run - 0.25 - first) / spacing) + 1, 2)
    hole, head = random.choice(
        [(1 / 8, 5), (5 / 32, 3.5), (5 / 32, 5), (3 / 16, 2.5), (3 / 16, 3.5), (1 / 4, 2.5)]
    )
    each = count * 11.79 * hole**2 * math.sqrt(head)
    total = each * rows * (2 if feed == "center" else 1)
    start = 0 if shape == "slope" or random.random() < 0.5 else -apart * (rows - 1) / 2
    drop = random.choice([0.5, 0.8, 1.2]) if shape == "slope" else 0
    laterals = {
        "feed": feed,
        "stations": [f"{start + row * apart} ft" for row in range(rows)],
        "elevation": [f"{level - row * drop:.1f} ft" for row in range(rows if drop else 1)],
        "size": _carrying(random, each, 1.2, 4.5),
        "material": "sch40",
        "length": f"{run} ft",
        "orifices": {
            "size": f"{hole} in",
            "count": count,
            "spacing": f"{spacing} ft",
            "first": f"{first} ft",
        },
    } | ({"throttled": True} if drop else {})
    manifold = {"size": _carrying(random, total, 2.5, 8, (1.25, 1.5, 2, 3)), "material": "sch40"}
    data["zones"] = [{"manifold": manifold, "laterals": [laterals]}] * zones
    data["residual_head"] = f"{head} ft"
    data["force_main"][0] |= {
        "length": f"{random.randrange(40, 260, 5)} ft",
        "size": _carrying(random, total, 2.2, 6),
        "high_point": f"{level} ft",
    }
    if zones > 1:
        data.setdefault("valves", {})["zone_valve_loss"] = "4 ft"


def _drip(data, random, flow, level, zones):
    data["soil"] = {"type": random.choice([2, 3, 4, 5])}
    count, length = random.randint(2, 6), random.randrange(100, 300, 5)
    zone = {"laterals": count, "lateral_length": f"{length} ft", "elevation": f"{level + 5:.1f} ft"}
    data["drip"] |= {"inlet_pressure": f"{random.choice([25, 30, 35, 40])} psi", "zones": [zone] * zones}
    total = count * (length * 0.007 + 1.6)
    data["force_main"][0] |= {
        "length": f"{random.randrange(40, 260, 5)} ft",
        "size": _carrying(random, total, 2, 5),
    }


def pump_through(flow, head):
    """An invented curve of the usual shape."""
    shape = ((0, 1.45), (0.5, 1.3), (1, 1), (1.4, 0.6), (1.7, 0.15))
    return tuple((round(flow * across, 1), round(head * up, 1)) for across, up in shape)


def _equipped(design, random):
    points = [zone.design_point for zone in analyse(design).all_zones]
    if any(isinstance(point, Missing) or not 0 < point.tdh < 200 or point.flow > 130 for point in points):
        return None
    margin = random.uniform(1.02, 1.12) if design.drip else random.uniform(1.05, 1.35)
    curve = pump_through(max(point.flow for point in points), margin * max(point.tdh for point in points))
    doses = len(points) * random.choice(
        [4, 5, 6, 6, 8] if design.dose.control == "demand" else [4, 6, 8, 12, 24]
    )
    capacity = next(
        size
        for size in (1000, 1250, 1500, 2000, 2500)
        if size >= random.uniform(1.5, 3.3) * design.design_flow
    )
    design = changed(design, {"pump.curve": curve, "tank.capacity": float(capacity)})
    design = changed(design, {"stated.flow": round(points[0].flow, 1), "stated.tdh": round(points[0].tdh, 1)})
    return dosed(design, math.floor(design.design_flow / doses))


def dosed(design, volume):
    """With this dose, and the count, floats and timer set for it as a designer would."""
    count = design.dose.per_day and max(math.floor(design.design_flow / volume), 1)
    design = changed(design, {"dose.volume": float(volume), "dose.per_day": count})
    dose, floats = analyse(design).all_zones[0].dose, design.tank.floats
    if design.dose.control == "demand" and floats.pump_on and not isinstance(dose.drawdown, Missing):
        on = floats.pump_off + max(round(dose.drawdown * 4) / 4, 0.25)
        design = changed(design, {"tank.floats.pump_on": on, "tank.floats.alarm": on + 3})
    if design.dose.on_time and not isinstance(dose.run_time, Missing):
        on = max(math.floor(dose.run_time * 10) / 10, 0.1)
        design = changed(design, {"dose.on_time": on, "dose.off_time": round(1440 / count - on, 1)})
    return design
