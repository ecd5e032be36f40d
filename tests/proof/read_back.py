"""Writes parts to STEP, and compares what FreeCAD reads with what was written."""

import json
import math
import os
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from ballscrew_wb.geometry.step import write_step
from ballscrew_wb.sizing.layout.piece import Piece
from tests.proof.parts import Part
from tests.proof.result import Result


class ReadBack:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._written: dict[Path, tuple[str, list[tuple[str, Part]]]] = {}

    def write(self, pieces: Sequence[Piece], parts: Sequence[Part], thread: str) -> None:
        path = self._folder / f"{len(self._written)}.step"
        write_step(pieces, path, "proof", thread=thread)
        self._written[path] = thread, [(piece.role, part) for piece, part in zip(pieces, parts, strict=True)]

    def check(self, result: Result) -> None:
        program = shutil.which("freecadcmd") or shutil.which("FreeCADCmd")
        if not program:
            raise SystemExit("freecadcmd is not on the PATH; scripts/sweep installs it")
        folder = str(self._folder)
        subprocess.run(
            [program, Path(__file__).with_name("freecad_reader.py")],
            env={
                "PATH": "/usr/bin:/bin",
                "HOME": os.environ.get("HOME", folder),
                "FREECAD_USER_HOME": folder,
                "PROOF_FOLDER": folder,
            },
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=False,
        )
        for path, (thread, parts) in self._written.items():
            answer = path.with_suffix(".json")
            found = json.loads(answer.read_text()) if answer.exists() else {}
            for role, part in parts:
                _compare(part, thread, found.get(role, []), result)


def _compare(part: Part, thread: str, solids: list[dict], result: Result) -> None:
    name, bodies = f"{part.record.part}, {thread}", part.bodies(thread)
    result.seen["parts read back from STEP"].add((part.record, thread))
    if len(solids) != len(bodies):
        result.expect(False, name, f"FreeCAD finds {len(solids)} solids under its name in the STEP file")
        return
    for solid, body, volume in zip(solids, bodies, part.volumes[thread], strict=True):
        result.expect(solid["valid"], name, f"{body.name} is not valid when read from STEP")
        result.compare("volume read from STEP over that written", name, solid["volume"] / volume, 1e-3)
        same = solid["colours"] and all(math.dist(colour, body.colour) < 0.01 for colour in solid["colours"])
        result.expect(same, name, f"{body.name} has another colour when read from STEP")
