"""A pack past a stated limit is refused, in a process with little memory and time."""

import os
import subprocess
import sys

import pytest

from checker.errors import InputError
from tests.language.garden import HEADING, Garden, details, rule_of, status

RULE = 'rule r "R"\ncite "1"\n'


def lines(template, count):
    return "".join(template.format(n=n, next=n + 1, year=1950 + n) + "\n" for n in range(count))


def doubling(work):
    values = lines('value f{next}(x as ft) "F" = ' + work, 35)
    return f'value f0(x as ft) "F" = 1 ft\n{values}'


PAST_A_LIMIT = {
    "file size": (["#" * 500_001], "larger than the limit"),
    "pack size": (["#" * 400_000] * 3, "characters of rules"),
    "files": ([""] * 201, "from 1 to 200 files"),
    "statements": ([RULE + "must yes\n" * 20_000], "20,000 statements"),
    "lines in a rule": ([RULE + "when yes\n" * 6_000], "5,000 lines"),
    "statement length": ([RULE + "must yes" + " or yes" * 2_000], "10,000 characters"),
    "depth": ([RULE + "must " + "not " * 2_000 + "yes"], "nested more than 60"),
    "digits": ([RULE + "must 1 > " + "9" * 5_000 + "/7"], "too many digits"),
    "chain of values": ([lines('value v{n} "V" = v{next}', 50) + 'value v50 "V" = 1'], "More than 40 values"),
    "doubling lets": ([RULE + "let a0 = 1\n" + lines("let a{next} = a{n} + a{n}", 60)], "too large"),
    "doubling values": ([doubling("f{n}(x) + f{n}(x)")], "too many parts"),
    "doubling arguments": ([doubling("f{n}(f{n}(x))")], "too many parts"),
    "dates": ([lines('value v{n} "V" = 1\neffective {year}-01-01', 51)], "50 dates"),
    "for each": ([RULE + "must " + "all(" * 3 + "yes" + " for each zone)" * 3], "more than 2 deep"),
}


def capped():
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (1_000_000_000,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (20,) * 2)


@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_a_pack_past_a_limit_is_refused(tmp_path, limit):
    texts, message = PAST_A_LIMIT[limit]
    for number, text in enumerate([HEADING.format(id="large"), *texts]):
        (tmp_path / f"{number}.rules").write_text(text)
    done = subprocess.run(
        [sys.executable, "-m", "checker", "rules", "test", tmp_path],
        capture_output=True,
        text=True,
        preexec_fn=capped if sys.platform == "linux" else None,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    )
    assert (done.returncode, message in done.stderr) == (2, True), done.stderr


def test_too_many_layers_are_refused(load):
    packs = {f"p{n}": f"extends p{n - 1}" if n else "" for n in range(9)}
    with pytest.raises(InputError, match="More than 8 packs"):
        load(**packs)
    del packs["p8"]
    assert len(load(**packs).layers) == 8


class Counting(Garden):
    walks = 0

    def members(self, scope):
        Counting.walks += 1
        return super().members(scope)


def test_a_sum_inside_a_sum_is_worked_out_once():

    rule = rule_of("for each bed\nmust sum(bed.length / sum(bed.length for each bed) for each bed) = 1")
    assert rule.evaluate(Counting(beds=[(2, [])] * 50)).status == "pass"
    assert Counting.walks == 3


def test_values_that_double_are_worked_out_and_told_briefly():
    values = 'value v0 "V" = width\n' + lines('value v{next} "V" = v{n} + v{n}', 38)
    assert status(f"must v38 = {2**38} ft", values, width=1) == "pass"
    assert len(details("must v38 < 1 ft", values, width=1)[0].working) <= 6
