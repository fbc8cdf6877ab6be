import errno
import json
import os
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.errors import InputError
from checker.review.record import add_item, dump_record, items, parse_record, start_record, storing
from tests.records.story import SIGNED, TOWN, finding

STORED = Path(__file__).parent / "format-1.review.yaml"
"""Written by the first release. Never write it again: it stands for the records that departments hold."""
REVISED = {"dose__volume": 240.0, "controls__separate_alarm_circuit": False}


def adding(review, title):
    return lambda record: add_item(record, review, title, "Text", cite="1", **SIGNED)


@pytest.fixture
def saved(tmp_path, town):
    storing.create_record(tmp_path / "a.review.yaml", start_record(town()))
    return tmp_path / "a.review.yaml"


def test_a_record_of_format_1_still_opens_and_counts(town):
    record, review = parse_record(STORED.read_bytes()), town(**REVISED)
    assert [(item.number, item.about, item.state) for item in items(record, review)] == [
        (1, "dose_size", "resolved"),
        (2, "tank_size", "waived"),
        (3, "lateral_length", "waived"),
        (4, "slope", "deficiency"),
        (5, "chamber", "resolved"),
        (6, "added-1", "resolved"),
        (8, "alarm", "waived"),
    ]
    assert finding(record, town(**REVISED, tank__capacity=999.0), "tank_size").status == "fail"
    assert parse_record(dump_record(record)) == record


def test_inputs_that_this_release_does_not_know_only_make_decisions_stale(town):
    odd = "      design_flow: 480 gpd\n"
    text = STORED.read_text().replace(odd, f"{odd}      tank.shade[2].of: blue\n      dose[0].volume: x\n")
    assert finding(parse_record(text), town(**REVISED), "chamber").status == "review"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_record_saved_on_windows_is_the_same(encoding):
    text = STORED.read_text()
    assert parse_record(text.replace("\n", "\r\n").encode(encoding)) == parse_record(text)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format: 1", "format: 2", "line 3: format: is 2.*Install a newer"),
        ("record: plan review\n", "", "is not a review record"),
        ("outcome: met", "outcome: fine", r"decisions\[1\].outcome"),
        ("    reason: ", "    rason: ", "Did you mean 'reason'"),
        ("number: 2", "number: 1", "keeps one number"),
        ("  - id: ", "  - id: x", "not among the versions"),
    ],
)
def test_a_damaged_record_is_refused_at_its_place(old, new, cause):
    with pytest.raises(InputError, match=cause):
        parse_record(STORED.read_text().replace(old, new, 1))


def test_no_missing_line_gives_a_traceback(town):
    lines, review = STORED.read_text().split("designs:")[0].splitlines(), town(**REVISED)
    designs, opened = "\ndesigns:" + STORED.read_text().split("designs:")[1], 0
    for at in range(0, len(lines), 2):
        with suppress(InputError):
            opened += bool(items(parse_record("\n".join(lines[:at] + lines[at + 1 :]) + designs), review))
    assert 0 < opened < len(lines) / 2


@settings(max_examples=60)
@given(st.text() | st.sampled_from(["a: b #c", "- x", "null", "1e3", '"', "{", "a\n\nb", "=1+1", "Lot #7"]))
def test_any_words_come_back_as_they_were_kept(town, words):
    review = town()
    try:
        record = add_item(start_record(review), review, "Title", words, cite="1", **SIGNED)
    except InputError as error:
        assert error.problems[0].field == "text"
    else:
        assert parse_record(dump_record(record)) == record


def test_a_change_is_made_again_on_what_another_writer_saved(saved, town):
    interruptions = [adding(town(), "Theirs")]

    def mine(record):
        if interruptions:
            storing.update_record(saved, interruptions.pop())
        return adding(town(), "Mine")(record)

    storing.update_record(saved, mine)
    assert [one.title for one in storing.load_record(saved).added] == ["Theirs", "Mine"]


def test_many_writers_lose_nothing(saved, town):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda title: storing.update_record(saved, adding(town(), title)), "ABCDEF"))
    assert sorted(one.title for one in storing.load_record(saved).added) == list("ABCDEF")


def test_a_full_disk_leaves_the_earlier_record(saved, town, monkeypatch):
    def full(file):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = saved.read_bytes()
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        storing.update_record(saved, adding(town(), "A"))
    assert saved.read_bytes() == before
    assert list(saved.parent.iterdir()) == [saved]


def test_a_lock_is_respected_until_it_is_plainly_abandoned(saved, town, monkeypatch):
    lock = saved.with_name(f".{saved.name}.lock")
    lock.touch()
    monkeypatch.setattr(storing, "PATIENCE", 0.2)
    with pytest.raises(InputError, match="someone else"):
        storing.update_record(saved, adding(town(), "A"))
    os.utime(lock, (time.time() - 3600,) * 2)
    assert storing.update_record(saved, adding(town(), "A")).added


def test_a_record_is_never_replaced_by_starting_again(run):
    assert run("review", "start", "rev-a.yaml", "--rules", "wa")[0] == 0
    code, _, error = run("review", "start", "rev-a.yaml", "--rules", "wa")
    assert code == 2
    assert "rev-a.review.yaml: already exists" in error


def test_a_record_beside_a_design_waives_nothing_until_it_is_named(run, desk):
    run("review", "start", "rev-b.yaml", "--rules", "wa", "--by", "The designer")
    run("review", "waive", "rev-b.review.yaml", "1", "--allowed", "1 gal", "--reason", "None needed.")
    assert run("check", "rev-b.yaml", "--rules", "wa")[0] == 1
    code, printed, _ = run("check", "rev-b.yaml", "--record", "rev-b.review.yaml", "--format", "json")
    assert (code, json.loads(printed)["counts"]["waived"]) == (0, 1)


def test_a_project_folder_with_its_own_rules_can_be_moved(run, desk, monkeypatch):
    (desk / "town.rules").write_text(TOWN)
    run("review", "start", "rev-a.yaml", "--rules", "town.rules")
    monkeypatch.chdir(desk.parent)
    desk.rename("moved")
    code, printed, _ = run("review", "show", "moved/rev-a.review.yaml", "--format", "json")
    assert (code, json.loads(printed)["items"][0]["about"]) == (1, "dose_size")
