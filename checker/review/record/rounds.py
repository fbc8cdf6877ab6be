"""Starting a record, taking in a resubmittal, and closing a round."""

from datetime import date

from checker.errors import InputError
from checker.review.record.applying import check_belongs
from checker.review.record.items import OPEN, apply, given_numbers, items
from checker.review.record.model import FORMAT, MARK, Listed, Record, Round, Version, edited, entry
from checker.review.result import Review
from checker.review.revisions import changed_inputs, fingerprint, inputs_of


def start_record(
    review: Review, *, file: str = "", received: date | None = None, reviewer: str = "", rules_path: str = ""
) -> Record:
    """The rules' date is fixed here, so that no resubmittal is held to other rules than the first."""
    record = entry(
        Record,
        format=FORMAT,
        record=MARK,
        project=review.design.project.name,
        rules=review.pack.id,
        rules_path=rules_path,
        as_of=review.as_of,
        reviewer=reviewer,
    )
    return next_round(record, review, file=file, received=received)


def next_round(
    record: Record,
    review: Review,
    *,
    file: str = "",
    received: date | None = None,
    correction: bool = False,
    same_site: bool = False,
) -> Record:
    """Take in a design. It replaces the last round's if that is still open, or if this is a `correction`."""
    check_belongs(record, review, same_site=same_site)
    if review.verdict == "not_applicable":
        raise InputError(review.outside or "None of these rules applies to this design.")
    record, design = with_design(record, review)
    round, earlier = entry(Round, file=file, design=design, received=received), record.rounds
    if earlier and (correction or not earlier[-1].closed):
        *_, last = earlier
        round = edited(last, file=round.file or last.file, design=design, received=received or last.received)
        earlier = earlier[:-1]
    return _pruned(edited(record, rounds=(*earlier, round)))


def close_round(record: Record, review: Review, *, on: date) -> Record:
    """Fix the items' numbers as the letter goes out. Closing it again, for an amended letter, keeps them."""
    record = in_step(record, review)
    listed = tuple(
        entry(Listed, number=item.number, about=item.about, title=item.title, state=item.state)
        for item in items(record, review)
    )
    last = edited(record.rounds[-1], closed=on, verdict=apply(record, review).verdict, items=listed)
    closed = edited(record, rounds=(*record.rounds[:-1], last), retired=())
    kept = given_numbers(closed)
    dropped = (row for about, row in given_numbers(record).items() if about not in kept)
    return edited(closed, retired=tuple(edited(row, state="withdrawn") for row in dropped))


def in_step(record: Record, review: Review) -> Record:
    """An open round follows its design as it is corrected. A closed one is of the design in its letter."""
    check_belongs(record, review)
    last = record.rounds[-1]
    changes = changed_inputs(record.inputs(last.design), review.design, review.pack)
    if changes and last.closed:
        raise InputError(
            f"The design has changed since round {len(record.rounds)} was closed ({changes[0]}). Take it in "
            "as a resubmittal, or as a correction of that round: septicheck review resubmit [--correction]"
        )
    return next_round(record, review) if changes else record


def as_it_stood(record: Record, review: Review) -> Record:
    """Without what was entered after the last letter on this version of the design; as it is, if none was."""
    for number, round in reversed(list(enumerate(record.rounds, 1))):
        if round.closed and not changed_inputs(record.inputs(round.design), review.design, review.pack):
            raised = {item.about for item in round.items if item.state in OPEN}
            return edited(
                record,
                decisions=tuple(one for one in record.decisions if one.round <= number),
                added=tuple(edited(one, withdrawn=None) for one in record.added if one.about in raised),
                waivers=tuple(
                    one for one in record.waivers if one.round <= number and one.about not in raised
                ),
            )
    return record


def with_design(record: Record, review: Review) -> tuple[Record, str]:
    """The record with this version of the design in it, and that version's id."""
    inputs = inputs_of(review.design)
    id = fingerprint(inputs)
    if all(version.id != id for version in record.designs):
        record = edited(record, designs=(*record.designs, edited(entry(Version, id=id), inputs=inputs)))
    return record, id


def _pruned(record: Record) -> Record:
    rows = (record.rounds, record.decisions, record.added, record.waivers)
    used = {row.design for some in rows for row in some}
    return edited(record, designs=tuple(version for version in record.designs if version.id in used))
