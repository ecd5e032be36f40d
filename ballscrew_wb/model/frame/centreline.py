"""The line that one or two picked features define."""

import math
from collections.abc import Sequence
from typing import Any

import FreeCAD

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.frame.references import Feature
from ballscrew_wb.text import tr

ANGLE_TOLERANCE_DEG = 0.05
DISTANCE_TOLERANCE_MM = 0.05

_ROUND = ("circle", "cylinder", "line")
_SIDES = [FreeCAD.Vector(*side) for side in ((0, 0, 1), (0, -1, 0), (1, 0, 0), (0, 1, 0), (-1, 0, 0), (0, 0, -1))]


def line_between(features: Sequence[Feature]) -> tuple[Any, Any]:
    """The points at the drive end and at the far end."""
    if len(features) == 1:
        if not features[0].ends:
            raise InputError(
                tr(
                    "{reference} gives no length; pick a straight edge, or add a second reference for the far end",
                    reference=features[0].label,
                )
            )
        return features[0].ends[0], features[0].ends[1]
    first, second = features
    start, stop = _facing(first, second), _facing(second, first)
    if guides := [feature for feature in features if feature.kind in ("plane", *_ROUND)]:
        direction = guides[0].direction
        if len(guides) == 2 and (angle := _angle_deg(direction, guides[1].direction)) > ANGLE_TOLERANCE_DEG:
            raise InputError(
                tr(
                    "{first} and {second} are skew by {angle:.2f}°; pick references that are parallel",
                    first=first.label,
                    second=second.label,
                    angle=angle,
                )
            )
        # A plane says how far, but where only when nothing else does.
        anchors = [f.point for f in features if f.kind != "plane"] or [first.point]
        if (offset := anchors[-1].distanceToLine(anchors[0], direction)) > DISTANCE_TOLERANCE_MM:
            raise InputError(
                tr(
                    "{first} and {second} are skew: {offset:.2f} mm off one axis; pick references that line up",
                    first=first.label,
                    second=second.label,
                    offset=offset,
                )
            )
        start, stop = (anchors[0] + direction * (point - anchors[0]).dot(direction) for point in (start, stop))
    if (stop - start).Length < DISTANCE_TOLERANCE_MM:
        raise InputError(
            tr(
                "{first} and {second} coincide; pick one reference at each end of the screw",
                first=first.label,
                second=second.label,
            )
        )
    return start, stop


def upward_side(feature: Feature, direction: Any, gravity: Any) -> Any:
    """The side of the feature's object that the supports' tops face, in that object's coordinates."""
    sides = [side for side in _SIDES if _angle_deg(feature.rotation.multVec(side), direction) > 30]
    if feature.in_sketch:
        sides = [side for side in sides if side.z] or sides
    return min(sides, key=lambda side: round(feature.rotation.multVec(side).dot(gravity), 6))


def frame(origin: Any, direction: Any, up: Any, roll_deg: float) -> Any:
    """A placement whose Z runs along the screw and whose Y points up, after the roll."""
    across = up.cross(direction).normalize()
    rotation = FreeCAD.Rotation(across, direction.cross(across), direction, "ZXY")
    return FreeCAD.Placement(origin, rotation.multiply(FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), roll_deg)))


def incline_deg(direction: Any, gravity: Any) -> float:
    return round(math.degrees(direction.getAngle(gravity)) - 90, 5) + 0.0


def _facing(feature: Feature, other: Feature) -> Any:
    """Of a bore, the end towards the other reference; of anything else, its middle."""
    if feature.kind == "cylinder" and (feature.point - other.point).Length > DISTANCE_TOLERANCE_MM:
        return min(feature.ends, key=lambda end: (end - other.point).Length)
    return feature.point


def _angle_deg(first: Any, second: Any) -> float:
    angle = math.degrees(first.getAngle(second))
    return min(angle, 180 - angle)
