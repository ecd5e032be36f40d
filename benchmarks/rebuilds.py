"""What an edit costs in FreeCAD, and what the worker and its cache grow to: python -m benchmarks.rebuilds"""

import re
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.worker.cache import ShapeCache
from ballscrew_wb.worker.client import Worker
from ballscrew_wb.worker.interpreters import Interpreter
from benchmarks.figures import Figures, in_freecad, layout

_REBUILDS = 500
_CACHE_MB = 2
_IMPORT = "import time; started = time.perf_counter(); import cadquery; print(time.perf_counter() - started)"


def edits(figures: Figures) -> None:
    found = in_freecad("rebuilding.py", gui=False)
    loading = min(float(subprocess.check_output([sys.executable, "-c", _IMPORT])) for _ in range(5))
    seconds, builds = found["plain"]
    figures.show("import cadquery", loading, "s")
    figures.judge("A new span, plain: sizing, building and recompute", seconds, "s", most=0.3)
    figures.judge("  over import cadquery", seconds / loading, "×", most=1 / 8)
    figures.judge("  parts built", builds, least=1, most=1)
    figures.show("A new span, real thread", found["real"][0], "s")
    figures.judge("  parts built", found["real"][1], least=1, most=1)
    figures.judge("Moving the nut: parts built", found["nut"][1], most=0)
    figures.judge("Opening a saved document: workers started", found["workers"], most=0)


def endurance(figures: Figures) -> None:
    """Each rebuild is a real screw of a new length; every fifth brings a new nut too."""
    shaft = layout("SFU1605", 1000).shaft
    with tempfile.TemporaryDirectory() as folder:
        worker = Worker(lambda: [Interpreter(sys.executable, "benchmark")], ShapeCache(Path(folder), _CACHE_MB))
        try:
            worker.build(shaft, "real")
            pid = worker.pid
            figures.show("Worker after its first build", peak_mb(pid), "MB")
            for count in range(_REBUILDS):
                worker.build(replace(shaft, threaded_length=500 + 4.9 * count), "real")
                if count % 5 == 0:
                    worker.build(nuts()[count // 5 * 4 % len(nuts())], "real")
            figures.judge(f"Worker's peak over {_REBUILDS} rebuilds", peak_mb(pid), "MB", most=1000)
        finally:
            worker.stop()
        used = sum(path.stat().st_size for path in Path(folder).iterdir()) / 1e6
        figures.judge(f"Cache after them, over its limit of {_CACHE_MB} MB", used / _CACHE_MB, "×", most=1)


def peak_mb(pid: int) -> float:
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) * 1024 / 1e6


def main() -> int:
    figures = Figures()
    edits(figures)
    endurance(figures)
    return bool(figures.missed)


if __name__ == "__main__":
    sys.exit(main())
