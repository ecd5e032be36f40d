"""Named coordinate systems on an axis. Attach to these: unlike faces, they survive any change of size."""

from collections.abc import Iterator
from typing import Any

import FreeCAD

from ballscrew_wb.model.proxy import INTERNAL, READ_ONLY, Property
from ballscrew_wb.sizing.arrange.layout import Layout, Piece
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
    return FreeCAD.Placement(_Z * piece.z, rotation)


def datum_frames(layout: Layout, position: float) -> dict[str, Any]:
    """In the axis's coordinates. A base's Z is up and its X along the screw; the others' Z runs along the screw."""
    standing = FreeCAD.Rotation(_Z, _X, _Y, "ZXY")
    near, far = (block.thickness / 2 if block else 0.0 for block in (layout.drive_support, layout.end_support))
    nut, end = layout.nut, layout.shaft.drive_end
    journal_z = layout.shaft_z - (end.length - end.journal_length if end else 0.0)
    return {
        "DriveBase": FreeCAD.Placement(FreeCAD.Vector(0, -layout.centre_height, -near), standing),
        "FarBase": FreeCAD.Placement(FreeCAD.Vector(0, -layout.centre_height, layout.span + far), standing),
        "NutFlange": piece_placement(
            Piece("nut", nut, layout.nut_z(position) + nut.flange_offset + nut.flange_thickness)
        ),
        "DriveJournal": piece_placement(Piece("screw", layout.shaft, journal_z, True, layout.turn_deg(position))),
    }


def datums_of(axis: Any) -> dict[str, Any]:
    return {
        obj.AxisDatum: obj
        for obj in axis.InList
        if "AxisDatum" in obj.PropertiesList and not obj.isDerivedFrom("App::Link")
    }


def add_datums(axis: Any) -> None:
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
