"""From a pack's rules to findings."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any
from weakref import WeakKeyDictionary

from checker.facts.base import Subject
from checker.language.explaining import explain
from checker.language.pack import Pack
from checker.language.rule import Outcome, Rule
from checker.language.syntax import Block
from checker.review.result import Finding

DESIGN_POINT = "_at_design_point"
"""Ends the id of the advisory on a rule that holds only thanks to a strong pump."""

_NO_WEAKER_PUMP = "Allow no weaker pump in its place, or meet it at the design point too."

_headings: WeakKeyDictionary[Pack, dict[str, dict[str, Any]]] = WeakKeyDictionary()


def finding(rule: Rule, pack: Pack, outcome: Outcome, world: Subject | None = None) -> Finding:
    known = _headings.setdefault(pack, {})
    heading = known.get(rule.id) or known.setdefault(rule.id, _heading(rule, pack))
    return Finding(
        **(heading | {"note": outcome.note} if outcome.note else heading),
        status=outcome.status,
        needs=tuple(sorted(outcome.needs)),
        questions=outcome.questions,
        explain=partial(explain, rule, world) if world and outcome.status != "not_applicable" else tuple,
    )


def _heading(rule: Rule, pack: Pack) -> dict[str, Any]:
    """What a finding says whatever the design. A changed limit is cited to the layer that changed it."""
    layer, cite, note = rule.layer, rule.cite, ""
    if changes := pack.changes_to(rule):
        layer = changes[-1].layer
        cite = "; ".join(dict.fromkeys(change.cite for change in changes if change.layer == layer))
        earlier = [block for block in (rule.block, *changes) if block.layer != layer]
        amended = dict.fromkeys(f"{pack.layers[block.layer].short}, {block.cite}" for block in earlier)
        verb = "restates" if all(_same_as_before(change, pack) for change in changes) else "amends"
        note = f"This {verb} {' and '.join(amended)}."
    return {
        "rule": rule.id,
        "title": rule.title,
        "force": rule.force,
        "cite": cite,
        "covers": tuple(dict.fromkeys([*rule.covers, *(id for change in changes for id in change.covers)])),
        "topic": rule.topic,
        "layer": layer,
        "source": pack.layers[layer].short,
        "remedy": rule.remedy,
        "reading": rule.reading,
        "note": note,
    }


def _same_as_before(change: Block, pack: Pack) -> bool:
    written = (block for layer in pack.layers.values() for block in layer.blocks if block.name == change.name)
    values = {
        expr.value if (expr := block.head.expr) and expr.op == "number" else block.head.place
        for block in written
        if block.head.keyword in ("value", "change", "table")
    }
    return len(values) == 1


def strong_pump_advisories(
    pack: Pack, findings: list[Finding], at_design_point: Subject
) -> Iterator[Finding]:
    """Plans often say "or equivalent", and an equivalent pump need only reach the design point."""
    for passed in findings:
        rule = pack.rules[passed.rule]
        if passed.status != "pass" or rule.force != "must" or not any(fact.at_point for fact in rule.facts):
            continue
        outcome = rule.evaluate(at_design_point)
        if outcome.status == "fail":
            yield replace(
                finding(rule, pack, outcome, at_design_point),
                rule=rule.id + DESIGN_POINT,
                title=f"{rule.title}, with a weaker pump",
                force="should",
                covers=(),
                note="This is met with the pump given, but not at the design point, whose figures are shown.",
                remedy=f"{_NO_WEAKER_PUMP} {rule.remedy}".strip(),
            )
