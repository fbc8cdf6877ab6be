"""Field sheets, checks of what was measured, and what a later drift suggests."""

from checker.review.inspection.checking import field_sheet, inspect_readings
from checker.review.inspection.form import Blank, readings_form, starter_readings
from checker.review.inspection.result import Inspection

__all__ = ["Blank", "Inspection", "field_sheet", "inspect_readings", "readings_form", "starter_readings"]
