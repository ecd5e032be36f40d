"""Starts real FreeCAD, with a profile of its own, to run a file of tests."""

import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.checkout import ROOT

_CHATTER = re.compile(r"\(\d+ %\)|\.{6}| PASSED$|^ +#|^FreeCAD (is|would)|Juergen|^XDG|^Addon Manager W")
INSIDE = Path(__file__).with_name("inside")


def run_inside(test_file, folder, *, gui, timeout=600):
    """Fails, with FreeCAD's output, unless all of the file's tests pass."""
    program = shutil.which("freecad" if gui else "freecadcmd")
    assert program, "FreeCAD is not installed; scripts/test installs it"
    (folder / "home" / "Mod").mkdir(parents=True)
    (folder / "home" / "Mod" / "BallScrew").symlink_to(ROOT)
    environment = {
        **{name: value for name, value in os.environ.items() if not name.startswith(("PYTEST", "PYTHON"))},
        "PATH": "/usr/bin:/bin",
        "FREECAD_USER_HOME": str(folder / "home"),
        "BALLSCREW_PYTHON": sys.executable,
        "QTWEBENGINE_DISABLE_SANDBOX": "1",
        "INSIDE_TESTS": str(test_file),
        "INSIDE_FOLDER": str(folder),
    }
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24"] if gui else []
    with (folder / "log").open("w") as log:
        process = subprocess.Popen(
            [*screen, program, str(INSIDE / "runner.py")],
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            process.wait(timeout)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
    said = "".join(path.read_text(errors="replace") for path in (folder / "log", folder / "report") if path.exists())
    said = "\n".join(line for line in said.splitlines() if line.strip() and not _CHATTER.search(line))
    if not (folder / "status").exists() or (folder / "status").read_text() != "0" or "Traceback" in said:
        pytest.fail(said[-9000:], pytrace=False)
