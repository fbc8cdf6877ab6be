"""How a fact is declared, and the vocabulary gathered from every module of this package.

A fact's name gives its scope (`lateral.flow` is about a lateral), and its function's docstring is its
help. Functions take and return numbers in each fact's own unit.
"""

import pkgutil
import re
from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from typing import Any, TypeVar

from checker.facts.base import Fact, Type, Vocabulary
from checker.quantities import unit

SCOPES = {"zone": "", "lateral": "zone", "segment": "", "pipe": "", "drip_zone": ""}

AS_USED = Type("number")
"""Stands for the type of the first fact used."""

Function = TypeVar("Function", bound=Callable[..., Any])
Working = str | Callable[[Any], str] | None

_SLOT = re.compile(r"\{([\w.]+)\}")
_declared: dict[str, tuple[Fact, tuple[str, ...]]] = {}


def one_of(*choices: str) -> Type:
    return Type("choice", choices=choices)


def fact(
    name: str,
    label: str,
    type: Type | str,
    *,
    uses: str = "",
    inputs: str = "",
    working: Working = None,
    at_point: bool = False,
    argument: str | None = None,
    help: str = "",
) -> Callable[[Function], Function]:
    """Declare a function of a subject.

    `type` is a Type or a unit's symbol. `uses` names the facts that the function reads, and `inputs` the
    patterns of the inputs that it reads directly. In a `working` text, `{name}` prints that fact.
    """

    def declare(read: Function) -> Function:
        if name in _declared:
            raise ValueError(f"The fact {name} is declared twice.")
        prefix = name.partition(".")[0]
        made = Fact(
            name,
            label,
            Type("number", unit(type)) if isinstance(type, str) else type,
            read,
            tuple(inputs.split()),
            prefix if prefix in SCOPES else "",
            help or " ".join((read.__doc__ or "").split()),
            at_point,
            None if argument is None else Type("number", unit(argument)),
            _filled(working) if isinstance(working, str) else working,
        )
        _declared[name] = made, tuple(uses.split())
        return read

    return declare


def formula(name: str, label: str, type: Type | str, of: str) -> Callable[[Function], Function]:
    """Declare a function of other facts' values. It is unknown if any of them is.

    `of` names them in order, either as a list or as the working: `{design_flow} ÷ {field.area}`.
    """
    slots = _SLOT.findall(of)
    names = tuple(dict.fromkeys(slots or of.split()))

    def declare(work: Function) -> Function:
        help = " ".join((work.__doc__ or "").split())
        fact(name, label, type, uses=" ".join(names), working=of if slots else None, help=help)(
            lambda subject: work(*subject.need(*names))
        )
        return work

    return declare


def gather(name: str, label: str, how: Callable[[Sequence[Any]], Any], source: str, help: str = "") -> None:
    """Declare the `sum`, `min` or `max` of a fact over the things that a zone or the design holds."""
    word = "sum" if how is sum else "lowest" if how is min else "highest"
    fact(
        name,
        label,
        AS_USED,
        uses=f"{source} {source.partition('.')[0]}.number" if how is sum else source,
        help=help or f"The {word} of {source}.",
        working=lambda subject: subject.gathering(how, source),
    )(lambda subject: subject.gather(how, source))


def _filled(template: str) -> Callable[[Any], str]:
    return lambda subject: _SLOT.sub(lambda slot: subject.shown(slot[1]), template)


@cache
def vocabulary() -> Vocabulary:
    """Every name that a rule may read."""
    from checker.facts import inputs

    for module in pkgutil.iter_modules(import_module(__package__).__path__):
        import_module(f"{__package__}.{module.name}")
    declared = {plain.name: (plain, ()) for plain in inputs.unrepeated()} | _declared

    @cache
    def complete(name: str) -> Fact:
        made, uses = declared[name]
        used = [complete(other) for other in uses]
        return made._replace(
            type=used[0].type if made.type is AS_USED else made.type,
            inputs=tuple(sorted({*made.inputs, *(pattern for one in used for pattern in one.inputs)})),
            at_point=made.at_point or any(one.at_point for one in used),
        )

    return Vocabulary({name: complete(name) for name in declared}, SCOPES)
