"""The way from the tank to a zone: the force main, its fittings and its high points."""

from dataclasses import dataclass
from typing import Any

from checker.design.network import Segment
from checker.hydraulics import pipes
from checker.hydraulics.missing import Figure, Missing, given, lacking, total, work
from checker.hydraulics.results import Pipe


def bore_of(size: float | None, material: str | None, path: str) -> Figure:
    if size is None or material is None:
        return Missing(tuple(f"{path}.{k}" for k, v in (("size", size), ("material", material)) if v is None))
    return pipes.BORES[material].get(size) or Missing(reason=f"No {size:g} in pipe is made in {material}.")


@dataclass(frozen=True)
class Line:
    """A force main or a return line."""

    pipes: tuple[Pipe, ...]
    volume: Figure
    resistance: Figure
    """Its friction at 1 gpm."""
    crests: tuple[tuple[float, float], ...]
    """Each high point's elevation, and the resistance up to the end of its segment."""
    absent: Missing | None

    def friction(self, flow: float) -> Figure:
        return work(lambda resistance: resistance * flow**pipes.EXPONENT, self.resistance)

    def head_needed(self, flow: float, end: float) -> float:
        """The hydraulic grade at the start that gives `end` at the end and clears every high point."""
        assert not isinstance(self.resistance, Missing)
        power: float = flow**pipes.EXPONENT
        needed = end + self.resistance * power
        for elevation, resistance in self.crests:
            needed = max(needed, elevation + resistance * power)
        return needed

    def duty(
        self, flow: float, start: Figure, top: Figure, valve_loss: Figure, network_head: Figure
    ) -> dict[str, Any]:
        """The fields of a Duty, for a flow pumped from elevation `start` to a zone at elevation `top`."""
        lift, friction = work(lambda a, b: a - b, top, start), self.friction(flow)
        end = total((top, network_head, valve_loss))
        crest_head: Figure = 0.0
        if self.crests:
            crest_head = work(lambda e, f: max(0.0, self.head_needed(flow, e) - (e + f)), end, friction)
        velocities = tuple(work(pipes.velocity, flow, pipe.bore) for pipe in self.pipes)
        return {
            "flow": flow,
            "tdh": total((lift, friction, valve_loss, network_head, crest_head)),
            "lift": lift,
            "friction": friction,
            "valve_loss": valve_loss,
            "network_head": network_head,
            "crest_head": crest_head,
            "velocities": velocities,
            "force_main_velocity": self.absent or work(lambda *each: max(each), *velocities),
        }


def read_line(segments: tuple[Segment, ...], path: str) -> Line:
    if not segments:
        absent = Missing((path,))
        return Line((), absent, absent, (), absent)
    line = tuple(_pipe(segment, f"{path}[{index}]") for index, segment in enumerate(segments))
    each = [
        work(lambda a, b, bore: (a + b) * pipes.resistance(bore), p.length, p.fittings_length, p.bore)
        for p in line
    ]
    crests = tuple(
        (segment.high_point, so_far)
        for index, segment in enumerate(segments)
        if segment.high_point is not None and not isinstance(so_far := total(each[: index + 1]), Missing)
    )
    return Line(line, total(pipe.volume for pipe in line), total(each), crests, None)


def _pipe(segment: Segment, path: str) -> Pipe:
    length, bore = given(segment.length, f"{path}.length"), bore_of(segment.size, segment.material, path)
    return Pipe(length, bore, work(pipes.volume, length, bore), _fittings_length(segment, path))


def _fittings_length(segment: Segment, path: str) -> Figure:
    counts = {name: count for name in pipes.FITTINGS if (count := getattr(segment.fittings, name))}
    length = segment.fittings_length or 0.0
    if not counts:
        return length
    if segment.size is None:
        return Missing((f"{path}.size",))
    unlisted = [
        Missing(
            reason=f"No equivalent length is listed for a {segment.size:g} in {name.replace('_', ' ')}. "
            f"Take it out of {path}.fittings and put the maker's figure in {path}.fittings_length.",
            suspects=(f"{path}.fittings_length",),
        )
        for name in counts
        if segment.size not in pipes.FITTINGS[name]
    ]
    return lacking(*unlisted) or length + sum(n * pipes.FITTINGS[k][segment.size] for k, n in counts.items())
