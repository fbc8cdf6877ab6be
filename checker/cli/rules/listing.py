"""`rules list` and `rules names`."""

from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from checker.cli.output import print_json, say
from checker.errors import hint
from checker.facts import vocabulary
from checker.facts.base import Fact, Type
from checker.language.layers import KINDS, Layer
from checker.language.loading import locate, read_layer, shipped_ids
from checker.language.pack import Pack
from checker.language.prose import prose
from checker.report.layout import columns, wrapped
from checker.review.packs import load_pack


def list_packs(arguments: Namespace) -> int:
    packs = [_described(read_layer(locate(name))) for name in arguments.packs or shipped_ids()]
    if arguments.format == "json":
        print_json(packs)
        return 0
    rows = [
        (pack["id"], KINDS[pack["kind"]], "complete" if pack["complete"] else "partial", pack["title"])
        for pack in packs
    ]
    say("\n".join(columns([("Pack", "Source", "Extent", "Title"), *rows], "<<<<", indent=0)))
    say("\nTo read one: septicheck rules show PACK")
    return 0


def _described(layer: Layer) -> dict[str, Any]:
    lacks = list(dict.fromkeys(text for one in layer.lineage() for text in one.lacks))
    days = {word: layer.header.day(word) for word in ("effective", "until")}
    return {
        "id": layer.id,
        "title": layer.title,
        "source": layer.source,
        "kind": layer.kind,
        "edition": layer.edition,
        "scope": layer.scope,
        "complete": not lacks,
        "lacks": lacks,
        "extends": [parent.id for parent in layer.parents],
        **{word: day.isoformat() if day else None for word, day in days.items()},
    }


def list_names(arguments: Namespace) -> int:
    every = [_fact(name, fact, "fact") for name, fact in sorted(vocabulary().facts.items())]
    if arguments.rules:
        every += _own_names(load_pack(arguments.rules).nearest_edition())
    words = " ".join(arguments.words).lower().replace("_", " ").split()
    entries = [entry for entry in every if all(word in _searched(entry) for word in words)]
    if arguments.format == "json":
        print_json(entries)
    elif entries:
        say("\n".join(line for one in entries for line in wrapped(_meaning(one), f"{_written(one):33} ")))
    else:
        known = {word for entry in every for word in _searched(entry).split()}
        say(f"No name matches.{''.join(hint(word, known) for word in words if word not in known)}")
    return 0


def _entry(name: str, kind: str, label: str, type: Type, **more: Any) -> dict[str, Any]:
    typed = {"type": type.form, "unit": type.unit.symbol, "choices": list(type.choices)}
    usual = {"for_each": "", "takes": [], "help": ""}
    return {"name": name, "kind": kind, "label": label, **typed, **usual, **more}


def _fact(name: str, fact: Fact, kind: str) -> dict[str, Any]:
    takes = [fact.argument.unit.symbol] if fact.argument else []
    more = {"for_each": fact.scope, "takes": takes, "help": fact.help, "inputs": list(fact.inputs)}
    return _entry(name, kind, fact.label, fact.type, **more)


def _own_names(pack: Pack) -> Iterator[dict[str, Any]]:
    names = pack.names
    for input in pack.inputs:
        yield _fact(input.name.rpartition(".")[2], input, "input")
    for name, (line, _, sheet) in names.definitions.items():
        term = names.check(name)
        scope = max(term.scopes, key=lambda one: len(names.chain(one)), default="")
        more = {"for_each": scope, "takes": [word for word, _ in line.parameters]}
        help = "" if sheet else f"= {prose(term.parts[0])}"
        yield _entry(name, "step" if sheet else "value", term.label, term.type, help=help, **more)
    for name in names.table_blocks:
        table = names.table(name)
        yield _entry(name, "table", table.title, table.type, takes=[key.name for key in table.keys])


def _searched(entry: dict[str, Any]) -> str:
    words = [entry["name"], entry["kind"], entry["label"], entry["help"], *entry["choices"]]
    return " ".join(words).lower().replace("_", " ")


def _written(entry: dict[str, Any]) -> str:
    return f"{entry['name']}({', '.join(entry['takes'])})" if entry["takes"] else str(entry["name"])


def _meaning(entry: dict[str, Any]) -> str:
    holds = (
        entry["unit"]
        or ", ".join(entry["choices"])
        or {"flag": "yes or no"}.get(entry["type"], entry["type"])
    )
    kind = "" if entry["kind"] == "fact" else f"{entry['kind']}: "
    each = f"; for each {entry['for_each']}" if entry["for_each"] else ""
    return f"{kind}{entry['label']} [{holds}{each}] {entry['help']}"
