"""What the commands that use a review record share."""

import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.design import load_design
from checker.design.yaml_tree import read_yaml
from checker.errors import InputError, Problem
from checker.files import read_text
from checker.language.pack import Pack
from checker.review.checking import check_design
from checker.review.packs import load_pack
from checker.review.record import Record
from checker.review.record.model import is_record
from checker.review.record.storing import load_record
from checker.review.result import Review


def review_of(record: Record, path: Path, design: Path | None = None) -> Review:
    """The plain check of a design under the record's rules; by default, of the last round's design."""
    file = record.rounds[-1].file
    if design is None and not (file and (path.parent / file).is_file()):
        cause = f"Its design file{f', {file},' if file else ''} is not there. Name it again with: "
        raise InputError(Problem(f"{cause}septicheck review resubmit RECORD DESIGN --correction", str(path)))
    return check_design(load_design(design or path.parent / str(file)), pack_of(record, path), record.as_of)


def pack_of(record: Record, path: Path) -> Pack:
    return load_pack(path.parent / record.rules_path if record.rules_path else record.rules)


def holds_record(path: Path) -> bool:
    try:
        return is_record(read_yaml(read_text(path)))
    except InputError:
        return False


def named_record(arguments: Namespace) -> Record | None:
    """The record of `--record`, whose date then stands for `--as-of`. No record is ever looked for."""
    if not arguments.record:
        return None
    record = load_record(arguments.record)
    if arguments.as_of not in (None, record.as_of):
        raise InputError(f"The record is of the rules in force on {record.as_of}. Leave out --as-of.")
    arguments.as_of = record.as_of
    return record


def chosen_pack(arguments: Namespace, record: Record | None) -> Pack:
    if arguments.rules:
        return load_pack(arguments.rules)
    if record is None:
        raise InputError("Name the rules with --rules, or a review record with --record.")
    return pack_of(record, arguments.record)


def add_record(parser: ArgumentParser) -> None:
    parser.add_argument("record", type=Path, metavar="RECORD", help="the record, such as lot7.review.yaml")


def seen_from(record: Path, file: Path) -> str:
    """So that a project's folder can be moved, or opened from another computer."""
    try:
        return Path(os.path.relpath(file.absolute(), record.absolute().parent)).as_posix()
    except ValueError:  # on another drive
        return file.absolute().as_posix()
