from pathlib import Path

import pytest

from checker.design import parse_design
from checker.review.packs import load_pack

CASES = Path(__file__).parents[1] / "data" / "cases"

MOUND = """\
# Lot 7, as drawn
format: 1
building: {use: single_family, bedrooms: 3}
design_flow: 450 gpd   # 150 a bedroom
field: {kind: mound, length: 114 ft, width: 6 ft}
dose: {control: demand, volume: 85 gal, drainback: none}
tank:
  capacity: 1000 gal
  liquid_depth: 50 in
  pump_off_elevation: 91 ft
  floats: {pump_off: 18 in, pump_on: 22.25 in, alarm: 25.25 in}
pump:
  model: Invented 1
  curve: [[0 gpm, 42 ft], [40 gpm, 33 ft], [80 gpm, 17 ft], [100 gpm, 4 ft]]
force_main:
  - {length: 125 ft, size: 2 in, material: sch40, fittings_length: 27 ft}
residual_head: 3.5 ft
zones:
  - manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: center
        stations: [-1.5 ft, 1.5 ft]
        elevation: 100 ft
        size: 1-1/2 in   # from the table
        material: sch40
        length: 56 ft
        orifices: {size: 3/16 in, count: 19, spacing: 3 ft, first: 1.5 ft}
stated: {flow: 60 gpm, tdh: 24.1 ft}
"""


def mound(*swaps):
    return parse_design(mound_text(*swaps).encode(), "mound.yaml")


def mound_text(*swaps):
    text = MOUND
    for old, new in swaps:
        assert old in text
        text = text.replace(old, new)
    return text


def rule(name, *lines):
    return "\n".join([f'rule {name} "{name}"', f'cite "s. {name}"', *lines, ""])


@pytest.fixture
def pack_file(tmp_path):
    """A pack that a county wrote yesterday."""

    def write(*rules, id="county"):
        path = tmp_path / f"{id}.rules"
        heading = (
            f'pack {id} "A county"\nsource "Invented"\nkind code\nedition "1"\nscope "Tests"\ncomplete\n'
        )
        path.write_text("\n".join([heading, *rules]))
        return path

    return write


@pytest.fixture
def county(pack_file):
    return lambda *rules, id="county": load_pack(pack_file(*rules, id=id))
