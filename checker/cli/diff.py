"""`septicheck diff`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.cli.options import add_design, add_format, add_rules
from checker.cli.output import EXIT_CODES, print_json, say
from checker.cli.recorded import chosen_pack, named_record
from checker.design import load_design
from checker.report.diff import diff_json, diff_text
from checker.review.checking import check_design
from checker.review.record import apply
from checker.review.record.items import given_numbers
from checker.review.record.rounds import as_it_stood
from checker.review.resubmittal import compare_reviews


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser, "old", "the design as first submitted")
    add_design(parser, "new", "the revised design")
    add_rules(parser, required=False)
    help = "a review record: its item numbers are shown, and its waivers and decisions count"
    parser.add_argument("--record", type=Path, metavar="FILE", help=help)
    add_format(parser)
    parser.epilog = "Both are held to the rules of one date. The exit code is that of the revised design."


def run(arguments: Namespace) -> int:
    record = named_record(arguments)
    pack = chosen_pack(arguments, record)
    designs = load_design(arguments.old), load_design(arguments.new)
    as_of = arguments.as_of or designs[0].project.application_date or designs[1].project.application_date
    old, new = (check_design(design, pack, as_of) for design in designs)
    numbers = {}
    if record:
        old, new = apply(as_it_stood(record, old), old), apply(record, new)
        numbers = {about: item.number for about, item in given_numbers(record).items()}
    diff = compare_reviews(old, new)
    if arguments.format == "json":
        print_json(diff_json(diff, numbers))
    else:
        say(diff_text(diff, numbers))
    return EXIT_CODES[new.verdict]
