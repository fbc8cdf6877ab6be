"""What must hold of any design under any pack. Each property yields a sentence for each fault."""

import json
import random
import re
from datetime import date
from fractions import Fraction

from checker.design.catalog import pattern_of, value_at
from checker.design.editing import changed
from checker.facts import World
from checker.hydraulics import analyse
from checker.hydraulics.summary import hydraulics_json
from checker.quantities import compare
from checker.report.data import review_json
from checker.report.pages import review_html
from checker.report.solution_text import hydraulics_text
from checker.report.terminal import review_text
from checker.review.checking import check_design
from checker.review.local import local_values
from checker.review.physics import CALCULATED
from tests.review.designs import (
    DESIGNS,
    ENTRIES,
    MILD,
    PACKS,
    WILD,
    given_in,
    readable,
    scaled,
    supplied,
    varied,
)

DAY = date(2026, 12, 1)

DEFAULTS = {
    *("orifice_coefficient", "force_main.fittings", "force_main.fittings_length", "force_main.high_point"),
    *("zones.laterals.fall", "drip.zones.fall", "zones.laterals.disc", "zones.laterals.throttled"),
    *("valves.zone_valve_loss", "tank.kind", "siphon", "tank.flood_storage", "septic_tank.flood_storage"),
    *("drip.flush", "drip.flush_velocity", "drip.filter_loss", "drip.emitter.compensating"),
    *("drip.emitter.bore", "drip.emitter.loss", "drip.emitter.min_pressure"),
}
FALLBACKS = {
    *("pump.curve", "average_flow", "dose.per_day", "dose.on_time", "dose.off_time"),
    *("tank.gallons_per_inch", "tank.floor_elevation", "controls.redundant_off"),
    *("field.count", "field.area", "field.edge_distance", "field.end_distance", "project.application_date"),
}
"""Both as docs/design-file.md lists them. Any other blank must never turn a failure into a pass."""

_GAVE_UP = re.compile(r"could not work this out|This could not be worked out|\b(nan|inf)\b")
_NUMBER = re.compile(r"(?:(\d)-)?(\d+/\d+)|-?[\d,]*\.?\d+")


def check(design, pack):
    return check_design(design, pack, DAY)


def has_default(design, path):
    if path in ("dose.on_time", "dose.off_time"):
        return None in (design.dose.on_time, design.dose.off_time)
    return re.sub(r"(?<=\.fittings)\..*", "", pattern_of(path)) in DEFAULTS | FALLBACKS


def blank_is_no_pass(rng, design, pack, tries=6):
    before = check(design, pack)
    failed = [finding.rule for finding in before.findings if finding.status == "fail"]
    rules = before.pack.rules
    read = tuple(f"{at}." for id in failed if id in rules for fact in rules[id].facts for at in fact.inputs)
    paths = [path for path in given_in(design) if not has_default(design, path)] if failed else []
    paths += [rows for rows in ("force_main", "zones", "drip.zones") if failed and value_at(design, rows)]
    rng.shuffle(paths)
    paths.sort(key=lambda path: "." in path and not f"{pattern_of(path)}.".startswith(read))
    if before.verdict == "deficient" and design.pump.curve:
        after = check(changed(design, {"pump.curve": None}), pack)
        if after.verdict not in ("deficient", "incomplete"):
            yield f"without the pump curve, a deficient design is {after.verdict}"
    for path in paths[:tries]:
        after = check(changed(design, {path: None}), pack)
        if before.verdict == "deficient" and after.verdict not in ("deficient", "incomplete"):
            yield f"without {path}, a deficient design is {after.verdict}"
        for finding in after.findings:
            if finding.rule in failed and finding.status in ("pass", "not_applicable"):
                yield f"without {path}, {finding.rule} goes from fail to {finding.status}"


def always_an_answer(rng, design, pack, paged=True):
    review = check(design, pack)
    told = {
        "the JSON": json.dumps([review_json(review), hydraulics_json(review.analysis)], allow_nan=False),
        "the terminal": review_text(review, everything=True) + hydraulics_text(design, review.analysis),
        "the page": review_html(review) if paged else "",
    }
    for sheet in review.worksheets:
        told |= {f"{sheet.id} step {step.number}": str(step) for step in sheet.steps}
    for finding in review.findings:
        details = [(detail.found, detail.required, detail.working) for detail in finding.details]
        told[finding.rule] = str((finding.questions, details))
        if finding.status == "review" and not finding.questions:
            yield f"{finding.rule} goes to the reviewer with no question"
        if finding.status == "missing" and not finding.needs:
            yield f"{finding.rule} is missing, and names no input"
        for path in finding.needs if finding.status == "missing" else ():
            if pattern_of(path) not in ENTRIES:
                yield f"{finding.rule} asks for {path}, which is no input"
            elif value_at(design, path) not in (None, ()) and finding.cite != CALCULATED:
                yield f"{finding.rule} asks for {path}, which is given"
    for where, text in told.items():
        if found := _GAVE_UP.search(text):
            yield f"{where} says '{found[0]}'"


def answers_settle_it(rng, design, pack):
    for _ in range(12):
        # The hydraulics' own findings ask for a change, such as a longer curve, and not for a blank.
        waiting = [one for one in check(design, pack).grouped("missing") if one.cite != CALCULATED]
        asked = sorted({path for finding in waiting for path in finding.needs})
        blanks = [path for path in asked if value_at(design, path) in (None, ())]
        if not blanks:
            break
        for path in blanks:
            if not (design := supplied(rng, design, path)):
                return
    for finding in waiting:
        yield f"{finding.rule} is still missing, and asks for {', '.join(finding.needs) or 'nothing'}"


def failures_print_apart(rng, design, pack, tries=4):
    """Walks one number to where a rule flips, and reads the findings on both sides."""
    before = check(design, pack)
    yield from _printed_on_the_limit(before)
    rules = [before.pack.rules.get(one.rule) for one in before.findings if one.status in ("pass", "fail")]
    numbers = [
        path for path in given_in(design) if ENTRIES[pattern_of(path)].kind.form in ("quantity", "curve")
    ]
    pairs = [
        (rule, path)
        for rule in filter(None, rules)
        if (read := tuple(f"{at}." for fact in rule.facts for at in fact.inputs))
        for path in numbers
        if f"{pattern_of(path)}.".startswith(read)
    ]
    rng.shuffle(pairs)
    flips = (sides for rule, path in pairs[: 8 * tries] if (sides := _flip(design, pack, rule, path)))
    for _, (rule, *sides) in zip(range(tries), flips, strict=False):
        reviews = [check(side, pack) for side in sides]
        told = [next(one for one in review.findings if one.rule == rule).details for review in reviews]
        passes = {(one.check, one.where, one.found, one.required) for one in told[0] if one.status == "pass"}
        for one in told[1]:
            if one.status == "fail" and (one.check, one.where, one.found, one.required) in passes:
                yield f"{rule} fails and passes in the same words: {one.found} / {one.required}"
        yield from _printed_on_the_limit(reviews[1])


def _flip(design, pack, rule, path):
    """The rule's id, a design that just passes it and one that just fails it."""

    def at(factor):
        return changed(design, {path: scaled(path, value_at(design, path), factor)})

    def status(factor):
        world = World(trial := at(factor), analyse(trial))
        world.values.update(local_values(trial, pack))
        return rule.evaluate(world).status

    ends = {status(factor): factor for factor in (0.3, 3, 1)}
    if not {"pass", "fail"} <= ends.keys():
        return None
    for _ in range(17):
        middle = (ends["pass"] + ends["fail"]) / 2
        ends[status(middle)] = middle
    sides = [readable(at(ends[end])) for end in ("pass", "fail")]
    return (rule.id, *sides) if all(sides) else None


def _printed_on_the_limit(review):
    for finding in review.findings:
        for detail in finding.details if finding.status == "fail" else ():
            limit = next((one for one in detail.limits if one.met is False), None)
            if detail.status != "fail" or not limit or not compare(limit.value, limit.limit):
                continue
            found = _numbers(detail.found.partition(f"{limit.label}: ")[2])[:1]
            required = _numbers(detail.required) if detail.required.count(" ") < 5 else []
            if found and (not compare(found[0], limit.limit) or required[-1:] == found):
                yield f"{finding.rule} fails on its limit: {detail.found} / {detail.required}"


def _numbers(text):
    return [
        float(int(one[1] or 0) + Fraction(one[2]) if one[2] else one[0].replace(",", ""))
        for one in _NUMBER.finditer(text)
    ]


PROPERTIES = {
    blank_is_no_pass: MILD,
    always_an_answer: WILD,
    answers_settle_it: MILD,
    failures_print_apart: MILD,
}
"""Each with the factors that damage its designs."""


def trial(holds, name, id, seed):
    """The design that these four give, and the faults found with it."""
    rng = random.Random(f"{holds.__name__} {name} {id} {seed}")
    design = varied(rng, DESIGNS[name], PACKS[id], PROPERTIES[holds])
    return design, holds(rng, design, PACKS[id]) if design else ()


def covering(name):
    """The packs for this kind of system."""
    return [id for id in PACKS if id.endswith("drip") == bool(DESIGNS[name].drip)]
