"""The whole-product properties, run wide: `python -m tests.fuzz.fuzz_reviews [SECONDS] [FIRST_SEED]`.

Each line names the four arguments with which `trial` gives that design again.
"""

import random
import re
import sys
import time
import traceback

from tests.review.designs import DESIGNS, PACKS
from tests.review.properties import PROPERTIES, covering, trial


def main(seconds=600, seed=1000):
    end, seen, first = time.monotonic() + seconds, set(), seed
    while time.monotonic() < end:
        rng = random.Random(seed := seed + 1)
        holds, id = rng.choice(list(PROPERTIES)), rng.choice(list(PACKS))
        name = rng.choice([name for name in DESIGNS if id in covering(name) or rng.random() < 0.05])
        try:
            faults = list(trial(holds, name, id, seed)[1])
        except Exception:
            faults = [" ".join(traceback.format_exc().splitlines()[-4:])]
        for fault in faults:
            if (sort := (id, re.sub(r"[\d.,]+", "", fault))) not in seen:
                seen.add(sort)
                print(f"{holds.__name__} {name} {id} {seed}: {fault}", flush=True)
    print(f"{seed - first:,} trials, {len(seen)} kinds of fault")
    return bool(seen)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
