"""Which values may stand together."""

from checker.facts.base import Type
from checker.language.syntax import Node
from checker.language.terms import NUMBER, Term, noun, usual_unit
from checker.quantities import Dimension, show


def need_form(term: Term, form: str, node: Node) -> Term:
    if term.type.form != form:
        raise node.place.error(f"This is {noun(term.type)}, and a {form} is needed here.")
    return term


def alike(left: Term, right: Term, node: Node, verb: str) -> Term:
    """`right`, if it is the same sort of thing as `left`."""
    for measured, bare in ((left, right), (right, left)):
        symbol = measured.type.unit.symbol
        # A percentage has no dimension, but `variation <= 10` would allow 1,000%.
        if symbol and (number := _bare_number(bare)) is not None:
            cause = f"{show(number)} has no unit. Write it with one, like {show(number, symbol)}."
            raise bare.node.place.error(cause)
    if left.type.form != right.type.form or left.dimension != right.dimension:
        subject = f"{left.label} is {noun(left.type)}, and" if left.label else noun(left.type).capitalize()
        raise node.place.error(f"{subject} can't be {verb} {noun(right.type)}.")
    return right


def _bare_number(term: Term) -> float | None:
    while term.node.op == "named" and not term.type.unit.symbol:
        term = term.parts[0]
    return term.node.value[0] if term.node.op == "number" and not term.node.value[1] else None


def power_type(base: Term, power: float | None, node: Node) -> Type:
    if base.dimension == Dimension():
        return NUMBER
    if power is None or abs(power) > 9 or any(exponent * power % 1 for exponent in base.dimension):
        symbol = base.type.unit.symbol
        raise node.place.error(
            f"This power of {noun(base.type)} has no unit. For a manual's formula, "
            f"make it a plain number first, as in: (x / 1 {symbol}) ^ 1.85."
        )
    return Type("number", usual_unit(Dimension(*(int(exponent * power) for exponent in base.dimension))))
