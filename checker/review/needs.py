"""The missing inputs of a review, each asked for once."""

from __future__ import annotations

from typing import TYPE_CHECKING

from checker.design.catalog import catalog, pattern_of, steps_of, value_at
from checker.review.result import Finding, Need

if TYPE_CHECKING:
    from checker.design import Design
    from checker.language.pack import Pack
    from checker.review.result import Review

ONE_OF = {
    "zones": "zone",
    "laterals": "lateral group",
    "force_main": "segment",
    "return_line": "return segment",
}


def gather(review: Review) -> tuple[Need, ...]:
    waiting: dict[str, list[Finding]] = {}
    for finding in review.grouped("missing"):
        for path in finding.needs:
            waiting.setdefault(path, []).append(finding)
    order = {pattern: index for index, pattern in enumerate(catalog())}
    paths = sorted(waiting, key=lambda path: (order.get(pattern_of(path), len(order)), path))
    return tuple(
        Need(path, label_of(path, review.design, review.pack), tuple(waiting[path])) for path in paths
    )


def label_of(path: str, design: Design, pack: Pack | None = None) -> str:
    """An input as a person would name it, such as `Lateral size (zone 2)`."""
    if path.startswith("local."):
        labels = {input.name: input.label for input in pack.inputs} if pack else {}
        return labels.get(path) or path.rpartition(".")[2].replace("_", " ").capitalize()
    entry = catalog().get(pattern_of(path))
    places, walked, key = [], "", ""
    for step in steps_of(path):
        if isinstance(step, str):
            walked, key = f"{walked}.{step}".lstrip("."), step
            continue
        if key in ONE_OF and (step or len(value_at(design, walked) or ()) > 1):
            places.append(f"{ONE_OF[key]} {step + 1}")
        walked += f"[{step}]"
    return (entry.label if entry else path) + (f" ({', '.join(places)})" if places else "")
