"""The designer's figures beside the worksheet's and the exact ones.

A difference is never a deficiency: the rules are run on the design itself, not on these figures.
"""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import cache, partial
from typing import Any

from checker.design.catalog import catalog
from checker.design.naming import rewording
from checker.language.outcome import Detail
from checker.phrases import capital
from checker.quantities import compare, show, show_apart
from checker.review.causes import likely_cause
from checker.review.cautions import cautions
from checker.review.figures import figures_of, governing_zone
from checker.review.physics import CALCULATED
from checker.review.result import Audit, AuditRow, Finding, Review

AGREEMENT = 0.02
"""Tables and rounded steps put a sound hand calculation this far from its own formula."""
MOST_ROUNDING = 0.05

_COPIED = frozenset({"orifice_count", "emitter_count", "gallons_per_inch", "dose", "required_area", "lift"})
"""These are read off the plan or take one step, so only the rounding of the last digit is allowed."""
_SAFE_WHEN_LOW = frozenset({"reserve", "emitter_count"})
_NO_SAFE_SIDE = frozenset({"velocity", "dose", "doses_per_day", "run_time", "drawdown", "gallons_per_inch"})
_ALWAYS_SHOWN = frozenset({"flow", "tdh", "lift", "friction", "network_head"})


@cache
def _stated_fields(reword: Callable[[str], str] | None) -> dict[str, tuple[str, str]]:
    """Each figure's label and unit."""
    fields = {}
    for pattern, entry in catalog().items():
        if pattern.startswith("stated.") and entry.kind:
            label = entry.label.removeprefix("Stated ").removesuffix(" used in the calculations")
            unit = entry.kind.measure.unit if entry.kind.measure else ""
            label = reword(label) if reword else label
            fields[pattern.removeprefix("stated.")] = capital(label), unit
    return fields


def audit(review: Review) -> Audit:
    design, analysis = review.design, review.analysis
    zone = governing_zone(analysis)
    exact, accepted = figures_of(design, analysis, zone)
    fields = _stated_fields(rewording(design))
    methods = [
        (sheet.title, {name: sheet.figure(name, fields[name][1]) or 0.0 for name in sheet.figures})
        for sheet in review.worksheets
        if not sheet.where or (zone and sheet.where.endswith(f" {zone.index + 1}"))
    ]
    rows = []
    for name, (label, unit) in fields.items():
        stated = getattr(design.stated, name)
        by_hand = [
            (figures[name], f"the worksheet ({title})") for title, figures in methods if name in figures
        ]
        worksheet = by_hand[0][0] if by_hand else None
        if stated is None:
            if name in _ALWAYS_SHOWN and (by_hand or name in exact):
                rows.append(AuditRow(name, label, unit, None, worksheet, exact.get(name), "not_stated"))
            continue
        sound = [(exact[name], "the exact figure")] if name in exact else []
        judgement, remark = _judged(name, stated, sound + by_hand + accepted.get(name, []))
        if judgement == "unsafe":
            bases = [exact, *(figures for _, figures in methods)]
            remark = f"{remark} {likely_cause(name, stated, list(bases), design, analysis, zone)}".strip()
        rows.append(AuditRow(name, label, unit, stated, worksheet, exact.get(name), judgement, remark))
    return Audit(tuple(rows), tuple(cautions(design, analysis, review.world)))


def _judged(name: str, stated: float, sound: list[tuple[float, str]]) -> tuple[Any, str]:
    if not sound:
        return "unchecked", "There is nothing to hold it against."
    value, method = min(sound, key=lambda each: abs(each[0] - stated))
    if abs(value - stated) <= _allowance(name, stated, value) + 1e-9:
        return "agrees", f"It follows {method}."
    if name in _NO_SAFE_SIDE:
        return "unsafe", "It doesn't match the design."
    if name in _SAFE_WHEN_LOW:
        safe = compare(stated, max(value for value, _ in sound)) < 0
    else:
        safe = compare(stated, min(value for value, _ in sound)) > 0
    if safe:
        return "safe_side", ""
    return "unsafe", f"It is {'more' if name in _SAFE_WHEN_LOW else 'less'} than any accepted method gives."


def _allowance(name: str, stated: float, value: float) -> float:
    if name.endswith("_count"):
        return 0.0
    last_digit = 10.0 ** min(int(Decimal(repr(round(stated, 6))).normalize().as_tuple().exponent), 0)
    rounding = min(last_digit / 2, MOST_ROUNDING * abs(value))
    return rounding if name in _COPIED else max(rounding, AGREEMENT * abs(value))


def audit_findings(audit: Audit) -> Iterator[Finding]:
    """One advisory for unsafe figures and one reviewer item for cautions, so that neither is overlooked."""
    if details := tuple(_detail(row) for row in audit.rows if row.judgement == "unsafe"):
        yield Finding(
            "designer_figures",
            "The designer's figures differ from the calculation",
            "fail",
            "should",
            CALCULATED,
            topic="Submittal",
            remedy="Rework these figures, or correct the inputs that they came from.",
            explain=partial(tuple, details),
        )
    if audit.cautions:
        yield Finding(
            "inputs_to_confirm",
            "Inputs to confirm",
            "review",
            "should",
            CALCULATED,
            topic="Submittal",
            questions=tuple(caution.message for caution in audit.cautions),
        )


def _detail(row: AuditRow) -> Detail:
    stated = row.stated or 0.0
    ours = [
        (value, how)
        for value, how in ((row.exact, "exact"), (row.worksheet, "worksheet"))
        if value is not None
    ]
    found = show_apart(stated, ours[0][0], row.unit)[0] if ours else show(stated, row.unit)
    required = " or ".join(f"{show_apart(stated, value, row.unit)[1]} ({how})" for value, how in ours)
    return Detail(
        "",
        "fail",
        f"{row.label}, as stated: {found}",
        required or "a figure that fits the design",
        (row.remark,),
    )
