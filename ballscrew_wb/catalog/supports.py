"""Bearing blocks for the ends of a screw."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from ballscrew_wb.catalog.ends import End, ends
from ballscrew_wb.catalog.fasteners import mounting_bolts
from ballscrew_wb.catalog.part import Hole, Item, Record, Rod, Slab
from ballscrew_wb.catalog.table import column, read_folder
from ballscrew_wb.text import tr

FAMILIES = ("BK", "PBUF")
AUTOMATIC_FAMILIES = ("BK", "PBUF")  # tried in this order when none is named
_REACH_MM = 25.0  # a plate counts as a support's if it begins within this of the base


@dataclass(frozen=True, kw_only=True)
class Support(Record):
    """Positions along the screw are measured outwards from the face towards the nut."""

    name: str
    maker: str = "SNR"
    family: str
    fixed: bool = False  # it takes thrust
    end: End
    partner: str = ""  # the floating block with the same centre height
    listed_for: tuple[str, ...] = ()  # the maker's pairings, as diameter x lead
    dynamic_rating: float | None = column("N", None)  # the ratings are axial
    static_rating: float | None = column("N", None)
    permissible_load: float | None = column("N", None)
    stiffness: float | None = column("N/um", None)
    max_rpm: float | None = column("rpm", None)
    thickness: float = column("mm")
    width: float = column("mm")
    height: float = column("mm")
    centre_height: float = column("mm")
    crown_width: float = column("mm")
    shoulder_height: float = column("mm")
    bolt: str
    bolt_spacing: float = column("mm")
    bolt_rows: tuple[float, ...] = column("mm")
    bolt_hole: float = column("mm")
    counterbore_diameter: float = column("mm", 0.0)
    counterbore_depth: float = column("mm", 0.0)
    face_hole: float = column("mm", 0.0)  # four holes along the screw, the upper two level with it
    face_hole_drop: float = column("mm", 0.0)
    pin_hole: float = column("mm", 0.0)
    motor_circle: float = column("mm", 0.0)
    motor_thread: str = ""
    motor_depth: float = column("mm", 0.0)
    motor_angle: float = column("deg", 0.0)
    bearing: str = ""
    bearing_diameter: float = column("mm")
    bearing_width: float = column("mm")
    bearing_position: float = column("mm")
    inset: float = column("mm", 0.0)  # where the screw's shoulder lies
    throat_diameter: float = column("mm", 0.0)
    ring_thread: str = ""
    cover_projection: float = column("mm", 0.0)
    cap_depth: float = column("mm", 0.0)
    lock_nut_flats: float = column("mm", 0.0)
    lock_nut_end: float = column("mm", 0.0)
    lock_nut_torque: float | None = column("N m", None)
    circlip_thickness: float = column("mm", 0.0)
    mass: float = column("kg")
    source: str
    note: str = ""

    @property
    def part(self) -> str:
        return f"{self.maker} {self.name}"

    def bolt_positions(self) -> list[tuple[float, float]]:
        """Each base bolt, across the screw and along it."""
        return [(side * self.bolt_spacing / 2, row) for row in self.bolt_rows for side in (-1, 1)]

    def outline(self) -> Iterator[Rod | Slab]:
        base = -self.centre_height
        yield Slab(self.width, base, base + self.shoulder_height, 0.0, self.thickness)
        yield Slab(self.crown_width, base, base + self.height, 0.0, self.thickness + self.cover_projection)
        lock_nut_end = self.lock_nut_end or self.inset + self.end.seat_length + self.end.thread_length
        if self.fixed and lock_nut_end > self.thickness:
            yield Rod(self.bearing_diameter, self.thickness, lock_nut_end)

    def items(self) -> Iterator[Item]:
        item = tr("Fixed support") if self.fixed else tr("Floating support")
        yield Item(item, self.maker, self.part, self.part, 1, self.thickness, self.mass)
        yield mounting_bolts(self.bolt, self.shoulder_height - self.counterbore_depth, len(self.bolt_positions()))

    def frame_holes(self) -> Iterator[Hole]:
        for x, z in self.bolt_positions():
            at = (x, -self.centre_height, z)
            yield Hole(at, (0, -1, 0), self.bolt_hole, self.bolt, _REACH_MM, self.centre_height)


@cache
def supports() -> dict[str, Support]:
    by_name = {end.name: end for end in ends()}
    rows = read_folder(Support, "supports", {"end": lambda row: by_name[row["end"]]})
    return {support.name: support for support in rows}
