"""Where every part sits. Solids, drawings, the parts list and the shaft model all read it here.

Z runs along the screw, from the drive support's inboard face (0) to the far one's (the span).
Y is up, so pillow blocks stand on the plane Y = -centre height.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.covers import Cover, OpenCover
from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.nut_housings import NutHousing, housed_length
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.part import Record
from ballscrew_wb.catalog.supports import Block, FlangeUnit, Support
from ballscrew_wb.sizing.arrange.drivetrain import Drivetrain, placed_parts
from ballscrew_wb.sizing.arrange.shaft import Shaft
from ballscrew_wb.sizing.transmission.stack import Seat
from ballscrew_wb.text import Text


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

    @property
    def centre_height(self) -> float:
        """Above the blocks' base; 0 if there are none, or only flange units."""
        return max(
            (support.centre_height for support in (self.drive_support, self.end_support) if support), default=0.0
        )

    @property
    def housed_length(self) -> float:
        """Of the nut with its housing."""
        return housed_length(self.nut, self.nut_housing)

    @property
    def shaft_z(self) -> float:
        """Where the drive end's shoulder lies."""
        return -self.drive_support.inset if self.drive_support else 0.0

    def nut_z(self, position: float | None = None) -> float:
        """Where the nut's near face lies, `position` mm into the stroke, which is centred in the span."""
        start = (self.span - self.housed_length - self.stroke) / 2
        return start + (self.stroke / 2 if position is None else position)

    def turn_deg(self, position: float | None = None) -> float:
        """How far the screw is turned, so that its thread meets the nut's.

        In their own coordinates, the screw's groove and the nut's mating track both cross +X at Z = 0.
        """
        screw = self.shaft.screw
        turns = (self.nut_z(position) - self.shaft_z) / screw.lead
        return round(360 * (-turns if screw.hand == "right" else turns) % 360, 9)

    def pieces(self, position: float | None = None) -> list[Piece]:
        """The parts in the order of `ROLES`, with the nut at mid-stroke unless `position` is given."""
        nut_z, turn = self.nut_z(position), self.turn_deg(position)
        return [
            Piece(name, place.record, place.z, place.flipped, turn if role.motion == TURNS else 0.0, y=place.y)
            for name, role in ROLES.items()
            if (place := role.place(self, nut_z))
        ]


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
    return Place(_opened(layout.cover, nut_z), 0.0) if layout.cover else None


def _end_cover(layout: Layout, nut_z: float) -> Place | None:
    gap = layout.span - nut_z - layout.housed_length
    return Place(_opened(layout.cover, gap), layout.span, True) if layout.cover else None


def _of_drive(role: str) -> Callable[[Layout, float], Place | None]:
    def place(layout: Layout, nut_z: float) -> Place | None:
        support, end = layout.drive_support, layout.shaft.drive_end
        if not (layout.drivetrain and support and end):
            return None
        found = placed_parts(layout.drivetrain, seat_of(support, end, layout.bushing)).get(role)
        return found and Place(found.record, -found.z, True, found.y)

    return place


def seat_of(support: Support, end: End, bushing: Bushing | None) -> Seat:
    """The drive end as the motor's bracket sees it. A bushing that stands out counts as the journal's tip."""
    tip = support.inset + end.length + max(bushing.length - end.journal_length if bushing else 0.0, 0.0)
    if isinstance(support, FlangeUnit):
        return Seat(tip, end.journal_length, support.width, face=support.mounting_z)
    assert isinstance(support, Block)
    return Seat(tip, end.journal_length, support.width, support.centre_height)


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
}
