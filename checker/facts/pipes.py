"""Bores, volumes and velocities of the force main, manifolds and laterals."""

from collections.abc import Callable
from typing import Any

from checker.facts.base import Unknown
from checker.facts.points import OPERATING, judged, where
from checker.facts.registry import fact, formula, gather
from checker.facts.subjects import Lateral, Listed, Part, Zone, solved
from checker.hydraulics.force_main import bore_of
from checker.hydraulics.pipes import velocity, volume
from checker.quantities import show


def _bore(section: Any, path: str) -> float:
    return solved(bore_of(section.size, section.material, path))


def _held(length: str, bore: str) -> Callable[[Part], str]:
    return lambda part: f"{part.shown(length)} × {show(volume(1, part.get(bore)), 'gal/ft', 4)}"


def _declare_bore_and_volume(prefix: str, word: str, inputs: str, section: Callable[[Any], Any]) -> None:
    @fact(f"{prefix}bore", f"{word} bore", "in", inputs=f"{inputs}.size {inputs}.material")
    def _(part: Part) -> float:
        """The true inside diameter."""
        return _bore(*section(part))

    figures = f"{prefix}length", f"{prefix}bore"

    @fact(f"{prefix}volume", f"{word} volume", "gal", uses=" ".join(figures), working=_held(*figures))
    def _(part: Part) -> float:
        """On the true bore."""
        return 0 if part.peek(figures[0]) == 0 else volume(*part.need(*figures))


_declare_bore_and_volume("segment.", "Force main", "force_main", lambda one: (one.section, one.path))
_declare_bore_and_volume("lateral.", "Lateral", "zones.laterals", lambda one: (one.section, one.path))
_declare_bore_and_volume(
    "zone.manifold_",
    "Manifold",
    "zones.manifold",
    lambda zone: (zone.section.manifold, f"{zone.path}.manifold"),
)
gather("force_main.volume", "Force main volume", sum, "segment.volume")
gather("zone.lateral_volume", "Volume of the zone's laterals", sum, "lateral.volume")
gather(
    "network.lateral_volume", "Volume of all the laterals", sum, "lateral.volume", "In every zone together."
)


@formula(
    "zone.network_volume",
    "Volume of the manifold and laterals",
    "gal",
    "{zone.manifold_volume} + {zone.lateral_volume}",
)
def _(manifold: float, laterals: float) -> float:
    """Of one zone, on true bores."""
    return manifold + laterals


@formula(
    "zone.pipe_volume",
    "Volume of the force main, manifold and laterals",
    "gal",
    "{force_main.volume} + {zone.manifold_volume} + {zone.lateral_volume}",
)
def _(force_main: float, manifold: float, laterals: float) -> float:
    """All the pipe that one dose fills, on true bores."""
    return force_main + manifold + laterals


@fact(
    "segment.equivalent_length",
    "Equivalent length of all fittings",
    "ft",
    inputs="force_main.fittings_length force_main.fittings force_main.size",
)
def _(segment: Listed) -> Any:
    """The length typed plus that of the fittings counted by name; 0 if the design lists none."""
    return solved(segment.result.fittings_length)


gather(
    "force_main.equivalent_length",
    "Equivalent length of the force main's fittings",
    sum,
    "segment.equivalent_length",
)


def _through(flow: float, bore: float, zone: Listed) -> str:
    many = len(zone.world.members(zone.scope)) > 1
    point = f"{where(zone)} of {zone.name}" if many else where(zone)
    return f"0.4085 × {show(flow, 'gpm', 4)} ÷ ({bore:g} in bore)², {point}"


def _declare_velocity(
    name: str, label: str, how: Callable[..., Any], flow: str, diameter: str, help: str
) -> None:
    def working(segment: Part) -> str:
        world = segment.world
        zone = how(world.members(world.zone_scope), key=lambda one: one.get(f"{one.scope}.flow"))
        text = _through(segment.get(flow), segment.get(diameter), zone)
        return text.replace("bore", "nominal") if diameter == "segment.size" else text

    fact(f"segment.{name}", label, "ft/s", uses=f"{flow} {diameter}", working=working, help=help)(
        lambda segment: velocity(*segment.need(flow, diameter))
    )


for _name, _label, _how, _flow, _zone in (
    ("", "Force main velocity", max, "pump.flow", "most"),
    ("lowest_", "Lowest force main velocity", min, "pump.lowest_flow", "least"),
):
    _help = f"while pumping to the zone that takes the {_zone} flow."
    _declare_velocity(f"{_name}velocity", _label, _how, _flow, "segment.bore", f"On the true bore, {_help}")
    _declare_velocity(
        f"{_name}nominal_velocity",
        f"{_label} on nominal size",
        _how,
        _flow,
        "segment.size",
        f"Taking the nominal size as the bore, {_help}",
    )
gather(
    "force_main.highest_velocity",
    "Highest force main velocity",
    max,
    "segment.velocity",
    "In any segment, to any zone.",
)
gather(
    "force_main.lowest_velocity",
    "Lowest force main velocity",
    min,
    "segment.lowest_velocity",
    "In any segment, to any zone.",
)


def _manifold_working(zone: Zone) -> str:
    bore = zone.get("zone.manifold_bore")
    return _through(zone.get("zone.manifold_velocity") / velocity(1, bore), bore, zone)


@fact(
    "zone.manifold_velocity",
    "Manifold velocity",
    "ft/s",
    inputs=OPERATING["zone"],
    at_point=True,
    working=_manifold_working,
)
def _(zone: Zone) -> Any:
    """On the true bore, where the manifold carries the most flow. There is none unless zone.has_manifold."""
    speed = judged(zone).manifold_velocity
    if speed is None:
        raise Unknown(problem="Every lateral leaves from the end of the force main, so there is no manifold.")
    return speed


@fact(
    "lateral.velocity",
    "Velocity at the lateral's inlet",
    "ft/s",
    uses="lateral.flow lateral.bore",
    working=lambda one: _through(one.get("lateral.flow"), one.get("lateral.bore"), one.zone),
)
def _(lateral: Lateral) -> float:
    """On the true bore, while pumping."""
    return velocity(*lateral.need("lateral.flow", "lateral.bore"))
