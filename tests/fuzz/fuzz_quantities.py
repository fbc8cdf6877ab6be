"""python -m tests.fuzz.fuzz_quantities [SECONDS [FIRST_SEED]]

Any text is refused with a ValueError, or gives a value that is the same after writing and reading.
"""

import contextlib
import math

from checker.design.catalog import catalog
from checker.design.writing import cell_text
from checker.quantities import find_unit, read_number
from tests.fuzz.mutating import mutate, run

KINDS = list(dict.fromkeys(entry.kind for entry in catalog().values() if entry.kind))
SEEDS = """2|2.00 Inches|1.5"|1 ¼”|1-1/2 in.|50 mm|0.156|4.8 mm|4'-6"|4 ft 6 in|5 ½ feet|2250 LF
17 m|1,500 gallon
36.0 GPM|450 gal/day|2.4 L/s|2.18 psi|4BR|n/a|5%|0.6 gpd/sq ft
1 min 30 s|-1.5 ft, 1.5 ft|0; 3,5; 7 m|SDR 21|yes
March 5, 2024|3/5/2024|2024-03-05|0 gpm, 42 ft; 40 gpm, 33 ft|12 months|21 gal/in|2 ft/s|12 sq ft"""
TEXTS = [*SEEDS.replace("\n", "|").split("|"), "Head (ft)\tFlow (gpm)\n42\t0\n33\t40", "gpm ft\n0 42\n40 33"]
PIECES = [*"0123456789.,/-+ '\"e%;\n\t[]½²٣", "e308", "e-400", "nan", "inf", " ft", " in", " mm", "/0", "000"]


def trial(rng):
    text = mutate(rng, rng.choice(TEXTS), PIECES)
    find_unit(text)
    with contextlib.suppress(ValueError):
        assert math.isfinite(read_number(text)), text
    for kind in KINDS:
        try:
            value = kind.read(text, rng.random() < 0.1)
        except ValueError as error:
            assert str(error).endswith((".", "?")), (text, error)  # ours, and not Python's
            continue
        if value is not None:
            assert kind.read(kind.write(value)) == value, (text, kind)
            assert kind.read(cell_text(kind.write(value))) == value, (text, kind)


if __name__ == "__main__":
    run(trial)
