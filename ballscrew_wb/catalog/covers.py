"""Spiral spring covers, which shield the screw on each side of the nut."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from ballscrew_wb.catalog.part import Item, Record, Rod
from ballscrew_wb.catalog.table import column, read_folder
from ballscrew_wb.text import tr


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


@dataclass(frozen=True)
class OpenCover(Record):
    """A spiral cover at one length. Its own Z starts at the wide end, on the support."""

    cover: Cover
    length: float

    @property
    def part(self) -> str:
        return self.cover.part

    @property
    def table_row(self) -> Cover:
        return self.cover

    def outline(self) -> Iterator[Rod]:
        yield Rod(self.cover.outer_diameter, 0.0, self.length)

    def items(self) -> Iterator[Item]:
        yield Item(tr("Spiral cover"), self.part.partition(" ")[0], self.part, self.part, 1, self.cover.longest)
