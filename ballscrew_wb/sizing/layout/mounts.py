"""The ways in which a support meets the frame. Each is one class, with its bolts, holes and room.

Positions are the support's own: outwards from its face towards the nut.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ballscrew_wb.axis.frames import Bed, EndPlates, Frame
from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.fasteners import mounting_bolts
from ballscrew_wb.catalog.pads import Pad
from ballscrew_wb.catalog.part import Hole, Item
from ballscrew_wb.catalog.supports import Block, FlangeUnit, Support
from ballscrew_wb.sizing.transmission.stack import GAP_MM, MotorRoom

_FREE_END_MM = 3.0  # between a free end and the far plate
_WALL_MM = 2.0  # between a plate's bore and the block's bolts


class BoltedFace(NamedTuple):
    """The middle of the face of a support that lies on the frame."""

    z: float
    normal: int  # out of the frame: +1 outwards along the screw, -1 inwards, 0 up from a base


@dataclass
class Mount:
    """An end without a support. The other ways of mounting build on it."""

    frame: Frame
    plate: float  # the thickness of the end plate here; 0 if there is none

    @property
    def margin(self) -> float:
        """From the bed's end, or the plate's inner face, inwards to the span. Negative within a plate."""
        return _FREE_END_MM if self.plate else 0.0

    @property
    def buried(self) -> float:
        """How much of this end of the span lies within the plate, where the nut cannot go."""
        return max(-self.margin, 0.0) if self.plate else 0.0

    @property
    def face(self) -> BoltedFace:
        return BoltedFace(0.0, 0)

    @property
    def pad(self) -> Pad | None:
        return None

    def items(self) -> Iterator[Item]:
        """The support, then what fastens it."""
        yield from ()

    def holes(self, turning_diameter: float) -> Iterator[Hole]:
        """That the frame needs. `turning_diameter` is that of what sits on the journal within a plate, or 0."""
        yield from ()

    def motor_room(self, end: End, bushing: Bushing | None) -> MotorRoom | None:
        """What the drive end leaves for the transmission and the motor's bracket."""
        return None

    def thickest_plate(self, room: MotorRoom, stands_out_from: float) -> float | None:
        """With which the journal is free from that Z on; None if the plate does not cover the journal."""
        return None


@dataclass
class BlockOnBase(Mount):
    """A block that stands on a face, or on a pad."""

    block: Block
    pad_height: float

    @property
    def margin(self) -> float:
        return self.block.thickness + self.block.cover_projection if self.frame.decides_span else 0.0

    @property
    def face(self) -> BoltedFace:
        return BoltedFace(self.block.thickness / 2, 0)

    @property
    def pad(self) -> Pad | None:
        return Pad(self.block, self.pad_height) if self.pad_height else None

    def items(self) -> Iterator[Item]:
        block = self.block
        yield next(block.items())
        grip = block.shoulder_height - block.counterbore_depth + self.pad_height
        yield mounting_bolts(block.bolt, grip, len(block.bolt_positions()))

    def holes(self, turning_diameter: float) -> Iterator[Hole]:
        for hole in self.block.frame_holes():
            x, y, z = hole.at
            yield hole._replace(at=(x, y - self.pad_height, z))

    def motor_room(self, end: End, bushing: Bushing | None) -> MotorRoom:
        return MotorRoom(
            tip=_tip(self.block, end, bushing),
            journal_length=end.journal_length,
            width=self.block.width,
            centre_height=max(
                self.frame.screw_height or self.block.centre_height + self.pad_height, self.block.centre_height
            ),
            widest=math.inf if isinstance(self.frame, Bed) else None,  # there, pads make room for whatever turns
        )


@dataclass
class BlockOnPlate(Mount):
    """A block that is bolted by its face to the inside or the outside of an end plate."""

    block: Block
    inside: bool

    @property
    def _outer_face(self) -> float:
        """Of the plate."""
        return self.block.plate_z(True) + self.plate if self.inside else 0.0

    @property
    def margin(self) -> float:
        return self._outer_face - self.plate

    @property
    def face(self) -> BoltedFace:
        return BoltedFace(self.block.plate_z(self.inside), -1 if self.inside else 1)

    def items(self) -> Iterator[Item]:
        return self.block.plate_items(self.inside)

    def holes(self, turning_diameter: float) -> Iterator[Hole]:
        bore, *bolts = self.block.plate_holes(self.inside)
        yield bore._replace(diameter=max(bore.diameter, math.ceil(turning_diameter + 2 * GAP_MM)))
        yield from bolts

    def motor_room(self, end: End, bushing: Bushing | None) -> MotorRoom:
        block, tip = self.block, _tip(self.block, end, bushing)
        turns_in_plate = self._outer_face > tip - end.journal_length
        between_bolts = block.bolt_spacing - block.face_hole - 2 * (_WALL_MM + GAP_MM)
        return MotorRoom(
            tip=tip,
            journal_length=end.journal_length,
            width=block.width,
            face=self._outer_face,
            widest=between_bolts if turns_in_plate else math.inf,
        )

    def thickest_plate(self, room: MotorRoom, stands_out_from: float) -> float | None:
        return max(stands_out_from - room.face + self.plate, 0.0) if self.inside else None


@dataclass
class FlangeInPlate(Mount):
    """A flange unit, with its pilot in a bore and its flange on the outer face."""

    unit: FlangeUnit

    @property
    def margin(self) -> float:
        return self.unit.mounting_z - self.plate if self.plate else 0.0

    @property
    def face(self) -> BoltedFace:
        return BoltedFace(self.unit.mounting_z, 1)

    def items(self) -> Iterator[Item]:
        return self.unit.items()

    def holes(self, turning_diameter: float) -> Iterator[Hole]:
        return self.unit.frame_holes()

    def motor_room(self, end: End, bushing: Bushing | None) -> MotorRoom:
        unit = self.unit
        return MotorRoom(
            tip=_tip(unit, end, bushing), journal_length=end.journal_length, width=unit.width, face=unit.mounting_z
        )


def drive_mount(frame: Frame, support: Support | None, pad_height: float = 0.0) -> Mount:
    return _mount(frame, frame.drive_plate, support, pad_height)


def far_mount(frame: Frame, support: Support | None, pad_height: float = 0.0) -> Mount:
    return _mount(frame, frame.far_plate, support, pad_height)


def _mount(frame: Frame, plate: float, support: Support | None, pad_height: float) -> Mount:
    if isinstance(support, FlangeUnit):
        return FlangeInPlate(frame, plate, support)
    if not isinstance(support, Block):
        return Mount(frame, plate)
    if isinstance(frame, EndPlates):
        return BlockOnPlate(frame, plate, support, frame.blocks_inside)
    return BlockOnBase(frame, plate, support, pad_height)


def _tip(support: Support, end: End, bushing: Bushing | None) -> float:
    """A bushing that stands out counts as the journal's tip."""
    return support.inset + end.length + max(bushing.length - end.journal_length if bushing else 0.0, 0.0)
