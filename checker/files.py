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
_LETTER_AND_MARK = rb"[\xc4-\xdf][\x85\x92-\x94\x96\x97\x99\xa0\xae\xbb]|[\xd7\xd8][\xbc-\xbe]"
_FOREIGN_WORD = rb"(?!(.)\1\1\1)[\x81-\x84\x86-\x90\x98-\x9f\xa1-\xff]{4}"
"""Four high bytes in a row, quotes, dashes and spaces aside. No Western word has so many accents together."""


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
    """Without control codes, which would drive a terminal, reverse or garble a page's text, or break Word."""
    return re.sub(
        "[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]", stand_in, text
    )


def too_large(name: str, limit: int = MAX_FILE_BYTES) -> InputError:
    return InputError(Problem(f"is larger than the limit of {limit:,} bytes.", name))


def decode(data: bytes, name: str = "") -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with plain line ends and spaces."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    try:
        text = data.decode(encodings[0] if encodings else "utf-8")
    except UnicodeDecodeError as error:
        text = "\0" if encodings or b"\0" in data else _western(data, error.start, name)
    if "\0" in text:
        raise InputError(Problem("is not a text file. Save it as UTF-8 text.", name))
    return plain_spacing(text.lstrip("\ufeff"))


def _western(data: bytes, fault: int, name: str) -> str:
    """Bytes that stop being UTF-8 at `fault`. Nearly any bytes pass for Windows-1252, so look for signs."""

    def refusal(cause: str, at: int) -> InputError:
        return InputError(Problem(cause, name, len(re.findall(rb"\r\n?|\n", data[:at])) + 1))

    # A run of high bytes that is UTF-8 as a whole is seldom chance. Those in `JOSÉ’S` and `Ø¼` are.
    runs = [run for run in re.findall(rb"[\x80-\xff]+", data) if not re.fullmatch(_LETTER_AND_MARK, run)]
    sound = sum(run.decode(errors="ignore").encode() == run for run in runs)
    foreign = re.search(_FOREIGN_WORD, data)
    if data.startswith(codecs.BOM_UTF8) or sound >= (len(runs) / 2 if foreign else 1):
        raise refusal("has a damaged character, in a file that is otherwise UTF-8. Retype this line.", fault)
    other = "has text in an encoding that can't be told from the file. Save the file as UTF-8."
    if foreign:
        raise refusal(other, foreign.start())
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError as error:
        raise refusal(other, error.start) from None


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
