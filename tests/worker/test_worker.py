import sys

import pytest

from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.errors import CadQueryMissing
from ballscrew_wb.worker.cache import ShapeCache
from ballscrew_wb.worker.client import Worker
from ballscrew_wb.worker.interpreters import Interpreter, candidates, private_install

NUT = find_part("SNR SU 02505-4")


def test_a_part_is_built_once_and_then_comes_from_the_disk(tmp_path):
    pythons = [Interpreter(str(tmp_path / "nothing"), "preference"), Interpreter(sys.executable, "test")]
    first, second = (Worker(lambda: pythons, ShapeCache(tmp_path)) for _ in range(2))
    try:
        built = first.build(NUT)
    finally:
        first.stop()
    assert "CASCADE Topology" in built.brep
    assert (second.build(NUT), second.pid) == (built, None)


def test_without_cadquery_the_message_names_the_cure(tmp_path):
    worker = Worker(lambda: [Interpreter(str(tmp_path / "nothing"), "preference")], ShapeCache(tmp_path))
    with pytest.raises(CadQueryMissing, match=r"(?s)Set up CadQuery.*nothing \(preference\)"):
        worker.build(NUT)


def test_interpreters_are_tried_in_the_documented_order(tmp_path, monkeypatch):
    monkeypatch.setenv("BALLSCREW_PYTHON", "first")
    private_install(tmp_path).mkdir()
    origins = list(dict.fromkeys(found.origin for found in candidates(tmp_path, "second")))
    assert origins == ["BALLSCREW_PYTHON", "preference", "private install", "FreeCAD"]
