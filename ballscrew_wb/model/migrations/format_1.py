"""Format 1 did not store an axis's parts. They are recovered from its results, by the rules that chose them then.

The inserted parts cannot tell: there may be none, and the order may have been written from the report.
"""

import json
import math
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from ballscrew_wb.catalog.bushings import Bushing, bushings
from ballscrew_wb.catalog.covers import covers
from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.catalog.supports import Support, supports
from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.own_parts import read_own_parts
from ballscrew_wb.records import to_json
from ballscrew_wb.sizing.arrange.kept import KeptParts
from ballscrew_wb.text import figure

_FIXED_BLOCKS = re.compile(r"(EK0[568]|(BK|PBUF)(1[0257]|[23][05]|40)|PBUF50)")
_BUSHING_MAKERS = ("BLK", "Chiaravalli", "Fenner")
_CHECK = re.compile(r"(\w+): \w+, \S+ / (\S+)")


def to_format_2(obj: Any) -> None:
    if obj.BallScrewType != "axis":
        return
    obj.Prefer = "smallest"
    if obj.PartNumber:
        obj.KeptParts, obj.KeptFor = json.dumps(to_json(_chosen_parts(obj))), ""


def _chosen_parts(axis: Any) -> KeptParts:
    limits = {match[1]: match[2] for line in axis.Checks if (match := _CHECK.match(line))}
    cover = _cover(axis, limits["cover"]) if "cover" in limits else ""
    if not (drive := _drive_support(axis, limits["support_load"])):
        return KeptParts(nut=axis.PartNumber, cover=cover)
    far = {"fixed-fixed": drive, "fixed-free": None}.get(axis.Mounting, supports().get(drive.partner))
    bushing = _bushing(drive.end, limits["bushing"]) if "bushing" in limits else None
    return KeptParts(
        nut=axis.PartNumber,
        drive_support=drive.part,
        end_support=far.part if far else "",
        drive_end=_drive_end(drive.end, bushing, keyed=axis.Keyway or not bushing),
        far_end=far.end if far else None,
        bushing=bushing.part if bushing else "",
        cover=cover,
    )


def _drive_support(axis: Any, load_limit: str) -> Support | None:
    """Its base tells its height and thickness. Two pairs of PBUF share those, and differ in their static rating."""
    base = axis.Placement.inverse().multVec(axis.DriveBase.Base)
    alike = [
        block
        for block in supports().values()
        if _FIXED_BLOCKS.fullmatch(block.name)
        and math.dist((block.centre_height, block.thickness), (axis.CentreHeight.Value, -2 * base.z)) < 0.01
    ]
    if len(alike) < 2:
        return next(iter(alike), None)
    return min(alike, key=lambda block: abs((block.static_rating or 0.0) / axis.StaticSafety - float(load_limit)))


def _bushing(end: End, torque: str) -> Bushing:
    """Among those of the largest bore that the journal allows, the shortest with that rating."""
    fitting = [
        bushing
        for bushing in bushings()
        if bushing.maker in _BUSHING_MAKERS and bushing.torque and bushing.style != "disc"
        if bushing.bore <= end.journal_diameter
    ]
    return min(fitting, key=lambda b: (-b.bore, abs(float(figure(b.torque)) - float(torque)), b.length, b.part))


def _drive_end(end: End, bushing: Bushing | None, keyed: bool) -> End:
    if keyed and end.keyed_form:
        end = replace(end, form=end.keyed_form, keyed=True)
    if not bushing or (bushing.bore == end.journal_diameter and bushing.length <= end.journal_length):
        return end
    length = float(math.ceil(bushing.length + 1)) if bushing.length > end.journal_length else end.journal_length
    return replace(end, journal_diameter=bushing.bore, journal_length=length, per_drawing=True)


def _cover(axis: Any, longest: str) -> str:
    """Among those made for the screw's size, the one that opens that far and closes shortest."""
    diameter = _screw_diameter(axis)
    size = min((cover.max_screw for cover in covers() if cover.max_screw >= diameter), default=None)
    alike = [cover for cover in covers() if cover.max_screw == size and figure(cover.longest) == longest]
    return min(alike, key=lambda cover: (cover.shortest, cover.outer_diameter, cover.bore)).part if alike else ""


def _screw_diameter(axis: Any) -> float:
    if axis.UseCustom:
        return float(axis.CustomDiameter.Value)
    try:
        folder = Path(axis.Document.FileName).parent / axis.PartsFolder if axis.PartsFolder else None
        return find_part(axis.PartNumber, read_own_parts(folder)).screw.diameter
    except InputError:  # an own part whose table is not on this machine; the axis says so when it is sized
        return math.inf
