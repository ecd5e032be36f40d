"""Frames as the model would measure them, from CadQuery solids. The screw runs along Z, and Y is up."""

import math
from dataclasses import replace

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface

from ballscrew_wb.axis.survey import Solid, Survey, Surveyed, Ways
from ballscrew_wb.sizing.pipeline import size
from tests.axes import axis


def block(width, bottom, top, start, stop, x=0):
    return cq.Solid.makeBox(width, top - bottom, stop - start, (x - width / 2, bottom, start))


def bore(diameter, x=0, y=0):
    return cq.Solid.makeCylinder(diameter / 2, 6000, cq.Vector(x, y, -1000))


def square_of_holes(diameter, pitch, x=0, y=0):
    return [bore(diameter, x + a * pitch / 2, y + b * pitch / 2) for a in (-1, 1) for b in (-1, 1)]


def motor_holes(x=0, y=0):
    return [bore(38.2, x, y), *square_of_holes(4.2, 47.14, x, y)]


def upright_holes(diameter, *spots):
    return [cq.Solid.makeCylinder(diameter / 2, 400, cq.Vector(x, -200, z), cq.Vector(0, 1, 0)) for x, z in spots]


def extrusion(length, *slots):
    cuts = [cut for x in slots for cut in (block(8, -4, 0, 0, length, x), block(17, -11, -4, 0, length, x))]
    return block(max(slots) - min(slots) + 40, -40, 0, 0, length).cut(*cuts)


def solid(shape, name="Solid", picked=False):
    points, corners = shape.tessellate(0.01, 0.2)
    triangles = np.array([point.toTuple() for point in points])[np.array(corners)]
    box = np.array([triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))])
    holes = []
    for face in (face for face in shape.Faces() if face.geomType() == "CYLINDER"):
        cylinder = BRepAdaptor_Surface(face.wrapped).Cylinder()
        way, middle = np.abs(cylinder.Axis().Direction().Coord()), np.array(face.Center().toTuple())
        half = way * face.Area() / math.tau / cylinder.Radius() / 2
        holes.append((*(middle - half), *(middle + half), 2 * cylinder.Radius()))
    return Solid(name, box, triangles, np.array(holes).round(4).reshape(-1, 7), picked)


def on_bed(bed=None, *others, length=700, carriage=(), **values):
    """The bed's top lies at Y = 0."""
    standing = solid(block(160, -20, 0, 0, length) if bed is None else bed, "Bed", True), *map(solid, others)
    bounds = np.array([(standing[0].box[0, 0], 5), (standing[0].box[1, 0], 160)])
    moving = tuple(solid(shape, "Table") for shape in carriage)
    return Survey(standing=standing, moving=moving, length=length, bounds=bounds, on_bed=True, **values)


def between_plates(near=(), far=(), *others, length=700, size=150, thickness=12, carriage=()):
    """`near` and `far` are what is cut from each."""
    plates = (block(size, -size / 2, size / 2, z, z + thickness) for z in (-thickness, length))
    ends = [solid(p.cut(*cuts) if cuts else p, "Plate", True) for p, cuts in zip(plates, (near, far), strict=True)]
    return Survey(
        standing=(*ends, *map(solid, others)),
        moving=tuple(solid(shape, "Carriage") for shape in carriage),
        length=length,
        bounds=np.array([(-size / 2,) * 2, (size / 2,) * 2]),
        at_walls=(True, True),
    )


def table(height, width=140, x=0, start=290):
    return block(width, height, height + 12, start, start + 120, x)


def sized(survey, part="SFU1605", ways=None, **values):
    """10 kg at 30 mm/s, with a stepper."""
    values = {"motion": {"mass": 10, "speed": 30}, "motor": {"kind": "stepper"}, **values}
    return size(replace(axis(5000, part, **values), site=Surveyed(survey, Ways(**ways or {}))))
