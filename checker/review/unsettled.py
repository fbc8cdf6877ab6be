"""A pass that rests on a provisional fact waits for the inputs that would settle it."""

from dataclasses import replace

from checker.facts import World
from checker.facts.provisional import provisional
from checker.language.pack import Pack
from checker.review.result import Finding

_NOTE = "This is met so far, but what is missing could change it."


def awaiting_inputs(findings: list[Finding], pack: Pack, world: World) -> list[Finding]:
    waits = provisional(world)

    def held(found: Finding) -> Finding:
        read = pack.rules[found.rule].facts if found.status == "pass" else ()
        needs = tuple(sorted({path for fact in read for path in waits.get(fact.name, ())}))
        return replace(found, status="missing", needs=needs, note=_NOTE, explain=tuple) if needs else found

    return list(map(held, findings)) if waits else findings
