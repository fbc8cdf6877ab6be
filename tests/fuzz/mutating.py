"""What the fuzzers share: damage to text, and a loop that runs for a set time."""

import random
import sys
import time
import traceback

SLOW = 2.0
"""Seconds of processor time that no one input should take."""


def mutate(rng, text, pieces):
    for _ in range(rng.choice((1, 1, 1, 2, 3, 6))):
        at = rng.randrange(len(text) + 1)
        end = min(at + rng.choice((1, 1, 2, 5, 20)), len(text))
        lines = text.split("\n")
        one, other = rng.randrange(len(lines)), rng.randrange(len(lines))
        text = rng.choice(
            (
                text[:at] + rng.choice(pieces) + text[at:],
                text[:at] + rng.choice(pieces) + text[end:],
                text[:at] + text[end:],
                text[:at] + text[at:end] * rng.choice((2, 3, 400)) + text[end:],
                text[:at] + chr(rng.choice((rng.randrange(128), rng.randrange(0x3000)))) + text[at:],
                "\n".join([*lines[:one], lines[other], *lines[one:]]),
                "\n".join(lines[:one] + lines[one + 1 :]),
            )
        )
    return text


def run(trial):
    """Call `trial(rng)` for the seconds given on the command line, and print each new kind of fault."""
    seconds = float(sys.argv[1]) if len(sys.argv) > 1 else 600
    seed = first = int(sys.argv[2]) if len(sys.argv) > 2 else 0
    stop, seen = time.monotonic() + seconds, set()
    while time.monotonic() < stop:
        began = time.process_time()
        try:
            trial(random.Random(seed))
            assert time.process_time() - began < SLOW, "slow"
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            if (place := (frame.filename, frame.lineno)) not in seen:
                seen.add(place)
                print(f"seed {seed}: {place}: {error!r:.600}", flush=True)
        seed += 1
    print(f"{seed - first:,} trials, {len(seen)} kinds of fault")
    sys.exit(bool(seen))
