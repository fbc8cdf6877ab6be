"""`septicheck convert`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.cli.options import add_design, add_force, add_format
from checker.cli.output import DESIGN_SUFFIXES, check_output, refuse_overwrite, report_written
from checker.design import dump_design, load_design
from checker.errors import InputError
from checker.files import write_file


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    parser.add_argument(
        "target", type=Path, nargs="?", metavar="OUT", help="what to write: .yaml, .json, .xlsx or .csv"
    )
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="the same, as an option")
    add_force(parser)
    add_format(parser)


def run(arguments: Namespace) -> int:
    if bool(arguments.target) == bool(arguments.output):
        raise InputError("Name one file to write, as in: septicheck convert design.xlsx design.yaml")
    target: Path = arguments.target or arguments.output
    check_output(target, DESIGN_SUFFIXES)
    refuse_overwrite(target, arguments.force)
    write_file(target, dump_design(load_design(arguments.design), target.suffix))
    return report_written(target, arguments.format)
