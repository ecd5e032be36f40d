"""The lean CadQuery, made by the product's own installer and kept in build/ for tests and benchmarks."""

import fcntl
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from ballscrew_wb.worker.install import LEAN, install_cadquery
from ballscrew_wb.worker.interpreters import private_install
from tests.checkout import ROOT


def lean_install() -> Path:
    return private_install(_kept("lean", install_cadquery))


def lean_wheels() -> Path:
    download = [sys.executable, "-m", "pip", "download", "--quiet", "--only-binary=:all:", *LEAN.requirements]
    return _kept("lean-wheels", lambda folder: subprocess.run([*download, "--dest", folder], check=True))


def disk_mb(folder: Path) -> float:
    return sum(path.stat().st_blocks for path in folder.rglob("*")) * 512 / 1e6


def _kept(name: str, make: Callable[[Path], object]) -> Path:
    """Made once for each recipe, also when several tests ask at the same time."""
    folder, made_for = ROOT / "build" / name, repr((LEAN.requirements, sys.version))
    folder.parent.mkdir(exist_ok=True)
    with (folder.parent / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (stamp := folder / "recipe").exists() or stamp.read_text() != made_for:
            shutil.rmtree(folder, ignore_errors=True)
            make(folder)
            stamp.write_text(made_for)
    return folder


if __name__ == "__main__":
    print(lean_install())
