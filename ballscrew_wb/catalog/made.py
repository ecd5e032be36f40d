"""A part to make: a few boxes in one piece, with holes. It has the coordinates of the part that it holds."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ballscrew_wb.catalog.part import Item, Point, Record, Slab
from ballscrew_wb.text import Text, tr

MATERIAL, _DENSITY_KG_MM3 = "EN AW-6082 T6", 2.7e-6
#: Of flat bar and plate. Below 3 mm it is shim stock.
STOCK_MM = (0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60)
KINDS = {
    "riser": Text("Riser"),
    "adapter": Text("Adapter plate"),
    "motor mount": Text("Motor mount"),
    "motor angle": Text("Motor angle"),
    "stand-off": Text("Stand-off"),
    "spacer": Text("Spacer"),
    "nut angle": Text("Nut angle"),
}
STRENGTH_NOTE = Text("Its strength and stiffness are not calculated.")


class Cut(NamedTuple):
    """A hole in a part to make."""

    at: Point  # its mouth
    direction: Point  # into the part, along an axis
    diameter: float  # the tap drill's, if it has a thread
    depth: float
    thread: str = ""
    counterbore: float = 0.0
    counterbore_depth: float = 0.0
    take_up: float = 0.0  # a slot, this far up and down


@dataclass(frozen=True, kw_only=True)
class Made(Record):
    kind: str  # of KINDS
    blocks: tuple[Slab, ...]
    cuts: tuple[Cut, ...]
    heads: tuple[Slab, ...] = field(default=(), compare=False)  # the room for those of its bolts that stand in the way

    @property
    def is_turned(self) -> bool:
        """Each block is then a round sleeve of its own, and all are alike."""
        return self.kind == "stand-off"

    @property
    def corners(self) -> tuple[Point, Point]:
        """The lowest and the highest, of one piece."""
        blocks = self.blocks[:1] if self.is_turned else self.blocks
        low = min(b.x - b.width / 2 for b in blocks), min(b.bottom for b in blocks), min(b.start for b in blocks)
        return low, (max(b.x + b.width / 2 for b in blocks), max(b.top for b in blocks), max(b.stop for b in blocks))

    @property
    def part(self) -> str:
        width, height, length = (round(high - low, 2) for low, high in zip(*self.corners, strict=True))
        if self.is_turned:
            return f"{self.kind} {width:g}x{self.cuts[0].diameter:g}x{length:g}"
        return f"{self.kind} {width:g}x{length:g}x{height:g}"

    @property
    def mass_kg(self) -> float:
        """Of all its pieces. Its blocks do not overlap."""
        boxes = sum(b.width * (b.top - b.bottom) * (b.stop - b.start) for b in self.blocks)
        holes = sum(math.pi / 4 * cut.diameter**2 * cut.depth for cut in self.cuts)
        return _DENSITY_KG_MM3 * (boxes * (math.pi / 4 if self.is_turned else 1) - holes)

    def outline(self) -> Iterator[Slab]:
        yield from (*self.blocks, *self.heads)

    def items(self) -> Iterator[Item]:
        count, (low, high) = len(self.blocks) if self.is_turned else 1, self.corners
        note = f"{tr('A part to make, from aluminium: see its drawing.')} {STRENGTH_NOTE}"
        mass = round(self.mass_kg / count, 3)
        yield Item(str(KINDS[self.kind]), "", self.part, "", count, round(high[2] - low[2], 2), mass, note)
