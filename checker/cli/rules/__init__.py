"""`septicheck rules`: tools for whoever reads, writes or keeps a pack."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.cli.options import add_format, day
from checker.cli.output import BAD_INPUT
from checker.cli.rules import book, listing, proofing, starter
from checker.language.clauses import STAGES
from checker.phrases import capital

_PACK = "a pack's id, or your own rule file or folder"


def add_arguments(parser: ArgumentParser) -> None:
    tools = parser.add_subparsers(metavar="TOOL")

    def no_tool(arguments: Namespace) -> int:
        parser.print_help()
        return BAD_INPUT

    parser.set_defaults(work=no_tool)

    def tool(name: str, work: object, summary: str) -> ArgumentParser:
        one = tools.add_parser(name, help=summary, description=f"{capital(summary)}.")
        one.set_defaults(work=work)
        add_format(one)
        return one

    def over_packs(name: str, work: object, summary: str) -> None:
        help = f"{_PACK} (default: every shipped pack)"
        tool(name, work, summary).add_argument("packs", nargs="*", metavar="PACK", help=help)

    over_packs("list", listing.list_packs, "list the packs, with their sources")

    show = tool("show", book.show, "print a pack in plain words, to proofread against its source")
    show.add_argument("pack", metavar="PACK", help=_PACK)
    show.add_argument("names", nargs="*", metavar="NAME", help="only these rules, values or tables")
    show.add_argument("-o", "--output", type=Path, metavar="FILE", help="write the book as .pdf or .html")
    show.add_argument("--own", action="store_true", help="leave out what it takes unchanged from other packs")
    show.add_argument("--no-examples", action="store_true", help="leave out the rules' examples")
    show.add_argument("--as-of", type=day, metavar="DATE", help="the rules in force on this date")

    new = tool("new", starter.new, "start a pack of your own")
    new.add_argument(
        "folder", type=Path, metavar="FOLDER", help="the folder to make; its name is the pack's id"
    )
    new.add_argument("--extends", metavar="PACK", help="start from this pack's rules")

    names = tool("names", listing.list_names, "list the names that a rule can read")
    names.add_argument("words", nargs="*", metavar="WORD", help="list only names that match all of these")
    names.add_argument("--rules", metavar="PACK", help="also list this pack's inputs, values and tables")

    over_packs("test", proofing.test, "run the examples written in the rules")
    over_packs("lint", proofing.lint, "find rules that can't fail or apply, holes in tables, and the like")
    over_packs("mutate", proofing.mutate, "alter each limit slightly, and see that an example notices")

    coverage = tool("coverage", proofing.coverage, "show how each clause of the source is handled")
    coverage.add_argument("pack", metavar="PACK", help=_PACK)
    coverage.add_argument("--stage", choices=STAGES, help="only the clauses of this stage")
    coverage.add_argument("--all", action="store_true", help="print every clause, not only the unhandled")


def run(arguments: Namespace) -> int:
    return int(arguments.work(arguments))
