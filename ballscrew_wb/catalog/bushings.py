"""Keyless locking bushings, which clamp a pulley or a coupling to a shaft."""

from dataclasses import dataclass
from functools import cache

from ballscrew_wb.catalog.table import column, read_folder


@dataclass(frozen=True, kw_only=True)
class Bushing:
    maker: str
    series: str
    style: str  # how it is built: "rings", "cone" or "collet"
    bore: float = column("mm")
    outer_diameter: float = column("mm")
    length: float = column("mm")  # over the screws' heads
    grip_length: float = column("mm", 0.0)
    body_length: float = column("mm", 0.0)
    torque: float | None = column("N m", None)
    thrust: float | None = column("N", None)
    shaft_pressure: float | None = column("MPa", None)
    hub_pressure: float | None = column("MPa", None)
    screw_count: int = 0
    screw_thread: str = ""
    screw_torque: float | None = column("N m", None)
    self_centring: bool | None = None
    source: str
    note: str = ""

    @property
    def part(self) -> str:
        return f"{self.maker} {self.series} {self.bore:g}x{self.outer_diameter:g}"


@cache
def bushings() -> tuple[Bushing, ...]:
    return read_folder(Bushing, "bushings")
