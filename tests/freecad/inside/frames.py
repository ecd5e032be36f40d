"""Frames to put an axis in."""

from FreeCAD import Vector


def box(doc, name, size, corner):
    obj = doc.addObject("Part::Box", name)
    obj.Length, obj.Width, obj.Height = size
    obj.Placement.Base = Vector(*corner)
    return obj


def plates(doc, span=800):
    """Two facing faces, whose centres are at (0, 0, 0) and (span, 0, 0)."""
    left = box(doc, "Left", (20, 100, 100), (-20, -50, -50))
    right = box(doc, "Right", (20, 100, 100), (span, -50, -50))
    doc.recompute()
    return [(left, "Face2"), (right, "Face1")]


def move(obj, x=0, y=0, z=0):
    placement = obj.Placement
    placement.move(Vector(x, y, z))
    obj.Placement = placement


def by_role(parts):
    return {part.Role: part for part in parts}


def ends(axis):
    """The axis's two end points, as six numbers."""
    return [value for z in (0, axis.Span.Value) for value in axis.getGlobalPlacement().multVec(Vector(0, 0, z))]
