"""From a pack's rules to findings."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any
from weakref import WeakKeyDictionary

from checker.design.naming import rewording
from checker.facts import World
from checker.facts.base import Subject
from checker.language.explaining import behind_failure, explain
from checker.language.outcome import Detail
from checker.language.pack import Pack
from checker.language.rule import Outcome, Rule
from checker.language.syntax import Block
from checker.review.result import Finding

DESIGN_POINT = "_at_design_point"
"""Ends the id of the advisory on a rule that holds only thanks to a strong pump."""

_NO_WEAKER_PUMP = "Allow no weaker pump in its place, or meet it at the design point too."

_bare: WeakKeyDictionary[Rule, Finding] = WeakKeyDictionary()
"""Each rule's finding when it doesn't apply, from which its others are copied."""


def finding(rule: Rule, pack: Pack, outcome: Outcome, world: Subject | None = None) -> Finding:
    bare = _bare.get(rule) or _bare.setdefault(rule, _heading(rule, pack, pack.changes_to(rule)))
    status, needs, questions, note = outcome
    if status == "not_applicable":
        return _copy(bare, note=note) if note else bare
    if status == "fail" and world and bare.layer != rule.layer:
        read = behind_failure(rule, world)
        changes = [change for change in pack.changes_to(rule) if change.name in read]
        bare = _copy(_heading(rule, pack, changes), covers=bare.covers)
    return _copy(
        bare,
        status=status,
        needs=tuple(sorted(needs)) if needs else (),
        questions=questions,
        explain=partial(_explained, rule, world) if world else tuple,
    )


def _explained(rule: Rule, world: Subject) -> tuple[Detail, ...]:
    details = explain(rule, world)
    reword = rewording(world.design) if isinstance(world, World) else None
    if reword is None:
        return details
    return tuple(
        detail._replace(
            found=reword(detail.found),
            required=reword(detail.required),
            working=tuple(map(reword, detail.working)),
            limits=tuple(limit._replace(label=reword(limit.label)) for limit in detail.limits),
        )
        for detail in details
    )


def _copy(original: Finding, **changes: Any) -> Finding:
    """`dataclasses.replace`, in a fifth of the time: a batch makes a hundred findings for each design."""
    copy = object.__new__(Finding)
    fields = vars(original) | changes
    fields.pop("details", None)
    object.__setattr__(copy, "__dict__", fields)
    return copy


def _heading(rule: Rule, pack: Pack, changes: list[Block]) -> Finding:
    """What a finding says whatever the design. A changed limit is cited to the layer that changed it."""
    layer, cite, note = rule.layer, rule.cite, ""
    if changes:
        layer = changes[-1].layer
        cite = "; ".join(dict.fromkeys(change.cite for change in changes if change.layer == layer))
        earlier = [block for block in (rule.block, *changes) if block.layer != layer]
        amended = dict.fromkeys(f"{pack.layers[block.layer].short}, {block.cite}" for block in earlier)
        verb = "restates" if all(_same_as_before(change, pack) for change in changes) else "amends"
        note = f"This {verb} {' and '.join(amended)}."
    return Finding(
        status="not_applicable",
        rule=rule.id,
        title=rule.title,
        force=rule.force,
        cite=cite,
        covers=tuple(dict.fromkeys([*rule.covers, *(id for change in changes for id in change.covers)])),
        topic=rule.topic,
        layer=layer,
        source=pack.layers[layer].short,
        remedy=rule.remedy,
        reading=rule.reading,
        note=note,
    )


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
        if (
            passed.status != "pass"
            or passed.force != "must"
            or not (rule := pack.rules[passed.rule]).at_point
        ):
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
