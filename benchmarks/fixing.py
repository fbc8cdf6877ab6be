"""Damages complying designs, and counts how many `fix` restores and what a search costs.

Run it from the top folder with `python -m benchmarks.fixing`. It exits 1 if a target is missed.
Times are processor time, so that other work on the machine changes them little.
"""

import os
import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser
from collections import Counter
from pathlib import Path
from statistics import median, quantiles

from checker.review.fixing import propose
from tests.fixing.complying import CLEAN
from tests.fixing.damage import case, fixed, written

LEAST_RESTORED, MOST_CHECKS = 0.95, 5
OUTCOMES = ("restored", "needs a pump", "improved", "unchanged", "worse")
COLD_EVERY = 11
"""Has no factor in common with the turn of packs and damages, so the sample takes in all of them."""


def cold(*words):
    before = os.times()
    run = subprocess.run(
        [sys.executable, "-m", "checker", *map(str, words)], capture_output=True, check=False
    )
    assert run.returncode in (0, 1, 3), run.stderr
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def table(counts, rows):
    print(f"{'':18}" + "".join(f"{outcome:>14}" for outcome in OUTCOMES))
    for row in rows:
        print(f"{row:18}" + "".join(f"{counts[row, outcome]:14}" for outcome in OUTCOMES))
    print()


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=250)
    parser.add_argument("--first-seed", type=int, default=10_000)
    arguments = parser.parse_args()
    counts, seconds, trials, colds = Counter(), [], [], []

    def timed(design, packs):
        start = time.process_time()
        fixes = propose(design, packs)
        seconds.append(time.process_time() - start)
        trials.append(fixes.trials)
        return fixes

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for index in range(arguments.cases):
            one = case(arguments.first_seed + index)
            outcome = fixed(one, folder, timed)
            counts.update(
                (row, outcome) for row in ("all", one.pack, f"damaged {len(one.damage)} way", *one.damage)
            )
            if outcome != "restored":
                print(
                    f"seed {arguments.first_seed + index}: {one.pack}, {', '.join(one.damage)}: {outcome}",
                    flush=True,
                )
            if index % COLD_EVERY == 0:
                given = (written(one, folder), "--rules", one.pack, "--format", "json")
                colds.append((cold("fix", *given, "--write", folder / "out.yaml"), cold("check", *given)))
    first = [*CLEAN, "damaged 1 way", "damaged 2 way", "all"]
    table(counts, sorted({row for row, _ in counts} - set(first)))
    table(counts, first)
    share = counts["all", "restored"] / arguments.cases
    fix, check = (median(times) for times in zip(*colds, strict=True))
    print(f"Restored with the design's own pump: {share:.1%}. Made worse: {counts['all', 'worse']}.")
    print(f"Trials: median {median(trials):.0f}, most {max(trials)}.")
    print(f"Search: median {median(seconds):.2f} s, 95th percentile {quantiles(seconds, n=20)[-1]:.2f} s.")
    print(f"Cold check: median {check:.2f} s. The median search costs {median(seconds) / check:.1f} of them.")
    print(f"Cold fix, on {len(colds)} cases: median {fix:.2f} s, or {fix / check:.1f} cold checks.")
    slow = max(fix, median(seconds)) > MOST_CHECKS * check
    return int(share < LEAST_RESTORED or counts["all", "worse"] > 0 or slow)


if __name__ == "__main__":
    sys.exit(main())
