"""Small pieces of English that every layer puts together."""

from collections.abc import Sequence
from itertools import groupby


def listed(words: Sequence[str], joint: str = "and") -> str:
    return f"{', '.join(words[:-1])} {joint} {words[-1]}" if len(words) > 1 else "".join(words)


def numbered(word: str, numbers: Sequence[int]) -> str:
    """Such as `zone 2` or `laterals 1 to 4 and 7`."""
    pieces: list[str] = []
    for _, pairs in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
        run = [str(number) for _, number in pairs]
        pieces += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else run
    return f"{word}{'s' * (len(numbers) > 1)} {listed(pieces)}"


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]
