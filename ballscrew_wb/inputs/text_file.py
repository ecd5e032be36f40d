"""The one place where a user's file is read and decoded."""

import codecs
import re
import unicodedata
from pathlib import Path

from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.notices import notify
from ballscrew_wb.text import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: From the stand-in for a byte that is no UTF-8 to its letter in Windows-1252.
_WINDOWS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_NOT_WESTERN = re.compile(r"[^\x00-\x7f]{3}")


def read_bytes(path: Path, limit_mb: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit_mb * 10**6 + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(tr("{path}: cannot be read ({cause})", path=path, cause=cause)) from None
    if len(data) > limit_mb * 10**6:
        raise InputError(
            tr("{path}: larger than the limit of {limit} MB; is it the right file?", path=path, limit=limit_mb)
        )
    return data


def decoded(data: bytes, place: str) -> str:
    """UTF-8, UTF-16 or Windows-1252. They agree on digits and signs, so a wrong guess changes no number."""
    if encoding := _wide_encoding(data):
        text = data.decode(encoding, "replace")
    else:
        text = data.decode("utf-8", "surrogateescape")
        if _STRAY_BYTE.search(text):
            text = text.translate(_WINDOWS)
            if _NOT_WESTERN.search(text):
                notify(tr("{place}: read as Windows-1252, which may garble its names; save it as UTF-8", place=place))
    if sum(letter < "\x08" for letter in text[:2000].replace("\0", "")) > 2 or text.startswith("\0"):
        raise InputError(tr("{place}: not a text file; is it the right one?", place=place))
    # Old editors end a file with Ctrl-Z, and fixed-width exports pad with NUL.
    return unicodedata.normalize("NFC", text.replace("\ufeff", "").rstrip("\x1a").replace("\0", " "))


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    for zeros, letters, encoding in ((start[1::2], start[::2], "utf-16-le"), (start[::2], start[1::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2 and 0 not in letters:
            return encoding
    return None
