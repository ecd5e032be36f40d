"""How fast a real thread is built, and how that grows with its length: python -m benchmarks.threads"""

import argparse
import ctypes
import math
import subprocess
import sys
import venv
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import cadquery as cq

from ballscrew_wb.catalog.screws import screws
from ballscrew_wb.errors import InputError
from ballscrew_wb.geometry.builders.screw import screw_bodies
from ballscrew_wb.geometry.threads.thread import MAX_TURNS
from ballscrew_wb.sizing.layout.shaft import Shaft
from benchmarks.figures import Figures, cpu_seconds, layout
from tests.checkout import ROOT
from tests.proof import closed_form


def ours(shaft: Shaft) -> cq.Shape:
    """Past the cache of built parts."""
    return screw_bodies(shaft, "real")[0].solid


def swept_and_fused(shaft: Shaft) -> cq.Shape:
    """The usual way: the tooth is swept along a helix, with an edge for each turn, and fused to the core.

    It is spared the machined ends, and the cuts that would square its own.
    """
    screw, slope = shaft.screw, math.tan(math.radians(15))
    foot, crest = screw.root_diameter / 2 - 0.1, screw.outer_diameter / 2
    half = {r: screw.pitch / 4 + (screw.pitch_diameter / 2 - r) * slope for r in (foot, crest)}
    corners = [(r, 0, side * half[r]) for r, side in ((foot, -1), (crest, -1), (crest, 1), (foot, 1))]
    (turn,) = cq.Wire.makeHelix(screw.pitch, screw.pitch, screw.pitch_diameter / 2).Edges()
    turns = range(int(shaft.threaded_length / screw.pitch) - 1)
    helix = cq.Wire.assembleEdges([turn.translate((0, 0, n * screw.pitch)) for n in turns])
    ridge = cq.Solid.sweep(cq.Wire.makePolygon(corners, close=True), [], helix, isFrenet=True)
    ridge = ridge.translate((0, 0, screw.pitch / 2)).rotate((0, 0, 0), (0, 0, 1), 180)  # off the core's seam
    return cq.Solid.makeCylinder(screw.root_diameter / 2, shaft.threaded_length).fuse(ridge)


def peer_python() -> Path:
    folder = ROOT / "build" / "bd_warehouse"
    python = folder / "bin" / "python"
    if not (folder / "ready").exists():
        print(f"Installing bd_warehouse from pip into {folder}", flush=True)
        venv.create(folder, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", "bd_warehouse"], check=True)
        (folder / "ready").touch()
    return python


class _Heap(ctypes.Structure):
    """glibc's mallinfo2. A screw is too small to show in the size of the process."""

    _fields_ = [(f"field_{n}", ctypes.c_size_t) for n in range(10)]


def heap_bytes() -> int:
    read = ctypes.CDLL(None).mallinfo2
    read.restype = _Heap
    heap = read()
    return heap.field_4 + heap.field_7  # mapped, and in use in the arenas


def held_bytes(shaft: Shaft) -> float:
    before = heap_bytes()
    solids = [ours(shaft) for _ in range(10)]
    return (heap_bytes() - before) / len(solids)


def judge_solid(figures: Figures, what: str, solid: cq.Shape, shaft: Shaft) -> None:
    figures.judge(f"{what}: valid solids", solid.isValid() * len(solid.Solids()), least=1, most=1)
    figures.judge(
        f"{what}: volume off the closed form", abs(solid.Volume() / closed_form.volume(shaft) - 1) * 100, "%", most=1
    )


def compare(figures: Figures, shaft: Shaft, peer: Path) -> None:
    seconds = cpu_seconds(lambda: ours(shaft), 20)
    figures.show("Tr16x4 of 1 m with its ends", seconds, "s")
    judge_solid(figures, "  that screw", ours(shaft), shaft)
    built = []
    usual = cpu_seconds(lambda: built.append(swept_and_fused(shaft)), 1)
    figures.show("Sweep and fuse", usual, "s")
    judge_solid(figures, "  that bar", built[0], replace(shaft, drive_end=None, far_end=None))
    figures.judge("  over ours", usual / seconds, "×", least=10)
    version, loose = subprocess.check_output([peer, Path(__file__).with_name("peer.py")], text=True).split()
    figures.show(f"bd_warehouse {version}, loose thread", float(loose), "s")
    figures.judge("  over ours", float(loose) / seconds, "×", least=5)


def grow(figures: Figures, shaft: Shaft) -> None:
    longer = replace(shaft, threaded_length=10 * shaft.threaded_length)
    short, long = (cpu_seconds(lambda each=each: ours(each), 20) for each in (shaft, longer))
    figures.judge("Ten times the length: time", long / short, "×", most=12)
    figures.judge("Ten times the length: memory", held_bytes(longer) / held_bytes(shaft), "×", most=12)
    listed = [screw for screw in screws() if screw.max_length]
    for what, screw in (
        ("Most turns", max(listed, key=lambda screw: screw.max_length / screw.pitch)),
        ("Longest", max(listed, key=lambda screw: (screw.max_length, -screw.pitch))),
    ):
        bar = Shaft(screw, screw.max_length, None, None)
        figures.show(f"{what}: {bar.part}", cpu_seconds(lambda bar=bar: ours(bar), 3), "s")
        judge_solid(figures, "  that bar", ours(bar), bar)

    def refuse() -> None:
        with suppress(InputError):
            ours(replace(shaft, threaded_length=(MAX_TURNS + 1) * shaft.screw.pitch))

    figures.judge(f"Refusing {MAX_TURNS + 1} turns, over building 1 m", cpu_seconds(refuse, 3) / short, "×", most=0.1)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer", type=Path, help="a Python that has bd_warehouse; else one is made under build/")
    peer, figures = parser.parse_args().peer or peer_python(), Figures()
    shaft = replace(layout("Lasiom HDL Tr16x4", 1000).shaft, threaded_length=1000)
    compare(figures, shaft, peer)
    grow(figures, shaft)
    return bool(figures.missed)


if __name__ == "__main__":
    sys.exit(main())
