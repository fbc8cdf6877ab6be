"""What a change to the rules would do to a design."""

from datetime import date
from typing import NamedTuple

from checker.language.pack import Pack
from checker.review.result import Finding, Group, Review

_NOTHING_TO_DO: tuple[Group, ...] = ("pass", "not_applicable")


class Effect(NamedTuple):
    """One rule that comes out otherwise. A rule that a pack lacks doesn't apply under it."""

    finding: Finding
    was: Group
    now: Group


def effects(current: Review, amended: Review) -> tuple[Effect, ...]:
    """Left out, as they ask nothing of a design: a new rule that is met, and a new checklist item."""
    before, after = ({one.rule: one for one in review.findings} for review in (current, amended))
    found = []
    for rule, finding in (before | after).items():
        was, now = (side[rule].group if rule in side else _NOTHING_TO_DO[1] for side in (before, after))
        quiet = _NOTHING_TO_DO if rule in before and rule in after else (*_NOTHING_TO_DO, "review")
        if was != now and not (was in quiet and now in quiet):
            found.append(Effect(finding, was, now))
    return tuple(found)


def first_day(current: Pack, amended: Pack, today: date) -> date:
    """When to compare them. On a past design's own date, an amendment yet to come would change nothing."""
    return next((day for day in amended.dates if day > today and day not in current.dates), today)
