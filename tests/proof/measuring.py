"""Measurements on finished solids. Nothing here knows how they were built."""

import math
from typing import NamedTuple

import cadquery as cq
from OCP.Bnd import Bnd_Box
from OCP.BOPAlgo import BOPAlgo_Builder
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.GeomAbs import GeomAbs_Cylinder, GeomAbs_Plane
from OCP.gp import gp_Lin
from OCP.IntCurvesFace import IntCurvesFace_ShapeIntersector
from OCP.IntCurveSurface import IntCurveSurface_In

from ballscrew_wb.geometry.threads.numbering import vertices

CLOSE_MM = 1e-3


class Cylinder(NamedTuple):
    diameter: float
    along: int  # 0, 1 or 2 for X, Y or Z
    centre: tuple[float, float]  # in the other two coordinates
    start: float
    stop: float


class Gauge:
    """The flat and cylindrical faces of a shape that lie square to its axes."""

    def __init__(self, shape: cq.Shape) -> None:
        self.cylinders: list[Cylinder] = []
        self.flats: list[tuple[int, float]] = []
        for face in shape.Faces():
            surface = BRepAdaptor_Surface(face.wrapped)
            if surface.GetType() not in (GeomAbs_Cylinder, GeomAbs_Plane):
                continue
            is_flat = surface.GetType() == GeomAbs_Plane
            axis = (surface.Plane() if is_flat else surface.Cylinder()).Axis()
            origin, direction = axis.Location().Coord(), axis.Direction().Coord()
            for along in (n for n in range(3) if abs(direction[n]) > 1 - 1e-9):
                if is_flat:
                    self.flats.append((along, origin[along]))
                    continue
                ends = (
                    origin[along] + direction[along] * v for v in (surface.FirstVParameter(), surface.LastVParameter())
                )
                centre = origin[:along] + origin[along + 1 :]
                self.cylinders.append(Cylinder(2 * surface.Cylinder().Radius(), along, centre, *sorted(ends)))

    def has_flat(self, along: int, at: float) -> bool:
        return any(axis == along and close(place, at) for axis, place in self.flats)

    def round_faces(self, diameter: float, centre: tuple[float, float] = (0, 0), along: int = 2) -> list[Cylinder]:
        return [
            found
            for found in self.cylinders
            if found.along == along and close(found.diameter, diameter) and math.dist(found.centre, centre) < CLOSE_MM
        ]

    def covers(self, diameter: float, start: float, stop: float) -> bool:
        """Whether faces of this diameter about Z reach from `start` to `stop` without a gap."""
        for face in sorted(self.round_faces(diameter), key=lambda face: face.start):
            if face.start < start + CLOSE_MM:
                start = max(start, face.stop)
        return start > stop - CLOSE_MM


class Probe:
    """Finds where lines enter and leave a solid."""

    def __init__(self, solid: cq.Shape) -> None:
        self._finder = IntCurvesFace_ShapeIntersector()
        self._finder.Load(solid.wrapped, 1e-6)

    def hits(self, origin: cq.Vector, direction: cq.Vector, length: float) -> list[tuple[float, bool]]:
        """Each distance along the line, and whether it enters the solid there."""
        finder = self._finder
        finder.Perform(gp_Lin(origin.toPnt(), direction.toDir()), 0, length)
        numbers = range(1, finder.NbPnt() + 1)
        return sorted((finder.WParameter(n), finder.Transition(n) == IntCurveSurface_In) for n in numbers)


def close(first: float, second: float) -> bool:
    return abs(first - second) < CLOSE_MM


def box(shape: cq.Shape) -> tuple[float, ...]:
    """The lowest X, Y and Z, then the highest."""
    bounds = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape.wrapped, bounds, False, False)
    return bounds.Get()


def boxes_meet(first: tuple[float, ...], second: tuple[float, ...]) -> bool:
    """Touching is not meeting."""
    return all(min(first[n + 3], second[n + 3]) - max(first[n], second[n]) > 1e-5 for n in range(3))


def vertex_radii(shape: cq.Shape) -> list[float]:
    return [math.hypot(x, y) for x, y, _ in vertices(shape)]


def shared_volume(solids: list[cq.Shape]) -> float:
    """The volume that lies in more than one of the solids."""
    if len(solids) < 2:
        return 0.0
    splitter = BOPAlgo_Builder()
    splitter.SetNonDestructive(True)
    splitter.SetUseOBB(True)
    splitter.SetCheckInverted(False)
    splitter.SetToFillHistory(False)
    for solid in solids:
        splitter.AddArgument(solid.wrapped)
    splitter.Perform()
    if splitter.HasErrors():
        return math.inf
    whole = sum(solid.Volume() for solid in solids)
    shared = abs(whole - sum(piece.Volume() for piece in cq.Shape.cast(splitter.Shape()).Solids()))
    return shared if shared > 1e-6 * whole else 0.0  # less is the error of integration
