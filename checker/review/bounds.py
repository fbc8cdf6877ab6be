"""The numeric limits that one review put on a design, each tied to the place that it bears on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.facts.base import Subject
from checker.language.explaining import explain
from checker.language.outcome import Limit
from checker.language.rule import Rule
from checker.language.terms import Term
from checker.review.result import Finding, Review


class Bound(NamedTuple):
    pack: str
    finding: Finding
    place: Subject
    limit: Limit
    working: tuple[str, ...]
    shared: bool
    """Whether its subject is a fact of the vocabulary, and so means the same in every pack."""
    fixed: bool
    """False if the rule reads the subject again, so that another value might meet another limit."""


class _Alone(Subject):
    """A design with one subject in it, so that its limits aren't merged with its neighbours'."""

    def __init__(self, subject: Subject) -> None:
        super().__init__()
        self._subject = subject

    def members(self, scope: str) -> Sequence[Subject]:
        return [self._subject]


def bounds_in(review: Review) -> Iterator[Bound]:
    facts = review.pack.vocabulary.facts
    for finding in review.findings:
        rule = review.pack.rules.get(finding.rule)
        if rule is None or not any(detail.limits for detail in finding.details):
            continue
        for subject in rule.subjects(review.world):
            for detail in explain(rule, _Alone(subject)) if rule.scope else finding.details:
                for limit in detail.limits:
                    fact = facts.get(limit.subject)
                    # A lateral's rule may limit the dose, which is still one dose for the whole design.
                    place = subject.within.get(fact.scope, subject) if fact else subject
                    fixed = not _reads_again(rule, detail.check, limit.subject)
                    yield Bound(
                        review.pack.id, finding, place, limit, detail.working, fact is not None, fixed
                    )


def _reads_again(rule: Rule, check: int, fact: str) -> bool:
    line = rule.checks[check]
    conditions = (*rule.when, *(exception.term for exception in rule.exceptions), line.condition)
    others = (*conditions, *(_beside_subjects(line.term) if line.term else ()))
    return any(fact in term.facts for term in others if term)


def _beside_subjects(term: Term) -> Iterator[Term]:
    """All of a requirement but the left sides of its comparisons."""
    if term.node.op == "and":
        for part in term.parts:
            yield from _beside_subjects(part)
    elif term.parts and term.parts[0].fact and term.parts[0].type.form == "number":
        yield from term.parts[1:]
    else:
        yield term
