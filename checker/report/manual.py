"""The owner's manual, from a design's own figures and its pack's schedule."""

from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

from markupsafe import Markup

from checker.design import Design
from checker.design.readings import Readings
from checker.errors import InputError
from checker.facts import World
from checker.facts.base import Unknown
from checker.hydraulics.results import Point
from checker.language.pack import Pack
from checker.quantities import compare, show
from checker.report.documents import render
from checker.report.figures import plan_figure, tank_figure
from checker.report.figures.system import system_figure
from checker.report.readings import amount, groups_of
from checker.report.specifications import specifications
from checker.report.wording import capital, citation
from checker.report.zones import shown_zones
from checker.review.inspection import Inspection, field_sheet, inspect_readings
from checker.review.inspection.figures import FIGURES
from checker.review.inspection.result import Row
from checker.review.inspection.upkeep import Duty, duties

_TASKS = {
    "measured.septic_solids": "Pump the septic tank",
    "measured.tank_solids": "Pump out the pump tank",
    "drip_zone.measured_filter_drop": "Wash the disk filter",
}


class Task(NamedTuple):
    what: str
    when: str
    force: str
    cite: str


def manual_html(
    design: Design, pack: Pack, as_built: Readings | None = None, as_of: date | None = None
) -> str:
    """With `as_built`, the start-up readings are filled in. Raises InputError if the pack doesn't apply."""
    return manual_page(field_sheet(design, pack, "service", as_built, as_of))


def manual_page(service: Inspection) -> str:
    """From the field sheet of a service visit."""
    review, as_built = service.review, service.as_built
    if review.outside:
        raise InputError(review.outside)
    design, pack, analysis = review.design, review.pack, review.analysis
    world = World(design, analysis)
    if as_built:
        # Its checklist may be another pack's, and only its figures are wanted.
        figures = as_built.model_copy(update={"checklist": ()})
        start = inspect_readings(design, pack, figures, None, review.as_of)
    else:
        start = field_sheet(design, pack, as_of=review.as_of)
    flow, head = _known(world, "pump.design_flow"), _known(world, "pump.tdh")
    duty = f"{show(flow, 'gpm')} at {show(head, 'ft')} of head" if flow and head else ""
    plans = [
        (capital(zone.name), Markup(plan_figure(point, zone.laterals_before)))
        for zone in shown_zones(design, analysis)
        if isinstance(point := zone.shown_point[1], Point)
    ]
    return render(
        "manual.html",
        review=review,
        design=design,
        drip=world.is_drip,
        known=lambda name: _known(world, name),
        amount=amount,
        diagram=Markup(system_figure(design)),
        tank=Markup(tank_figure(design, analysis)),
        plans=plans,
        schedule=schedule(service),
        checklist=service.checklist,
        parts=list(specifications(design, duty)),
        as_built=as_built,
        start_up=groups_of(replace(start, rows=tuple(filter(_kept, start.rows)))),
    )


def schedule(service: Inspection) -> list[Task]:
    """A blank `when` is for the designer to fill in."""
    found = duties(service)
    tasks = [_task(duty) for duty in found]
    watched = {duty.limit.subject for duty in found}
    if "measured.interval" not in watched:
        tasks.insert(0, Task("Time between service visits", "", "", ""))
    if months := service.review.design.tank.vault.service_interval:
        tasks.append(Task("Service the pump vault", f"Every {show(months, 'months')}", "", "The design"))
    if "measured.septic_solids" not in watched:
        tasks.append(Task(_TASKS["measured.septic_solids"], "", "", ""))
    return tasks


def _task(duty: Duty) -> Task:
    finding, limit, first_only = duty
    size = (
        "a third"
        if limit.unit == "%" and not compare(limit.limit, 100 / 3)
        else show(limit.limit, limit.unit)
    )
    reach = "reach" if limit.relation == "<" else "pass"
    if limit.subject == "measured.interval":
        when = f"Within {size} of first use" if first_only else f"No more than {size}"
    elif limit.unit == "%":
        when = f"When sludge and scum together {reach} {size} of its depth"
    else:
        gap = f"{size} or more" if limit.relation == "<" else f"more than {size}"
        when = f"When the gauges before and after it differ by {gap}"
    force = "Required" if finding.force == "must" else "Advised"
    return Task(_TASKS.get(limit.subject, finding.title), when, force, citation(finding))


def _kept(row: Row) -> bool:
    """What a later visit is compared with."""
    return any(
        figure.fact == row.fact and (figure.drifts or row.fact == "zone.measured_dose") for figure in FIGURES
    )


def _known(world: World, name: str) -> Any:
    value = world.peek(name)
    return None if isinstance(value, Unknown) else value
