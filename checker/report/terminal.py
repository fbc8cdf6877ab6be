"""A review as plain text: what needs action first, and the verdict last, where the eye ends."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from checker.report import wording
from checker.report.layout import columns, heading, labelled, wrapped
from checker.report.wording import HEADINGS, capital, citation

if TYPE_CHECKING:
    from checker.review.result import Finding, Group, Review


def review_text(review: Review, everything: bool = False) -> str:
    """With `everything`, also the checklist's questions, the passes and the worksheets."""
    lines = list(_head(review))
    if review.verdict != "not_applicable":
        lines += _failures(review, "deficiency")
        if wording.wants_suggestions(review):
            lines += ["", *wrapped(wording.SUGGEST_HINT, "  ")]
        lines += _missing(review)
        lines += _failures(review, "advisory")
        lines += _failures(review, "waived")
        lines += _checklist(review, everything)
        lines += _audit(review, everything)
        if everything:
            lines += _the_rest(review)
    return "\n".join([*lines, "", *verdict_lines(review)])


def verdict_lines(review: Review) -> list[str]:
    lines = labelled("Verdict", f"{wording.VERDICTS[review.verdict]}. {wording.verdict_sentence(review)}")
    if review.verdict != "not_applicable":
        lines += labelled("Counts", wording.count_line(review))
    return lines + labelled("Note", wording.lacks_sentence(review.pack.lacks))


def finding_lines(finding: Finding, lead: str = "  ") -> list[str]:
    """One finding in full: where, found, required, working, citation and remedy."""
    lines = wrapped(f"{finding.title} [{finding.rule}]", lead)
    said: list[tuple[str, str]] = []
    failing = finding.status in ("fail", "waived")
    demand = "Required" if finding.force == "must" else "Advised"
    for detail in [each for each in finding.details if each.status == "fail" or not failing]:
        said += [("Where", capital(detail.where)), ("Found", detail.found), (demand, detail.required)]
        said += [("" if index else "Working", line) for index, line in enumerate(detail.working)]
    said += [("Question", question) for question in finding.questions]
    said += [("Cite", citation(finding)), ("Reading", finding.reading), ("Note", finding.note)]
    if finding.status == "fail":
        said.append(("Remedy", finding.remedy))
    lines += [line for label, text in said for line in labelled(label, text, len(lead), 10)]
    if finding.suggestion:
        lines += wrapped(f"{wording.SUGGESTION}: {finding.suggestion}", " " * len(lead))
    return lines


def _head(review: Review) -> Iterator[str]:
    project = review.design.project
    yield from labelled("Project", ", ".join(filter(None, (project.name, project.address))))
    for index, layer in enumerate(reversed(review.pack.layers.values())):
        text = f"{layer.id}: {layer.source} ({wording.source_kind(layer).lower()}; {layer.edition})"
        yield from labelled("Extends" if index else "Rules", text)
    yield from labelled("Date", wording.date_sentence(review))


def _failures(review: Review, group: Group) -> Iterator[str]:
    findings = review.grouped(group)
    if findings:
        yield from heading(f"{HEADINGS[group]} ({len(findings)})")
    for index, (number, finding) in enumerate(wording.indexed(review, group)):
        yield from [""] if index else []
        yield from finding_lines(finding, f"{number:>3}. ")


def _missing(review: Review) -> Iterator[str]:
    findings = review.grouped("missing")
    if findings:
        yield from heading(f"{HEADINGS['missing']} ({wording.counted(len(review.needs), 'input')})")
    for needs, waiting in wording.requests(review):
        for need in needs:
            remark = wording.item_of(review, need) if need.required else " (for advice only)"
            yield from wrapped(f"{need.label} [{need.path}]{remark}", "  - ")
        yield from wrapped("; ".join(finding.title for finding in waiting), "      for: ")
    for finding in findings:
        if finding.note or not finding.needs:
            yield from wrapped(f"{finding.title}. {finding.note}", "  ")


def _checklist(review: Review, everything: bool) -> Iterator[str]:
    findings = review.grouped("review")
    if findings:
        yield from heading(f"{HEADINGS['review']} ({len(findings)})")
    for finding in findings:
        title = finding.title + wording.item_of(review, finding)
        yield from wrapped(f"{title} ({citation(finding)})" if finding.cite else title, "  [ ] ")
        for question in wording.questions(finding, review) if everything else ():
            yield from wrapped(question, "      - ")
        yield from labelled("Note", finding.note, 6, 6)
    if findings and not everything:
        yield "  Add --all to see the questions, the passes and the worksheets."


def _audit(review: Review, everything: bool) -> Iterator[str]:
    audit = review.audit
    rows = [row for row in audit.rows if everything or row.stated is not None]
    if rows or audit.cautions:
        yield from heading("The designer's figures")
        yield from wrapped(wording.AUDIT_SCOPE, "  ")
    table = [
        (
            row.label,
            *wording.audit_cells(row),
            ". ".join(filter(None, (wording.JUDGEMENTS[row.judgement], row.remark))),
        )
        for row in rows
    ]
    if table:
        yield from columns([("", "Stated", "Worksheet", "Exact", ""), *table], "<>>><")
    for caution in audit.cautions:
        yield from labelled("Caution", caution.message, 2, 9)


def _the_rest(review: Review) -> Iterator[str]:
    for sheet in review.worksheets:
        yield from heading(", ".join(filter(None, (sheet.title, sheet.where))))
        for step in sheet.steps:
            worked = " = ".join(filter(None, (step.working, step.value))) or step.problem or "not known"
            yield from wrapped(f"{step.label}: {worked}", f"  {step.number:5} ")
    if review.assumed:
        yield from heading("Assumed")
    for sentence in review.assumed:
        yield from wrapped(sentence, "  - ")
    groups: tuple[Group, ...] = ("pass", "not_applicable")
    for group in groups:
        findings = review.grouped(group)
        if findings:
            yield from heading(f"{HEADINGS[group]} ({len(findings)})")
        for finding in findings:
            yield from wrapped(f"{finding.title} ({citation(finding)}). {finding.note}", "  - ")
