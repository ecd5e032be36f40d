"""The sketch on the first page: the parts from the side, with the span shortened to fit."""

from collections.abc import Iterator

from ballscrew_wb.catalog.part import Record, Rod
from ballscrew_wb.outputs.drawing.dimensions import ROW_MM, length
from ballscrew_wb.outputs.drawing.marks import Mark, Sheet, box, line, mm
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES, Layout
from ballscrew_wb.sizing.layout.piece import Piece
from ballscrew_wb.text import tr

_WIDTH, _HEIGHT, _AXIS_Y, _HALF = 240, 66, 37, 16


class _Paper:
    """The parts keep their proportions; only the free thread is drawn short."""

    def __init__(self, layout: Layout) -> None:
        steps, blocks = layout.shaft.steps(), (layout.drive_support, layout.end_support)
        self.tips = (steps[0].start + layout.shaft_z, steps[-1].stop + layout.shaft_z)
        before, after = -self.tips[0], max(self.tips[1] - layout.span, blocks[1].thickness if blocks[1] else 0)
        parts: list[Record | None] = [*(piece.record for piece in _sliding(layout)), *blocks]
        tallest = max(max(-low, high) for part in parts if part for _, _, low, high in _side_view(part))
        self.span, self.scale = (
            layout.span,
            min(_HALF / tallest, 100 / (before + after + 1), 36 / layout.nut_mount.length),
        )
        self.left = 6 + before * self.scale
        self.right = _WIDTH - 6 - after * self.scale

    def x(self, z: float) -> float:
        within = min(max(z, 0.0), self.span)
        return self.left + (self.right - self.left) * within / self.span + (z - within) * self.scale

    def body(self, left: float, right: float, diameter: float, pen: str = "outline") -> Mark:
        return box(left, _AXIS_Y - diameter / 2 * self.scale, right, _AXIS_Y + diameter / 2 * self.scale, pen)

    def part(self, record: Record, face: float, way: int, pen: str = "outline") -> Iterator[Mark]:
        """With its own Z = 0 at `face` on the paper."""
        for start, stop, low, high in _side_view(record):
            left, right = (face + way * z * self.scale for z in (start, stop))
            yield box(left, _AXIS_Y + low * self.scale, right, _AXIS_Y + high * self.scale, pen)


def _sliding(layout: Layout) -> list[Piece]:
    return [piece for piece in layout.pieces() if ROLES[piece.role].motion == SLIDES]


def _side_view(record: Record) -> Iterator[tuple[float, float, float, float]]:
    """Start, stop, bottom and top of each piece of its outline."""
    for solid in record.outline():
        low, high = (-solid.diameter / 2, solid.diameter / 2) if isinstance(solid, Rod) else (solid.bottom, solid.top)
        yield solid.start, solid.stop, low, high


def axis_sketch(layout: Layout) -> Sheet:
    paper, shift = _Paper(layout), layout.shaft_z
    marks: list[Mark] = [line((2, _AXIS_Y), (_WIDTH - 2, _AXIS_Y), pen="centre")]
    for step in layout.shaft.steps():
        marks.append(paper.body(paper.x(step.start + shift), paper.x(step.stop + shift), step.diameter, "thin"))
    for block, face, way in ((layout.drive_support, paper.left, -1), (layout.end_support, paper.right, 1)):
        if block:
            marks += paper.part(block, face, way)
    if bushing := layout.bushing:
        tip = paper.x(paper.tips[0])
        marks.append(paper.body(tip, tip + bushing.length * paper.scale, bushing.outer_diameter))
    marks += _nut(layout, paper)
    row = _AXIS_Y - _HALF - ROW_MM
    for (left, right), y, value, text in (
        ((paper.left, paper.right), row, layout.span, tr("span {length}", length=mm(layout.span))),
        (map(paper.x, paper.tips), row - ROW_MM, layout.shaft.length, _screw_text(layout)),
    ):
        marks.append(length((left, _AXIS_Y), (right, _AXIS_Y), y, value, text))
    return Sheet(_WIDTH, _HEIGHT, marks)


def _screw_text(layout: Layout) -> str:
    text = tr("screw {size}, length {length}", size=layout.shaft.screw.size, length=mm(layout.shaft.length))
    return text + (", " + tr("centre height {height}", height=mm(layout.centre_height)) if layout.centre_height else "")


def _nut(layout: Layout, paper: _Paper) -> Iterator[Mark]:
    """At the start of its stroke, and dash-dotted at the end."""
    nut, free = layout.nut, layout.span - layout.nut_mount.length
    size = layout.nut_mount.length * paper.scale
    fits = free >= layout.stroke
    shares = [layout.nut_z(position) / free for position in (0, layout.stroke)] if fits else [0.5]
    faces = [paper.left + (paper.right - paper.left - size) * share for share in shares]
    for x, pen in zip(faces, ("outline", "centre"), strict=False):
        yield paper.body(x, x + nut.length * paper.scale, nut.body_diameter, pen)
        if nut.flange_diameter:
            start = x + nut.flange_offset * paper.scale
            yield paper.body(start, start + nut.flange_thickness * paper.scale, nut.flats or nut.flange_diameter, pen)
        for piece in _sliding(layout):
            if piece.role != "nut":
                yield from paper.part(piece.record, x + (piece.z - layout.nut_z()) * paper.scale, 1, pen)
    if fits:
        text = tr("stroke {length}", length=mm(layout.stroke))
        yield length((faces[0], _AXIS_Y), (faces[1], _AXIS_Y), _AXIS_Y + _HALF + 5, layout.stroke, text)
