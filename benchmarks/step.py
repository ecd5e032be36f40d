"""The size and truth of a threaded STEP file, and how soon FreeCAD shows it: python -m benchmarks.step"""

import sys
import tempfile
from pathlib import Path

import cadquery as cq

from ballscrew_wb.geometry.exchange import brep_text
from ballscrew_wb.geometry.parts import part_shape
from ballscrew_wb.geometry.step import write_step
from ballscrew_wb.sizing.layout.piece import Piece
from benchmarks.figures import Figures, in_freecad, layout
from tests.proof.closed_form import flank_error_mm


def main() -> int:
    figures, drive = Figures(), layout("SFU1605", 1000)
    with tempfile.TemporaryDirectory() as folder:
        step, whole, brep = (Path(folder, name) for name in ("screw.step", "axis.step", "screw.brep"))
        write_step([Piece("screw", drive.shaft)], step, "screw", thread="real")
        write_step(drive.pieces(), whole, "axis", thread="real")
        brep.write_text(brep_text(part_shape(drive.shaft, "real")))
        figures.judge("STEP of a 16x5 screw of 1 m", step.stat().st_size / 1e6, "MB", most=4)
        figures.show("STEP of its whole axis", whole.stat().st_size / 1e6, "MB")
        error = flank_error_mm(cq.importers.importStep(str(step)).val(), drive.shaft.screw)
        figures.judge("Flanks of that STEP file off the true helix", error, "mm", most=0.02)
        seconds = in_freecad("drawing.py", gui=True, STEP=str(step), BREP=str(brep))
    figures.judge("FreeCAD draws the screw as the workbench inserts it", seconds["BREP draw"], "s", most=1)
    figures.show("FreeCAD reads the STEP file", seconds["STEP read"], "s")
    figures.judge("FreeCAD draws the screw from the STEP file (about 1 s)", seconds["STEP draw"], "s", most=1.5)
    return bool(figures.missed)


if __name__ == "__main__":
    sys.exit(main())
