"""`septicheck fix`."""

import sys
from argparse import ArgumentParser, Namespace

from checker.cli.options import add_design, add_format, add_rules
from checker.cli.output import EXIT_CODES, print_json, say
from checker.cli.revising import add_revising, check_target, from_one, progress_shown, save
from checker.design import load_design
from checker.errors import InputError
from checker.report.proposal_data import fixes_json
from checker.report.proposals import fixes_text
from checker.review.fixing import propose
from checker.review.packs import load_packs


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    add_rules(parser, several=True)
    add_format(parser)
    parser.add_argument(
        "--keep",
        type=lambda text: [name for name in text.split(",") if name.strip()],
        action="extend",
        default=[],
        metavar="A,B",
        help="inputs to leave as they are, such as pump, force_main.size or 'orifice size'",
    )
    add_revising(parser)
    parser.add_argument(
        "--pick", type=from_one, default=1, metavar="N", help="the proposal to write (default: 1)"
    )
    parser.epilog = (
        "With several packs it looks for one design that meets them all. "
        "The exit code is that of the revised design's verdict."
    )


def run(arguments: Namespace) -> int:
    check_target(arguments)
    design, packs = load_design(arguments.design), load_packs(arguments.rules)
    with progress_shown() as progress:
        fixes = propose(design, packs, arguments.keep, arguments.as_of, arguments.limit, progress)
    chosen = arguments.pick - 1
    if chosen and chosen >= len(fixes.proposals):
        raise InputError(
            f"--pick: there is no proposal {arguments.pick}. The search found {len(fixes.proposals)}."
        )
    best = fixes.proposals[chosen] if fixes.proposals else None
    if arguments.write:
        save(arguments.design, arguments.write, best.design if best else design, best.duty if best else ())
        if not best:
            say("Nothing in the design is changed.", sys.stderr)
    if arguments.format == "json":
        written = str(arguments.write) if arguments.write else None
        print_json(fixes_json(fixes, chosen) | {"written": written})
    else:
        say(fixes_text(fixes, chosen))
    return EXIT_CODES[best.verdict if best else fixes.verdict]
