"""The words that every format uses for verdicts, statuses and sources."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date
from typing import TYPE_CHECKING

from checker.language.layers import KINDS
from checker.quantities import show

if TYPE_CHECKING:
    from checker.language.layers import Layer
    from checker.review.result import Finding, Review

VERDICTS = {
    "deficient": "Deficient",
    "incomplete": "Incomplete",
    "no_deficiencies": "No deficiencies found",
    "not_applicable": "Not applicable",
}
GROUPS = {
    "deficiency": "Deficiency",
    "missing": "Information missing",
    "advisory": "Advisory",
    "review": "For the reviewer",
    "waived": "Waived",
    "pass": "Met",
    "not_applicable": "Does not apply",
}
"""What one finding is called, by `Finding.group`."""
HEADINGS = {
    "deficiency": "Deficiencies",
    "missing": "Missing information",
    "advisory": "Advisories",
    "review": "Reviewer's checklist",
    "waived": "Waived",
    "pass": "Requirements met",
    "not_applicable": "Rules that do not apply",
}
JUDGEMENTS = {
    "not_stated": "Not stated",
    "agrees": "Agrees",
    "safe_side": "Safe side",
    "unsafe": "Unsafe side",
    "unchecked": "Not checked",
}

SUGGESTION = "Suggestion, for the designer to accept"
SUGGEST_HINT = "To search for changes that clear these, run the check again with --suggest."
AUDIT_SCOPE = "This compares calculations. A difference here is not in itself a deficiency."
UNREVIEWED = (
    "No issuing agency has reviewed the rule packs that come with septicheck. Their encoding is "
    "model-labelled: where a pack and its source differ, the source governs."
)
NOT_A_PERMIT = "This check is an aid to plan review. It is not a permit, and the decision is the reviewer's."


def counted(number: int, one: str, many: str = "") -> str:
    """Such as `1 deficiency` or `no items`."""
    return f"{f'{number:,}' if number else 'no'} {one if number == 1 else many or one + 's'}"


def listed(words: Sequence[str], joint: str = "and") -> str:
    return f"{', '.join(words[:-1])} {joint} {words[-1]}" if len(words) > 1 else "".join(words)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def long_date(day: date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def figure(value: float | None, unit: str = "") -> str:
    """A value for a table's cell, with a dash where there is none."""
    return "–" if value is None else show(value, unit)


def citation(finding: Finding) -> str:
    """The source's short name and the section."""
    return ", ".join(part for part in (finding.source, finding.cite) if part)


def source_kind(layer: Layer) -> str:
    return KINDS[layer.kind]


def verdict_sentence(review: Review) -> str:
    """What the verdict means for this design, always with what is left for the reviewer."""
    if review.verdict == "not_applicable":
        return review.outside or "None of these rules applies to this design."
    counts = review.counts
    waiting = sum(finding.force == "must" for finding in review.grouped("missing"))
    unchecked = f"{counted(waiting, 'requirement')} can't be checked until more is known"
    if review.verdict == "deficient":
        outcome = f"{counted(counts['deficiency'], 'requirement is', 'requirements are')} not met"
        outcome += f", and {unchecked}" if waiting else ""
    elif review.verdict == "incomplete":
        outcome = unchecked
    else:
        outcome = "every requirement that could be checked from the design is met"
        outcome += " or waived" if counts["waived"] else ""
    left = counted(counts["review"], "item is", "items are")
    return f"{capital(outcome)}. {capital(left)} left for the reviewer."


def count_line(review: Review) -> str:
    """Such as `2 deficiencies, 1 advisory, 12 for the reviewer, 40 met`."""
    counts = review.counts
    parts = (
        (counts["deficiency"], counted(counts["deficiency"], "deficiency", "deficiencies")),
        (counts["missing"], f"{counts['missing']} missing information"),
        (counts["advisory"], counted(counts["advisory"], "advisory", "advisories")),
        (True, f"{counts['review']} for the reviewer"),
        (counts["waived"], f"{counts['waived']} waived"),
        (True, f"{counts['pass']} met"),
        (counts["not_applicable"], f"{counts['not_applicable']} not applicable"),
    )
    return ", ".join(text for wanted, text in parts if wanted)


def lacks_sentence(lacks: Iterable[str]) -> str:
    """What stands beside a partial pack's verdict; empty for a complete pack."""
    text = " ".join(f"{capital(each).rstrip('.')}." for each in lacks)
    return f"These rules are partial. {text}" if text else ""


def date_sentence(review: Review) -> str:
    applied = review.as_of == review.design.project.application_date
    return f"Rules in force on {long_date(review.as_of)}{', the application date' if applied else ''}"


def wants_suggestions(review: Review) -> bool:
    """Whether to mention `--suggest`."""
    deficiencies = review.grouped("deficiency")
    return bool(deficiencies) and not any(finding.suggestion for finding in deficiencies)
