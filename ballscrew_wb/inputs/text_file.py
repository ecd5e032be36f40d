"""The one place where a user's text file is read."""

from pathlib import Path

from ballscrew_wb.errors import InputError
from ballscrew_wb.text import tr


def read_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except OSError as error:
        raise InputError(tr("{path}: cannot be read ({cause})", path=path, cause=error.strerror)) from None
    except UnicodeDecodeError:
        raise InputError(tr("{path}: not UTF-8 text; save it as UTF-8", path=path)) from None
