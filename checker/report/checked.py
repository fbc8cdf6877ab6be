"""One design of a folder, in brief."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from checker.report.data import Json, finding_json, pack_json
from checker.report.wording import GROUPS, VERDICTS, citation, counted
from checker.review.amendment import effects

if TYPE_CHECKING:
    from checker.review.result import Group, Review

OUTCOMES = VERDICTS | {"unreadable": "Can't be read", "internal_error": "Internal error"}
COUNTED: tuple[Group, ...] = ("deficiency", "missing", "advisory", "review")
_MOST_PRINTED = 10


class Checked(NamedTuple):
    """As much of one review as the summary needs."""

    file: str
    outcome: str
    """A verdict, `unreadable` or `internal_error`."""
    project: str = ""
    counts: tuple[int, ...] = ()
    deficiencies: tuple[tuple[str, str], ...] = ()
    """Each one's title and citation."""
    amended: str = ""
    effects: tuple[tuple[str, ...], ...] = ()
    report: str = ""
    error: str = ""


def checked(file: str, review: Review, amended: Review | None = None) -> Checked:
    counts = review.counts
    changes = effects(review, amended) if amended else ()
    return Checked(
        file,
        review.verdict,
        review.design.project.name or "",
        tuple(counts[group] for group in COUNTED),
        tuple((finding.title, citation(finding)) for finding in review.grouped("deficiency")),
        amended.verdict if amended else "",
        tuple(
            (one.finding.title, citation(one.finding), GROUPS[one.was], GROUPS[one.now]) for one in changes
        ),
    )


def unchecked(file: str, outcome: str, cause: str) -> Checked:
    return Checked(file, outcome, error=cause)


def amendment_json(current: Review, amended: Review) -> Json:
    changes = effects(current, amended)
    return {
        "pack": pack_json(amended.pack),
        "verdict": amended.verdict,
        "affected": bool(changes),
        "changes": [
            {"rule": one.finding.rule, "was": one.was, "now": one.now, "finding": finding_json(one.finding)}
            for one in changes
        ],
    }


def row_text(row: Checked) -> str:
    verdict = OUTCOMES[row.outcome]
    verdict += f" -> {OUTCOMES[row.amended]}" if row.amended not in ("", row.outcome) else ""
    if row.counts and row.outcome != "not_applicable" and not row.amended:
        wrong, missing, _, left = row.counts
        said = [counted(wrong, "deficiency", "deficiencies")] * bool(wrong)
        said += [f"{missing} missing information"] * bool(missing)
        verdict += f" ({', '.join([*said, f'{left} for the reviewer'])})"
    below = (*changes_in(row), *row.error.splitlines()[:_MOST_PRINTED])
    return "\n    ".join([f"{' '.join(row.file.splitlines())}: {verdict}", *below])


def changes_in(row: Checked) -> list[str]:
    return [f"{title}: {was.lower()} -> {now.lower()}" for title, _, was, now in row.effects]
