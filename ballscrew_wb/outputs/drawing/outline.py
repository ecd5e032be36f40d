"""The screw's turned steps, seen from the side."""

from collections.abc import Iterator
from typing import NamedTuple

from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.metric import tap_drill
from ballscrew_wb.outputs.drawing.marks import Arc, Mark, Point, Stroke, line
from ballscrew_wb.sizing.layout.shaft import TIP_CHAMFER_MM

_SCALES = (5, 4, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02)


class View(NamedTuple):
    """Puts one end on the paper."""

    shoulder: Point
    way: int  # -1 where the end points left
    scale: float

    def at(self, distance: float, diameter: float = 0.0) -> Point:
        """`distance` outwards from the shoulder, on the upper edge; a negative diameter gives the lower one."""
        return self.shoulder[0] + self.way * distance * self.scale, self.shoulder[1] + diameter / 2 * self.scale


def largest_scale(*fits: tuple[float, float]) -> float:
    """At which each size fits into its room on the paper."""
    return next((scale for scale in _SCALES if all(size * scale <= room for size, room in fits)), _SCALES[-1])


def scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def end_outline(end: End, view: View) -> Iterator[Mark]:
    steps, start = end.steps(), 0.0
    for (name, diameter, length), after in zip(steps, [*steps[1:], None], strict=True):
        stop = start + length
        edge = stop if after else stop - TIP_CHAMFER_MM
        face = max(diameter, after[1]) if after else diameter
        yield line(view.at(edge, face), view.at(edge, -face), pen="outline")
        for side in (1, -1):
            yield line(view.at(start, side * diameter), view.at(edge, side * diameter), pen="outline")
            if name == "lock_thread":
                yield line(*(view.at(z, side * tap_drill(end.thread)) for z in (start, stop)))
        if not after:
            tip = diameter - 2 * TIP_CHAMFER_MM
            corners = ((edge, diameter), (stop, tip), (stop, -tip), (edge, -diameter))
            yield line(*(view.at(*corner) for corner in corners), pen="outline")
        start = stop
    if end.keyed:
        yield from _keyway(end, view)


def _keyway(end: End, view: View) -> Iterator[Mark]:
    centres = (end.key_start + end.key_width / 2, end.key_start + end.key_length - end.key_width / 2)
    left, right = sorted(view.at(z) for z in centres)
    radius = end.key_width / 2 * view.scale
    yield Arc(left, radius, 90, 270)
    yield Arc(right, radius, -90, 90)
    for side in (1, -1):
        yield line(*(view.at(z, side * end.key_width) for z in centres), pen="outline")


def thread_outline(view: View, length: float, outer: float, root: float, *, broken: bool) -> Iterator[Stroke]:
    """`length` of the thread, inwards from the shoulder. Thin lines mark its root (ISO 6410)."""
    yield line(view.at(0, outer), view.at(0, -outer), pen="outline")
    for side in (1, -1):
        yield line(view.at(0, side * outer), view.at(-length, side * outer), pen="outline")
        yield line(view.at(0, side * root), view.at(-length, side * root))
    if broken:
        (x, top), y = view.at(-length, outer), view.shoulder[1]
        kink = min(1.5, (top - y) / 3)
        zigzag = ((x, y + kink), (x + kink, y + kink / 2), (x - kink, y - kink / 2), (x, y - kink))
        yield line((x, top + 1.5), *zigzag, (x, 2 * y - top - 1.5))
