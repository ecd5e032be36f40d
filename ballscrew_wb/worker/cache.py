"""Built parts on disk, by their parameters and the builders' version. Several FreeCADs may share it."""

import gzip
import hashlib
import json
import os
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path

from ballscrew_wb.errors import BuildError
from ballscrew_wb.files import replacing
from ballscrew_wb.worker.protocol import Json

DEFAULT_LIMIT_MB = 200


@cache
def builder_version() -> str:
    """Changes with any source file that shapes a part."""
    package = Path(__file__).parents[1]
    digest = hashlib.sha256()
    for pattern in ("geometry/**/*.py", "catalog/*.py", "sizing/arrange/shaft.py"):
        for path in sorted(package.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def fingerprint(request: Json) -> str:
    return hashlib.sha256(json.dumps(request, sort_keys=True).encode()).hexdigest()[:32]


class ShapeCache:
    """A fault of the cache is never a fault of the build: a bad entry is a miss, a failed write is skipped."""

    def __init__(self, folder: Path, limit_mb: float = DEFAULT_LIMIT_MB) -> None:
        self.folder, self.limit_mb = folder, limit_mb

    def has(self, request: Json) -> bool:
        return os.path.exists(self._path(request))

    def get(self, request: Json) -> Json | None:
        path = self._path(request)
        try:
            entry: Json = json.loads(gzip.decompress(path.read_bytes()))  # gzip's checksum finds damage
        except (OSError, EOFError, ValueError, zlib.error):
            return None
        with suppress(OSError):
            os.utime(path)
        return entry if isinstance(entry, dict) and {"brep", "colours"} <= entry.keys() else None

    def put(self, request: Json, answer: Json) -> None:
        with suppress(OSError, BuildError):
            self.folder.mkdir(parents=True, exist_ok=True)
            with replacing(self._path(request)) as scratch:
                scratch.write_bytes(gzip.compress(json.dumps(answer).encode(), compresslevel=1))
            self._trim()

    def _path(self, request: Json) -> Path:
        return self.folder / f"{fingerprint({**request, 'builders': builder_version()})}.gz"

    def _trim(self) -> None:
        """Drop the entries that were used longest ago."""
        entries = []
        for path in self.folder.glob("*.gz"):
            with suppress(OSError):
                status = path.stat()
                entries.append((status.st_mtime_ns, status.st_size, path))
        total = 0
        for _, size, path in sorted(entries, reverse=True):
            total += size
            if total > self.limit_mb * 1e6:
                with suppress(OSError):  # on Windows, while another FreeCAD reads it
                    path.unlink()
