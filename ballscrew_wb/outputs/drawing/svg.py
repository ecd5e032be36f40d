"""A sheet as SVG, in the small subset that Qt, and so TechDraw, draws too."""

import math

from ballscrew_wb.outputs.drawing.marks import PENS, Arc, Label, Plain, Point, Sheet, plain
from ballscrew_wb.outputs.markup import escaped

_UNITS = 20  # in a millimetre; Qt rounds a font's size to whole units


def sheet_svg(sheet: Sheet, *, in_pixels: bool = False) -> str:
    """`in_pixels` states the same size at 96 to the inch, for a reader that takes millimetres at 90."""
    factor, unit = (96 / 25.4, "px") if in_pixels else (1, "mm")
    size = f'width="{sheet.width * factor:g}{unit}" height="{sheet.height * factor:g}{unit}"'
    view = f'viewBox="0 0 {sheet.width * _UNITS:g} {sheet.height * _UNITS:g}"'
    paper = f'<rect width="{sheet.width * _UNITS:g}" height="{sheet.height * _UNITS:g}" fill="#fff"/>'
    return "\n".join(
        (
            f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" {size} {view}>',
            *([paper] if sheet.marks else []),
            '<g font-family="DejaVu Sans, Arial, sans-serif" stroke-linecap="round" stroke-linejoin="round">',
            *(_element(mark, sheet.height) for mark in plain(sheet.marks)),
            "</g>\n</svg>\n",
        )
    )


def _element(mark: Plain, height: float) -> str:
    def place(point: Point) -> tuple[str, str]:
        return f"{point[0] * _UNITS:.1f}", f"{(height - point[1]) * _UNITS:.1f}"

    if isinstance(mark, Label):
        x, y = place(mark.at)
        look = f'font-size="{int(mark.size * _UNITS)}" text-anchor="{mark.anchor}"'
        return f'<text x="{x}" y="{y}" {look}>{escaped(mark.text)}</text>'
    pen = f'fill="none" stroke="#000" stroke-width="{PENS[mark.pen] * _UNITS:g}"'
    if mark.pen == "centre":
        pen += f' stroke-dasharray="{",".join(f"{dash * _UNITS:g}" for dash in (7, 1.2, 0.6, 1.2))}"'
    if isinstance(mark, Arc):
        (x0, y0), radius = mark.centre, mark.radius
        start, stop = (
            ",".join(place((x0 + radius * math.cos(angle), y0 + radius * math.sin(angle))))
            for angle in map(math.radians, (mark.start_deg, mark.stop_deg))
        )
        large = int(mark.stop_deg - mark.start_deg > 180)
        return f'<path d="M{start} A{radius * _UNITS:g},{radius * _UNITS:g} 0 {large} 0 {stop}" {pen}/>'
    points = " ".join(",".join(place(point)) for point in mark.points)
    return f'<polygon points="{points}"/>' if mark.filled else f'<polyline points="{points}" {pen}/>'
