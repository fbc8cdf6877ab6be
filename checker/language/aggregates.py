"""Expressions that go through every zone, lateral or pipe, such as `sum(... for each lateral)`."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from copy import copy
from typing import TYPE_CHECKING, Any

from checker.facts.base import FLAG, Unknown
from checker.language import logic
from checker.language.syntax import Node
from checker.language.terms import NUMBER, At, Run, Term

if TYPE_CHECKING:
    from checker.language.compiling import Compiler

_NUMBERS: dict[str, Callable[[list[Any]], float]] = {"sum": math.fsum, "lowest": min, "highest": max}
AGGREGATES = (*_NUMBERS, "count", "all", "any")
MAX_NESTING = 2


def aggregate(compiler: Compiler, node: Node) -> Term:
    function, scope, _ = node.value
    names = compiler.names
    if function not in AGGREGATES:
        raise node.place.error(f"'for each' works with {', '.join(AGGREGATES)}; not with '{function}'.")
    holder = _holder(compiler, node, names.scope(scope, node))
    opened = names.chain(scope) - names.chain(holder)
    inner = copy(compiler)
    inner.in_hand = None if compiler.in_hand is None else compiler.in_hand | opened
    inner.out_of_reach = compiler.out_of_reach | opened
    body = inner.number(node.parts[0]) if function in _NUMBERS else inner.flag(node.parts[0])
    where = [inner.flag(part) for part in node.parts[1:]]
    any_fact = next(fact for fact in names.facts.values() if fact.scope == scope)

    def each(at: At) -> Iterator[tuple[Any, At]]:
        for member in at[holder].members(scope):
            here = {**at, **member.within}
            counts = where[0].run(here) if where else True
            if not member.number and counts is not False:
                counts = Unknown().joined(member.find(any_fact)).joined(counts)
            if counts is not False:
                yield counts, here

    type = body.type if function in _NUMBERS else NUMBER if function == "count" else FLAG
    term = Term(node, type, _gathered(function, scope, body.run, each), [body, *where])
    for other in term.scopes - opened:
        if names.chain(other) & opened:
            raise node.place.error(f"This goes through each {scope}, so it can't read about one {other}.")
    term.scopes = (term.scopes - opened) | names.chain(holder)
    term.run = names.remembered(term) or term.run  # else one inside another takes the square of the time
    if _nesting(term) > MAX_NESTING:
        raise node.place.error(
            f"'for each' is nested more than {MAX_NESTING} deep. Name a part as a 'value'."
        )
    return term


def _nesting(term: Term) -> int:
    inner = max((_nesting(part) for part in term.parts if not part.key), default=0)
    return inner + (term.node.op == "each")


def _holder(compiler: Compiler, node: Node, scope: str) -> str:
    holder, parent = node.value[2], compiler.names.scopes[scope]
    if holder is None and parent and parent in (compiler.in_hand or ()):
        raise node.place.error(f"Say which: 'for each {scope} in {parent}' or 'for each {scope} in design'.")
    if holder in (None, "design"):
        return ""
    if holder != parent:
        raise node.place.error(f"A {scope} is not in a '{holder}'. Write 'in {parent or 'design'}'.")
    return parent


def _gathered(function: str, scope: str, body: Run, each: Callable[[At], Iterator[tuple[Any, At]]]) -> Run:
    def run(at: At) -> Any:
        pairs = [(counts, body(here)) for counts, here in each(at)]
        if function == "all":
            return logic.settled(False, (logic.settled(True, (logic.opposite(c), v)) for c, v in pairs))
        if function == "any":
            return logic.settled(True, (logic.settled(False, pair) for pair in pairs))
        if unknown := logic.unknown_among(value for pair in pairs for value in pair):
            return unknown
        values = [value for _, value in pairs]
        if not values and function in ("lowest", "highest"):
            return Unknown(problem=f"There is no {scope.replace('_', ' ')} to take the {function} of.")
        return float(_NUMBERS.get(function, sum)(values))

    return run
