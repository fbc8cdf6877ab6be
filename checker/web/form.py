"""The design form: which of the model's inputs it asks for, in what order, and what it says beside each."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from checker.design.catalog import Entry, catalog, pattern_of
from checker.design.forms import asked
from checker.design.naming import in_own_words
from checker.language.pack import Pack
from checker.review.local import local_entries
from checker.web.boxes import Box, box_for, help_of, sentence
from checker.web.typed import Reading, Typed, at, filled

MAX_ROWS = 60
"""Of one list. The form for more would be too slow to type in."""

_FIRST = {
    "Flow and field": ("field.kind", "building.bedrooms", "design_flow", "field.length", "field.width"),
    "Dose and pump": (
        "dose.control",
        "dose.volume",
        "tank.capacity",
        "tank.pump_off_elevation",
        "pump.curve",
    ),
}
_NOT_FIRST_FOR_DRIP = ("field.length", "field.width")
_DRIP_FIRST = (
    "effluent",
    "drip.emitter.rate",
    "drip.emitter.spacing",
    "drip.inlet_pressure",
    "drip.other_losses",
)
_SELDOM = (
    *(
        f"{pipe}.{name}"
        for pipe in ("force_main", "drip.return_line")
        for name in ("fittings", "high_point", "depth", "insulated")
    ),
    *(f"zones.laterals.{name}" for name in ("fall", "disc", "throttled")),
)
_ALWAYS = (
    *(
        "project",
        "force_main",
        "zones",
        "drip",
        "orifice_coefficient",
        "siphon",
        "stated",
        "pump.make",
        "pump.model",
    ),
    *(
        "dose",
        "valves.zone_valve_loss",
        "tank.kind",
        "tank.floats",
        "tank.liquid_depth",
        "tank.gallons_per_inch",
    ),
)
"""The hydraulics, the audit or the report's heading read these, whatever the rules."""
_ONLY_IF = {
    "tank.vault": ("tank.kind", "vault"),
    "dose.on_time": ("dose.control", "timed"),
    "dose.off_time": ("dose.control", "timed"),
}
_TITLES = {"average_flow": "building", "effluent": "pretreatment", "orifice_coefficient": "lateral_details"}
"""The section in which to ask for an input that stands in none."""


class Group(NamedTuple):
    path: str
    title: str
    note: str
    boxes: list[Box]
    errors: list[str]
    """Faults of the section as a whole."""


class Table(NamedTuple):
    """A list, with a column for each of its rows and a line for each input."""

    path: str
    noun: str
    width: int
    lines: list[list[Box]]
    seldom: list[list[Box]]
    errors: list[str]


class Zone(NamedTuple):
    path: str
    boxes: list[Box]
    laterals: Table


class Form:
    def __init__(
        self,
        typed: Typed,
        reading: Reading,
        packs: Sequence[Pack],
        needs: Iterable[str] = (),
        touched: Iterable[str] = (),
        everything: bool = False,
    ) -> None:
        """A box in `touched` stays, though nothing asks for it any more: it may be being typed in."""
        self.typed, self.errors, self.drip = typed, reading.errors, reading.drip
        self.needs = {reading.box(path) for path in needs}
        self._packs, self._everything = packs, everything
        self._filled = {pattern_of(path) for path in filled(typed)}
        self._kept = {pattern_of(path) for path in (*self.needs, *self.errors, *touched)}
        self._read = {*_ALWAYS, *(pattern for pack in packs for pattern in _inputs_of(pack))}
        self._placed: set[str] = set()

        self._design = reading.design
        later = _NOT_FIRST_FOR_DRIP if self.drip else ()
        self.first = [
            self._group("", title, "", self._boxes(path for path in paths if path not in later))
            for title, paths in _FIRST.items()
        ]
        self.force_main = self._table("force_main", "segment")
        self.network = self._boxes(_DRIP_FIRST if self.drip else ("residual_head",))
        self.drip_zones = self._table("drip.zones", "zone") if self.drip else None
        self.return_line = self._table("drip.return_line", "segment") if self.drip else None
        self.zones = [] if self.drip else [self._zone(f"zones[{n}]") for n in range(self._count("zones"))]
        self.network_errors = self._errors_of("drip" if self.drip else "zones")
        self.rest = list(self._rest())
        unused = self._filled - self._placed - {"format"}
        self.hidden = sum(pattern.partition(".")[0] not in ("zones", "drip") for pattern in unused)
        """How many inputs hold a value and are not shown."""

    def help(self, pattern: str) -> str:
        entry = catalog()[pattern]
        return help_of(entry._replace(label=in_own_words(entry.label, self._design)))

    def _box(self, path: str, entry: Entry | None = None) -> Box:
        entry = entry or catalog()[pattern_of(path)]
        entry = entry._replace(label=in_own_words(entry.label, self._design))
        self._placed.add(entry.pattern)
        return box_for(
            f"design.{path}", entry, at(self.typed, path), self.errors.get(path, ""), path in self.needs
        )

    def _boxes(self, paths: Iterable[str]) -> list[Box]:
        return [self._box(path) for path in paths]

    def _errors_of(self, path: str) -> list[str]:
        return [sentence(catalog()[pattern_of(path)].label, self.errors[path])] if path in self.errors else []

    def _group(self, path: str, title: str, note: str, boxes: list[Box]) -> Group:
        return Group(path, title, note, boxes, self._errors_of(path))

    def _count(self, path: str) -> int:
        rows = at(self.typed, path)
        return min(max(len(rows), 1), MAX_ROWS) if isinstance(rows, list) else 1

    def _table(self, path: str, noun: str) -> Table:
        pattern, count = pattern_of(path), self._count(path)
        table = Table(path, noun, count, [], [], self._errors_of(path))
        for entry in catalog().values():
            if not entry.pattern.startswith(f"{pattern}."):
                continue
            paths = [f"{path}[{row}]{entry.pattern.removeprefix(pattern)}" for row in range(count)]
            if entry.kind:
                (table.seldom if _within(entry.pattern, _SELDOM) else table.lines).append(self._boxes(paths))
                continue
            for row, one in enumerate(paths, 1):
                place = f"{noun.capitalize()} {row}: " * (count > 1)
                table.errors.extend(place + error for error in self._errors_of(one))
        return table

    def _zone(self, path: str) -> Zone:
        names = ["manifold.size", "manifold.material", "manifold.elevation"]
        named = self._count("zones") > 1 or "zones.name" in self._filled | self._kept
        boxes = self._boxes(f"{path}.{name}" for name in ["name"] * named + names)
        return Zone(path, boxes, self._table(f"{path}.laterals", "group"))

    def _rest(self) -> Iterator[Group]:
        of_this_kind = {entry.pattern for entry in asked(self.drip)}
        sections: dict[str, list[Box]] = {name: [] for name in catalog() if "." not in name}
        for pattern, entry in catalog().items():
            section = pattern.partition(".")[0]
            listed = section in ("format", "zones", "force_main") or (section == "drip" and not self.drip)
            if (
                entry.kind
                and not listed
                and pattern not in self._placed
                and self._wanted(pattern, of_this_kind)
            ):
                sections[_TITLES.get(section, section)].append(self._box(pattern))
        sections["local"] = [self._box(entry.pattern, entry) for entry in local_entries(self._packs)]
        for path in self.errors:
            if path.startswith("local.") and path not in self._placed:  # a name that its pack doesn't know
                name = path.rpartition(".")[2].replace("_", " ").capitalize()
                sections["local"].append(
                    self._box(path, catalog()["project.name"]._replace(pattern=path, label=name))
                )
        for name, boxes in sections.items():
            entry = catalog()[name]
            if boxes and name == "local":
                yield self._group(name, "Asked by these rules alone", "", boxes)
            elif boxes and name == "drip":
                yield Group(name, "Drip details", "", boxes, [])
            elif boxes:
                yield self._group(name, entry.label, help_of(entry), boxes)

    def _wanted(self, pattern: str, of_this_kind: set[str]) -> bool:
        if _within(pattern, self._kept):
            return True
        if pattern not in of_this_kind:
            return pattern in self._filled and (self._everything or pattern.startswith("siphon."))
        if self._everything:
            return True
        for section, (path, value) in _ONLY_IF.items():
            if _within(pattern, (section,)) and at(self.typed, path) != value and pattern not in self._filled:
                return False
        return _within(pattern, self._read)


def _within(pattern: str, sections: Iterable[str]) -> bool:
    return any(pattern == one or pattern.startswith(f"{one}.") for one in sections)


@cache
def _inputs_of(pack: Pack) -> frozenset[str]:
    """What its rules and worksheets read, on any date."""
    found: set[str] = set()
    for edition in pack.editions():
        terms = [term for sheet in edition.worksheets for _, term in sheet.steps]
        names = {name for term in (*terms, edition.applies) if term for name in term.facts}
        facts = [edition.names.facts[name] for name in names if name in edition.names.facts]
        facts += [fact for rule in edition.rules.values() if rule.stage == "design" for fact in rule.facts]
        found.update(pattern for fact in facts for pattern in fact.inputs)
    return frozenset(found)
