"""Puts a helical thread on a turned screw or into a turned nut.

The blank has a core in the thread's place: a cylinder just clear of the track, in three faces. The thread takes the
place of the middle one. The two short ones stay, so that shoulders and end faces remain round and centred.
"""

from collections.abc import Iterable
from typing import Any

import cadquery as cq
from OCP.BRep import BRep_Builder
from OCP.Geom import Geom_Plane
from OCP.gp import gp_Dir, gp_Pnt
from OCP.TopAbs import TopAbs_FORWARD
from OCP.TopoDS import TopoDS_Face, TopoDS_Shell, TopoDS_Solid

from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.errors import InputError
from ballscrew_wb.geometry.threads.numbering import vertices
from ballscrew_wb.geometry.threads.track import Track
from ballscrew_wb.geometry.threads.winding import Winding, wire
from ballscrew_wb.text import tr

MAX_TURNS = 10_000  # of all starts together; the catalogue's most is 4000
CORE_CLEARANCE = 0.1  # on the diameter, between the core and the track
_RUN_OUT = 0.25

_BUILDER = BRep_Builder()


def check_turns(part: str, screw: Screw, length: float) -> None:
    if length / screw.pitch > MAX_TURNS:
        raise InputError(
            tr(
                "{part} has {turns:.0f} turns of thread, and a real thread may have {limit}; "
                'set the thread to "plain", or keep it within {longest:g} mm',
                part=part,
                turns=-(-length // screw.pitch),
                limit=MAX_TURNS,
                longest=MAX_TURNS * screw.pitch,
            )
        )


def core_corners(diameter: float, length: float) -> list[tuple[float, float]]:
    """The core's part of a blank's outline, from Z = 0 upwards."""
    return [(diameter, z) for z in (0.0, *_threaded_range(length), length)]


def threaded(faces: Iterable[cq.Face], screw: Screw, track: Track, length: float, *, inside: bool) -> cq.Solid:
    """The solid of a blank's faces, in their order, with the thread's faces in place of the core's middle."""
    start, stop = _threaded_range(length)
    faces = list(faces)
    middle = min((face for face in faces if _lies_between(face, start, stop)), key=lambda face: face.Area())
    circles = sorted((e for e in middle.Edges() if e.geomType() == "CIRCLE"), key=lambda edge: edge.startPoint().z)
    winding = Winding(track, screw.starts, screw.hand == "right", start, stop)
    ends = [_end(winding, z, circle, inside) for z, circle in zip((start, stop), circles, strict=True)]
    flanks = (face.Reversed() for face in winding.faces) if inside else winding.faces
    return solid_of([*(face.wrapped for face in faces if face is not middle), ends[0].Reversed(), ends[1], *flanks])


def solid_of(faces: Iterable[Any]) -> cq.Solid:
    """OCCT numbers faces, edges and vertices in the order given here."""
    shell, solid = TopoDS_Shell(), TopoDS_Solid()
    _BUILDER.MakeShell(shell)
    for face in faces:
        _BUILDER.Add(shell, face)
    shell.Closed(True)
    _BUILDER.MakeSolid(solid)
    _BUILDER.Add(solid, shell)
    return cq.Solid(solid)


def _threaded_range(length: float) -> tuple[float, float]:
    run_out = min(_RUN_OUT, length / 4)
    return run_out, length - run_out


def _lies_between(face: cq.Face, start: float, stop: float) -> bool:
    heights = [z for _, _, z in vertices(face)]
    return abs(min(heights) - start) < 1e-6 and abs(max(heights) - stop) < 1e-6


def _end(winding: Winding, z: float, circle: cq.Edge, inside: bool) -> Any:
    """The flat between the core and the thread's outline, facing up."""
    core = wire([circle.wrapped.Oriented(TopAbs_FORWARD)])
    outer, inner = (core, winding.rim(z)) if inside else (winding.rim(z), core)
    face = TopoDS_Face()
    _BUILDER.MakeFace(face, Geom_Plane(gp_Pnt(0, 0, z), gp_Dir(0, 0, 1)), winding.tolerance)
    _BUILDER.Add(face, outer)
    _BUILDER.Add(face, inner.Reversed())
    return face
