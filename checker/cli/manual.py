"""`septicheck manual`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.cli.options import add_design, add_format, add_rules
from checker.cli.output import EXIT_CODES, check_output, print_json, report_written, say
from checker.design import load_design
from checker.design.readings_file import load_readings
from checker.report.documents import save_document
from checker.report.manual import manual_page
from checker.review.inspection import field_sheet
from checker.review.packs import load_pack


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    add_rules(parser)
    help = "the final inspection's readings, to print as the start-up figures"
    parser.add_argument("--as-built", type=Path, metavar="FILE", help=help)
    add_format(parser)
    help = "the manual, as .pdf or .html"
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help=help)


def run(arguments: Namespace) -> int:
    check_output(arguments.output, (".pdf", ".html"))
    design = load_design(arguments.design)
    as_built = load_readings(arguments.as_built, design) if arguments.as_built else None
    service = field_sheet(design, load_pack(arguments.rules), "service", as_built, arguments.as_of)
    if outside := service.review.outside:
        if arguments.format == "json":
            print_json({"verdict": service.verdict, "outside": outside})
        else:
            say(f"{outside} No manual was written.")
        return EXIT_CODES[service.verdict]
    save_document(manual_page(service), arguments.output)
    return report_written(arguments.output, arguments.format)
