"""Runs in FreeCAD, for benchmarks.rebuilds."""

import json
import os
import time
from collections.abc import Callable
from pathlib import Path

import FreeCAD
from frames import move, plates

from ballscrew_wb import model
from ballscrew_wb.model import session


def test_measure(tmp_path: Path) -> None:
    doc, worker = FreeCAD.newDocument(), session.worker()
    axis = model.create_axis(doc, plates(doc, 1000))
    axis.Load, axis.Speed = "1 kN", "100 mm/s"
    model.insert_parts(axis)

    def change(edit: Callable[[], None]) -> tuple[float, float]:
        """The least time of 15 edits with their recomputes, and the parts that each builds."""
        builds, times = worker.builds, []
        for _ in range(15):
            started = time.perf_counter()
            edit()
            doc.recompute()
            times.append(time.perf_counter() - started)
        return min(times), (worker.builds - builds) / len(times)

    figures = {"plain": change(lambda: move(doc.Right, x=0.37))}
    axis.Thread = "real"
    doc.recompute()
    figures["real"] = change(lambda: move(doc.Right, x=0.37))
    figures["nut"] = change(lambda: setattr(axis, "NutPosition", axis.NutPosition.Value + 7.3))
    doc.saveAs(str(tmp_path / "axis.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    worker.stop()
    FreeCAD.openDocument(str(tmp_path / "axis.FCStd")).recompute()
    Path(os.environ["FIGURES"]).write_text(json.dumps({**figures, "workers": int(worker.pid is not None)}))
