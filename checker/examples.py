"""The example designs that ship with the product."""

from pathlib import Path

from checker.errors import InputError, hint
from checker.resources import folder


def example_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(folder("examples").glob("*.yaml"))}


def example_file(name: str) -> Path:
    files = example_files()
    name = name.lower().removesuffix(".yaml")
    if name not in files:
        raise InputError(
            f"There is no example '{name}'.{hint(name, files)} The examples are: {', '.join(files)}."
        )
    return files[name]
