"""Pipe sizes and classes, orifice sizes and the design head."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from checker.design import Design
from checker.design.catalog import pattern_of, value_at
from checker.design.pipes import BORES
from checker.quantities import show
from checker.review.fixing.lever import Lever, article, grid, setter, unround

DRILLS = (3 / 32, 1 / 8, 5 / 32, 3 / 16, 7 / 32, 1 / 4, 9 / 32, 5 / 16, 3 / 8)
MOST_APART = 8
"""With more groups, zones or segments than this, they are changed only all together."""

_USUAL_HEAD = 6.0
"""Feet. More than this takes a much larger pump, so it is a dear way to even out a network."""
_SELDOM_STOCKED = (0.75, 2.5, 5)
_CLASSES = {"sch40": "Schedule 40", "sch80": "Schedule 80", "class200": "Class 200", "class160": "Class 160"}


class Place(NamedTuple):
    """Sections that are changed together."""

    paths: tuple[str, ...]
    where: str
    """Such as ` in zone 2`; empty for all of them."""
    cost: float = 0.0


def places(design: Design, named: dict[str, str], key: str) -> Iterator[Place]:
    """All the sections that give this input together, then each alone. What is alike is best kept so."""
    given = {path: where for path, where in named.items() if value_at(design, f"{path}.{key}") is not None}
    if not given:
        return
    yield Place(tuple(given), "")
    alike = len({value_at(design, f"{path}.{key}") for path in given}) == 1
    for path, where in given.items() if 1 < len(given) <= MOST_APART else ():
        yield Place((path,), where, 0.4 if alike else -0.1)


def groups_of(design: Design) -> dict[str, str]:
    """The path of each group of laterals, with the words that tell it from the others."""
    named = {}
    for z, zone in enumerate(design.zones):
        for g in range(len(zone.laterals)):
            parts = [f"zone {z + 1}"] * (len(design.zones) > 1) + [f"group {g + 1}"] * (
                len(zone.laterals) > 1
            )
            named[f"zones[{z}].laterals[{g}]"] = f" in {', '.join(parts)}"
    return named


def pipe_levers(design: Design) -> Iterator[Lever]:
    manifolds = {f"zones[{z}].manifold": f" in zone {z + 1}" for z in range(len(design.zones))}
    returns = design.drip.return_line if design.drip else ()
    main = "supply line" if design.drip else "force main"
    for kind, named, cost in (
        ("lateral", groups_of(design), 1.2),
        ("manifold", manifolds, 1.1),
        (main, _segments("force_main", len(design.force_main)), 1.3),
        ("return line", _segments("drip.return_line", len(returns)), 1.3),
    ):
        for place in places(design, named, "size"):
            yield _size(design, kind, place, cost)
        for place in list(places(design, named, "material"))[:1]:
            yield Lever(
                f"{kind} class",
                (f"{pattern_of(place.paths[0])}.material",),
                tuple(_CLASSES),
                setter(*(f"{path}.material" for path in place.paths)),
                partial(_pipe_words, kind, "", _CLASSES.__getitem__),
                cost,
                extra=lambda material: 0.2 * (material != "sch40"),
                only_for=(".pressure_rating", "pipe.material", "segment.material"),
            )
    for place in places(design, groups_of(design), "orifices.size"):
        yield _orifice_size(design, place)
    if design.residual_head:
        yield Lever(
            "design head",
            ("residual_head",),
            grid(1, 8, 0.25) + grid(8.5, 15, 0.5),
            setter("residual_head"),
            lambda head: f"a design head of {show(head, 'ft')}",
            now=design.residual_head,
            unit="ft",
            extra=lambda head: unround(0.5)(head) + 0.4 * max(head - _USUAL_HEAD, 0),
            noun="a design head",
        )


def _segments(path: str, count: int) -> dict[str, str]:
    return {f"{path}[{index}]": f" in segment {index + 1}" for index in range(count)}


def _pipe_words(kind: str, where: str, told: Callable[..., str], value: object) -> str:
    words = f"{told(value)} {kind}"
    return f"{words}s{where}" if kind == "lateral" else f"{article(words)}{where}"


def _size(design: Design, kind: str, place: Place, cost: float) -> Lever:
    pipes = [value_at(design, path) for path in place.paths]
    largest = 4 if kind == "lateral" else 8
    made = [BORES[pipe.material or "sch40"] for pipe in pipes]
    typed = any(getattr(pipe, "fittings_length", None) for pipe in pipes)
    return Lever(
        f"{kind} size",
        (f"{pattern_of(place.paths[0])}.size",),
        [float(size) for size in made[0] if 0.75 <= size <= largest and all(size in each for each in made)],
        setter(*(f"{path}.size" for path in place.paths)),
        partial(_pipe_words, kind, place.where, lambda size: show(size, "in")),
        cost + place.cost,
        now=pipes[0].size,
        unit="in",
        extra=lambda size: 0.25 * (size in _SELDOM_STOCKED),
        noun=f"a {kind} size{place.where}",
        note=f"The equivalent length of the {kind}'s fittings is as it was typed. Rework it for the new size."
        * typed,
    )


def _orifice_size(design: Design, place: Place) -> Lever:
    return Lever(
        "orifice size",
        ("zones.laterals.orifices.size",),
        DRILLS,
        setter(*(f"{path}.orifices.size" for path in place.paths)),
        lambda size: f"{show(size, 'in')} orifices{place.where}",
        1.1 + place.cost,
        now=value_at(design, f"{place.paths[0]}.orifices.size"),
        unit="in",
        # The smallest drill clogs, whatever a pack says of it.
        extra=lambda size: 1.0 * (size == DRILLS[0]),
        noun=f"an orifice size{place.where}",
    )
