"""What a fact is, and the things that facts are about. Nothing here knows any plumbing."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from checker.quantities import PLAIN, Unit


class Unknown(Exception):
    """The third truth value. A fact's function raises it; everywhere else it is passed as a value.

    `needs` holds the paths of the inputs that would settle it. With a `problem` instead, no input
    would: a person must look.
    """

    def __init__(self, needs: Iterable[str] = (), problem: str = "") -> None:
        self.needs = frozenset(needs)
        self.problem = problem

    def joined(self, other: object) -> "Unknown":
        if not isinstance(other, Unknown) or other is self:
            return self
        return Unknown(self.needs | other.needs, self.problem or other.problem)


class Type(NamedTuple):
    form: Literal["number", "flag", "choice", "text"]
    unit: Unit = PLAIN
    """A number's dimension, and the unit that it is shown in."""
    choices: tuple[str, ...] = ()


FLAG = Type("flag")
TEXT = Type("text")


class Fact(NamedTuple):
    name: str
    label: str
    type: Type
    read: Callable[[Any], Any]
    """From the subject of its scope to its value, a number being in the type's unit."""
    inputs: tuple[str, ...]
    """Patterns of the inputs that it comes from. A section stands for everything in it."""
    scope: str = ""
    """What it is a fact about, such as `lateral`; empty for the whole design."""
    help: str = ""
    at_point: bool = False
    """Whether it differs between the design point and the operating point."""
    argument: Type | None = None
    """For a fact that takes a number, like the pump's head at a flow: `read` gives the function."""
    working: Callable[[Any], str] | None = None
    """For a known, computed fact: its arithmetic in one line, such as `684 sq ft ÷ 76 orifices`."""


class Vocabulary(NamedTuple):
    facts: Mapping[str, Fact]
    scopes: Mapping[str, str]
    """Each thing that a rule can go through, with the scope that holds it."""


class Subject:
    """The whole design, or one zone, lateral or pipe of it. It remembers the facts read from it."""

    def __init__(self, scope: str = "", parent: "Subject | None" = None, number: int = 0) -> None:
        self.scope = scope
        self.number = number
        """Counted from 1 through the whole design; 0 for a stand-in, when the design lists none."""
        self.within: dict[str, Subject] = {**(parent.within if parent else {}), scope: self}
        self.values: dict[str, Any] = {}
        """By name: a number in base units, a flag, a word, or an Unknown."""

    @property
    def name(self) -> str:
        """What a finding calls it, such as `zone 2`. Neighbours merge: `laterals 1 to 6`."""
        return f"{self.scope.replace('_', ' ')} {self.number}" if self.number else ""

    def members(self, scope: str) -> Sequence["Subject"]:
        """The subjects of a scope that this one holds."""
        raise NotImplementedError

    def find(self, fact: Fact) -> Any:
        """Work out a fact about this subject, and remember it."""
        try:
            value = fact.read(self)
            if fact.type.form == "number" and fact.argument is None:
                value = float(value) * fact.type.unit.factor
        except Unknown as unknown:
            value = unknown.with_traceback(None)
        except ArithmeticError:
            value = Unknown(problem=f"{fact.label} can't be worked out from these figures.")
        self.values[fact.name] = value
        return value
