"""The examples written inside rules: each sets some facts and names the outcome."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from checker.facts.base import Fact, Subject, Unknown
from checker.language.compiling import Compiler
from checker.language.matching import alike
from checker.language.names import Names
from checker.language.outcome import Status
from checker.language.rule import Outcome, Rule
from checker.language.syntax import Block, Node, Place
from checker.language.terms import Term

OUTCOMES: dict[str, Status] = {
    "passes": "pass",
    "fails": "fail",
    "missing": "missing",
    "referred": "review",
    "not applicable": "not_applicable",
}


class Example(NamedTuple):
    rule: str
    place: Place
    expected: Status
    values: dict[str, Any]

    def design(self, names: Names) -> Subject:
        return Imagined(self.values, list(names.scopes))

    def run(self, rule: Rule, names: Names) -> Outcome:
        return rule.evaluate(self.design(names))


class Imagined(Subject):
    """A design with one of everything, of which only the given facts are known."""

    def __init__(self, values: dict[str, Any], scopes: list[str]) -> None:
        super().__init__(number=1)
        self.within = dict.fromkeys(["", *scopes], self)
        self.values = dict(values)

    @property
    def name(self) -> str:
        return ""

    def members(self, scope: str) -> Sequence[Subject]:
        return [self]

    def find(self, fact: Fact) -> Any:
        return self.values.get(fact.name, Unknown([fact.name]))


def examples_in(block: Block, names: Names) -> Iterator[Example]:
    """A `given` line holds for the examples after it, until the next `given`."""
    compiler = Compiler(names, None)
    given: dict[str, Any] = {}
    for line in block.all("given", "example"):
        values = dict(_setting(compiler, name, value) for name, value in line.settings)
        if len(values) < len(line.settings):
            raise line.place.error("This line sets the same name twice.")
        if line.keyword == "given":
            given = values
        elif (block.head.keyword in ("rule", "review")) == bool(line.name):
            raise line.place.error(
                "Inside a rule, an example doesn't name the rule. Write it like: example fails: ..."
                if line.name
                else "Here an example names its rule. Write it like: example fails residual_head: ..."
            )
        else:
            yield Example(line.name or block.name, line.place, OUTCOMES[line.word], given | values)


def _setting(compiler: Compiler, name: Node, value: Node) -> tuple[str, Any]:
    fact = compiler.names.facts.get(name.value)
    target: Term = compiler.names.fact_term(fact, name) if fact else compiler.term(name)
    if not target.key:
        raise name.place.error(f"An example can't set '{name.value}'. Set what it is worked out from.")
    if value.op == "name" and value.value == "unknown":
        return target.key, Unknown([name.value])
    if target.type.form == "text" and value.op == "name":
        return target.key, value.value
    term = alike(target, compiler.like(target.type, value), value, "set to")
    if not term.fixed or term.uses or type(term.constant()) is Unknown:
        raise value.place.error("An example gives plain values, like 5 ft, mound or yes.")
    return target.key, term.constant()
