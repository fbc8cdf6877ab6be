"""What can be asked of every pipe alike, for rules that go through each pipe."""

from collections.abc import Callable, Sequence
from typing import Any

from checker.facts.inputs import type_of
from checker.facts.registry import fact, one_of
from checker.facts.subjects import Pipe, attempt, known, solved
from checker.hydraulics.force_main import bore_of
from checker.hydraulics.pipes import velocity

_SIZES = (0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
_RATINGS = {
    "sch40": dict(zip(_SIZES, (600, 480, 450, 370, 330, 280, 300, 260, 220, 190, 180, 160), strict=True)),
    "sch80": dict(zip(_SIZES, (850, 690, 630, 520, 470, 400, 420, 370, 320, 290, 280, 250), strict=True)),
}
"""Working psi of unthreaded PVC at 73 °F, as tabulated at sd-w.com/channel_flow/pipe_data."""


def _of_every_pipe(key: str) -> str:
    return " ".join(
        f"{pipe}.{key}" for pipe in ("force_main", "drip.return_line", "zones.manifold", "zones.laterals")
    )


@fact("pipe.role", "Kind of pipe", one_of("force_main", "manifold", "lateral", "return_line"))
def _(pipe: Pipe) -> str:
    """A drip system's supply line is its force main."""
    return pipe.role


@fact("pipe.size", "Pipe size", "in", inputs=_of_every_pipe("size"))
def _(pipe: Pipe) -> Any:
    """Nominal."""
    return pipe.given("size")


@fact("pipe.material", "Pipe material", type_of("force_main.material"), inputs=_of_every_pipe("material"))
def _(pipe: Pipe) -> Any:
    """Its schedule or class."""
    return pipe.given("material")


@fact("pipe.bore", "Pipe bore", "in", uses="pipe.size pipe.material")
def _(pipe: Pipe) -> float:
    """The true inside diameter."""
    return solved(bore_of(pipe.section.size, pipe.section.material, pipe.path))


@fact("pipe.pressure_rating", "Pipe pressure rating", "psi", uses="pipe.size pipe.material")
def _(pipe: Pipe) -> Any:
    """For water at 73 °F: the class, or the tabulated rating of unthreaded Schedule 40 or 80 PVC."""
    if str(pipe.section.material).startswith("class"):
        return int(pipe.section.material.removeprefix("class"))
    pipe.get("pipe.bore")
    return _RATINGS[pipe.section.material][pipe.section.size]


def _by_role(pipe: Pipe, how: Callable[[Sequence[float]], float], key: str) -> float:
    name = {"manifold": f"zone.manifold_{key}", "lateral": f"lateral.{key}"}.get(pipe.role, f"segment.{key}")
    return how(known(holder.peek(name) for holder in pipe.holders))


@fact(
    "pipe.length",
    "Pipe length",
    "ft",
    uses="segment.length zone.manifold_length lateral.length",
    inputs="drip.return_line.length",
)
def _(pipe: Pipe) -> float:
    """Of the segment, the manifold, or one lateral of the group."""
    return _by_role(pipe, max, "length")


@fact(
    "pipe.velocity",
    "Velocity in the pipe",
    "ft/s",
    uses="segment.velocity zone.manifold_velocity lateral.velocity pipe.bore drip_zone.flush_flow",
)
def _(pipe: Pipe) -> float:
    """The highest in it while pumping, on the true bore; in a return line, at the design flush flow."""
    if pipe.role != "return_line":
        return _by_role(pipe, max, "velocity")
    return velocity(*known([attempt(pipe.world.gather, max, "drip_zone.flush_flow"), pipe.peek("pipe.bore")]))
