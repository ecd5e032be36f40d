"""The kinds of frame that [axis] seat names. Each says what it asks of a drive, so that nothing tests the name."""

from dataclasses import dataclass
from typing import ClassVar

from ballscrew_wb.catalog.supports import AUTOMATIC_FAMILIES, FLANGE_FAMILIES, Block, Support


@dataclass(frozen=True, kw_only=True)
class Frame:
    """No frame is known: the supports lie at the ends of a given span.

    The fields are the settings of [axis] that describe a frame. A kind reads those that are its `figures`.
    """

    name: ClassVar[str] = "none"
    figures: ClassVar[tuple[str, ...]] = ()
    required: ClassVar[tuple[str, ...]] = ()
    is_known: ClassVar[bool] = False
    decides_span: ClassVar[bool] = False  # the drive reaches from one end of it to the other
    families: ClassVar[tuple[str, ...]] = AUTOMATIC_FAMILIES  # of supports, in the order in which they are tried

    seat_length: float = 0.0
    drive_plate: float = 0.0
    far_plate: float = 0.0
    seat_height: float = 0.0
    motor_on_bed: bool = False
    standing: bool = False

    @property
    def stands(self) -> bool:
        """The supports stand on a face."""
        return self.standing

    @property
    def screw_height(self) -> float:
        """Above that face, where the frame fixes it; else 0."""
        return 0.0

    def takes(self, support: Support) -> bool:
        """Whether the support can be bolted to it."""
        return isinstance(support, Block) or not self.stands


class Bed(Frame):
    """The blocks stand on it, on pads if anything else would touch it."""

    name = "bed"
    figures = ("seat_length", "motor_on_bed")
    required = ("seat_length",)
    is_known = True
    decides_span = True

    @property
    def stands(self) -> bool:
        return True


class EndPlates(Frame):
    """Flange units sit in their bores, and blocks are bolted to their faces."""

    blocks_inside: ClassVar[bool]
    figures = required = ("seat_length", "drive_plate", "far_plate")
    is_known = True
    decides_span = True
    families = FLANGE_FAMILIES

    @property
    def stands(self) -> bool:
        return False

    def takes(self, support: Support) -> bool:
        return not isinstance(support, Block) or bool(support.face_hole)


class InsidePlates(EndPlates):
    name = "inside"
    blocks_inside = True


class OutsidePlates(EndPlates):
    name = "outside"
    blocks_inside = False


class GivenBores(Frame):
    """The line and the span are given. Over a face, pads bring the blocks up to that line."""

    name = "between"
    figures = ("seat_height",)
    is_known = True

    @property
    def stands(self) -> bool:
        return self.standing or bool(self.seat_height)

    @property
    def screw_height(self) -> float:
        return self.seat_height


#: By [axis] seat.
FRAMES: dict[str, type[Frame]] = {kind.name: kind for kind in (Frame, Bed, InsidePlates, OutsidePlates, GivenBores)}
