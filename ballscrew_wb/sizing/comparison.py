"""The best ball screw and the best trapezoidal screw for one axis."""

from dataclasses import replace
from itertools import combinations

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.select import KINDS
from ballscrew_wb.errors import SettingError
from ballscrew_wb.sizing.pipeline import Sizing, size
from ballscrew_wb.sizing.shortlist.nuts import shortlist

#: The keys of [select] that name parts or properties of one kind of screw.
_OF_ONE_KIND = ("part", "makers", "series", "leads", "preload", "nut_material")
#: Those that are given up only if the other kind has no part that meets them, the first ones first.
_WISHES = ("diameters", "nut_housing", "end_support", "drive_support", "supports", "hand")


def compare(axis: Axis) -> dict[str, Sizing]:
    """A sizing for each kind. The other kind keeps every setting that it can."""
    own = shortlist(axis)[0].screw.kind
    return {kind: size(axis) if kind == own else _as_kind(axis, kind) for kind in KINDS}


def _as_kind(axis: Axis, kind: str) -> Sizing:
    select = axis.select.without(*_OF_ONE_KIND).given(kind=kind)
    other = replace(axis, custom=None, length=axis.overall_length, select=select)
    wishes = [key for key in _WISHES if select.is_given(key)]
    for count in range(len(wishes)):
        for given_up in combinations(wishes, count):
            try:
                return size(replace(other, select=select.without(*given_up)))
            except SettingError:
                continue
    return size(replace(other, select=select.without(*wishes)))
