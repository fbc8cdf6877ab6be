"""The search for fixes, and each proposal as changes to the form."""

import threading
from collections.abc import Iterator
from typing import Any

from checker.errors import InputError
from checker.report import proposals as words
from checker.review.fixing import Proposal, propose
from checker.web.reviewing import in_words
from checker.web.typed import Typed, typed_of
from checker.web.views import fragment
from checker.web.work import Desk

SECONDS = 15.0

_searching = threading.Semaphore(2)
"""More at once would starve the people who are typing."""


def proposals(desk: Desk) -> str:
    """With several jurisdictions, a fix must suit them all."""
    design, day = desk.whole_design(), desk.plain(desk.chosen_pack()).as_of
    if not _searching.acquire(blocking=False):
        raise InputError("Other searches are still running. Try again in a few seconds.")
    try:
        fixes = propose(design, desk.packs, as_of=day, seconds=SECONDS)
    finally:
        _searching.release()
    offered = [(one, _changes(desk, one)) for one in fixes.proposals]
    waived = any(desk.review(pack).counts["waived"] for pack in desk.packs)
    return fragment(
        "fixes.html", desk=desk, fixes=fixes, offered=offered, waived=waived, words=words, in_words=in_words
    )


def _changes(desk: Desk, proposal: Proposal) -> dict[str, Any]:
    return dict(_differences(typed_of(desk.design), typed_of(proposal.design), "design"))


def _differences(old: Typed, new: Typed, path: str) -> Iterator[tuple[str, Any]]:
    """The rest stays as it was typed. A list is replaced whole, since the form may have blank rows."""
    for key in old | new:
        before, after = old.get(key), new.get(key)
        if isinstance(before, dict) and isinstance(after, dict):
            yield from _differences(before, after, f"{path}.{key}")
        elif before != after:
            yield f"{path}.{key}", after
