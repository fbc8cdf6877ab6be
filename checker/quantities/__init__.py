"""Values with dimensions: reading them as people type them, and printing them."""

from checker.quantities.comparing import compare
from checker.quantities.numbers import quoted, read_number, tidy
from checker.quantities.printing import show, show_apart, show_exact, show_word
from checker.quantities.reading import Measure
from checker.quantities.units import PLAIN, Dimension, Unit, find_unit, unit

__all__ = [
    "PLAIN",
    "Dimension",
    "Measure",
    "Unit",
    "compare",
    "find_unit",
    "quoted",
    "read_number",
    "show",
    "show_apart",
    "show_exact",
    "show_word",
    "tidy",
    "unit",
]
