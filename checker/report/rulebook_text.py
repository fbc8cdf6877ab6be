"""The rule book for a terminal."""

from collections.abc import Iterator

from checker.report.layout import columns, heading, labelled, wrapped
from checker.report.rulebook import Book, Entry, Rows


def book_text(book: Book, *, about: bool = True) -> str:
    lines = [*wrapped(f"{book.title} [{book.id}]"), *_rows(book.about, 0)] if about else []
    for chapter in book.chapters:
        lines += heading(chapter.title) if about else []
        for entry in chapter.entries:
            lines += ["", *_entry(entry)]
    return "\n".join(lines).lstrip("\n")


def _entry(entry: Entry) -> Iterator[str]:
    yield from wrapped(f"{entry.title} [{entry.id}]")
    yield from _rows([("Cite", entry.cite), *entry.rows], 2)
    if entry.examples:
        yield "  Examples:"
        yield from _rows(entry.examples, 4)
    if grid := entry.grid:
        yield from labelled("Across", grid.across, 2, 15)
        head = [*grid.keys, *grid.columns]
        yield from columns([head, *grid.rows], ">" * len(head), indent=4)


def _rows(rows: Rows, indent: int) -> Iterator[str]:
    for label, text in rows:
        # A path is copied from the terminal, so it is never wrapped.
        yield from [f"{'Files:':15}{text}"] if label == "Files" else labelled(label, text, indent, 15)
