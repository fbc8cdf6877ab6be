"""Seeded damage to complying designs, and an independent judgement of what `fix` makes of it."""

from random import Random
from typing import NamedTuple

from checker.design import Design, dump_design, load_design, problems_in
from checker.design.catalog import value_at
from checker.design.editing import changed, rewrite
from checker.review.checking import check_design
from checker.review.fixing import propose
from tests.fixing.complying import CLEAN, complying, dosed, pack_of, pump_through

PIPES = (0.75, 1.0, 1.25, 1.5, 2.0, 3.0, 4.0, 6.0)
COMMENT = "# The designer's own note.\n"


def _groups(design, random):
    """Every zone's laterals, or now and then one zone's."""
    paths = [f"zones[{index}].laterals[0]" for index in range(len(design.zones))]
    return paths if random.random() < 0.7 else [random.choice(paths)]


def _set(design, paths, **values):
    return changed(
        design, {f"{path}.{key.replace('__', '.')}": value for path in paths for key, value in values.items()}
    )


def _redrilled(design, paths, spacing, feed=None, length=None):
    group = value_at(design, paths[0])
    feed, length = feed or group.feed, length or group.length
    first = spacing / 2 if feed == "center" else 1.0
    count = max(int((length - first) / spacing) + 1, 1)
    return _set(
        design,
        paths,
        feed=feed,
        length=length,
        orifices__spacing=spacing,
        orifices__first=first,
        orifices__count=count,
    )


def lateral_size(design, random):
    return _set(design, _groups(design, random), size=random.choice(PIPES[:6]))


def manifold_size(design, random):
    return _set(design, [f"zones[{z}].manifold" for z in range(len(design.zones))], size=random.choice(PIPES))


def force_main_size(design, random):
    return _set(design, ["force_main[0]"], size=random.choice(PIPES))


def orifice_size(design, random):
    size = random.choice([3 / 32, 1 / 8, 5 / 32, 3 / 16, 7 / 32, 1 / 4, 5 / 16])
    return _set(design, _groups(design, random), orifices__size=size)


def orifice_spacing(design, random):
    return _redrilled(
        design, _groups(design, random), random.choice([1.0, 1.5, 2.0, 4.0, 5.0, 6.0, 7.0, 8.0])
    )


def orifice_count(design, random):
    count = round(design.zones[0].laterals[0].orifices.count * random.uniform(0.5, 0.9))
    return _set(design, _groups(design, random), orifices__count=max(count, 1))


def rows_in_bed(design, random):
    if design.field.kind == "trench":
        return None
    rows = random.randint(1, 6)
    apart = round(design.field.width / rows * random.choice([0.5, 1, 1, 1.4]) * 2) / 2
    stations = tuple(apart * (row - (rows - 1) / 2) for row in range(rows))
    if stations[-1] - stations[0] >= design.field.width:
        return None
    return _set(design, [f"zones[{z}].laterals[0]" for z in range(len(design.zones))], stations=stations)


def feed(design, random):
    group = design.zones[0].laterals[0]
    other, length = ("end", group.length * 2) if group.feed == "center" else ("center", group.length / 2)
    paths = [f"zones[{z}].laterals[0]" for z in range(len(design.zones))]
    return _redrilled(design, paths, group.orifices.spacing, other, length)


def design_head(design, random):
    return changed(design, {"residual_head": random.choice([1.0, 1.5, 2.0, 3.0, 4.0, 7.0, 10.0])})


def throttling(design, random):
    return _set(design, _groups(design, random), throttled=None)


def zones_joined(design, random):
    if design.drip:
        zones = design.drip.zones
        one = zones[0].model_copy(update={"laterals": sum(zone.laterals for zone in zones)})
        return changed(design, {"drip.zones": [one]})
    if len(design.zones) < 2 or design.field.kind != "trench":
        return None
    first, second = (zone.laterals[0] for zone in design.zones)
    shift = first.stations[-1] + first.stations[1] - 2 * first.stations[0]
    second = second.model_copy(update={"stations": tuple(at + shift for at in second.stations)})
    return changed(design, {"zones": [design.zones[0].model_copy(update={"laterals": (first, second)})]})


def dose(design, random):
    volume = max(round(design.dose.volume * random.choice([0.3, 0.5, 0.7, 1.4, 2, 3])), 1)
    return dosed(design, volume) if random.random() < 0.6 else changed(design, {"dose.volume": float(volume)})


def float_level(design, random):
    path = f"tank.floats.{random.choice(['pump_off', 'pump_on', 'alarm'])}"
    level = value_at(design, path)
    return level and changed(design, {path: level + random.choice([-6, -3, -2, -1.5, 2, 5, 10, 16])})


def tank_size(design, random):
    return changed(design, {"tank.capacity": random.choice([500.0, 750.0, 1000.0, 1250.0])})


def weaker_pump(design, random):
    share = random.uniform(0.65, 0.95)
    return changed(
        design, {"pump.curve": tuple((flow, round(head * share, 1)) for flow, head in design.pump.curve)}
    )


def _drip_zones(design, random):
    paths = [f"drip.zones[{index}]" for index in range(len(design.drip.zones))]
    return paths if random.random() < 0.7 else [random.choice(paths)]


def drip_count(design, random):
    return _set(design, _drip_zones(design, random), laterals=random.randint(1, 10))


def drip_length(design, random):
    return _set(design, _drip_zones(design, random), lateral_length=float(random.randrange(50, 520, 10)))


def drip_division(design, random):
    zone, count = design.drip.zones[0], random.randint(1, 10)
    length = float(round(zone.laterals * zone.lateral_length / count))
    return _set(design, _drip_zones(design, random), laterals=count, lateral_length=length)


def inlet_pressure(design, random):
    return changed(design, {"drip.inlet_pressure": random.choice([5.0, 10.0, 15.0, 20.0, 45.0, 55.0, 65.0])})


EITHER = (force_main_size, zones_joined, dose, tank_size, weaker_pump)
DRIP = (*EITHER, drip_count, drip_length, drip_division, inlet_pressure)
PRESSURE = (
    *EITHER, lateral_size, manifold_size, orifice_size, orifice_spacing, orifice_count, rows_in_bed, feed,
    design_head, throttling, float_level,
)  # fmt: skip


class Case(NamedTuple):
    pack: str
    design: Design
    damage: tuple[str, ...]
    """For the report alone. The search is never told."""


def deficiencies(design, pack):
    return {finding.rule for finding in check_design(design, pack_of(pack)).grouped("deficiency")}


def case(seed):
    """Seeds take the packs in turn, with one and two damages in turn. Each damage alone is a deficiency."""
    random, pack = Random(seed), list(CLEAN)[seed % len(CLEAN)]
    while True:
        sound = design = complying(pack, random)
        ways = list(DRIP if sound.drip else PRESSURE)
        random.shuffle(ways)
        done = []
        for way in ways:
            for _ in range(6):
                draw = random.random()
                alone, both = way(sound, Random(draw)), way(design, Random(draw))
                if (
                    all(one and not problems_in(one) and deficiencies(one, pack) for one in (alone, both))
                    and both != design
                ):
                    design = both
                    done.append(way.__name__)
                    break
            if len(done) == 1 + seed // len(CLEAN) % 2:
                return Case(pack, design, tuple(done))


def site_of(design):
    """What no fix may change."""
    elevations = {level for zone in design.zones for group in zone.laterals for level in group.elevation}
    elevations |= {zone.elevation for zone in (design.drip.zones if design.drip else ())}
    parts = ("project", "building", "design_flow", "site", "soil", "field", "controls", "valves", "documents")
    lengths = [segment.length for segment in design.force_main]
    return [getattr(design, part) for part in parts], elevations, lengths, design.tank.pump_off_elevation


def written(case, folder):
    path = folder / "damaged.yaml"
    path.write_bytes(COMMENT.encode() + dump_design(case.design, ".yaml"))
    return path


def fixed(case, folder, search=propose):
    """One of restored, needs a pump, improved, unchanged and worse, by a fresh check of the written file."""
    source, target = written(case, folder), folder / "fixed.yaml"
    best = search(load_design(source), [pack_of(case.pack)]).best
    if best is None:
        return "unchanged"
    target.write_bytes(rewrite(source.read_bytes(), source.name, best.design))
    revised = load_design(target)
    before, after = deficiencies(case.design, case.pack), deficiencies(revised, case.pack)
    if not after <= before or site_of(revised) != site_of(case.design) or COMMENT not in target.read_text():
        return "worse"
    if revised.pump.curve:
        clean = check_design(revised, pack_of(case.pack)).verdict == "no_deficiencies"
        return "restored" if clean and revised.pump.curve == case.design.pump.curve else "improved"
    # The duty is put to the test with a pump that just meets it.
    flow, head = max(duty.flow for duty in best.duty), max(duty.tdh for duty in best.duty)
    pumped = changed(revised, {"pump.curve": pump_through(flow + 0.1, head + 0.1)})
    return (
        "needs a pump"
        if check_design(pumped, pack_of(case.pack)).verdict == "no_deficiencies"
        else "improved"
    )
