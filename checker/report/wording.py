"""The words that every format uses for verdicts, statuses and sources."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from typing import TYPE_CHECKING

from checker.language.layers import KINDS
from checker.phrases import capital as capital
from checker.phrases import listed as listed
from checker.phrases import numbered as numbered
from checker.quantities import show
from checker.review.result import Need

if TYPE_CHECKING:
    from checker.language.layers import Layer
    from checker.review.result import AuditRow, Finding, Group, Review

VERDICTS = {
    "deficient": "Deficient",
    "incomplete": "Incomplete",
    "no_deficiencies": "No deficiencies found",
    "not_applicable": "Not applicable",
}
GROUPS: dict[Group, str] = {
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
TALLIES = {
    "deficiency": "Deficiencies",
    "missing": "Missing information",
    "advisory": "Advisories",
    "review": "For the reviewer",
    "waived": "Waived",
    "pass": "Met",
    "not_applicable": "Do not apply",
}
"""What stands under each count."""
JUDGEMENTS = {
    "not_stated": "Not stated",
    "agrees": "Agrees",
    "safe_side": "Safe side",
    "unsafe": "Unsafe side",
    "unchecked": "Not checked",
}

_STATED = "stated on the plan"

SUGGESTION = "Suggestion, for the designer to accept"
SUGGEST_HINT = "To search for changes that clear these, run the check again with --suggest."
SUGGEST_HINT_ON_PAPER = (
    "septicheck can search for changes that clear these: use --suggest, or Find ways to fix them on its page."
)
AUDIT_SCOPE = "This compares calculations. A difference here is not in itself a deficiency."
UNREVIEWED = (
    "No issuing agency has reviewed the rule packs that come with septicheck. Their encoding is "
    "model-labelled: where a pack and its source differ, the source governs."
)
NOT_A_PERMIT = "This check is an aid to plan review. It is not a permit, and the decision is the reviewer's."


def counted(number: int, one: str, many: str = "") -> str:
    """Such as `1 deficiency` or `no items`."""
    return f"{f'{number:,}' if number else 'no'} {one if number == 1 else many or one + 's'}"


def long_date(day: date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def figure(value: float | None, unit: str = "", digits: int = 3) -> str:
    """A value for a table's cell, with a dash where there is none."""
    return "–" if value is None else show(value, unit, digits)


def audit_cells(row: AuditRow) -> tuple[str, str, str]:
    """The stated figure as it was typed, and ours with a digit more where it is in dispute."""
    digits = 4 if row.judgement == "unsafe" else 3
    return (
        figure(row.stated, row.unit, 6),
        figure(row.worksheet, row.unit, digits),
        figure(row.exact, row.unit, digits),
    )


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
    sentence = f"Rules in force on {long_date(review.as_of)}{', the application date' if applied else ''}"
    idle = [layer.short for layer in review.pack.layers.values() if not layer.header.in_force(review.as_of)]
    if idle and not review.outside:
        return f"{sentence}. Not in force then, and so not used: {', '.join(idle)}"
    return sentence


def wants_suggestions(review: Review) -> bool:
    """Whether to mention `--suggest`."""
    deficiencies = review.grouped("deficiency")
    return (
        bool(deficiencies) and not review.searched and not any(finding.suggestion for finding in deficiencies)
    )


def audit_alert(review: Review) -> str:
    """For page one, so that a clean verdict doesn't hide a doubtful calculation."""
    unsafe = sum(row.judgement == "unsafe" for row in review.audit.rows)
    cautions = len(review.audit.cautions)
    said = [f"{counted(unsafe, 'stated figure errs', 'stated figures err')} on the unsafe side"] * bool(
        unsafe
    )
    said += [f"there {'is' if cautions == 1 else 'are'} {counted(cautions, 'caution')} on the inputs"] * bool(
        cautions
    )
    return f'Apart from the rules, {listed(said)}. See "The designer\'s figures".' if said else ""


def requests(review: Review) -> list[tuple[list[Need], tuple[Finding, ...]]]:
    """The missing inputs, required ones first, with those that the same rules wait on put together."""
    together: dict[tuple[str, ...], list[Need]] = {}
    for need in review.needs:
        together.setdefault(tuple(finding.rule for finding in need.findings), []).append(need)
    ordered = sorted(together.values(), key=lambda needs: not needs[0].required)
    return [(needs, needs[0].findings) for needs in ordered]


def indexed(review: Review, group: Group, letter: str = "") -> list[tuple[str, Finding]]:
    """A group's findings, each with its number: the letter's where a record gives one, else counted here."""
    findings = review.grouped(group)
    given = review.item_numbers.rules if review.item_numbers else {}
    if all(finding.rule in given for finding in findings):
        return [(str(given[one.rule]), one) for one in sorted(findings, key=lambda one: given[one.rule])]
    letter = letter or (group[0].upper() if review.item_numbers else "")
    return [(f"{letter}{index}", finding) for index, finding in enumerate(findings, 1)]


def item_of(review: Review, about: Finding | Need) -> str:
    """Such as ` (item 4)`, for a question or a missing input that the letter lists."""
    if review.item_numbers is None:
        return ""
    rules, inputs = review.item_numbers
    number = inputs.get(about.path) if isinstance(about, Need) else rules.get(about.rule)
    return f" (item {number})" if number else ""


def missing_sentence(review: Review) -> str:
    """It squares the count of findings with the verdict's count of requirements."""
    forces = [finding.force for finding in review.grouped("missing")]
    kinds = (("must", "requirement", "requirements"), ("should", "piece of advice", "pieces of advice"))
    said = [counted(forces.count(force), one, many) for force, one, many in kinds if force in forces]
    return f"{listed(said)} can't be checked yet."


def met_as(finding: Finding) -> list[tuple[str, str]]:
    """What was found and required of a rule that is met. A requirement that adds nothing is left out."""
    said = []
    for detail in finding.details:
        found, required = detail.found, detail.required
        if found == "met":
            found, required = capital(required), ""
        said.append((found, "" if found.endswith(f": {required}") or required == _STATED else required))
    return list(dict.fromkeys(said))


def questions(finding: Finding, review: Review) -> list[str]:
    """For a report that prints the cautions beside the designer's figures, and so not again."""
    cautions = {caution.message for caution in review.audit.cautions}
    asked = [question for question in finding.questions if question not in cautions]
    return asked + ['Settle the cautions under "The designer\'s figures".'] * (
        asked != list(finding.questions)
    )
