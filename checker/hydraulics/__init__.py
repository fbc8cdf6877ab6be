"""The physics of a design. It knows no jurisdiction and no rule."""

from checker.hydraulics.analysis import analyse
from checker.hydraulics.missing import Figure, Missing
from checker.hydraulics.results import Analysis, Status
from checker.hydraulics.summary import hydraulics_json

__all__ = ["Analysis", "Figure", "Missing", "Status", "analyse", "hydraulics_json"]
