"""Bearing blocks for the ends of a screw."""

from dataclasses import dataclass
from functools import cache

from ballscrew_wb.catalog.ends import End, ends
from ballscrew_wb.catalog.table import column, read_folder

FAMILIES = ("BK", "PBUF")


@dataclass(frozen=True, kw_only=True)
class Support:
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


@cache
def supports() -> dict[str, Support]:
    by_name = {end.name: end for end in ends()}
    rows = read_folder(Support, "supports", {"end": lambda row: by_name[row["end"]]})
    return {support.name: support for support in rows}
