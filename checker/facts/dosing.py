"""Doses, run times and timer settings."""

from typing import Any

from checker.facts.points import OPERATING, over_zones
from checker.facts.registry import fact, formula, one_of
from checker.facts.subjects import Listed, World, attempt, known, solved
from checker.quantities import show

_DRAINED = {
    "zone": "dose.drainback force_main.length force_main.size force_main.material zones.manifold.size "
    "zones.manifold.material zones.laterals.feed zones.laterals.stations zones.laterals.size "
    "zones.laterals.material zones.laterals.length",
    "drip_zone": "dose.drainback force_main.length force_main.size force_main.material "
    "drip.zones.laterals drip.zones.lateral_length drip.emitter.bore drip.returns_to",
}
_TRAVEL = "tank.floats.pump_on tank.floats.pump_off siphon"
_TIMER_ROUNDING = 0.05
"""Timers are set to round figures: 6 hours off is meant as 4 doses a day, though the on time makes it 3.9."""


@fact("system", "Kind of system", one_of("pressure", "drip"), inputs="field.kind drip")
def _(world: World) -> str:
    """Drip if the field's kind is drip or the design has a drip section; else pressure."""
    return "drip" if world.is_drip else "pressure"


@fact("network.zones", "Number of zones", "", inputs="zones drip.zones")
def _(world: World) -> int:
    """Pressure zones or drip zones, dosed one at a time."""
    return len(world.each(f"{world.zone_scope}.number"))


def _per_day_working(world: World) -> str:
    return "" if world.design.dose.per_day else f"{world.shown('design_flow')} ÷ {world.shown('dose.volume')}"


@fact(
    "dose.per_day", "Doses a day", "", inputs="dose.per_day design_flow dose.volume", working=_per_day_working
)
def _(world: World) -> Any:
    """To all zones together: as given, or else the daily design flow over the dose volume."""
    return solved(world.analysis.dosing.doses_per_day)


def _timer_count(world: World) -> list[tuple[float, str]]:
    """The timer's cycles in a day, with the working, if the design is timed and gives both settings."""
    dose = world.design.dose
    if dose.control != "timed" or dose.on_time is None or dose.off_time is None:
        return []
    cycles = world.get("dose.timer_per_day")
    working = f"1,440 min ÷ ({world.shown('dose.on_time')} on + {world.shown('dose.off_time')} off)"
    if 0 < abs(cycles - round(cycles)) <= _TIMER_ROUNDING * cycles:
        return [(round(cycles), f"({working}, rounded)")]
    return [(cycles, working)]


def _fewest_doses(world: World) -> tuple[float, str]:
    """A count on the plan can't add to what the timer, or a demand dose of that size, will give."""
    design = world.design
    counts = _timer_count(world)
    if design.dose.per_day or not counts:
        counts.insert(0, (world.get("dose.per_day"), _per_day_working(world)))
    if (design.dose.control == "demand" or design.siphon) and design.design_flow and design.dose.volume:
        working = f"{world.shown('design_flow')} ÷ {world.shown('dose.volume')}"
        counts.append((design.design_flow / design.dose.volume, working))
    return min(counts, key=lambda count: count[0])


def _per_zone_working(world: World) -> str:
    doses = _fewest_doses(world)[1]
    if (zones := world.get("network.zones")) == 1:
        return doses
    return f"{doses or world.shown('dose.per_day')} ÷ {zones:g} zones"


@fact(
    "dose.per_zone",
    "Doses a day to each zone",
    "",
    inputs="dose.control dose.on_time dose.off_time siphon",
    uses="dose.per_day network.zones",
    working=_per_zone_working,
)
def _(world: World) -> Any:
    """The day's doses shared equally; fewer than the plan says if its timer or demand dose gives fewer."""
    fewest, zones = known([attempt(_fewest_doses, world), world.peek("network.zones")])
    return fewest[0] / zones


def _most_timed_doses(world: World) -> tuple[float, str]:
    counts = _timer_count(world)
    if world.design.dose.per_day or not counts:
        counts.insert(0, (world.given("dose.per_day"), ""))
    count, working = max(counts, key=lambda count: count[0])
    return count, working or f"{show(count)} doses"


@fact(
    "dose.timed_volume",
    "Volume of a day's timed doses",
    "gpd",
    inputs="dose.volume dose.per_day dose.control dose.on_time dose.off_time",
    working=lambda world: f"{world.shown('dose.volume')} × {_most_timed_doses(world)[1]}",
)
def _(world: World) -> Any:
    """The dose times the plan's count, or the timer's if that is more. Never taken from the daily flow."""
    volume, most = known([world.peek("dose.volume"), attempt(_most_timed_doses, world)])
    return volume * most[0]


@formula("dose.share", "Dose as a share of the daily design flow", "%", "{dose.volume} ÷ {design_flow}")
def _(volume: float, flow: float) -> float:
    """Of what reaches the field, without drainback."""
    return 100 * volume / flow


@formula("dose.daily_volume", "Volume dosed in a day", "gpd", "{dose.volume} × {dose.per_day} doses")
def _(volume: float, doses: float) -> float:
    """The dose times the doses a day. It is the daily design flow where the design gives no count."""
    return volume * doses


@formula(
    "dose.depth", "Depth of one dose over its zone", "in", "{dose.volume} ÷ ({field.area} ÷ {network.zones})"
)
def _(volume: float, area: float, zones: float) -> float:
    """Spread over an equal share of the infiltrative area, with no allowance for gravel."""
    return volume * 231 / (area / zones * 144)


@formula("network.zone_daily_flow", "Daily flow to each zone", "gpd", "{design_flow} ÷ {network.zones}")
def _(flow: float, zones: float) -> float:
    """The daily design flow shared equally among the zones."""
    return flow / zones


@fact(
    "dose.timer_per_day",
    "Doses a day by the timer",
    "",
    uses="dose.on_time dose.off_time",
    working="1,440 min ÷ ({dose.on_time} + {dose.off_time})",
)
def _(world: World) -> Any:
    """To all zones together, from the timer's on and off times."""
    return solved(world.analysis.dosing.timer_doses_per_day)


def _timer_doses(world: World) -> Any:
    return world.each(f"{world.zone_scope}.timer_dose")


@fact(
    "dose.timer_daily_volume",
    "Volume that the timer doses in a day",
    "gpd",
    uses="dose.timer_per_day zone.timer_dose drip_zone.timer_dose",
    working=lambda world: (
        f"{world.shown('dose.timer_per_day')} doses × "
        f"{show(world.get('dose.timer_daily_volume') / world.get('dose.timer_per_day'), 'gal', 4)}"
    ),
)
def _(world: World) -> Any:
    """What reaches the field if every timer cycle runs, the zones taking turns."""
    cycles, doses = known([world.peek("dose.timer_per_day"), attempt(_timer_doses, world)])
    return cycles * sum(doses) / len(doses)


def _declare(scope: str) -> None:
    def figure(
        name: str, label: str, unit: str, field: str, help: str, inputs: str = "", **more: Any
    ) -> None:
        @fact(f"{scope}.{name}", label, unit, inputs=f"{_DRAINED[scope]} {inputs}", help=help, **more)
        def _(zone: Listed) -> Any:
            return solved(getattr(zone.result.dose, field))

    def timed(name: str, label: str, unit: str, help: str, inputs: str, **more: Any) -> None:
        figure(name, label, unit, name, help, f"{inputs} {OPERATING[scope]}", **more)

    # A drip field's flush flow may leave the tank too, so its sums are not this simple.
    plain = scope == "zone"
    pumped = "dose.volume" if plain else f"dose.volume {OPERATING[scope]}"
    figure("drainback", "Drainback", "gal", "drainback", "What runs back to the tank after each dose.")
    figure(
        "pumped_dose",
        "Pumped dose",
        "gal",
        "pumped",
        "What leaves the tank in one dose, with the drainback.",
        pumped,
        working="{dose.volume} + {zone.drainback} of drainback" if plain else None,
    )
    figure(
        "drawdown",
        "Drawdown of one dose",
        "in",
        "drawdown",
        "How far the pumped dose lowers the tank.",
        pumped,
        uses="tank.gallons_per_inch",
        working=f"{{{scope}.pumped_dose}} ÷ {{tank.gallons_per_inch}}",
    )
    figure(
        "float_dose",
        "Dose that the floats give",
        "gal",
        "float_dose",
        "What reaches the field between the pump-on and pump-off levels, or in a siphon's drawdown.",
        _TRAVEL if plain else f"{_TRAVEL} {OPERATING[scope]}",
        uses="tank.gallons_per_inch",
        working="{tank.working_volume} − {zone.drainback} of drainback" if plain else None,
    )
    timed(
        "run_time",
        "Run time of one dose",
        "min",
        "To refill the drained pipes and deliver the dose, at the flow while pumping.",
        "dose.volume",
        working="{zone.pumped_dose} ÷ {zone.flow}" if plain else None,
    )
    timed(
        "rest_time",
        "Rest between doses",
        "min",
        "With the day's doses evenly spread.",
        "dose.volume",
        uses="dose.per_day",
    )
    timed(
        "timer_dose",
        "Dose that the timer gives",
        "gal",
        "What reaches the field in the timer's on time.",
        "dose.on_time",
    )


_declare("zone")
_declare("drip_zone")
over_zones(
    "dose.drainback_volume",
    "Drainback",
    max,
    "drainback",
    "What runs back to the tank: the most from any zone.",
)
over_zones(
    "dose.pumped_volume", "Pumped dose", max, "pumped_dose", "With the drainback: the most for any zone."
)
over_zones(
    "dose.drawdown", "Drawdown of one dose", max, "drawdown", "Of the pumped dose: the most for any zone."
)
over_zones(
    "dose.by_floats", "Dose that the floats give", min, "float_dose", "Less drainback: the least to any zone."
)
over_zones("dose.run_time", "Run time of one dose", max, "run_time", "The longest for any zone.")
over_zones(
    "dose.rest_time", "Rest between doses", min, "rest_time", "With the doses evenly spread: the shortest."
)
