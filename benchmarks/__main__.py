"""Every speed target, as ratios in one run: `python -m benchmarks`. It exits 1 if one is missed."""

import compileall
import sys
from pathlib import Path

import checker
from benchmarks import folder, solver, starting


def main() -> int:
    # An installed package has its bytecode, and so do the libraries that it is held against.
    compileall.compile_dir(Path(checker.__file__).parent, quiet=1)
    ratios = [
        (
            f"A solve of {t.orifices:,} orifices, {'sloped' if t.sloped else 'level'}, against EPANET",
            t.ratio,
            t.target,
        )
        for t in solver.time_solves()
    ]
    ratios += starting.measure() + folder.measure()
    for name, ratio, most in ratios:
        print(f"{name:58}{ratio:8.3g}   at most {most:g}{'' if ratio <= most else '   MISSED'}")
    return int(any(ratio > most for _, ratio, most in ratios))


if __name__ == "__main__":
    sys.exit(main())
