"""Starting work: from nothing, from an example, or from a file of any kind that the product writes."""

from pathlib import PureWindowsPath
from typing import Any

from checker.design import parse_design
from checker.design.curves import Points, parse_pump_curves
from checker.design.nesting import nested
from checker.design.reading import format_of
from checker.design.yaml_tree import read_yaml
from checker.errors import InputError, Problem
from checker.examples import example_file
from checker.files import MAX_FILE_BYTES, decode, read_bytes, too_large
from checker.report.wording import counted
from checker.review import record as records
from checker.web import documents, inspecting
from checker.web.typed import Typed, at, read_form, typed_from_file, typed_of
from checker.web.work import Desk, Done

_FRESH: dict[str, Any] = {
    "view": "design",
    "file": "",
    "records": {},
    "earlier": None,
    "readings": {},
    "visit": "as_built",
    "drafts": {},
}


def blank(desk: Desk) -> Done:
    return Done(_FRESH | {"design": {}}, "Started a blank form." if desk.work.design else "")


def example(desk: Desk) -> Done:
    chosen = desk.shelf.examples.get(desk.given("id"))
    if chosen is None:
        raise InputError("There is no such example.")
    typed = typed_from_file(read_bytes(example_file(chosen.name)), chosen.name + ".yaml")
    changes = _FRESH | {"design": typed, "packs": [chosen.pack.id], "pack": chosen.pack.id}
    return Done(changes, f"Opened the example {chosen.title}." if desk.work.design else "")


def open_file(desk: Desk) -> Done:
    name, content = _upload(desk)
    keys = _top_keys(content, name)
    if "record" in keys:
        return _open_record(desk, name, content)
    if "visit" in keys:
        return inspecting.open_readings(desk, name, content)
    if "department" in keys:
        return documents.open_letterhead(name, content)
    if curves := _pump_curves(content, name):
        return _open_curve(desk, name, curves)
    typed = typed_from_file(content, name)
    changes, said = _FRESH | {"design": typed, "file": name}, f"Opened {name}."
    if desk.work.records and _same_site(typed, desk.typed):
        return Done({"view": "design", "design": typed, "file": name}, f"{said} Its review record is kept.")
    if desk.work.records:
        said += " It isn't known to be of the same site, so the review in hand is set aside."
    if errors := read_form(typed).errors:
        said += f" {counted(len(errors), 'value needs', 'values need').capitalize()} correcting."
    return Done(changes, said)


def revised(desk: Desk) -> Done:
    name, content = _upload(desk)
    if _top_keys(content, name) & {"record", "visit", "department"} or _pump_curves(content, name):
        return open_file(desk)
    typed = typed_from_file(content, name)
    changes = {"design": typed, "file": name, "earlier": _as_earlier(desk)}
    return Done(changes, f"Opened {name} as the revised design.")


def earlier(desk: Desk) -> Done:
    name, content = _upload(desk)
    kept = {"name": name, "design": typed_of(parse_design(content, name))}
    return Done({"earlier": kept}, f"Opened {name} as the earlier design.")


def revise(desk: Desk) -> Done:
    return Done(
        {"earlier": _as_earlier(desk), "view": "design"},
        "Kept as the earlier version. Now type the revisions.",
    )


def _as_earlier(desk: Desk) -> dict[str, Any]:
    return {"name": desk.work.file, "design": typed_of(desk.whole_design())}


def _upload(desk: Desk) -> tuple[str, bytes]:
    upload = desk.message.upload
    if upload is None:
        raise InputError("No file was sent.")
    name, content = PureWindowsPath(upload.name).name or "design", upload.content
    if len(content) > MAX_FILE_BYTES:
        raise too_large(name)
    return name, content


def _top_keys(content: bytes, name: str) -> set[str]:
    """Empty for a file that isn't YAML or JSON; the design's reader then says what is wrong with it."""
    try:
        pairs = (
            read_yaml(decode(content), name).pairs if format_of(content, name) in (".yaml", ".json") else ()
        )
    except InputError:
        return set()
    return {str(key.value).lower() for key, _ in pairs or ()}


def _pump_curves(content: bytes, name: str) -> dict[str, Points]:
    try:
        return parse_pump_curves(decode(content), name) if format_of(content, name) == ".csv" else {}
    except InputError:
        return {}


def _open_curve(desk: Desk, name: str, curves: dict[str, Points]) -> Done:
    if desk.work.design is None:
        raise InputError(f"{name} holds pump curves. Open or start a design first.")
    if len(curves) > 1:
        raise InputError(f"{name} holds {len(curves)} pumps. Paste the points of one into Pump curve.")
    (points,) = curves.values()
    text = "\n".join(f"{flow:.10g} gpm, {head:.10g} ft" for flow, head in points)
    return Done({"view": "design", "design.pump.curve": text}, f"Put the curve in {name} into Pump curve.")


def _same_site(one: Typed, other: Typed) -> bool:
    pairs = (
        (at(one, f"project.{key}"), at(other, f"project.{key}")) for key in ("permit", "parcel", "address")
    )
    return any(first and first == second for first, second in pairs)


def _open_record(desk: Desk, name: str, content: bytes) -> Done:
    """A record holds each round's design, so it opens by itself."""
    record = records.parse_record(content, name)
    if record.rules not in desk.shelf.packs:
        cause = f"is of a review under the rules '{record.rules}', which septicheck was started without."
        raise InputError(Problem(cause, name))
    typed, text = nested(record.inputs(record.rounds[-1].design)), records.dump_record(record)
    changes = {
        "view": "review",
        "packs": list(dict.fromkeys([record.rules, *desk.work.packs])),
        "pack": record.rules,
    }
    if _same_site(typed, desk.typed):
        return Done(changes | {"records": desk.work.records | {record.rules: text}}, f"Opened {name}.")
    reading = read_form(typed, [desk.shelf.pack(record.rules)])
    whole = {"design": typed if reading.errors else typed_of(reading.design), "records": {record.rules: text}}
    return Done(
        _FRESH | changes | whole | {"packs": [record.rules]}, f"Opened {name}, with its latest design."
    )


ACTIONS = {
    "blank": blank,
    "example": example,
    "open": open_file,
    "revised": revised,
    "earlier": earlier,
    "revise": revise,
}
