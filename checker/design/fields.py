"""The kinds of input that a design holds, and how a field declares its label, unit and help."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field
from pydantic_core import core_schema

from checker.design import words
from checker.design.curves import GPM, HEAD, read_curve
from checker.design.dates import read_date
from checker.design.limits import MAX_COUNT, MAX_LIST
from checker.quantities import Measure

Form = Literal["quantity", "count", "flag", "choice", "text", "date", "curve"]


@dataclass(frozen=True)
class Kind:
    """How one input is read and written. A blank reads as None."""

    form: Form
    measure: Measure | None = None
    choices: tuple[str, ...] = ()
    many: bool = False
    """One value or a list of them, kept as a tuple."""
    least: int = 0
    most: int | None = None

    def read(self, typed: Any, decimal_comma: bool = False) -> Any:
        """Raises ValueError with the cause, in words for the user."""
        if words.is_blank(typed):
            return None
        if self.form == "curve":
            return read_curve(typed, decimal_comma)
        if not self.many:
            return self._one(typed, decimal_comma)
        values = words.split_list(typed, decimal_comma)
        if len(values) > MAX_LIST:
            raise ValueError(f"has more than the limit of {MAX_LIST:,} values.")
        if all(map(words.is_blank, values)):
            return None
        if any(map(words.is_blank, values)):
            raise ValueError("has a blank among its values. Fill it in or take it out.")
        if self.measure and len(values) > 1 and words.mixes_units(values, self.measure.unit):
            raise ValueError("has a unit on some of its values and not on others. Give each its unit.")
        return tuple(self._one(value, decimal_comma) for value in values)

    def _one(self, typed: Any, decimal_comma: bool) -> Any:
        if isinstance(typed, list | tuple | dict):
            raise ValueError("takes one value, and not a list or a section.")
        if self.measure:
            return self.measure.read(typed, decimal_comma)
        if self.form == "count":
            return words.read_count(typed, self.least, MAX_COUNT if self.most is None else self.most)
        if self.form == "flag":
            return words.read_flag(typed)
        if self.form == "date":
            return read_date(typed)
        if self.form == "choice":
            return words.read_choice(typed, self.choices)
        return words.read_text(typed)

    def write(self, value: Any) -> Any:
        """The value as a design file holds it."""
        if value is None:
            return None
        if self.form == "curve":
            return [[GPM.write(flow), HEAD.write(head)] for flow, head in value]
        if self.measure:
            return [self.measure.write(one) for one in value] if self.many else self.measure.write(value)
        return value.isoformat() if self.form == "date" else value

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        writer = core_schema.plain_serializer_function_ser_schema(self.write)
        return core_schema.no_info_plain_validator_function(self.read, serialization=writer)


def quantity(unit: str, example: str, *, many: bool = False, **options: Any) -> Kind:
    return Kind("quantity", Measure(unit, example, **options), many=many)


def choice(*choices: str) -> Kind:
    return Kind("choice", choices=choices)


Number = float | None
Text = Annotated[str | None, Kind("text")]
Flag = Annotated[bool | None, Kind("flag")]
Date = Annotated[date | None, Kind("date")]
Count = Annotated[int | None, Kind("count")]
CountFromOne = Annotated[int | None, Kind("count", least=1)]
Plain = Annotated[Number, quantity("", "11.79")]
PerDay = Annotated[
    Number, quantity("", "4", words=("per day", "/day", "a day", "doses", "doses/day", "doses per day"))
]
Percent = Annotated[Number, quantity("%", "5%", sign="not_negative")]
Length = Annotated[Number, quantity("ft", "56 ft")]
ExtraLength = Annotated[Number, quantity("ft", "27 ft", sign="not_negative")]
Spacing = Annotated[Number, quantity("ft", "3 ft or 36 in", bare=False)]
Distance = Annotated[Number, quantity("ft", "1.5 ft or 18 in", bare=False, sign="not_negative")]
Inches = Annotated[Number, quantity("in", "18 in or 1.5 ft", bare=False, sign="not_negative")]
Fall = Annotated[Number, quantity("in", "1 in", bare=False, sign="any")]
Elevation = Annotated[Number, quantity("ft", "100 ft", sign="any")]
Head = Annotated[Number, quantity("ft", "3.5 ft", bare=False, pressure=True)]
Loss = Annotated[Number, quantity("ft", "10 ft or 4 psi", bare=False, sign="not_negative", pressure=True)]
Pressure = Annotated[Number, quantity("psi", "35 psi", bare=False, pressure=True)]
PipeSize = Annotated[Number, quantity("in", "1-1/2 in", snap="pipe")]
Hole = Annotated[Number, quantity("in", "3/16 in", snap="drill")]
Area = Annotated[Number, quantity("sq ft", "600 sq ft")]
Volume = Annotated[
    Number, quantity("gal", "1000 gal", words=("gal/dose", "gal per dose", "gallons per dose"))
]
ExtraVolume = Annotated[Number, quantity("gal", "20 gal", sign="not_negative")]
DailyFlow = Annotated[Number, quantity("gpd", "450 gpd")]
Flow = Annotated[Number, quantity("gpm", "40 gpm")]
Velocity = Annotated[Number, quantity("ft/s", "2 ft/s")]
Duration = Annotated[Number, quantity("min", "2 min", bare=False)]
GallonsPerInch = Annotated[Number, quantity("gal/in", "21 gal/in", words=("gpi",))]
Material = Annotated[str | None, choice("sch40", "sch80", "class200", "class160")]
Curve = Annotated[tuple[tuple[float, float], ...] | None, Kind("curve")]


def ask(label: str, help: str = "", *, also: str = "", default: Any = None) -> Any:
    """Declare a field. The label must stand alone in a finding; `also` lists the trade's other words."""
    return Field(default, title=label, description=help or None, examples=also.split(", ") if also else None)


def part(label: str, section: type["Section"], help: str = "", *, also: str = "") -> Any:
    """Declare a section that is always there, though every field in it may be blank."""
    return Field(
        default_factory=section,
        title=label,
        description=help or None,
        examples=also.split(", ") if also else None,
    )


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
