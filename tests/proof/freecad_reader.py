"""FreeCAD runs this. It opens each STEP file in a folder and writes what it finds beside it."""

import json
import os
from itertools import cycle
from pathlib import Path

import FreeCAD
import Import


def read(path: Path) -> dict[str, list[dict[str, object]]]:
    """The solids of each part, by its label."""
    document = FreeCAD.newDocument()
    parts = {}
    for obj, colours in Import.insert(str(path), document.Name, merge=False):  # merging crashes 0.20
        of_faces = cycle(colours)  # one for the part, or one for each face
        parts[obj.Label] = [
            {"valid": solid.isValid(), "volume": solid.Volume, "colours": [next(of_faces)[:3] for _ in solid.Faces]}
            for solid in obj.Shape.Solids
        ]
    FreeCAD.closeDocument(document.Name)
    return parts


for option in ("ExpandCompound", "ReduceObjects"):  # one object for each part of the file
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Import").SetBool(option, False)
for step in Path(os.environ["PROOF_FOLDER"]).glob("*.step"):
    step.with_suffix(".json").write_text(json.dumps(read(step)))
os._exit(0)
