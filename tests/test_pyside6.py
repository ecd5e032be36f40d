"""The widgets that need no FreeCAD, under the Qt of FreeCAD 1.1."""

import os
import subprocess
import sys

from tests.checkout import ROOT


def test_the_widgets_under_pyside6():
    """In a process of their own, so that Qt meets neither CadQuery's VTK nor matplotlib's choice of a backend."""
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-W", "error::DeprecationWarning:ballscrew_wb", "tests/qt/widgets.py"],
        cwd=ROOT,
        env={**os.environ, "QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stdout[-6000:] + run.stderr[-2000:]
