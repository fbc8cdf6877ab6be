"""Which of the user's pumps fit a design."""

from collections.abc import Mapping, Sequence

from checker.design.editing import changed
from checker.hydraulics import Missing, analyse
from checker.quantities import compare, show, show_apart
from checker.review.checking import check_design
from checker.review.fixing.dosing import OLD_PUMP, following
from checker.review.fixing.result import Cited, PumpFit
from checker.review.result import Review

Curve = tuple[tuple[float, float], ...]


def ranked_pumps(reviews: Sequence[Review], curves: Mapping[str, Curve]) -> tuple[PumpFit, ...]:
    """Those with the fewest new advisories first, then the least oversized."""
    fits = (_fit(reviews, name, curve) for name, curve in curves.items())
    return tuple(sorted(fits, key=lambda fit: (bool(fit.faults), len(fit.advisories), abs(fit.excess))))


def _fit(reviews: Sequence[Review], name: str, curve: Curve) -> PumpFit:
    bare, before = reviews[0].design, reviews[0].analysis
    pump = {f"pump.{key}": None for key in OLD_PUMP} | {"pump.curve": curve, "pump.model": name or None}
    design = changed(bare, pump)
    design = changed(design, following(bare, before, design, analyse(design), {}))
    analysis = analyse(design)
    faults, advisories, points, excesses = [], [], [], []
    for zone in analysis.all_zones:
        point, needed = zone.operating_point, zone.design_point
        if isinstance(point, Missing) or isinstance(needed, Missing) or isinstance(point.tdh, Missing):
            reason = point.reason if isinstance(point, Missing) else ""
            faults.append(reason or "The design doesn't give enough to find where it would run.")
            continue
        points.append((point.flow, point.tdh))
        excesses.append(point.flow / needed.flow - 1)
        offered = zone.pump_head
        if (
            not isinstance(offered, Missing)
            and not isinstance(needed.tdh, Missing)
            and compare(offered, needed.tdh) < 0
        ):
            faults.append(
                "It gives {1} at {0}, and {2} is needed.".format(
                    show(needed.flow, "gpm"), *show_apart(offered, needed.tdh, "ft")
                )
            )
    for old in reviews if not faults else ():
        was = {finding.rule: finding.group for finding in old.findings}
        for finding in check_design(design, old.pack, old.as_of, analysis, audited=False).findings:
            if finding.group == was.get(finding.rule):
                continue
            if finding.group == "advisory":
                advisories.append(Cited(old.pack.id, finding))
            elif finding.group == "deficiency":
                faults.append(f"It fails: {finding.title} ({finding.source}, {finding.cite}).")
            elif (
                finding.force == "must"
                and finding.status in ("missing", "review")
                and was.get(finding.rule) == "pass"
            ):
                faults.append(f"It leaves open: {finding.title} ({finding.source}, {finding.cite}).")
    whole = len(points) == len(analysis.all_zones)
    return PumpFit(
        name,
        design,
        tuple(points) if whole else (),
        max(excesses, default=-1.0),
        tuple(dict.fromkeys(faults)),
        tuple(advisories),
    )
