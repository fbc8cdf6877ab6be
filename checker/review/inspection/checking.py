"""Checking one visit's readings against a pack, the design and the as-built record."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from itertools import pairwise

from checker.design import Design
from checker.design.catalog import steps_of
from checker.design.readings import FORMAT, Answer, Readings, entry_at
from checker.design.readings_file import problems_with, readings_from_data
from checker.errors import InputError, Problem, hint
from checker.facts.measured import AS_BUILT, THIS_VISIT, Visit
from checker.hydraulics import Status
from checker.language.outcome import Detail
from checker.language.pack import Pack
from checker.language.rule import Rule
from checker.quantities import quoted
from checker.review.checking import check_design
from checker.review.findings import finding
from checker.review.inspection.drift import drifts_in
from checker.review.inspection.own import own_findings
from checker.review.inspection.result import Inspection
from checker.review.inspection.rows import rows_of
from checker.review.inspection.waived import Waivers
from checker.review.local import local_values
from checker.review.needs import label_of
from checker.review.record import Record
from checker.review.result import Finding, Need, Review

STAGES = {"as_built": "install", "service": "operation"}


def field_sheet(
    design: Design,
    pack: Pack,
    visit: str = "as_built",
    as_built: Readings | None = None,
    as_of: date | None = None,
    record: Record | None = None,
) -> Inspection:
    """What to measure on a visit, what to expect, and what the pack allows."""
    return inspect_readings(
        design, pack, readings_from_data({"format": FORMAT, "visit": visit}), as_built, as_of, record
    )


def inspect_readings(
    design: Design,
    pack: Pack,
    readings: Readings,
    as_built: Readings | None = None,
    as_of: date | None = None,
    record: Record | None = None,
) -> Inspection:
    """The kind of visit chooses the pack's stage. Raises InputError.

    `as_built` is for a service visit. Of a review `record`, only the waivers count.
    """
    if problems := [*problems_with(readings, design), *_unfit_record(readings, as_built, design)]:
        raise InputError(problems)
    plan = check_design(design, pack, as_of, audited=False)
    if plan.outside:
        return Inspection(replace(plan, findings=()), readings, as_built)
    pack = plan.pack
    visit = Visit(design, plan.analysis, readings, as_built)
    visit.values.update(local_values(design, pack))
    rules = stage_rules(pack, readings.visit)
    rows = rows_of(visit, Visit(design, plan.analysis, as_built) if as_built else None, rules)
    asked = [_brief(finding(rule, pack, rule.evaluate(visit), visit)) for rule in rules]
    checklist = tuple(one for one in asked if one.status == "review" and pack.rules[one.rule].for_reviewer)
    answers = _answers(readings, checklist, pack)
    findings = (
        *(_answered(one, answers[one.rule]) if one.rule in answers else one for one in asked),
        *own_findings(rows),
        *(one for one in plan.findings if one.rule == "pack_scope"),
    )
    review = replace(plan, world=visit, findings=findings)
    drifts, notes = drifts_in(rows), tuple(_notes(plan, readings, as_built, rules))
    if record:
        waivers = Waivers(record, plan)
        eased = (waivers.finding(one, review, STAGES[readings.visit]) for one in findings)
        review = replace(review, findings=tuple(eased))
        rows, notes = tuple(map(waivers.row, rows)), (*notes, *waivers.notes())
    if not drifts and any(row.basis == "as_built" and row.measured is not None for row in rows):
        notes += ("None of the readings that could be compared has drifted from the as-built record.",)
    return Inspection(review, readings, as_built, rows, _needs(review), checklist, drifts, notes)


def stage_rules(pack: Pack, visit: str) -> list[Rule]:
    return [rule for rule in pack.rules.values() if rule.stage == STAGES[visit]]


def _unfit_record(readings: Readings, as_built: Readings | None, design: Design) -> Iterator[Problem]:
    if as_built is None:
        return
    yield from problems_with(as_built, design)
    if as_built.visit != "as_built":
        yield Problem("The as-built record says 'visit: service'. Give the final inspection's readings.")
    elif readings.visit != "service":
        yield Problem("Only a service visit is compared with the as-built record. Write 'visit: service'.")
    elif readings.date and as_built.date and readings.date < as_built.date:
        yield Problem(f"is before the as-built record's date, {as_built.date.isoformat()}.", field="date")


def _brief(one: Finding) -> Finding:
    """Every lateral has its own figures, so one requirement's working is shown for the first alone."""

    def explain() -> tuple[Detail, ...]:
        details = one.details
        again = [False, *(this.check == last.check for last, this in pairwise(details))]
        return tuple(
            told._replace(working=()) if same else told for told, same in zip(details, again, strict=False)
        )

    return replace(one, explain=explain)


def _answers(readings: Readings, checklist: Sequence[Finding], pack: Pack) -> dict[str, Answer]:
    items = [one.rule for one in checklist]
    answers = {answer.item: answer for answer in readings.checklist if answer.result or answer.note}
    if strays := [item for item in answers if item not in items]:
        cause = f"is not on the {pack.id} checklist for this visit."
        known = f" Its items are {', '.join(items)}." if items else ""
        raise InputError(
            Problem(f"{quoted(item)} {cause}{hint(item[:100], items) or known}", field="checklist")
            for item in strays
        )
    return answers


def _answered(item: Finding, answer: Answer) -> Finding:
    if answer.result != "problem":
        return replace(item, status="pass" if answer.result else "review", note=answer.note or "")
    found = Detail(
        "", "fail", answer.note or "The inspector marked a problem", "yes to each question", item.questions
    )
    return replace(item, status="fail", questions=(), explain=lambda: (found,))


def _needs(review: Review) -> tuple[Need, ...]:
    waiting: dict[str, list[Finding]] = {}
    for one in review.grouped("missing"):
        for path in one.needs:
            waiting.setdefault(path, []).append(one)
    paths = sorted(
        waiting, key=lambda path: [f"{step:>9}" if type(step) is int else step for step in steps_of(path)]
    )
    return tuple(Need(path, _label(path, review), tuple(waiting[path])) for path in paths)


def _label(path: str, review: Review) -> str:
    record, _, rest = path.partition(".")
    if record not in (THIS_VISIT, AS_BUILT):
        return f"From the design: {label_of(path, review.design, review.pack)}"
    if not rest:
        return "The as-built readings"
    rows, index, *_ = (*steps_of(rest), None)
    where = f" ({str(rows)[:-1]} {index + 1})" if isinstance(index, int) else ""
    return f"{'From the as-built record: ' * (record == AS_BUILT)}{entry_at(rest).label}{where}"


def _notes(plan: Review, readings: Readings, as_built: Readings | None, rules: list[Rule]) -> Iterator[str]:
    name = plan.design.project.name
    for which, record in (("These readings are", readings), ("The as-built record is", as_built)):
        if record and record.project and name and record.project.casefold() != name.casefold():
            yield f"{which} marked {quoted(record.project)}, and the design is {quoted(name)}."
    if not rules:
        yield "These rules ask nothing of this kind of visit, so only septicheck's own comparisons are made."
    if readings.visit == "service" and as_built is None:
        yield "With no as-built readings, the expected figures are the design's and no drift is shown."
    if not as_built and any(zone.status is not Status.OK for zone in plan.analysis.zones):
        yield (
            "The design gives no operating point, so its figures are those of the design point. "
            "A stronger pump will squirt higher and run for less time."
        )
