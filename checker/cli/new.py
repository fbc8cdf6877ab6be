"""`septicheck new`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.cli.options import add_force, add_format, pack_names
from checker.cli.output import DESIGN_SUFFIXES, check_output, refuse_overwrite, report_written
from checker.design import dump_design, load_design, starter
from checker.examples import example_file, example_files
from checker.files import read_bytes, write_file
from checker.review.local import local_entries
from checker.review.packs import load_packs


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=Path,
        nargs="?",
        default=Path("design.yaml"),
        metavar="FILE",
        help="what to write: .yaml, .xlsx, .csv or .json (default: design.yaml)",
    )
    parser.add_argument("--drip", action="store_true", help="for a drip field")
    parser.add_argument(
        "--rules", type=pack_names, default=[], metavar="A,B", help="also ask for these packs' own inputs"
    )
    parser.add_argument(
        "--example", metavar="NAME", help=f"copy a filled-in design: {', '.join(example_files())}"
    )
    add_force(parser)
    add_format(parser)


def run(arguments: Namespace) -> int:
    file: Path = arguments.file
    check_output(file, DESIGN_SUFFIXES)
    refuse_overwrite(file, arguments.force)
    if not arguments.example:
        content = starter(file.suffix, arguments.drip, local_entries(load_packs(arguments.rules)))
    elif file.suffix.lower() in (".yaml", ".yml"):
        content = read_bytes(example_file(arguments.example))
    else:
        content = dump_design(load_design(example_file(arguments.example)), file.suffix)
    write_file(file, content)
    return report_written(file, arguments.format)
