"""Where a review stands: its rounds, its numbered items, and what is left to decide."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from checker.design import design_to_data
from checker.report.data import Json, review_json
from checker.report.layout import heading, labelled, wrapped
from checker.report.letter_items import item_paragraph
from checker.report.terminal import verdict_lines
from checker.report.wording import VERDICTS, citation, long_date
from checker.review.record import Record, items
from checker.review.record.applying import Standing

if TYPE_CHECKING:
    from checker.review.result import Review


def standing_json(record: Record, review: Review) -> Json:
    """As `check` prints, with the record applied, and with the round, its items and what is stale."""
    standing = Standing(record, review)
    return review_json(standing.review) | {
        "round": len(record.rounds),
        "rounds": [design_to_data(round) for round in record.rounds],
        "items": [
            {
                "number": one.number,
                "about": one.about,
                "title": one.title,
                "state": one.state,
                "was": one.before,
            }
            for one in items(record, review)
        ],
        "stale": standing.stale,
    }


def standing_text(record: Record, review: Review) -> str:
    standing = Standing(record, review)
    applied, numbered = standing.review, items(record, review)
    lines = [*labelled("Project", review.design.project.name or ""), *_rounds(record)]
    lines += heading(f"Items ({len(numbered)})") if numbered else []
    for item in numbered:
        paragraph = item_paragraph(item, review.pack, len(record.rounds) > 1)
        state = ", ".join(filter(None, (item.state, paragraph.tag if item.open else "")))
        lines += wrapped(f"{item.title} [{item.about}]: {state}", f"{item.number:3}. ")
        lines += wrapped(paragraph.text, "     ")
    lines += heading(f"To decide ({applied.counts['review']})") if applied.counts["review"] else []
    for finding in applied.grouped("review"):
        lead = "  [!] " if finding.rule in standing.stale else "  [ ] "
        lines += wrapped(f"{finding.title} ({citation(finding)}) [{finding.rule}]", lead)
        lines += [line for question in finding.questions for line in wrapped(question, "      - ")]
        lines += wrapped(finding.note, "      ")
    done = [one for one in applied.findings if one.rule in standing.decisions and one.status != "fail"]
    lines += heading(f"Decided ({len(done)})") if done else []
    for finding in done:
        lines += wrapped(f"{finding.title} [{finding.rule}]. {finding.note}", "  [x] ")
    return "\n".join([*lines, "", *verdict_lines(applied)])


def _rounds(record: Record) -> Iterator[str]:
    for number, round in enumerate(record.rounds, 1):
        verdict = VERDICTS.get(round.verdict or "", "").lower()
        said = (
            round.file,
            f"received {long_date(round.received)}" if round.received else "",
            f"letter of {long_date(round.closed)}: {verdict}" if round.closed else "open",
        )
        yield from labelled(f"Round {number}", "; ".join(filter(None, said)))
