"""`septicheck letter`."""

from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from datetime import date
from pathlib import Path

from checker.cli.options import add_format, add_rules, day
from checker.cli.output import check_output, print_json, refuse_overwrite, say, wrote
from checker.cli.recorded import chosen_pack, holds_record, named_record, review_of
from checker.design import load_design
from checker.errors import InputError
from checker.files import write_file
from checker.report.letter import Letter, compose_letter, letter_html, letter_pdf, letter_text
from checker.report.letterhead import load_letterhead
from checker.review.checking import check_design
from checker.review.record import Record, close_round, start_record
from checker.review.record.storing import update_record
from checker.review.result import Review


def add_arguments(parser: ArgumentParser) -> None:
    help = "a review record; or a design, with --rules or --record"
    parser.add_argument("file", type=Path, metavar="FILE", help=help)
    add_rules(parser, required=False)
    parser.add_argument("--record", type=Path, metavar="FILE", help="the record of the design's review")
    parser.add_argument("--settings", type=Path, metavar="FILE", help="the department's letterhead")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="write it as .pdf, .html or .docx; give -o again for another format",
    )
    parser.add_argument("--date", type=day, help="the letter's date (default: today, unless it is a reprint)")
    parser.add_argument("--draft", action="store_true", help="mark it as a draft, and leave the record alone")
    parser.add_argument("--no-advice", action="store_true", help="leave out the advisories")
    parser.add_argument("--force", action="store_true", help="replace a Word file, and any edits in it")
    add_format(parser)
    parser.epilog = "Writing a record's letter closes the round, which fixes its item numbers for good."


def run(arguments: Namespace) -> int:
    for path in arguments.output:
        check_output(path, (".pdf", ".html", ".docx"))
        refuse_overwrite(path, arguments.force or path.suffix.lower() != ".docx")
    letterhead = load_letterhead(arguments.settings) if arguments.settings else None
    record, review = _subject(arguments)
    on = arguments.date or _date_of(record, review)
    letter = compose_letter(
        record, review, letterhead, on=on, advice=not arguments.no_advice, draft=arguments.draft
    )
    files = {path: _content(letter, path.suffix.lower()) for path in arguments.output}

    def close(latest: Record) -> Record:
        if latest != record:
            raise InputError("Someone changed the record while the letter was being written. Write it again.")
        # The record is closed only once there is a letter to send.
        for path, content in files.items():
            write_file(path, content)
            wrote(path)
        return close_round(record, review, on=on)

    if arguments.record and files and not arguments.draft:
        update_record(arguments.record, close)
        wrote(arguments.record)
    else:
        close(record)
    if arguments.format == "json":
        parts = [{"heading": name, "items": [one._asdict() for one in rows]} for name, rows in letter.parts]
        print_json({key: value for key, value in asdict(letter).items() if key != "logo"} | {"parts": parts})
    else:
        say(letter.outcome if files else letter_text(letter))
    return 0


def _subject(arguments: Namespace) -> tuple[Record, Review]:
    if not arguments.record and holds_record(arguments.file):
        arguments.record = arguments.file
    record = named_record(arguments)
    if record and arguments.record == arguments.file:
        if arguments.rules not in (None, record.rules):
            raise InputError(f"The record is of a review under '{record.rules}'. Leave out --rules.")
        return record, review_of(record, arguments.file)
    review = check_design(load_design(arguments.file), chosen_pack(arguments, record), arguments.as_of)
    return record or start_record(review), review


def _date_of(record: Record, review: Review) -> date:
    """Printing a letter again leaves its date alone. An amended one is dated today."""
    closed = record.rounds[-1].closed
    return closed if closed and close_round(record, review, on=closed) == record else date.today()


def _content(letter: Letter, suffix: str) -> str | bytes:
    if suffix == ".docx":
        from checker.report.letter_word import letter_word

        return letter_word(letter)
    return letter_pdf(letter) if suffix == ".pdf" else letter_html(letter)
