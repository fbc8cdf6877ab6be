"""Names followed by brackets: functions, tables, and values and facts that take arguments."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from checker.errors import hint
from checker.facts.base import FLAG, Type, Unknown
from checker.language import logic
from checker.language.aggregates import AGGREGATES
from checker.language.matching import alike, power_type
from checker.language.syntax import Node
from checker.language.terms import Term, number_type
from checker.quantities import show

if TYPE_CHECKING:
    from checker.language.compiling import Compiler

FUNCTIONS: dict[str, Any] = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, **logic.ROUNDINGS}


def call(compiler: Compiler, node: Node) -> Term:
    name, names = compiler.full_name(node.value), compiler.names
    if name in FUNCTIONS:
        return _function(compiler, node)
    if name in names.table_blocks:
        return _look_up(compiler, node)
    if name in names.definitions and (parameters := names.definitions[name].line.parameters):
        given = _arguments(compiler, node, [(word, number_type(symbol)) for word, symbol in parameters])
        return names.value(
            name, node, {word: term for (word, _), term in zip(parameters, given, strict=True)}
        )
    if name in names.facts and (argument := names.facts[name].argument):
        fact = names.facts[name]
        function = names.fact_term(fact, node)
        given = _arguments(compiler, node, [("value", argument)])
        term = Term(
            node, fact.type, logic.calculated(_apply, [function.run, given[0].run]), given, label=fact.label
        )
        term.facts |= function.facts
        term.scopes |= function.scopes
        term.fixed = False
        return term
    if name in AGGREGATES:
        raise node.place.error(f"'{name}' goes through things, as in: {name}(... for each lateral).")
    if name in names or name in compiler.local:
        raise node.place.error(f"'{name}' takes nothing in brackets. To multiply, write '*'.")
    raise node.place.error(compiler.no_such(name))


def _apply(function: Any, argument: float) -> Any:
    """An example gives such a fact one answer for any argument."""
    return function(argument) if callable(function) else function


def listed(compiler: Compiler, node: Node) -> Term:
    asked = node.parts[0]
    if asked.op != "call" or asked.value not in compiler.names.table_blocks:
        raise node.place.error("'is listed' follows a table look-up, as in: my_table(size) is listed.")
    look_up = _look_up(compiler, asked)
    run = logic.calculated(compiler.names.table(asked.value).lists, [part.run for part in look_up.parts])
    return Term(node, FLAG, run, [look_up])


def _arguments(compiler: Compiler, node: Node, wanted: list[tuple[str, Type]]) -> list[Term]:
    if len(node.parts) != len(wanted):
        form = f"{node.value}({', '.join(name for name, _ in wanted)})"
        how = "too many" if len(node.parts) > len(wanted) else "too few"
        raise node.place.error(f"This has {how} values in its brackets. It is written: {form}")
    given = []
    for (name, type), part in zip(wanted, node.parts, strict=True):
        slot = Term(
            Node("slot", part.place), type, logic.constant(Unknown()), label=f"In '{node.value}', {name}"
        )
        given.append(alike(slot, compiler.like(type, part), part, "given as"))
    return given


def _look_up(compiler: Compiler, node: Node) -> Term:
    table = compiler.names.table(node.value)
    wanted = [
        (
            key.name,
            Type("choice", choices=tuple(sorted(words))) if key.symbol is None else number_type(key.symbol),
        )
        for key, words in zip(table.keys, table.words, strict=True)
    ]
    given = _arguments(compiler, node, wanted)
    for term, words in zip(given, table.words, strict=True):
        for word in sorted(words.difference(term.type.choices)):
            near = hint(word, term.type.choices)
            raise node.place.error(
                f"The table has a row for '{word}', which is not one of the choices.{near}"
            )
    run = logic.calculated(table.look_up, [term.run for term in given])
    term = Term(node, table.type, run, given, label=table.title)
    term.uses |= {node.value}
    return term


def _function(compiler: Compiler, node: Node) -> Term:
    name = node.value
    first, *rest = given = [compiler.number(part) for part in node.parts]
    if name in ("min", "max") and not rest:
        raise node.place.error(f"'{name}' takes two values or more, with a space after each comma.")
    if len(rest) > {"abs": 0, "sqrt": 0}.get(name, 1 if name in logic.ROUNDINGS else len(rest)):
        raise node.place.error(f"'{name}' is given too many values.")
    if name in logic.ROUNDINGS and not rest and first.type.unit.symbol:
        raise node.place.error(f"Say what to round to, as in: {name}(x, {show(1, first.type.unit.symbol)}).")
    for other in rest:
        alike(first, other, node, "taken with")
    type = power_type(first, 0.5, node) if name == "sqrt" else first.type
    return Term(node, type, logic.calculated(FUNCTIONS[name], [term.run for term in given]), given)
