"""Loading rule packs against the product's vocabulary."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path

from checker.facts import vocabulary
from checker.language.loading import locate, read_pack, shipped_ids
from checker.language.pack import Pack


def load_pack(name: str | Path) -> Pack:
    """A shipped pack by id, or a user's own rule file or folder. Raises InputError."""
    return read_pack(locate(name), vocabulary(), date.today())


def load_packs(names: Iterable[str | Path | Pack] | None = None) -> list[Pack]:
    """Each of these once, or every shipped pack."""
    wanted = dict.fromkeys(shipped_ids() if names is None else names)
    return [name if isinstance(name, Pack) else load_pack(name) for name in wanted]
