"""`septicheck rules`: tools for whoever reads, writes or keeps a pack."""

from argparse import ArgumentParser, Namespace

from checker.cli.options import add_format
from checker.cli.rules import listing, proofing
from checker.language.clauses import STAGES

_PACK = "a pack's id, or your own rule file or folder"


def add_arguments(parser: ArgumentParser) -> None:
    tools = parser.add_subparsers(metavar="TOOL", required=True)

    def tool(name: str, work: object, summary: str) -> ArgumentParser:
        one = tools.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        one.set_defaults(work=work)
        add_format(one)
        return one

    def over_packs(name: str, work: object, summary: str) -> None:
        help = f"{_PACK} (default: every shipped pack)"
        tool(name, work, summary).add_argument("packs", nargs="*", metavar="PACK", help=help)

    over_packs("list", listing.list_packs, "list the packs, with their sources")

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
