"""`septicheck check`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.cli.options import add_design, add_format, add_rules
from checker.cli.output import EXIT_CODES, check_output, print_json, say, wrote
from checker.design import load_design
from checker.errors import InputError
from checker.report.data import review_json
from checker.review.checking import check_design
from checker.review.packs import load_packs


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser, help="a design file, or a folder of them")
    add_rules(parser, several=True)
    add_format(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="write the report as .pdf or .html; for a folder of designs, the folder to write into",
    )
    parser.add_argument(
        "--all", action="store_true", help="also print the checklist's questions and the passes"
    )


def run(arguments: Namespace) -> int:
    if len(arguments.rules) > 1:
        raise InputError("One design is checked against one pack. For several, use: septicheck compare")
    check_output(arguments.output, (".pdf", ".html"))
    design = load_design(arguments.design)
    review = check_design(design, load_packs(arguments.rules)[0], arguments.as_of)
    if arguments.output:
        from checker.report.documents import save_document
        from checker.report.pages import review_html

        save_document(review_html(review), arguments.output)
    if arguments.format == "json":
        print_json(review_json(review))
    else:
        from checker.report.terminal import review_text

        say(review_text(review, everything=arguments.all))
    if arguments.output:
        wrote(arguments.output)
    return EXIT_CODES[review.verdict]
