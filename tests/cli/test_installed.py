import subprocess
import sys

import pytest

from tests.checkout import ROOT, git_copy


@pytest.mark.parametrize("origin", ["wheel", pytest.param("git", marks=pytest.mark.slow)])
def test_the_installed_command_sizes_and_writes_step(origin, tmp_path):
    source, target = git_copy(tmp_path / "source"), tmp_path / "installed"
    pip = [sys.executable, "-m", "pip", "--quiet"]
    requirement = f"git+{source.as_uri()}"
    if origin == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "-w", tmp_path, source], check=True)
        (requirement,) = tmp_path.glob("*.whl")
    subprocess.run([*pip, "install", "--no-deps", "--target", target, requirement], check=True)

    def run(*command):
        return subprocess.check_output(command, cwd=tmp_path, env={"PYTHONPATH": str(target)}, text=True)

    assert str(target) in run(sys.executable, "-c", "import ballscrew_wb; print(ballscrew_wb.__file__)")
    example = ROOT / "examples" / "router_x.toml"
    assert "passes" in run(target / "bin" / "ballscrew", "size", example)
    run(target / "bin" / "ballscrew", "step", example, "-o", "x.step")
    assert "drive_support" in (tmp_path / "x.step").read_text()
