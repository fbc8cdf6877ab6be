"""Expressions in words, with a design's numbers in them."""

import re
from collections.abc import Iterator
from typing import Any

from checker.facts.base import Type, Unknown
from checker.language.rule import guarded
from checker.language.terms import At, Term
from checker.phrases import listed
from checker.quantities import compare, show, show_word

RELATION_WORDS = {
    ">=": "at least",
    ">": "more than",
    "<=": "at most",
    "<": "less than",
    "=": "",
    "!=": "not",
}
_OPPOSITES = {">=": "<", ">": "<=", "<=": ">", "<": ">=", "=": "!=", "!=": "="}
_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "÷", "^": "^", "and": "and", "or": "or"}
_BINDING = {"if": 0, "or": 1, "and": 2, "+": 5, "-": 5, "*": 6, "/": 6, "negative": 7, "^": 8}
_BINDING |= dict.fromkeys([*RELATION_WORDS, "between", "one of", "not", "known", "listed"], 4)
_SIDE = 5
"""How tightly a comparison holds its sides."""
_FUNCTIONS = {
    "min": "the lesser of ({})",
    "max": "the greater of ({})",
    "abs": "|{}|",
    "sqrt": "√({})",
    "round": "({}) rounded",
    "round_up": "({}) rounded up",
    "round_down": "({}) rounded down",
}
_AGGREGATES = {
    "sum": "the sum of {body} over each {scope}{which}",
    "lowest": "the lowest {body} of any {scope}{which}",
    "highest": "the highest {body} of any {scope}{which}",
    "count": "the number of {scope}s{which}",
    "all": "for every {scope}{which}, {body}",
    "any": "for some {scope}{which}, {body}",
}


def shown(value: Any, type: Type, digits: int = 3) -> str:
    if isinstance(value, Unknown):
        return "not given" if value.needs else "unknown"
    if type.form == "number":
        return show(value / type.unit.factor, type.unit.symbol, digits)
    if type.form == "flag":
        return "yes" if value else "no"
    return show_word(value) if type.form == "choice" else str(value)


def _operand(value: Any, type: Type) -> str:
    """A number that someone will key into a calculator. One that was typed, like 11.79, keeps its digits."""
    number = value / type.unit.factor if type.form == "number" else 0
    return shown(value, type, 3 if compare(float(f"{number:.5g}"), number) else 5)


def lower(label: str) -> str:
    """A label as it reads inside a sentence: `TDH` and `Table A-1` keep their capitals."""
    keeps = label[1:2].isupper() or label.startswith(("Table ", "Appendix ", "Schedule ", "Class "))
    return label if keeps else label[:1].lower() + label[1:]


def is_constant(term: Term) -> bool:
    return not term.parts and not term.label


def prose(term: Term, at: At | None = None, *, labels: bool = True, bracketed: bool = False) -> str:
    """With `at`, each name is followed by its value; without `labels`, the value stands for the name.

    `bracketed` makes it safe to join to others with `and`.
    """
    return _Writer(at, labels).write(term, _BINDING["and"] if bracketed else 0)


class _Writer:
    def __init__(self, at: At | None, labels: bool) -> None:
        self.at, self.labels = at, labels

    def write(self, term: Term, binding: int = 0) -> str:
        term = taken(term, self.at)
        text = self._write(term)
        return f"({text})" if self._binding(term) < binding else text

    def _binding(self, term: Term) -> int:
        """Words that run on, such as `for every lateral, ...`, are bracketed where more could follow."""
        op = term.node.op
        if op == "not" and term.parts[0].node.op == "not":
            return self._binding(taken(term.parts[0].parts[0], self.at))
        if op == "each" and (term.type.form == "flag" or term.parts[1:] or term.node.value[0] == "count"):
            return 0
        if op == "each" and (addends := self._addends(term)):
            inner = addends[0]._binding(taken(term.parts[0], addends[0].at))
            return _BINDING["+"] if len(addends) > 1 else max(inner, _BINDING["+"])
        if op == "each" and self.at is None:
            return _SIDE
        if op == "one of":
            return 1  # it has an `or` of its own
        if op == "call" and term.node.value.startswith("round") and term.node.value in _FUNCTIONS:
            return _SIDE
        if op == "/" and _only_a_unit(term.parts[1], term.parts[0]):
            return 9
        return _BINDING.get(op, 9)

    def _write(self, term: Term) -> str:
        op, parts = term.node.op, term.parts
        if is_constant(term):
            if op == "number":
                return show(term.node.value[0], term.node.value[1], digits=6)
            return "π" if term.node.value == "pi" else shown(term.run({}), term.type)
        if op in ("name", "named", "slot"):
            return self._named(term)
        if op == "/" and _only_a_unit(parts[1], parts[0]):
            text = self.write(parts[0], 9)
            return text if self.at is not None else f"{text} in {parts[1].node.value[1]}"
        if op == "*" and self.at is not None and _only_a_unit(parts[1], term):
            return self.write(parts[0], 6)
        if op == "^":
            return "^".join(_bracketed(self.write(part)) for part in parts)
        if op == "or":  # `a and b or c` is clear only to programmers
            return " or ".join(self.write(part, 3 if part.node.op == "and" else 1) for part in parts)
        if op in _SIGNS:
            binding = _BINDING[op]
            right = self.write(parts[1], binding + (op != "and"))
            return f"{self.write(parts[0], binding)} {_SIGNS[op]} {right}"
        match op:
            case "negative":
                return f"−{self.write(parts[0], 7)}"
            case "not":
                return self.negation(parts[0])
            case "if":
                first, condition = self.write(parts[0], 6), self.write(parts[1], 1)
                return f"{first} if {condition}, otherwise {self.write(parts[2])}"
            case "known" if parts[0].label and parts[0].type.form == "flag":
                return f"“{parts[0].label}” is answered"
            case "known":
                return f"{self.write(parts[0], _SIDE)} is stated"
            case "listed":
                return f"there is an entry in {self._call(parts[0], False)}"
            case "call":
                return self._call(term, True)
            case "each":
                return self._each(term)
        return f"{self.write(parts[0], _SIDE)} is {self.demand(term)}"

    def demand(self, term: Term, relation: str = "") -> str:
        """What a comparison asks of its left side."""
        others = [self.write(part, _SIDE) for part in term.parts[1:]]
        if term.node.op == "between":
            return f"from {others[0]} to {others[1]}"
        if term.node.op == "one of":
            return listed(others, "or")
        return f"{RELATION_WORDS[relation or term.node.op]} {others[0]}".strip()

    def negation(self, term: Term) -> str:
        op = term.node.op
        if op in _OPPOSITES:
            return f"{self.write(term.parts[0], _SIDE)} is {self.demand(term, _OPPOSITES[op])}"
        if op == "between":
            return f"{self.write(term.parts[0], _SIDE)} is not {self.demand(term)}"
        if op == "one of":
            value, *others = (self.write(part, _SIDE) for part in term.parts)
            return f"{value} is neither {' nor '.join(others)}"
        if op == "listed":
            return f"there is no entry in {self._call(term.parts[0], False)}"
        if op in ("name", "named") and term.label:
            return f"“{term.label}”{self._for(term)} is no"
        return self.write(term.parts[0]) if op == "not" else f"not ({self.write(term)})"

    def _named(self, term: Term) -> str:
        if self.at is None and term.parts and term.parts[0].node.op == "number":
            return f"{self.write(term.parts[0])} ({lower(term.label)})"
        if self.at is None:
            given = self._for(term)
            return f"“{term.label}”{given} is yes" if term.type.form == "flag" else lower(term.label) + given
        value = guarded(term.run, self.at)
        if term.type.form == "flag":
            return f"“{term.label}” is {shown(value, term.type)}"
        if self.labels or isinstance(value, Unknown):
            return f"{lower(term.label)} ({shown(value, term.type)})"
        return _operand(value, term.type)

    def _for(self, term: Term) -> str:
        return f" (for {', '.join(self.write(part, 1) for part in term.given)})" if term.given else ""

    def _call(self, term: Term, with_value: bool) -> str:
        given = [self.write(part, int(len(term.parts) > 1)) for part in term.parts]
        if term.node.value in _FUNCTIONS:
            if term.node.value.startswith("round") and len(given) == 2:
                return f"{_FUNCTIONS[term.node.value].format(given[0])} to a multiple of {given[1]}"
            return _FUNCTIONS[term.node.value].format(", ".join(given))
        if self.at is not None and with_value:
            value = shown(guarded(term.run, self.at), term.type)
            return f"{value} ({lower(term.label)}, for {', '.join(given)})"
        return f"{lower(term.label)} (for {', '.join(given)})"

    def _addends(self, term: Term) -> list["_Writer"]:
        """A writer for each thing that a sum goes through, if they are few enough to write out."""
        function, scope, holder = term.node.value
        if self.at is None or function != "sum" or term.parts[1:]:
            return []
        members = self.at["" if holder in (None, "design") else holder].members(scope)
        return (
            [_Writer({**self.at, **one.within}, self.labels) for one in members] if len(members) <= 3 else []
        )

    def _each(self, term: Term) -> str:
        function, scope, holder = term.node.value
        if addends := self._addends(term):
            return " + ".join(writer.write(term.parts[0], 5) for writer in addends)
        plain = _Writer(None, labels=True)
        tests = [test for test in term.parts[function != "count" :] if test.node.value != "yes"]
        where = " and ".join(plain.write(test, 2 * (len(tests) > 1)) for test in tests)
        text = _AGGREGATES[function].format(
            body=plain.write(term.parts[0], 0 if term.type.form == "flag" else 9),
            scope=scope.replace("_", " "),
            which=(f" in the {holder}" if holder else "") + (f" where {where}" if where else ""),
        )
        if self.at is None or term.type.form == "flag":
            return text
        return f"{text} ({shown(guarded(term.run, self.at), term.type)})"


def _only_a_unit(one: Term, other: Term) -> bool:
    """Whether it is the `1 gpm` that takes the other's unit off, or puts it on."""
    symbol = other.type.unit.symbol
    return bool(symbol) and one.node.op == "number" and one.node.value == (1, symbol)


def _bracketed(text: str) -> str:
    """Unless it is a single word or number: `3 ft^2` would read as three square feet."""
    return text if re.fullmatch(r"[\w.]+", text) else f"({text})"


def demand(term: Term, at: At | None = None, *, labels: bool = True) -> str:
    return _Writer(at, labels).demand(term)


def looked_up(term: Term, at: At) -> str:
    """Where a look-up's answer came from, without the answer."""
    return f"{term.label}, for {', '.join(prose(part, at, labels=False) for part in term.parts)}"


def taken(term: Term, at: At | None) -> Term:
    """The branch of an `if` that this design takes."""
    while at is not None and (branch := _step(term, at)):
        term = branch
    return term


def reasons(term: Term, at: At) -> Iterator[str]:
    """Why each `if` in an expression went the way that it did."""
    while (branch := _step(term, at)) is not None:
        condition = term.parts[1]
        writer = _Writer(at, labels=True)
        said = writer.write(condition) if branch is term.parts[0] else writer.negation(condition)
        yield f"({said})" if branch is term.parts[0] and condition.node.op == "or" else said
        term = branch
    if term.node.op not in ("named", "each", "if"):
        for part in term.parts:
            yield from reasons(part, at)


def _step(term: Term, at: At) -> Term | None:
    holds = guarded(term.parts[1].run, at) if term.node.op == "if" else None
    return term.parts[0 if holds else 2] if isinstance(holds, bool) else None


def mentions(term: Term, at: At) -> Iterator[Term]:
    """The facts and named values that an expression reads on the branches taken, outermost only."""
    term = taken(term, at)
    if term.node.op in ("name", "named"):
        if term.label:
            yield term
    elif term.node.op != "each":
        for part in term.parts:
            yield from mentions(part, at)
