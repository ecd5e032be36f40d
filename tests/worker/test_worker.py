import sys
from dataclasses import replace

import pytest

from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.errors import BuildError, CadQueryMissing
from ballscrew_wb.worker.cache import ShapeCache
from ballscrew_wb.worker.client import Worker
from ballscrew_wb.worker.interpreters import Interpreter, candidates, private_install
from tests.worker.processes import left_behind

NUT, OTHER_NUT = find_part("SNR SU 02505-4"), find_part("SFU1605")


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


def test_a_build_during_the_warm_up_uses_the_process_that_is_starting(workers, folder):
    worker = workers(str(folder / "gone"), sys.executable)
    worker.warm_up([OTHER_NUT, NUT])
    pid = worker.pid
    worker.warm_up([NUT, OTHER_NUT], "real")
    assert pid and not worker.description  # it has not waited for the greeting
    plain = worker.build(NUT)
    worker.warm_up([OTHER_NUT, NUT], "real")
    real, other = worker.build(NUT, "real"), worker.build(OTHER_NUT)
    assert (worker.pid, worker.builds) == (pid, 3)
    assert len(real.brep) > 2 * len(plain.brep) and other.brep != plain.brep


def test_an_expected_part_that_cannot_be_built_fails_only_when_it_is_asked_for(workers):
    worker, bad = workers(), replace(NUT, body_diameter=NUT.screw.outer_diameter + 0.5)
    worker.warm_up([bad], "real")
    assert "CASCADE" in worker.build(NUT).brep
    with pytest.raises(BuildError, match="no wall"):
        worker.build(bad, "real")


def test_warm_ups_try_each_python_without_cadquery_once(workers, folder):
    script = folder / "python"
    script.write_text('#!/bin/sh\necho started >>"$0.log"\n')
    script.chmod(0o755)
    worker = workers(str(script))
    for _ in range(3):
        worker.warm_up([NUT])
        assert not worker.pid or left_behind(worker.pid) == []
    assert (folder / "python.log").read_text() == "started\n"
    with pytest.raises(CadQueryMissing):
        worker.build(NUT)


def test_interpreters_are_tried_in_the_documented_order(tmp_path, monkeypatch):
    monkeypatch.setenv("BALLSCREW_PYTHON", "first")
    private_install(tmp_path).mkdir()
    origins = list(dict.fromkeys(found.origin for found in candidates(tmp_path, "second")))
    assert origins == ["BALLSCREW_PYTHON", "preference", "private install", "FreeCAD"]
