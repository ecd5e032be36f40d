"""Where every part sits. Solids, drawings, the parts list and the shaft model all read it here.

Z runs along the screw, from the drive support's inboard face (0) to the far one's (the span).
Y is up, so the supports stand on the plane Y = -centre height.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.covers import Cover
from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.sizing import steel

ROLES = ("screw", "nut", "drive_support", "end_support", "bushing", "drive_cover", "end_cover")
THREADS = ("plain", "real")
TIP_CHAMFER_MM = 0.5  # at each end of the screw; no catalogue gives it


class Step(NamedTuple):
    """A length of one diameter, in the shaft's own coordinates."""

    name: str  # "thread", or a step of an end
    diameter: float
    start: float
    stop: float


@dataclass(frozen=True)
class Shaft:
    """A screw cut to length, with its ends machined. Its own Z starts at the drive end's shoulder."""

    screw: Screw
    threaded_length: float
    drive_end: End | None
    far_end: End | None

    @property
    def part(self) -> str:
        return f"{self.screw.maker} {self.screw.name} L{round(self.length, 1):g}"

    @property
    def length(self) -> float:
        drive, far = self.drive_end, self.far_end
        return self.threaded_length + (drive.length if drive else 0) + (far.length if far else 0)

    def steps(self) -> list[Step]:
        """From the tip of the drive journal to the far tip."""
        parts = [
            *(reversed(self.drive_end.steps()) if self.drive_end else ()),
            ("thread", self.screw.outer_diameter, self.threaded_length),
            *(self.far_end.steps() if self.far_end else ()),
        ]
        position = -self.drive_end.length if self.drive_end else 0.0
        steps = []
        for name, diameter, length in parts:
            steps.append(Step(name, diameter, round(position, 6), round(position + length, 6)))
            position += length
        return steps

    @property
    def mass_kg(self) -> float:
        ends = (step for step in self.steps() if step.name != "thread")
        turned = sum(steel.bar_mass_kg(step.diameter, step.stop - step.start) for step in ends)
        return self.screw.mass * self.threaded_length / 1000 + turned


def shaft_inertia_kgm2(screw: Screw, span: float, drive: Support | None, far: Support | None) -> float:
    """With each standard end taken at its seat's diameter throughout, which errs on the safe side."""
    inertia = screw.inertia * span / 1000
    for block in (drive, far):
        if block:
            inertia += screw.inertia * block.inset / 1000
            inertia += steel.bar_inertia_kgm2(block.end.seat_diameter, block.end.length)
    return inertia


@dataclass(frozen=True)
class OpenCover:
    """A spiral cover at one length. Its own Z starts at the wide end, on the support."""

    cover: Cover
    length: float

    @property
    def part(self) -> str:
        return self.cover.part


Record = Shaft | Nut | Support | Bushing | OpenCover


@dataclass(frozen=True)
class Piece:
    """One part in its place. `record` alone decides the solid, so moving a part builds nothing."""

    role: str
    record: Record
    z: float = 0.0
    flipped: bool = False  # turned half a turn about Y, so that its own Z points at the drive end
    turn_deg: float = 0.0  # about the screw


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

    @property
    def centre_height(self) -> float:
        return self.drive_support.centre_height if self.drive_support else 0.0

    @property
    def shaft_z(self) -> float:
        """Where the drive end's shoulder lies."""
        return -self.drive_support.inset if self.drive_support else 0.0

    def nut_z(self, position: float | None = None) -> float:
        """Where the nut's near face lies, `position` mm into the stroke, which is centred in the span."""
        start = (self.span - self.nut.length - self.stroke) / 2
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
        pieces = [
            Piece("screw", self.shaft, self.shaft_z, turn_deg=turn),
            Piece("nut", replace(self.nut, screw=self.shaft.screw), nut_z),
        ]
        if self.drive_support:
            pieces.append(Piece("drive_support", self.drive_support, 0.0, flipped=True))
        if self.end_support:
            pieces.append(Piece("end_support", self.end_support, self.span))
        if self.bushing and self.shaft.drive_end:
            tip = self.shaft_z - self.shaft.drive_end.length
            pieces.append(Piece("bushing", self.bushing, tip + self.bushing.length, flipped=True, turn_deg=turn))
        if self.cover:
            near, far = (round(max(gap, 1.0), 6) for gap in (nut_z, self.span - nut_z - self.nut.length))
            pieces.append(Piece("drive_cover", OpenCover(self.cover, near)))
            pieces.append(Piece("end_cover", OpenCover(self.cover, far), self.span, flipped=True))
        return pieces
