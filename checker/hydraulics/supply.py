"""What drives the flow: a pump on its curve, or a siphon on its fall."""

from bisect import bisect_left
from dataclasses import dataclass

from checker.design.model import Design
from checker.hydraulics.missing import Figure, Missing
from checker.hydraulics.results import Status
from checker.quantities import compare

NO_CURVE = Missing(("pump.curve",))
UNSOLVED = Missing(reason="The network could not be solved: its losses are far beyond its head.")


@dataclass(frozen=True)
class Supply:
    """Head against flow. A siphon adds no head at any flow: it has only the fall."""

    flows: tuple[float, ...]
    heads: tuple[float, ...]
    siphon: bool = False

    def held(self, flow: float) -> float:
        """The head by straight lines, held level beyond the ends so that a search can cross them."""
        index = bisect_left(self.flows, flow)
        if index in (0, len(self.flows)):
            return self.heads[-1 if index else 0]
        (left, right), (high, low) = self.flows[index - 1 : index + 1], self.heads[index - 1 : index + 1]
        return high + (low - high) * (flow - left) / (right - left)

    def status_at(self, flow: float) -> Status:
        if self.siphon or compare(flow, self.flows[0]) >= 0 >= compare(flow, self.flows[-1]):
            return Status.OK
        return Status.OFF_CURVE_LOW if flow < self.flows[0] else Status.OFF_CURVE_HIGH

    def head_at(self, flow: float) -> Figure:
        if self.status_at(flow) is Status.OK:
            return self.held(flow)
        span = f"{self.flows[0]:g} to {self.flows[-1]:g} gpm"
        return Missing(reason=f"The pump curve runs from {span}, and the design needs {flow:.4g} gpm.")

    def explain(self, status: Status, outlet: str = "orifice") -> Missing:
        """Why there is no operating point."""
        if status is Status.TOO_WEAK:
            cause = "The siphon has too little fall" if self.siphon else "The pump is too weak"
            return Missing(reason=f"{cause} to reach every {outlet}.")
        if status is Status.OFF_CURVE_LOW:
            return Missing(reason=f"The pump would run off its curve, which starts at {self.flows[0]:g} gpm.")
        if status is Status.OFF_CURVE_HIGH:
            return Missing(reason=f"The pump would run off its curve, which ends at {self.flows[-1]:g} gpm.")
        return UNSOLVED


def supply_of(design: Design) -> Supply | None:
    if design.siphon:
        return Supply((0.0,), (0.0,), siphon=True)
    if not design.pump.curve:
        return None
    flows, heads = zip(*sorted(design.pump.curve, key=lambda point: (point[0], -point[1])), strict=True)
    return Supply(flows, heads)


def status_without_point(gap: Missing) -> Status:
    return Status.INCOMPLETE if gap.needs else Status.UNSOLVED
