"""Under each fault the document keeps its last good shapes, says that they are out of date, and then recovers."""

import os
import signal
from contextlib import nullcontext

import FreeCAD
import pytest
from frames import move

from ballscrew_wb import BallScrewError, model
from ballscrew_wb.errors import Cancelled
from ballscrew_wb.model import session
from ballscrew_wb.worker.cache import ShapeCache
from ballscrew_wb.worker.waiting import unwatched


@pytest.fixture
def worker(tmp_path, monkeypatch):
    shared = session.worker()
    monkeypatch.setattr(shared, "cache", ShapeCache(tmp_path / "caché de piezas"))
    return shared


def shown(parts):
    return [(part.PartNumber, part.Shape.Volume, tuple(part.Placement.Base)) for part in parts]


def test_a_document_runs_nothing_and_chooses_no_interpreter(worker, axis, doc, tmp_path, monkeypatch):
    mark = tmp_path / "was run"
    code = f"__import__('pathlib').Path({str(mark)!r}).touch()"
    for name in ("cadquery.py", "json.py"):
        (tmp_path / name).write_text(code)
    (tmp_path / "python3").write_text(f"#!/bin/sh\ntouch '{mark}'")
    (tmp_path / "python3").chmod(0o755)
    axis.addProperty("App::PropertyString", "Python")
    axis.Python, axis.Label = str(tmp_path / "python3"), code
    axis.Duty, axis.LoadSource = ["force,speed,time", f"{code},1,1"], "duty"
    doc.saveAs(str(tmp_path / "from a stranger.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    monkeypatch.chdir(tmp_path)
    worker.stop()
    axis = FreeCAD.openDocument(str(tmp_path / "from a stranger.FCStd")).ScrewAxis
    axis.touch()
    axis.Document.recompute()
    assert "expected a force" in axis.Problem
    axis.LoadSource = "motion"
    assert model.insert_parts(axis) and not mark.exists()


def killed_after_the_first_part(worker, patch):
    builds = worker.builds

    def watcher(title):
        if worker.builds == builds:
            return unwatched(title)
        os.kill(worker.pid, signal.SIGSTOP)  # so that it cannot answer before the kill
        return nullcontext(lambda detail: worker.pid and os.kill(worker.pid, signal.SIGKILL))

    patch.setattr(worker, "watcher", watcher)
    return "CadQuery stopped"


def too_slow(worker, patch):
    patch.setattr(worker, "timeout_s", 0.05)
    return "no answer"


def cancelled(worker, patch):
    def tick(detail):
        raise Cancelled("cancelled")

    patch.setattr(worker, "watcher", lambda title: nullcontext(tick))
    return "cancelled"


def unable_to_start(worker, patch):
    patch.setenv("BALLSCREW_PYTHON", "false")
    return "Set up CadQuery"


def test_the_old_parts_stay_whole_until_a_recompute_succeeds(worker, axis, doc, monkeypatch):
    parts = model.insert_parts(axis)
    before, pid = shown(parts), worker.pid
    axis.PinnedPart = "SNR SU 03205-4"
    move(doc.Right, x=100)
    for fault in (killed_after_the_first_part, too_slow, cancelled, unable_to_start):
        with monkeypatch.context() as patch:
            cause = fault(worker, patch)
            doc.recompute()
        assert shown(parts) == before
        assert all("out of date" in part.Problem and cause in part.Problem for part in parts)
        assert worker.pid is None and not os.path.exists(f"/proc/{pid}")
    doc.recompute()
    assert [part.Problem for part in parts] == [""] * len(parts)
    assert parts[1].PartNumber == "SNR SU 03205-4" and parts[0].Shape.Volume > before[0][1]


def test_a_cache_that_was_cut_short_changes_nothing(worker, axis, doc):
    parts = model.insert_parts(axis)
    before = shown(parts)
    for entry in worker.cache.folder.iterdir():
        entry.write_bytes(entry.read_bytes()[:200])
    for step in (100, -100):
        move(doc.Right, x=step)
        doc.recompute()
    assert shown(parts) == before and not any(part.Problem for part in parts)


def test_a_failed_export_keeps_the_old_file(axis, tmp_path):
    target = tmp_path / "eje de José.step"
    target.write_text("old")
    target.chmod(0o444)
    with pytest.raises(BallScrewError, match="read-only"):
        model.export_step(axis, target)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
    target.chmod(0o644)
    model.export_step(axis, target)
    assert target.read_text().startswith("ISO-10303-21")
