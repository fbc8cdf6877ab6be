"""A pack's `clauses.csv`: one row for each requirement of its source."""

from dataclasses import dataclass, fields
from pathlib import Path

from checker.design.cells import read_csv
from checker.errors import InputError, Problem
from checker.files import read_text
from checker.quantities import quoted, tidy

STAGES = ("design", "install", "operation")


@dataclass(frozen=True)
class Clause:
    id: str
    cite: str
    force: str
    stage: str
    kind: str
    requirement: str


_COLUMNS = [field.name for field in fields(Clause)]


def read_clauses(file: Path) -> tuple[Clause, ...]:
    """The columns may come in any order, among others, and under a title."""
    rows = iter(read_csv(read_text(file), str(file)).rows)
    for row in rows:
        heading = [tidy(cell).lower() for cell in row.cells]
        if set(_COLUMNS) <= set(heading):
            break
    else:
        raise InputError(Problem(f"One line must name the columns: {', '.join(_COLUMNS)}.", str(file)))
    order = [heading.index(column) for column in _COLUMNS]
    width = max(index for index, word in enumerate(heading) if word) + 1
    clauses: dict[str, Clause] = {}
    for line, cells in rows:
        if len(cells) <= max(order) or any(cells[width:]):
            cause = f"This row has {len(cells)} columns, not {width}. A text with a comma in it needs quotes."
            raise InputError(Problem(cause, str(file), line))
        id, cite, force, stage, kind, requirement = (cells[index] for index in order)
        clause = Clause(tidy(id).lower(), cite, force.lower(), stage.lower(), kind.lower(), requirement)
        if not clause.id or clause.id in clauses:
            cause = f"The id {quoted(id)} is used twice." if clause.id else "This row has no id."
            raise InputError(Problem(cause, str(file), line))
        if clause.stage not in STAGES:
            cause = f"The stage is one of: {', '.join(STAGES)}; not {quoted(stage)}."
            raise InputError(Problem(cause, str(file), line))
        clauses[clause.id] = clause
    return tuple(clauses.values())
