"""The field sheet and the result of an inspection, as text, JSON and HTML."""

from collections.abc import Iterator
from typing import Any

from checker.report import wording
from checker.report.data import finding_json, need_json, pack_json
from checker.report.inputs import system_summary
from checker.report.layout import columns, heading, labelled, wrapped
from checker.report.readings import RESULTS, groups_of, squirt_tables
from checker.report.terminal import finding_lines
from checker.report.wording import HEADINGS, capital, citation, counted, numbered
from checker.review.inspection import Inspection
from checker.review.inspection.result import Range
from checker.review.result import Group
from checker.version import __version__

VISITS = {"as_built": "Final inspection", "service": "Service visit"}
OWN_RANGES = (
    "The manuals give no tolerance for a reading that should match the plan or the record. Usual ranges are "
    "septicheck's own, and so is any allowed range that is centered on the expected figure."
)
_DRIP_GUIDE = (
    "The expected flow while flushing is the design's least, and the expected filter drop its allowance. The "
    "expected pressures are those in the dripline at that flow. A wider flush valve lowers them, and a gauge "
    "reads 1 psi more for each 2.31 ft that it stands below the field."
)
_ADVICE = " (for advice only)"
_FAILED: tuple[Group, ...] = ("deficiency", "advisory", "waived")


def headline(inspection: Inspection) -> str:
    """Most of what the manuals ask of a running system is advice, so advisories mustn't read as all clear."""
    troubled = inspection.verdict == "no_deficiencies" and inspection.review.counts["advisory"]
    return "Needs attention" if troubled else wording.VERDICTS[inspection.verdict]


def outcome_sentence(inspection: Inspection) -> str:
    review = inspection.review
    if review.outside:
        return review.outside
    counts = review.counts
    short = sum(need.required for need in inspection.needs)
    unknown = any(one.force == "must" for one in review.grouped("missing"))
    parts = [
        counts["deficiency"]
        and f"{counted(counts['deficiency'], 'requirement is', 'requirements are')} not met",
        short and f"{counted(short, 'reading or figure is', 'readings or figures are')} still needed",
        unknown and not short and "some readings can't be compared with the design",
        review.verdict == "no_deficiencies" and "the readings show no deficiency",
        counts["waived"] and f"{counted(counts['waived'], 'requirement is', 'requirements are')} waived",
        counts["advisory"] and f"{counted(counts['advisory'], 'advisory is', 'advisories are')} raised",
        f"{counted(counts['review'], 'item is', 'items are')} left for the inspector",
    ]
    return " ".join(f"{capital(part)}." for part in parts if isinstance(part, str))


def missing_lines(inspection: Inspection) -> list[str]:
    """One line for each kind of reading, with the laterals or zones that lack it."""
    places: dict[tuple[str, str, bool], list[int]] = {}
    for need in inspection.needs:
        label, _, place = need.label.removesuffix(")").rpartition(" (")
        word, _, number = place.partition(" ")
        if label and number.isdecimal():
            places.setdefault((label, word, need.required), []).append(int(number))
        else:
            places[need.label, "", need.required] = []
    lines = [
        f"{label}{f': {numbered(word, numbers)}' if numbers else ''}{'' if required else _ADVICE}"
        for (label, word, required), numbers in sorted(places.items(), key=lambda pair: not pair[0][2])
    ]
    return lines + [one.note for one in inspection.review.grouped("missing") if not one.needs]


def inspection_json(inspection: Inspection, /) -> dict[str, Any]:
    review, readings = inspection.review, inspection.readings
    return {
        "verdict": review.verdict,
        "outside": review.outside,
        "counts": {group: review.counts[group] for group in wording.GROUPS},
        **_heading_json(inspection),
        "date": readings.date and readings.date.isoformat(),
        "findings": [finding_json(finding) for finding in review.findings],
        "missing_inputs": [need_json(need) for need in inspection.needs],
        "drift": [drift._asdict() for drift in inspection.drifts],
    }


def sheet_json(sheet: Inspection, /) -> dict[str, Any]:
    items = [
        {"item": item.rule, "title": item.title, "cite": item.cite, "questions": list(item.questions)}
        for item in sheet.checklist
    ]
    return {**_heading_json(sheet), "outside": sheet.review.outside, "checklist": items}


def inspection_html(inspection: Inspection, /) -> str:
    return _page(
        "inspection.html", inspection, groups=groups_of(inspection), missing=missing_lines(inspection)
    )


def sheet_html(sheet: Inspection, /) -> str:
    return _page(
        "field_sheet.html", sheet, groups=groups_of(sheet, blank=True), squirts=list(squirt_tables(sheet))
    )


def inspection_text(inspection: Inspection, /) -> str:
    review = inspection.review
    lines = list(_head(inspection))
    for group in _FAILED:
        for number, finding in enumerate(review.grouped(group), 1):
            lines += [""] if number > 1 else heading(f"{HEADINGS[group]} ({review.counts[group]})")
            lines += finding_lines(finding, f"{number:3}. ")
    lines += heading("What the changes suggest") if inspection.drifts else []
    for drift in inspection.drifts:
        lines += wrapped(f"{f'{capital(drift.where)}: ' if drift.where else ''}{drift.seen}", "  - ")
        lines += labelled("Suggests", drift.suggests, 4, 10) + labelled("To do", drift.action, 4, 10)
    if missing := missing_lines(inspection):
        lines += heading("Missing") + [line for text in missing for line in wrapped(text, "  - ")]
    table = [("", "Measured", "Expected", "Result", "Range")]
    for part in groups_of(inspection):
        table.append((part.title, "", "", "", ""))
        for one in part.lines:
            ranges = "; ".join(filter(None, (one.allowed, one.usual and f"usually {one.usual}")))
            table.append((f"- {one.label}", one.measured, one.expected, RESULTS[one.status], ranges))
    if len(table) > 1:
        lines += [*heading("Readings"), *columns(table, "<>><<", 0), "", *wrapped(OWN_RANGES)]
    lines += _checklist(inspection, "Left for the inspector")
    verdict = f"{headline(inspection)}. {outcome_sentence(inspection)}"
    return "\n".join(
        [
            *lines,
            "",
            *labelled("Verdict", verdict),
            *labelled("Note", wording.lacks_sentence(review.pack.lacks)),
        ]
    )


def sheet_text(sheet: Inspection, /) -> str:
    lines = list(_head(sheet))
    for title, laterals, limits in squirt_tables(sheet):
        table = [("Lateral", "Station", "Far end", "Allowed", "Even with the rest", "Usual", "First orifice")]
        table += [
            (one.number, one.place, one.far.expected, one.far.allowed, one.even, one.far.usual, one.first)
            for one in laterals
        ]
        lines += heading(", ".join(filter(None, ("Expected squirt heights", title.lower()))))
        lines += columns(table, "<<><<<>") + wrapped(" ".join(limits), "  ")
    for group in groups_of(sheet, blank=True):
        rows = [(one.label.partition(". ")[0], one.expected, one.allowed, one.usual) for one in group.lines]
        lines += heading(group.title) + columns([("", "Expected", "Allowed", "Usual"), *rows], "<><<")
    if sheet.review.outside:
        return "\n".join([*lines, "", *wrapped(sheet.review.outside)])
    return "\n".join([*lines, "", *wrapped(OWN_RANGES), *_checklist(sheet, "Checklist")])


def _notes(inspection: Inspection) -> list[str]:
    guide = any(row.basis == "design" for row in inspection.rows_of("drip_zone.measured_after_filter"))
    return [*inspection.notes, *[_DRIP_GUIDE] * guide]


def _page(template: str, inspection: Inspection, **context: object) -> str:
    from checker.report.documents import render

    review = inspection.review
    return render(
        template,
        inspection=inspection,
        review=review,
        design=review.design,
        system=system_summary(review.design),
        visit=VISITS[inspection.readings.visit],
        headline=headline(inspection),
        outcome=outcome_sentence(inspection),
        notes=_notes(inspection),
        results=RESULTS,
        own_ranges=OWN_RANGES,
        **context,
    )


def _heading_json(inspection: Inspection) -> dict[str, Any]:
    review = inspection.review
    return {
        "visit": inspection.readings.visit,
        "project": review.design.project.name,
        "pack": pack_json(review.pack),
        "as_of": review.as_of.isoformat(),
        "readings": [
            {
                **{
                    key: getattr(row, key)
                    for key in ("fact", "label", "where", "path", "unit", "basis", "status")
                },
                "measured": row.measured,
                "expected": row.expected,
                "allowed": _range_json(row.allowed),
                "usual": _range_json(row.usual),
            }
            for row in inspection.rows
        ],
        "notes": _notes(inspection),
        "version": __version__,
    }


def _range_json(range: Range | None) -> dict[str, float] | None:
    if range is None:
        return None
    ends = {
        "over" if range.above else "at_least": range.low,
        "under" if range.below else "at_most": range.high,
    }
    return {key: end for key, end in ends.items() if end is not None}


def _head(inspection: Inspection) -> Iterator[str]:
    review, readings = inspection.review, inspection.readings
    project, top = review.design.project, review.pack.top
    yield from labelled("Project", ", ".join(filter(None, (project.name, project.address))))
    yield from labelled(
        "Rules", f"{top.id}: {top.source} ({wording.source_kind(top).lower()}; {top.edition})"
    )
    said = (
        VISITS[readings.visit],
        wording.long_date(readings.date) if readings.date else "",
        readings.inspector,
    )
    yield from labelled("Visit", ", ".join(filter(None, said)))
    for note in _notes(inspection):
        yield from labelled("Note", note)


def _checklist(inspection: Inspection, title: str) -> Iterator[str]:
    items = inspection.review.grouped("review")
    yield from heading(f"{title} ({len(items)})") if items else ()
    for item in items:
        yield from wrapped(f"{item.title} ({citation(item)}) [{item.rule}]", "  [ ] ")
        for question in item.questions:
            yield from wrapped(question, "      - ")
