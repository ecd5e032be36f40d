"""The lean install's size, and the first insert on it after the panel was open: python -m benchmarks.first_insert"""

import subprocess
import sys

from benchmarks.figures import Figures, in_freecad
from tests.worker.lean import disk_mb, lean_install, lean_wheels

_IMPORT = "import time; started = time.perf_counter(); import cadquery; print(time.perf_counter() - started)"


def main() -> int:
    figures = Figures()
    figures.judge("Set up CadQuery: download", disk_mb(lean_wheels()), "MB", most=100)
    figures.judge("  on disk", disk_mb(lean_install()), "MB", most=400)
    loadings, inserts = [], []
    for _ in range(3):  # each in a new FreeCAD, with an empty cache
        loadings.append(float(subprocess.check_output([sys.executable, "-c", _IMPORT])))
        inserts.append(in_freecad("first_insert.py", gui=True, LEAN=str(lean_install()), BALLSCREW_PYTHON=""))
    best = min(inserts, key=lambda found: found["seconds"])
    figures.show("import cadquery, full", min(loadings), "s")
    figures.show("First insert of a drive with its motor", best["seconds"], "s")
    figures.show("  parts built", best["builds"])
    figures.judge("  over import cadquery", best["seconds"] / min(loadings), "×", most=1 / 3)
    return bool(figures.missed)


if __name__ == "__main__":
    sys.exit(main())
