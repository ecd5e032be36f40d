"""The faces of a thread between two planes, joined by shared edges, with no boolean and no sewing.

One turn is built, with a face for each segment of the track. Every whole turn is that one, moved by a number of
pitches. OCCT takes an edge that is moved by equal powers of one location for the same edge, so the turns are joined
as soon as they are placed. Only the faces that a plane passes through are built on their own.
"""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from OCP.BRep import BRep_Builder
from OCP.gp import gp_Trsf, gp_Vec
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Vertex, TopoDS_Wire

from ballscrew_wb.geometry.threads import splines
from ballscrew_wb.geometry.threads.helicoid import Helicoid, Spot
from ballscrew_wb.geometry.threads.track import Track, radii

_BUILDER = BRep_Builder()
_CORNERS: tuple[Spot, ...] = ((0, 0), (1, 0), (1, 1), (0, 1))  # of a face, anticlockwise
_SEAMS = np.arange(61) / 61  # to choose from, as shares of a turn


class _End(NamedTuple):
    vertex: Any
    at: float  # the parameter on its edge
    plane: float | None = None  # the height of the plane that cuts the edge here


class _Side(NamedTuple):
    """What the planes leave of an edge of one turn."""

    edge: Any
    first: _End
    last: _End


class Winding:
    """A track wound from the height `start` to `stop`. The faces' normals point away from the axis."""

    def __init__(self, track: Track, starts: int, right_hand: bool, start: float, stop: float) -> None:
        self._pitch = track[-1].poles[-1].z - track[0].poles[0].z
        self._climb = starts if right_hand else -starts  # pitches in one turn
        self._rise = self._climb * self._pitch
        self._planes = (start, stop)
        self.tolerance = splines.ERROR * radii(track)[1]
        seam = self._clear_seam(track)
        self._bands = [Helicoid(segment, self._rise, seam) for segment in track]
        step = gp_Trsf()
        step.SetTranslation(gp_Vec(0, 0, self._pitch))
        self._step = TopLoc_Location(step)
        self._vertices = [self._vertex(band.rail.Value(0)) for band in self._bands]
        self._whole_edges: dict[tuple[bool, int], Any] = {}
        self._sides: dict[tuple[bool, int, int], _Side | None] = {}
        self._rims: dict[float, list[tuple[float, Any]]] = {start: [], stop: []}
        self.faces = self._wound()

    def rim(self, plane: float) -> Any:
        """The thread's outline at `start` or `stop`, anticlockwise."""
        return wire(edge for _, edge in sorted(self._rims[plane], key=lambda entry: entry[0]))

    def _clear_seam(self, track: Track) -> float:
        """The angle for the turns to begin at that keeps their corners furthest from both planes."""
        heights = np.array([segment.poles[0].z - plane for segment in track for plane in self._planes])
        pitches = (heights + _SEAMS[:, None] * self._pitch) / self._pitch
        best = _SEAMS[np.abs(pitches - pitches.round()).min(axis=1).argmax()]
        return math.tau * float(best) / self._climb

    def _wound(self) -> list[Any]:
        start, stop = self._planes
        spans = [(b.start.z + min(self._rise, 0), b.stop.z + max(self._rise, 0)) for b in self._bands]
        whole: dict[int, tuple[int, Any]] = {}
        faces = []
        for turn in range(
            math.floor((start - spans[-1][1]) / self._pitch), math.ceil((stop - spans[0][0]) / self._pitch)
        ):
            shift = turn * self._pitch
            for number, (low, high) in enumerate(spans):
                if start < low + shift and high + shift < stop:
                    if number not in whole:
                        whole[number] = turn, self._face(number, turn)
                    first, face = whole[number]
                    faces.append(face.Moved(self._step.Powered(turn - first)))
                elif start < high + shift and low + shift < stop:
                    faces.append(self._face(number, turn))
        return faces

    def _face(self, number: int, turn: int) -> Any:
        band, place = self._bands[number], self._step.Powered(turn)
        sides = (
            self._side(True, number, turn),
            self._side(False, number, turn + self._climb),
            self._side(True, number + 1, turn),
            self._side(False, number, turn),
        )
        outline = []  # each edge as the face runs through it, with the ends where it is entered and left
        for count, side in enumerate(sides):
            if side:
                backwards = count > 1
                a, b = sorted((_CORNERS[count], _CORNERS[(count + 1) % 4]))
                _BUILDER.UpdateEdge(side.edge, band.flat_line(a, b), band.surface, place, self.tolerance)
                _BUILDER.Range(side.edge, side.first.at, side.last.at)
                ends = [(end, (a[0] + end.at * (b[0] - a[0]), a[1] + end.at * (b[1] - a[1]))) for end in side[1:]]
                outline.append((side.edge.Reversed(), *ends[::-1]) if backwards else (side.edge, *ends))
        edges = []
        for (edge, _, left), (_, entered, _) in zip(outline, [*outline[1:], outline[0]], strict=True):
            edges.append(edge)
            if left[0].plane is not None:
                edges.append(self._rim_edge(band, turn, left[0].plane, left, entered))
        face = TopoDS_Face()
        _BUILDER.MakeFace(face, band.surface, place, self.tolerance)
        _BUILDER.Add(face, wire(edges))
        return face

    def _rim_edge(self, band: Helicoid, turn: int, plane: float, *ends: tuple[_End, Spot]) -> Any:
        backwards = ends[0][1] > ends[1][1]
        (first, start), (last, stop) = ends[::-1] if backwards else ends
        trace = band.level(plane - turn * self._pitch, start, stop)
        edge = self._edge(trace.curve, turn, first.vertex, last.vertex)
        _BUILDER.UpdateEdge(edge, trace.flat, band.surface, self._step.Powered(turn), self.tolerance)
        _BUILDER.Range(edge, trace.first, trace.last)
        self._rims[plane].append((start[0], edge))
        return edge.Reversed() if backwards else edge

    def _side(self, helical: bool, number: int, turn: int) -> _Side | None:
        """The rail or the section with which a band begins; None if it lies outside the planes."""
        if number == len(self._bands):
            number, turn = 0, turn + 1
        key = (helical, number, turn)
        if key not in self._sides:
            self._sides[key] = self._new_side(*key)
        return self._sides[key]

    def _new_side(self, helical: bool, number: int, turn: int) -> _Side | None:
        band, shift, place = self._bands[number], turn * self._pitch, self._step.Powered(turn)
        curve = band.rail if helical else band.section
        heights = (band.start.z + shift, (band.start.z + self._rise if helical else band.stop.z) + shift)
        kept = [min(max(height, self._planes[0]), self._planes[1]) for height in heights]
        if kept[0] == kept[1]:
            return None

        def end(at: float, vertex: Any, height: float, plane: float) -> _End:
            if plane == height:
                return _End(vertex.Moved(place), at)
            at = (plane - heights[0]) / self._rise if helical else band.share_at(plane - shift)
            return _End(self._vertex(curve.Value(at).Translated(gp_Vec(0, 0, shift))), at, plane)

        near = self._vertices[number]
        pitches, following = (self._climb, number) if helical else divmod(number + 1, len(self._bands))
        far = self._vertices[following].Moved(self._step.Powered(pitches))
        first, last = end(0.0, near, heights[0], kept[0]), end(1.0, far, heights[1], kept[1])
        if first.plane is not None or last.plane is not None:
            return _Side(self._edge(curve, turn, first.vertex, last.vertex), first, last)
        if (helical, number) not in self._whole_edges:
            self._whole_edges[helical, number] = self._edge(curve, 0, near, far)
        return _Side(TopoDS.Edge_s(self._whole_edges[helical, number].Moved(place)), first, last)

    def _edge(self, curve: Any, turn: int, first: Any, last: Any) -> Any:
        edge = TopoDS_Edge()
        _BUILDER.MakeEdge(edge, curve, self._step.Powered(turn), self.tolerance)
        _BUILDER.Add(edge, first)
        _BUILDER.Add(edge, last.Reversed())
        return edge

    def _vertex(self, point: Any) -> Any:
        vertex = TopoDS_Vertex()
        _BUILDER.MakeVertex(vertex, point, self.tolerance)
        return vertex


def wire(edges: Iterable[Any]) -> Any:
    """The closed wire of edges that share their vertices."""
    made = TopoDS_Wire()
    _BUILDER.MakeWire(made)
    for edge in edges:
        _BUILDER.Add(made, edge)
    made.Closed(True)
    return made
