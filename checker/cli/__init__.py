"""The `septicheck` command."""

from checker.cli.dispatch import main

__all__ = ["main"]
