"""A manual's hand method, worked step by step on a design's own counts and sizes."""

from functools import partial

from checker.facts.base import Subject, Unknown
from checker.language.names import Names
from checker.language.outcome import WorkedSheet, WorkedStep
from checker.language.prose import is_constant, looked_up, mentions, prose, shown, taken
from checker.language.rule import guarded
from checker.language.syntax import Block, Node
from checker.language.terms import At, Term, noun
from checker.phrases import capital


class Worksheet:
    def __init__(self, block: Block, names: Names) -> None:
        self.block, self.id, self.title, self.cite = block, block.name, block.head.text, block.cite
        self.covers, self.reading = block.covers, block.text("reading")
        self.scope = names.scope_of(block)
        self.steps = [
            (line, names.value(f"{block.name}.{line.name}", Node("name", line.place)))
            for line in block.all("step")
        ]
        if not self.steps:
            raise block.head.place.error("A worksheet needs at least one 'step' line.")
        self.figures: dict[str, Term] = {}
        for line, term in self.steps:
            if not line.word:
                continue
            stated = names.facts.get(f"stated.{line.word}")
            if stated is None or line.word in self.figures:
                figures = (name.removeprefix("stated.") for name in names.facts if name.startswith("stated."))
                raise line.place.error(f"'giving' takes each of these once at most: {', '.join(figures)}.")
            if (term.type.form, term.dimension) != ("number", stated.type.unit.dimension):
                raise line.place.error(f"'{line.word}' is {noun(stated.type)}, not {noun(term.type)}.")
            self.figures[line.word] = term

    def work(self, world: Subject) -> list[WorkedSheet]:
        subjects = world.members(self.scope) if self.scope else [world]
        sheets = []
        for subject in subjects:
            at = subject.within
            values = ((name, guarded(term.run, at)) for name, term in self.figures.items())
            figures = {name: value for name, value in values if not isinstance(value, Unknown)}
            where = subject.name if len(subjects) > 1 else ""
            steps = partial(self._steps, at)
            sheets.append(WorkedSheet(self.id, self.title, self.cite, where, self.reading, figures, steps))
        return sheets

    def _steps(self, at: At) -> tuple[WorkedStep, ...]:
        worked = []
        for line, term in self.steps:
            value = guarded(term.run, at)
            if isinstance(value, Unknown):
                worked.append(
                    WorkedStep(line.number, term.label, "", "", tuple(sorted(value.needs)), value.problem)
                )
            else:
                worked.append(
                    WorkedStep(line.number, term.label, shown(value, term.type), _working(term, at))
                )
        return tuple(worked)


def _working(term: Term, at: At) -> str:
    """The step's arithmetic in numbers alone, as one would write it on the form."""
    inner = taken(term.parts[0], at)
    formulas = [one for one in mentions(inner, at) if one.node.op == "named" and not one.key]
    if inner.node.op == "named" and formulas:
        inner, formulas = taken(inner.parts[0], at), []
    if is_constant(inner) or inner.node.op in ("name", "named"):
        return ""
    if inner.node.op == "call" and inner.label:
        return capital(looked_up(inner, at))
    # The step's own arithmetic comes last, since reports put its result after it.
    notes = (
        f"{one.label}: {prose(one.parts[0], at, labels=False)} = {prose(one, at, labels=False)}"
        for one in formulas
    )
    return "; ".join([*dict.fromkeys(notes), capital(prose(inner, at, labels=False))])
