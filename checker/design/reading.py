"""Reading a design file."""

from pathlib import Path

import yaml

from checker.design.model import Design
from checker.files import decode, read_bytes


def parse_design(data: str | bytes, name: str = "design.yaml") -> Design:
    text = data if isinstance(data, str) else decode(data, name)
    return Design.model_validate(yaml.load(text, yaml.CBaseLoader))


def load_design(path: str | Path) -> Design:
    return parse_design(read_bytes(Path(path)), str(path))
