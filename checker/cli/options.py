"""Options that several commands share."""

from argparse import ArgumentParser, ArgumentTypeError
from datetime import date
from pathlib import Path


def add_design(parser: ArgumentParser, name: str = "design", help: str = "the design file") -> None:
    parser.add_argument(name, type=Path, metavar=name.upper(), help=f"{help}: YAML, JSON, workbook or CSV")


def add_format(parser: ArgumentParser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text", help="what to print")


def add_force(parser: ArgumentParser) -> None:
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def add_rules(parser: ArgumentParser, *, several: bool = False, required: bool = True) -> None:
    """`arguments.rules` is one name, or with `several` a list; `arguments.as_of` is a date or None."""
    what = "a pack's id (see `septicheck rules list`), or your own rule file or folder"
    if several:
        help = f"one or more, with commas between; each is {what}"
        parser.add_argument(
            "--rules", required=required, type=pack_names, action="extend", metavar="A,B", help=help
        )
    else:
        parser.add_argument("--rules", required=required, metavar="PACK", help=what)
    help = "use the rules in force on this date (default: the design's application date, else today)"
    parser.add_argument("--as-of", type=day, metavar="DATE", help=help)


def pack_names(text: str) -> list[str]:
    names = [text] if Path(text).exists() else [name.strip() for name in text.split(",") if name.strip()]
    if not text.strip(", "):
        raise ArgumentTypeError("name at least one pack")
    return names


def day(text: str) -> date:
    from checker.design.fields import Kind

    try:
        read = Kind("date").read(text)
    except ValueError as error:
        raise ArgumentTypeError(str(error).rstrip(".")) from None
    if not isinstance(read, date):
        raise ArgumentTypeError("write the date like 2026-03-31")
    return read
