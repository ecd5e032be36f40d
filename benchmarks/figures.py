"""Times things, and prints each figure against its target."""

import json
import math
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.sizing.layout.layout import Layout
from tests.freecad.launch import run_inside
from tests.proof.cases import layout_of


class Figures:
    def __init__(self) -> None:
        self.missed = 0

    def show(self, what: str, value: float, unit: str = "") -> None:
        print(f"{what:<66}{value:>10.3g} {unit}", flush=True)

    def judge(
        self, what: str, value: float, unit: str = "", *, least: float = -math.inf, most: float = math.inf
    ) -> None:
        met = least <= value <= most
        self.missed += not met
        target = f"at most {most:g}" if least == -math.inf else f"{least:g}" if least == most else f"at least {least:g}"
        self.show(what, value, f"{unit:<4}target {target}: {'met' if met else 'MISSED'}")


def cpu_seconds(work: Callable[[], object], repeats: int) -> float:
    """The least of several runs, in processor time, which other programs hardly disturb."""
    times = []
    for _ in range(repeats):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return min(times)


def layout(part: str, span: float) -> Layout:
    return layout_of(find_part(part), span, "fixed-supported")


def in_freecad(name: str, *, gui: bool, **variables: str) -> dict[str, Any]:
    """The figures that a file of benchmarks/inside measures in FreeCAD."""
    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder, "figures.json")
        script = Path(__file__).with_name("inside") / name
        run_inside(script, Path(folder), gui=gui, variables={"FIGURES": str(answer), **variables})
        return json.loads(answer.read_text())
