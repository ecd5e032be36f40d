"""Where every part sits. Solids, drawings, the parts list and the shaft model all read it here.

Z runs along the screw, from the drive support's inboard face (0) to the far one's (the span).
Y is up, so pillow blocks stand on the plane Y = -centre height. Two screws lie to either side of X = 0.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.covers import Cover, OpenCover
from ballscrew_wb.catalog.drive.brackets import Bracket
from ballscrew_wb.catalog.nut_housings import NutHousing, housed_length
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.pads import Pad
from ballscrew_wb.catalog.part import Record
from ballscrew_wb.catalog.supports import Block, FlangeUnit, Support
from ballscrew_wb.sizing.arrange.drivetrain import Drivetrain, placed_parts
from ballscrew_wb.sizing.arrange.seating import UNSEATED, Seating, seat_of
from ballscrew_wb.sizing.arrange.shaft import Shaft
from ballscrew_wb.sizing.transmission.stack import Placed, Seat
from ballscrew_wb.text import Text

_BETWEEN_DRIVES_MM = 40.0  # where no spacing is given: room for a hand


@dataclass(frozen=True)
class Piece:
    """One part in its place. `record` alone decides the solid, so moving a part builds nothing."""

    role: str
    record: Record
    z: float = 0.0
    flipped: bool = False  # turned half a turn about Y, so that its own Z points at the drive end
    turn_deg: float = 0.0  # about its own Z
    x: float = 0.0  # beside the screw
    y: float = 0.0  # above it
    screw: int = 1  # which of the axis's screws it belongs to

    @property
    def name(self) -> str:
        return piece_name(self.role, self.screw)


def piece_name(role: str, screw: int) -> str:
    """Unique in an axis: nut, and nut_2 on the second screw."""
    return role if screw == 1 else f"{role}_{screw}"


@dataclass(frozen=True)
class Layout:
    span: float
    shaft: Shaft
    nut: Nut
    drive_support: Support | None
    end_support: Support | None
    bushing: Bushing | None
    stroke: float
    cover: Cover | None = None
    nut_housing: NutHousing | None = None
    drivetrain: Drivetrain | None = None
    seating: Seating = UNSEATED
    screws: int = 1
    given_spacing: float | None = None

    @property
    def centre_height(self) -> float:
        """Above the blocks' base; 0 if there are none, or only flange units."""
        return max(
            (support.centre_height for support in (self.drive_support, self.end_support) if support), default=0.0
        )

    @property
    def pad_height(self) -> float:
        return max(round(self.seating.height - self.centre_height, 2), 0.0) if self.centre_height else 0.0

    @property
    def height(self) -> float:
        """Of the screw above the face that the blocks, or their pads, stand on; 0 if they stand on none."""
        return 0.0 if self.seating.on_plates else self.centre_height + self.pad_height

    @property
    def margins(self) -> tuple[float, float]:
        """As `Seating.margins`. The bars of the motor's bracket stand on the bed too."""
        near, far = self.seating.margins(self.drive_support, self.end_support)
        if self.seating.kind == "bed" and (bracket := self.bracket):
            near = max(near, self.drive_parts["bracket"].z + bracket.reach)
        return near, far

    @property
    def buried(self) -> tuple[float, float]:
        return self.seating.buried(self.drive_support, self.end_support)

    @property
    def seat(self) -> Seat | None:
        support, end = self.drive_support, self.shaft.drive_end
        return seat_of(support, end, self.bushing, self.seating) if support and end else None

    @property
    def drive_parts(self) -> dict[str, Placed]:
        """The motor and what joins it, in the fixed support's coordinates."""
        return placed_parts(self.drivetrain, seat) if self.drivetrain and (seat := self.seat) else {}

    @property
    def bracket(self) -> Bracket | None:
        placed = self.drive_parts.get("bracket")
        return placed.record if placed and isinstance(placed.record, Bracket) else None

    @property
    def width(self) -> float:
        """Of one screw's widest part."""
        parts = (self.nut_housing, self.drive_support, self.end_support, self.bracket)
        widths = [part.width for part in parts if isinstance(part, NutHousing | Block | FlangeUnit | Bracket)]
        cover = self.cover.outer_diameter if self.cover else 0.0
        return max(cover, self.nut.flange_diameter, self.nut.body_diameter, *widths)

    @property
    def spacing(self) -> float:
        """Between two screws; 0 for one."""
        if self.screws == 1:
            return 0.0
        return self.given_spacing or 10.0 * math.ceil((self.width + _BETWEEN_DRIVES_MM) / 10)

    @property
    def housed_length(self) -> float:
        """Of the nut with its housing."""
        return housed_length(self.nut, self.nut_housing)

    @property
    def shaft_z(self) -> float:
        """Where the drive end's shoulder lies."""
        return -self.drive_support.inset if self.drive_support else 0.0

    def nut_z(self, position: float | None = None) -> float:
        """Where the nut's near face lies, `position` mm into the stroke, which is centred in the free span."""
        near, far = self.buried
        start = (self.span + near - far - self.housed_length - self.stroke) / 2
        return start + (self.stroke / 2 if position is None else position)

    def turn_deg(self, position: float | None = None) -> float:
        """How far the screw is turned, so that its thread meets the nut's.

        In their own coordinates, the screw's groove and the nut's mating track both cross +X at Z = 0.
        """
        screw = self.shaft.screw
        turns = (self.nut_z(position) - self.shaft_z) / screw.lead
        return round(360 * (-turns if screw.hand == "right" else turns) % 360, 9)

    def pieces(self, position: float | None = None) -> list[Piece]:
        """The parts of one screw, in the order of `ROLES`, with the nut at mid-stroke unless `position` is given."""
        nut_z, turn = self.nut_z(position), self.turn_deg(position)
        return [
            Piece(name, place.record, place.z, place.flipped, turn if role.motion == TURNS else 0.0, y=place.y)
            for name, role in ROLES.items()
            if (place := role.place(self, nut_z))
        ]

    def all_pieces(self, position: float | None = None) -> list[Piece]:
        """As `pieces`, for every screw."""
        pieces, half = self.pieces(position), self.spacing / 2
        if self.screws == 1:
            return pieces
        return [replace(piece, x=x, screw=n) for n, x in ((1, -half), (2, half)) for piece in pieces]


#: What a part does when the nut travels.
STANDS, TURNS, SLIDES, STRETCHES = "stands", "turns", "slides", "stretches"


class Place(NamedTuple):
    record: Record
    z: float
    flipped: bool = False
    y: float = 0.0


class Role(NamedTuple):
    label: Text
    motion: str
    place: Callable[[Layout, float], Place | None]  # from the layout and the nut's Z; None if it lacks the part


def _nut(layout: Layout, nut_z: float) -> Place | None:
    return Place(replace(layout.nut, screw=layout.shaft.screw), nut_z)


def _nut_housing(layout: Layout, nut_z: float) -> Place | None:
    face = nut_z + layout.nut.flange_offset + layout.nut.flange_thickness
    return Place(layout.nut_housing, face) if layout.nut_housing else None


def _drive_support(layout: Layout, nut_z: float) -> Place | None:
    return Place(layout.drive_support, 0.0, True) if layout.drive_support else None


def _end_support(layout: Layout, nut_z: float) -> Place | None:
    return Place(layout.end_support, layout.span) if layout.end_support else None


def _bushing(layout: Layout, nut_z: float) -> Place | None:
    """Flush with the journal's tip, or standing out beyond it if it is the longer."""
    bushing, end = layout.bushing, layout.shaft.drive_end
    if not bushing or not end:
        return None
    return Place(bushing, layout.shaft_z - end.length + min(bushing.length, end.journal_length), True)


def _drive_cover(layout: Layout, nut_z: float) -> Place | None:
    start = layout.buried[0]
    return Place(_opened(layout.cover, nut_z - start), start) if layout.cover else None


def _end_cover(layout: Layout, nut_z: float) -> Place | None:
    start = layout.span - layout.buried[1]
    return Place(_opened(layout.cover, start - nut_z - layout.housed_length), start, True) if layout.cover else None


def _of_drive(role: str) -> Callable[[Layout, float], Place | None]:
    def place(layout: Layout, nut_z: float) -> Place | None:
        found = layout.drive_parts.get(role)
        return found and Place(found.record, -found.z, True, found.y)

    return place


def _under(support: Callable[[Layout, float], Place | None]) -> Callable[[Layout, float], Place | None]:
    def place(layout: Layout, nut_z: float) -> Place | None:
        if layout.pad_height and (found := support(layout, nut_z)) and isinstance(found.record, Block):
            return found._replace(record=Pad(found.record, layout.pad_height))
        return None

    return place


def _opened(cover: Cover, gap: float) -> OpenCover:
    return OpenCover(cover, round(max(gap, 1.0), 6))


ROLES = {
    "screw": Role(Text("Screw"), TURNS, lambda layout, _: Place(layout.shaft, layout.shaft_z)),
    "nut": Role(Text("Nut"), SLIDES, _nut),
    "nut_housing": Role(Text("Nut housing"), SLIDES, _nut_housing),
    "drive_support": Role(Text("Drive support"), STANDS, _drive_support),
    "end_support": Role(Text("End support"), STANDS, _end_support),
    "bushing": Role(Text("Locking bushing"), TURNS, _bushing),
    "drive_cover": Role(Text("Drive end cover"), STRETCHES, _drive_cover),
    "end_cover": Role(Text("Far end cover"), STRETCHES, _end_cover),
    "motor": Role(Text("Motor"), STANDS, _of_drive("motor")),
    "coupling": Role(Text("Coupling"), TURNS, _of_drive("coupling")),
    "belt": Role(Text("Timing belt"), STANDS, _of_drive("belt")),
    "motor_pulley": Role(Text("Motor pulley"), STANDS, _of_drive("motor_pulley")),
    "screw_pulley": Role(Text("Screw pulley"), TURNS, _of_drive("screw_pulley")),
    "bracket": Role(Text("Motor bracket"), STANDS, _of_drive("bracket")),
    "drive_pad": Role(Text("Drive support's pad"), STANDS, _under(_drive_support)),
    "end_pad": Role(Text("End support's pad"), STANDS, _under(_end_support)),
}
