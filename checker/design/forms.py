"""What a blank form asks, and how it words each question: for the starter file and the workbook."""

from checker.design.catalog import Entry, catalog
from checker.design.fields import Kind
from checker.phrases import listed


def asked(drip: bool) -> list[Entry]:
    """The sections and inputs of a drip design, or of one with drilled laterals."""
    left_out = (
        ("zones", "lateral_details", "residual_head", "orifice_coefficient", "siphon") if drip else ("drip",)
    )
    return [
        entry for entry in catalog().values() if entry.pattern.partition(".")[0] not in (*left_out, "local")
    ]


def how_to_write(kind: Kind) -> str:
    """A few words on what the input takes."""
    if kind.measure:
        example = kind.measure.example
        return f"one value like {example}, or several with commas between" if kind.many else f"like {example}"
    if kind.form == "choice":
        return listed(kind.choices, "or")
    return {
        "flag": "yes or no",
        "date": "like 2025-03-14",
        "count": "a whole number",
        "curve": "like [[0 gpm, 42 ft], [40 gpm, 33 ft]], or a CSV file's name",
        "text": "text",
    }[kind.form]


def unit_note(kind: Kind) -> str:
    """The unit that a plain number is taken in; or, where one must be typed, two that would do."""
    measure = kind.measure
    if measure is None or measure.bare:
        return measure.unit if measure else ""
    other = {"ft": "in", "in": "ft", "psi": "ft", "min": "hr", "months": "years", "sq ft": "sq in"}
    second = "psi" if measure.pressure and measure.unit == "ft" else other.get(measure.unit, "other")
    return f"{measure.unit} or {second}"


def what_it_takes(kind: Kind) -> str:
    """The same in full, with what a plain number means."""
    measure = kind.measure
    if measure is None:
        return how_to_write(kind)
    plain = (
        ""
        if not measure.unit
        else f"; a plain number is {measure.unit}"
        if measure.bare
        else "; the unit is required"
    )
    return f"{'' if kind.many else 'a value '}{how_to_write(kind)}{plain}"
