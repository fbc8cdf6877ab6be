"""A checked expression, ready to run."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from checker.facts.base import Fact, Subject, Type
from checker.language.syntax import Node, Statement
from checker.quantities import PLAIN, Dimension, Unit, unit

At = Mapping[str, Subject]
"""The subject in hand for each scope: the design under "", and perhaps a zone and a lateral."""

Run = Callable[[At], Any]
"""Gives a number in base units, a flag, a word, or an Unknown."""

MAX_SIZE = 5_000
MAX_HEIGHT = 150
MAX_PARTS = 400_000

NUMBER = Type("number")


class Budget:
    """Values that take arguments are written out for each use, so a short pack could take years to check."""

    def __init__(self, parts: float = MAX_PARTS) -> None:
        self.left = parts

    def spend(self, node: Node | Statement, parts: int = 1) -> None:
        self.left -= parts
        if self.left < 0:
            raise node.place.error(
                "With its values written out for each use and each date, the pack has too many parts."
            )


class Term:
    __slots__ = (
        "fact",
        "facts",
        "fixed",
        "given",
        "height",
        "key",
        "label",
        "node",
        "parts",
        "run",
        "scopes",
        "size",
        "type",
        "uses",
    )

    def __init__(
        self,
        node: Node,
        type: Type,
        run: Run,
        parts: Sequence["Term"] = (),
        *,
        label: str = "",
        fact: Fact | None = None,
    ) -> None:
        self.node, self.type, self.run, self.parts, self.label, self.fact = (
            node,
            type,
            run,
            parts,
            label,
            fact,
        )
        self.key = fact.name if fact else ""
        """What a subject remembers its value under, if it does."""
        self.scopes: frozenset[str] = frozenset()
        """The scopes that must be in hand to run it."""
        self.facts: frozenset[str] = frozenset([fact.name] if fact else ())
        self.uses: frozenset[str] = frozenset()
        """The pack's own values, steps and tables that it reads."""
        self.fixed: bool = not fact and node.op not in ("each", "slot")
        """Whether it is the same for every design."""
        self.given: Sequence[Term] = ()
        """The arguments of a value that takes them."""
        self.size = self.height = 1
        for part in parts:
            self.scopes |= part.scopes
            self.facts |= part.facts
            self.uses |= part.uses
            self.fixed &= part.fixed
            self.size += 1 if part.key else part.size
            self.height = max(self.height, part.height + 1)
        if self.size > MAX_SIZE or self.height > MAX_HEIGHT:
            raise node.place.error("With the names that it uses written out, this is too large to work out.")

    def constant(self) -> Any:
        """The value of a term that is `fixed`."""
        return self.run(Subject().within)

    @property
    def dimension(self) -> Dimension:
        return self.type.unit.dimension


_USUAL = {
    unit(symbol).dimension: (unit(symbol), noun)
    for symbol, noun in {
        "": "a plain number",
        "ft": "a length or head",
        "sq ft": "an area",
        "gal": "a volume",
        "min": "a time",
        "gpm": "a flow",
        "ft/s": "a velocity or loading rate",
    }.items()
}


def number_type(symbol: str) -> Type:
    return Type("number", unit(symbol))


def usual_unit(dimension: Dimension) -> Unit:
    """The unit that a worked-out value is shown in, unless the rule says `as`."""
    if dimension in _USUAL:
        return _USUAL[dimension][0]
    powers = zip(("ft", "min"), dimension, strict=True)
    return Unit(" ".join(f"{name}^{power}" for name, power in powers if power), 1.0, dimension)


def noun(type: Type) -> str:
    """What a type is, for an error message."""
    if type.form != "number":
        return {"flag": "a yes or no", "choice": "a choice", "text": "a text"}[type.form]
    if type.unit.symbol == "%":
        return "a percentage"
    what = _USUAL.get(type.unit.dimension, (PLAIN, "a quantity"))[1]
    return f"{what} ({type.unit.symbol})" if type.unit.symbol else what
