"""Running the examples written in a pack."""

from typing import NamedTuple

from checker.errors import Problem
from checker.language.examples import OUTCOMES, Example
from checker.language.explaining import explain
from checker.language.pack import Pack
from checker.language.rule import Outcome


class Trial(NamedTuple):
    example: Example
    problem: Problem | None
    """What happened instead, if the example doesn't hold."""


def run_examples(pack: Pack) -> list[Trial]:
    """Each example once. It holds only if it does so in every edition of a dated pack."""
    trials: dict[object, Trial] = {}
    editions = pack.editions()
    for edition in editions:
        for example in edition.examples:
            outcome = example.run(edition.rules[example.rule], edition.names)
            trial = trials.setdefault(example.place, Trial(example, None))
            if outcome.status != example.expected and not trial.problem:
                when = f" In the rules {edition.period}." if len(editions) > 1 else ""
                cause = _mismatch(example, outcome, edition) + when
                trials[example.place] = Trial(example, example.place.problem(cause))
    return list(trials.values())


def _mismatch(example: Example, outcome: Outcome, pack: Pack) -> str:
    words = {status: word for word, status in OUTCOMES.items()}
    cause = (
        f"The example says '{words[example.expected]}', but '{example.rule}' gives '{words[outcome.status]}'."
    )
    if outcome.status == "missing":
        unset = (need.split(".")[-1] if need.startswith("local.") else need for need in outcome.needs)
        return f"{cause} It doesn't set: {', '.join(sorted(unset))}."
    details = explain(pack.rules[example.rule], example.design(pack.names))
    told = (f"{one.found}; required: {one.required}." for one in details if one.status == outcome.status)
    return " ".join([cause, *outcome.questions, outcome.note, *told]).replace("  ", " ").strip()
