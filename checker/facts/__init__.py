"""The vocabulary: every name that a rule may read. To add facts, add a module to this package."""

from checker.facts.assumed import assumptions
from checker.facts.registry import vocabulary
from checker.facts.subjects import World

__all__ = ["World", "assumptions", "vocabulary"]
