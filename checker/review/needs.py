"""The missing inputs of a review, each asked for once."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from checker.design.catalog import catalog, pattern_of, steps_of, value_at
from checker.design.naming import in_own_words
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
    paths = sorted(waiting, key=_place_in_plan)
    return tuple(
        Need(path, label_of(path, review.design, review.pack), tuple(waiting[path])) for path in paths
    )


@lru_cache(maxsize=4096)
def _place_in_plan(path: str) -> tuple[int, str]:
    patterns, pattern = list(catalog()), pattern_of(path)
    return patterns.index(pattern) if pattern in catalog() else len(patterns), path


def label_of(path: str, design: Design, pack: Pack | None = None) -> str:
    """An input as a person would name it, such as `Lateral size (zone 2)`."""
    if path.startswith("local."):
        labels = {input.name: input.label for input in pack.inputs} if pack else {}
        return labels.get(path) or path.rpartition(".")[2].replace("_", " ").capitalize()
    if entry := catalog().get(path):
        return in_own_words(entry.label, design)
    entry = catalog().get(pattern_of(path))
    places, walked, key = [], "", ""
    for step in steps_of(path):
        if isinstance(step, str):
            walked, key = f"{walked}.{step}".lstrip("."), step
            continue
        if key in ONE_OF and (step or len(value_at(design, walked) or ()) > 1):
            places.append(f"{ONE_OF[key]} {step + 1}")
        walked += f"[{step}]"
    return (in_own_words(entry.label, design) if entry else path) + (
        f" ({', '.join(places)})" if places else ""
    )
