"""Proposed changes, and a sized design, as JSON."""

from collections.abc import Sequence

from checker.design import design_to_data
from checker.report.data import Json
from checker.review.fixing.result import (
    Cited,
    Cleared,
    Fixes,
    Proposal,
    PumpDuty,
    Remaining,
    Sizing,
    worst_verdict,
)
from checker.review.result import Review


def fixes_json(fixes: Fixes, chosen: int = 0) -> Json:
    """`verdict` and `remains` are those of the `chosen` proposal, or with none of the design as it is."""
    best = fixes.proposals[chosen] if fixes.proposals else None
    return {
        "verdict": best.verdict if best else fixes.verdict,
        "verdict_before": worst_verdict(fixes.reviews),
        "proposals": [proposal_json(proposal) for proposal in fixes.proposals],
        "remains": _remains(best.remains if best else fixes.remains),
        **_search(fixes),
    }


def proposal_json(proposal: Proposal) -> Json:
    return {
        "summary": proposal.summary,
        "sentence": proposal.sentence,
        "verdict": proposal.verdict,
        "verdicts": _verdicts(proposal.reviews),
        "changes": [change._asdict() for change in proposal.changes],
        "clears": [_cited(one) | {"now": one.now} for one in proposal.clears],
        "remains": _remains(proposal.remains),
        "awaiting_pump": [_cited(one) for one in proposal.awaiting_pump],
        "pump_duty": _duty(proposal.duty),
        "new_advisories": [_cited(one) for one in proposal.advisories],
        "opens": [_cited(one) for one in proposal.opens],
        "notes": list(proposal.notes),
    }


def sizing_json(sizing: Sizing) -> Json:
    return {
        "verdict": sizing.verdict,
        "verdicts": _verdicts(sizing.reviews),
        "design": design_to_data(sizing.design),
        "filled": [change._asdict() for change in sizing.filled],
        "pump_duty": _duty(sizing.duty),
        "pumps": [
            {
                "name": fit.name,
                "fits": not fit.faults,
                "operating_points": [{"flow_gpm": flow, "tdh_ft": head} for flow, head in fit.points],
                "faults": list(fit.faults),
                "new_advisories": [_cited(one) for one in fit.advisories],
            }
            for fit in sizing.pumps
        ],
        "notes": list(sizing.notes),
        "remains": _remains(sizing.remains),
        **_search(sizing),
    }


def _search(result: Fixes | Sizing) -> Json:
    return {
        "conflicts": [
            {"rules": [_cited(one) for one in each.rules], "proven": each.proven, "reason": each.reason}
            for each in result.conflicts
        ],
        "search": {"trials": result.trials, "limit": result.limit, "stopped": result.stopped or None},
    }


def _verdicts(reviews: Sequence[Review]) -> Json:
    return {review.pack.id: review.verdict for review in reviews}


def _cited(one: Cited | Cleared | Remaining) -> Json:
    finding = one.finding
    return {"pack": one.pack, "rule": finding.rule, "title": finding.title, "cite": finding.cite}


def _remains(remains: Sequence[Remaining]) -> list[Json]:
    return [_cited(one) | {"why": one.why} for one in remains]


def _duty(duty: Sequence[PumpDuty]) -> list[Json]:
    return [
        {"where": one.where, "worksheet": one.method, "flow_gpm": one.flow, "tdh_ft": one.tdh} for one in duty
    ]
