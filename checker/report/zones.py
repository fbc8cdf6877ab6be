"""A design's zones as a report shows them: zones that are alike appear once."""

from typing import NamedTuple

from checker.design import Design
from checker.hydraulics import Analysis, Missing
from checker.hydraulics.results import DripPoint, DripZoneResult, Point, ZoneResult
from checker.report.wording import numbered


class ShownZone(NamedTuple):
    name: str
    """Such as `zones 1 to 3`; empty if the design has only one."""
    result: ZoneResult | DripZoneResult
    """Of the first of them."""
    laterals_before: int
    """Findings number laterals through the whole design."""

    @property
    def shown_point(self) -> tuple[str, Point | DripPoint | Missing]:
        """The point that plans and lists show, with its name."""
        if isinstance(self.result.operating_point, Missing):
            return "design point", self.result.design_point
        return "operating point", self.result.operating_point


def shown_zones(design: Design, analysis: Analysis) -> list[ShownZone]:
    alike: dict[str, list[int]] = {}
    sections = (*design.zones, *(design.drip.zones if design.drip else ()))
    for index, section in enumerate(sections):
        alike.setdefault(section.model_dump_json(exclude={"name"}), []).append(index)
    counts = [0 if isinstance(zone.laterals, Missing) else len(zone.laterals) for zone in analysis.zones]
    results = analysis.all_zones
    return [
        ShownZone(
            numbered("zone", [results[index].index + 1 for index in indexes]) if len(sections) > 1 else "",
            results[indexes[0]],
            sum(counts[: indexes[0]]),
        )
        for indexes in alike.values()
    ]
