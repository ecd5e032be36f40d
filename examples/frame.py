"""A linear stage without its drive, for the tutorial. Run it as a macro in FreeCAD."""

import FreeCAD
import Part
from FreeCAD import Vector

ALONG = Vector(1, 0, 0)
SHAFTS = (-70, 70)
ALUMINIUM, STEEL, BLUE = (0.8, 0.82, 0.85), (0.55, 0.57, 0.6), (0.3, 0.5, 0.75)


def add(doc, kind, name, colour, corner=(0, 0, 0), **properties):
    """A text among the properties is an expression."""
    obj = doc.addObject(kind, name)
    obj.Placement.Base = Vector(*corner)
    for key, value in properties.items():
        if isinstance(value, str):
            obj.setExpression(key, value)
        else:
            setattr(obj, key, value)
    if FreeCAD.GuiUp:
        obj.ViewObject.ShapeColor = colour
    return obj


def carriage():
    """A cross plate for the nut, a boss on each guide shaft, and a table."""
    plate, table = Part.makeBox(15, 190, 84, Vector(0, -95, -42)), Part.makeBox(130, 190, 12, Vector(0, -95, 42))
    bosses = [Part.makeCylinder(20, 115, Vector(15, y, 0), ALONG) for y in SHAFTS]
    bores = [Part.makeCylinder(10, 130, Vector(0, y, 0), ALONG) for y in SHAFTS]
    slots = [Part.makeBox(130, 8, 5, Vector(0, y - 4, 49)) for y in (-60, 0, 60)]
    return plate.fuse([table, *bosses]).cut(bores + slots).removeSplitter()


def build():
    """Change the base's length and recompute: the far plate and the shafts follow."""
    doc = FreeCAD.newDocument("Stage")
    add(doc, "Part::Box", "Base", ALUMINIUM, (-12, -110, -67), Length=774, Width=220, Height=12)
    plate = {"Length": 12, "Width": 220, "Height": 110}
    add(doc, "Part::Box", "MotorPlate", ALUMINIUM, (-12, -110, -55), **plate)
    add(
        doc, "Part::Box", "FarPlate", ALUMINIUM, (0, -110, -55), **plate, **{".Placement.Base.x": "Base.Length - 24 mm"}
    )
    for y in SHAFTS:
        shaft = add(doc, "Part::Cylinder", "Shaft", STEEL, (0, y, 0), Radius=10, Height="Base.Length - 24 mm")
        shaft.Placement.Rotation = FreeCAD.Rotation(Vector(0, 1, 0), 90)
    add(doc, "Part::Feature", "Carriage", BLUE, Shape=carriage()).Placement.Base.x = 150
    doc.recompute()
    return doc


if __name__ == "__main__":
    build()
    if FreeCAD.GuiUp:
        import FreeCADGui

        FreeCADGui.activeView().viewIsometric()
        FreeCADGui.activeView().fitAll()
