"""How the supports meet the frame. Positions are a support's own: outwards from its face towards the nut."""

import math
from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.place import PLATES
from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.supports import Block, FlangeUnit, Support
from ballscrew_wb.sizing.transmission.stack import GAP_MM, Seat

_FREE_END_MM = 3.0  # between a free end and the far plate
_WALL_MM = 2.0  # between a plate's bore and the block's bolts


class Seating(NamedTuple):
    kind: str = "none"  # as [axis] seat
    plates: tuple[float, float] = (0.0, 0.0)  # their thickness, at the drive end and the far end
    height: float = 0.0  # of the screw above the face that the blocks stand on; 0 leaves it at their centre height

    @classmethod
    def of(cls, axis: Axis) -> "Seating":
        height = axis.seat_height if axis.seat == "between" else None
        return cls(axis.seat, (axis.drive_plate or 0.0, axis.far_plate or 0.0), height or 0.0)

    @property
    def on_plates(self) -> bool:
        return self.kind in PLATES

    def outer_face(self, support: Support, plate: float) -> float:
        """Of the end plate that carries the support."""
        if isinstance(support, FlangeUnit):
            return support.mounting_z
        assert isinstance(support, Block)
        return support.plate_z(True) + plate if self.kind == "inside" else 0.0

    def margins(self, drive: Support | None, far: Support | None) -> tuple[float, float]:
        """From each end of the bed, or each plate's inner face, inwards to the span. Negative within a plate."""
        return self._margin(drive, self.plates[0]), self._margin(far, self.plates[1])

    def buried(self, drive: Support | None, far: Support | None) -> tuple[float, float]:
        """How much of each end of the span lies within a plate, where the nut cannot go."""
        near, beyond = self.margins(drive, far) if self.on_plates else (0.0, 0.0)
        return max(-near, 0.0), max(-beyond, 0.0)

    def _margin(self, support: Support | None, plate: float) -> float:
        if self.on_plates:
            return self.outer_face(support, plate) - plate if support else _FREE_END_MM
        return support.thickness + support.cover_projection if support and self.kind == "bed" else 0.0


UNSEATED = Seating()


def seat_of(support: Support, end: End, bushing: Bushing | None, seating: Seating = UNSEATED) -> Seat:
    """The drive end as the motor's bracket sees it. A bushing that stands out counts as the journal's tip."""
    tip = support.inset + end.length + max(bushing.length - end.journal_length if bushing else 0.0, 0.0)
    if isinstance(support, FlangeUnit):
        return Seat(tip, end.journal_length, support.width, face=support.mounting_z)
    assert isinstance(support, Block)
    if seating.on_plates:
        face = seating.outer_face(support, seating.plates[0])
        within = face > tip - end.journal_length  # what sits on the journal turns in the plate's bore
        widest = support.bolt_spacing - support.face_hole - 2 * (_WALL_MM + GAP_MM) if within else math.inf
        return Seat(tip, end.journal_length, support.width, face=face, widest=widest)
    height = max(seating.height, support.centre_height)
    # On a bed, pads make room for whatever turns.
    return Seat(tip, end.journal_length, support.width, height, widest=math.inf if seating.kind == "bed" else None)
