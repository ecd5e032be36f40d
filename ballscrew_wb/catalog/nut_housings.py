"""Housings that join a flange nut to the carriage."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from ballscrew_wb.catalog.fasteners import bolts_through_frame, mounting_bolts
from ballscrew_wb.catalog.part import REACH_MM, Hole, Item, Record, Slab
from ballscrew_wb.catalog.table import column, read_folder
from ballscrew_wb.text import tr


@dataclass(frozen=True, kw_only=True)
class NutHousing(Record):
    """Z starts at the face under the nut's flange. The carriage lies on top, on the plane Y = centre height."""

    maker: str
    name: str
    material: str
    bore: float = column("mm")
    length: float = column("mm")
    width: float = column("mm")
    height: float = column("mm")
    centre_height: float = column("mm")
    chamfer: float = column("mm", 0.0)  # of the two edges away from the carriage
    crown_width: float = column("mm", 0.0)  # of a housing with feet
    foot_height: float = column("mm", 0.0)
    nut_circle: float = column("mm")
    nut_angles: tuple[float, ...] = column("deg")
    nut_thread: str
    nut_depth: float = column("mm")
    bolt: str
    bolt_spacing: float = column("mm")
    bolt_rows: tuple[float, ...] = column("mm")
    bolt_hole: float = column("mm")  # with clearance: through the feet, or else through the carriage
    tapped_depth: float = column("mm", 0.0)  # of a housing without feet
    pin_hole: float = column("mm", 0.0)
    mass: float | None = column("kg", None)
    source: str
    note: str = ""

    @property
    def part(self) -> str:
        return f"{self.maker} {self.name}"

    def bolt_positions(self) -> list[tuple[float, float]]:
        """Each of the carriage's bolts, across the screw and along it."""
        return [(side * self.bolt_spacing / 2, row) for row in self.bolt_rows for side in (-1, 1)]

    def outline(self) -> Iterator[Slab]:
        top = self.centre_height
        for step in (0, 1, 2) if self.chamfer > 3 else (0,):  # a large chamfer is what lets it pass a rail
            rise = self.chamfer * (2 - step) / 3 if self.chamfer > 3 else 0.0
            width = (self.crown_width or self.width) - 2 * self.chamfer * step / 3
            yield Slab(width, top - self.height + rise, top, 0.0, self.length)
        if self.foot_height:
            yield Slab(self.width, top - self.foot_height, top, 0.0, self.length)

    def items(self) -> Iterator[Item]:
        note = tr("No load rating is published. Its drawing is assumed: check it before drilling.")
        yield Item(tr("Nut housing"), self.maker, self.part, self.part, 1, self.length, self.mass, note)
        count = len(self.bolt_positions())
        if self.foot_height:
            yield mounting_bolts(self.bolt, self.foot_height, count)
        else:
            yield bolts_through_frame(self.bolt, count)

    def frame_holes(self) -> Iterator[Hole]:
        thread = self.bolt if self.foot_height else ""  # where the housing is tapped, the carriage must not be
        for x, z in self.bolt_positions():
            yield Hole((x, self.centre_height, z), (0, 1, 0), self.bolt_hole, thread, REACH_MM, self.centre_height)


@cache
def nut_housings() -> tuple[NutHousing, ...]:
    return read_folder(NutHousing, "nut_housings")
