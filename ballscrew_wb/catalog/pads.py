"""The pad that raises a block above the bed. It is a part to make, and has the block's coordinates."""

from collections.abc import Iterator
from dataclasses import dataclass

from ballscrew_wb.catalog.part import Item, Record, Slab
from ballscrew_wb.catalog.supports import Block
from ballscrew_wb.text import tr


@dataclass(frozen=True)
class Pad(Record):
    block: Block
    height: float
    source: str = "ballscrew"
    note: str = ""

    @property
    def part(self) -> str:
        return f"{self.block.name} pad {self.block.width:g}x{self.block.thickness:g}x{self.height:g}"

    def outline(self) -> Iterator[Slab]:
        top = -self.block.centre_height
        yield Slab(self.block.width, top - self.height, top, 0.0, self.block.thickness)

    def items(self) -> Iterator[Item]:
        block = self.block
        note = tr(
            "A part to make, with the block's {count} holes of Ø{hole:g}. Machine all pads to one height together.",
            count=len(block.bolt_positions()),
            hole=block.bolt_hole,
        )
        yield Item(tr("Pad"), "", self.part, "", 1, block.thickness, None, note)
