"""The inputs that a pack asks for itself, which a design holds as text under `local`."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from checker.design import Design
from checker.design.catalog import Entry
from checker.design.fields import Kind, choice, quantity
from checker.design.tree import PlacedText
from checker.errors import InputError, Problem, hint
from checker.facts.base import Fact
from checker.language.pack import Pack
from checker.quantities import Dimension


def kind_of(input: Fact) -> Kind:
    """How a pack's input is read, so that it takes the same spellings as any other."""
    type = input.type
    if type.form != "number":
        return choice(*type.choices) if type.choices else Kind("flag")
    symbol = type.unit.symbol
    return quantity(
        symbol,
        f"12 {symbol}".strip(),
        bare=type.unit.dimension == Dimension(),
        sign="not_negative",
        pressure=symbol in ("psi", "kPa", "bar"),
    )


def local_entries(packs: Iterable[Pack]) -> list[Entry]:
    """The packs' own inputs, in the form that starter files and forms are made from."""
    inputs = {input.name: input for pack in packs for input in pack.inputs}
    return [Entry(path, input.label, input.help, (), kind_of(input)) for path, input in inputs.items()]


def local_values(design: Design, pack: Pack) -> dict[str, Any]:
    """By path, numbers in base units. What the design holds for other packs is left alone."""
    inputs = {input.name: input for input in pack.inputs}
    values: dict[str, Any] = {}
    problems = []
    for layer in pack.layers:
        for name, typed in design.local.get(layer, {}).items():
            path = f"local.{layer}.{name}"
            place = typed.place if isinstance(typed, PlacedText) else Problem("", field=path)
            if path not in inputs:
                names = (known.rpartition(".")[2] for known in inputs)
                problems.append(
                    replace(place, cause=f"The pack '{layer}' has no such input.{hint(name, names)}")
                )
                continue
            try:
                value = kind_of(inputs[path]).read(typed)
            except ValueError as error:
                problems.append(replace(place, cause=str(error)))
                continue
            if value is not None:
                type = inputs[path].type
                values[path] = value * type.unit.factor if type.form == "number" else value
    if problems:
        raise InputError(problems)
    return values
