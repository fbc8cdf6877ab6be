"""Why a rule came out as it did: where, found, required, and the working."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from checker.facts.base import Subject, Unknown
from checker.language.logic import RELATIONS
from checker.language.outcome import Detail, Limit
from checker.language.prose import (
    RELATION_WORDS,
    demand,
    is_constant,
    lower,
    mentions,
    prose,
    reasons,
    shown,
    taken,
)
from checker.language.rule import Check, Rule, guarded, status_of
from checker.language.terms import At, Term
from checker.phrases import capital, listed, numbered
from checker.quantities import compare, show, show_apart

MAX_WORKING = 6
MAX_VARIANTS = 4
"""More distinct failures of one requirement than this are told as the worst of them."""

_ORDER = ("fail", "missing", "review", "pass")


def explain(rule: Rule, world: Subject) -> tuple[Detail, ...]:
    """Identical results are merged; of the passes, only the one nearest its limit is told."""
    found: dict[tuple[int, int], list[tuple[Subject, Detail]]] = {}
    for subject in rule.subjects(world):
        at = subject.within
        applies = guarded(rule.applies, at)
        for index, result in rule.results(at, applies):
            detail = _detail(rule.checks[index], index, result, at, applies)
            found.setdefault((_ORDER.index(detail.status), index), []).append((subject, detail))
    alone = rule.scope.endswith("zone") and len(rule.subjects(world)) == 1
    details = [detail for _, results in sorted(found.items()) for detail in _merged(results, rule)]
    return tuple(detail._replace(where="") if alone else detail for detail in details)


def behind_failure(rule: Rule, world: Subject) -> set[str]:
    """The pack's values and tables that its failing requirements read, on the branches taken."""
    read: set[str] = set()
    for subject in rule.subjects(world):
        at = subject.within
        for index, result in rule.results(at, guarded(rule.applies, at)):
            if result is False:
                check = rule.checks[index]
                waiting = [*rule.when, *(term for term in (check.term, check.condition) if term)]
                waiting += [exception.term for exception in rule.exceptions if exception.term]
                read |= _read_by(waiting, at)
    return read


def _read_by(waiting: list[Term], at: At) -> set[str]:
    read: set[str] = set()
    seen: set[int] = set()
    while waiting:
        term = waiting.pop()
        if id(term) in seen:
            continue
        seen.add(id(term))
        if term.node.op == "each":  # its branches may differ from one member to the next
            read |= term.uses
        elif (branch := taken(term, at)) is not term:
            waiting += [term.parts[1], branch]
        else:
            read |= term.uses.difference(*(part.uses for part in term.parts))
            waiting += term.parts
    return read


def _merged(results: list[tuple[Subject, Detail]], rule: Rule) -> Iterator[Detail]:
    same: dict[tuple[str, str], list[tuple[Subject, Detail]]] = {}
    for subject, detail in results:
        same.setdefault((detail.found, detail.required), []).append((subject, detail))
    together = len(same) > (MAX_VARIANTS if results[0][1].status == "fail" else 1)
    for group in [results] if together else same.values():
        subject, detail = min(group, key=lambda result: _margin(result[1]))
        if together and detail.limits and detail.status in ("fail", "pass"):
            word = "worst" if detail.status == "fail" else "closest"
            detail = detail._replace(found=f"{detail.found} ({word}: {subject.name})")
        limits = dict.fromkeys(limit for _, each in [(subject, detail), *group] for limit in each.limits)
        told = _told(rule.checks[detail.check], detail.status == "fail", subject.within)
        lines = (line for part in told for line in _working(part, subject.within))
        working = dict.fromkeys(islice(lines, MAX_WORKING * 10))
        yield detail._replace(
            where=places([subject for subject, _ in group]),
            working=tuple(working)[:MAX_WORKING],
            limits=tuple(limits),
        )


def _told(check: Check, failed: bool, at: At) -> list[Term]:
    """The parts of a requirement to speak of: when it fails, only those that fail."""
    assert check.term is not None
    return [part for part in requirements(check.term, at) if not failed or guarded(part.run, at) is False]


def _margin(detail: Detail) -> float:
    margins = [
        (limit.value - limit.limit) * (-1 if "<" in limit.relation else 1) / (abs(limit.limit) or 1)
        for limit in detail.limits
        if limit.value is not None
    ]
    return min(margins, default=0.0)


def places(subjects: Sequence[Subject]) -> str:
    """Such as `laterals 1 to 4 and 7`."""
    word = subjects[0].scope.replace("_", " ")
    if len(subjects) == 1 or any(subject.name != f"{word} {subject.number}" for subject in subjects):
        return listed(list(dict.fromkeys(subject.name for subject in subjects)))
    return numbered(word, [subject.number for subject in subjects])


def _detail(check: Check, index: int, result: Any, at: At, applies: Any) -> Detail:
    assert check.term is not None
    parts = list(requirements(check.term, at))
    bears = applies is True and (check.condition is None or guarded(check.condition.run, at) is True)
    limits = tuple(limit for part in parts for limit in limits_of(part, at)) if bears else ()
    told = _told(check, True, at) if result is False else parts
    found, required = zip(*(found_and_required(part, at) for part in told), strict=True)
    if len(told) > 1 and len(set(found)) > 1:
        required = tuple(prose(part, bracketed=True) for part in told)
    return Detail(
        "",
        status_of(result),
        "; ".join(dict.fromkeys(found)),
        check.line.text or " and ".join(required),
        (),
        limits,
        index,
    )


def requirements(term: Term, at: At) -> Iterator[Term]:
    term = taken(term, at)
    if term.node.op == "and":
        for part in term.parts:
            yield from requirements(part, at)
    else:
        yield term


def _label(term: Term) -> str:
    return term.label if term.node.op in ("name", "named") and term.label else capital(prose(term))


def limits_of(term: Term, at: At) -> Iterator[Limit]:
    op = term.node.op
    if (op not in RELATIONS and op != "between") or term.parts[0].type.form != "number":
        return
    left, *others = term.parts
    unit = left.type.unit
    value = guarded(left.run, at)
    known = not isinstance(value, Unknown)
    relations: Any = (">=", "<=") if op == "between" else (op,)
    for relation, other in zip(relations, others, strict=True):
        limit = guarded(other.run, at)
        if not isinstance(limit, Unknown):
            yield Limit(
                left.fact.name if left.fact else lower(_label(left)),
                _label(left),
                value / unit.factor if known else None,
                relation,
                limit / unit.factor,
                unit.symbol,
                compare(value, limit) in RELATIONS[relation] if known else None,
            )


def found_and_required(term: Term, at: At) -> tuple[str, str]:
    op = term.node.op
    if op in RELATIONS or op in ("between", "one of"):
        left = term.parts[0]
        value, required = _compared(term, at)
        return f"{_label(left)}: {value}", required
    inner = term.parts[0] if op in ("not", "known") else term
    if inner.node.op in ("name", "named") and inner.label:
        found = f"{inner.label}: {shown(guarded(inner.run, at), inner.type)}"
        return found, {"not": "no", "known": "stated on the plan"}.get(op, "yes")
    values = (f"{one.label}: {precisely(one, term, at)}" for one in mentions(term, at))
    met = guarded(term.run, at)
    plain = "not known" if isinstance(met, Unknown) else "met" if met else "not met"
    return "; ".join(dict.fromkeys(values)) or plain, prose(term)


def precisely(one: Term, within: Term, at: At) -> str:
    """A value, with the digits that tell it from whatever it is compared with."""
    if within.node.op in ("and", "or", "not"):
        return max((precisely(one, part, at) for part in within.parts), key=len)
    if within.node.op in (*RELATIONS, "between", "one of") and within.parts[0] is one:
        return _compared(within, at)[0]
    if within.node.op in (*RELATIONS, "between") and one in within.parts and one.type.form == "number":
        value, limit = guarded(within.parts[0].run, at), guarded(one.run, at)
        if not isinstance(value, Unknown) and not isinstance(limit, Unknown):
            symbol, factor, _ = one.type.unit
            return show_apart(value / factor, limit / factor, symbol)[1]
    return shown(guarded(one.run, at), one.type)


def _compared(term: Term, at: At) -> tuple[str, str]:
    left, *others = term.parts
    value, *limits = (guarded(part.run, at) for part in term.parts)
    found = shown(value, left.type)
    if left.type.form != "number" or any(isinstance(limit, Unknown) for limit in limits):
        return found, demand(term)
    _, factor, _ = unit = left.type.unit
    if isinstance(value, Unknown):
        texts = [show(limit / factor, unit.symbol) for limit in limits]
    else:
        pairs = [show_apart(value / factor, limit / factor, unit.symbol) for limit in limits]
        found, texts = max((pair[0] for pair in pairs), key=len), [pair[1] for pair in pairs]
    for index, other in enumerate(others):
        if other.node.op == "number" and other.type.unit != unit and unit.symbol:
            texts[index] = f"{prose(other)} ({texts[index]})"
    if term.node.op == "between":
        return found, f"from {texts[0]} to {texts[1]}"
    if term.node.op == "one of":
        return found, listed(texts, "or")
    return found, f"{RELATION_WORDS[term.node.op]} {texts[0]}".strip()


def _working(term: Term, at: At) -> Iterator[str]:
    if term.node.op in RELATIONS or term.node.op == "between":
        for index, side in enumerate(term.parts):
            if side.node.op not in ("name", "named") and not is_constant(side):
                yield from _line("Limit" if index else "Found", side, side, at)
    for one in _first_mentions(term, at):
        yield from _derivation(one, at, 2)


def _first_mentions(term: Term, at: At) -> list[Term]:
    return list({one.key or one: one for one in mentions(term, at)}.values())[: MAX_WORKING * 2]


def _derivation(term: Term, at: At, depth: int) -> Iterator[str]:
    value = guarded(term.run, at)
    if isinstance(value, Unknown):
        return
    if term.fact and term.fact.working:
        fact, work = term.fact, term.fact.working
        text = guarded(lambda here: work(here[fact.scope]), at)
        if text and isinstance(text, str):
            number = term.type.form == "number"
            yield f"{term.label} = {text} = {shown(value, term.type)}" if number else f"{term.label}: {text}"
    elif term.node.op == "named" and not is_constant(inner := term.parts[0]):
        yield from _line(term.label, inner, term, at)
        for one in _first_mentions(inner, at) if depth else ():
            yield from _derivation(one, at, depth - 1)


def _line(label: str, expression: Term, result: Term, at: At) -> Iterator[str]:
    value = guarded(result.run, at)
    if isinstance(value, Unknown):
        return
    text, answer = prose(expression, at), shown(value, result.type)
    if result.type.form == "flag":
        read = (f"{lower(one.label)}: {precisely(one, expression, at)}" for one in mentions(expression, at))
        yield f"{label}: {answer} ({'; '.join(dict.fromkeys(read)) or text})"
        return
    settled = text.startswith(f"{answer} (") or text.endswith(f"({answer})") or text == answer
    lone = taken(expression, at).node.op not in ("+", "-", "*", "/", "^")
    since = " and ".join(reasons(expression, at))
    yield f"{label} = {text}{'' if settled and lone else f' = {answer}'}{f', since {since}' if since else ''}"
