"""Proposed changes, and a sized design, as plain text."""

from collections.abc import Iterable, Iterator, Sequence

from checker.quantities import show
from checker.report.layout import columns, heading, labelled, wrapped
from checker.report.wording import VERDICTS, citation, counted
from checker.review.fixing.describing import duty_words
from checker.review.fixing.result import Change, Cited, Cleared, Fixes, Proposal, Remaining, Sizing
from checker.review.result import Review

WHY = {
    "fixed": "No size, layout or setting that the search may change moves it.",
    "kept": "It rests on an input that is kept.",
    "conflict": "It is in conflict with another rule: see below.",
    "not_found": "The search found nothing that clears it. That doesn't prove that nothing would.",
}
FOR_THE_DESIGNER = (
    "These are suggestions, for the designer to accept. The decision on a plan is the reviewer's."
)


def fixes_text(fixes: Fixes, chosen: int = 0) -> str:
    """What remains and the verdict are those of the `chosen` proposal."""
    several = len(fixes.reviews) > 1
    lines = [*_head(fixes.reviews), *labelled("Before", _standing(fixes.reviews))]
    for number, proposal in enumerate(fixes.proposals, 1):
        lines += heading(f"Proposal {number} of {len(fixes.proposals)}")
        lines += _proposal(proposal, several)
    best = fixes.proposals[chosen] if fixes.proposals else None
    remains = best.remains if best else fixes.remains
    if not best and all(review.outside for review in fixes.reviews):
        lines += ["", "Nothing was checked, so nothing is proposed. Choose rules that cover this design."]
    elif not best:
        lines += [
            "",
            "No change was found that clears a deficiency." if remains else "There is no deficiency to fix.",
        ]
    lines += _remains(remains, several)
    lines += _conflicts(fixes)
    lines += ["", *labelled("Search", search_sentence(fixes))]
    if best:
        lines += labelled("Note", FOR_THE_DESIGNER)
        lines += labelled("After", f"{_standing(best.reviews)} This is with proposal {chosen + 1}.")
    return "\n".join(lines)


def sizing_text(sizing: Sizing) -> str:
    several = len(sizing.reviews) > 1
    lines = [*_head(sizing.reviews), *heading("Filled in")]
    rows = [(change.label, change.new or "taken out") for change in sizing.filled]
    lines += columns(rows, "<<") if rows else ["  Nothing: the design already gives all of it."]
    if sizing.duty:
        lines += heading("Pump duty to ask for")
    for duty in sizing.duty:
        lines += wrapped(duty_words(duty), "  ")
    lines += _pumps(sizing)
    if sizing.notes:
        lines += heading("To confirm")
    lines += (line for note in sizing.notes for line in wrapped(note, "  - "))
    lines += _remains(sizing.remains, several)
    advisories = [
        Cited(review.pack.id, one) for review in sizing.reviews for one in review.grouped("advisory")
    ]
    if advisories:
        lines += heading(f"Advisories ({len(advisories)})")
    lines += (line for one in advisories for line in wrapped(_named(one, several), "  - "))
    lines += _conflicts(sizing)
    lines += ["", *labelled("Search", search_sentence(sizing)), *labelled("Note", FOR_THE_DESIGNER)]
    return "\n".join([*lines, *labelled("Verdict", _standing(sizing.reviews))])


def search_sentence(result: Fixes | Sizing) -> str:
    tried = counted(result.trials, "trial")
    if result.stopped == "trials":
        return f"Stopped at the limit of {tried}. A higher --limit may find more."
    if result.stopped == "time":
        return f"Stopped at the time limit, after {tried}."
    return f"{tried}, of a limit of {result.limit:,}."


def _head(reviews: Sequence[Review]) -> Iterator[str]:
    yield from labelled("Project", reviews[0].design.project.name or "")
    yield from labelled("Rules", ", ".join(review.pack.id for review in reviews))
    for review in reviews:
        yield from labelled("Note", review.outside and f"{review.pack.id}: {review.outside}")


def _standing(reviews: Sequence[Review]) -> str:
    def one(review: Review) -> str:
        counts = review.counts
        tallies = [counted(counts["deficiency"], "deficiency", "deficiencies")] * (
            review.verdict != "no_deficiencies"
        )
        tallies += [f"{counted(counts['missing'], 'rule')} waiting on inputs"] * bool(counts["missing"])
        tallies.append(f"{counted(counts['review'], 'item')} for the reviewer")
        told = VERDICTS[review.verdict] + ("" if review.outside else f" ({', '.join(tallies)})")
        return f"{review.pack.id}: {told}." if len(reviews) > 1 else f"{told}."

    return " ".join(map(one, reviews))


def _named(one: Cited | Cleared | Remaining, several: bool) -> str:
    return f"{f'{one.pack}: ' * several}{one.finding.title} ({citation(one.finding)})"


def _listing(label: str, texts: Iterable[str]) -> Iterator[str]:
    for index, text in enumerate(texts):
        yield from labelled("" if index else label, text, 2, 11)


def _changes(changes: Sequence[Change]) -> list[str]:
    rows = [(change.label, _short(change.old), _short(change.new)) for change in changes]
    return columns([("", "Was", "Becomes"), *rows], "<<<")


def _short(text: str) -> str:
    return text if 0 < len(text) <= 32 else f"{text[:29]}..." if text else "-"


def _proposal(proposal: Proposal, several: bool) -> Iterator[str]:
    yield from wrapped(proposal.sentence, "  ")
    yield from ["", *_changes(proposal.changes), ""]
    cleared = (
        _named(one, several)
        + (f". Brings {one.now}." if one.now.startswith("the ") else f". Now {one.now}." * bool(one.now))
        for one in proposal.clears
    )
    yield from _listing("Clears", cleared)
    for label, findings, tail in (
        ("Unproven", proposal.awaiting_pump, ", until a pump is chosen"),
        ("Advisory", proposal.advisories, ", which is new"),
        ("Opens", proposal.opens, ", which needs an input or the reviewer"),
    ):
        yield from _listing(label, (_named(one, several) + tail for one in findings))
    yield from _listing("Note", proposal.notes)


def _remains(remains: Sequence[Remaining], several: bool) -> Iterator[str]:
    if remains:
        yield from heading(f"Deficiencies that remain ({len(remains)})")
    for one in remains:
        yield from wrapped(_named(one, several), "  - ")
        yield from wrapped(f"{WHY[one.why]} {one.finding.remedy}", "    ")


def _conflicts(result: Fixes | Sizing) -> Iterator[str]:
    if result.conflicts:
        yield from heading(f"Rules in conflict ({len(result.conflicts)})")
    for number, conflict in enumerate(result.conflicts, 1):
        standing = (
            "Proven: no change can meet both." if conflict.proven else "Not proven: the search ran out."
        )
        yield from wrapped(f"{standing} {conflict.reason}", f"{number:3}. ")
        for one in conflict.rules:
            yield from wrapped(_named(one, True), "     - ")


def _pumps(sizing: Sizing) -> Iterator[str]:
    fitting = [fit for fit in sizing.pumps if not fit.faults]
    if sizing.pumps:
        yield from heading(f"Pumps that fit ({len(fitting)} of {len(sizing.pumps)})")
    for number, fit in enumerate(fitting, 1):
        points = dict.fromkeys(f"{show(flow, 'gpm')} at {show(head, 'ft')}" for flow, head in fit.points)
        advice = "".join(f" Advisory: {one.finding.title}." for one in fit.advisories)
        over = f"{show(round(100 * fit.excess), '%')} over the design flow"
        yield from wrapped(
            f"{fit.name or 'The pump'} runs at {' and '.join(points)}, {over}.{advice}", f"{number:3}. "
        )
    for fit in sizing.pumps[len(fitting) :]:
        yield from wrapped(f"{fit.name or 'The pump'} doesn't fit. {' '.join(fit.faults)}", "   - ")
