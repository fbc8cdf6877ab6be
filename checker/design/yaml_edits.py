"""Edits to a design's YAML text, at the places of the values that changed."""

import re
from typing import Any

from checker.design.fields import Section
from checker.design.slots import Slot, build, rows_of, slot_for, slots
from checker.design.tree import Node
from checker.design.writing import design_to_data, written, yaml_flow, yaml_lines, yaml_row


def edited_yaml(text: str, tree: Node, old: Section, new: Section, spell_out: bool = False) -> str:
    """`spell_out` writes every alias in full, for when what it refers to has changed."""
    editor = _Editor(text, spell_out)
    editor.section(tree, old, new)
    # From the end, so that the places hold. Insertions at one place keep their order.
    for _, (start, end, words) in sorted(
        enumerate(editor.edits), key=lambda edit: (edit[1][0], edit[0]), reverse=True
    ):
        text = text[:start] + words + text[end:]
    return text


def _data(slot: Slot, value: Any) -> Any:
    data = written(slot.shape, slot.holds, value)
    return None if data in ({}, []) else data


class _Editor:
    def __init__(self, text: str, spell_out: bool) -> None:
        self.text, self.spell_out = text, spell_out
        self.edits: list[tuple[int, int, str]] = []

    def section(self, node: Node, old: Section, new: Section) -> None:
        model, pairs = type(new), node.pairs or []
        own = [(key, inner) for key, inner in pairs if not key.borrowed]
        places = {slot.name: (key, inner) for key, inner in own if (slot := slot_for(model, key.value))}
        merged = {slot.name for key, _ in pairs if key.borrowed and (slot := slot_for(model, key.value))}
        added = {}
        for name, slot in slots(model).items():
            before, after = getattr(old, name), getattr(new, name)
            if name in places and (before != after or self.spell_out):
                self.field(slot, *places[name], before, after, node.flow)
            elif name not in places and (before != after or (self.spell_out and name in merged)):
                added[name] = _data(slot, after)
        if not added:
            return
        if node.flow:
            at = own[-1][1].end if own else len(self.text[: node.end - 1].rstrip(" ,"))
            self.edits.append((at, at, ", " * bool(pairs) + yaml_flow(added)[1:-1]))
        else:
            self.append(node.end, yaml_lines(added, self.column(own[0][0].start if own else node.start)))

    def field(self, slot: Slot, key: Node, node: Node, old: Any, new: Any, flow: bool) -> None:
        if not node.borrowed:
            if slot.shape == "section" and node.pairs is not None and new:
                return self.section(node, old or build(slot.holds, {}), new)
            if slot.shape == "list" and new and self.rows(node, old, new):
                return None
            if old == new:
                return None
            if slot.shape == "value" and slot.holds.many and node.items and len(node.items) == len(new or ()):
                for item, before, after in zip(node.items, old or [None] * len(new), new, strict=False):
                    if before != after:
                        self.replace(item, slot.holds.measure.write(after))
                return None
        return self.replace_value(key, node, _data(slot, new), flow)

    def rows(self, node: Node, old: tuple[Section, ...], new: tuple[Section, ...]) -> bool:
        """False if the list can't be edited row by row."""
        rows = [row for _, row in rows_of(node)]
        # Blank rows at the end, such as a starter's, are filled before any is added.
        spare = [row for row in node.items or () if row.pairs and (not rows or row.start > rows[-1].start)]
        rows += spare[: max(len(new) - len(old), 0)]
        old += (build(type(new[0]), {}),) * (len(rows) - len(old))
        if not rows or (len(old) != len(new) and (node.items is None or node.flow)):
            return False
        for row, before, after in zip(rows, old, new, strict=False):
            if row.borrowed or row.pairs is None:
                if before != after or self.spell_out:
                    self.replace(row, design_to_data(after))
            else:
                self.section(row, before, after)
        if len(new) < len(old):
            self.edits.append((self.line_end(rows[len(new) - 1].end), self.line_end(node.end), ""))
        dash = self.column(self.text.rfind("-", 0, rows[0].start))
        for extra in new[len(old) :]:
            self.append(node.end, yaml_row(design_to_data(extra), dash))
        return True

    def replace(self, node: Node, data: Any) -> None:
        anchor = re.match(r"&\S+ +", self.text[node.start : node.end])
        end = node.start + len(self.text[node.start : node.end].rstrip())
        self.edits.append((node.start + (anchor.end() if anchor else 0), end, yaml_flow(data)))

    def replace_value(self, key: Node, node: Node, data: Any, flow: bool) -> None:
        colon = self.text.index(":", key.end) + 1
        inline = "\n" not in self.text[colon : node.start]
        if inline and node.start < node.end and data is not None:
            self.replace(node, data)
            if node.tail and isinstance(node.value, str) and isinstance(data, str) and "#" in data:
                self.edits.append((node.end, node.end + len(node.tail), ""))
            return
        end = len(self.text[: max(node.end, colon)].rstrip())
        if flow or not isinstance(data, dict | list):
            self.edits.append((colon, end, "" if data is None and not flow else f" {yaml_flow(data)}"))
        else:
            indent = self.column(key.start)
            self.edits.append((colon, end, "\n".join(yaml_lines({"k": data}, indent))[indent + 2 :]))

    def append(self, after: int, lines: list[str]) -> None:
        at = self.line_end(after)
        self.edits.append((at, at, "".join(f"\n{line}" for line in lines)))

    def line_end(self, at: int) -> int:
        """Of the line on which a value ends. A block of text ends after its line break."""
        found = self.text.find("\n", at - 1)
        return len(self.text) if found < 0 else found

    def column(self, at: int) -> int:
        return at - self.text.rfind("\n", 0, at) - 1
