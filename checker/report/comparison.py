"""A comparison of jurisdictions as JSON and text, and the words that its page shares with them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING

from checker.language.prose import RELATION_WORDS
from checker.quantities import show, show_apart
from checker.report import wording
from checker.report.data import Json, review_json
from checker.report.layout import columns, heading, labelled, wrapped
from checker.review.topics import in_order

if TYPE_CHECKING:
    from checker.review.comparing import Comparison
    from checker.review.matrix import Conflict, Entry, Row
    from checker.review.result import Group, Review

_STANDINGS: dict[Group, str] = {
    "deficiency": "Fails",
    "missing": "Missing",
    "advisory": "Advice",
    "waived": "Waived",
    "pass": "Met",
    "review": "Review",
}
"""What a topic's cell can say. It says the first of these that any of the topic's rules gave."""

CONFLICT_SCOPE = "These hold while the rest of the design stays as it is: other pipes may move a limit."


def standings(comparison: Comparison) -> dict[str, list[tuple[str, str]]]:
    """By topic, how the design stands with each pack that covers it: the group, and the cell's word."""
    found: dict[str, dict[str, set[Group]]] = {}
    for id, review in comparison.applicable.items():
        for finding in review.findings:
            if finding.group in _STANDINGS:
                found.setdefault(finding.topic, {}).setdefault(id, set()).add(finding.group)
    return {
        topic: [_standing(found[topic].get(id, set())) for id in comparison.applicable]
        for topic in in_order(found)
    }


def _standing(groups: set[Group]) -> tuple[str, str]:
    for group, word in _STANDINGS.items():
        if group in groups:
            return group, word + "*" * (group == "pass" and "review" in groups)
    return "", "–"


def covering_first(comparison: Comparison) -> list[tuple[str, Review]]:
    return sorted(comparison.reviews.items(), key=lambda pair: pair[1].verdict == "not_applicable")


def is_contested(row: Row) -> bool:
    """Whether there is anything to compare, or to act on."""
    sources = {entry.finding.source for entry in row.entries}
    return len(sources) > 1 or bool(row.conflicts) or any(entry.met is False for entry in row.entries)


def row_name(row: Row) -> str:
    return f"{row.label} ({row.where})" if row.where else row.label


def value_text(row: Row) -> str:
    """The design's value, with the digits that tell it from every limit."""
    ends = [
        max((show_apart(value, entry.limit, row.unit)[0] for entry in row.entries), key=len)
        for value in (*row.values[:1], *row.values[-1:])
    ]
    return " to ".join(dict.fromkeys(ends)) or "not given"


def limit_text(row: Row, entry: Entry) -> str:
    others = (*row.values[:1], *row.values[-1:], *(other.limit for other in row.entries))
    number = max((show_apart(other, entry.limit, row.unit)[1] for other in others), key=len)
    return f"{RELATION_WORDS[entry.relation] or 'exactly'} {number}"


def margin_text(row: Row, entry: Entry) -> str:
    """With a plus inside the limit, and a minus outside it."""
    if entry.margin is None:
        return ""
    if not entry.margin:
        return "on the limit"
    size = show(abs(entry.margin), "points" if row.unit == "%" else row.unit)
    return f"{'+' if entry.margin > 0 else '-'}{size}"


def result_text(entry: Entry) -> str:
    if entry.met is False:
        return "Fails" if entry.finding.force == "must" else "Advice"
    return "Met" if entry.met else "Missing"


def conflict_sentence(row: Row, conflict: Conflict) -> str:
    floor, ceiling = (
        f"{entry.finding.force} be {limit_text(row, entry)} under {wording.listed(entry.packs)} "
        f"({wording.citation(entry.finding)})"
        for entry in conflict
    )
    close = (
        "No value meets both." if conflict.binding else "No value meets both, but advice can be set aside."
    )
    return f"{row_name(row)} {floor}, and {ceiling}. {close}"


def widest_conflicts(comparison: Comparison) -> list[tuple[Row, Conflict]]:
    """For each figure, the widest that is binding and the first that is not. The binding ones come first."""
    found = [
        (row, next(kind))
        for row in comparison.rows
        for _, kind in groupby(row.conflicts, lambda conflict: conflict.binding)
    ]
    return sorted(found, key=lambda pair: -pair[1].musts)


def section(entry: Entry) -> str:
    """Beside its pack's id, a cite needs the source's name only if the rule is inherited."""
    return entry.finding.cite if entry.finding.layer == entry.packs[0] else wording.citation(entry.finding)


def comparison_json(comparison: Comparison) -> Json:
    return {
        "as_of": comparison.as_of.isoformat(),
        "packs": {id: review_json(review) for id, review in comparison.reviews.items()},
        "matrix": [_row_json(row) for row in comparison.rows],
        "conflicts": [
            {
                "subject": row.subject,
                "where": row.where,
                "unit": row.unit,
                "binding": conflict.binding,
                "limits": [_entry_json(entry) for entry in conflict],
                "message": conflict_sentence(row, conflict),
            }
            for row in comparison.rows
            for conflict in row.conflicts
        ],
    }


def _row_json(row: Row) -> Json:
    strictest = row.strictest
    return {
        "topic": row.topic,
        "subject": row.subject,
        "label": row.label,
        "where": row.where,
        "unit": row.unit,
        "lowest": min(row.values, default=None),
        "highest": max(row.values, default=None),
        "limits": [_entry_json(entry) | {"strictest": entry in strictest} for entry in row.entries],
    }


def _entry_json(entry: Entry) -> Json:
    return {
        "packs": list(entry.packs),
        "rule": entry.finding.rule,
        "force": entry.finding.force,
        "source": entry.finding.source,
        "cite": entry.finding.cite,
        "relation": entry.relation,
        "limit": entry.limit,
        "margin": entry.margin,
        "met": entry.met,
    }


def comparison_text(comparison: Comparison, everything: bool = False) -> str:
    """With `everything`, also the figures that only one source limits and that don't fail."""
    lines = labelled("Project", comparison.design.project.name or "")
    lines += labelled("Date", wording.date_sentence(next(iter(comparison.reviews.values()))))
    lines += _verdicts(comparison)
    if conflicts := widest_conflicts(comparison):
        lines += [*heading("Limits that no value meets together"), *wrapped(CONFLICT_SCOPE, "  ")]
        lines += [line for pair in conflicts for line in wrapped(conflict_sentence(*pair), "  - ")]
    rows = [row for row in comparison.rows if everything or is_contested(row)]
    for topic, group in groupby(rows, lambda row: row.topic):
        lines += heading(topic)
        lines += [line for row in group for line in _row_lines(row)]
    if rows:
        lines += [
            "",
            "* marks the strictest requirement on each side, and any advice that is stricter still.",
        ]
        lines.append("A margin is + inside its limit and - outside it.")
    if hidden := len(comparison.rows) - len(rows):
        lines.append(
            f"Add --all to see {wording.counted(hidden, 'more figure')} that only one source limits."
        )
    return "\n".join(lines)


def _verdicts(comparison: Comparison) -> Iterator[str]:
    yield from heading("Verdicts")
    column = max(map(len, comparison.reviews)) + 2
    for id, review in covering_first(comparison):
        covered = id in comparison.applicable
        said = (
            f"{wording.capital(wording.count_line(review))}." if covered else wording.verdict_sentence(review)
        )
        yield from wrapped(f"{wording.VERDICTS[review.verdict]}. {said}", f"  {id:{column}}")
        for finding in review.grouped("deficiency"):
            yield from wrapped(f"{finding.title} ({wording.citation(finding)})", f"  {'':{column}}- ")
        yield from wrapped(wording.lacks_sentence(review.pack.lacks), f"  {'':{column}}")


def _row_lines(row: Row) -> Iterator[str]:
    yield from wrapped(f"{row_name(row)}: {value_text(row)}", "  ")
    strictest = row.strictest if len(row.entries) > 1 else ()
    table = [
        (
            f"{entry.finding.force} be {limit_text(row, entry)}{' *' * (entry in strictest)}",
            margin_text(row, entry),
            result_text(entry),
            f"{', '.join(entry.packs)}: {section(entry)}",
        )
        for entry in row.entries
    ]
    yield from columns(table, "<><<", indent=4)
