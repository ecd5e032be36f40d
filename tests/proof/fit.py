"""The checks of a design's parts against each other."""

import math
from collections.abc import Callable, Hashable
from dataclasses import replace
from itertools import combinations

import cadquery as cq

from ballscrew_wb.catalog.part import Record
from ballscrew_wb.catalog.supports import Block
from ballscrew_wb.geometry.assembly import location
from ballscrew_wb.sizing.layout.fitted import FittedLayout
from ballscrew_wb.sizing.layout.layout import ROLES, TURNS, Layout
from ballscrew_wb.sizing.layout.piece import Piece
from ballscrew_wb.sizing.layout.shaft import Shaft
from tests.proof.measuring import CLOSE_MM, Gauge, Probe, box, boxes_meet, close, vertex_radii
from tests.proof.meshing import mesh_faults
from tests.proof.parts import Part
from tests.proof.result import Result

_OVERLAP_MM3 = 1e-3
_TIP_MM = 1.0  # the chamfer under a bushing
_PLAY_MM = 0.3  # a circlip's groove is wider than the circlip, and reaches this far under the bearing

#: The volume that each pair shares. Many designs hold the same pair, and a boolean is the sweep's dearest step.
_overlaps: dict[Hashable, float] = {}


class Fitter:
    def __init__(self, part: Callable[[Record], Part], result: Result) -> None:
        self._part, self._result = part, result
        self._probes: dict[Record, Probe] = {}
        self._seated: set[Layout] = set()

    def check(self, name: str, layout: Layout) -> None:
        expect = self._result.expect
        for position in (0.0, layout.stroke):
            pieces = layout.pieces(position)
            for first, second in combinations(pieces, 2):
                shared = self._overlap(first, second)
                expect(shared < _OVERLAP_MM3, name, f"{first.role} and {second.role} overlap by {shared:.3g} mm³")
            screw, nut = pieces[:2]
            for fault in mesh_faults(screw, nut, self._probe(screw.record), self._probe(nut.record)):
                expect(False, name, fault)
        bar = layout.shaft.screw
        least = bar.outer_diameter if bar.kind == "ball" else bar.root_diameter
        expect(2 * min(vertex_radii(self._part(nut.record).real[0].solid)) > least, name, "the nut's bore is too small")
        if layout.centre_height and self._part(nut.record).box[1] < -layout.centre_height - CLOSE_MM:
            self._result.seen["designs whose nut reaches below the supports' base"].add(name)
        if layout.nut_housing:
            self._check_housing(name, nut, next(piece for piece in pieces if piece.role == "nut_housing"))
        held = replace(layout, nut_mount=None, stroke=0.0, cover=None)
        if held not in self._seated:  # the nut has no say in the seats
            self._seated.add(held)
            self._check_seats(name, {piece.role: piece for piece in pieces}, isinstance(layout, FittedLayout))

    def _check_housing(self, name: str, nut: Piece, housing: Piece) -> None:
        """Each of the flange's holes ends where a hole of the housing begins."""
        mine, theirs = (Gauge(self._placed(piece)[0]) for piece in (nut, housing))
        holes = [h for h in mine.cylinders if h.along == 2 and close(h.diameter, nut.record.hole_diameter)]
        met = all(
            any(math.dist(h.centre, t.centre) < CLOSE_MM and close(h.stop, t.start) for t in theirs.cylinders)
            for h in holes
        )
        self._result.expect(bool(holes) and met, name, "the nut's holes miss the housing's")

    def _check_seats(self, name: str, pieces: dict[str, Piece], is_fitted: bool) -> None:
        expect, shaft = self._result.expect, Gauge(self._placed(pieces["screw"])[0])
        bases = []
        for role in ("drive_support", "end_support", "bushing"):
            if role not in pieces:
                continue
            solids = self._placed(pieces[role])
            if isinstance(pieces[role].record, Block):
                bases.append(box(solids[0])[1])
            holder = solids[0 if role == "bushing" else 1]  # the inner ring, or the bearing
            coaxial = (
                face for face in Gauge(holder).cylinders if face.along == 2 and close(math.hypot(*face.centre), 0)
            )
            bore = min(coaxial, key=lambda face: face.diameter)
            start, stop = bore.start, bore.stop - _PLAY_MM
            if role == "bushing":  # it may stand out beyond the tip by 15 % of its length
                tip = pieces["screw"].z + pieces["screw"].record.steps()[0].start
                start, stop = max(start, tip) + _TIP_MM, bore.stop
                expect(tip - bore.start <= 0.15 * pieces[role].record.length + CLOSE_MM, name, "the bushing overhangs")
            seated = shaft.covers(bore.diameter, start, stop)
            expect(seated, name, f"the {role} does not sit on its journal")
        expect(
            is_fitted or all(close(base, bases[0]) for base in bases), name, "the supports have different base planes"
        )

    def _overlap(self, first: Piece, second: Piece) -> float:
        """With plain threads: the real screw lies inside the plain one, and the two nuts have the same outside."""
        (low, high), (other_low, other_high) = self._reach(first), self._reach(second)
        if min(high, other_high) - max(low, other_low) < 1e-5:
            return 0.0
        place = second.flipped, second.y, second.turn_deg if ROLES[second.role].motion != TURNS else 0
        key = (_near(first, second.z, other_low, other_high), second.record, place)
        if key not in _overlaps:
            mine = [(solid, box(solid)) for solid in self._placed(first)]
            pairs = [(a, b) for b in self._placed(second) for a, bounds in mine if boxes_meet(bounds, box(b))]
            _overlaps[key] = sum(abs(piece.Volume()) for a, b in pairs for piece in a.intersect(b).Solids())
        return _overlaps[key]

    def _reach(self, piece: Piece) -> tuple[float, float]:
        low, high = self._part(piece.record).box[2::3]
        return (piece.z - high, piece.z - low) if piece.flipped else (piece.z + low, piece.z + high)

    def _placed(self, piece: Piece) -> list[cq.Shape]:
        return [body.solid.moved(location(piece)) for body in self._part(piece.record).plain]

    def _probe(self, record: Record) -> Probe:
        if record not in self._probes:
            self._probes[record] = Probe(self._part(record).real[0].solid)
        return self._probes[record]


def _near(piece: Piece, origin: float, low: float, high: float) -> Hashable:
    """All that decides a piece's shape between two heights, seen from `origin`. A keyway only takes steel away."""
    if not isinstance(piece.record, Shaft):
        return piece.record, round(piece.z - origin, 6), piece.flipped, piece.turn_deg, piece.y
    steps = ((s.diameter, max(piece.z + s.start, low), min(piece.z + s.stop, high)) for s in piece.record.steps())
    return tuple((diameter, round(a - origin, 6), round(b - origin, 6)) for diameter, a, b in steps if a < b)
