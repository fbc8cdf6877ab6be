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
    refuse_bare(right, left.type.unit.symbol)
    refuse_bare(left, right.type.unit.symbol)
    if left.type.form != right.type.form or left.dimension != right.dimension:
        subject = f"{left.label} is {noun(left.type)}, and" if left.label else noun(left.type).capitalize()
        raise node.place.error(f"{subject} can't be {verb} {noun(right.type)}.")
    if left.type.form == "choice" and not set(left.type.choices) & set(right.type.choices):
        raise node.place.error(f"These have no choice in common, so one can't be {verb} the other.")
    return right


def refuse_bare(term: Term, symbol: str) -> None:
    """A percentage has no dimension, but `variation <= 10` would allow 1,000%."""
    if symbol and (bare := _bare_number(term, set())):
        number = bare.value[0]
        meant = 100 * number if symbol == "%" and 0 < number < 1 else number
        cause = f"{show(number, digits=6)} has no unit. Write it with one, like {show(meant, symbol, 6)}."
        raise bare.place.error(cause)


def _bare_number(term: Term, seen: set[Term]) -> Node | None:
    """A number with no unit that the term may come to."""
    op = term.node.op
    if term.type.unit.symbol or term in seen:
        return None
    seen.add(term)
    if op == "number":
        return term.node
    picks = op in ("named", "negative", "if") or (op == "call" and term.node.value in ("min", "max"))
    parts = term.parts[:: 2 if op == "if" else 1] if picks else ()
    return next(filter(None, (_bare_number(part, seen) for part in parts)), None)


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
