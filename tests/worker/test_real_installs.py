"""Installs made with pip as this machine has it set up: the lean one, the full one, and that of the release."""

import shutil
import subprocess
import sys
from importlib.metadata import distributions

import pytest

from ballscrew_wb.worker.cache import ShapeCache
from ballscrew_wb.worker.client import Worker
from ballscrew_wb.worker.install import FULL, LEAN, install_cadquery
from ballscrew_wb.worker.interpreters import candidates, private_install
from tests.axes import design
from tests.checkout import ROOT
from tests.worker.lean import disk_mb, lean_install, lean_wheels

#: What release 2f95099 had pip do, but for the name of the folder.
RELEASED = ("install", "--no-input", "--only-binary=:all:", "cadquery>=2.8,<3", "--target")


@pytest.fixture
def home(folder, monkeypatch):
    monkeypatch.delenv("BALLSCREW_PYTHON", raising=False)
    yield folder
    shutil.rmtree(folder)


def assert_builds_a_drive(home):
    pieces = design(motor={"kind": "servo"}).layout.pieces()
    worker = Worker(lambda: candidates(home), ShapeCache(home / "cache"))
    try:
        worker.build_trial_part()
        assert all("CASCADE" in worker.build(piece.record, "real").brep for piece in pieces)
        (path,) = worker.write_step(pieces, home / "a.step", "a", "plain", False, [(0, 0, 0), (1, 0, 0), (0, 0, 1)])
    finally:
        worker.stop()
    assert "private install" in worker.description and "'motor" in path.read_text()


def test_the_lean_install_has_its_pins_and_the_size_that_the_user_is_told():
    found = {f"{package.name}=={package.version}" for package in distributions(path=[str(lean_install())])}
    assert found == set(LEAN.requirements) - {"--no-deps"}
    assert disk_mb(lean_wheels()) == pytest.approx(LEAN.download_mb, rel=0.1) and disk_mb(lean_wheels()) <= 100
    assert disk_mb(lean_install()) == pytest.approx(LEAN.disk_mb, rel=0.1) and disk_mb(lean_install()) <= 400


def test_the_lean_install_builds_a_drive_with_nothing_beside_it(home):
    private_install(home).symlink_to(lean_install())
    assert_builds_a_drive(home)


@pytest.mark.slow
def test_the_full_install_builds_a_drive(home, monkeypatch):
    monkeypatch.setenv("PIP_COMPILE", "0")  # it would take most of the time
    assert (install_cadquery(home, recipe=FULL) / "vtkmodules").is_dir()
    assert_builds_a_drive(home)


@pytest.mark.slow
def test_an_install_of_the_release_builds_a_drive(home, monkeypatch):
    monkeypatch.setenv("PIP_COMPILE", "0")
    target = home / "cadquery-py{}.{}".format(*sys.version_info)
    subprocess.run([sys.executable, "-m", "pip", *RELEASED, target], check=True)
    assert_builds_a_drive(home)


def after_the_stand_ins(code, *packages):
    start = "import sys; sys.path[:0] = sys.argv[1:]; from ballscrew_wb.worker.unused_imports import stand_in_if_lean"
    command = [sys.executable, "-c", f"{start}\nstand_in_if_lean()\nimport cadquery as cq\n{code}", *packages]
    return subprocess.run(command, cwd=ROOT, text=True, capture_output=True, check=True).stdout


def test_each_stand_in_raises_when_it_is_called(tmp_path):
    code = f"""
box = cq.Workplane().box(1, 1, 1)
for use in (
    lambda: box.val().toVtkPolyData(),
    lambda: cq.occ_impl.shapes.vtkPolyData(),
    lambda: cq.occ_impl.shapes.IVtkVTK_ShapeData(),
    lambda: box.section().export({str(tmp_path / "a.dxf")!r}),
    lambda: cq.Assembly(box, name="a").add(box, name="b").constrain("a", "b", "Point").solve(),
    lambda: cq.Sketch().segment((0, 0), (1, 0), "a").constrain("a", "Fixed", None).solve(),
):
    try:
        use()
    except Exception as error:
        print(type(error).__name__, str(error).split(".")[0])
"""
    names = ("OCP", "vtkmodules", "OCP", "ezdxf", "casadi", "nlopt")
    assert after_the_stand_ins(code, lean_install()).splitlines() == [f"BuildError {name}" for name in names]


def test_a_full_cadquery_gets_no_stand_ins():
    assert after_the_stand_ins("print(cq.Solid.makeBox(1, 1, 1).toVtkPolyData().GetNumberOfPolys())") == "12\n"
