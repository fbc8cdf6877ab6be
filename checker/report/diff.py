"""A resubmittal beside the design before it, as JSON and as text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from checker.report.data import Json, finding_json, pack_json
from checker.report.layout import columns, heading, labelled, wrapped
from checker.report.terminal import verdict_lines
from checker.report.wording import GROUPS, VERDICTS, capital, citation, date_sentence
from checker.review.needs import label_of

if TYPE_CHECKING:
    from checker.review.resubmittal import Pair, Resubmittal
    from checker.review.result import Finding, Review


def diff_json(diff: Resubmittal, numbers: Mapping[str, int] | None = None) -> Json:
    """Each finding is the new design's, with the old status as `was`. `numbers` are a record's, by rule."""

    def told(pair: Pair) -> Json:
        finding = finding_json(pair.latest) | {"was": pair.old.status if pair.old else None}
        if pair.new is None:
            said = {key: finding[key] for key in finding if key not in ("details", "needs", "remedy", "note")}
            finding = said | {"status": "pass" if pair in diff.resolved else "missing"}
        number = (numbers or {}).get(pair.latest.rule)
        return finding | ({"item": number} if number else {})

    return {
        "resolved": [told(pair) for pair in diff.resolved],
        "open": [told(pair) for pair in diff.open],
        "new": [told(pair) for pair in diff.brought],
        "changed_inputs": [
            {"input": change.path, "label": change.label, "old": change.old, "new": change.new}
            for change in diff.changes
        ],
        "verdict": diff.new.verdict,
        "old_verdict": diff.old.verdict,
        "pack": pack_json(diff.new.pack),
        "as_of": diff.new.as_of.isoformat(),
    }


def diff_text(diff: Resubmittal, numbers: Mapping[str, int] | None = None) -> str:
    lines = [
        *labelled("Project", diff.new.design.project.name or ""),
        *labelled("Rules", f"{diff.new.pack.id}. {date_sentence(diff.new)}"),
    ]
    for title, pairs in (("Resolved", diff.resolved), ("Still open", diff.open), ("New", diff.brought)):
        lines += heading(f"{title} ({len(pairs)})")
        for pair in pairs:
            number = (numbers or {}).get(pair.latest.rule)
            lines += _pair_lines(pair, diff, f"{number:3}. " if number else "   - ")
    lines += heading(f"Changed inputs ({len(diff.changes)})")
    rows = [
        (change.label, f"{change.old or 'not stated'} -> {change.new or 'not stated'}")
        for change in diff.changes
    ]
    lines += columns(rows, "<<") if rows else []
    return "\n".join([*lines, "", *labelled("Before", VERDICTS[diff.old.verdict]), *verdict_lines(diff.new)])


def _pair_lines(pair: Pair, diff: Resubmittal, lead: str) -> Iterator[str]:
    finding = pair.latest
    yield from wrapped(f"{finding.title} ({citation(finding)})", lead)
    gone = "No longer arises" if pair in diff.resolved else "Can't be checked on this design"
    was = _state(pair.old, diff.old) if pair.old else ""
    now = _state(pair.new, diff.new) if pair.new else gone
    if was != now:
        yield from labelled("Was", was, len(lead), 6)
    yield from labelled("Now" if was != now else "Same", now, len(lead), 6)


def _state(finding: Finding, review: Review) -> str:
    said = [GROUPS[finding.group]]
    if finding.status == "missing":
        said.append("; ".join(label_of(path, review.design, review.pack) for path in finding.needs))
    elif finding.status != "review":
        status = "pass" if finding.status == "pass" else "fail"
        for detail in (one for one in finding.details if one.status == status):
            where = f" ({detail.where})" if detail.where and status == "fail" else ""
            required = f", required {detail.required}" if status == "fail" and detail.limits else ""
            said.append(f"{detail.found.rstrip('.')}{where}{required}")
    return " ".join(f"{capital(part).rstrip('.')}." for part in (*said, finding.note) if part)
