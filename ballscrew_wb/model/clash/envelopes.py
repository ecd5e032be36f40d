"""The room that each part of a drive takes while the nut travels, in the axis's coordinates."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

import Part
from FreeCAD import Vector

from ballscrew_wb.catalog.part import Record, Rod
from ballscrew_wb.model import session
from ballscrew_wb.model.axis_object import sizing_of, stroke_position
from ballscrew_wb.model.frame.references import container_placement, global_frame
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.part_object import parts_of, pieces_of
from ballscrew_wb.model.placing.datums import piece_placement
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES, STRETCHES, TURNS, Layout

_Z = Vector(0, 0, 1)


class SweptSolid(NamedTuple):
    """A solid that a part passes through. At the start of the stroke, the part fills it from `near` to `far` in Z."""

    solid: Any
    near: float | None = None  # None for an end that does not travel
    far: float | None = None

    def blocked(self, low: float, high: float, stroke: float) -> tuple[float, float]:
        """The part of the stroke in which the part meets what lies in the room between two heights."""
        start = 0.0 if self.far is None else max(low - self.far, 0.0)
        return start, stroke if self.near is None else min(high - self.near, stroke)


class Envelope(NamedTuple):
    role: str
    label: str
    shape: Any  # the part where it is now
    plain: list[Any]  # the same without its thread; a part that slides has no holes either
    rooms: list[SweptSolid]


def layout_of(axis: AxisObject) -> Layout:
    pieces_of(axis)  # raises, with advice, where no design passes
    design = sizing_of(axis).buildable
    assert design
    return design.layout


def envelopes(axis: AxisObject) -> Iterator[Envelope]:
    """Of the inserted parts; until there are any, of those that would be inserted."""
    layout, inward = layout_of(axis), global_frame(axis).inverse()
    position = stroke_position(axis, layout)
    pieces = layout.all_pieces(position)
    records = {piece.role: piece.record for piece in pieces}
    if parts := parts_of(axis):
        found = [
            (part.Role, part.Label, placed(part.Shape, inward.multiply(container_placement(part))))
            for part in parts
            if part.Role in records and not part.Shape.isNull()
        ]
    else:
        found = [(p.role, str(ROLES[p.role].label), placed(_built(p.record), piece_placement(p))) for p in pieces]
    for role, label, shape in found:
        plain = plain_solids(shape, records[role], ROLES[role].motion)
        rooms = [_room(solid, ROLES[role].motion, shape, position, layout.stroke) for solid in plain]
        yield Envelope(role, label, shape, plain, rooms)


def placed(shape: Any, placement: Any) -> Any:
    """The same geometry, moved without copying it."""
    moved = Part.Shape(shape)
    moved.Placement = placement.multiply(shape.Placement)
    return moved.Solids[0] if moved.ShapeType == "Solid" else moved


def exact_box(shape: Any) -> Any:
    """`BoundBox` goes by the view's triangles, or by a spline's poles."""
    return shape.copy().optimalBoundingBox()  # a copy has no triangles; FreeCAD 0.20 takes no arguments here


def plain_solids(shape: Any, record: Record, motion: str) -> list[Any]:
    """What turns fills its whole circle, and a cover its widest one."""
    if motion == SLIDES:
        solids = _prisms(placed(shape, shape.Placement.inverse()))
    elif motion in (TURNS, STRETCHES):
        rods = (rod for rod in record.outline() if isinstance(rod, Rod) and rod.stop > rod.start)
        solids = [Part.makeCylinder(rod.diameter / 2, rod.stop - rod.start, _Z * rod.start) for rod in rods]
    else:
        return list(shape.Solids)
    return [placed(solid, shape.Placement) for solid in solids]


def _built(record: Record) -> Any:
    shape = Part.Shape()
    shape.importBrepFromString(session.worker().build(record, "plain").brep, False)
    return shape


def _prisms(shape: Any) -> list[Any]:
    """A nut or a housing as a stack of prisms along Z, one for each step of its outside."""
    faces = [face for face in shape.Faces if isinstance(face.Surface, Part.Plane | Part.Cylinder | Part.Cone)]
    flat = [face for face in faces if isinstance(face.Surface, Part.Plane) and abs(face.Surface.Axis.z) > 1 - 1e-9]
    levels = sorted({round(face.Surface.Position.z, 6) for face in flat})
    skin = Part.makeCompound([face for face in faces if face not in flat])
    steps: list[tuple[Any, float, float]] = []
    for low, high in pairwise(levels):
        # A grease port or a bolt hole notches the outline at some heights.
        cuts = [face for share in (0.03, 0.5, 0.97) for face in _outlines(skin, low + share * (high - low))]
        face = max(cuts, key=lambda face: face.Area)
        if steps and abs(steps[-1][0].Area - face.Area) < 1e-6:
            face, low, _ = steps.pop()
        steps.append((face, low, high))
    return [face.translated(_Z * (low - face.CenterOfMass.z)).extrude(_Z * (high - low)) for face, low, high in steps]


def _outlines(skin: Any, z: float) -> list[Any]:
    reach = skin.BoundBox.DiagonalLength
    edges = skin.section(Part.makePlane(2 * reach, 2 * reach, Vector(-reach, -reach, z))).Edges
    faces = []
    for run in Part.sortEdges(edges):
        with suppress(Part.OCCError):  # a cut that grazes a hole or the thread leaves loose ends
            if (wire := Part.Wire(run)).isClosed():
                faces.append(Part.Face(wire))
    return faces


def _room(solid: Any, motion: str, part: Any, position: float, stroke: float) -> SweptSolid:
    if motion not in (SLIDES, STRETCHES):
        return SweptSolid(solid)
    box = exact_box(solid)
    near: float | None = box.ZMin - position
    far: float | None = box.ZMax - position
    if motion == STRETCHES:  # a cover's origin is at its support
        near, far = (None, far) if part.Placement.Base.z < box.Center.z else (near, None)
    low, high = box.ZMin if near is None else near, box.ZMax if far is None else far + stroke
    end = min(solid.Faces, key=lambda face: face.CenterOfMass.z)
    return SweptSolid(end.translated(_Z * (low - box.ZMin)).extrude(_Z * (high - low)), near, far)
