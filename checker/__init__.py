"""Check septic pressure distribution and drip designs against a jurisdiction's rules.

The names here are the public API (docs/api.md). Everything in the subpackages is internal.
"""

from typing import TYPE_CHECKING, Any

from checker.errors import InputError
from checker.version import __version__

if TYPE_CHECKING:
    from checker.api import (
        check,
        compare,
        load_design,
        load_pack,
        parse_design,
        solve,
        to_html,
        to_json,
        to_pdf,
    )

__all__ = [
    "InputError",
    "__version__",
    "check",
    "compare",
    "load_design",
    "load_pack",
    "parse_design",
    "solve",
    "to_html",
    "to_json",
    "to_pdf",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that a command imports only what it needs.
    if name not in __all__:
        raise AttributeError(f"module 'checker' has no attribute '{name}'")
    from checker import api

    return getattr(api, name)
