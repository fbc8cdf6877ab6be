"""A folder of designs: a row for each, and the commonest deficiencies. Rows wait on disk, not in memory."""

from __future__ import annotations

import codecs
import io
import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from pathlib import Path
from tempfile import TemporaryFile
from typing import TYPE_CHECKING, Any, Self

from checker.design.cells import put_cell, write_csv
from checker.errors import InputError
from checker.files import read_bytes
from checker.report.checked import COUNTED, OUTCOMES, Checked, changes_in
from checker.report.layout import columns, heading, labelled
from checker.report.wording import TALLIES, VERDICTS, counted, lacks_sentence, long_date

if TYPE_CHECKING:
    from checker.language.pack import Pack

Row = Sequence[Any]

_DESIGNS = ("Design file", "Project", "Verdict", *(TALLIES[group] for group in COUNTED), "Not met")
_AMENDED = ("Verdict if amended", "What would change")
_COMMONEST = ("Deficiency", "Citation", "Designs", "Percent of designs")
_EFFECTS = ("Amended rule", "Citation", "Now", "If amended", "Designs")
_MOST_PRINTED = 10


def is_summary(data: bytes) -> bool:
    """Whether this CSV or workbook is one that a summary wrote."""
    if not data.startswith(b"PK"):
        first = data.removeprefix(codecs.BOM_UTF8)[:100].replace(b";", b",")
        return first.startswith(
            tuple(",".join(head[:3]).encode() for head in (_DESIGNS, _COMMONEST, _EFFECTS))
        )
    from zipfile import ZipFile

    with suppress(Exception), ZipFile(io.BytesIO(data)) as archive, archive.open("xl/workbook.xml") as book:
        return b'name="Commonest deficiencies"' in book.read(10_000)
    return False


class Summary:
    def __init__(self, packs: Sequence[Pack], as_of: date | None, *, keep_rows: bool) -> None:
        self._packs, self._as_of, self._amending = packs, as_of, len(packs) > 1
        self._rows = TemporaryFile("w+", encoding="ascii") if keep_rows else None  # noqa: SIM115
        self._deficiencies: Counter[tuple[str, str]] = Counter()
        self._effects: Counter[tuple[str, ...]] = Counter()
        self.outcomes: Counter[str] = Counter()
        self.passed_over = self.unwritten = self._affected = self._turned = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._rows:
            self._rows.close()

    @staticmethod
    def wrote(path: Path) -> bool:
        with suppress(InputError):
            return is_summary(read_bytes(path, 200_000_000))
        return False

    @property
    def total(self) -> int:
        return self.outcomes.total()

    def add(self, row: Checked) -> None:
        self.outcomes[row.outcome] += 1
        self._deficiencies.update(set(row.deficiencies))
        self._effects.update(set(row.effects))
        self._affected += bool(row.effects)
        self._turned += row.amended not in ("", row.outcome)
        self.unwritten += bool(row.error and row.counts)
        if self._rows:
            titles = "; ".join(title for title, _ in row.deficiencies)
            cells = [row.file, row.project, OUTCOMES[row.outcome], *(row.counts or [None] * 4), titles]
            cells += [OUTCOMES.get(row.amended), "; ".join(changes_in(row))] if self._amending else []
            # A file's name need not be valid text.
            texts = [
                cell.encode(errors="replace").decode() if isinstance(cell, str) else cell
                for cell in (*cells, row.report, row.error[:2000])
            ]
            self._rows.write(json.dumps(texts) + "\n")

    def text(self) -> str:
        lines = []
        rows: list[tuple[str, ...]]
        if self._amending and self._effects:
            lines += heading("What the amendment would change")
            rows = [
                (f"{n:,}", f"{title} ({cite}): {was.lower()} -> {now.lower()}")
                for title, cite, was, now, n in self._changed()
            ]
            lines += columns(rows, "><")
        elif self._deficiencies and not self._amending:
            lines += heading("Commonest deficiencies")
            rows = [
                (f"{n:,}", f"{share:.0f}%", f"{title} ({cite})")
                for title, cite, n, share in self._commonest()
            ]
            lines += columns(rows[:_MOST_PRINTED], ">><")
        tally = (
            f"{self.outcomes[key]:,} {word.lower()}" for key, word in OUTCOMES.items() if self.outcomes[key]
        )
        lines += ["", *labelled("Designs", f"{self.total:,}: {', '.join(tally)}")]
        if self._amending and self._as_of:
            effect = f"{counted(self._affected, 'design')} affected, {self._turned:,} with another verdict"
            lines += labelled("Amended", f"{effect}. Both packs were taken as of {long_date(self._as_of)}.")
        if self.passed_over:
            others = counted(self.passed_over, "file")
            lines += labelled(
                "Left out", f"{others} of other kinds: records, settings, readings, curves, results"
            )
        return "\n".join(lines + labelled("Note", lacks_sentence(self._packs[0].lacks)))

    def files(self, path: Path) -> dict[Path, bytes]:
        """One workbook; or a CSV for each of its sheets, the first at `path`."""
        head = (*_DESIGNS, *(_AMENDED if self._amending else ()), "Report", "Error")
        sheets: dict[str, tuple[Row, Iterable[Row]]] = {
            "Designs": (head, self._kept()),
            "Commonest deficiencies": (_COMMONEST, self._commonest()),
        }
        sheets |= {"Amendment": (_EFFECTS, self._changed())} if self._amending else {}
        if path.suffix.lower() == ".xlsx":
            return {path: _workbook(sheets)}
        named = {name: path.with_stem(f"{path.stem}-{name.split()[-1].lower()}") for name in sheets}
        return {
            (named | {"Designs": path})[name]: write_csv(row for some in ([head], rows) for row in some)
            for name, (head, rows) in sheets.items()
        }

    def _kept(self) -> Iterator[Row]:
        assert self._rows is not None
        self._rows.seek(0)
        return map(json.loads, self._rows)

    def _commonest(self) -> list[Row]:
        judged = sum(self.outcomes[verdict] for verdict in VERDICTS if verdict != "not_applicable")
        return [(*what, count, round(100 * count / judged, 1)) for what, count in _ranked(self._deficiencies)]

    def _changed(self) -> list[Row]:
        return [(*what, count) for what, count in _ranked(self._effects)]


def _ranked(counts: Counter[Any]) -> list[tuple[Any, int]]:
    return sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))


def _workbook(sheets: dict[str, tuple[Row, Iterable[Row]]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    numbers = {*_DESIGNS[3:-1], *_COMMONEST[2:]}
    for name, (head, rows) in sheets.items():
        sheet = book.create_sheet(name)
        sheet.freeze_panes = "A2"
        for at, title in enumerate(head, 1):
            sheet.column_dimensions[get_column_letter(at)].width = len(title) + 4 if title in numbers else 36
        for at, row in enumerate(row for some in ([head], rows) for row in some):
            cells = [WriteOnlyCell(sheet) for _ in row]
            for cell, value in zip(cells, row, strict=True):
                put_cell(cell, value if value != "" else None)
                if not at:
                    cell.font = Font(bold=True)
            sheet.append(cells)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
