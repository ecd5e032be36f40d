"""The user's own parts: CSV files with a screw and its nut in each row."""

import csv
import os
import sys
from dataclasses import dataclass, fields
from pathlib import Path

from ballscrew_wb.catalog.lookup import plain
from ballscrew_wb.catalog.nuts import MATERIALS, Nut, nuts
from ballscrew_wb.catalog.table import column, read_rows
from ballscrew_wb.errors import InputError, nearest_hint
from ballscrew_wb.inputs.text_file import read_text
from ballscrew_wb.sizing.choice import KINDS
from ballscrew_wb.sizing.custom import own_screw
from ballscrew_wb.text import tr


@dataclass(frozen=True, kw_only=True)
class OwnPart:
    """One row. Its columns are part of the public interface."""

    maker: str
    series: str
    size: str
    kind: str = "ball"
    material: str = "bronze"  # of a trapezoidal nut
    hands: tuple[str, ...] = ("right",)
    diameter: float = column("mm")
    lead: float = column("mm")
    starts: int = 1
    root_diameter: float | None = column("mm", None)  # a trapezoidal screw's follows from ISO 2904
    max_length: float | None = column("mm", None)
    dynamic_rating: float | None = column("N", None)
    static_rating: float | None = column("N", None)
    stiffness: float | None = column("N/um", None)
    dn_limit: float | None = column("mm/min", None)
    backlash: float | None = column("mm", None)
    body_diameter: float = column("mm")
    length: float = column("mm")
    flange_diameter: float = column("mm", 0.0)
    flange_thickness: float = column("mm", 0.0)
    flats: float = column("mm", 0.0)
    bolt_circle: float = column("mm", 0.0)
    hole_diameter: float = column("mm", 0.0)
    hole_angles: tuple[float, ...] = column("deg", ())
    source: str = "user"
    note: str = ""

    def __post_init__(self) -> None:
        for name, known in (("kind", KINDS), ("material", MATERIALS)):
            if (value := getattr(self, name)) not in known:
                raise InputError(f"{name} " + tr('is "{value}"; {hint}', value=value, hint=nearest_hint(value, known)))
        if self.kind == "ball" and not self.root_diameter:
            raise InputError(tr("{name} is missing", name="root_diameter"))
        order = ["root_diameter", "diameter", "body_diameter"]
        if self.flange_diameter:
            order += ["bolt_circle", "flange_diameter"]
        sizes = [0.0, *(size for name in order if (size := getattr(self, name)) is not None)]
        if sizes != sorted(set(sizes)) or min(self.lead, self.starts, self.length - self.flange_thickness) <= 0:
            raise InputError(tr("its sizes must be above 0 and grow in this order: {names}", names=", ".join(order)))

    def as_nut(self) -> Nut:
        sliding = self.kind == "trapezoidal"
        screw = own_screw(
            self.maker,
            self.kind,
            self.diameter,
            self.lead,
            self.starts,
            self.root_diameter,
            None,
            max_length=self.max_length,
        )
        shared = {item.name: getattr(self, item.name) for item in fields(Nut) if hasattr(self, item.name)}
        shared["material"] = self.material if sliding else "steel"
        return Nut(screw=screw, style="flange" if self.flange_diameter else "cylinder", **shared)


def default_folder() -> Path:
    """Read on every sizing, if it exists. BALLSCREW_PARTS names another."""
    if chosen := os.environ.get("BALLSCREW_PARTS"):
        return Path(chosen)
    settings = os.environ.get("APPDATA" if sys.platform == "win32" else "XDG_CONFIG_HOME")
    return Path(settings or os.path.expanduser("~/.config"), "ballscrew", "parts")


def read_own_parts(folder: Path | None = None) -> tuple[Nut, ...]:
    """The parts of the default folder and of `folder`."""
    if folder and not folder.is_dir():
        raise InputError(tr("{path}: there is no such folder of parts", path=folder))
    paths = {path.resolve() for place in (default_folder(), folder) if place for path in place.glob("*.csv")}
    found: list[Nut] = []
    taken = {plain(nut.part) for nut in nuts()} if paths else set()
    for path in sorted(paths):
        for row in read_rows(OwnPart, csv.reader(read_text(path).splitlines()), str(path)):
            nut = row.as_nut()
            if plain(nut.part) in taken:
                raise InputError(
                    tr('{path}: "{part}" is in the catalogue already; rename it', path=path, part=nut.part)
                )
            taken.add(plain(nut.part))
            found.append(nut)
    return tuple(found)
