"""What the changes since the as-built readings suggest.

A pump gives more head as its flow falls. So head and flow that move apart point to the field, which
has closed up or opened; and head and flow that move together point to the pump's side.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby

from checker.review.inspection.figures import FLOATS, OWN_SHARE
from checker.review.inspection.result import Drift, Range, Row

_HALF = 100 * OWN_SHARE / 2
"""Half the tolerance, in percent."""

_MEANINGS = {
    "plugged": (
        "Orifices are plugging: the same pump is pushing through fewer holes.",
        "Flush the laterals through their cleanouts, clean the orifices, and measure again.",
    ),
    "leak": (
        "Effluent is getting out somewhere else: a broken pipe, a parted joint or a loose end cap.",
        "Walk the force main and the field with the pump running, and check each end cap.",
    ),
    "supply": (
        "Less is reaching the field: a worn pump, a clogged pump screen, a valve partly shut, or a leak "
        "inside the tank.",
        "Clean the pump's screen, check the valves and the pipe in the tank, then test the pump.",
    ),
    "leak_or_supply": (
        "Either a pipe is leaking or the pump is giving less. A leak raises the pump rate, and a weak pump "
        "lowers it.",
        "Time a drawdown, look for wet ground with the pump running, and check the pump and its screen.",
    ),
    "stronger": (
        "More is reaching the field: the pump has been changed, or a valve opened.",
        "Check the pump's model and the valve settings, and reset the dose.",
    ),
    "one_lateral": (
        "A blockage, a break or a moved valve on the laterals that fell, since the others did not.",
        "Flush those laterals, and check their valves, joints and end caps.",
    ),
    "rate_only": (
        "The squirt heights don't bear this out. Water may have run into the tank during the test, or the "
        "check valve may let the pipes drain.",
        "Repeat the drawdown with no water in use, and watch for backflow when the pump stops.",
    ),
    "setting": (
        "The dose has changed while the pump rate has not: a float or the timer has moved.",
        "Reset the floats or the timer to the as-built figures.",
    ),
    "unsettled": (
        "A moved float or timer, or plugging. Too few readings were taken to tell which.",
        "Take the rest of the readings on the field sheet.",
    ),
    "controls": (
        "A float has slipped or been moved, or the timer has been reset.",
        "Find out why, and restore the as-built setting unless the designer changed it.",
    ),
    "emitters": (
        "Emitters are plugging, or too little pressure reaches them.",
        "Wash the filter, flush the field, and meter the flow again.",
    ),
    "drip_leak": (
        "A dripline or fitting is leaking, or an air relief valve isn't closing.",
        "Walk the zone with the pump running, and look for wet spots.",
    ),
    "drip_supply": (
        "The filter is clogging, or the pump is giving less.",
        "Wash the filter. If the pressure stays low, check the pump and its intake.",
    ),
    "flush": (
        "The flush valve has moved, or the return line is obstructed or leaking.",
        "Set the flush valve again, and meter the flow.",
    ),
}


def drifts_in(rows: Sequence[Row]) -> tuple[Drift, ...]:
    compared = sorted((row for row in rows if _side(row) is not None), key=lambda row: row.zone)
    several = max((row.zone for row in rows), default=0) > 1
    drifts = []
    for zone, group in groupby(compared, lambda row: row.zone):
        here = list(group)
        read = _controls if not zone else _drip if here[0].fact.startswith("drip") else _network
        for kind, evidence in read(here):
            seen = " ".join(_seen(list(same)) for _, same in groupby(evidence, lambda row: row.fact))
            drifts.append(Drift(kind, f"zone {zone}" if zone and several else "", seen, *_MEANINGS[kind]))
    return tuple(drifts)


def _side(row: Row) -> int | None:
    """Which way it has moved past its tolerance; None if it can't be compared."""
    if row.basis != "as_built" or row.measured is None or row.expected is None:
        return None
    own = Range(row.expected * (1 - OWN_SHARE), row.expected * (1 + OWN_SHARE))
    closed = row.allowed if row.allowed and None not in row.allowed else None
    return (row.usual or closed or own).side(row.measured)


def _named(rows: list[Row], *endings: str) -> list[Row]:
    return [row for ending in endings for row in rows if row.fact.endswith(f".measured_{ending}")]


def _moved(rows: list[Row], *endings: str) -> list[Row]:
    return [row for row in _named(rows, *endings) if _side(row)]


def _way(rows: list[Row], ending: str) -> int | None:
    return next(map(_side, _named(rows, ending)), None)


def _network(rows: list[Row]) -> Iterator[tuple[str, list[Row]]]:
    squirts = _named(rows, "squirt")
    higher, lower = ([row for row in squirts if _side(row) == way] for way in (1, -1))
    rate, timing = _way(rows, "flow"), _moved(rows, "run_time", "drawdown", "flow")
    # A fall at the pump shows on every lateral, though on some by less than the tolerance.
    general = bool(lower) and all((row.change or 0) < -_HALF for row in squirts)
    if higher:
        yield "stronger" if rate == 1 else "plugged", higher + timing
    if general:
        # Flow moves about half as much as head, so a smaller change in it tells the two apart.
        change = next((row.change or 0 for row in _named(rows, "flow")), 0)
        kind = "leak_or_supply" if abs(change) < _HALF else "leak" if change > 0 else "supply"
        yield (
            kind,
            lower + _moved(rows, "run_time", "drawdown") + _named(rows, "flow") * (abs(change) >= _HALF),
        )
    elif lower:
        yield "one_lateral", lower + ([] if higher else timing)
    if timing and not higher and not lower:
        yield ("setting" if rate == 0 else "rate_only" if squirts and rate else "unsettled"), timing


def _drip(rows: list[Row]) -> Iterator[tuple[str, list[Row]]]:
    dose = _way(rows, "dose_flow")
    if dose:
        yield "drip_leak" if dose > 0 else "emitters", _moved(rows, "dose_flow", "after_filter")
    elif _way(rows, "after_filter") == -1 and _way(rows, "flush_flow") != 1:
        yield "drip_supply", _moved(rows, "after_filter", "flush_flow", "return")
    elif flushing := _moved(rows, "flush_flow", "return", "after_filter"):
        yield "flush", flushing
    if timing := _moved(rows, "run_time", "drawdown") if not dose else []:
        yield "setting" if dose == 0 else "unsettled", timing


def _controls(rows: list[Row]) -> Iterator[tuple[str, list[Row]]]:
    if moved := [
        row for row in rows if (row.fact in FLOATS or row.fact == "measured.off_time") and _side(row)
    ]:
        yield "controls", moved


def _seen(rows: list[Row]) -> str:
    first = rows[0]
    changes = sorted({round(abs(row.change)) for row in rows if row.change is not None})
    ends = dict.fromkeys(f"{change}%" for change in changes[:1] + changes[-1:])
    by = "" if first.fact in FLOATS or not ends else f" {' to '.join(ends)}"
    numbers = [row.where.rpartition(" ")[2] for row in rows if row.fact.startswith("lateral")]
    on = f" on lateral{'s' * (len(numbers) > 1)} {', '.join(numbers)}" if numbers else ""
    return f"{first.label} is {'up' if (first.measured or 0) > (first.expected or 0) else 'down'}{by}{on}."
