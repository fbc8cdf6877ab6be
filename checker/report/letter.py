"""The letter to the designer. Its words are settled here, so that every format says the same."""

from __future__ import annotations

from base64 import b64encode
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, NamedTuple

from checker.errors import InputError
from checker.report.layout import heading, wrapped
from checker.report.letter_items import Paragraph, advice_paragraph, item_paragraph, sentences
from checker.report.wording import capital, counted, lacks_sentence, listed, long_date
from checker.review.record import Item, Record, apply, items
from checker.review.record.rounds import in_step

if TYPE_CHECKING:
    from checker.report.letterhead import Letterhead, Settings
    from checker.review.result import Review


class Part(NamedTuple):
    heading: str
    paragraphs: tuple[Paragraph, ...]


@dataclass(frozen=True)
class Letter:
    department: str
    heading: tuple[str, ...]
    """The lines under the department's name."""
    logo: bytes
    date: str
    to: tuple[str, ...]
    subject: str
    facts: tuple[tuple[str, str], ...]
    outcome: str
    opening: tuple[str, ...]
    parts: tuple[Part, ...]
    closing: tuple[str, ...]
    signature: tuple[str, ...]
    running: str
    draft: bool


def compose_letter(
    record: Record,
    review: Review,
    letterhead: Letterhead | None = None,
    *,
    on: date,
    advice: bool = True,
    draft: bool = False,
) -> Letter:
    """Of the last round. `review` is the plain check; with no record, pass `start_record(review)`."""
    if review.outside:
        raise InputError(review.outside)
    record = in_step(record, review)
    applied, listed_items = apply(record, review), items(record, review)
    settings = letterhead.settings if letterhead else None
    project, earlier = review.design.project, [round.closed for round in record.rounds[:-1] if round.closed]
    name = " ".join((project.name or project.address or "on-site sewage system").split())
    waiting = [item for item in listed_items if item.open and item.state != "undecided"]
    return Letter(
        department=settings.department if settings else "",
        heading=_heading(settings) if settings else (),
        logo=letterhead.logo if letterhead else b"",
        date=long_date(on),
        to=_lines(project.designer, project.designer_address),
        subject=f"Plan review{f', round {len(record.rounds)}' if earlier else ''}: {name}",
        facts=_facts(record, review),
        outcome=_outcome(len(waiting), applied, bool(earlier)),
        opening=_lines(_history(listed_items, earlier), _sources(applied)),
        parts=_parts(listed_items, applied, bool(earlier), advice),
        closing=_lines(_closing(bool(waiting), settings), settings.closing if settings else ""),
        signature=_lines(settings.signer or record.reviewer, settings.title)
        if settings
        else _lines(record.reviewer),
        running=" · ".join(filter(None, (name[:60], project.permit and project.permit[:30], long_date(on)))),
        draft=draft,
    )


def letter_html(letter: Letter) -> str:
    from checker.report.documents import render

    return render("letter.html", letter=letter, logo=b64encode(letter.logo).decode())


def letter_pdf(letter: Letter) -> bytes:
    from checker.report.documents import to_pdf

    return to_pdf(letter_html(letter), embedded_images=True)


def letter_text(letter: Letter) -> str:
    """For a look before it is written, or to paste into an email."""
    blocks = [
        [line for text in texts for line in wrapped(text)]
        for texts in (
            (letter.department, *letter.heading),
            (letter.date + " (DRAFT)" * letter.draft,),
            letter.to,
            (letter.subject, *(f"{label}: {text}" for label, text in letter.facts)),
            (letter.outcome, *letter.opening),
        )
    ]
    for part in letter.parts:
        blocks.append(heading(part.heading)[1:])
        for one in part.paragraphs:
            blocks[-1] += wrapped(
                f"{one.lead} {one.text} {f'({one.cite})' * bool(one.cite)}", f"{one.number:>3} "
            )
    for texts in (letter.closing, ("Sincerely,", *letter.signature)):
        blocks.append([line for text in texts for line in wrapped(text)])
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _lines(*texts: str | None) -> tuple[str, ...]:
    return tuple(line.strip() for text in texts if text for line in text.splitlines() if line.strip())


def _heading(settings: Settings) -> tuple[str, ...]:
    reach = " · ".join(_lines(settings.phone, settings.email, settings.website))
    return _lines(settings.division, ", ".join(_lines(settings.address)), reach)


def _facts(record: Record, review: Review) -> tuple[tuple[str, str], ...]:
    project, received = review.design.project, record.rounds[-1].received
    version = (
        f"dated {long_date(project.plan_date)}" if project.plan_date else "",
        project.revision and f"revision {project.revision}",
        f"received {long_date(received)}" if received else "",
    )
    site = (project.address, project.parcel and f"parcel {project.parcel}")
    facts = {
        "Site": capital("; ".join(filter(None, site))),
        "Owner": project.owner,
        "Application": project.permit,
        "Plans": capital(", ".join(filter(None, version))),
    }
    return tuple((label, text) for label, text in facts.items() if text)


def _outcome(waiting: int, applied: Review, later: bool) -> str:
    plans = "the revised plans" if later else "these plans"
    left = counted(sum(finding.force == "must" for finding in applied.grouped("review")), "point")
    unfinished = not left.startswith("no ")
    if waiting:
        returned = f"We are returning {plans}: {counted(waiting, 'item needs', 'items need')} your reply."
        return returned + f" We have yet to examine {left}, which may bring more." * unfinished
    if unfinished:
        return f"So far we have found no deficiencies in {plans}, but we have yet to examine {left}."
    waived = ", given the waivers below" if applied.counts["waived"] > 1 else ", given the waiver below"
    return f"We found no deficiencies in {plans}{waived * bool(applied.counts['waived'])}."


def _history(listed_items: tuple[Item, ...], earlier: list[date]) -> str:
    if not earlier:
        return ""
    letters = f"letter{'s' * (len(earlier) > 1)} of {listed([long_date(day) for day in earlier])}"
    new = " New items take new numbers." if any(item.before is None for item in listed_items) else ""
    return f"Items keep the numbers that they had in our {letters}.{new}"


def _sources(review: Review) -> str:
    named = [
        layer.source + (f", cited as {layer.short}" if layer.short != layer.source else "")
        for layer in reversed(review.pack.layers.values())
    ]
    used = f"The review is against the following, as of {long_date(review.as_of)}: {'; and '.join(named)}"
    return sentences([used, lacks_sentence(review.pack.lacks)])


def _parts(listed_items: tuple[Item, ...], applied: Review, later: bool, advice: bool) -> tuple[Part, ...]:
    def having(*states: str) -> tuple[Paragraph, ...]:
        return tuple(
            item_paragraph(item, applied.pack, later) for item in listed_items if item.state in states
        )

    advisories = applied.grouped("advisory") if advice else ()
    parts = (
        Part("Items that need your reply", having("deficiency", "missing")),
        Part("Still under review", having("undecided")),
        Part("Waived", having("waived")),
        Part("Resolved", having("resolved", "withdrawn")),
        Part("Advice, which needs no reply", tuple(map(advice_paragraph, advisories))),
    )
    return tuple(part for part in parts if part.paragraphs)


def _closing(returned: bool, settings: Settings | None) -> str:
    reply = "Please answer each item by its number, and send the revised plans with a new date and revision"
    ways = _lines(settings.phone, settings.email) if settings else ()
    contact = f"With any question, contact us at {listed(ways, 'or')}" if ways else ""
    return sentences([reply if returned else "", "This letter is not a permit", contact])
