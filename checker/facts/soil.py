"""How much a design says of its soil."""

from checker.facts.base import FLAG
from checker.facts.registry import fact
from checker.facts.subjects import World


@fact("has_soil_type", "The design states a soil type", FLAG, inputs="soil.type")
def _(world: World) -> bool:
    """For a rule that can find a fault whatever the type turns out to be."""
    return world.design.soil.type is not None


@fact("has_soil_texture", "The design states a soil texture", FLAG, inputs="soil.texture")
def _(world: World) -> bool:
    """For a rule that heeds a stated texture, but needs one only in some soil types."""
    return world.design.soil.texture is not None
