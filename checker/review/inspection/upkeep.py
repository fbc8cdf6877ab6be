"""How often a pack wants a system serviced, and what sets off a pump-out or a filter wash."""

from datetime import date
from itertools import product
from typing import NamedTuple

from checker.design.readings import FORMAT
from checker.design.readings_file import readings_from_data
from checker.facts.measured import Visit
from checker.language.outcome import Limit
from checker.review.inspection.checking import stage_rules
from checker.review.inspection.result import Inspection
from checker.review.inspection.rows import limits_on
from checker.review.local import local_values
from checker.review.result import Finding

_WATCHED = (
    "measured.interval",
    "measured.septic_solids",
    "measured.tank_solids",
    "drip_zone.measured_filter_drop",
)


class Duty(NamedTuple):
    finding: Finding
    """For its title, force and citation."""
    limit: Limit
    first_only: bool
    """Whether it holds only for the first service visit."""


def duties(sheet: Inspection) -> list[Duty]:
    """From a service visit's sheet: the limits on a first visit or a later one, under any kind of permit."""
    review = sheet.review
    findings = {one.rule: one for one in review.findings}
    rules = stage_rules(review.pack, "service")
    found: dict[tuple[str, str], Duty] = {}
    for fact, since, alternative in product(_WATCHED, ("in_use_since", "last_service"), (True, False)):
        typed = {"format": FORMAT, "visit": "service", "alternative_system": alternative}
        visit = Visit(
            review.design, review.analysis, readings_from_data(typed | {since: date.today().isoformat()})
        )
        visit.values.update(local_values(review.design, review.pack))
        scope = visit.facts[fact].scope
        for part in visit.members(scope)[:1] if scope else [visit]:
            for rule, limit in limits_on(fact, part, rules):
                if "<" in limit.relation:
                    found[rule.id, fact] = Duty(findings[rule.id], limit, since == "in_use_since")
    return list(found.values())
