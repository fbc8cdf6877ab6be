"""Findings that are septicheck's own: readings that weren't taken, and ones far from what was expected."""

from collections.abc import Iterator, Sequence
from functools import partial

from checker.language.outcome import Detail
from checker.quantities import show, show_apart
from checker.review.inspection.figures import FIGURES, FLOATS, OWN_LEVEL
from checker.review.inspection.result import Row
from checker.review.result import Finding

TOPIC = "Readings"
BASES = {"design": "the design", "as_built": "the as-built record"}
_OURS = "The tolerance is septicheck's own, and not a rule of any jurisdiction."


def own_findings(rows: Sequence[Row]) -> Iterator[Finding]:
    core = {figure.fact for figure in FIGURES if figure.core}
    needs = sorted({path for row in rows if row.fact in core for path in row.needs})
    title = "Every lateral and zone is measured and compared"
    yield Finding(
        "readings_taken", title, "missing" if needs else "pass", "must", "", topic=TOPIC, needs=tuple(needs)
    )
    if problems := tuple(dict.fromkeys(row.problem for row in rows if row.problem and not row.needs)):
        note = f"The design gives nothing to compare some readings with. {' '.join(problems)}"
        yield Finding("expected_figures", "Expected figures", "missing", "must", "", topic=TOPIC, note=note)
    for figure in FIGURES:
        compared = [row for row in rows if row.fact == figure.fact and row.usual]
        astray = [
            row for row in compared if row.usual and row.measured is not None and row.usual.side(row.measured)
        ]
        if astray or (compared and all(row.measured is not None for row in compared)):
            yield Finding(
                "compared_" + figure.fact.replace("measured_", "").rpartition(".")[2],
                f"{figure.label}, against {BASES[(astray or compared)[0].basis]}",
                "fail" if astray else "pass",
                "should",
                "",
                topic=TOPIC,
                note=_OURS,
                explain=partial(_details, astray, len(compared) > 1),
            )


def _details(rows: list[Row], several: bool) -> tuple[Detail, ...]:
    """The farthest astray stands for the rest: the table of readings has them all."""
    if not rows:
        return ()
    row = max(rows, key=lambda one: abs(one.change or 0))
    assert row.usual and row.measured is not None and row.expected is not None
    end = row.usual.high if row.usual.side(row.measured) > 0 else row.usual.low
    assert end is not None
    found, limit = show_apart(row.measured, end, row.unit)
    share = abs(end / row.expected - 1) if row.expected else 0
    margin = show(OWN_LEVEL, row.unit) if row.fact in FLOATS else show(100 * share, "%")
    word = "at most" if row.measured > end else "at least"
    numbers = ", ".join(one.where.rpartition(" ")[2] for one in rows)
    where = f"{row.where.rpartition(' ')[0]}{'s' * (len(rows) > 1)} {numbers}" if several else ""
    found = f"{row.label}: {found}{f' (worst: {row.where})' if len(rows) > 1 else ''}"
    required = f"{word} {limit}: within {margin} of the {show(row.expected, row.unit)} of {BASES[row.basis]}"
    return (Detail(where, "fail", found, required),)
