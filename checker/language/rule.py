"""A rule, checked and ready, and what it says of a design."""

from collections.abc import Iterator
from typing import Any, NamedTuple, get_args

from checker.facts.base import Subject, Unknown
from checker.language import logic
from checker.language.clauses import STAGES
from checker.language.compiling import Compiler
from checker.language.names import Names
from checker.language.outcome import Status
from checker.language.syntax import Block, Statement
from checker.language.terms import At, Run, Term

_RANK = {"not_applicable": 0, "pass": 1, "review": 2, "missing": 3, "fail": 4}


class Check(NamedTuple):
    """A `must`, `should`, `ask` or `unless` line."""

    line: Statement
    term: Term | None
    condition: Term | None


class Outcome(NamedTuple):
    status: Status
    needs: frozenset[str] = frozenset()
    questions: tuple[str, ...] = ()
    note: str = ""


_PLAIN = {status: Outcome(status) for status in get_args(Status)}


class Rule:
    def __init__(self, block: Block, names: Names) -> None:
        self.block, self.id, self.title, self.layer = block, block.name, block.head.text, block.layer
        self.cite, self.covers = block.cite, block.covers
        self.topic = block.text("topic") or "General"
        self.remedy, self.reading = block.text("remedy"), block.text("reading")
        self.for_reviewer = block.head.keyword == "review"
        self.scope = names.scope_of(block)
        self.stage = _stage(block)
        self.force = _force(block)

        compiler = Compiler(names, names.chain(self.scope))
        self.when: list[Term] = []
        self.exceptions: list[Check] = []
        self.checks: list[Check] = []
        self.asks: list[Check] = []
        for line in block.body:
            self._add(line, compiler)
        if not self.checks and not self.asks:
            needed = "an 'ask'" if self.for_reviewer else "a 'must' or 'should'"
            raise block.head.place.error(f"'{self.id}' checks nothing. Give it {needed} line.")
        excused = [logic.negated(check.term.run) for check in self.exceptions if check.term]
        self.applies: Run = logic.joined(False, [*(term.run for term in self.when), *excused])

        lines = (*self.exceptions, *self.checks, *self.asks)
        self.terms = [*self.when, *(term for line in lines for term in (line.term, line.condition) if term)]
        self.uses = frozenset().union(*(term.uses for term in self.terms))
        read = frozenset().union(*(term.facts for term in self.terms))
        self.facts = tuple(names.facts.get(name) or names.facts[name.split(".")[-1]] for name in sorted(read))
        """Every fact that it reads, directly or through values."""
        self.at_point = any(fact.at_point for fact in self.facts)

    def _add(self, line: Statement, compiler: Compiler) -> None:
        condition = compiler.flag(line.condition) if line.condition else None
        match line.keyword:
            case "let":
                if line.name in compiler.local:
                    raise line.place.error(f"This rule already has a '{line.name}'.")
                compiler.local[compiler.names.unused(line.name, line)] = compiler.named(line, line.name)
            case "when":
                self.when.append(compiler.flag(line.expr))
            case "unless":
                self.exceptions.append(Check(line, compiler.flag(line.expr), None))
            case "must" | "should":
                self.checks.append(Check(line, compiler.flag(line.expr), condition))
            case "ask":
                self.asks.append(Check(line, None, condition))

    def forget_wording(self, changed: set[str]) -> None:
        """A `meaning` may spell out a limit that a later layer has changed. The generated words can't."""
        self.checks = [
            check._replace(line=check.line._replace(text=""))
            if check.term and check.term.uses & changed
            else check
            for check in self.checks
        ]

    def subjects(self, world: Subject) -> list[Subject]:
        return list(world.members(self.scope)) if self.scope else [world]

    def results(self, at: At, applies: Any) -> Iterator[tuple[int, Any]]:
        """For each requirement that bears on this subject, its index and True, False or an Unknown."""
        for index, (_, term, condition) in enumerate(self.checks):
            bears = _bears(applies, condition, at) if condition else applies
            if bears is not False and term:
                met = guarded(term.run, at)
                if met is True or bears is True:
                    yield index, met
                else:  # ask first whether it bears, or a blank choice would ask for every branch's inputs
                    yield index, bears if bears.needs else bears.joined(met)

    def evaluate(self, world: Subject) -> Outcome:
        """The worst that any subject gives: an unknown never hides a known failure."""
        status: Status = "not_applicable"
        needs: frozenset[str] = frozenset()
        questions: dict[str, None] = {}
        note = ""
        for subject in world.members(self.scope) if self.scope else (world,):
            at = subject.within
            applies = guarded(self.applies, at) if self.when or self.exceptions else True
            if applies is False:
                note = note or self._excuse(at)
                continue
            results = []
            for _, result in self.results(at, applies):
                if result is not True:
                    results.append(result)
                elif status == "not_applicable":
                    status = "pass"
            for line, _, condition in self.asks:
                asked = _bears(applies, condition, at) if condition else applies
                if asked is not False:
                    results.append(
                        Unknown(problem=line.text) if asked is True or self.for_reviewer else asked
                    )
            for result in results:
                found = status_of(result)
                if _RANK[found] > _RANK[status]:
                    status = found
                if found == "missing":
                    needs |= result.needs
                elif found == "review":
                    questions[result.problem or "This could not be worked out."] = None
        if not (needs or questions or note):
            return _PLAIN[status]
        return Outcome(status, needs, tuple(questions), note if status == "not_applicable" else "")

    def _excuse(self, at: At) -> str:
        if self.exceptions and not any(guarded(term.run, at) is False for term in self.when):
            for line, term, _ in self.exceptions:
                if term and guarded(term.run, at) is True:
                    return f"{line.text} ({line.cite})"
        return ""


def _bears(applies: Any, condition: Term, at: At) -> Any:
    holds = guarded(condition.run, at)
    return holds if applies is True else logic.settled(False, (applies, holds))


def status_of(result: Any) -> Status:
    if type(result) is Unknown:
        return "missing" if result.needs else "review"
    return "pass" if result else "fail"


def guarded(run: Run, at: At) -> Any:
    """An error in one rule sends that rule to the reviewer, and never drops it from the decision."""
    try:
        return run(at)
    except Exception as error:
        return Unknown(
            problem=f"The program could not work this out ({type(error).__name__}). Check it by hand."
        )


def _stage(block: Block) -> str:
    line = block.one("stage")
    if line and line.name not in STAGES:
        raise line.place.error(f"The stage is one of: {', '.join(STAGES)}.")
    return line.name if line else "design"


def _force(block: Block) -> Any:
    lines = list(block.all("must", "should", "advisory"))
    for line in lines:
        if (line.keyword == "must") != (lines[0].keyword == "must"):
            raise line.place.error("A rule is either 'must' or 'should'. Put this line in a rule of its own.")
    return "should" if lines and lines[0].keyword != "must" else "must"
