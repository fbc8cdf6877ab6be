"""Times one design-point solve against EPANET's solve of the same network, already loaded.

Run it with `python benchmarks/solver.py`. It exits 1 if a target is missed.
"""

import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from epanet import toolkit

from checker.design import Design, load_design
from checker.design.model import ORIFICE_COEFFICIENT
from checker.hydraulics import analyse
from checker.hydraulics.epanet import to_epanet
from checker.hydraulics.layout import lay_out
from checker.hydraulics.network import Network, build_network
from checker.hydraulics.solver import solve

CASES = Path(__file__).parent.parent / "tests" / "data" / "cases"
RESIDUAL = 3.5

# Orifices: center-fed stations, orifices on a lateral, orifice, lateral and manifold sizes, and the target.
SIZES = {
    76: (2, 19, "3/16 in", "1-1/2 in", "2 in", 1.0),
    800: (10, 40, "1/8 in", "1-1/2 in", "4 in", 0.25),
    8000: (50, 80, "1/8 in", "2 in", "8 in", 0.25),
}


class Timing(NamedTuple):
    """Seconds of CPU time, the best of several rounds."""

    orifices: int
    sloped: bool
    ours: float
    epanet: float
    """EN_solveH, on a project that is already open."""
    epanet_bare: float
    """EN_initH and EN_runH alone: its matrix already ordered, and no results saved."""
    target: float

    @property
    def ratio(self) -> float:
        return self.ours / self.epanet


def network_design(orifices: int, sloped: bool) -> Design:
    """When sloped, the stations drop 2 ft in all, and each lateral falls 2 in."""
    count, holes, hole, size, manifold, _ = SIZES[orifices]
    laterals = {
        "feed": "center",
        "stations": [f"{3 * index - 1.5 * (count - 1)} ft" for index in range(count)],
        "elevation": [f"{100 - 2 * sloped * index / (count - 1):.4f} ft" for index in range(count)],
        "size": size,
        "material": "sch40",
        "length": f"{3 * holes} ft",
        "fall": f"{2 * sloped} in",
        "orifices": {"size": hole, "count": holes, "spacing": "3 ft", "first": "1.5 ft"},
    }
    zone = {"manifold": {"size": manifold, "material": "sch40"}, "laterals": [laterals]}
    return Design.model_validate({"format": 1, "residual_head": f"{RESIDUAL} ft", "zones": [zone]})


def best_time(work: Callable[[], object], calls: int, rounds: int = 15) -> float:
    best = float("inf")
    for _ in range(rounds):
        start = time.process_time()
        for _ in range(calls):
            work()
        best = min(best, time.process_time() - start)
    return best / calls


@contextmanager
def _loaded(design: Design) -> Iterator[Any]:
    # EPANET keeps its scratch files in the working directory.
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        # EPANET's default accuracy, which is quicker than the one that an export asks for.
        Path("network.inp").write_text(to_epanet(design).replace("Accuracy 0.00001", "Accuracy 0.001"))
        project = toolkit.createproject()
        toolkit.open(project, "network.inp", "network.rpt", "")
        try:
            yield project
        finally:
            toolkit.deleteproject(project)


def time_solve(orifices: int, sloped: bool) -> Timing:
    design = network_design(orifices, sloped)
    network = build_network(lay_out(design.zones[0], "zones[0]"), ORIFICE_COEFFICIENT)
    assert isinstance(network, Network)
    solution, calls = solve(network, RESIDUAL), max(1, 4000 // orifices)
    with _loaded(design) as project:
        whole = best_time(lambda: toolkit.solveH(project), calls)
        flow = -toolkit.getnodevalue(project, toolkit.getnodeindex(project, "Z1-Feed"), toolkit.DEMAND)
        assert solution and abs(flow / solution.flow - 1) < 0.001, "the two solvers disagree"
        toolkit.openH(project)
        bare = best_time(lambda: (toolkit.initH(project, toolkit.INITFLOW), toolkit.runH(project)), calls)
        toolkit.closeH(project)
    ours = best_time(lambda: solve(network, RESIDUAL), calls)
    return Timing(orifices, sloped, ours, whole, bare, SIZES[orifices][-1])


def time_solves() -> list[Timing]:
    return [time_solve(orifices, sloped) for orifices in SIZES for sloped in (False, True)]


def time_analysis(case: str = "center-feed-bed") -> float:
    """Seconds for a whole analysis of an ordinary design, with both points."""
    design = load_design(CASES / f"{case}.yaml")
    return best_time(lambda: analyse(design), 20)


def main() -> int:
    timings = time_solves()
    print("Orifices  Ground  Ours (ms)  EPANET (ms)  Ratio  Target  Bare EPANET (ms)  Ratio")
    for t in timings:
        ground = "sloped" if t.sloped else "level"
        print(
            f"{t.orifices:8}  {ground:6}  {t.ours * 1e3:9.3f}  {t.epanet * 1e3:11.3f}"
            f"  {t.ratio:5.2f}  {t.target:6.2f}  {t.epanet_bare * 1e3:16.3f}  {t.ours / t.epanet_bare:5.2f}"
        )
    print(f"A whole analysis of 76 orifices, with both points: {time_analysis() * 1e3:.2f} ms")
    return int(any(t.ratio > t.target for t in timings))


if __name__ == "__main__":
    sys.exit(main())
