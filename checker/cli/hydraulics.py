"""`septicheck hydraulics`."""

from argparse import ArgumentParser, Namespace

from checker.cli.options import add_design, add_format
from checker.cli.output import EXIT_CODES, print_json, say
from checker.design import load_design
from checker.hydraulics import analyse, hydraulics_json
from checker.report.solution import solve_gap


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    add_format(parser)
    parser.add_argument(
        "--orifices",
        action="store_true",
        help="list the head and flow at each orifice, or the pressure at each emitter",
    )
    parser.epilog = "It exits 0 if every zone has its design point, and 3 if the design says too little."


def run(arguments: Namespace) -> int:
    design = load_design(arguments.design)
    analysis = analyse(design)
    gap = solve_gap(design, analysis)
    if arguments.format == "json":
        print_json(hydraulics_json(analysis, detail=arguments.orifices) | {"needs": gap.needs if gap else ()})
    else:
        from checker.report.solution_text import hydraulics_text

        say(hydraulics_text(design, analysis, arguments.orifices))
    return EXIT_CODES["incomplete"] if gap else 0
