"""A review as JSON. It runs for each design of a batch, so it does no more work than it prints."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from checker.report.wording import GROUPS
from checker.version import __version__

if TYPE_CHECKING:
    from checker.language.outcome import Detail
    from checker.language.pack import Pack
    from checker.review.result import Audit, Finding, Need, Review

Json = dict[str, Any]


def review_json(review: Review, *, findings: bool = True) -> Json:
    """Without `findings`, that list is left empty, for a caller that writes them itself."""
    sheet, counts = review.governing_worksheet, review.counts
    return {
        "verdict": review.verdict,
        "outside": review.outside,
        "counts": {group: counts[group] for group in GROUPS},
        "project": review.design.project.name,
        "pack": pack_json(review.pack),
        "as_of": review.as_of.isoformat(),
        "findings": [finding_json(finding) for finding in review.findings] if findings else [],
        "missing_inputs": [need_json(need) for need in review.needs],
        "worksheet": {
            "flow_gpm": sheet.figure("flow", "gpm") if sheet else None,
            "tdh_ft": sheet.figure("tdh", "ft") if sheet else None,
        },
        "audit": _audit_json(review.audit),
        "assumed": list(review.assumed),
        "version": __version__,
        "hashes": {"design": review.design_hash, "pack": review.pack.digest},
    }


def finding_json(finding: Finding) -> Json:
    """The keys after `layer` are there only when they have something to say."""
    data: Json = {
        "rule": finding.rule,
        "status": finding.status,
        "force": finding.force,
        "cite": finding.cite,
        "covers": list(finding.covers),
        "title": finding.title,
        "topic": finding.topic,
        "layer": finding.layer,
    }
    if finding.note:
        data["note"] = finding.note
    if finding.reading and finding.status != "not_applicable":
        data["reading"] = finding.reading
    if finding.status in ("pass", "not_applicable"):
        return data
    # A missing or referred finding is told by its needs and questions; explaining it would double the time.
    details = finding.details if finding.status in ("fail", "waived") else ()
    said = {
        "source": finding.source,
        "needs": list(finding.needs),
        "questions": list(finding.questions),
        "details": [_detail_json(detail) for detail in details],
        "remedy": finding.remedy if finding.status == "fail" else "",
        "suggestion": finding.suggestion,
    }
    return data | {key: value for key, value in said.items() if value}


def need_json(need: Need) -> Json:
    rules = [finding.rule for finding in need.findings]
    return {"input": need.path, "label": need.label, "required": need.required, "rules": rules}


def pack_json(pack: Pack) -> Json:
    top = pack.top
    return {
        "id": pack.id,
        "title": pack.title,
        "source": top.source,
        "edition": top.edition,
        "kind": top.kind,
        "partial": bool(pack.lacks),
        "lacks": list(pack.lacks),
        "layers": [
            {"id": layer.id, "source": layer.source, "edition": layer.edition, "kind": layer.kind}
            for layer in pack.layers.values()
        ],
    }


def _detail_json(detail: Detail) -> Json:
    return {
        "where": detail.where,
        "status": detail.status,
        "found": detail.found,
        "required": detail.required,
        "working": list(detail.working),
    }


def _audit_json(audit: Audit) -> Json:
    return {
        "figures": [dict(vars(row)) for row in audit.rows],
        "cautions": [{"inputs": list(each.paths), "message": each.message} for each in audit.cautions],
    }
