"""`septicheck check`."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from pathlib import Path

from checker.cli.options import add_design, add_format, add_rules
from checker.cli.output import EXIT_CODES, check_output, print_json, say, wrote
from checker.design import load_design
from checker.errors import InputError
from checker.report.data import review_json
from checker.review.checking import check_design
from checker.review.packs import load_pack
from checker.review.result import Review

_OF_A_FOLDER = {"reports": "html", "summary": "csv", "jobs": None}


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser, help="a folder of designs, or one design")
    add_rules(parser, several=True, required=False)
    add_format(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="write the report as .pdf or .html. For a folder of designs: a folder for the reports and "
        "their summary, or a .csv or .xlsx for the summary alone",
    )
    parser.add_argument(
        "--all", action="store_true", help="also print the checklist's questions and the passes"
    )
    parser.add_argument(
        "--suggest", action="store_true", help="search for changes that clear each deficiency"
    )
    help = "count the waivers, decisions and added items of this review record"
    parser.add_argument("--record", type=Path, metavar="FILE", help=help)
    many = parser.add_argument_group(
        "a folder of designs", "With two packs, the current and then the amended, it shows what would change."
    )
    many.add_argument("--reports", choices=("html", "pdf"), help="the reports' format (default: html)")
    many.add_argument("--summary", choices=("csv", "xlsx"), help="the summary's format (default: csv)")
    many.add_argument("--jobs", type=_positive, metavar="N", help="processes to use (default: one a core)")
    parser.set_defaults(**_OF_A_FOLDER)


def run(arguments: Namespace) -> int:
    if not arguments.rules and not arguments.record:
        raise InputError("Name the rules to check against with --rules. See: septicheck rules list")
    if _is_folder(arguments.design):
        if arguments.record or arguments.suggest:
            raise InputError("--record and --suggest are for one design, and not for a folder.")
        from checker.cli.folder import check_folder

        return check_folder(arguments)
    for option, default in _OF_A_FOLDER.items():
        if getattr(arguments, option) != default:
            raise InputError(
                f"--{option} is for a folder of designs, and {arguments.design} is not a folder."
            )
    if len(arguments.rules or ()) > 1:
        raise InputError("One design is checked against one pack. For several, use: septicheck compare")
    check_output(arguments.output, (".pdf", ".html"))
    review = _review(arguments)
    if arguments.output:
        from checker.report.documents import save_document
        from checker.report.pages import review_html

        save_document(review_html(review), arguments.output)
    if arguments.format == "json":
        print_json(review_json(review) | _numbers(review))
    else:
        from checker.report.terminal import review_text

        say(review_text(review, everything=arguments.all))
    if arguments.output:
        wrote(arguments.output)
    return EXIT_CODES[review.verdict]


def _numbers(review: Review) -> dict[str, object]:
    return {"item_numbers": review.item_numbers._asdict()} if review.item_numbers else {}


def _review(arguments: Namespace) -> Review:
    design = load_design(arguments.design)
    if not arguments.record:
        return _suggested(check_design(design, load_pack(arguments.rules[0]), arguments.as_of), arguments)
    from checker.cli.recorded import chosen_pack, named_record
    from checker.review.record import apply

    record = named_record(arguments)
    assert record is not None
    arguments.rules = arguments.rules and arguments.rules[0]
    plain = check_design(design, chosen_pack(arguments, record), record.as_of)
    return apply(record, _suggested(plain, arguments))


def _suggested(review: Review, arguments: Namespace) -> Review:
    if not arguments.suggest:
        return review
    from checker.cli.revising import progress_shown
    from checker.review.fixing import with_suggestions

    with progress_shown() as progress:
        return replace(with_suggestions(review, progress=progress), searched=True)


def _is_folder(path: Path) -> bool:
    try:
        return path.is_dir()
    except OSError:  # reading it as a design will give the cause
        return False


def _positive(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text[:9]) <= 61:
        raise ArgumentTypeError("give a whole number from 1 to 61")
    return int(text)
