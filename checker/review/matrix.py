"""Several packs' limits lined up on the figures that they govern: margins, the strictest, and conflicts."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.language.explaining import places
from checker.language.outcome import Limit
from checker.quantities import compare
from checker.review.bounds import Bound
from checker.review.result import Finding
from checker.review.topics import in_order

_FLOORS, _CEILINGS = (">=", ">", "="), ("<=", "<", "=")


class Entry(NamedTuple):
    """One limit on a row's figure, with every pack that holds it."""

    packs: tuple[str, ...]
    finding: Finding
    relation: str
    limit: float
    value: float | None
    """Of the row's places, at the one that comes off worst."""
    met: bool | None
    working: tuple[str, ...]
    fixed: bool

    @property
    def margin(self) -> float | None:
        """How far inside the limit the design is, in the row's unit; negative outside it."""
        if self.value is None or self.relation == "!=":
            return None
        return _margin(self.value, self.relation, self.limit)


class Conflict(NamedTuple):
    """Two limits that no value meets together, while the rest of the design stays as it is."""

    floor: Entry
    ceiling: Entry

    @property
    def musts(self) -> int:
        return sum(entry.finding.force == "must" for entry in self)

    @property
    def binding(self) -> bool:
        """Whether both are requirements. Otherwise the design can comply by leaving advice aside."""
        return self.musts == 2


@dataclass(frozen=True)
class Row:
    """One figure of the design, at places where the same limits bear on it."""

    topic: str
    subject: str
    label: str
    unit: str
    where: str
    """Empty if it is the whole design, or every place of its kind."""
    values: tuple[float, ...]
    """Sorted, each once; none if the design doesn't give it."""
    entries: tuple[Entry, ...]

    @property
    def strictest(self) -> tuple[Entry, ...]:
        """The tightest `must` on each side, and the tightest `should` where it is tighter still."""
        chosen: list[Entry] = []
        for side, relations in ((1, _FLOORS), (-1, _CEILINGS)):
            limits = [entry for entry in self.entries if entry.relation in relations]
            musts = _tightest([entry for entry in limits if entry.finding.force == "must"], side)
            overall = _tightest(limits, side)
            chosen += musts if any(entry in musts for entry in overall) else musts + overall
        return tuple(entry for entry in self.entries if entry in chosen)

    @property
    def conflicts(self) -> tuple[Conflict, ...]:
        """Every such pair: those with the most requirements first, and then the widest gap first."""
        fixed = [entry for entry in self.entries if entry.fixed]
        pairs = (
            Conflict(floor, ceiling)
            for floor in fixed
            for ceiling in fixed
            if floor.relation in _FLOORS and ceiling.relation in _CEILINGS and _exclude(floor, ceiling)
        )
        return tuple(sorted(pairs, key=lambda pair: (-pair.musts, pair.ceiling.limit - pair.floor.limit)))


def line_up(bounds: Iterable[Bound]) -> tuple[Row, ...]:
    by_figure: dict[Any, dict[tuple[str, int], list[Bound]]] = {}
    for bound in bounds:
        limit = bound.limit
        # Two packs may give one label to different working, so only shared facts line up across layers.
        figure = (limit.subject, limit.unit, bound.place.scope, "" if bound.shared else bound.finding.layer)
        by_figure.setdefault(figure, {}).setdefault((bound.place.name, bound.place.number), []).append(bound)
    rows = [row for by_place in by_figure.values() for row in _rows(by_place)]
    order = in_order(row.topic for row in rows)
    return tuple(sorted(rows, key=lambda row: (order.index(row.topic), -len(row.entries))))


def _rows(by_place: dict[tuple[str, int], list[Bound]]) -> Iterator[Row]:
    alike: dict[frozenset[Any], list[list[Bound]]] = {}
    for place in sorted(by_place, key=lambda place: place[1]):
        here = _governing(by_place[place])
        alike.setdefault(frozenset((bound.pack, _identity(bound)) for bound in here), []).append(here)
    topics = Counter(bound.finding.topic for here in by_place.values() for bound in here)
    for group in alike.values():
        first = group[0][0]
        bounds = [bound for here in group for bound in here]
        scope = first.place.scope
        everywhere = not scope or len(first.place.within[""].members(scope)) == len(group)
        yield Row(
            topics.most_common(1)[0][0],
            first.limit.subject,
            first.limit.label,
            first.limit.unit,
            "" if everywhere else places([here[0].place for here in group]),
            tuple(sorted({bound.limit.value for bound in bounds if bound.limit.value is not None})),
            _entries(bounds),
        )


def _governing(bounds: Sequence[Bound]) -> list[Bound]:
    """Where one rule limits a figure twice from one side, as each zone does the dose, the tighter counts."""
    kept: dict[tuple[Any, ...], Bound] = {}
    for bound in sorted(bounds, key=lambda bound: _tight_first(bound.limit)):
        relation = bound.limit.relation
        apart = bound.limit.limit if relation in ("=", "!=") else None
        kept.setdefault((bound.pack, bound.finding.rule, relation, apart), bound)
    return [bound for bound in bounds if any(bound is each for each in kept.values())]


def _identity(bound: Bound) -> tuple[Any, ...]:
    """A rule that a pack inherits unchanged is the same limit."""
    finding, limit = bound.finding, bound.limit
    return finding.source, finding.cite, finding.force, limit.relation, f"{limit.limit:.12g}"


def _entries(bounds: Sequence[Bound]) -> tuple[Entry, ...]:
    same: dict[tuple[Any, ...], list[Bound]] = {}
    for bound in bounds:
        same.setdefault(_identity(bound), []).append(bound)
    entries = []
    for group in same.values():
        worst = min(group, key=_standing)
        limit = worst.limit
        packs = tuple(dict.fromkeys(bound.pack for bound in group))
        fixed = any(bound.fixed for bound in group)
        entries.append(
            Entry(
                packs,
                worst.finding,
                limit.relation,
                limit.limit,
                limit.value,
                limit.met,
                worst.working,
                fixed,
            )
        )
    return tuple(sorted(entries, key=lambda entry: (_tight_first(entry), entry.finding.force)))


def _standing(bound: Bound) -> tuple[int, float]:
    """A known failure is worst, then an unknown, then the narrowest pass."""
    limit = bound.limit
    margin = 0.0 if limit.value is None else _margin(limit.value, limit.relation, limit.limit)
    return (False, None, True).index(limit.met), margin


def _margin(value: float, relation: str, limit: float) -> float:
    if not compare(value, limit):
        return 0.0
    if relation == "=":
        return -abs(value - limit)
    return limit - value if relation in _CEILINGS else value - limit


def _tight_first(entry: Entry | Limit) -> tuple[bool, float]:
    ceiling = entry.relation not in _FLOORS
    return ceiling, entry.limit if ceiling else -entry.limit


def _tightest(entries: Sequence[Entry], side: int) -> list[Entry]:
    """All that tie. On the same number, `more than` is tighter than `at least`."""
    if not entries:
        return []
    edge = max(side * entry.limit for entry in entries) * side
    tied = [entry for entry in entries if not compare(entry.limit, edge)]
    return [entry for entry in tied if "=" not in entry.relation] or tied


def _exclude(floor: Entry, ceiling: Entry) -> bool:
    order = compare(floor.limit, ceiling.limit)
    return order > 0 or (order == 0 and not ("=" in floor.relation and "=" in ceiling.relation))
