"""Filling in a design from its flow, field, elevations and force main length."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date

from checker.design import Design, design_to_data, problems_in
from checker.design.catalog import catalog, pattern_of
from checker.design.writing import flattened
from checker.errors import InputError, hint
from checker.language.pack import Pack
from checker.review.checking import check_design
from checker.review.fixing.bench import OutOfTrials
from checker.review.fixing.changes import changes_between
from checker.review.fixing.describing import duties
from checker.review.fixing.dosing import NEW_PUMP
from checker.review.fixing.keeping import Kept
from checker.review.fixing.layout import ZONE_VALVE
from checker.review.fixing.proposing import LIMIT, Progress, Repair, levers_of
from checker.review.fixing.pumps import Curve, ranked_pumps
from checker.review.fixing.result import Sizing
from checker.review.fixing.search import Search
from checker.review.fixing.sketching import Sketch
from checker.review.fixing.trials import Trial

_ON_PAPER = 0.25
"""A change to a sketch costs this share of the same change to a finished plan."""
_PARTS = ("zones", "flow discs", "throttling", "first orifice", "rows of laterals", NEW_PUMP)
"""Kinds of change that cost as much on a sketch, since they add parts or leave the drilling uneven."""
_FOR_ADVICE = 150
"""Trials spent on each advisory."""


def size_design(
    design: Design,
    packs: Sequence[Pack],
    pumps: Mapping[str, Curve] | None = None,
    pump: str = "",
    as_of: date | None = None,
    limit: int = LIMIT,
    progress: Progress | None = None,
) -> Sizing:
    """Every input that the design gives is kept. `pumps` are ranked, and `pump` names one to put in."""
    if pumps and design.siphon:
        raise InputError("The design has a siphon, so there is no pump to choose.")
    if pump and pump not in (pumps or {}):
        raise InputError(f"The file of pump curves has no pump called '{pump}'.{hint(pump, pumps or {})}")
    controls = (
        [design.dose.control] if design.dose.control else ["timed"] if design.drip else ["demand", "timed"]
    )
    sized: list[Sizing] = []

    def shown(count: int, _: int) -> None:
        if progress:
            progress(sum(one.trials for one in sized) + count, limit)

    for control in controls[: 1 if design.siphon else 2]:
        spent = sum(one.trials for one in sized)
        sized.append(
            _sized(design, control, packs, as_of, (limit - spent) // (len(controls) - len(sized)), shown)
        )
        if not _turns_on_control(sized[-1]):
            break
    best = replace(min(sized, key=_faults), trials=sum(one.trials for one in sized), limit=limit)
    fits = ranked_pumps(best.reviews, pumps or {})
    if chosen := next((fit.design for fit in fits if fit.name == pump), None):
        reviews = tuple(check_design(chosen, pack, as_of) for pack in packs)
        best = replace(best, design=chosen, reviews=reviews, filled=changes_between(design, chosen))
    return replace(best, pumps=fits)


def _faults(sizing: Sizing) -> tuple[int, int]:
    advisories = sum(len(review.grouped("advisory")) for review in sizing.reviews)
    return len(sizing.remains), advisories + len(sizing.reviews[0].audit.cautions)


def _turns_on_control(sizing: Sizing) -> bool:
    failed = (
        review.pack.rules.get(finding.rule)
        for review in sizing.reviews
        for finding in review.findings
        if finding.status == "fail" or (finding.status == "missing" and finding.force == "should")
    )
    return any("dose.control" in fact.inputs for rule in failed if rule for fact in rule.facts)


def _given(design: Design) -> Iterable[str]:
    """But for the pump, which may turn out not to serve."""
    patterns = dict.fromkeys(pattern_of(path) for path, _ in flattened(design_to_data(design)))
    return (one for one in patterns if one in catalog() and not one.startswith("pump."))


def _sized(
    design: Design,
    control: str,
    packs: Sequence[Pack],
    as_of: date | None,
    limit: int,
    progress: Progress | None,
) -> Sizing:
    sketch = Sketch(design, control)
    if problems := problems_in(sketch.design):
        raise InputError(problems)
    reviews = [check_design(sketch.design, pack, as_of) for pack in packs]
    levers = [
        lever if lever.kind in _PARTS else replace(lever, cost=lever.cost * _ON_PAPER)
        for lever in levers_of(sketch.design)
    ]
    repair = Repair(reviews, Kept(sketch.design, _given(design)), limit, progress, levers=levers)
    best = _heeding_advice(next(iter(repair.ranked(other_ways=False)), repair.bench.start))
    conflicts = repair.conflicts_after(best)
    reviews = [check_design(best.design, pack, as_of, best.analysis) for pack in packs]
    notes = [*sketch.notes, *(lever.note for lever, _ in best.picks if lever.kind in _PARTS and lever.note)]
    if len(best.analysis.all_zones) > 1 and best.design.valves.zone_valve_loss is None:
        notes.append(ZONE_VALVE)
    if best.needs_pump:
        notes.append("The pump that the design gave doesn't serve, and is taken out.")
    return Sizing(
        best.design,
        tuple(reviews),
        changes_between(design, best.design),
        () if design.siphon else duties(reviews),
        (),
        repair.remaining(reviews),
        conflicts,
        tuple(dict.fromkeys(notes)),
        repair.bench.count,
        limit,
        repair.stopped,
    )


def _heeding_advice(best: Trial) -> Trial:
    """Takes up each advisory in turn, and keeps what does more good than it costs."""
    bench = best.bench
    met = [line for line in bench.start.failing if line not in best.failing]
    with suppress(OutOfTrials):
        for line in list(best.drawbacks):
            if line in best.drawbacks and bench.serving(line):
                found = Search(bench, [*met, line], [NEW_PUMP]).run(best, _FOR_ADVICE, _FOR_ADVICE // 2)
                best = min([best, *found], key=lambda one: (len(one.deficiencies), one.cost))
    return best
