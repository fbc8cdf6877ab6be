"""Where the orifices go along a lateral. A new spacing, start or length moves the count with it."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from checker.design import Design
from checker.design.catalog import value_at
from checker.design.editing import changed
from checker.design.network import Laterals
from checker.quantities import show
from checker.review.fixing.lever import Lever, down_to, grid, unround
from checker.review.fixing.pipes import Place, groups_of, places

HOLES = tuple(f"zones.laterals.orifices.{key}" for key in ("spacing", "count", "first"))
SPAN = "field.end_distance"
_USUAL_SPACING = 5.0
_PIPE_PAST_LAST = 0.25
"""Feet left for the end fitting, unless the designer left less."""


def revised(section: Any, **values: Any) -> Any:
    return section.model_copy(update=values)


def inches(count: float) -> float:
    """In feet, as a file that says so many inches is read."""
    from checker.design.catalog import catalog

    kind = catalog()[HOLES[0]].kind
    assert kind is not None
    return float(kind.read(f"{count:g} in")) if count % 3 else count / 12


def spacing_words(feet: float) -> str:
    return show(feet, "ft") if round(feet * 12, 6) % 6 == 0 else show(round(feet * 12, 6), "in")


def last_orifice(group: Laterals) -> float | None:
    holes = group.orifices
    if not holes.count or not holes.spacing:
        return None
    return (holes.spacing / 2 if holes.first is None else holes.first) + (holes.count - 1) * holes.spacing


def reach(group: Laterals) -> float | None:
    """How far out an orifice may be."""
    last = last_orifice(group)
    if group.length is None:
        return last
    return max(group.length - _PIPE_PAST_LAST, last if last and last <= group.length else 0)


def first_for(group: Laterals, spacing: float) -> float:
    """With center feed, half a spacing keeps the spacing even across the manifold."""
    first = group.orifices.first
    return spacing / 2 if group.feed == "center" or first is None else first


def drilled(group: Laterals, spacing: float, first: float | None = None) -> Laterals | None:
    """As many orifices as fit. An input that the designer left out stays out."""
    holes, far = group.orifices, reach(group)
    first = first_for(group, spacing) if first is None else first
    if far is None:
        return None if holes.count else revised(group, orifices=revised(holes, spacing=spacing))
    count = int((far - first) / spacing + 1e-9) + 1
    if count < 2:
        return None
    holes = revised(
        holes, spacing=spacing, count=holes.count and count, first=None if holes.first is None else first
    )
    return revised(group, orifices=holes)  # type: ignore[no-any-return]


def spread(group: Laterals, count: int) -> float:
    """The widest spacing, in whole inches, at which this many fit."""
    far = reach(group) or 0
    if group.feed == "center" or group.orifices.first is None:
        return inches(down_to(12 * far / (count - 0.5), 1) or 1)
    return inches(max(down_to(12 * (far - group.orifices.first) / (count - 1), 1), 1))


def resized(group: Laterals, length: float, first: float | None = None, **values: Any) -> Laterals | None:
    spacing = group.orifices.spacing
    # With one orifice the old drilling doesn't count towards the reach.
    bare = revised(
        group, length=length, orifices=revised(group.orifices, count=group.orifices.count and 1), **values
    )
    return drilled(bare, spacing, first) if spacing else None


def each_group(
    paths: tuple[str, ...], work: Callable[[Laterals, Any], Laterals | None]
) -> Callable[[Design, Any], Design | None]:
    def apply(design: Design, value: Any) -> Design | None:
        groups = {path: work(value_at(design, path), value) for path in paths}
        return changed(design, groups) if all(groups.values()) else None

    return apply


def drilling_levers(design: Design) -> Iterator[Lever]:
    named = groups_of(design)
    for place in places(design, named, "length"):
        if lengths := _lengths(design, place):
            yield Lever(
                "lateral length",
                ("zones.laterals.length", HOLES[1], SPAN),
                lengths,
                each_group(place.paths, lambda group, length: resized(group, length, group.orifices.first)),
                partial(_told, "laterals {} long", place.where, lambda length: show(length, "ft", 5)),
                1.6 + place.cost,
                now=value_at(design, place.paths[0]).length,
                unit="ft",
                extra=unround(0.5),
            )
    for place in places(design, named, "orifices.spacing"):
        group = value_at(design, place.paths[0])
        yield Lever(
            "orifice spacing",
            (*HOLES, SPAN),
            _spacings(group),
            each_group(place.paths, drilled),
            partial(_spacing_words, group, place),
            1.2 + place.cost,
            now=group.orifices.spacing,
            unit="ft",
            extra=_spacing_price,
        )
    for place in list(places(design, named, "orifices.first"))[:1]:
        if all(value_at(design, path).orifices.spacing for path in place.paths):
            yield Lever(
                "first orifice",
                (HOLES[2], HOLES[1], SPAN),
                grid(0.5, 3, 0.5),
                each_group(place.paths, _started),
                lambda first: f"a first orifice {spacing_words(first)} from the manifold",
                2.2,
            )
    uncounted = {path: where for path, where in named.items() if not value_at(design, path).orifices.spacing}
    for place in places(design, uncounted, "orifices.count"):
        count = value_at(design, place.paths[0]).orifices.count
        yield Lever(
            "orifice count",
            (HOLES[1],),
            range(2, min(4 * count, count + 200) + 1),
            each_group(
                place.paths, lambda group, n: revised(group, orifices=revised(group.orifices, count=n))
            ),
            partial(_told, "{} orifices on each lateral", place.where, str),
            1.2 + place.cost,
            now=count,
            unit="",
        )


def _spacing_price(spacing: float) -> float:
    """Widely spaced orifices dose the field in spots, whether or not a pack limits them."""
    return unround(0.5, 0.5, 0.25)(spacing) + 0.4 * max(spacing - _USUAL_SPACING, 0)


def _told(template: str, where: str, shown: Callable[[Any], str], value: Any) -> str:
    return template.format(shown(value)) + where


def _spacing_words(group: Laterals, place: Place, spacing: float) -> str:
    refilled = " along the whole lateral" * (spacing == group.orifices.spacing)
    return f"orifices {spacing_words(spacing)} apart{refilled}{place.where}"


def _started(group: Laterals, first: float) -> Laterals | None:
    spacing = group.orifices.spacing or 0
    # Further out than this, the start of the row would go undosed.
    widest = spacing / 2 if group.feed == "center" else spacing
    return drilled(group, spacing, first) if first <= widest else None


def _spacings(group: Laterals) -> list[float]:
    """Round spacings, and for each count the one that fills the lateral best."""
    counts = range(2, min(int(reach(group) or 0), 300) + 2)
    filling = (spread(group, count) for count in counts)
    return sorted({*grid(0.5, 10, 0.5), *(spacing for spacing in filling if 1 <= spacing <= 10)})


def _lengths(design: Design, place: Place) -> list[float]:
    """Lengths that fill the field, for rows that are meant to run all of it."""
    groups = [value_at(design, path) for path in place.paths]
    stations = [
        round(at, 6) for zone in design.zones[:1] for one in zone.laterals for at in one.stations or ()
    ]
    if not design.field.length or len({(group.feed, group.length) for group in groups}) > 1:
        return []
    if groups[0].feed is None or len(set(stations)) < len(stations):
        return []
    run = design.field.length / (2 if groups[0].feed == "center" else 1)
    alone = len(design.zones) == 1 and len(design.zones[0].laterals) == 1
    if not alone and not 0.6 * run < groups[0].length < 1.4 * run:
        return []
    lengths = (down_to(run - short, 0.25) for short in (3, 2, 1.5, 1, 0.75, 0.5, 0.25))
    return [length for length in lengths if length > 0.8 * run]
