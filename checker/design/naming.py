"""Labels are written for a pump and a force main. A siphon and a drip field have words of their own."""

import re
from collections.abc import Callable
from functools import cache

from checker.design.model import Design

_SIPHON = {
    "pump-off elevation": "low water elevation",
    "pump-off level": "low water level",
    "pump tank": "siphon tank",
    "pump flow": "siphon flow",
    "pump gives the design flow at the total dynamic head": "siphon's fall gives the design flow",
    "pump runs on its curve": "siphon's fall reaches every outlet",
    "pump head to spare": "fall to spare",
    "while pumping": "while dosing",
}
_DRIP = {"force main": "supply line", "network head": "inlet pressure, as head"}


def rewording(design: Design) -> Callable[[str], str] | None:
    """What puts a label or a line of working in this design's words; None if it needs no change."""
    siphon, drip = design.siphon is not None, design.drip is not None or design.field.kind == "drip"
    return _rewording(siphon, drip) if siphon or drip else None


def in_own_words(text: str, design: Design) -> str:
    reword = rewording(design)
    return reword(text) if reword else text


@cache
def _rewording(siphon: bool, drip: bool) -> Callable[[str], str]:
    words = (_SIPHON if siphon else {}) | (_DRIP if drip else {})
    words |= {old.capitalize(): new.capitalize() for old, new in words.items()}
    pattern = re.compile("|".join(words))
    return lambda text: pattern.sub(lambda found: words[found[0]], text)
