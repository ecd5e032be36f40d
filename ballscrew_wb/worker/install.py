"""Installs CadQuery into a folder of the workbench's own."""

import math
import shutil
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ballscrew_wb.errors import BuildError
from ballscrew_wb.text import tr
from ballscrew_wb.worker.interpreters import Interpreter, host_pythons, private_install
from ballscrew_wb.worker.process import Child
from ballscrew_wb.worker.waiting import Tick, Watcher, unwatched

REQUIREMENT = "cadquery>=2.8,<3"
DOWNLOAD_MB = 450
DISK_MB = 1800

_OPTIONS = ("--no-input", "--progress-bar=off", "--disable-pip-version-check", "--only-binary=:all:")
# A Python without pip may still carry the copy that it would install.
_FIND_PIP = """
import importlib.util, pathlib, runpy, sys
if not importlib.util.find_spec("pip"):
    import ensurepip
    sys.path += map(str, pathlib.Path(ensurepip.__file__).parent.glob("_bundled/pip-*.whl"))
import pip
"""
_RUN_PIP = 'runpy.run_module("pip", run_name="__main__", alter_sys=True)'
_ABANDONED_S = 24 * 3600


def install_cadquery(home: Path, watcher: Watcher = unwatched) -> Path:
    """Download and install CadQuery with pip. A failed or cancelled run leaves `home` as it was."""
    target = private_install(home)
    try:
        home.mkdir(parents=True, exist_ok=True)
        _remove_abandoned(home)
        if shutil.disk_usage(home).free < (DISK_MB + DOWNLOAD_MB) * 1e6:
            raise OSError(0, tr("it needs {size} MB of free space", size=DISK_MB + DOWNLOAD_MB))
        with (
            tempfile.TemporaryDirectory(dir=home, prefix="setup-", ignore_cleanup_errors=True) as work,
            watcher(tr("Setting up CadQuery")) as tick,
        ):
            python, fresh = _python_with_pip(tick, work), Path(work, "packages")
            pip = ["-c", _FIND_PIP + _RUN_PIP, "install", *_OPTIONS, "--target", str(fresh), REQUIREMENT]
            if failure := _run(python, pip, tick, work):
                raise BuildError(
                    tr(
                        "pip could not install CadQuery ({cause}). Check the network and try again.",
                        cause=failure,
                    )
                )
            tick(tr("Trying it out"))
            trial = "import sys; sys.path.insert(0, sys.argv[1]); import cadquery"
            if failure := _run(python, ["-c", trial, str(fresh)], tick, work):
                raise BuildError(tr("CadQuery was downloaded but does not load ({cause}).", cause=failure))
            _swap_in(fresh, target, Path(work, "old"))
    except OSError as error:
        raise BuildError(
            tr("CadQuery cannot be installed in {path}: {cause}", path=home, cause=error.strerror or error)
        ) from None
    return target


def _remove_abandoned(home: Path) -> None:
    """What a crash of FreeCAD left. A younger folder may be another FreeCAD's set-up."""
    for folder in home.glob("setup-*"):
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > _ABANDONED_S:
                shutil.rmtree(folder)


def _swap_in(fresh: Path, target: Path, old: Path) -> None:
    if target.exists():
        target.rename(old)
    try:
        fresh.rename(target)
    except OSError:
        if old.exists():
            old.rename(target)
        raise


def _python_with_pip(tick: Tick, work: str) -> Interpreter:
    probe = f"{_FIND_PIP}sys.exit(sys.version_info[:2] != {tuple(sys.version_info[:2])})"
    for program in host_pythons():
        python = Interpreter(program, "FreeCAD", is_host=True)
        with suppress(OSError):
            if not _run(python, ["-c", probe], tick, work):
                return python
    raise BuildError(
        tr(
            "FreeCAD's Python has no pip. Install it (on Debian and Ubuntu: apt install python3-pip), "
            "or name a Python that has CadQuery in the Ball Screw preferences."
        )
    )


def _run(python: Interpreter, arguments: Sequence[str], tick: Tick, work: str) -> str:
    """Run to the end, and return why it failed, if it did. Its temporary files go into `work`."""
    child = Child(python, ["-u", *arguments], TMPDIR=work, TEMP=work, TMP=work)
    try:
        while line := child.read(math.inf, lambda: tick("")):
            tick(line.strip())
        status = child.stop(grace_s=30)
    finally:
        child.stop()
    return child.last_words() if status else ""
