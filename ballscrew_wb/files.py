"""Writing files so that a failure leaves the old ones as they were."""

import os
import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ballscrew_wb.errors import BuildError
from ballscrew_wb.text import tr


@contextmanager
def replacing(target: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a scratch path beside `target`, and move it over `target` if the block succeeds."""
    path = Path(target)
    scratch = path.parent / f".{uuid.uuid4().hex[:12]}{path.suffix}"
    try:
        if path.exists() and not os.access(path, os.W_OK):
            raise PermissionError(0, tr("the file is read-only"))
        scratch.touch()
        yield scratch
        os.replace(scratch, path)
    except OSError as error:
        raise BuildError(
            tr(
                "{path}: cannot be written ({cause}); choose another place",
                path=path,
                cause=error.strerror or error,
            )
        ) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def safe_name(text: str) -> str:
    """`text` as one part of a file name: never a path, never hidden, never empty."""
    return re.sub(r"[^\w.-]+", "_", text).strip("._")[:80] or "axis"
