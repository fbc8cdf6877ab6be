"""A jurisdiction's rules as they stand on one day, with every name and dimension checked."""

import math
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import cached_property
from hashlib import sha256
from typing import Any

from checker.errors import InputError, Problem, hint
from checker.facts.base import Fact, Vocabulary
from checker.language.compiling import Compiler
from checker.language.examples import Example, examples_in
from checker.language.layers import Layer, merge, scope_line
from checker.language.matching import alike
from checker.language.names import Names, local_input
from checker.language.rule import Rule
from checker.language.syntax import MAX_PROBLEMS, Block, said
from checker.language.terms import Budget, Term
from checker.language.worksheet import Worksheet

MAX_DATES = 50


class Pack:
    def __init__(self, top: Layer, vocabulary: Vocabulary, day: date, budget: Budget | None = None) -> None:
        self.top, self.vocabulary, self.day = top, vocabulary, day
        self.id, self.title = top.id, top.title
        self.layers = {layer.id: layer for layer in top.lineage()}
        """The base first."""
        written = (block for layer in self.layers.values() for block in (layer.header, *layer.blocks))
        self.dates = sorted({line.day for block in written for line in block.body if line.day})
        """The days on which something comes into force or ends."""
        if len(self.dates) > MAX_DATES:
            raise top.header.head.place.error(f"The pack has more than the limit of {MAX_DATES} dates.")
        self.rules: dict[str, Rule] = {}
        """Of every stage."""
        self.worksheets: list[Worksheet] = []
        self.applies: Term | None = None
        self.examples: list[Example] = []
        """Those that still hold: an example is set aside once a later layer changes its rule's limits."""
        self._clauses = {clause.id for layer in self.layers.values() for clause in layer.clauses}
        self._by_day = {self._era(day): self}
        self._budget = budget or Budget()
        self._problems: dict[Problem, None] = {}
        self.blocks, self.changes = merge(list(self.layers.values()) if self.in_force(day) else [], day)
        self.names = Names(self.blocks, vocabulary, self._budget)
        self._link()
        self.names.budget = Budget(math.inf)

    @property
    def lacks(self) -> tuple[str, ...]:
        """What a partial pack leaves out. It is printed beside every verdict."""
        return tuple(dict.fromkeys(text for layer in self.layers.values() for text in layer.lacks))

    @cached_property
    def inputs(self) -> list[Fact]:
        """What the pack asks for itself on any date, each named by its path: `local.<pack>.<name>`."""
        blocks = (block for layer in self.layers.values() for block in layer.blocks)
        return [local_input(block) for block in blocks if block.head.keyword == "input"]

    @property
    def digest(self) -> str:
        return sha256("".join(layer.digest for layer in self.layers.values()).encode()).hexdigest()

    @property
    def period(self) -> str:
        """When this edition holds, such as `from 2020-01-01 until 2025-01-01`; empty if it has no dates."""
        return self._period(self.day)

    def _period(self, day: date) -> str:
        era = self._era(day)
        ends = (("from", self.dates[:era][-1:]), ("until", self.dates[era:][:1]))
        return " ".join(f"{word} {end.isoformat()}" for word, days in ends for end in days)

    def _era(self, day: date) -> int:
        return sum(start <= day for start in self.dates)

    def on(self, day: date) -> "Pack":
        """The same pack as it stood on another day."""
        era = self._era(day)
        if era not in self._by_day:
            try:
                self._by_day[era] = Pack(self.top, self.vocabulary, day, self._budget)
            except InputError as error:
                when = f"This is so of the rules in force {self._period(day)}, so look at the dates."
                raise InputError(
                    replace(one, cause=f"{one.cause} {when}") for one in error.problems
                ) from None
            self._by_day[era]._by_day = self._by_day
        return self._by_day[era]

    def editions(self) -> list["Pack"]:
        """The pack in each period between its dates in which it is in force."""
        return [self.on(day) for day in (date.min, *self.dates) if self.in_force(day)]

    def nearest_edition(self) -> "Pack":
        """Itself; or, if its own layer is not in force, as it will next stand or last stood."""
        own = [edition for edition in self.editions() if self.top.header.in_force(edition.day)]
        return next((one for one in own if self._era(one.day) >= self._era(self.day)), (own or [self])[-1])

    def in_force(self, day: date) -> bool:
        """Before an overlay starts, the packs under it still hold. A pack with no layer in force is void."""
        return all(layer.header.in_force(day) for layer in self.layers.values() if not layer.parents)

    def changes_to(self, rule: Rule) -> list[Block]:
        """The `change` lines and replaced tables, from layers over the rule's, that it reads."""
        return self._changes_over(rule.layer, rule)

    def _changes_over(self, layer: str, rule: Rule) -> list[Block]:
        order = list(self.layers)
        changes = (block for name, block in self.changes.items() if name in rule.uses)
        later = [block for block in changes if order.index(block.layer) > order.index(layer)]
        return sorted(later, key=lambda block: order.index(block.layer))

    def _link(self) -> None:
        names = self.names
        if not self.in_force(self.day):
            return
        for name in names.table_blocks:
            self._attempt(names.table, name)
        for change in self.changes.values():
            self._attempt(self._check_change, change)
        for name in names.definitions if not self._problems else ():
            self._attempt(names.check, name)
        self._attempt(self._read_scope, self.top)
        for block in (*self.blocks, *self.top.blocks) if self._clauses else ():
            self._attempt(self._check_covers, block)
        if not self._problems:
            for block in self.blocks:
                self._attempt(self._add, block)
        if not self._problems:
            changes = (block for block in self.changes.values() if block.head.keyword == "change")
            for block in (*self.blocks, *changes):
                if block.head.keyword in ("value", "table", "change"):
                    self._attempt(self._add_examples, block)
        if self._problems:
            raise InputError(self._problems)

    def _attempt(self, step: Callable[[Any], object], argument: Any) -> None:
        try:
            step(argument)
        except InputError as error:
            self._problems |= dict.fromkeys(error.problems)
            if len(self._problems) >= MAX_PROBLEMS or self._budget.left < 0:
                raise InputError(self._problems) from None

    def _read_scope(self, top: Layer) -> None:
        if line := scope_line(top, self.day):
            self.applies = Compiler(self.names, frozenset()).flag(line.expr)

    def _check_change(self, change: Block) -> None:
        """A changed limit keeps its dimension, or the error would point into the pack below."""
        definition = self.names.definitions.get(change.name)
        if definition and change.head.expr and not definition.line.parameters:
            was = self._original(change)
            compiler = Compiler(self.names, None)
            earlier = compiler.named(was.head, was.name)
            alike(earlier, compiler.term(change.head.expr), change.head.expr, "changed to")

    def _check_covers(self, block: Block) -> None:
        for line in block.covering:
            for id in line.ids:
                if id not in self._clauses:
                    raise line.place.error(f"'{id}' is not in the clause list, clauses.csv.")

    def _add(self, block: Block) -> None:
        self._budget.spend(block.head, 1 + len(block.body) // 4)
        if block.head.keyword == "worksheet":
            self.worksheets.append(Worksheet(block, self.names))
        elif block.head.keyword in ("rule", "review"):
            rule = self.rules[block.name] = Rule(block, self.names)
            if changes := self.changes_to(rule):
                rule.forget_wording({change.name for change in changes if not self._restates(change)})
            else:
                self._add_examples(block)

    def _restates(self, change: Block) -> bool:
        return change.name in self.names.definitions and said(self._original(change).head.expr) == said(
            change.head.expr
        )

    def _original(self, change: Block) -> Block:
        """The value that a `change` alters, as it was first written."""
        line, block, _ = self.names.definitions[change.name]
        return next(one for one in self.layers[block.layer].blocks if one.head.place == line.place)

    def _add_examples(self, block: Block) -> None:
        for example in examples_in(block, self.names):
            rule = self.rules.get(example.rule)
            if rule is None:
                if not any(one.name == example.rule for one in self._rule_blocks()):
                    cause = f"There is no rule '{example.rule}'.{hint(example.rule, self.rules)}"
                    raise example.place.error(cause)
            elif rule.block is block or self._still_holds(block, rule):
                self.examples.append(example)

    def _rule_blocks(self) -> list[Block]:
        """Those dropped or out of date too."""
        blocks = (block for layer in self.layers.values() for block in layer.blocks)
        return [block for block in blocks if block.head.keyword in ("rule", "review")]

    def _still_holds(self, block: Block, rule: Rule) -> bool:
        """Whether an example under a value, table or change was written for the rule as it now stands."""
        order = list(self.layers)
        replaced = order.index(rule.layer) > order.index(block.layer)
        return not replaced and not self._changes_over(block.layer, rule)
