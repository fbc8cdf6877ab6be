"""One design against several packs, solved once."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from checker.design import Design
from checker.errors import InputError
from checker.hydraulics import analyse
from checker.language.pack import Pack
from checker.review.bounds import bounds_in
from checker.review.checking import check_design
from checker.review.matrix import Row, line_up
from checker.review.result import Review, Verdict


@dataclass(frozen=True)
class Comparison:
    design: Design
    as_of: date
    reviews: dict[str, Review]
    """By pack id, in the order asked for."""

    @property
    def applicable(self) -> dict[str, Review]:
        return {id: review for id, review in self.reviews.items() if review.verdict != "not_applicable"}

    @property
    def verdict(self) -> Verdict:
        """The worst among the packs that cover the design."""
        verdicts = {review.verdict for review in self.reviews.values()}
        order: tuple[Verdict, ...] = ("deficient", "incomplete", "no_deficiencies")
        return next((verdict for verdict in order if verdict in verdicts), "not_applicable")

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        """Each figure that some pack limits, by topic."""
        return line_up(bound for review in self.applicable.values() for bound in bounds_in(review))


def compare_design(design: Design, packs: Iterable[Pack], as_of: date | None = None) -> Comparison:
    chosen: dict[str, Pack] = {}
    for pack in packs:
        if chosen.setdefault(pack.id, pack).digest != pack.digest:
            raise InputError(
                f"Two different packs have the id '{pack.id}'. To compare them, change one's 'pack' line."
            )
    if not chosen:
        raise InputError("There are no packs to compare.")
    day = as_of or design.project.application_date or date.today()
    analysis = analyse(design)
    return Comparison(
        design, day, {id: check_design(design, pack, day, analysis) for id, pack in chosen.items()}
    )
