"""Installs CadQuery into a folder of the workbench's own."""

import math
import shutil
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from ballscrew_wb.errors import BuildError
from ballscrew_wb.text import tr
from ballscrew_wb.worker.interpreters import Interpreter, host_pythons, private_install
from ballscrew_wb.worker.process import Child
from ballscrew_wb.worker.waiting import Tick, Watcher, unwatched

REQUIREMENT = "cadquery>=2.8,<3"
DOWNLOAD_MB = 450
DISK_MB = 1800


def install_cadquery(home: Path, watcher: Watcher = unwatched) -> Path:
    """Download and install CadQuery with pip. A failed or cancelled run leaves `home` as it was."""
    target = private_install(home)
    try:
        home.mkdir(parents=True, exist_ok=True)
        if shutil.disk_usage(home).free < (DISK_MB + DOWNLOAD_MB) * 1e6:
            raise OSError(0, tr("it needs {size} MB of free space", size=DISK_MB + DOWNLOAD_MB))
        with (
            tempfile.TemporaryDirectory(dir=home, prefix="setup-") as work,
            watcher(tr("Setting up CadQuery")) as tick,
        ):
            python, fresh = _python_with_pip(tick, work), Path(work, "packages")
            pip = [
                "-m",
                "pip",
                "install",
                "--no-input",
                "--progress-bar=off",
                "--disable-pip-version-check",
                "--only-binary=:all:",
                "--target",
                str(fresh),
                REQUIREMENT,
            ]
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
            if target.exists():
                target.rename(Path(work, "old"))
            fresh.rename(target)
    except OSError as error:
        raise BuildError(
            tr("CadQuery cannot be installed in {path}: {cause}", path=home, cause=error.strerror)
        ) from None
    return target


def _python_with_pip(tick: Tick, work: str) -> Interpreter:
    probe = f"import pip, sys; sys.exit(sys.version_info[:2] != {tuple(sys.version_info[:2])})"
    for program in host_pythons():
        python = Interpreter(program, "FreeCAD", is_host=True)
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
