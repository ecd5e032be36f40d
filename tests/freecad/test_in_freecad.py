import os
import subprocess

import pytest

from tests.checkout import ROOT
from tests.freecad.launch import INSIDE, VERSIONS, run_inside


@pytest.mark.parametrize("path", sorted(INSIDE.glob("*/test_*.py")), ids=lambda path: f"{path.parent.name}/{path.stem}")
@pytest.mark.parametrize("version", VERSIONS)
def test_inside(path, version, tmp_path):
    run_inside(path, tmp_path, gui=path.parent.name == "gui", version=version)


def test_the_demo(tmp_path):
    said = subprocess.check_output([ROOT / "scripts" / "demo", tmp_path], env={**os.environ, "CI": "true"}, text=True)
    assert all(words in said for words in ("passes", "FK12", "Motor bracket", "clashes with nothing"))
    assert (tmp_path / "machine.FCStd").stat().st_size > 10_000
    assert "coupling" in (tmp_path / "screw_drive.step").read_text()
