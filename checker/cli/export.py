"""`septicheck export`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.cli.options import add_design, add_format
from checker.cli.output import check_output, print_json, report_written, say
from checker.design import load_design
from checker.files import write_file
from checker.hydraulics.epanet import to_epanet


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE.inp", help="write it here (default: print it)"
    )
    parser.add_argument(
        "--design-point", action="store_true", help="feed it at the design point's head, with no pump"
    )
    add_format(parser)


def run(arguments: Namespace) -> int:
    check_output(arguments.output, [".inp"])
    text = to_epanet(load_design(arguments.design), at_design_point=arguments.design_point)
    if arguments.output:
        write_file(arguments.output, text)
        return report_written(arguments.output, arguments.format)
    if arguments.format == "json":
        print_json({"epanet": text})
    else:
        say(text)
    return 0
