"""Why a rule applies to a design, or doesn't."""

from collections.abc import Iterator
from itertools import islice

from checker.facts.base import Subject, Unknown
from checker.language.explaining import places, precisely
from checker.language.prose import lower, mentions, prose
from checker.language.rule import Rule, guarded
from checker.language.terms import At, Term
from checker.phrases import capital

MAX_REASONS = 6


def applicability(rule: Rule, world: Subject) -> list[str]:
    """A sentence for each way in which the rule's conditions come out. Nothing for a rule that has none."""
    subjects = rule.subjects(world)
    if not subjects:
        return [f"It is about each {rule.scope.replace('_', ' ')}, and the design has none."]
    same: dict[str, list[Subject]] = {}
    for subject in subjects:
        for reason in dict.fromkeys(_reasons(rule, subject.within)):
            same.setdefault(reason, []).append(subject)
    told = [
        reason if len(group) == len(subjects) else f"{capital(places(group))}: {lower(reason)}"
        for reason, group in same.items()
    ]
    more = len(told) - MAX_REASONS
    return told if more <= 1 else [*told[:MAX_REASONS], f"And {more} more like these."]


def _reasons(rule: Rule, at: At) -> Iterator[str]:
    applies = guarded(rule.applies, at)
    for term in rule.when:
        holds = guarded(term.run, at)
        if holds is False:
            yield f"It applies only when {prose(term)}{_here(term, at)}."
        elif applies is not False:
            opening = "It applies, since" if applies is True else "It applies if"
            yield f"{opening} {prose(term)}{_here(term, at)}."
    for line, excuse, _ in rule.exceptions if all(guarded(t.run, at) is not False for t in rule.when) else ():
        holds = guarded(excuse.run, at) if excuse else False
        if excuse and (holds is True or (isinstance(holds, Unknown) and applies is not False)):
            opening = "It is excused, since" if holds is True else "It is excused if"
            yield f"{opening} {prose(excuse)}{_here(excuse, at)}. {line.text} ({line.cite})"
    for _, demand, condition in (*rule.checks, *rule.asks) if applies is not False else ():
        if condition and (holds := guarded(condition.run, at)) is not True:
            what = f"The requirement that {prose(demand)} holds" if demand else "One question is asked"
            when = "only when" if holds is False else "if"
            yield f"{what} {when} {prose(condition)}{_here(condition, at)}."


def _here(term: Term, at: At) -> str:
    told = "; ".join(dict.fromkeys(islice(_values(term, at, depth=2), 12)))
    return f" (here, {told})" if told else ""


def _values(term: Term, at: At, depth: int) -> Iterator[str]:
    """What a condition read. A named yes or no says little, so what it was worked out from is told."""
    for one in dict.fromkeys(mentions(term, at)):
        if depth and one.node.op == "named" and one.type.form == "flag":
            yield from _values(one.parts[0], at, depth - 1)
        elif not one.fixed:
            yield f"{lower(one.label)}: {precisely(one, term, at)}"
