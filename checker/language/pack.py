"""A jurisdiction's rules as they stand on one day, with every name and dimension checked."""

from collections.abc import Callable
from datetime import date
from hashlib import sha256
from typing import Any

from checker.errors import InputError, Problem, hint
from checker.facts.base import Fact, Vocabulary
from checker.language.compiling import Compiler
from checker.language.examples import Example, examples_in
from checker.language.layers import Layer, merge
from checker.language.matching import alike
from checker.language.names import Names
from checker.language.rule import Rule
from checker.language.syntax import Block
from checker.language.terms import Term
from checker.language.worksheet import Worksheet


class Pack:
    def __init__(self, top: Layer, vocabulary: Vocabulary, day: date) -> None:
        self.top, self.vocabulary, self.day = top, vocabulary, day
        self.id, self.title = top.id, top.title
        self.layers = {layer.id: layer for layer in top.lineage()}
        """The base first."""
        self.blocks, self.changes = merge(list(self.layers.values()), day)
        self.names = Names(self.blocks, vocabulary)
        self.rules: dict[str, Rule] = {}
        """Of every stage."""
        self.worksheets: list[Worksheet] = []
        self.applies: Term | None = None
        self.examples: list[Example] = []
        """Those that still hold: a rule's own are set aside once a later layer changes its limits."""
        written = (block for layer in self.layers.values() for block in (layer.header, *layer.blocks))
        self.dates = sorted({line.day for block in written for line in block.body if line.day})
        """The days on which something comes into force or ends."""
        self._clauses = {clause.id for layer in self.layers.values() for clause in layer.clauses}
        self._by_day = {self._era(day): self}
        self._problems: dict[Problem, None] = {}
        self._link()

    @property
    def lacks(self) -> tuple[str, ...]:
        """What a partial pack leaves out. It is printed beside every verdict."""
        return tuple(dict.fromkeys(text for layer in self.layers.values() for text in layer.lacks))

    @property
    def inputs(self) -> list[Fact]:
        """What the pack asks for itself, each named by its path: `local.<pack>.<name>`."""
        return self.names.inputs

    @property
    def digest(self) -> str:
        return sha256("".join(layer.digest for layer in self.layers.values()).encode()).hexdigest()

    @property
    def period(self) -> str:
        """When this edition holds, such as `from 2020-01-01 until 2025-01-01`; empty if it has no dates."""
        era = self._era(self.day)
        ends = (("from", self.dates[:era][-1:]), ("until", self.dates[era:][:1]))
        return " ".join(f"{word} {day.isoformat()}" for word, days in ends for day in days)

    def _era(self, day: date) -> int:
        return sum(start <= day for start in self.dates)

    def on(self, day: date) -> "Pack":
        """The same pack as it stood on another day."""
        era = self._era(day)
        if era not in self._by_day:
            self._by_day[era] = Pack(self.top, self.vocabulary, day)
            self._by_day[era]._by_day = self._by_day
        return self._by_day[era]

    def editions(self) -> list["Pack"]:
        """The pack in each period between its dates in which it is in force."""
        return [self.on(day) for day in (date.min, *self.dates) if self.in_force(day)]

    def in_force(self, day: date) -> bool:
        """Before an overlay starts, the packs under it still hold. A pack with no layer in force is void."""
        return all(layer.header.in_force(day) for layer in self.layers.values() if not layer.parents)

    def changes_to(self, rule: Rule) -> list[Block]:
        """The `change` lines and replaced tables, from layers over the rule's, that it reads."""
        order = list(self.layers)
        changes = (block for name, block in self.changes.items() if name in rule.uses)
        later = [block for block in changes if order.index(block.layer) > order.index(rule.layer)]
        return sorted(later, key=lambda block: order.index(block.layer))

    def _link(self) -> None:
        names = self.names
        if not self.in_force(self.day):
            return
        for name in names.table_blocks:
            self._attempt(names.table, name)
        for name in names.definitions:
            self._attempt(names.check, name)
        for change in self.changes.values():
            self._attempt(self._check_change, change)
        for layer in self.layers.values():
            self._attempt(self._read_header, layer)
        if not self._problems:
            for block in self.blocks:
                self._attempt(self._add, block)
        if not self._problems:
            for change in self.changes.values():
                self._attempt(self._add_examples, change)
        if self._problems:
            raise InputError(self._problems)

    def _attempt(self, step: Callable[[Any], object], argument: Any) -> None:
        try:
            step(argument)
        except InputError as error:
            self._problems |= dict.fromkeys(error.problems)

    def _read_header(self, layer: Layer) -> None:
        if (line := layer.header.one("applies")) and layer.header.in_force(self.day):
            self.applies = Compiler(self.names, frozenset()).flag(line.expr)

    def _check_change(self, change: Block) -> None:
        """A changed limit keeps its dimension, or the error would point into the pack below."""
        definition = self.names.definitions.get(change.name)
        if definition and change.head.expr and not definition.line.parameters:
            layer = self.layers[definition.block.layer]
            was = next(b for b in layer.blocks if b.head.keyword == "value" and b.name == change.name)
            compiler = Compiler(self.names, None)
            alike(
                compiler.named(was.head, was.name),
                compiler.term(change.head.expr),
                change.head.expr,
                "changed to",
            )

    def _add(self, block: Block) -> None:
        listed = self._clauses
        for line in block.all("cite", "covers", "step") if listed else ():
            for id in line.ids:
                if id not in listed:
                    raise line.place.error(f"'{id}' is not in the clause list.{hint(id, listed)}")
        if block.head.keyword == "worksheet":
            self.worksheets.append(Worksheet(block, self.names))
        elif block.head.keyword in ("rule", "review"):
            rule = self.rules[block.name] = Rule(block, self.names)
            if not self.changes_to(rule):
                self._add_examples(block)

    def _add_examples(self, block: Block) -> None:
        for example in examples_in(block, self.names):
            if example.rule not in self.rules:
                raise example.place.error(
                    f"There is no rule '{example.rule}'.{hint(example.rule, self.rules)}"
                )
            self.examples.append(example)
