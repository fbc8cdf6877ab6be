"""`septicheck review`."""

from argparse import ArgumentParser, Namespace
from datetime import date
from pathlib import Path

from checker.cli.options import add_design, add_format, add_rules, day
from checker.cli.output import EXIT_CODES, print_json, say, wrote
from checker.cli.recorded import add_record, review_of, seen_from
from checker.design import load_design
from checker.errors import InputError, Problem
from checker.language.loading import shipped_ids
from checker.phrases import capital
from checker.report.layout import wrapped
from checker.report.standing import standing_json, standing_text
from checker.report.terminal import verdict_lines
from checker.report.wording import GROUPS
from checker.review import record as records
from checker.review.checking import check_design
from checker.review.packs import load_pack
from checker.review.record import Record
from checker.review.record.storing import create_record, load_record, update_record
from checker.review.result import Review

_ITEM = "a rule's name, its title, or an item's number, as `review show` lists them"


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(metavar="ACTION", dest="action", required=True)

    def action(name: str, summary: str, *, signed: bool = True) -> ArgumentParser:
        added = actions.add_parser(name, help=summary, description=f"{capital(summary)}.")
        if name != "start":
            add_record(added)
        if signed:
            added.add_argument("--by", metavar="NAME", help="who decided (default: the record's reviewer)")
            added.add_argument("--date", type=day, default=date.today(), help="when (default: today)")
        add_format(added)
        return added

    start = action("start", "open a record for a submitted design", signed=False)
    add_design(start)
    add_rules(start)
    start.add_argument("--record", type=Path, metavar="FILE", help="(default: DESIGN's name, .review.yaml)")
    start.add_argument("--by", default="", metavar="NAME", help="the reviewer")
    action("show", "list the items, and what is left to decide", signed=False)

    settle = action("settle", "decide checklist items, or items that you added")
    settle.add_argument("items", nargs="+", metavar="ITEM", help=_ITEM)
    settle.add_argument("outcome", metavar="OUTCOME", help="met, not-met or n/a")
    settle.add_argument("--note", default="", help="what you saw; the letter prints it if it is not met")
    add = action("add", "add a deficiency of your own")
    add.add_argument("title", metavar="TITLE", help="a few words")
    add.add_argument("text", metavar="TEXT", help="what is wrong or lacking")
    add.add_argument("--cite", required=True, help="the code and its section")
    add.add_argument("--topic", default="", help="once it is met, only changes on this topic reopen it")
    for each in (settle, add):
        each.add_argument("--sheet", default="", help="where on the plans, such as C-2")
        each.add_argument("--remedy", default="", help="what would suffice")

    waive = action("waive", "record a waiver of one requirement")
    waive.add_argument("item", metavar="ITEM", help=_ITEM)
    waive.add_argument("--allowed", default="", metavar="VALUE", help="how far a number may go: '240 gal'")
    waive.add_argument("--reason", required=True, help="why it was granted")
    waive.add_argument("--which", type=int, metavar="N", help="which requirement, if several are not met")
    withdraw = action("withdraw", "take back a waiver, a decision or an added item")
    withdraw.add_argument("item", metavar="ITEM", help=_ITEM)
    withdraw.add_argument("--reason", default="", help="why")

    close = action(
        "close", "close the round and fix its item numbers, as writing its letter does", signed=False
    )
    close.add_argument("--date", type=day, default=date.today(), help="(default: today)")
    resubmit = action("resubmit", "take in a revised design as the next round", signed=False)
    add_design(resubmit)
    resubmit.add_argument("--correction", action="store_true", help="put it in place of this round's design")
    resubmit.add_argument(
        "--same-site", action="store_true", help="though its address, parcel and permit number all differ"
    )
    for each in (start, resubmit):
        each.add_argument("--received", type=day, metavar="DATE", help="when the plans came in")


def run(arguments: Namespace) -> int:
    if arguments.action == "start":
        record, review = _start(arguments)
    elif arguments.action == "show":
        record = load_record(arguments.record)
        review = review_of(record, arguments.record)
    else:
        record, review = _change(arguments)
    applied = records.apply(record, review)
    if arguments.format == "json":
        print_json(standing_json(record, review))
    elif arguments.action in ("start", "show", "resubmit", "close"):
        say(standing_text(record, review))
    else:
        say("\n".join([*arguments.told, *verdict_lines(applied)]))
    if arguments.action == "show":
        return EXIT_CODES[applied.verdict]
    wrote(arguments.record)
    return 0


def _start(arguments: Namespace) -> tuple[Record, Review]:
    review = check_design(load_design(arguments.design), load_pack(arguments.rules), arguments.as_of)
    path = arguments.record = arguments.record or arguments.design.with_suffix(".review.yaml")
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(Problem("The name must end in .yaml.", str(path)))
    shipped = arguments.rules.strip().lower() in shipped_ids()
    record = records.start_record(
        review,
        file=seen_from(path, arguments.design),
        received=arguments.received,
        reviewer=arguments.by,
        rules_path="" if shipped else seen_from(path, Path(arguments.rules)),
    )
    create_record(path, record)
    return record, review


def _change(arguments: Namespace) -> tuple[Record, Review]:
    reviews = []

    def change(record: Record) -> Record:
        review = review_of(record, arguments.record, getattr(arguments, "design", None))
        reviews.append(review)
        changed = _changed(record, review, arguments)
        arguments.told = _differences(records.apply(changed, review), record, review, arguments)
        return changed

    return update_record(arguments.record, change), reviews[-1]


def _changed(record: Record, review: Review, arguments: Namespace) -> Record:
    if arguments.action == "resubmit":
        return records.next_round(
            record,
            review,
            file=seen_from(arguments.record, arguments.design),
            received=arguments.received,
            correction=arguments.correction,
            same_site=arguments.same_site,
        )
    if arguments.action == "close":
        return records.close_round(record, review, on=arguments.date)
    if not (by := arguments.by or record.reviewer):
        raise InputError("Say who decided this, with --by.")
    signed = {"by": by, "on": arguments.date}
    if arguments.action == "withdraw":
        return records.withdraw(record, review, arguments.item, reason=arguments.reason, **signed)
    if arguments.action == "waive":
        terms = {"allowed": arguments.allowed, "reason": arguments.reason, "which": arguments.which}
        return records.waive(record, review, arguments.item, **terms, **signed)
    signed |= {"sheet": arguments.sheet, "remedy": arguments.remedy}
    if arguments.action == "add":
        words = arguments.title, arguments.text
        return records.add_item(record, review, *words, cite=arguments.cite, topic=arguments.topic, **signed)
    # Numbers that no letter has fixed shift as items are settled, so all are looked up first.
    for rule in [records.named(record, review, item) for item in arguments.items]:
        record = records.settle(record, review, rule, arguments.outcome, note=arguments.note, **signed)
    return record


def _differences(applied: Review, record: Record, review: Review, arguments: Namespace) -> list[str]:
    """Each finding that the change touched, as it now stands."""
    if arguments.action in ("resubmit", "close"):
        return []
    before = {finding.rule: finding for finding in records.apply(record, review).findings}
    told = [
        f"{finding.title} [{finding.rule}]: {GROUPS[finding.group]}. {finding.note}"
        for finding in applied.findings
        if before.pop(finding.rule, None) != finding
    ]
    told += [f"{finding.title} [{finding.rule}]: Withdrawn." for finding in before.values()]
    return [line for text in told for line in wrapped(text)]
