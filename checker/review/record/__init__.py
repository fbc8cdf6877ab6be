"""The review record: a reviewer's decisions, own items and waivers, round by round.

Everything here is a pure function of immutable values; `storing` alone touches files. A `review`
argument is always the plain result of `check_design`, never one that a record was applied to.
"""

from checker.review.record.applying import stale
from checker.review.record.editing import add_item, named, settle, waive, withdraw
from checker.review.record.items import Item, apply, items
from checker.review.record.model import Record, dump_record, parse_record
from checker.review.record.rounds import close_round, next_round, start_record
from checker.review.record.waivers import Breach, breaches

__all__ = [
    "Breach",
    "Item",
    "Record",
    "add_item",
    "apply",
    "breaches",
    "close_round",
    "dump_record",
    "items",
    "named",
    "next_round",
    "parse_record",
    "settle",
    "stale",
    "start_record",
    "waive",
    "withdraw",
]
