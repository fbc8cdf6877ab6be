"""Checking one design against one pack."""

from dataclasses import replace
from datetime import date

from checker.design import Design
from checker.facts import World
from checker.facts.base import Unknown
from checker.hydraulics import Analysis, analyse
from checker.language.pack import Pack
from checker.language.prose import mentions, shown
from checker.language.rule import Outcome, guarded
from checker.review.auditing import audit_findings
from checker.review.findings import finding, strong_pump_advisories
from checker.review.local import local_values
from checker.review.physics import hydraulic_findings, rests_on_pump
from checker.review.result import Finding, Review
from checker.review.unsettled import awaiting_inputs


def check_design(
    design: Design,
    pack: Pack,
    as_of: date | None = None,
    analysis: Analysis | None = None,
    *,
    audited: bool = True,
) -> Review:
    """Pass `analysis` to solve a design once for several packs. A search has no use for `audited`."""
    day = as_of or design.project.application_date or date.today()
    pack = pack.on(day)
    analysis = analysis or analyse(design)
    local = local_values(design, pack) if pack.in_force(day) else {}
    world = World(design, analysis)
    world.values.update(local)
    rules = [rule for rule in pack.rules.values() if rule.stage == "design"]

    applies = guarded(pack.applies.run, world.within) if pack.applies else True
    if applies is False or not pack.in_force(day):
        nothing = tuple(finding(rule, pack, Outcome("not_applicable")) for rule in rules)
        return Review(design, pack, day, analysis, world, nothing, _why_outside(pack, day, world))

    findings = [finding(rule, pack, rule.evaluate(world), world) for rule in rules]
    findings = awaiting_inputs(findings, pack, world)
    if rests_on_pump(analysis):
        at_design_point = World(design, analysis, at_design_point=True)
        at_design_point.values.update(local)
        findings += list(strong_pump_advisories(pack, findings, at_design_point))
    findings += hydraulic_findings(analysis)
    if isinstance(applies, Unknown):
        findings.append(_scope_unknown(pack, applies))
    review = Review(design, pack, day, analysis, world, tuple(findings))
    return with_audit(review) if audited else review


def with_audit(review: Review) -> Review:
    """The review, with the findings on the designer's own figures."""
    flagged = () if review.outside else tuple(audit_findings(review.audit))
    if not flagged:
        return review
    whole = replace(review, findings=review.findings + flagged)
    vars(whole).update(audit=review.audit, worksheets=review.worksheets)  # or they would be worked again
    return whole


def _why_outside(pack: Pack, day: date, world: World) -> str:
    if not pack.in_force(day) or pack.applies is None:
        return f"These rules were not in force on {day.isoformat()}."
    read = mentions(pack.applies, world.within)
    facts = dict.fromkeys(
        f"{term.label}: {shown(guarded(term.run, world.within), term.type)}." for term in read
    )
    return " ".join(
        [f"These rules don't cover this design. Their scope: {pack.top.scope.rstrip('.')}.", *facts]
    )


def _scope_unknown(pack: Pack, applies: Unknown) -> Finding:
    """The rules are run as if they apply, since the user chose them, but the verdict can't be clean."""
    return Finding(
        "pack_scope",
        "Whether these rules cover this design",
        "missing" if applies.needs else "review",
        "must",
        "Scope",
        layer=pack.id,
        source=pack.top.short,
        needs=tuple(sorted(applies.needs)),
        questions=(applies.problem,) if applies.problem else (),
        note=pack.top.scope,
    )
