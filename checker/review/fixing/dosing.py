"""The dose, floats, timer, tanks and pump; and how they follow one another."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from checker.design import Design
from checker.design.editing import changed
from checker.hydraulics import Analysis, Missing
from checker.hydraulics.dosing import MINUTES_A_DAY
from checker.quantities import show
from checker.review.fixing.lever import Lever, article, down_to, grid, setter, unchanged, unround, up_to

TANKS = (500, 750, 1000, 1250, 1500, 2000, 2500, 3000, 4000, 5000, 6000, 8000, 10000, 12000, 15000, 20000)
"""Gallons: the nominal sizes that tanks are commonly sold in."""
NEW_PUMP = "pump duty"
_FLOATS = ("tank.floats.pump_on", "tank.floats.alarm")
_TIMER = ("dose.on_time", "dose.off_time")
FOLLOWERS = (*_FLOATS, *_TIMER)
"""What any change of flow or pipe volume may move."""

ALARM_GAP = 3.0
"""Inches over the pump-on float, where nothing else says."""
_FLOAT_STEP = 0.25
_TIMER_STEP = 0.05
"""Minutes: three seconds."""
OLD_PUMP = ("curve", "make", "model", "horsepower", "amps")


def dosing_levers(design: Design) -> Iterator[Lever]:
    dose = design.dose
    if dose.volume and not (design.siphon and design.siphon.drawdown):
        yield _dose(design, dose.volume)
    if dose.volume and dose.on_time:
        yield Lever(
            "timer",
            _TIMER,
            (1.0, 0.97, 0.94, 0.91),
            unchanged,
            lambda share: "a timer reset for the dose" if share == 1 else "a shorter timer setting",
            extra=lambda share: 1 - share,
        )
    yield from _floats(design)
    for key, noun in (("tank", "pump tank"), ("septic_tank", "septic tank")):
        if capacity := getattr(design, key).capacity:
            yield _tank(key, noun, capacity)
    if design.pump.curve:
        yield Lever(
            NEW_PUMP,
            ("pump.curve",),
            ("a pump chosen for the duty",),
            lambda design, _: changed(design, {f"pump.{key}": None for key in OLD_PUMP}),
            str,
            4.0,
        )


def _dose(design: Design, volume: float) -> Lever:
    dose = design.dose
    daily = design.design_flow or volume * (dose.per_day or 0)
    top = daily or 4 * volume
    evenly = {
        down_to(daily / n, 0.5 if daily / n >= 10 else 0.1) for n in (*range(1, 25), 30, 36, 48, 72, 96)
    }
    steps = ((3, 100, 1), (100, 500, 5), (500, 2000, 25), (2000, 20000, 100))
    sizes = {size for first, last, step in steps for size in grid(first, min(last, top), step)}

    def apply(design: Design, volume: float) -> Design:
        count = _doses_a_day(daily, volume) if dose.per_day and daily else dose.per_day
        return changed(design, {"dose.volume": volume, "dose.per_day": count})

    def extra(volume: float) -> float:
        counted = daily and (dose.per_day or dose.control == "timed")
        return 0.3 * (volume not in evenly) if counted else unround(5, 5, 1)(volume)

    return Lever(
        "dose",
        ("dose.volume", "dose.per_day", *FOLLOWERS),
        sorted(size for size in sizes | evenly if size > 0),
        apply,
        lambda size: (
            f"a dose of {show(size, 'gal', 4)}"
            + (f", {show(_doses_a_day(daily, size))} times a day" if dose.per_day and daily else "")
        ),
        now=volume,
        unit="gal",
        extra=extra,
        noun="a dose",
    )


def _doses_a_day(daily: float, volume: float) -> float:
    """Whole if that leaves little of the day's flow undosed, and never more than the day's flow."""
    count = daily / volume
    return down_to(count, 1) if down_to(count, 1) > 0.97 * count else down_to(count, 0.1)


def _floats(design: Design) -> Iterator[Lever]:
    floats, depth = design.tank.floats, design.tank.liquid_depth or 96
    timed = design.dose.control == "timed"
    # Whether or not a rule can tell, the pump must stay as covered as its maker or the designer had it.
    cover, intake = design.pump.submergence, design.tank.intake_height or 0
    lowest_off = (floats.pump_off or 0) if cover is None else max(cover, intake + 1)
    for key, noun, given in (
        ("pump_off", "a pump-off level", floats.pump_off),
        ("redundant_off", "a redundant-off level", floats.redundant_off),
        ("pump_on", "a pump-on level", floats.pump_on if timed or not design.dose.volume else None),
        ("alarm", "an alarm level", floats.alarm),
    ):
        if given is not None:
            path = f"tank.floats.{key}"
            yield Lever(
                noun.split(maxsplit=1)[1],
                (path, "tank.floats") if key == "pump_off" else (path,),
                [
                    level
                    for level in grid(2, min(depth, 240), 0.5)
                    if key != "pump_off" or level >= lowest_off
                ],
                _raised if key == "pump_off" else setter(path),
                partial(_level_words, noun),
                1.1 if key == "pump_off" else 1.0,
                now=given,
                unit="in",
                extra=unround(1),
                noun=noun,
                note="The pump-off elevation is as it was. Set the tank to suit, or rework the lift."
                * (key == "pump_off" and design.tank.pump_off_elevation is not None),
            )
    if design.dose.volume and not timed and floats.pump_on and floats.pump_off is not None:
        yield Lever("floats", _FLOATS, ("floats reset for the dose",), unchanged, str, 0.95)


def _level_words(noun: str, level: float) -> str:
    return f"{noun} of {show(level, 'in')}"


def _raised(design: Design, level: float) -> Design:
    """The other floats keep their distances from the pump-off float."""
    floats = design.tank.floats
    rise = level - (floats.pump_off or 0)
    levels = {key: round(at + rise, 6) for key, at in vars(floats).items() if at is not None}
    return changed(design, {f"tank.floats.{key}": at for key, at in levels.items()})


def _tank(key: str, noun: str, capacity: float) -> Lever:
    scaled = "gallons_per_inch" if key == "tank" else "first_compartment"

    def apply(design: Design, size: float) -> Design:
        changes: dict[str, Any] = {f"{key}.capacity": size}
        if given := getattr(getattr(design, key), scaled):
            changes[f"{key}.{scaled}"] = round(given * size / capacity, 1)
        # A vault stands in the septic tank, so the two sections describe one tank.
        if design.tank.kind == "vault" and design.septic_tank.capacity == capacity == design.tank.capacity:
            changes |= {"tank.capacity": size, "septic_tank.capacity": size}
        return changed(design, changes)

    return Lever(
        f"{noun} size",
        (f"{key}.capacity", f"{key}.{scaled}", *(_FLOATS if key == "tank" else ())),
        [float(size) for size in TANKS],
        apply,
        lambda size: article(f"{show(size, 'gal')} {noun}"),
        2.6,
        now=capacity,
        unit="gal",
        # A smaller tank gives up storage, which a half-filled design may hide from the rules.
        extra=lambda size: 4.0 * (size < capacity),
        noun=f"a {noun}",
        note=f"The new {noun} is taken to be as deep as the old. Use the maker's figures for the one chosen.",
    )


def following(
    original: Design, before: Analysis, design: Design, after: Analysis, chosen: Mapping[str, Any]
) -> dict[str, Any]:
    """The floats and timer that go with a revised design. `chosen` holds the levers' values by kind."""
    return _float_levels(original, before, design, after, chosen) | _timer(before, design, after, chosen)


def _figure(analysis: Analysis, name: str) -> float | None:
    """The mean over the zones, which share one timer and one set of floats."""
    figures = [getattr(zone.dose, name) for zone in analysis.all_zones]
    if not figures or any(isinstance(figure, Missing) for figure in figures):
        return None
    return float(sum(figures) / len(figures))


def _drawdown(design: Design, analysis: Analysis) -> float | None:
    """Without drainback, where the design doesn't give enough to work that out."""
    per_inch, volume = analysis.dosing.gallons_per_inch, design.dose.volume
    if isinstance(per_inch, Missing) or not volume:
        return None
    return _figure(analysis, "drawdown") or volume / per_inch


def _float_levels(
    original: Design, before: Analysis, design: Design, after: Analysis, chosen: Mapping[str, Any]
) -> dict[str, Any]:
    floats, old, new = design.tank.floats, _drawdown(original, before), _drawdown(design, after)
    if floats.pump_on is None or floats.pump_off is None or "pump-on level" in chosen:
        return {}
    travel = floats.pump_on - floats.pump_off
    timed = design.dose.control == "timed"
    if new is None or old is None:
        # With no gallons per inch, the travel can still keep its proportion to the dose.
        if timed or "dose" not in chosen or not original.dose.volume:
            return {}
        old, new = travel, travel * (design.dose.volume or 0) / original.dose.volume
    if abs(new - old) < _FLOAT_STEP / 2 and not {"floats", "dose"} & set(chosen):
        return {}
    if timed and travel >= new:
        return {}
    step = up_to(new, _FLOAT_STEP) if timed else max(round(new / _FLOAT_STEP), 1) * _FLOAT_STEP
    on = round(floats.pump_off + step, 6)
    changes = {"tank.floats.pump_on": on}
    if floats.alarm is not None and "alarm level" not in chosen:
        gap = floats.alarm - floats.pump_on
        # On a timer the space under the alarm is for surges, and stays unless the floats would crowd.
        alarm = max(floats.alarm, on + min(gap, ALARM_GAP)) if timed else on + gap
        changes["tank.floats.alarm"] = round(alarm, 6)
    return changes


def _timer(before: Analysis, design: Design, after: Analysis, chosen: Mapping[str, Any]) -> dict[str, Any]:
    old, new, count = _figure(before, "run_time"), _figure(after, "run_time"), after.dosing.doses_per_day
    if design.dose.on_time is None or new is None:
        return {}
    if old and abs(new / old - 1) < 0.02 and not {"timer", "dose"} & set(chosen):
        return {}
    # Rounded down, so that the timer never doses more than the day's flow.
    on = max(down_to(new * chosen.get("timer", 1), _TIMER_STEP), _TIMER_STEP)
    changes = {"dose.on_time": on}
    if design.dose.off_time is not None and not isinstance(count, Missing):
        changes["dose.off_time"] = down_to(MINUTES_A_DAY / count - on, _TIMER_STEP)
    return changes
