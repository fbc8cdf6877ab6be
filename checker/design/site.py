"""The project, the building, the ground and the field."""

from typing import Annotated

from checker.design.fields import (
    Area,
    Count,
    CountFromOne,
    Date,
    Distance,
    Elevation,
    Flag,
    Inches,
    Kind,
    Length,
    Number,
    Percent,
    Section,
    Spacing,
    Text,
    ask,
    choice,
    quantity,
)


class Project(Section):
    name: Text = ask("Project name")
    address: Text = ask("Site address")
    parcel: Text = ask("Parcel number")
    permit: Text = ask("Permit or application number")
    owner: Text = ask("Owner")
    designer: Text = ask("Designer")
    designer_license: Text = ask("Designer's license", "The kind of license and its number.")
    designer_address: Text = ask("Designer's address")
    plan_date: Date = ask("Plan date")
    revision: Text = ask("Plan revision")
    application_date: Date = ask("Application date", "The rules in force on this date are used.")
    repair: Flag = ask("Repair of a failed system")


class Building(Section):
    use: Annotated[
        str | None, choice("single_family", "two_family", "multi_family", "commercial", "community")
    ] = ask("Building use")
    bedrooms: Count = ask("Bedrooms", "In all the dwellings that the system serves.")
    dwellings: CountFromOne = ask("Dwellings served")
    lowest_drain_elevation: Elevation = ask("Elevation of the lowest floor drain")


class Site(Section):
    slope: Percent = ask("Ground slope at the field")
    lot_area: Area = ask("Lot area")
    vertical_separation: Inches = ask(
        "Vertical separation", "From the bottom of the field down to the water table or limiting layer."
    )
    freezing: Flag = ask("Pipes could freeze at this site")
    frost_depth: Inches = ask("Frost depth")


class Soil(Section):
    type: Annotated[int | None, Kind("count", least=1, most=7)] = ask(
        "Soil type", "From 1, the coarsest, to 7, as the local rules class it."
    )
    texture: Annotated[
        str | None,
        choice(
            "gravel",
            "coarse_sand",
            "medium_sand",
            "fine_sand",
            "loamy_sand",
            "sandy_loam",
            "loam",
            "silt_loam",
            "clay_loam",
            "clay",
        ),
    ] = ask("Soil texture")
    loading_rate: Annotated[Number, quantity("gpd/sq ft", "0.6 gpd/sq ft")] = ask(
        "Allowed loading rate", "From the soil report or the code's table.", also="application rate"
    )


class Field(Section):
    kind: Annotated[
        str | None,
        choice(
            "trench",
            "bed",
            "mound",
            "at_grade",
            "sand_lined_trench",
            "sand_lined_bed",
            "sand_filter",
            "recirculating_sand_filter",
            "recirculating_gravel_filter",
            "textile_filter",
            "peat_filter",
            "polystyrene_filter",
            "foam_filter",
            "drip",
        ),
    ] = ask("Kind of field")
    length: Length = ask("Field length", "Of one bed or trench, along the laterals, from end to end.")
    width: Spacing = ask("Field width", "Of one bed or trench.")
    count: CountFromOne = ask(
        "Number of beds or trenches",
        "If left out, each row of laterals is a trench of its own, and any other field is one bed.",
    )
    area: Area = ask("Infiltrative area", "Only needed where length, width and number don't give it.")
    depth: Inches = ask("Depth of the field's bottom", "Below natural ground.")
    cover: Inches = ask("Soil cover over the field")
    separation: Distance = ask("Undisturbed earth between beds or trenches")
    edge_distance: Distance = ask(
        "Outer lateral to the edge", "If left out, the laterals are centered in the field's width."
    )
    end_distance: Distance = ask(
        "Last orifice to the end", "If left out, the orifices are centered in the field's length."
    )
    media: Annotated[str | None, choice("gravel", "chambers")] = ask("Distribution media")
    gravel_below: Inches = ask("Gravel under the laterals", also="stone, aggregate")
    gravel_above: Inches = ask("Gravel over the laterals")
    geotextile: Flag = ask("Geotextile over the gravel", also="filter fabric")
    media_depth: Inches = ask("Depth of sand or filter media", "Under a mound's bed, or in a filter.")
    on_contour: Flag = ask("Laterals follow the contours")
