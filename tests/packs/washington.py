"""What the tests of Washington's four packs share."""

from functools import cache
from pathlib import Path

from checker.design import load_design
from checker.design.editing import changed
from checker.review.checking import check_design
from checker.review.packs import load_pack

ROOT = Path(__file__).parents[2]

pack = cache(load_pack)


def review(id, example, changes=None):
    """An example design with some inputs changed, in the units that the model stores."""
    design = load_design(ROOT / "examples" / f"{example}.yaml")
    return check_design(changed(design, changes or {}), pack(id))


def finding(review, rule):
    return next(one for one in review.findings if one.rule == rule)


def failed(review, force="must"):
    return {one.rule for one in review.findings if (one.status, one.force) == ("fail", force)}
