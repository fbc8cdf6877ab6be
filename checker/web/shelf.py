"""The packs and examples on offer. A request picks among them by id, and can name no path."""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from checker.design import load_design
from checker.errors import InputError, Problem, hint
from checker.examples import example_files
from checker.files import read_text
from checker.language.pack import Pack
from checker.quantities import quoted
from checker.review.packs import load_packs


class Example(NamedTuple):
    name: str
    title: str
    summary: str
    pack: Pack


class Shelf:
    def __init__(self, own: Iterable[str] = ()) -> None:
        """`own` names the user's rule files and folders, which are listed before the shipped packs."""
        self.packs: dict[str, Pack] = {}
        for pack in (*load_packs(own), *load_packs()):
            if self.packs.setdefault(pack.id, pack).digest != pack.digest:
                raise InputError(
                    f"Two different packs have the id '{pack.id}'. Change the 'pack' line of your own."
                )

    def pack(self, id: str) -> Pack:
        found = self.packs.get(id.strip().lower())
        if found is None:
            cause = f"There is no rule pack {quoted(id)}.{hint(id[:100], self.packs)}"
            raise InputError(Problem(f"{cause} The packs are: {', '.join(self.packs)}.", field="rules"))
        return found

    def name_of(self, pack: Pack) -> str:
        """The place that its title starts with, and the rest only where that is needed to tell it apart."""
        place = pack.title.partition(": ")[0]
        alike = [one for one in self.packs.values() if one.title.partition(": ")[0] == place]
        return place if pack.id == min((one.id for one in alike), key=len) else pack.title

    @cached_property
    def examples(self) -> dict[str, Example]:
        """An example's file is named after its pack, and opens with a comment on what it shows."""
        found = {}
        for name, path in example_files().items():
            ids = [id for id in self.packs if name.startswith(f"{id}-")]
            if not ids:
                continue
            try:
                title = load_design(path).project.name
            except InputError:  # a record or readings that goes with an example
                continue
            comment = " ".join(re.findall(r"^# (\S.*)", read_text(path).partition("\nformat")[0], re.M))
            summary = re.split(r"[:.](?: |$)| under ", comment)[0]
            found[name] = Example(name, title or name, summary, self.packs[max(ids, key=len)])
        return found
