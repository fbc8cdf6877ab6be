"""Finding a pack by id or path, and reading its files and those of the packs that it extends."""

import csv
import io
from collections.abc import Mapping
from dataclasses import fields, replace
from datetime import date
from hashlib import sha256
from pathlib import Path

from checker.errors import InputError, Problem, hint
from checker.facts.base import Vocabulary
from checker.files import read_text
from checker.language.cache import remembered
from checker.language.layers import Clause, Layer, check_header
from checker.language.pack import Pack
from checker.language.rule import STAGES
from checker.language.syntax import Block
from checker.resources import folder

SUFFIX = ".rules"
MAX_RULE_FILE_BYTES = 500_000
MAX_PACK_FILES = 200
MAX_LAYERS = 8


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


def read_layer(path: Path, above: tuple[str, ...] = ()) -> Layer:
    try:
        found = sorted(file for file in path.iterdir() if _is_rule_file(file)) if path.is_dir() else [path]
    except OSError as error:
        raise InputError(Problem(f"can't be read: {error.strerror}.", str(path))) from None
    if not 0 < len(found) <= MAX_PACK_FILES:
        raise InputError(
            Problem(f"A pack's folder holds from 1 to {MAX_PACK_FILES} {SUFFIX} files.", str(path))
        )
    shipped = folder("rules")
    texts = {
        (file.relative_to(shipped).as_posix() if file.is_relative_to(shipped) else str(file)): read_text(
            file, MAX_RULE_FILE_BYTES
        )
        for file in found
    }
    digest = sha256("\0".join(texts.values()).encode()).hexdigest()
    layer = make_layer(remembered(path, f"{digest} {list(texts)}", lambda: parse_all(texts)), digest, path)
    return replace(layer, clauses=_clauses(path / "clauses.csv"), parents=_parents(layer, above))


def _is_rule_file(file: Path) -> bool:
    return file.suffix.lower() == SUFFIX and not file.name.startswith((".", "~"))


def parse_all(texts: Mapping[str, str]) -> tuple[Block, ...]:
    from checker.language.parsing import parse_rules

    blocks: list[Block] = []
    problems: list[Problem] = []
    for name, text in texts.items():
        try:
            blocks += parse_rules(text, name)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return tuple(blocks)


def make_layer(blocks: tuple[Block, ...], digest: str, path: Path) -> Layer:
    headers = [block for block in blocks if block.head.keyword == "pack"]
    if not headers:
        raise InputError(
            Problem('The pack has no heading. Start with: pack my-county "My County"', str(path))
        )
    if len(headers) > 1:
        raise headers[1].head.place.error(
            "A pack has one 'pack' heading. Give each pack a folder of its own."
        )
    header = headers[0]
    if "." in header.name:
        raise header.head.place.error("A pack's id has only letters, digits and hyphens.")
    check_header(header)
    own = tuple(Block(block.head, block.body, header.name) for block in blocks if block is not header)
    return Layer(header, own, (), digest, path)


def _parents(layer: Layer, above: tuple[str, ...]) -> tuple[Layer, ...]:
    line = layer.header.one("extends")
    if line is None:
        return ()
    above = (*above, layer.id)
    if len(above) + len(line.ids) > MAX_LAYERS:
        raise line.place.error(f"More than {MAX_LAYERS} packs extend one another here.")
    parents = []
    for id in line.ids:
        if id in above:
            raise line.place.error(f"A pack can't extend itself: {' -> '.join([*above, id])}.")
        beside = layer.path.resolve().parent
        places = (folder("rules") / id, beside / id, beside / f"{id}{SUFFIX}")
        path = next((place for place in places if len(id) < 100 and place.exists()), None)
        if path is None:
            raise line.place.error(
                f"There is no pack '{id}', either shipped or beside this one.{hint(id, shipped_ids())}"
            )
        parents.append(read_layer(path, above))
        if parents[-1].id != id:
            raise line.place.error(f"The pack in {path} is called '{parents[-1].id}', not '{id}'.")
    return tuple(parents)


def _clauses(file: Path) -> tuple[Clause, ...]:
    if not file.is_file():
        return ()
    text = read_text(file).lstrip()
    columns = [field.name for field in fields(Clause)]
    delimiter = max(",;\t", key=text.partition("\n")[0].count)
    try:
        heading, *rows = [*csv.reader(io.StringIO(text), delimiter=delimiter)] or [[]]
    except csv.Error as error:
        raise InputError(Problem(f"is not a readable CSV file: {error}.", str(file))) from None
    heading = [word.strip().lower() for word in heading]
    if not set(columns) <= set(heading):
        raise InputError(
            Problem(f"The first line must name the columns: {', '.join(columns)}.", str(file), 1)
        )
    order = [heading.index(column) for column in columns]
    clauses = []
    for line, row in enumerate(rows, 2):
        if any(row):
            if len(row) <= max(order):
                raise InputError(
                    Problem(f"This row has {len(row)} of {len(heading)} columns.", str(file), line)
                )
            id, cite, force, stage, kind, requirement = (row[index].strip() for index in order)
            if stage.lower() not in STAGES:
                cause = f"The stage is one of: {', '.join(STAGES)}; not '{stage}'."
                raise InputError(Problem(cause, str(file), line))
            clauses.append(Clause(id.lower(), cite, force.lower(), stage.lower(), kind.lower(), requirement))
    return tuple(clauses)
