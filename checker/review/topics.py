"""The order in which topics are listed when several packs stand side by side."""

from collections.abc import Iterable

_USUAL = (
    "Scope",
    "Design flow",
    "Site and soil",
    "Field layout",
    "Hydraulics",
    "Residual head",
    "Uniformity",
    "Orifices",
    "Laterals",
    "Manifold",
    "Drip",
    "Force main",
    "Velocity",
    "Pipe material",
    "Dose",
    "Pump",
    "Siphon",
    "Septic tank",
    "Screen",
    "Pump tank",
    "Controls and alarms",
    "Valves",
    "Cleanouts and ports",
    "Freezing",
    "Submittal",
)


def in_order(topics: Iterable[str]) -> list[str]:
    """Each once: the usual ones from the field back to the tank, then a pack's own as they come."""
    return sorted(dict.fromkeys(topics), key=lambda topic: (*_USUAL, topic).index(topic))
