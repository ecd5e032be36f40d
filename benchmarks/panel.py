"""How soon the panel answers an edit: python -m benchmarks.panel"""

import subprocess
import sys
import time

from benchmarks.figures import Figures, in_freecad


def import_numpy_seconds() -> float:
    started = time.perf_counter()
    subprocess.run([sys.executable, "-c", "import numpy"], check=True)
    return time.perf_counter() - started


def main() -> int:
    figures, found = Figures(), in_freecad("editing.py", gui=True)
    loading = min(import_numpy_seconds() for _ in range(7))
    figures.show("import numpy", 1000 * loading, "ms")
    for name, seconds in found.items():
        figures.show(f"An edit updates verdict, list and preview, {name}", 1000 * seconds, "ms")
        figures.judge("  over import numpy", seconds / loading, "×", most=1.5)
    return bool(figures.missed)


if __name__ == "__main__":
    sys.exit(main())
