"""Finding a pack by id or path, and reading its files and those of the packs that it extends."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from hashlib import sha256
from pathlib import Path

from checker.errors import InputError, Problem, hint
from checker.facts.base import Vocabulary
from checker.files import read_text
from checker.language.cache import remembered
from checker.language.clauses import read_clauses
from checker.language.layers import Layer, check_dates, check_header
from checker.language.pack import Pack
from checker.language.syntax import MAX_PROBLEMS, Block, Statement
from checker.resources import folder

SUFFIX = ".rules"
MAX_RULE_FILE_BYTES = 500_000
MAX_PACK_CHARACTERS = 1_000_000
MAX_PACK_FILES = 200
MAX_LAYERS = 8

_SUFFIXES = (SUFFIX, f"{SUFFIX}.txt")
"""Notepad adds `.txt`, and Windows hides it."""


def shipped_ids() -> list[str]:
    return sorted(path.name for path in folder("rules").iterdir() if any(path.glob(f"*{SUFFIX}")))


def locate(name: str | Path) -> Path:
    """A shipped pack's id, or else the path of a rule file or folder."""
    ids = shipped_ids()
    if isinstance(name, str) and name.strip().lower() in ids:
        return folder("rules") / name.strip().lower()
    try:
        if str(name).strip() and Path(name).exists():
            return Path(name)
    except (OSError, ValueError):
        pass
    raise InputError(
        f"There is no rule pack, file or folder '{name}'.{hint(str(name), ids)} "
        f"The packs are: {', '.join(ids)}."
    )


def read_pack(path: Path, vocabulary: Vocabulary, day: date) -> Pack:
    pack = Pack(read_layer(path), vocabulary, day)
    pack.editions()  # a mistake in a rule that isn't in force today is still a mistake
    return pack


def read_layer(path: Path) -> Layer:
    return _with_parents(_read_own(path), (), {})


def _read_own(path: Path) -> Layer:
    try:
        files = _files_in(path) if path.is_dir() else [path]
    except OSError as error:
        raise InputError(Problem(f"can't be read: {error.strerror}.", str(path))) from None
    found = [file for file in files if file == path or _is_rule_file(file)]
    if not 0 < len(found) <= MAX_PACK_FILES:
        cause = f"A pack's folder holds from 1 to {MAX_PACK_FILES} files whose names end in {SUFFIX}."
        raise InputError(Problem(f"{cause} This has {len(found):,}.", str(path)))
    shipped = folder("rules")
    texts: dict[str, str] = {}
    for file in found:
        name = file.relative_to(shipped).as_posix() if file.is_relative_to(shipped) else str(file)
        texts[name] = read_text(file, MAX_RULE_FILE_BYTES)
        if sum(map(len, texts.values())) > MAX_PACK_CHARACTERS:
            cause = f"holds more than the limit of {MAX_PACK_CHARACTERS:,} characters of rules."
            raise InputError(Problem(cause, str(path)))
    digest = sha256("\0".join(texts.values()).encode()).hexdigest()
    layer = make_layer(remembered(path, f"{digest} {list(texts)}", lambda: parse_all(texts)), digest, path)
    lists = [file for file in files if file.name.lower() == "clauses.csv"]
    return replace(layer, clauses=read_clauses(lists[0])) if lists else layer


def _files_in(path: Path) -> list[Path]:
    """In the same order on every system."""
    return sorted(path.iterdir(), key=lambda file: (file.name.lower(), file.name))


def _is_rule_file(file: Path) -> bool:
    return file.name.lower().endswith(_SUFFIXES) and not file.name.startswith((".", "~"))


def parse_all(texts: Mapping[str, str]) -> tuple[Block, ...]:
    from checker.language.parsing import parse_rules

    blocks: list[Block] = []
    problems: list[Problem] = []
    for name, text in texts.items():
        try:
            blocks += parse_rules(text, name)
        except InputError as error:
            problems += error.problems
            if len(problems) >= MAX_PROBLEMS:
                break
    if problems:
        raise InputError(problems)
    return tuple(blocks)


def make_layer(blocks: tuple[Block, ...], digest: str, path: Path) -> Layer:
    headers = [block for block in blocks if block.head.keyword == "pack"]
    if not headers:
        advice = "" if path.is_dir() else " If this file is part of a pack, give the folder instead."
        cause = f'The pack has no heading. Start with a line like: pack my-county "My County".{advice}'
        raise InputError(Problem(cause, str(path)))
    if len(headers) > 1:
        first = headers[0].head.place
        raise headers[1].head.place.error(
            f"There is already a 'pack' heading ({first.file}, line {first.line}). "
            "Give each pack a folder of its own."
        )
    header = headers[0]
    if "." in header.name:
        raise header.head.place.error("A pack's id has only letters, digits and hyphens.")
    check_header(header)
    for block in blocks:
        check_dates(block)
    own = tuple(Block(block.head, block.body, header.name) for block in blocks if block is not header)
    return Layer(header, own, (), digest, path)


def _with_parents(layer: Layer, above: tuple[str, ...], read: dict[str, Layer]) -> Layer:
    """`read` holds the packs already read, so that one reached by two ways is read once."""
    line = layer.header.one("extends")
    if line is None:
        return layer
    above = (*above, layer.id)
    for id in line.ids:
        if id == layer.id:
            raise line.place.error("A pack can't extend itself. Give this one an id of its own.")
        if id in above:
            raise line.place.error(f"These packs extend one another in a circle: {', '.join(above)}.")
        if id in read:
            continue
        if len(above) + len(read) >= MAX_LAYERS:
            raise line.place.error(f"More than {MAX_LAYERS} packs extend one another here.")
        parent = _read_own(_parent_path(id, layer, line))
        if parent.id != id:
            raise line.place.error(f"The pack in {parent.path} is called '{parent.id}', not '{id}'.")
        read[id] = _with_parents(parent, above, read)
    return replace(layer, parents=tuple(read[id] for id in dict.fromkeys(line.ids)))


def _parent_path(id: str, child: Layer, line: Statement) -> Path:
    homes = dict.fromkeys((folder("rules").resolve(), child.path.resolve().parent))
    places = (home / f"{id[:100]}{suffix}" for home in homes for suffix in ("", *_SUFFIXES))
    found = [place for place in places if _holds_rules(place)]
    if not found:
        raise line.place.error(
            f"There is no pack '{id}', either shipped or beside this one.{hint(id, shipped_ids())}"
        )
    if len(found) > 1:
        raise line.place.error(f"'{id}' could be {found[0]} or {found[1]}. Give yours another name and id.")
    return found[0]


def _holds_rules(place: Path) -> bool:
    try:
        return any(map(_is_rule_file, place.iterdir() if place.is_dir() else filter(Path.is_file, [place])))
    except OSError:
        return False
