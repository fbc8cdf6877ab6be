"""Expressions in words, with a design's numbers in them."""

from collections.abc import Iterator
from typing import Any

from checker.facts.base import Type, Unknown
from checker.language.rule import guarded
from checker.language.terms import At, Term
from checker.quantities import show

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
    "sum": "the sum of {body} over each {scope}",
    "lowest": "the lowest {body} of any {scope}",
    "highest": "the highest {body} of any {scope}",
    "count": "the number of {scope}s where {body}",
    "all": "for every {scope}, {body}",
    "any": "for some {scope}, {body}",
}


def shown(value: Any, type: Type) -> str:
    if isinstance(value, Unknown):
        return "not given" if value.needs else "unknown"
    if type.form == "number":
        return show(value / type.unit.factor, type.unit.symbol)
    if type.form == "flag":
        return "yes" if value else "no"
    return str(value).replace("_", " ") if type.form == "choice" else str(value)


def lower(label: str) -> str:
    """A label as it reads inside a sentence: `TDH` and `Table A-1` keep their capitals."""
    keeps = label[1:2].isupper() or label.startswith(("Table ", "Appendix ", "Schedule ", "Class "))
    return label if keeps else label[:1].lower() + label[1:]


def upper(text: str) -> str:
    return text[:1].upper() + text[1:]


def is_constant(term: Term) -> bool:
    return not term.parts and not term.label


def prose(term: Term, at: At | None = None, *, labels: bool = True) -> str:
    """With `at`, each name is followed by its value; without `labels`, the value stands for the name."""
    return _Writer(at, labels).write(term)


class _Writer:
    def __init__(self, at: At | None, labels: bool) -> None:
        self.at, self.labels = at, labels

    def write(self, term: Term, binding: int = 0) -> str:
        term = taken(term, self.at)
        text = self._write(term)
        return f"({text})" if _BINDING.get(term.node.op, 9) < binding else text

    def _write(self, term: Term) -> str:
        op, parts = term.node.op, term.parts
        if is_constant(term):
            if op == "number":
                return show(term.node.value[0], term.node.value[1], digits=6)
            return "π" if term.node.value == "pi" else shown(term.run({}), term.type)
        if op in ("name", "named"):
            return self._named(term)
        if op == "/" and is_constant(parts[1]) and parts[1].node.value == (1, parts[0].type.unit.symbol):
            return self.write(parts[0], 9)  # dividing by `1 gpm` only takes the unit off
        if op == "*" and is_constant(parts[1]) and parts[1].node.value == (1, term.type.unit.symbol):
            return self.write(parts[0], 6)
        if op in _SIGNS:
            binding = _BINDING[op]
            if op == "or":  # `a and b or c` is clear only to programmers
                left, right = (self.write(part, 3 if part.node.op == "and" else 1) for part in parts)
            else:
                left, right = self.write(parts[0], binding + (op == "^")), self.write(parts[1], binding + 1)
            return f"{left}^{right}" if op == "^" else f"{left} {_SIGNS[op]} {right}"
        match op:
            case "negative":
                return f"−{self.write(parts[0], 7)}"
            case "not":
                return self.negation(parts[0])
            case "if":
                return (
                    f"{self.write(parts[0], 1)} if {self.write(parts[1])}, otherwise {self.write(parts[2])}"
                )
            case "known":
                return f"{self.write(parts[0])} is stated"
            case "listed":
                return f"there is an entry in {self._call(parts[0], False)}"
            case "call":
                return self._call(term, True)
            case "each":
                return self._each(term)
        return f"{self.write(parts[0], 3)} is {self.demand(term)}"

    def demand(self, term: Term, relation: str = "") -> str:
        """What a comparison asks of its left side."""
        others = [self.write(part, 3) for part in term.parts[1:]]
        if term.node.op == "between":
            return f"from {others[0]} to {others[1]}"
        if term.node.op == "one of":
            return f"{', '.join(others[:-1])} or {others[-1]}"
        return f"{RELATION_WORDS[relation or term.node.op]} {others[0]}".strip()

    def negation(self, term: Term) -> str:
        op = term.node.op
        if op in _OPPOSITES:
            return f"{self.write(term.parts[0], 3)} is {self.demand(term, _OPPOSITES[op])}"
        if op in ("between", "one of"):
            return f"{self.write(term.parts[0], 3)} is not {self.demand(term)}"
        if op == "listed":
            return f"there is no entry in {self._call(term.parts[0], False)}"
        if op in ("name", "named") and term.label:
            return f"“{term.label}” is no"
        return self.write(term.parts[0]) if op == "not" else f"not ({self.write(term)})"

    def _named(self, term: Term) -> str:
        if self.at is None:
            return f"“{term.label}” is yes" if term.type.form == "flag" else lower(term.label)
        value = guarded(term.run, self.at)
        if term.type.form == "flag":
            return f"“{term.label}” is {shown(value, term.type)}"
        if self.labels or isinstance(value, Unknown):
            return f"{lower(term.label)} ({shown(value, term.type)})"
        return shown(value, term.type)

    def _call(self, term: Term, with_value: bool) -> str:
        given = [self.write(part) for part in term.parts]
        if term.node.value in _FUNCTIONS:
            if term.node.value.startswith("round") and len(given) == 2:
                return f"{_FUNCTIONS[term.node.value].format(given[0])} to {given[1]}"
            return _FUNCTIONS[term.node.value].format(", ".join(given))
        if self.at is not None and with_value:
            value = shown(guarded(term.run, self.at), term.type)
            return f"{value} ({lower(term.label)}, for {', '.join(given)})"
        return f"{lower(term.label)} for {', '.join(given)}"

    def _each(self, term: Term) -> str:
        function, scope, holder = term.node.value
        if self.at is not None and function == "sum" and len(term.parts) == 1:
            members = self.at["" if holder in (None, "design") else holder].members(scope)
            if 0 < len(members) <= 3:
                writers = (_Writer({**self.at, **member.within}, self.labels) for member in members)
                added = " + ".join(writer.write(term.parts[0], 5) for writer in writers)
                return added if len(members) == 1 and term.parts[0].label else f"({added})"
        text = _AGGREGATES[function].format(body=prose(term.parts[0]), scope=scope.replace("_", " "))
        text += f" where {prose(term.parts[1])}" if term.parts[1:] else ""
        if self.at is None or term.type.form == "flag":
            return text
        return f"{text} ({shown(guarded(term.run, self.at), term.type)})"


def demand(term: Term, at: At | None = None, *, labels: bool = True) -> str:
    return _Writer(at, labels).demand(term)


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
        yield writer.write(condition) if branch is term.parts[0] else writer.negation(condition)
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
