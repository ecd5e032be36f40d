"""Writing files so that a failure leaves the old ones as they were."""

import os
import re
import shutil
import tempfile
import unicodedata
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ballscrew_wb.errors import BuildError
from ballscrew_wb.text import tr

_WINDOWS_DEVICES = re.compile(r"^(con|prn|aux|nul|com[0-9]|lpt[0-9])(?=\.|$)", re.IGNORECASE)


@contextmanager
def replacing(target: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a scratch path beside `target`, and move it over `target` if the block succeeds."""
    path = Path(os.path.realpath(target))  # a link keeps pointing at the file
    scratch = path.parent / f".{uuid.uuid4().hex[:12]}{Path(target).suffix}"
    try:
        with _writing(target):
            _check_replaceable(Path(target))
            scratch.touch()
            yield scratch
            with scratch.open("r+b") as file:
                os.fsync(file.fileno())  # some disks say only now that they are full
            with suppress(OSError):
                shutil.copymode(path, scratch)
            os.replace(scratch, path)
    finally:
        with suppress(OSError):
            scratch.unlink()


@contextmanager
def scratch_folder(target: Path) -> Iterator[Path]:
    """A folder beside `target` for a process that may die while it writes. It goes with all that is in it."""
    with (
        _writing(target),
        tempfile.TemporaryDirectory(prefix=".", dir=target.parent, ignore_cleanup_errors=True) as folder,
    ):
        yield Path(folder).absolute()


def safe_name(text: str) -> str:
    """`text` as one part of a file name: never a path, never hidden, never empty."""
    name = re.sub(r"[^\w.-]+", "_", unicodedata.normalize("NFC", text))
    return _WINDOWS_DEVICES.sub(r"\1_", name.strip("._")[:80].rstrip(".")) or "axis"


@contextmanager
def _writing(target: str | os.PathLike[str]) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = error.strerror or error
        raise BuildError(
            tr("{path}: cannot be written ({cause}); choose another place", path=Path(target), cause=cause)
        ) from None


def _check_replaceable(path: Path) -> None:
    """Renaming would replace these too, which the user cannot want."""
    if not path.exists():
        return
    if not path.is_file():
        raise OSError(0, tr("it is a folder or a device"))
    if not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
        raise OSError(0, tr("the file is read-only"))
