"""A pytest plug-in that puts the lean CadQuery in the place of the full one: pytest -p tests.worker.on_lean"""

import subprocess
import sys

import pytest

from ballscrew_wb.worker.unused_imports import stand_in_if_lean
from tests.checkout import ROOT

# In a process of its own, because the installer loads numpy.
_PACKAGES = subprocess.check_output([sys.executable, "-m", "tests.worker.lean"], cwd=ROOT, text=True).strip()
sys.path.insert(0, _PACKAGES)
sys.modules.update(dict.fromkeys(("scipy", "numba", "trame", "vtk")))  # .venv has them, and a user has not
stand_in_if_lean()


@pytest.fixture(scope="session", autouse=True)
def is_lean():
    import cadquery
    import numpy
    import OCP

    assert all(module.__file__.startswith(_PACKAGES) for module in (cadquery, numpy, OCP))
