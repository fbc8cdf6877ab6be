"""Checking an expression's names, choices and dimensions, and making it ready to run."""

from __future__ import annotations

import math
import operator
from collections.abc import Mapping
from typing import TYPE_CHECKING

from checker.errors import hint
from checker.facts.base import FLAG, Type
from checker.language import logic
from checker.language.aggregates import AGGREGATES, aggregate
from checker.language.calls import FUNCTIONS, call, listed
from checker.language.matching import alike, need_form, power_type, refuse_bare
from checker.language.syntax import Node, Statement
from checker.language.terms import NUMBER, Term, noun, number_type, usual_unit
from checker.quantities import Dimension

if TYPE_CHECKING:
    from checker.language.names import Names

_CONSTANTS = {"yes": (FLAG, True), "no": (FLAG, False), "pi": (NUMBER, math.pi)}
RESERVED = frozenset({*_CONSTANTS, *FUNCTIONS, *AGGREGATES, "unknown"})
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}
_EVERYDAY = {"true": "yes", "false": "no", "maximum": "max", "minimum": "min", "total": "sum"}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


class Compiler:
    def __init__(
        self,
        names: Names,
        in_hand: frozenset[str] | None,
        local: Mapping[str, Term] | None = None,
        sheet: str = "",
    ) -> None:
        """`in_hand` is the scopes that `for each` has opened; None in a value, which may read any."""
        self.names, self.in_hand, self.sheet = names, in_hand, sheet
        self.local = dict(local or {})
        self.cost = 20 if local else 1
        """What is written out again for each use is what can grow without bound."""
        self.out_of_reach: frozenset[str] = frozenset()

    def flag(self, node: Node | None) -> Term:
        assert node is not None
        term = self.term(node)
        if term.type.form != "flag":
            raise node.place.error(f"This is {noun(term.type)}, not a yes or no. Compare it with something.")
        return term

    def number(self, node: Node) -> Term:
        return need_form(self.term(node), "number", node)

    def like(self, wanted: Type, node: Node) -> Term:
        """An expression where a bare word may be one of the wanted choices."""
        if wanted.form == "choice" and node.op == "name":
            if node.value in wanted.choices:
                return Term(node, wanted, logic.constant(node.value))
            if node.value not in self.local and node.value not in self.names:
                choices, near = ", ".join(wanted.choices), hint(node.value, wanted.choices)
                raise node.place.error(f"'{node.value}' is not one of the choices: {choices}.{near}")
        if wanted.form == "choice" and node.op == "if":
            return self._conditional(node, self.like(wanted, node.parts[0]))
        return self.term(node)

    def named(self, line: Statement, name: str) -> Term:
        """A `let`, `value` or `step`."""
        assert line.expr is not None
        inner = self.term(line.expr)
        type = inner.type
        if line.unit is not None:
            type = number_type(line.unit)
            refuse_bare(inner, line.unit)
            if inner.type.form != "number" or inner.dimension != type.unit.dimension:
                cause = f"This comes to {noun(inner.type)}, so it can't be shown as {noun(type)}."
                raise line.expr.place.error(cause)
        label = line.text or line.name.replace("_", " ").capitalize()
        return Term(Node("named", line.place, value=name), type, inner.run, [inner], label=label)

    def term(self, node: Node) -> Term:
        self.names.budget.spend(node, self.cost)
        term = self._build(node)
        if self.in_hand is not None and (lacking := term.scopes - self.in_hand):
            scope = max(lacking, key=lambda one: len(self.names.chain(one)))
            what = f"'{node.value}'" if node.op in ("name", "call") else "This"
            raise node.place.error(
                f"{what} is about one {scope}. Add the line 'for each {scope}', "
                f"or take them together, as in: highest(... for each {scope})."
            )
        return term

    def _build(self, node: Node) -> Term:
        op, parts = node.op, node.parts
        match op:
            case "number":
                type = number_type(node.value[1])
                return Term(node, type, logic.constant(node.value[0] * type.unit.factor))
            case "name":
                return self._reference(node)
            case "call":
                return call(self, node)
            case "each":
                return aggregate(self, node)
            case "listed":
                return listed(self, node)
            case "known":
                inner = self.term(parts[0])
                return Term(node, FLAG, logic.known(inner.run), [inner])
            case "not":
                inner = self.flag(parts[0])
                if parts[0].op == "known":
                    raise node.place.error("'is known' is never no, so its opposite could never be yes.")
                return Term(node, FLAG, logic.negated(inner.run), [inner])
            case "and" | "or":
                sides = [self.flag(part) for part in parts]
                return Term(node, FLAG, logic.joined(op == "or", [side.run for side in sides]), sides)
            case "if":
                return self._conditional(node, self.term(parts[0]))
            case "negative":
                inner = self.number(parts[0])
                return Term(node, inner.type, logic.calculated(operator.neg, [inner.run]), [inner])
            case "+" | "-" | "*" | "/" | "^":
                return self._arithmetic(node)
        return self._comparison(node)

    def _conditional(self, node: Node, first: Term) -> Term:
        condition = self.flag(node.parts[1])
        second = alike(first, self.like(first.type, node.parts[2]), node, "offered beside")
        run = logic.chosen(first.run, condition.run, second.run)
        return Term(node, first.type, run, [first, condition, second])

    def full_name(self, name: str) -> str:
        """Within a worksheet, a step goes by its short name."""
        step = f"{self.sheet}.{name}"
        return step if step in self.names.definitions else name

    def _reference(self, node: Node) -> Term:
        name, names = self.full_name(node.value), self.names
        if name in self.local:
            if self.local[name].scopes & self.out_of_reach:
                raise node.place.error(
                    f"'{name}' is about the one in hand. It can't be used while going through the others."
                )
            return self.local[name]
        if name in _CONSTANTS:
            type, value = _CONSTANTS[name]
            return Term(node, type, logic.constant(value))
        if name in names.facts and names.facts[name].argument is None:
            return names.fact_term(names.facts[name], node)
        if name in names.definitions and not names.definitions[name].line.parameters:
            return names.value(name, node)
        if name == "unknown":
            raise node.place.error(
                "Only an example can say 'unknown'. To ask for a figure, write: x is known"
            )
        if name in names or name in RESERVED:
            raise node.place.error(f"'{name}' needs something to work on, in brackets after it.")
        raise node.place.error(self.no_such(name))

    def no_such(self, name: str) -> str:
        known = [*self.names.all(), *self.local, *RESERVED]
        known += [step.partition(".")[2] for step in known if step.startswith(f"{self.sheet}.")]
        ending = [other for other in known if other.endswith(f".{name}")]
        near = f" Did you mean '{ending[0]}'?" if ending else hint(name, known)
        owners = [word for word, fact in self.names.facts.items() if name in fact.type.choices]
        if owners and not ending:
            return f"'{name}' is a choice. Write '{owners[0]} is {name}', or for several, 'is one of'."
        if name in _EVERYDAY:
            near = f" Write '{_EVERYDAY[name]}'."
        return f"There is nothing called '{name}'.{near or ' `septicheck rules names` lists the names.'}"

    def _arithmetic(self, node: Node) -> Term:
        left, right = (self.number(part) for part in node.parts)
        if node.op == "^":
            type = power_type(left, right.run({}) if right.node.op == "number" else None, node)
            if right.dimension != Dimension():
                raise node.place.error(f"A power is a plain number, not {noun(right.type)}.")
            return Term(node, type, logic.calculated(math.pow, [left.run, right.run]), [left, right])
        if node.op in "+-":
            if left.dimension != Dimension() or right.dimension != Dimension():
                alike(left, right, node, "added to" if node.op == "+" else "reduced by")
            type = left.type
        else:
            type = _product_type(left, right, 1 if node.op == "*" else -1)
        return Term(node, type, logic.calculated(_ARITHMETIC[node.op], [left.run, right.run]), [left, right])

    def _comparison(self, node: Node) -> Term:
        if node.op in _MIRRORED and node.parts[0].op == "number" and node.parts[1].op != "number":
            node = node._replace(op=_MIRRORED[node.op], parts=node.parts[::-1])  # findings tell of the left
        left = self.term(node.parts[0])
        others = [alike(left, self.like(left.type, part), node, "compared with") for part in node.parts[1:]]
        relations = logic.relations(node.op, len(others))
        numbers = left.type.form == "number"
        if not numbers and relations[0] not in ("=", "!="):
            raise node.place.error(f"This is {noun(left.type)}, which has no order. Use 'is' or 'is not'.")
        runs = [
            logic.related(relation, left.run, other.run, numbers)
            for relation, other in zip(relations, others, strict=True)
        ]
        return Term(node, FLAG, logic.joined(node.op == "one of", runs), [left, *others])


def _product_type(left: Term, right: Term, sign: int) -> Type:
    if left.dimension == right.dimension == Dimension():
        share, other = (left, right) if left.type.unit.symbol or sign < 0 else (right, left)
        # Half of the bedrooms is a number of bedrooms; but `x * 100%` is how a ratio becomes a percentage.
        part_of = share.node.op == "number" and share.constant() != 1 and not other.fixed
        if (part_of and not other.type.unit.symbol) or (sign < 0 and other.type.unit.symbol):
            return NUMBER
    if right.dimension == Dimension():
        return left.type if left.type.unit.symbol or sign < 0 else right.type
    if left.dimension == Dimension() and sign > 0:
        return right.type
    powers = (ours + sign * theirs for ours, theirs in zip(left.dimension, right.dimension, strict=True))
    return Type("number", usual_unit(Dimension(*powers)))
