"""The reference page of inputs. `python -m checker.design.reference > docs/inputs.md` writes it again."""

from checker.design.catalog import catalog
from checker.design.forms import what_it_takes

_PAGE = """\
# Inputs

Every key of a design, made from the model by `python -m checker.design.reference > docs/inputs.md`.
Only `format` is required. [The design file](design-file.md) says how values may be written.
"""


def reference_page() -> str:
    tables: dict[str, list[str]] = {"": []}
    for entry in catalog().values():
        top, _, key = entry.pattern.partition(".")
        also = f"Also called {', '.join(entry.also)}." if entry.also else ""
        if key or entry.kind:
            takes = (
                what_it_takes(entry.kind)
                if entry.kind
                else "a list of sections"
                if entry.repeats
                else "a section"
            )
            meaning = " ".join(filter(None, (f"{entry.label}.", entry.help, also)))
            tables[top if key else ""].append(f"| `{key or top}` | {meaning} | {takes} |\n")
        else:
            tables[top] = []
    page = _PAGE
    for top, rows in tables.items():
        if section := catalog().get(top):
            also = f"Also called {', '.join(section.also)}." if section.also else ""
            notes = " ".join(filter(None, ("A list." * section.repeats, section.help, also)))
            page += f"\n## {section.label}: `{top}`\n" + (f"\n{notes}\n" if notes else "")
        else:
            page += "\n## At the top\n"
        page += "".join(["\n| Key | Meaning | Takes |\n|---|---|---|\n", *rows] if rows else [])
    return page


if __name__ == "__main__":
    print(reference_page(), end="")
