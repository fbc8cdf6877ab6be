"""A vocabulary with no plumbing in it, so that the language is tested by itself."""

from datetime import date
from pathlib import Path

from checker.facts.base import FLAG, Fact, Subject, Type, Unknown, Vocabulary
from checker.language.explaining import explain
from checker.language.loading import make_layer, parse_all
from checker.language.pack import Pack
from checker.quantities import unit

HEADING = """pack {id} "Test"
  source "Invented"
  kind code
  edition "First"
  scope "Gardens"
  complete
"""


def _fact(name, type, scope=""):
    def read(subject):
        if name not in subject.given:
            raise Unknown([name])
        return subject.given[name]

    label = name.replace(".", " ").capitalize()
    return Fact(
        name, label, Type("number", unit(type)) if isinstance(type, str) else type, read, (name,), scope
    )


VOCABULARY = Vocabulary(
    {
        fact.name: fact
        for fact in (
            _fact("width", "ft"),
            _fact("water", "gpd"),
            _fact("shade", "%"),
            _fact("fenced", FLAG),
            _fact("gated", FLAG),
            _fact("soil", Type("choice", choices=("sand", "loam", "clay"))),
            _fact("stated.water", "gpd"),
            _fact("bed.length", "ft", "bed"),
            _fact("plant.height", "in", "plant"),
        )
    },
    {"bed": "", "plant": "bed"},
)


class Garden(Subject):
    """`beds` is a list of (length, [heights of its plants])."""

    def __init__(self, beds=(), **given):
        super().__init__()
        self.given, self.held = given, {"bed": [], "plant": []}
        for length, heights in beds:
            bed = self._add("bed", self, {"bed.length": length})
            bed.members = {"plant": [self._add("plant", bed, {"plant.height": h}) for h in heights]}.get

    def _add(self, scope, parent, given):
        subject = Subject(scope, parent, len(self.held[scope]) + 1)
        subject.given = {name: value for name, value in given.items() if value is not None}
        self.held[scope].append(subject)
        return subject

    def members(self, scope):
        return self.held[scope]


def pack_of(text):
    layer = make_layer(parse_all({"test.rules": HEADING.format(id="test") + text}), "", Path())
    return Pack(layer, VOCABULARY, date(2026, 1, 1))


def rule_of(body, before=""):
    return pack_of(f'{before}\nrule r "R"\n  cite "1"\n{body}').rules["r"]


def status(body, before="", **garden):
    return rule_of(body, before).evaluate(Garden(**garden)).status


def details(body, before="", **garden):
    return explain(rule_of(body, before), Garden(**garden))
