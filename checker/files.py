"""Reading and writing users' files: one place for encodings, size limits and atomic writes."""

import codecs
import os
import re
from pathlib import Path

from checker.errors import InputError, Problem

MAX_FILE_BYTES = 2_000_000
_USUAL_BYTES = 16_384

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(_USUAL_BYTES)  # asking for the whole limit would set that much memory aside
            if len(data) == _USUAL_BYTES:
                data += file.read(max(limit + 1 - _USUAL_BYTES, 0))
    except OSError as error:
        raise InputError(Problem(f"can't be read: {error.strerror}.", str(path))) from None
    except ValueError:
        raise InputError(Problem("can't be read: that is not a file's name.", str(path))) from None
    if len(data) > limit:
        raise too_large(str(path), limit)
    return data


def printable(text: str, stand_in: str = " ") -> str:
    """Without control codes, which would drive a terminal, garble a PDF's text or break a Word file."""
    return re.sub("[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", stand_in, text)


def too_large(name: str, limit: int = MAX_FILE_BYTES) -> InputError:
    return InputError(Problem(f"is larger than the limit of {limit:,} bytes.", name))


def decode(data: bytes, name: str = "") -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with plain line ends and spaces."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    if data.startswith(codecs.BOM_UTF8):
        try:
            data.decode()
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(Problem("has a damaged character. Retype this line.", name, line)) from None
    for encoding in encodings or ["utf-8-sig", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return plain_spacing(text.lstrip("\ufeff"))
    raise InputError(Problem("is not a text file. Save it as UTF-8 text.", name))


def plain_spacing(text: str) -> str:
    """With one kind of line end and one kind of space."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text if text.isascii() else re.sub("[\xa0\u2000-\u200a\u202f\u205f\u3000]", " ", text)


def unfenced(text: str) -> str:
    """Without the ``` lines around text that was copied from a web page or a chat. Places are kept."""
    if not text.lstrip().startswith("```"):
        return text
    return re.sub(r"(?m)^```\w*$", lambda fence: " " * len(fence[0]), text)


def encode_like(text: str, original: bytes) -> bytes:
    """Text with the byte-order mark and line ends of the file that it was decoded from."""
    marked = [encoding for mark, encoding in _MARKS if original.startswith(mark)]
    encoding = marked[0] if marked else "utf-8-sig" if original.startswith(codecs.BOM_UTF8) else "utf-8"
    windows = "\r\n" in original.decode(encoding, errors="replace")
    return (text.replace("\n", "\r\n") if windows else text).encode(encoding)


def read_text(path: Path, limit: int = MAX_FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


def write_file(path: Path, content: str | bytes) -> None:
    """Write all of it or nothing: a crash or a full disk leaves the earlier file as it was."""
    data = content.encode() if isinstance(content, str) else content
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name}.{os.urandom(4).hex()}.tmp")
    try:
        if target.exists() and not target.is_file():
            target.write_bytes(data)  # a device or pipe can't be replaced; a folder gives its error
            return
        try:
            with draft.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(Problem(f"can't be written: {error.strerror}.", str(path))) from None
