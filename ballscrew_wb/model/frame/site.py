"""What the picked references offer an axis to sit on."""

from typing import Any, NamedTuple

import FreeCAD

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.frame.probe import TOUCH_MM, is_parallel, is_square, picked_shapes, straight_edges
from ballscrew_wb.model.frame.references import Feature, Reference, read_feature
from ballscrew_wb.text import tr

_UPRIGHT = [FreeCAD.Vector(*side) for side in ((0, -1, 0), (0, 0, 1), (1, 0, 0))]  # for a screw that gravity runs along


class Pick(NamedTuple):
    """A reference in global coordinates. A sketch or a datum has no element and no solid."""

    feature: Feature
    element: Any
    solid: Any

    @classmethod
    def of(cls, reference: Reference) -> "Pick":
        return cls(read_feature(*reference), *picked_shapes(*reference))


class Site(NamedTuple):
    """The line from the drive end to the far end, globally: on a bed, or between the inner faces of end plates."""

    start: Any
    stop: Any
    up: Any
    width: float = 0.0  # of the frame, evenly about the line
    plates: tuple[float, float] = (0.0, 0.0)  # their thickness
    beyond: tuple[float, float] = (0.0, 0.0)  # how far a bed goes on past each end
    height: float = 0.0  # of the line above the face to stand on
    spacing: float = 0.0  # of two pairs of bores

    @property
    def direction(self) -> Any:
        return (self.stop - self.start).normalize()

    def whole(self) -> "Site":
        """To the ends of the bed."""
        start, stop = self.start - self.direction * self.beyond[0], self.stop + self.direction * self.beyond[1]
        return self._replace(start=start, stop=stop, beyond=(0.0, 0.0))

    def reversed(self) -> "Site":
        return self._replace(start=self.stop, stop=self.start, plates=self.plates[::-1], beyond=self.beyond[::-1])


def square_to(vector: Any, direction: Any) -> Any:
    return (vector - direction * vector.dot(direction)).normalize()


def stand_normal(stand: Pick, point: Any, direction: Any, gravity: Any) -> Any:
    """Out of the face to stand on. A datum plane has no inside, so it is towards the line, or else upwards."""
    feature = stand.feature
    if feature.kind != "plane" or not is_square(feature.direction, direction):
        raise InputError(
            tr("{face} is no face to stand on; pick a flat one that runs along the screw", face=feature.label)
        )
    height = (point - feature.point).dot(feature.direction)
    side = 1.0 if stand.solid else height if abs(height) > TOUCH_MM else -gravity.dot(feature.direction)
    return feature.direction * (-1 if side < 0 else 1)


def upright(direction: Any, gravity: Any, plate: Any = None) -> Any:
    """Against gravity; or, on a plate that has no level or plumb edge, square to the edges that it mostly has."""
    up = square_to(next(v for v in (-gravity, *_UPRIGHT) if v.cross(direction).Length > 0.02), direction)
    edges = [edge for edge in straight_edges(plate) if is_square(edge, direction)] if plate else []

    def length_in_line(way: Any) -> float:
        return float(sum(edge.Length for edge in edges if is_parallel(edge, way) or is_square(edge, way)))

    if not edges or length_in_line(up):
        return up
    main = square_to(max(edges[:12], key=length_in_line), direction)
    sides = (main, -main, main.cross(direction), direction.cross(main))
    return max(sides, key=lambda side: round(side.dot(up), 6))
