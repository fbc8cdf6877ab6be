"""A department's settings file: what stands at the head and foot of its letters."""

import io
from pathlib import Path
from typing import Annotated, NamedTuple

from checker.design.checks import newer_format
from checker.design.fields import Kind, Section, Text, ask
from checker.design.validating import validate
from checker.design.yaml_tree import read_yaml
from checker.errors import InputError, Problem
from checker.files import decode, read_bytes

_MOST_PIXELS = 25_000_000
_KEPT_PIXELS = (900, 300)


class Settings(Section):
    format: Annotated[int | None, Kind("count", least=1)] = ask("File format")
    department: Annotated[str, Kind("text")] = ask("Department", also="agency, name", default=...)
    division: Text = ask("Division", also="program, office")
    address: Text = ask("Address")
    phone: Text = ask("Phone", also="telephone")
    email: Text = ask("Email")
    website: Text = ask("Website")
    logo: Text = ask("Logo", "A PNG or JPEG file beside the settings file.")
    signer: Text = ask("Signer", "If left out, the record's reviewer.", also="reviewer, contact")
    title: Text = ask("Signer's title")
    closing: Text = ask("Closing paragraph", "Such as a time limit, or how to appeal.")


class Letterhead(NamedTuple):
    settings: Settings
    logo: bytes = b""
    """A PNG."""


def parse_letterhead(data: str | bytes, name: str = "settings", logo: bytes = b"") -> Letterhead:
    """No file is opened: the logo is whatever is passed. Raises InputError."""
    text = decode(data.encode(errors="replace") if isinstance(data, str) else data, name)
    tree = read_yaml(text, name)
    if {str(key.value).lower() for key, _ in tree.pairs or ()} & {
        "project",
        "design_flow",
        "record",
        "visit",
    }:
        raise InputError(Problem("is not a settings file, which starts with 'department:' and a name.", name))
    settings = validate(Settings, tree, name, check=_faults)
    return Letterhead(settings, _as_png(logo, settings.logo or "logo") if logo else b"")


def load_letterhead(path: Path) -> Letterhead:
    settings = parse_letterhead(read_bytes(path), str(path)).settings
    if not settings.logo:
        return Letterhead(settings)
    file = path.parent / settings.logo.replace("\\", "/")
    return Letterhead(settings, _as_png(read_bytes(file), str(file)))


def _faults(settings: Settings) -> list[Problem]:
    newer = settings.format and settings.format > 1
    return [Problem(newer_format(settings.format or 0), field="format")] if newer else []


def _as_png(data: bytes, name: str) -> bytes:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > _MOST_PIXELS:
                raise Image.DecompressionBombError
            picture = image.convert("RGBA")
    except Image.DecompressionBombError:
        raise InputError(Problem(f"has more than the limit of {_MOST_PIXELS:,} pixels.", name)) from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(Problem("is not a PNG or JPEG picture.", name)) from None
    picture.thumbnail(_KEPT_PIXELS)
    png = io.BytesIO()
    picture.save(png, "PNG")
    return png.getvalue()
