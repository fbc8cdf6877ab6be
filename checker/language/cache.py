"""Parsed rule files, kept between runs: parsing a pack takes longer than checking a design."""

import io
import os
import pickle
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from checker.errors import InputError
from checker.files import write_file
from checker.language import syntax
from checker.resources import folder
from checker.version import __version__

Blocks = tuple[syntax.Block, ...]


class _SyntaxOnly(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        allowed = {syntax.__name__: ("Block", "Statement", "Node", "Place", "Span"), "datetime": ("date",)}
        if name not in allowed.get(module, ()):
            raise pickle.UnpicklingError(name)
        return super().find_class(module, name)


@cache
def _parser_stamp() -> str:
    here = Path(__file__).parent
    sources = [
        here / "syntax.py",
        here / "statements.py",
        here / "parsing.py",
        here.parent / "quantities" / "units.py",
        folder("grammar") / "rules.lark",
    ]
    return f"{__version__} {[source.stat().st_mtime_ns for source in sources]}"


def _home() -> Path:
    if chosen := os.environ.get("SEPTICHECK_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("septicheck", appauthor=False)


def remembered(pack: Path, digest: str, parse: Callable[[], Blocks]) -> Blocks:
    """One file for each pack. If it is stale, damaged or can't be written, the pack is simply parsed."""
    file = _home() / f"{sha256(os.fsencode(pack.resolve())).hexdigest()[:24]}.parsed"
    stamp = os.fsencode(f"{_parser_stamp()} {digest} {pack}")
    with suppress(Exception):
        stored = file.read_bytes()
        if stored[:32] == sha256(stamp + stored[32:]).digest():
            return _SyntaxOnly(io.BytesIO(stored[32:])).load()  # type: ignore[no-any-return]
    blocks = parse()
    with suppress(OSError, InputError):
        data = pickle.dumps(blocks)
        file.parent.mkdir(parents=True, exist_ok=True)
        write_file(file, sha256(stamp + data).digest() + data)
    return blocks
