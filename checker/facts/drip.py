"""A drip field: emitters, flows and pressures."""

from typing import Any

from checker.facts.base import FLAG, Unknown
from checker.facts.inputs import copied
from checker.facts.points import OPERATING, judged, operates, where
from checker.facts.registry import fact, formula, gather
from checker.facts.subjects import Listed, World, attempt, known, solved
from checker.hydraulics.results import DripResult
from checker.quantities import show

_COUNTED = "drip.zones.lateral_length drip.emitter.spacing"
_FLUSHED = "drip.flush_velocity effluent drip.emitter.bore"
_RUNNING: dict[str, Any] = {"inputs": OPERATING["drip_zone"], "at_point": True}

copied("drip.flush", blank="continuous")


def _field(world: World) -> DripResult:
    if world.analysis.drip is None:
        raise Unknown(["drip"])
    return world.analysis.drip


@fact("drip.flush_velocity", "Flush velocity", "ft/s", inputs="drip.flush_velocity effluent")
def _(world: World) -> Any:
    """As given, or else the drip manual's velocity for the effluent."""
    return solved(_field(world).flush_velocity)


@fact("drip.flush_per_lateral", "Flush flow of one drip lateral", "gpm", inputs=_FLUSHED)
def _(world: World) -> Any:
    """What leaves its far end at the flush velocity."""
    return solved(_field(world).flush_per_lateral)


@fact(
    "drip.pressures_estimated",
    "Drip pressures rest on fitted figures",
    FLAG,
    inputs="drip.emitter.bore drip.emitter.loss",
)
def _(world: World) -> bool:
    """Yes unless the design gives the maker's bore and emitter loss. An estimate can't make a deficiency."""
    return _field(world).fitted


@fact(
    "drip_zone.emitters_per_lateral",
    "Emitters on one drip lateral",
    "",
    inputs=_COUNTED,
    working="{drip_zone.lateral_length} ÷ {drip.emitter.spacing}, rounded down",
)
def _(zone: Listed) -> Any:
    """Its length over the emitter spacing, rounded down."""
    return solved(zone.result.emitters_per_lateral)


@fact(
    "drip_zone.emitters",
    "Emitters in the zone",
    "",
    inputs=f"{_COUNTED} drip.zones.laterals",
    working="{drip_zone.laterals} laterals × {drip_zone.emitters_per_lateral} emitters",
)
def _(zone: Listed) -> Any:
    """On all its laterals."""
    return solved(zone.result.emitter_count)


@formula(
    "drip_zone.dripline_length",
    "Dripline in the zone",
    "ft",
    "{drip_zone.laterals} laterals × {drip_zone.lateral_length}",
)
def _(laterals: float, length: float) -> float:
    """The length of all its laterals."""
    return laterals * length


gather("drip.emitters", "Number of emitters", sum, "drip_zone.emitters", "In all zones.")
gather("drip.dripline_length", "Total length of dripline", sum, "drip_zone.dripline_length", "In all zones.")


@fact(
    "drip.emitter_loading",
    "Daily flow through each emitter",
    "gpd",
    uses="design_flow drip.emitters",
    working="{design_flow} ÷ {drip.emitters} emitters",
)
def _(world: World) -> Any:
    """The daily design flow over all the emitters."""
    return solved(_field(world).emitter_loading)


@fact(
    "drip_zone.dose_flow",
    "Dosing flow of the zone",
    "gpm",
    uses="drip_zone.emitters drip.emitter.rate",
    working="{drip_zone.emitters} emitters × {drip.emitter.rate}",
)
def _(zone: Listed) -> Any:
    """Through its emitters, at their rated flow."""
    return solved(zone.result.dose_flow)


@fact(
    "drip_zone.flush_flow",
    "Flushing flow of the zone",
    "gpm",
    uses="drip_zone.laterals drip.flush_per_lateral",
    working="{drip_zone.laterals} laterals × {drip.flush_per_lateral}",
)
def _(zone: Listed) -> Any:
    """Out of the far ends of its laterals, at the flush velocity."""
    return solved(zone.result.flush_flow)


@fact(
    "drip_zone.lateral_volume",
    "Volume of the zone's dripline",
    "gal",
    uses="drip_zone.dripline_length",
    inputs="drip.emitter.bore",
)
def _(zone: Listed) -> Any:
    """On the maker's bore, or else a fitted one."""
    return solved(zone.result.lateral_volume)


@fact("drip_zone.inlet_pressure", "Inlet pressure while pumping", "psi", **_RUNNING)
def _(zone: Listed) -> Any:
    """While flushing: what the pump curve leaves at the inlet, or with no curve the design's figure."""
    return solved(judged(zone).inlet_pressure)


def _pressures(zone: Listed, figure: str) -> dict[str, float]:
    """A pressure in each state that the zone runs in, by the words for that state."""
    result = zone.result
    points = {"at the design point": result.design_point, "with the flush valve shut": result.dosing_point}
    if operates(zone):
        points["at the operating point"] = result.operating_point
        points["on the pump curve with the flush valve shut"] = result.operating_dosing_point
    elif figure == "max_pressure":
        # A pump that runs off its curve may give any pressure.
        judged(zone)
    if zone.get("drip.flush") == "continuous":
        points = {words: point for words, point in points.items() if words.startswith("at")}
    values = known(
        attempt(lambda one: solved(getattr(solved(one), figure)), point) for point in points.values()
    )
    return dict(zip(points, values, strict=True))


def _declare_pressure(figure: str, label: str, how: Any, help: str) -> None:
    def working(zone: Listed) -> str:
        states = [f"{show(psi, 'psi', 4)} {words}" for words, psi in _pressures(zone, figure).items()]
        if len(states) == 1:
            return f"the pressure {where(zone)}"
        return f"the {'lowest' if how is min else 'highest'} of {', '.join(states[:-1])} and {states[-1]}"

    fact(f"drip_zone.{figure}", label, "psi", working=working, help=help, **_RUNNING)(
        lambda zone: how(_pressures(zone, figure).values())
    )


_declare_pressure(
    "min_pressure", "Lowest emitter pressure", min, "Dosing or flushing, at the design or operating point."
)
_declare_pressure(
    "max_pressure", "Highest emitter pressure", max, "Dosing or flushing, at the design or operating point."
)


@fact("drip_zone.end_pressure", "Pressure at the far end of a drip lateral", "psi", **_RUNNING)
def _(zone: Listed) -> Any:
    """While flushing, at the operating point where there is one, else at the design point."""
    return solved(judged(zone).end_pressure)


@fact(
    "drip_zone.return_head",
    "Head to spare at the end of the return line",
    "ft",
    inputs=f"{OPERATING['drip_zone']} drip.return_line drip.returns_to septic_tank.outlet_elevation",
    at_point=True,
)
def _(zone: Listed) -> Any:
    """While flushing. Below 0, the flush flow can't get back to the tank."""
    return solved(judged(zone).return_head)
