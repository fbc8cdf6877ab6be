"""The model of a submitted design, and its readers."""

from checker.design.model import Design
from checker.design.reading import load_design, parse_design

__all__ = ["Design", "load_design", "parse_design"]
