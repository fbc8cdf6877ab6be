"""The model of a submitted design, with its readers and writers."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.design.checks import problems_in
from checker.design.curves import load_pump_curves
from checker.design.model import Design
from checker.design.reading import design_from_data, load_design, parse_design
from checker.design.writing import design_to_data, dump_design

if TYPE_CHECKING:
    from checker.design.schema import json_schema
    from checker.design.starting import starter

__all__ = [
    "Design",
    "design_from_data",
    "design_to_data",
    "dump_design",
    "json_schema",
    "load_design",
    "load_pump_curves",
    "parse_design",
    "problems_in",
    "starter",
]


def __getattr__(name: str) -> Any:
    """What a check never needs is imported when it is asked for."""
    if module := {"json_schema": "schema", "starter": "starting"}.get(name):
        return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(name)
