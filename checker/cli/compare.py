"""`septicheck compare`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.cli.options import add_design, add_format, add_rules
from checker.cli.output import EXIT_CODES, check_output, print_json, say, wrote
from checker.design import load_design
from checker.report.comparison import comparison_json, comparison_text
from checker.review.comparing import compare_design
from checker.review.packs import load_packs


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    add_rules(parser, several=True, required=False)
    add_format(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write it as .pdf or .html")
    parser.add_argument("--all", action="store_true", help="also print what only one source limits")
    parser.epilog = (
        "Without --rules, every shipped pack is used. The exit code is that of the worst verdict "
        "among the packs that cover the design."
    )


def run(arguments: Namespace) -> int:
    check_output(arguments.output, (".pdf", ".html"))
    comparison = compare_design(load_design(arguments.design), load_packs(arguments.rules), arguments.as_of)
    if arguments.output:
        from checker.report.documents import save_document
        from checker.report.pages import comparison_html

        save_document(comparison_html(comparison), arguments.output)
    if arguments.format == "json":
        print_json(comparison_json(comparison))
    else:
        say(comparison_text(comparison, everything=arguments.all))
    if arguments.output:
        wrote(arguments.output)
    return EXIT_CODES[comparison.verdict]
