"""Designs and invented packs, small enough that every finding can be worked out by hand."""

import io
import re
from html.parser import HTMLParser
from pathlib import Path

import yaml
from pypdf import PdfReader

from checker.design import design_from_data
from checker.review.packs import load_pack

CASES = Path(__file__).parents[1] / "data" / "cases"
EXAMPLES = Path(__file__).parents[2] / "examples"

HEADING = """
pack {id} "{id} county"
  source "The invented {id} ordinance"
  short "{id} code"
  kind code
  edition "Second edition"
  scope "Pressure distribution for homes"
  {heading}
"""

ONE_OF_EACH = """
rule small_dose "Dose fills the laterals"
  topic "Dose"
  cite "4.1" covers x-1
  for each zone
  must dose.volume >= 5 * zone.lateral_volume
  reading "Five volumes are taken to mean the laterals alone."
  remedy "Raise the dose."

rule head "Head at the orifices"
  topic "Residual head"
  cite "4.2"
  for each lateral
  must lateral.residual_head >= 2 ft

rule short_laterals "Laterals are short"
  topic "Laterals"
  cite "4.3"
  for each lateral
  should lateral.length <= 50 ft

rule alarm "An alarm sounds"
  topic "Controls and alarms"
  cite "4.4"
  must controls.audible_alarm

review tank "Tank construction"
  topic "Pump tank"
  cite "4.5"
  ask "Is the tank sound?"

rule siphon_counter "Siphon counts its doses"
  cite "4.6"
  when dosed_by is siphon
  must siphon.dose_counter

worksheet hand "County form"
  cite "Form 3"
  for each zone
  step "1" flow "System flow" = 76 * 0.78 gpm giving flow
  step "2" tdh "Total head" = residual_head + 20 ft giving tdh
"""


def bed(case="center-feed-bed", **changes):
    """Four 56 ft laterals of 1-1/2 in pipe, which hold 23.69 gal, dosed with 85 gal."""
    data = yaml.safe_load((CASES / f"{case}.yaml").read_text())
    data |= {"design_flow": "450 gpd", "dose": {"control": "demand", "volume": "85 gal"}} | changes
    return design_from_data({key: value for key, value in data.items() if value is not None})


def write_pack(folder, id, rules, heading="complete"):
    path = folder / f"{id}.rules"
    path.write_text(HEADING.format(id=id, heading=heading) + rules)
    return path


def pack(folder, id="north", rules=ONE_OF_EACH, heading="complete"):
    return load_pack(write_pack(folder, id, rules, heading))


def flat(text):
    return " ".join(text.split())


class _Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.words, self.tags = [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.words.append("" if tag in ("b", "i", "span") else " ")

    def handle_data(self, data):
        if self.lasttag != "style":
            self.words.append(data)


def page_text(html):
    return flat("".join(_Page(html).words))


def tags_in(html):
    return set(_Page(html).tags)


def pdf_pages(pdf):
    return [flat(page.extract_text()) for page in PdfReader(io.BytesIO(pdf)).pages]


def squeezed(text):
    """For a PDF's text, whose spaces and ligatures depend on the layout."""
    return re.sub(r"\s", "", text).replace("ﬁ", "fi").replace("ﬂ", "fl")
