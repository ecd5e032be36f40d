"""Named coordinate systems on an axis. Attach to these: unlike faces, they survive any change of size."""

from collections.abc import Iterator
from typing import Any

import FreeCAD

from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.proxy import INTERNAL, READ_ONLY, Property
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.sizing.layout.mounts import BoltedFace
from ballscrew_wb.sizing.layout.piece import Piece
from ballscrew_wb.text import Text, tr

#: The name of each, which is also that of the axis's property that places it, and its label.
DATUMS = {
    "DriveBase": Text("Drive support base"),
    "FarBase": Text("End support base"),
    "NutFlange": Text("Nut flange"),
    "DriveJournal": Text("Drive journal"),
}

_X, _Y, _Z = (FreeCAD.Vector(*unit) for unit in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))


def datum_properties() -> Iterator[Property]:
    for name, label in DATUMS.items():
        yield Property(name, "App::PropertyPlacement", "Frames", label, flags=INTERNAL)


def piece_placement(piece: Piece) -> Any:
    rotation = FreeCAD.Rotation(_Z, piece.turn_deg).multiply(FreeCAD.Rotation(_Y, 180 if piece.flipped else 0))
    return FreeCAD.Placement(FreeCAD.Vector(piece.x, piece.y, piece.z), rotation)


def datum_frames(layout: Layout, position: float) -> dict[str, Any]:
    """In the axis's coordinates. Z runs along the screw, except under a block. Two screws have them midway."""
    end = layout.shaft.drive_end
    journal_z = layout.shaft_z - (end.length - end.journal_length if end else 0.0)
    return {
        "DriveBase": _base(layout, layout.faces[0], 0.0, -1),
        "FarBase": _base(layout, layout.faces[1], layout.span, 1),
        "NutFlange": piece_placement(Piece("nut", layout.nut, layout.flange_z(position))),
        "DriveJournal": piece_placement(Piece("screw", layout.shaft, journal_z, True, layout.turn_deg(position))),
    }


def _base(layout: Layout, face: BoltedFace, inboard_z: float, outwards: int) -> Any:
    """In the middle of the face that is bolted down, with Z out of the frame. On a base, X runs along the screw."""
    z = inboard_z + outwards * face.z
    if face.normal:
        return FreeCAD.Placement(_Z * z, FreeCAD.Rotation(_Y, 180 if outwards * face.normal < 0 else 0))
    return FreeCAD.Placement(FreeCAD.Vector(0, -layout.height, z), FreeCAD.Rotation(_Z, _X, _Y, "ZXY"))


def datums_of(axis: AxisObject) -> dict[str, Any]:
    return {
        obj.AxisDatum: obj
        for obj in axis.InList
        if "AxisDatum" in obj.PropertiesList and not obj.isDerivedFrom("App::Link")
    }


def add_datums(axis: AxisObject) -> None:
    """They are FreeCAD's own datums, placed by an expression, so they need no addon."""
    for name in [name for name in DATUMS if name not in datums_of(axis)]:
        datum = axis.Document.addObject("PartDesign::CoordinateSystem", name)
        datum.Label = str(DATUMS[name])
        datum.addProperty("App::PropertyString", "AxisDatum", "Base", tr("What this marks on its axis"), READ_ONLY)
        datum.addProperty(
            "App::PropertyLinkGlobal", "Axis", "Base", tr("The axis that this part belongs to"), READ_ONLY
        )
        datum.AxisDatum, datum.Axis = name, axis
        datum.setExpression("Placement", f"{axis.Name}.{name}")
        datum.Visibility = False
        if container := axis.getParentGeoFeatureGroup():
            container.addObject(datum)
