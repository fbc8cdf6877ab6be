"""Figures as SVG text, legible in black and white. Each is empty if the design says too little to draw it."""

from checker.report.figures.curves import curves_figure
from checker.report.figures.drip import drip_figure
from checker.report.figures.plan import plan_figure
from checker.report.figures.tank import tank_figure

__all__ = ["curves_figure", "drip_figure", "plan_figure", "tank_figure"]
