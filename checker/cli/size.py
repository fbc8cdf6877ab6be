"""`septicheck size`."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from checker.cli.options import add_design, add_format, add_rules
from checker.cli.output import EXIT_CODES, print_json, say
from checker.cli.revising import add_revising, check_target, progress_shown, same_file, save
from checker.design import load_design, load_pump_curves
from checker.errors import InputError, Problem
from checker.report.proposal_data import sizing_json
from checker.report.proposals import sizing_text
from checker.review.fixing import size_design
from checker.review.packs import load_packs


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser, help="a design with at least its flow, field, elevations and force main length")
    add_rules(parser, several=True)
    add_format(parser)
    parser.add_argument("--pumps", type=Path, metavar="FILE", help="your own file of pump curves, to rank")
    parser.add_argument(
        "--pump", default="", metavar="NAME", help="put this pump from the file into the design"
    )
    add_revising(parser)
    parser.epilog = "Whatever the design gives is kept. The exit code is that of the sized design's verdict."


def run(arguments: Namespace) -> int:
    check_target(arguments)
    if arguments.pump and not arguments.pumps:
        raise InputError("--pump names a pump in a file of curves. Give that file with --pumps.")
    if arguments.pumps and arguments.write and same_file(arguments.write, arguments.pumps):
        raise InputError(Problem("is the file of pump curves. Choose another name.", str(arguments.write)))
    design, packs = load_design(arguments.design), load_packs(arguments.rules)
    pumps = load_pump_curves(arguments.pumps) if arguments.pumps else None
    try:
        with progress_shown() as progress:
            sizing = size_design(
                design, packs, pumps, arguments.pump, arguments.as_of, arguments.limit, progress
            )
    except InputError as error:
        name = str(arguments.design)
        raise InputError(replace(one, file=name) if one.field else one for one in error.problems) from None
    if arguments.write:
        save(
            arguments.design, arguments.write, sizing.design, () if sizing.design.pump.curve else sizing.duty
        )
    if arguments.format == "json":
        print_json(sizing_json(sizing) | {"written": str(arguments.write) if arguments.write else None})
    else:
        say(sizing_text(sizing))
    return EXIT_CODES[sizing.verdict]
