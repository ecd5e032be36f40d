"""The compression that comes nearest to buckling the screw, and the length that it acts on."""

from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.mechanics import column, steel
from ballscrew_wb.sizing.loads.move_phases import Compression, free_length_mm, move_cycle


class Strut(NamedTuple):
    force_n: float
    length_mm: float
    compression: Compression | None = None  # where a move gives it


def permissible_compression_n(axis: Axis, screw: Screw, length_mm: float) -> float:
    strength = steel.YIELD_MPA[screw.kind]
    return column.BUCKLING_MARGIN * column.buckling_load_n(screw.root_diameter, length_mm, axis.mounting, strength)


def compressions(axis: Axis) -> tuple[Compression, ...]:
    """Empty where the peak counts over the whole span."""
    return move_cycle(axis).compressions if axis.moves and axis.mounting != "fixed-fixed" else ()


def worst_strut(axis: Axis, screw: Screw, peak_n: float) -> Strut:
    if not (found := compressions(axis)):
        return Strut(peak_n, axis.span)
    struts = (Strut(item.force, free_length_mm(axis, item.position), item) for item in found)
    return max(struts, key=lambda strut: strut.force_n / permissible_compression_n(axis, screw, strut.length_mm))
