"""The best ball screw and the best trapezoidal screw for one axis."""

from dataclasses import replace

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.select import KINDS, Select
from ballscrew_wb.errors import SettingError
from ballscrew_wb.sizing.pipeline import Sizing, size
from ballscrew_wb.sizing.shortlist.nuts import shortlist


def compare(axis: Axis) -> dict[str, Sizing]:
    """A sizing for each kind. A pinned part and the filters hold for the axis's own kind only."""
    own = shortlist(axis)[0].screw.kind
    return {kind: size(axis) if kind == own else _as_kind(axis, kind) for kind in KINDS}


def _as_kind(axis: Axis, kind: str) -> Sizing:
    kept = {
        key: getattr(axis.select, key) for key in ("hand", "supports", "bushing", "keyway", "covers", "self_locking")
    }
    other = replace(axis, custom=None, length=axis.overall_length, select=Select(kind=kind, **kept))
    try:
        return size(other.changed("select", diameters=axis.select.diameters))
    except SettingError:
        return size(other)
