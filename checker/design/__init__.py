"""The model of a submitted design, with its readers and writers."""

from checker.design.checks import problems_in
from checker.design.curves import load_pump_curves
from checker.design.model import Design
from checker.design.reading import design_from_data, load_design, parse_design
from checker.design.schema import json_schema
from checker.design.starting import starter
from checker.design.writing import design_to_data, dump_design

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
