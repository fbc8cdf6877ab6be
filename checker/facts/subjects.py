"""The design, and its zones, laterals and pipes, as things that facts are read from."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property
from operator import attrgetter
from typing import Any, TypeVar

from checker.design import Design
from checker.design.network import Laterals
from checker.facts.base import Fact, Subject, Unknown
from checker.facts.registry import SCOPES, vocabulary
from checker.hydraulics import Analysis, Missing
from checker.quantities import show

T = TypeVar("T")


def solved(result: T | Missing) -> T:
    """A result of the hydraulics, or else an Unknown with what it lacks."""
    if isinstance(result, Missing):
        raise Unknown(result.needs, result.reason)
    return result


def known(values: Iterable[Any]) -> list[Any]:
    """The values; or else one Unknown that names everything that any of them lacks."""
    listed = list(values)
    unknown = None
    for value in listed:
        if type(value) is Unknown:
            unknown = value.joined(unknown)
    if unknown:
        raise unknown
    return listed


def attempt(work: Callable[..., Any], *arguments: Any) -> Any:
    """The result, with an Unknown returned and not raised."""
    try:
        return work(*arguments)
    except Unknown as unknown:
        return unknown


_getter = cache(attrgetter)


class Part(Subject):
    """A subject that stands for one section of the design. Numbers are in each fact's own unit."""

    def __init__(self, scope: str, parent: Part | None, number: int, section: Any, path: str) -> None:
        super().__init__(scope, parent, number)
        self.section, self.path = section, path
        self.world: World = parent.world if parent else self  # type: ignore[assignment]
        self._members: dict[str, list[Any]] = {}
        self._worked: dict[Callable[[Any], Any], Any] = {}

    def members(self, scope: str) -> list[Any]:
        if scope not in self._members:
            self._members[scope] = list(self._list(scope))
        return self._members[scope]

    def _list(self, scope: str) -> Iterable[Part]:
        return ()

    def peek(self, name: str) -> Any:
        """A fact about this subject or one that holds it, or an Unknown."""
        fact = self.world.facts[name]
        home = self.within[fact.scope]
        value = home.values.get(name)
        if value is None:
            value = home.find(fact)
        return value / fact.type.unit.factor if type(value) is float else value

    def get(self, name: str) -> Any:
        value = self.peek(name)
        if type(value) is Unknown:
            raise value
        return value

    def need(self, *names: str) -> list[Any]:
        return known(map(self.peek, names))

    def each(self, name: str) -> list[Any]:
        """A fact about each thing that this subject holds."""
        members = self.members(self.world.facts[name].scope)
        return known(member.peek(name) for member in members)

    def gather(self, how: Callable[[Sequence[Any]], Any], name: str) -> Any:
        scope = self.world.facts[name].scope
        members = self.members(scope)
        if not members:
            kind = "pressure distribution" if self.world.is_drip else "drip"
            raise Unknown(problem=f"The rule reads a figure that only a {kind} system has.")
        values = [member.peek(name) for member in members]
        if how is sum:
            values += [member.peek(f"{scope}.number") for member in members if not member.number]
        return how(known(values))

    def gathering(self, how: Callable[[Sequence[Any]], Any], name: str) -> str:
        """The working of `gather`: the terms of a sum, or the working of the member that governs."""
        fact = self.world.facts[name]
        members = self.members(fact.scope)
        if how is sum and len(members) > 1:
            terms = Counter(member.shown(name) for member in members)
            return " + ".join(f"{count} × {term}" if count > 1 else term for term, count in terms.items())
        values = self.each(name)
        member = members[values.index(how(values))]
        text = fact.working(member) if fact.working else ""
        return f"{text} ({member.name})" if text and len(members) > 1 else text

    def once(self, work: Callable[[Any], T]) -> T:
        """Working that several facts share."""
        if work not in self._worked:
            self._worked[work] = attempt(work, self)
        result: T = self._worked[work]
        if isinstance(result, Unknown):
            raise result
        return result

    def typed(self, key: str) -> Any:
        """An input of this subject's section, or an Unknown."""
        try:
            value = _getter(key)(self.section)
        except AttributeError:  # the section that would hold it is left out
            value = None
        return Unknown([f"{self.path}.{key}" if self.path else key]) if value is None else value

    def given(self, key: str) -> Any:
        value = self.typed(key)
        if type(value) is Unknown:
            raise value
        return value

    def shown(self, name: str) -> str:
        value = self.get(name)
        return value if isinstance(value, str) else show(value, self.world.facts[name].type.unit.symbol, 4)


class StandIn(Part):
    """In place of the things that a design ought to list and doesn't."""

    def __init__(self, scope: str, parent: Part, lacking: str) -> None:
        super().__init__(scope, parent, 0, None, lacking)

    def _list(self, scope: str) -> Iterable[Part]:
        return [StandIn(scope, self, self.path)] if SCOPES[scope] == self.scope else []

    def find(self, fact: Fact) -> Any:
        return self.values.setdefault(fact.name, Unknown([self.path]))


class Listed(Part):
    """A zone, drip zone or force main segment."""

    @property
    def index(self) -> int:
        return self.number - 1

    @property
    def result(self) -> Any:
        """What the hydraulics found for it."""
        analysis = self.world.analysis
        if self.scope == "zone":
            return analysis.zones[self.index]
        if self.path.startswith("force_main"):
            return analysis.force_main[self.index]
        assert analysis.drip
        return (analysis.drip.zones if self.scope == "drip_zone" else analysis.drip.return_line)[self.index]


class Zone(Listed):
    def _list(self, scope: str) -> Iterator[Part]:
        if scope != "lateral":
            return
        if not self.section.laterals:
            yield StandIn(scope, self, f"{self.path}.laterals")
        earlier = self.world.design.zones[: self.index]
        before = sum(_size(group) for zone in earlier for group in zone.laterals)
        position = 0
        for index, group in enumerate(self.section.laterals):
            if not _size(group):
                for station in range(len(group.stations or ()) or 1):
                    yield Lateral(self, 0, index, station, -1)
            for place in range(_size(group)):
                station = place // 2 if group.feed == "center" else place
                yield Lateral(self, before + position + 1, index, station, position)
                position += 1


class Lateral(Part):
    """One pipe from the manifold. Where a group's feed or stations are blank, its laterals can't be
    counted: they have no number, but what the design does say of them is still checked."""

    def __init__(self, zone: Zone, number: int, group: int, station: int, position: int) -> None:
        path = f"{zone.path}.laterals[{group}]"
        super().__init__("lateral", zone, number, zone.section.laterals[group], path)
        self.zone, self.group, self.station = zone, group, station
        self.position = position
        """Its place among the zone's laterals, from 0."""

    @property
    def name(self) -> str:
        return super().name or f"lateral group {self.group + 1} of {self.zone.name}"


class Pipe(Part):
    """A force main or return line segment, a manifold, or a group of laterals."""

    def __init__(
        self, world: World, number: int, role: str, title: str, *holders: Part, key: str = ""
    ) -> None:
        first = holders[0]
        section = getattr(first.section, key) if key else first.section
        super().__init__("pipe", world, number, section, f"{first.path}.{key}" if key else first.path)
        self.role, self.title = role, title
        self.holders = holders
        """The segment, the zone or the laterals that know its length and flow."""

    @property
    def name(self) -> str:
        return self.title


class World(Part):
    """The whole design: the subject from which all others are reached."""

    def __init__(self, design: Design, analysis: Analysis, at_design_point: bool = False) -> None:
        super().__init__("", None, 0, design, "")
        self.design, self.analysis, self.at_design_point = design, analysis, at_design_point
        self.facts = vocabulary().facts

    @cached_property
    def is_drip(self) -> bool:
        return self.design.field.kind == "drip" or self.design.drip is not None

    @property
    def zone_scope(self) -> str:
        """The scope of the things that are dosed in turn."""
        return "drip_zone" if self.is_drip else "zone"

    def _list(self, scope: str) -> Iterable[Part]:
        design = self.design
        match scope:
            case "zone" if not self.is_drip:
                return self._listed(Zone, scope, design.zones, "zones")
            case "drip_zone" if self.is_drip:
                return self._listed(Listed, scope, design.drip.zones if design.drip else (), "drip.zones")
            case "segment":
                return self._listed(Listed, scope, design.force_main, "force_main")
            case "lateral":
                return [lateral for zone in self.members("zone") for lateral in zone.members(scope)]
            case "pipe":
                return self._pipes()
        return ()

    def _listed(self, kind: type[Listed], scope: str, sections: Sequence[Any], path: str) -> list[Part]:
        parts: list[Part] = [
            kind(scope, self, index + 1, section, f"{path}[{index}]")
            for index, section in enumerate(sections)
        ]
        return parts or [StandIn(scope, self, path)]

    def _pipes(self) -> list[Part]:
        pipes: list[Part] = []

        def add(role: str, title: str, *holders: Part, key: str = "") -> None:
            if isinstance(holders[0], StandIn):
                pipes.append(StandIn("pipe", self, holders[0].path))
            else:
                pipes.append(Pipe(self, len(pipes) + 1, role, title, *holders, key=key))

        lines = {"force_main": self.members("segment")}
        if self.design.drip and self.design.drip.return_line:
            back = self.design.drip.return_line
            lines["return_line"] = self._listed(Listed, "segment", back, "drip.return_line")
        for role, segments in lines.items():
            word = "supply line" if self.is_drip and role == "force_main" else role.replace("_", " ")
            for segment in segments:
                add(role, f"{word} {segment.name}" if len(segments) > 1 else f"the {word}", segment)
        zones = self.members("zone")
        for zone in zones:
            if zone.peek("zone.has_manifold") is not False or zone.section.manifold.size:
                title = f"{zone.name} manifold" if len(zones) > 1 else "the manifold"
                add("manifold", title, zone, key="manifold")
            groups: dict[str, list[Part]] = {}
            for lateral in zone.members("lateral") if zone.number else ():
                groups.setdefault(lateral.path, []).append(lateral)
            for laterals in groups.values():
                add("lateral", _together(laterals), *laterals)
        return pipes


def _size(group: Laterals) -> int:
    """How many laterals a group has; 0 where the design doesn't say."""
    return len(group.stations or ()) * {"end": 1, "center": 2, None: 0}[group.feed]


def _together(laterals: Sequence[Part]) -> str:
    first, last = laterals[0].number, laterals[-1].number
    if first == last:
        return laterals[0].name
    return f"laterals {first} {'and' if last == first + 1 else 'to'} {last}"
