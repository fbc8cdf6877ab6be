"""What each name in a pack stands for: a fact, a local input, a value, a worksheet step or a table."""

from collections.abc import Iterable, Mapping
from copy import copy
from itertools import count
from math import isfinite
from numbers import Real
from typing import Any, NamedTuple

from checker.errors import InputError, hint
from checker.facts.base import FLAG, Fact, Type, Unknown, Vocabulary
from checker.language.compiling import RESERVED, Compiler
from checker.language.syntax import Block, Node, Statement
from checker.language.tables import Table
from checker.language.terms import At, Budget, Run, Term, number_type

MAX_CHAIN = 40

_serial = count()


class Definition(NamedTuple):
    """A named value or a worksheet step."""

    line: Statement
    block: Block
    sheet: str = ""


def local_input(block: Block) -> Fact:
    """A pack's own input, as a fact named by its path in the design file."""
    head = block.head
    path = f"local.{block.layer}.{head.name}"
    type = (
        Type("choice", choices=head.ids)
        if head.ids
        else FLAG
        if head.unit is None
        else number_type(head.unit)
    )

    def absent(subject: object) -> Any:
        raise Unknown([path])

    return Fact(path, head.text, type, absent, (path,), help=block.text("help"))


def _made_plain(value: Any, fact: Fact) -> Any:
    """The logic knows only Python's own yes and no, and a number that is not finite would pass a limit."""
    if fact.type.form == "flag" and value in (True, False):
        return bool(value)
    if fact.type.form == "number" and isinstance(value, Real) and isfinite(value):
        return float(value)
    if fact.type.form in ("choice", "text") and value is not None:
        return value
    return Unknown(problem=f"{fact.label} can't be worked out from these figures.")


class Names:
    """Each is checked the first time that it is asked for."""

    def __init__(self, blocks: Iterable[Block], vocabulary: Vocabulary, budget: Budget) -> None:
        self.budget = budget
        self.scopes = vocabulary.scopes
        self.facts = dict(vocabulary.facts)
        """By the name that rules use."""
        self.definitions: dict[str, Definition] = {}
        self.table_blocks: dict[str, Block] = {}
        self._tables: dict[str, Table] = {}
        self._terms: dict[str, Term] = {}
        self._underway: list[str] = []
        self._serial = next(_serial)
        for block in blocks:
            self._declare(block)

    def _declare(self, block: Block) -> None:
        match block.head.keyword:
            case "input":
                if "." in block.name:
                    raise block.head.place.error("An input's name has only letters, digits and underscores.")
                self.facts[self.unused(block.name, block.head)] = local_input(block)
            case "value":
                self.definitions[self.unused(block.name, block.head)] = Definition(block.head, block)
            case "table":
                self.table_blocks[self.unused(block.name, block.head)] = block
            case "worksheet":
                for step in block.all("step"):
                    name = self.unused(f"{block.name}.{step.name}", step)
                    self.definitions[name] = Definition(step, block, block.name)

    def unused(self, name: str, line: Statement) -> str:
        if name in self or name in RESERVED:
            meaning = f"means “{self.facts[name].label}”" if name in self.facts else "has a meaning"
            raise line.place.error(f"The name '{name}' already {meaning}. Choose another.")
        return name

    def chain(self, scope: str) -> frozenset[str]:
        """A scope with those that hold it."""
        return frozenset([scope]) | self.chain(self.scopes[scope]) if scope else frozenset()

    def scope(self, word: str, at: Node | Statement) -> str:
        if word not in self.scopes:
            raise at.place.error(
                f"'for each' takes one of: {', '.join(self.scopes)}.{hint(word, self.scopes)}"
            )
        return word

    def scope_of(self, block: Block) -> str:
        line = block.one("for")
        return self.scope(line.name, line) if line else ""

    def table(self, name: str) -> Table:
        if name not in self._tables:
            block = self.table_blocks[name]
            self.budget.spend(block.head, sum(len(row.cells) for row in block.body) // 10)
            self._tables[name] = Table(block)
        return self._tables[name]

    def fact_term(self, fact: Fact, node: Node) -> Term:
        name, scope = fact.name, fact.scope
        usual: Any = {"number": float, "flag": bool}.get(fact.type.form, str)

        def run(at: At) -> Any:
            subject = at[scope]
            value: Any = subject.values.get(name)
            if value is None:
                value = subject.find(fact)
            if type(value) is usual and (usual is not float or isfinite(value)):
                return value
            return value if type(value) is Unknown or fact.argument else _made_plain(value, fact)

        term = Term(node, fact.type, run, label=fact.label, fact=fact)
        term.scopes = self.chain(scope)
        return term

    def value(self, name: str, node: Node, arguments: Mapping[str, Term] | None = None) -> Term:
        """A value or step. One that takes arguments is written out afresh for each use."""
        if name in self._terms:
            return self._terms[name]
        if name in self._underway:
            circle = " -> ".join([*self._underway[self._underway.index(name) :], name])
            raise node.place.error(f"'{name}' is worked out from itself: {circle}.")
        if len(self._underway) >= MAX_CHAIN:
            raise node.place.error(f"More than {MAX_CHAIN} values are worked out one from another here.")
        line, block, sheet = self.definitions[name]
        self._underway.append(name)
        try:
            compiler = Compiler(self, self.chain(self.scope_of(block)) if sheet else None, arguments, sheet)
            term = compiler.named(line, name)
        except RecursionError:
            raise InputError(line.place.problem("This is nested too deeply to work out.")) from None
        finally:
            self._underway.pop()
        term.uses |= {name}
        term.given = tuple(arguments.values()) if arguments else ()
        if not line.parameters:
            key = f"{self._serial}:{name}"
            if run := self.remembered(term, key):
                term.run, term.key = run, key
            self._terms[name] = term
        return term

    def remembered(self, term: Term, key: str = "") -> Run | None:
        """A way to work it out once for each subject, if it is about one. An example sets it by its key."""
        home = next((scope for scope in ("", *term.scopes) if self.chain(scope) == term.scopes), None)
        if home is None:
            return None
        work, key = term.run, key or f"{next(_serial)}:"

        def run(at: At) -> Any:
            values = at[home].values
            if key not in values:
                values[key] = work(at)
            return values[key]

        return run

    def check(self, name: str) -> Term:
        """Check a value that may never be used, with stand-ins for its arguments."""
        line = self.definitions[name].line
        node = Node("slot", line.place, value=name)
        stand_ins = {
            word: Term(node, number_type(symbol), lambda at: 1.0, label=word.replace("_", " "))
            for word, symbol in line.parameters
        }
        return self.value(name, node, stand_ins)

    def redefined(self, name: str, line: Statement) -> "Names":
        """A copy with one value written otherwise. Only what reads it is checked again."""
        other = copy(self)
        other.definitions = {**self.definitions, name: self.definitions[name]._replace(line=line)}
        other._terms = {key: term for key, term in self._terms.items() if name not in term.uses}
        return other

    def __contains__(self, name: str) -> bool:
        return name in self.facts or name in self.definitions or name in self.table_blocks

    def all(self) -> list[str]:
        return [*self.facts, *self.definitions, *self.table_blocks]
