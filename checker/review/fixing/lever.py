"""One thing that a designer can change, with the values that it can take."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from checker.design import Design
from checker.design.editing import changed
from checker.facts.base import Fact

# A fact that names one of these reads only how many zones there are, or whether there is a drip field.
_COUNTED = ("zones", "drip", "drip.zones")


@dataclass(frozen=True, eq=False)
class Lever:
    kind: str
    """Levers of one kind are the same way of fixing a design, in different places."""
    inputs: tuple[str, ...]
    """Patterns of the inputs that it sets, its own first and then those that follow."""
    options: Sequence[Any]
    """Real sizes and buildable numbers; rising, if it has a `unit`."""
    apply: Callable[[Design, Any], Design | None]
    """None where the value can't be built on that design."""
    words: Callable[[Any], str]
    """A noun phrase. One that is singular starts with `a`."""
    cost: float = 1.0
    """1 for a change of a figure on the plan, and more for one that takes more work or money."""
    now: float | None = None
    unit: str | None = None
    """Set where the options lie along a scale."""
    extra: Callable[[Any], float] | None = None
    """What a value costs beyond its distance from `now`, as for not being round."""
    noun: str = ""
    """What a passing range is a range of, such as `a dose`. Empty if it has none to show."""
    note: str = ""
    outcome: Callable[[Design], str] | None = None
    """Words from the revised design, for levers that set the same inputs and so are told as one."""
    only_for: tuple[str, ...] = ()
    """If given, it is tried only for rules that read a fact whose name ends in one of these."""

    def price(self, value: Any) -> float:
        distance = abs(math.log(value / self.now)) if self.unit is not None and self.now and value else 0.0
        return self.cost + 0.4 * min(distance, 2) + (self.extra(value) if self.extra else 0.0)

    def moves(self, facts: Iterable[Fact]) -> bool:
        """Whether any of the facts comes from an input that it sets."""
        return any(overlap(read, own) for fact in facts for read in fact.inputs for own in self.inputs)

    def serves(self, facts: Sequence[Fact]) -> bool:
        wanted = not self.only_for or any(fact.name.endswith(self.only_for) for fact in facts)
        return wanted and self.moves(facts)


def overlap(read: str, written: str) -> bool:
    """Whether two patterns share an input. A section stands for everything in it."""
    if read in _COUNTED:
        return read == written
    return f"{read}.".startswith(f"{written}.") or f"{written}.".startswith(f"{read}.")


def setter(*paths: str) -> Callable[[Design, Any], Design]:
    return lambda design, value: changed(design, dict.fromkeys(paths, value))


def unchanged(design: Design, value: Any) -> Design:
    """For a lever whose work is done once the hydraulics are known."""
    return design


def grid(first: float, last: float, step: float) -> list[float]:
    return [round(first + step * index, 6) for index in range(int((last - first) / step + 1e-9) + 1)]


def down_to(value: float, step: float) -> float:
    return round(math.floor(value / step + 1e-9) * step, 9)


def up_to(value: float, step: float) -> float:
    return -down_to(-value, step)


def unround(*steps: float) -> Callable[[float], float]:
    """A small price for each step that a value is no multiple of."""
    return lambda value: 0.06 * sum(abs(value / step - round(value / step)) > 1e-6 for step in steps)


def article(words: str) -> str:
    """`an 8 in`, `an 18 in` and `an 85 gal`, but `a 2 in` and `a 180 gal`."""
    number = words.split()[0].split(".")[0].split("/")[0]
    return f"{'an' if number.startswith('8') or number in ('11', '18') else 'a'} {words}"
