"""Where on its carriage the nut goes. It is found anew each time, so it follows any change of the carriage."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from FreeCAD import Vector

from ballscrew_wb.mechanics.rays import Stretch
from ballscrew_wb.model.fit.solids import ALONG
from ballscrew_wb.model.frame.mesh import Mesh, stretches
from ballscrew_wb.model.frame.probe import TOUCH_MM, around
from ballscrew_wb.sizing.layout.nut_mount import NutMount

_UP = Vector(0, 1, 0)
_PLAYS_MM = (-0.1, 0.6, 1.3)  # on the radius: a bore that takes the nut, a wider one, and a mere clearance
_PROBES = 24
_THIN_MM = 5.0  # a thinner wall is more likely a cover
_FELT_ALONG = 9  # places at which a solid is felt from below


def flange_z(solids: Sequence[Mesh], mount: NutMount, screw: Any, before: float | None) -> float | None:
    """On one of the solids, for the screw through a point; None if none can take it.

    `before` is where the nut has been, which decides among several places.
    """
    screw = Vector(screw.x, screw.y, 0)
    if mount.housing:
        return _under_a_table(solids, mount.housing.length, screw, before)
    return _through_a_plate(solids, mount, screw, before)


def is_pierced(solid: Mesh, screw: Any, radius: float) -> bool:
    """Whether it has material on the screw's line, or most of the way round a bore there."""
    centre, *ring = stretches(solid, [screw, *around(screw, ALONG, radius, _PROBES)], ALONG)
    return bool(centre) or sum(map(bool, ring)) > _PROBES / 2


def height_above(solids: Sequence[Mesh], screw: Any) -> float | None:
    """Of the lowest that lies over the screw."""
    return min((found[0] for mesh in solids if (found := _table(mesh, Vector(screw.x, screw.y, 0)))), default=None)


def _through_a_plate(solids: Sequence[Mesh], mount: NutMount, screw: Any, before: float | None) -> float | None:
    """The flange lies on a face that looks at the drive end, and that most of its bolt circle meets.

    Thick walls come first: one that is bored for this nut, then one with any bore.
    """
    nut = mount.nut
    found: list[tuple[tuple[float, ...], float]] = []
    probes = around(screw, ALONG, (nut.bolt_circle or nut.body_diameter + 4) / 2, _PROBES)
    bores = [screw, *(screw + Vector(nut.body_diameter / 2 + play, 0, 0) for play in _PLAYS_MM)]
    for mesh in solids:
        bore_lines, lines = stretches(mesh, bores, ALONG), stretches(mesh, probes, ALONG)
        starts, stops = (Counter(round(stretch[end], 4) for line in lines for stretch in line) for end in (0, 1))
        backs = [stop + nut.flange_thickness for stop, count in stops.items() if count > _PROBES / 2]
        if before is not None and any(abs(z - before) < TOUCH_MM for z in backs):
            return before  # the plate is behind the flange
        for start, count in (item for item in starts.items() if item[1] > _PROBES / 3):  # the rest may be its holes
            is_bored, takes_nut, is_wide, is_clear = (
                not any(low - TOUCH_MM <= start + 1 < high for low, high in line) for line in bore_lines
            )
            thick = max(high - low for line in lines for low, high in line if abs(low - start) < TOUCH_MM)
            is_partial = count <= _PROBES / 2
            rank = thick < _THIN_MM, not takes_nut or is_clear, is_wide, is_partial, not is_bored
            found.append((rank if before is None else (*rank[:2], is_partial, abs(start - before)), start))
    return min(found)[1] if found else None


def _under_a_table(solids: Sequence[Mesh], length: float, screw: Any, before: float | None) -> float | None:
    tables = [table for mesh in solids if (table := _table(mesh, screw))]
    if not tables:
        return None
    tables = [table for table in tables if table[1][1] - table[1][0] >= length] or tables  # a rib or a wiper is none
    lowest = min(height for height, _ in tables)
    ends = [stretch for height, stretch in tables if height < lowest + TOUCH_MM]
    if before is not None and any(start - TOUCH_MM <= before <= stop - length + TOUCH_MM for start, stop in ends):
        return before
    return (sum(max(ends, key=lambda stretch: stretch[1] - stretch[0])) - length) / 2


def _table(mesh: Mesh, screw: Any) -> tuple[float, Stretch] | None:
    """How high above the screw the solid's underside is, where it is longest; and from where to where."""
    low, high = mesh.triangles[:, :, 2].min(), mesh.triangles[:, :, 2].max()
    points = [screw + ALONG * float(low + (high - low) * (n + 0.5) / _FELT_ALONG) for n in range(_FELT_ALONG)]
    lines = ([start for start, stop in line if stop > 0] for line in stretches(mesh, points, _UP))
    heights = Counter(round(line[0], 4) for line in lines if line and line[0] > 0)
    if not heights:
        return None
    [(height, _)] = heights.most_common(1)
    [line] = stretches(mesh, [screw + _UP * (height + TOUCH_MM)], ALONG)
    return (height, (line[0][0], line[-1][1])) if line else None
