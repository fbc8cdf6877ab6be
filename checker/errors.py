"""Errors that the user can put right. Anything else that is raised is a fault of ours."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input: the place and the cause."""

    cause: str
    file: str = ""
    line: int | None = None
    field: str = ""
    excerpt: str = ""
    """The line as written, with a caret under the fault."""

    def __str__(self) -> str:
        place = ", ".join(part for part in (self.file, f"line {self.line}" if self.line else "") if part)
        text = ": ".join(part for part in (place, self.field, self.cause) if part)
        return f"{text}\n{self.excerpt}" if self.excerpt else text


class InputError(Exception):
    """Bad input or usage, with every problem that was found."""

    def __init__(self, problems: str | Problem | Iterable[Problem]) -> None:
        if isinstance(problems, str):
            problems = Problem(problems)
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def as_json(self) -> dict[str, object]:
        places = [{"file": p.file, "line": p.line, "field": p.field, "cause": p.cause} for p in self.problems]
        return {"error": str(self), "problems": places}


def hint(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, with a leading space; empty if none is near."""
    from difflib import get_close_matches

    near = get_close_matches(word, sorted(known), n=1, cutoff=0.7)
    return f" Did you mean '{near[0]}'?" if near else ""
