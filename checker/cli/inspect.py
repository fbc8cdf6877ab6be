"""`septicheck inspect`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.cli.options import add_design, add_force, add_format, add_rules
from checker.cli.output import EXIT_CODES, check_output, print_json, refuse_overwrite, say, wrote
from checker.cli.recorded import chosen_pack, named_record
from checker.design import load_design
from checker.design.readings_file import load_readings
from checker.errors import InputError
from checker.files import write_file
from checker.report import inspection as report
from checker.review.inspection import field_sheet, inspect_readings, starter_readings


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    help = "what was measured, as YAML or JSON; leave it out to get the field sheet"
    parser.add_argument("readings", type=Path, nargs="?", metavar="READINGS", help=help)
    add_rules(parser, required=False)
    help = "count the waivers of this review record, and use its rules"
    parser.add_argument("--record", type=Path, metavar="FILE", help=help)
    help = "the final inspection's readings, to compare a service visit with"
    parser.add_argument("--as-built", type=Path, metavar="FILE", help=help)
    help = "make the field sheet for a service visit, as --as-built does too"
    parser.add_argument("--service", action="store_true", help=help)
    help = "with the field sheet, write a .yaml readings file to fill in"
    parser.add_argument("--starter", type=Path, metavar="FILE", help=help)
    add_force(parser)
    add_format(parser)
    help = "write the field sheet or the result as .pdf or .html"
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=help)


def run(arguments: Namespace) -> int:
    check_output(arguments.output, (".pdf", ".html"))
    check_output(arguments.starter, (".yaml", ".yml"))
    if arguments.readings and (arguments.starter or arguments.service):
        raise InputError(
            "--starter and --service are for a field sheet. Leave them out, or the readings file."
        )
    if arguments.starter:
        refuse_overwrite(arguments.starter, arguments.force)
    design, record = load_design(arguments.design), named_record(arguments)
    pack = chosen_pack(arguments, record)
    as_built = load_readings(arguments.as_built, design) if arguments.as_built else None
    if arguments.readings:
        readings = load_readings(arguments.readings, design)
        result = inspect_readings(design, pack, readings, as_built, arguments.as_of, record)
        as_text, as_json, as_html = report.inspection_text, report.inspection_json, report.inspection_html
    else:
        visit = "service" if arguments.service or as_built else "as_built"
        result = field_sheet(design, pack, visit, as_built, arguments.as_of, record)
        as_text, as_json, as_html = report.sheet_text, report.sheet_json, report.sheet_html
    written = []
    if arguments.output:
        from checker.report.documents import save_document

        save_document(as_html(result), arguments.output)
        written.append(arguments.output)
    if arguments.starter and not result.review.outside:
        write_file(arguments.starter, starter_readings(result))
        written.append(arguments.starter)
    if arguments.format == "json":
        print_json(as_json(result))
    else:
        say(as_text(result))
    for path in written:
        wrote(path)
    return EXIT_CODES[result.verdict] if arguments.readings or result.review.outside else 0
