"""The room that a part takes, as prisms along the screw."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ballscrew_wb.catalog.part import Rod, Slab
from ballscrew_wb.sizing.layout.piece import Piece

TOUCH_MM = 0.004  # an overlap along the screw that is thinner than this is none
SIDE_MM = 0.03  # and one across it, where curved faces are known only as triangles


class Section(NamedTuple):
    """A rectangle. With a radius, only as much of it as lies that near to its middle."""

    x: float
    y: float
    half_width: float
    half_height: float
    radius: float = 0.0

    def meets(self, other: "Section") -> bool:
        dx, dy = abs(self.x - other.x), abs(self.y - other.y)
        if dx > self.half_width + other.half_width - SIDE_MM or dy > self.half_height + other.half_height - SIDE_MM:
            return False
        if self.radius and other.radius:
            return math.hypot(dx, dy) < self.radius + other.radius - SIDE_MM
        disc, box = (self, other) if self.radius else (other, self)
        return not disc.radius or math.hypot(max(dx - box.half_width, 0), max(dy - box.half_height, 0)) < disc.radius


class Prism(NamedTuple):
    section: Section
    start: float
    stop: float


class Run(NamedTuple):
    """How far something can travel each way. Both are negative where it is stuck in something."""

    back: float = math.inf
    forward: float = math.inf

    def __and__(self, other: "Run") -> "Run":
        return Run(min(self.back, other.back), min(self.forward, other.forward))

    @property
    def is_clear(self) -> bool:
        return min(self) > -TOUCH_MM

    @property
    def mirrored(self) -> "Run":
        """As the other of the two things sees it."""
        return Run(self.forward, self.back)


def disc(x: float, y: float, diameter: float) -> Section:
    return Section(x, y, diameter / 2, diameter / 2, diameter / 2)


def prisms_of(pieces: Iterable[Piece]) -> list[Prism]:
    return [prism for piece in pieces for prism in placed(piece.record.outline(), piece)]


def placed(solids: Iterable[Rod | Slab], piece: Piece) -> Iterator[Prism]:
    """Solids in the piece's coordinates. Only what is round may be turned by less than a right angle."""
    way, angle = -1 if piece.flipped else 1, math.radians(piece.turn_deg)
    cos, sin = round(math.cos(angle), 9), round(math.sin(angle), 9)
    for solid in solids:
        if isinstance(solid, Rod):
            x = y = 0.0
            radius = across = solid.diameter / 2
            up = min(solid.flats / 2, radius) if solid.flats and not cos * sin else radius
            across = up if solid.square else across
        else:
            x, y, radius = way * solid.x, (solid.top + solid.bottom) / 2, 0.0
            across, up = solid.width / 2, (solid.top - solid.bottom) / 2
        sizes = (up, across) if abs(sin) == 1 else (across, up)
        section = Section(piece.x + cos * x - sin * y, piece.y + sin * x + cos * y, *sizes, radius)
        if solid.stop > solid.start:
            yield Prism(section, *sorted((piece.z + way * solid.start, piece.z + way * solid.stop)))


def run_past(start: float, stop: float, obstacles: Iterable[Sequence[float]]) -> Run:
    """Of what lies from `start` to `stop`, among obstacles that each begin with their own start and stop."""
    back = forward = math.inf
    for low, high, *_ in obstacles:
        if low > stop - TOUCH_MM:
            forward = min(forward, low - stop)
        elif high < start + TOUCH_MM:
            back = min(back, start - high)
        else:
            return Run(-1.0, -1.0)
    return Run(back, forward)


def run_among(movers: Iterable[Prism], others: Sequence[Prism]) -> Run:
    run = Run()
    for section, start, stop in movers:
        run &= run_past(start, stop, (other[1:] for other in others if section.meets(other.section)))
    return run
