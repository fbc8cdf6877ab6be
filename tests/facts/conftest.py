from pathlib import Path

import pytest
import yaml

from checker.design import Design
from checker.design.catalog import steps_of
from checker.facts import World
from checker.hydraulics import analyse

DESIGNS = Path(__file__).parent / "designs"


class Drafts:
    """The designs beside these tests, with inputs changed by path. None leaves one out."""

    def __init__(self):
        self.texts = {path.stem: path.read_text(encoding="utf-8") for path in DESIGNS.glob("*.yaml")}

    def typed(self, name, changes=()):
        draft = yaml.load(self.texts[name], yaml.CBaseLoader)
        for path, value in dict(changes).items():
            *steps, last = steps_of(path)
            holder = draft
            for step in steps:
                holder = holder[step] if isinstance(step, int) else holder.setdefault(step, {})
            if value is None:
                holder.pop(last, None)
            else:
                holder[last] = value
        return draft

    def __call__(self, name, changes=(), at_design_point=False):
        design = Design.model_validate(self.typed(name, changes))
        return World(design, analyse(design), at_design_point)


@pytest.fixture(scope="session")
def world():
    return Drafts()
