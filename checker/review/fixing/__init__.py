"""What to change in a design, found from the rules themselves and proven by checking it again."""

from checker.review.fixing.proposing import LIMIT, propose
from checker.review.fixing.result import Fixes, Proposal, Sizing
from checker.review.fixing.sizing import size_design
from checker.review.fixing.suggesting import with_suggestions

__all__ = ["LIMIT", "Fixes", "Proposal", "Sizing", "propose", "size_design", "with_suggestions"]
