"""How a design says when it doses: by timer settings, or by a count."""

from typing import Any

from checker.facts.base import FLAG
from checker.facts.registry import fact
from checker.facts.subjects import World


@fact("dose.timer_set", "The design gives timer settings", FLAG, inputs="dose.on_time dose.off_time")
def _(world: World) -> bool:
    """Whether it has an on time or an off time. A rule that reads the timer then asks for the other."""
    return world.design.dose.on_time is not None or world.design.dose.off_time is not None


@fact("dose.planned_per_day", "Doses a day on the plan", "", inputs="dose.per_day")
def _(world: World) -> Any:
    """Only as given: never worked out from the daily flow, so it can be held against that flow."""
    return world.given("dose.per_day")
