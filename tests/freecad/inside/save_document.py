"""Makes the fixtures in tests/freecad/documents. See scripts/save-documents."""

import importlib.util
import json
import os
from pathlib import Path

import FreeCAD
import FreeCADGui
from frames import box, plates
from inventory import functions, inventory
from machines import MACHINES, build
from places import places

from ballscrew_wb import model
from ballscrew_wb.model.drawing import add_drawing
from ballscrew_wb.model.migrations.steps import format_version
from ballscrew_wb.model.parts_list import add_parts_list

FOLDER = Path(os.environ["DOCUMENTS"])
STEM = f"format-{format_version()}-freecad-{'.'.join(FreeCAD.Version()[:2])}"

#: Axes whose parts are not inserted, so that only their own properties say what was chosen: the span and the settings.
SIZED_ONLY = {
    "Gantry": (3000, {"Mass": "30 kg", "Speed": "50 mm/s"}),
    "Lengthened": (600, {"PinnedPart": "SNR SU 01610-3", "Load": "200 N"}),
    "TurnedDown": (900, {"PinnedPart": "SNR SE 05050-3", "Supports": "PBUF", "Load": "1 kN"}),
    "Held": (600, {"Load": "20 kN", "Speed": "0 mm/s", "Supports": "BK"}),
    "SmallerTwin": (500, {"PinnedPart": "SNR SU 02005-4", "Supports": "PBUF", "Load": "1 kN"}),
    "LargerTwin": (500, {"PinnedPart": "SNR SU 03205-4", "Supports": "PBUF", "Load": "1 kN", "Keyway": True}),
    "Keyed": (500, {"Load": "2 kN", "Bushing": False, "Mounting": "fixed-fixed", "Preload": 0.03}),
    "Covered": (700, {"Load": "1 kN", "Covers": True, "Diameters": [20.0, 25.0]}),
    "Jack": (400, {"Kind": "trapezoidal", "Load": "3 kN", "Speed": "3 mm/s", "Mounting": "fixed-free"}),
    "Custom": (500, {"UseCustom": True, "CustomRootDiameter": 17.5, "CustomDynamicRating": "12 kN", "Load": "1 kN"}),
    "Unheld": (200, {"UseCustom": True, "CustomDiameter": 4, "CustomLead": 1, "Load": "5 N", "Speed": "5 mm/s"}),
    "Table": (500, {"LoadSource": "duty", "Duty": ["force [N], speed [mm/s], time [s]", "4000, 20, 2", "-300, 90, 1"]}),
    "Sheet": (500, {"LoadSource": "spreadsheet"}),
}


def test_save(doc):
    axis = model.create_axis(doc, plates(doc, 500))
    axis.Mass, axis.Load, axis.PinnedPart, axis.MovingBodies = "20 kg", "300 N", "SU 02005", [doc.Left]
    model.insert_parts(axis)
    model.cut_holes(axis, [box(doc, "Bed", (700, 100, 10), (-50, -50, -35))])
    assert axis.Passes
    doc.saveAs(str(FOLDER / f"{STEM}.FCStd"))


def axis_between_plates(doc, label, span, y, **settings):
    left = box(doc, f"{label}Left", (20, 100, 100), (-20, y - 50, -50))
    right = box(doc, f"{label}Right", (20, 100, 100), (span, y - 50, -50))
    doc.recompute()
    axis = model.create_axis(doc, [(left, "Face2"), (right, "Face1")])
    axis.Label = label
    for name, value in settings.items():
        setattr(axis, name, value)
    return axis


def test_save_every_kind_of_object(doc):
    router = axis_between_plates(doc, "Router", 650, 0, Mass="15 kg", Load="100 N", Speed="50 mm/s")
    model.insert_parts(router)
    body = doc.addObject("PartDesign::Body", "Bed")
    slab = body.newObject("PartDesign::AdditiveBox", "Slab")
    slab.Length, slab.Width, slab.Height = 800, 100, 10
    body.Placement.Base = FreeCAD.Vector(-75, -50, -10 - router.CentreHeight.Value)
    doc.recompute()
    model.cut_holes(router, [body])
    add_drawing(router)

    settings = {"PinnedPart": "SU 02505", "Hand": "left", "Load": "1 kN"}
    left_handed = axis_between_plates(doc, "LeftHanded", 120, 300, **settings)
    model.insert_parts(left_handed)
    model.cut_holes(left_handed, [box(doc, "Base", (300, 120, 10), (-90, 240, -10 - left_handed.CentreHeight.Value))])
    if importlib.util.find_spec("JointObject"):
        model.add_to_assembly(left_handed)

    sheet = doc.addObject("Spreadsheet::Sheet", "Cycle")
    for y, row in enumerate((("force [N]", "rpm", "share"), ("5000", "100", "30"), ("500", "1000", "70")), start=1):
        for column, cell in zip("ABC", row, strict=True):
            sheet.set(f"{column}{y}", cell)
    for number, (label, (span, settings)) in enumerate(SIZED_ONLY.items(), start=2):
        axis = axis_between_plates(doc, label, span, 300 * number, **settings)
    axis.DutySheet = sheet

    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height, shaft.Placement.Base = 10, 100, FreeCAD.Vector(0, -300, 0)
    doc.recompute()
    model.create_bushing(doc, (shaft, "Face1"), 50)
    model.insert_catalogue_part(doc, "BK12").Placement.Base = FreeCAD.Vector(200, -300, 0)
    add_parts_list(doc)
    save_with_record(doc, "every-kind")


def test_save_machines(doc):
    for machine in MACHINES:
        build(doc, machine)
    add_parts_list(doc)
    save_with_record(doc, "machines")


def save_with_record(doc, name):
    doc.recompute()
    assert [obj.Name for obj in doc.Objects if getattr(obj, "Problem", "") or "Invalid" in obj.State] == []

    FreeCADGui.activateWorkbench("BallScrewWorkbench")
    commands = sorted(name for name in FreeCADGui.listCommands() if name.startswith("BallScrew_"))
    record = {**inventory(doc), **places(doc), "functions": functions(), "commands": commands}
    doc.saveAs(str(FOLDER / f"{name}-{STEM}.FCStd"))
    (FOLDER / f"{name}-{STEM}.json").write_text(json.dumps(record, ensure_ascii=False) + "\n", encoding="utf-8")
