"""Keyless locking bushings, which clamp a pulley or a coupling to a shaft."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from ballscrew_wb.catalog.part import Item, Record, Rod
from ballscrew_wb.catalog.table import column, read_folder
from ballscrew_wb.text import tr


@dataclass(frozen=True, kw_only=True)
class Bushing(Record):
    maker: str
    series: str
    style: str  # how it is built: "rings", "cone", "collared_cone", "double_cone", "collet" or "disc"
    units: int = 1  # in a row; every other figure is of one
    bore: float = column("mm")
    sleeve_diameter: float = column("mm", 0.0)  # of the hollow hub that a shrink disc squeezes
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
    screw_circle: float = column("mm", 0.0)
    screw_torque: float | None = column("N m", None)
    self_centring: bool | None = None
    shaft_fit: str = ""
    hub_fit: str = ""
    roughness: float | None = column("um", None)  # the largest Rt
    source: str
    note: str = ""

    @property
    def part(self) -> str:
        name = f"{self.maker} {self.series} {self.sleeve_diameter or self.bore:g}x{self.outer_diameter:g}"
        if self.sleeve_diameter:
            name += f" dw{self.bore:g}"
        return f"{self.units} × {name}" if self.units > 1 else name

    def outline(self) -> Iterator[Rod]:
        yield Rod(self.outer_diameter, 0.0, self.units * self.length)

    def items(self) -> Iterator[Item]:
        one = self.part.removeprefix(f"{self.units} × ")
        yield Item(tr("Locking bushing"), self.maker, one, one, self.units, self.length)


@cache
def bushings() -> tuple[Bushing, ...]:
    return read_folder(Bushing, "bushings")
