from pathlib import Path

import pytest
import yaml

from checker.design import Design
from checker.facts import World
from checker.hydraulics import analyse
from tests.hydraulics.designs import changed

DESIGNS = Path(__file__).parent / "designs"


class Drafts:
    """The designs beside these tests, with inputs changed by path. None leaves one out."""

    def __init__(self):
        self.texts = {path.stem: path.read_text(encoding="utf-8") for path in DESIGNS.glob("*.yaml")}

    def typed(self, name, changes=()):
        return changed(yaml.load(self.texts[name], yaml.CBaseLoader), dict(changes))

    def __call__(self, name, changes=(), at_design_point=False):
        design = Design.model_validate(self.typed(name, changes))
        return World(design, analyse(design), at_design_point)


@pytest.fixture(scope="session")
def world():
    return Drafts()
