"""Daily flows."""

from checker.facts.base import FLAG
from checker.facts.registry import fact
from checker.facts.subjects import World


@fact("has_average_flow", "The design states an expected daily flow", FLAG, inputs="average_flow")
def _(world: World) -> bool:
    """For a rule that takes the daily design flow unless the design claims another."""
    return world.design.average_flow is not None
