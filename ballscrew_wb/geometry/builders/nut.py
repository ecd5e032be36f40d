"""Nuts. Z starts at the flange end; a flange's long axis is X, so that its flats face up and down."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise

import cadquery as cq

from ballscrew_wb.catalog.metric import major_diameter, tap_drill
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.part import Point
from ballscrew_wb.errors import BuildError, InputError
from ballscrew_wb.geometry.stock import GUNMETAL, Body, bar, bodies_of, drill, keyway, machined, polar, rod, turned
from ballscrew_wb.geometry.threads.numbering import is_at_an_end, ordered_faces, vertices
from ballscrew_wb.geometry.threads.thread import CORE_CLEARANCE, check_turns, core_corners, solid_of, threaded
from ballscrew_wb.geometry.threads.track import BORE_CLEARANCE, nut_track, radii
from ballscrew_wb.text import tr

_CHAMFER = 0.5
_DUCT = 2.0
_COLOURS = {
    "steel": GUNMETAL,
    "bronze": (0.80, 0.58, 0.28),
    "brass": (0.86, 0.72, 0.30),
    "zinc": (0.70, 0.72, 0.75),
    "FCS": (0.30, 0.42, 0.36),
    "MPH": (0.93, 0.90, 0.78),
}


@bodies_of.register
def nut_bodies(nut: Nut, thread: str = "plain") -> list[Body]:
    solid = _with_track(nut) if thread == "real" else machined(_plain_blank(nut), _cutters(nut, 1.0))

    def of_thread(corners: list[Point]) -> bool:
        inmost = min(math.hypot(x, y) for x, y, _ in corners)
        return 2 * inmost < core + 1e-3 and not is_at_an_end(corners, nut.length)

    core = _core_diameter(nut)
    faces = ordered_faces(solid, of_thread)
    return [Body("nut", solid_of(face.wrapped for face in faces), _COLOURS[nut.material])]


def _cutters(nut: Nut, duct_share: float) -> list[cq.Shape]:
    return [*_flats(nut), *_bolt_holes(nut), *_grease_port(nut, duct_share), *_keyway(nut), *_spanner_hole(nut)]


def _with_track(nut: Nut) -> cq.Shape:
    """Where the duct just grazes an edge of the track, OCCT can miss the cut and leave the drill in the bore."""
    bore = radii(nut_track(nut.screw))[0]
    for duct_share in (1.0, 0.96, 0.91, 0.85):
        blank = _threaded_blank(nut)  # anew, since a boolean may alter it
        with suppress(ValueError):  # not one solid
            solid = machined(blank, _cutters(nut, duct_share))
            if min(math.hypot(x, y) for x, y, _ in vertices(solid)) > bore - 0.01 and solid.isValid():
                return solid
    raise BuildError(
        tr('{part}: its holes cannot be cut into the real track; set the thread to "plain"', part=nut.part)
    )


def _plain_blank(nut: Nut) -> cq.Solid:
    bore = nut.screw.outer_diameter + BORE_CLEARANCE
    return turned([(bore, 0.0), *_outside(nut), (bore, nut.length)])


def _threaded_blank(nut: Nut) -> cq.Solid:
    check_turns(nut.part, nut.screw, nut.length)
    outside, core = _outside(nut), _core_diameter(nut)
    if core >= min(diameter for diameter, _ in outside):
        raise InputError(
            tr(
                "{part}: the track, {track:.1f} mm across, leaves the nut no wall; "
                'check the root and pitch diameters, or set the thread to "plain"',
                part=nut.part,
                track=core,
            )
        )
    first, *others = core_corners(core, nut.length)
    blank = turned([first, *outside, *reversed(others)])
    return threaded(blank.Faces(), nut.screw, nut_track(nut.screw), nut.length, inside=True)


def _core_diameter(nut: Nut) -> float:
    """Just outside the real track and the plain bore."""
    return max(2 * radii(nut_track(nut.screw))[1] + CORE_CLEARANCE, nut.screw.outer_diameter + BORE_CLEARANCE)


def _outside(nut: Nut) -> list[tuple[float, float]]:
    body, corners = nut.body_diameter, []
    if nut.style == "flange":
        face = nut.flange_face
        if nut.flange_offset:
            corners += [(body, 0.0), (body, nut.flange_offset)]
        corners += [(nut.flange_diameter, nut.flange_offset), (nut.flange_diameter, face), (body, face)]
    else:
        corners += [(body - 2 * _CHAMFER, 0.0), (body, _CHAMFER)]
    if nut.double:  # a shallow groove shows where the two halves meet
        middle = (nut.length + nut.flange_thickness) / 2
        corners += [(body, middle - 1), (body - 1, middle - 1), (body - 1, middle + 1), (body, middle + 1)]
    tip = body
    if nut.style == "threaded":
        tip = major_diameter(nut.nose_thread)
        corners += [(body, nut.length - nut.nose_length), (tip, nut.length - nut.nose_length)]
    return [*corners, (tip, nut.length - _CHAMFER), (tip - 2 * _CHAMFER, nut.length)]


def _flats(nut: Nut) -> Iterator[cq.Shape]:
    if nut.flats:
        size = nut.flange_diameter
        for side in (-1, 1):
            yield bar(size, size, -1, nut.length, y=side * (nut.flats + size) / 2)


def _bolt_holes(nut: Nut) -> Iterator[cq.Shape]:
    back = nut.flange_offset
    for angle in nut.hole_angles:
        x, y = polar(nut.bolt_circle, angle)
        yield rod(nut.hole_diameter, back, back + nut.flange_thickness, x, y)
        if nut.counterbore_diameter:
            yield rod(nut.counterbore_diameter, back, back + nut.counterbore_depth, x, y)


def _port_angle(nut: Nut) -> float:
    """On a flange, in the first gap between bolt holes from the long axis; else opposite the keyway."""
    if not nut.hole_angles:
        return 270.0
    angles = sorted(nut.hole_angles)
    return next((a + b) / 2 for a, b in pairwise([angles[-1] - 360, *angles]) if b > 0)


def _grease_port(nut: Nut, duct_share: float) -> Iterator[cq.Shape]:
    size = tap_drill(nut.port_thread) if nut.port_thread else nut.port_diameter
    if not size:
        return
    z = nut.port_position or nut.flange_face / 2
    on_flange = z < nut.flange_face
    outside = nut.flange_diameter if on_flange else nut.body_diameter
    floor = max(outside - 16, (outside + _core_diameter(nut)) / 2)

    def at(diameter: float) -> Point:
        return (*polar(diameter, _port_angle(nut)), z)

    yield drill(size, at(outside + 2), at(floor))
    yield drill(duct_share * min(_DUCT, size / 2), at(outside), at(0))


def _keyway(nut: Nut) -> Iterator[cq.Shape]:
    if nut.key_length:
        start = (nut.length - nut.key_length) / 2
        yield keyway(nut.key_width, nut.key_depth, start, nut.key_length, nut.body_diameter)


def _spanner_hole(nut: Nut) -> Iterator[cq.Shape]:
    if nut.pin_diameter:
        top, z = nut.body_diameter / 2, nut.pin_position
        depth = min(nut.pin_diameter, (nut.body_diameter - _core_diameter(nut)) / 4)
        yield drill(nut.pin_diameter, (0, top + 1, z), (0, top - depth, z))
