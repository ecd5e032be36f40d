"""The models' masses against the catalogue's."""

import math
import re

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.part import Record
from ballscrew_wb.catalog.supports import Block, FlangeUnit
from ballscrew_wb.mechanics import steel
from ballscrew_wb.sizing.layout.shaft import Shaft
from tests.proof.result import Result

_DENSITY_KG_MM3 = {"steel": steel.DENSITY_KG_M3 * 1e-9, "bronze": 8.8e-6, "zinc": 6.8e-6}
_MARGINS = {"screw": 0.15, "nut": 0.10, "support": 0.25}
_KNOWN_EXCESS = re.compile(r"doubtful: its dimensions give (\d+\.\d) % more than the tabled mass")
_LAST_DIGIT = 0.1  # of that percentage


def check_mass(record: Record, volume: float, result: Result) -> None:
    """A tabled mass that no part of the tabled size can have is a note on the table, not a fault of the model."""
    density = _DENSITY_KG_MM3["steel"]
    if isinstance(record, Shaft):
        screw = record.screw
        ends = sum(math.pi / 4 * s.diameter**2 * (s.stop - s.start) for s in record.steps() if s.name != "thread")
        kind, name, tabled = "screw", f"{screw.maker} {screw.name}", screw.mass
        modelled = (volume - ends) * density * 1000 / record.threaded_length
        least, most = (steel.bar_mass_kg(diameter, 1000) for diameter in (screw.root_diameter, screw.outer_diameter))
        least += (1 - math.pi / 4) * (most - least)  # what half-round grooves side by side would leave
    elif isinstance(record, FlangeUnit) and record.mass:
        kind, name, tabled, modelled = "support", record.part, record.mass, volume * density
        least, most = 0.0, math.inf
    elif isinstance(record, Block) and record.mass:
        kind, name, tabled, modelled = "support", record.part, record.mass, volume * density
        crown = record.crown_width * (record.height - record.shoulder_height)
        least, most = 0.0, (record.width * record.shoulder_height + crown) * record.thickness * density
        most += max(record.lock_nut_end - record.thickness, 0) * record.crown_width**2 * density
    elif isinstance(record, Nut) and record.mass:
        kind, name, tabled, modelled = "nut", record.part, record.mass, volume * _DENSITY_KG_MM3[record.material]
        least, most = 0.0, math.inf
        if known := _KNOWN_EXCESS.search(record.note):
            _check_known_excess(name, 100 * (modelled / tabled - 1), float(known[1]), result)
            return
    else:
        return
    if least <= tabled <= most or abs(modelled / tabled - 1) <= _MARGINS[kind]:
        result.compare(f"mass of {kind} over the table's", name, modelled / tabled, _MARGINS[kind])
    else:
        bound = f"its outline in solid steel has {most:.3f}" if tabled > most else f"it must have {least:.3f}"
        result.notes.add(f"{name}: the table has {tabled:g} {'kg/m' if kind == 'screw' else 'kg'}, but {bound}")


def _check_known_excess(name: str, found_percent: float, noted_percent: float, result: Result) -> None:
    """The row's note excuses its own figure and no other, so a change either way is a fault."""
    excess = f"mass of nut is {found_percent:.1f} % over the table's"
    if abs(found_percent - noted_percent) <= _LAST_DIGIT:
        result.notes.add(f"{name}: {excess}, as its row says")
    else:
        result.expect(False, name, f"{excess}, but its row says {noted_percent:.1f} %")
