"""One item of a letter in words: where, what is wrong or lacking, what would suffice, and the citation."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from checker.design.catalog import catalog, pattern_of
from checker.report.wording import capital, listed, long_date
from checker.review.physics import CALCULATED
from checker.review.record.applying import on_sheet, waiver_terms

if TYPE_CHECKING:
    from checker.language.pack import Pack
    from checker.review.record import Item
    from checker.review.result import Finding, Need

_SINCE = {None: "new", "resolved": "open again", "withdrawn": "open again", "waived": "open again"}


class Paragraph(NamedTuple):
    number: str
    title: str
    tag: str
    """Such as `still open`, from the second letter on."""
    text: str
    cite: str

    @property
    def lead(self) -> str:
        return sentences([f"{self.title} ({self.tag})" if self.tag else self.title])


def item_paragraph(item: Item, pack: Pack, later_round: bool) -> Paragraph:
    tag = _SINCE.get(item.before, "still open") if later_round and item.open else ""
    if item.state in ("resolved", "withdrawn"):
        title = item.title.replace("information needed", "information received")
        return Paragraph(f"{item.number}.", title, "withdrawn" * (item.state == "withdrawn"), "", "")
    sheet = next((one.sheet for one in (item.decision, item.added) if one and one.sheet), None)
    said = [
        on_sheet(sheet),
        *_substance(item, pack),
        *_waivers(item),
    ]
    findings = [item.finding] if item.finding else [one for need in item.needs for one in need.findings]
    musts = (finding for finding in findings if item.finding or finding.force == "must")
    return Paragraph(f"{item.number}.", item.title, tag, sentences(said), citations(musts))


def advice_paragraph(finding: Finding) -> Paragraph:
    return Paragraph("•", finding.title, "", sentences(_shortfalls(finding, "Advised")), citations([finding]))


def sentences(parts: Iterable[str | None]) -> str:
    tidy = (" ".join(part.split()) for part in parts if part and part.strip())
    return " ".join(capital(part) + ("" if part.rstrip("\"”')")[-1:] in ".?!" else ".") for part in tidy)


def citations(findings: Iterable[Finding]) -> str:
    """Each source once, with each of its sections once."""
    cites: dict[str, dict[str, None]] = {}
    for finding in findings:
        if finding.cite != CALCULATED:
            cites.setdefault(finding.source, {})[finding.cite] = None
    return "; ".join(", ".join(filter(None, (source, _merged([*some])))) for source, some in cites.items())


def _merged(cites: list[str]) -> str:
    if len(cites) == 1:
        return cites[0]
    sections = {section for cite in cites for section in cite.split("; ")}
    return "; ".join(sorted(sections, key=lambda text: re.sub(r"\d+", lambda run: run[0].zfill(6), text)))


def _substance(item: Item, pack: Pack) -> Sequence[str | None]:
    finding, note = item.finding, item.decision.note if item.decision else None
    if item.state == "waived":
        return []
    if item.state == "undecided":
        return ["We have yet to examine this on the present plans"]
    if finding is None:
        return _request(item.needs, pack)
    if item.state == "missing":
        if not finding.layer:
            return [finding.note, finding.remedy]
        return ["This can't be checked from the present plans", *_request(item.needs, pack)]
    if item.added:
        return [item.added.text, note, finding.remedy]
    if item.decision and item.decision.asked:
        return [note, finding.remedy]
    failed = [detail for detail in finding.details if detail.status == "fail"]
    working = [f"Working: {line}" for line in failed[0].working[:1]] if len(failed) == 1 else []
    return [*_shortfalls(finding, "Required"), *working, note, finding.remedy]


def _shortfalls(finding: Finding, demand: str) -> list[str]:
    """Places that fail one requirement are told together: `Head: 3 ft at lateral 1 and 4 ft at lateral 2`."""
    together: dict[tuple[str, str], list[str]] = {}
    for detail in finding.details:
        if detail.status == "fail":
            label, _, value = detail.found.partition(": ") if detail.found.count(": ") == 1 else ("", "", "")
            place = f" ({detail.where})" if detail.where else ""
            found = (value or detail.found).rstrip(".") + place
            if detail.where and ")" in value:
                found = f"{value} on {detail.where}"
            together.setdefault((label, detail.required), []).append(found)
    word = "Calculated" if finding.rule == "designer_figures" else demand
    return [
        f"{f'{label}: ' if label else ''}{listed(values)}. {word}: {required}"
        for (label, required), values in together.items()
    ]


def _request(needs: Iterable[Need], pack: Pack) -> list[str]:
    """An input that several zones or groups lack is named once. A yes or no is asked without leading."""
    flags = {input.name for input in pack.inputs if input.type.form == "flag"}
    asked: dict[str, dict[str, list[str]]] = {}
    for need in needs:
        label, place = need.label, ""
        if "[" in need.path and re.search(r" \d+\)$", label):
            label, _, place = label[:-1].rpartition(" (")
        entry = catalog().get(pattern_of(need.path))
        lead = "Please state"
        if need.path in flags or (entry and entry.kind and entry.kind.form == "flag"):
            lead = "Please attach" if need.path.startswith("documents.") else "Please answer yes or no"
        label = label if label[1:2].isupper() else label[:1].lower() + label[1:]
        asked.setdefault(lead, {}).setdefault(label, []).extend(filter(None, [place]))
    return [
        f"{lead}: " + "; ".join(f"{label} ({listed(at)})" if at else label for label, at in some.items())
        for lead, some in sorted(asked.items(), reverse=True)
    ]


def _waivers(item: Item) -> list[str]:
    granted = [
        f"Waived on {long_date(waiver.date)} by {waiver.by}: {waiver_terms(waiver)}. Reason: {waiver.reason}"
        for waiver in item.waivers
    ]
    return granted + [f"The waiver of {long_date(waiver.date)} {why}" for waiver, why in item.lapsed]
