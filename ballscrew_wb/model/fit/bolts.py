"""Whether every bolt of a part has material under it, and a hole there or room for one."""

from collections.abc import Sequence
from operator import itemgetter
from typing import Any, NamedTuple

import Part
from FreeCAD import Vector

from ballscrew_wb.catalog.metric import bolt_for_hole, major_diameter
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.model.fit.drive import PlacedPart
from ballscrew_wb.model.fit.solids import Body
from ballscrew_wb.model.frame.drilling import Drilling, carries, drilling, has_clearance_holes, slots_at, thin_thread_mm
from ballscrew_wb.model.frame.mesh import Mesh, joined, stretches
from ballscrew_wb.model.frame.plates import own_holes
from ballscrew_wb.model.frame.probe import TOUCH_MM, around
from ballscrew_wb.model.objects import AxisObject

SEARCH_MM = 150.0  # how far beyond a part its bolts look for material
_PROBES = 8
_RINGS = (0.6, 0.8, 1.0)  # their radii, in diameters of the hole; the outer ones clear a hole that is there
_ENGAGED = 1.5  # diameters; a plate that begins within this under another is reached by the bolt too


class Bolt(NamedTuple):
    at: Any  # where the part lies on what carries it
    direction: Any
    diameter: float

    def head(self, grip: float) -> Any:
        """Of a cap screw through a flange of that thickness. ISO 4762's are no smaller."""
        size = major_diameter(bolt_for_hole(self.diameter))
        return Part.makeCylinder(0.75 * size, size, self.at - self.direction * grip, -self.direction)

    def marker(self) -> Any:
        """For the 3D view."""
        return Part.makeCylinder(
            self.diameter / 2, 4 * self.diameter, self.at - self.direction * self.diameter, self.direction
        )


class Carrier(NamedTuple):
    owner: Any
    drilling: Drilling  # what it lacks
    needs_nuts: bool  # it is to be tapped, but is too thin or has larger holes
    is_tapped: bool


class Fastening(NamedTuple):
    """Of one part."""

    bolts: list[Bolt]
    loose: list[Bolt]  # those with no material where the part lies
    gap: tuple[float, Any] | None  # to the object that lies beyond all of those
    carriers: list[Carrier]


def bolts_of(part: PlacedPart, *, backwards: bool = False) -> list[Bolt]:
    """A nut's begin on its flange, or `backwards` on the flange's back. One without a flange has only its bore."""
    record, place, found = part.piece.record, part.placement, []
    for hole in part.piece.holes():
        at, direction = Vector(hole.at), Vector(hole.direction)
        if isinstance(record, Nut):
            at.z, direction = (record.flange_offset, -direction) if backwards else (record.flange_face, direction)
        if not hole.is_bore:
            found.append(Bolt(place.multVec(at), place.Rotation.multVec(direction), hole.diameter))
    return found


def fastening(axis: AxisObject, part: PlacedPart, bodies: Sequence[Body]) -> Fastening:
    """To some of the bodies, which may carry it."""
    meshes = {
        owner: joined([b.mesh for b in bodies if b.owner is owner]) for owner in dict.fromkeys(b.owner for b in bodies)
    }
    if any(hole.in_slot for hole in part.piece.holes()):
        bolts = bolts_of(part)
        return Fastening(bolts, [b for b in bolts if not any(_has_slot(m, b, part) for m in meshes.values())], None, [])
    found = _fastening(axis, part, meshes, bolts_of(part))
    if found.loose and isinstance(part.piece.record, Nut):
        behind = _fastening(axis, part, meshes, bolts_of(part, backwards=True))
        return found if behind.loose else behind
    return found


def _has_slot(mesh: Mesh, bolt: Bolt, part: PlacedPart) -> bool:
    """Right under the bolt, for its T-nut."""
    slots = slots_at(mesh, bolt.at, bolt.direction, part.pattern)
    return any(abs(slot.middle) < slot.opening / 4 for slot in slots)


def _fastening(axis: AxisObject, part: PlacedPart, meshes: dict[Any, Mesh], bolts: list[Bolt]) -> Fastening:
    depths = {owner: _depths(mesh, bolts) for owner, mesh in meshes.items()}
    nearest = [
        min(((d[n], owner) for owner, d in depths.items() if d[n] is not None), key=itemgetter(0), default=None)
        for n in range(len(bolts))
    ]
    beyond = {n: found for n, found in enumerate(nearest) if not found or found[0] > TOUCH_MM}
    held = [n for n in range(len(bolts)) if n not in beyond]
    carriers = []
    for owner, mesh in meshes.items():
        reached = (n for n in held if (depth := depths[owner][n]) is not None and depth < _ENGAGED * bolts[n].diameter)
        if next(reached, None) is not None and carries(mesh, part.pattern):
            holes = own_holes(axis, owner)
            tapped = not holes or holes.HoleType == "tapped"
            found = drilling(mesh, owner.Label, part.pattern, tapped=tapped, shared=True)
            needs_nuts = tapped and bool(thin_thread_mm(mesh, part.pattern) or has_clearance_holes(mesh, part.pattern))
            carriers.append(Carrier(owner, found, needs_nuts, tapped))
    gap = (
        min(filter(None, beyond.values()), key=itemgetter(0)) if beyond and not held and all(beyond.values()) else None
    )
    return Fastening(bolts, [bolts[n] for n in beyond], gap, carriers)


def _depths(mesh: Mesh, bolts: Sequence[Bolt]) -> list[Any]:
    """For each, how far it goes to where at least half of a ring round it meets material; None if it never does."""
    if not bolts:
        return []
    probes = [
        p for bolt in bolts for ring in _RINGS for p in around(bolt.at, bolt.direction, ring * bolt.diameter, _PROBES)
    ]
    lines = stretches(mesh, probes, bolts[0].direction)  # a part's bolts are parallel
    starts = [next((max(start, 0.0) for start, stop in line if stop > TOUCH_MM), SEARCH_MM) for line in lines]
    rings = [sorted(starts[n : n + _PROBES])[_PROBES // 2 - 1] for n in range(0, len(starts), _PROBES)]
    depths = (min(rings[n : n + len(_RINGS)]) for n in range(0, len(rings), len(_RINGS)))
    return [depth if depth < SEARCH_MM else None for depth in depths]
