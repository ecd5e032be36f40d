"""Spiral spring covers, which shield the screw on each side of the nut."""

from dataclasses import dataclass
from functools import cache

from ballscrew_wb.catalog.table import column, read_folder


@dataclass(frozen=True, kw_only=True)
class Cover:
    bore: float = column("mm")
    longest: float = column("mm")
    shortest: float = column("mm")
    outer_diameter: float = column("mm")
    max_screw: float = column("mm")  # the largest nominal diameter that the maker pairs it with
    source: str
    note: str = ""

    @property
    def part(self) -> str:
        return f"NEFF SF-{self.bore:g}/{self.longest:g}/{self.shortest:g}"


@cache
def covers() -> tuple[Cover, ...]:
    return read_folder(Cover, "covers")
