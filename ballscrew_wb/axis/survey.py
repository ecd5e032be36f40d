"""A frame as the model has measured it. Z runs along the picked line, from the drive end to the far one."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ballscrew_wb.mechanics.arrays import Array


@dataclass(frozen=True, eq=False)
class Solid:
    name: str
    box: Array  # its lowest and its highest corner
    triangles: Array | None = None  # None for a small one, which counts as its box and carries nothing
    holes: Array | None = None  # for each round hole along an axis: its two ends and its diameter
    is_picked: bool = False
    can_carry: bool = True  # a part of another drive cannot


class Plane(NamedTuple):
    """Names a flat face of a solid."""

    axis: int  # of its normal
    sign: int
    level: float


class Ways(NamedTuple):
    """How the drive is mounted. Where the user gives these, an empty one is left to the workbench."""

    motor: str = ""
    drive: str = ""  # the support at the motor's end
    far: str = ""
    nut: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Survey:
    standing: tuple[Solid, ...]  # as the supports see it: on a mill's table, that is what travels
    moving: tuple[Solid, ...]  # with the nut
    length: float  # of the picked line
    bounds: Array  # the lowest and the highest X and Y at which a screw may lie; the same where the picks fix it
    travel: tuple[float, float] = (math.inf, math.inf)  # back and forward, that the frame and the guides allow
    on_bed: bool = False  # the line lies on the picked face
    at_walls: tuple[bool, bool] = (False, False)  # what is picked at each end lies across the line
    by_bores: bool = False  # the user has picked a bore at each end, and so told the ends apart
    blocks_beyond: bool = False  # the line ends at the supports' inner faces
    blocks_outside: bool = False  # the plates' outer faces were picked
    screw_travels: bool = False
    faces: tuple[Plane | None, ...] = (None, None, None)  # picked for the motor's end, the far end and the nut
    memo: dict[Any, Any] = field(default_factory=dict, init=False, repr=False)  # of all that follows from it


class Surveyed(NamedTuple):
    """What an axis knows of its frame while its parts are chosen."""

    survey: Survey
    ways: Ways = Ways()
    motor_patterns: frozenset[tuple[float, float]] = frozenset()  # as `Flange.pattern`; empty if any motor will do
