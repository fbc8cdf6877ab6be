"""The design's own inputs as facts, with the labels, units and help of the model."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from checker.design.catalog import catalog
from checker.design.fields import Kind
from checker.facts.base import FLAG, TEXT, Fact, Type, Unknown
from checker.facts.registry import SCOPES, fact
from checker.facts.subjects import Lateral, Part, known
from checker.quantities import show, unit

_SECTIONS = {"zone": "zones", "lateral": "zones.laterals", "segment": "force_main", "drip_zone": "drip.zones"}


def type_of(pattern: str) -> Type:
    kind = catalog()[pattern].kind or Kind("text")
    if kind.form == "choice":
        return Type("choice", choices=kind.choices)
    if kind.form in ("quantity", "count"):
        return Type("number", unit(kind.measure.unit if kind.measure else ""))
    return FLAG if kind.form == "flag" else TEXT


def unrepeated() -> Iterator[Fact]:
    """Each input that a design has once, under its own path."""
    lists = tuple(f"{entry.pattern}." for entry in catalog().values() if entry.repeats)
    for pattern, entry in catalog().items():
        if entry.kind and pattern != "format" and not pattern.startswith(lists):
            yield Fact(pattern, entry.label, type_of(pattern), _reader(pattern), (pattern,), help=entry.help)


def _reader(key: str, blank: Any = None) -> Any:
    def read(part: Part) -> Any:
        value = part.typed(key)
        if type(value) is Unknown:
            if blank is None:
                raise value
            return blank
        if type(value) is tuple:
            return ", ".join(f"{show(flow, 'gpm')} at {show(head, 'ft')}" for flow, head in value)
        return value.isoformat() if type(value) is date else value

    return read


def copied(name: str, key: str = "", *, blank: Any = None, help: str = "") -> None:
    """Declare an input as a fact of its scope. `blank` is what leaving it out is stated to mean."""
    scope, _, rest = name.partition(".")
    key = key or (rest if scope in SCOPES else name)
    pattern = f"{_SECTIONS[scope]}.{key}" if scope in SCOPES else key
    entry = catalog()[pattern]
    fact(name, entry.label, type_of(pattern), inputs=pattern, help=help or entry.help)(_reader(key, blank))


def _number(part: Part) -> int:
    """Counted from 1 through the design."""
    if isinstance(part, Lateral):
        known([part.typed("feed"), part.typed("stations")])
    return part.number


# Each scope's first fact: `for each` reads it to learn what an unnumbered subject lacks.
for _scope, _inputs in {
    "zone": "",
    "lateral": "zones.laterals.feed zones.laterals.stations",
    "segment": "",
    "pipe": "",
    "drip_zone": "",
}.items():
    fact(f"{_scope}.number", f"{_scope.replace('_', ' ').capitalize()} number", "", inputs=_inputs)(_number)

copied("zone.manifold_size", "manifold.size", help="Nominal.")
copied("zone.manifold_material", "manifold.material")
copied("zone.manifold_elevation", "manifold.elevation")

copied("lateral.feed")
copied("lateral.size", help="Nominal.")
copied("lateral.material")
copied("lateral.length")
copied("lateral.orifice_size", "orifices.size")
copied("lateral.orifices", "orifices.count")
copied("lateral.orifice_spacing", "orifices.spacing")
copied("lateral.first_orifice", "orifices.first")
copied(
    "lateral.fall", blank=0, help="How much lower the far end is: 0 if level, negative toward the manifold."
)
copied("lateral.disc")
copied("lateral.throttled")

copied("segment.length")
copied("segment.size", help="Nominal.")
copied("segment.material")
copied("segment.high_point")
copied("segment.depth")
copied("segment.insulated")
copied(
    "segment.fittings_length", blank=0, help="As typed, without the fittings counted by name; 0 if left out."
)
for _pattern in catalog():
    if _pattern.startswith("force_main.fittings."):
        copied(_pattern.replace("force_main", "segment"), blank=0, help="How many are listed; 0 if left out.")

copied("drip_zone.laterals")
copied("drip_zone.lateral_length")
copied("drip_zone.elevation")
copied("drip_zone.fall", blank=0, help="How much lower the far end is; 0 if level.")
