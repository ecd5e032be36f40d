"""Draws the section views of docs/geometry.md from the solids: python -m tests.proof.sections docs/images"""

import math
import sys
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import cadquery as cq
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.geometry.assembly import location
from ballscrew_wb.geometry.parts import part_bodies
from ballscrew_wb.sizing.layout.piece import Piece
from tests.proof.cases import layout_of

_NUTS = ("SNR SU 02505-4", "SNR DU 02505-4", "SNR CI 02005-4", "SNR SH 01605")
_NUTS += ("SNR SE 02020-3", "NEFF KGF-N 2050", "FLI flange Tr20x4", "Lasiom MPH Tr16x8(P4)")
_BUSHINGS = ("BLK 200 40x65", "BLK 132 40x65", "BLK 133 40x65", "BLK 450 45x75", "BLK 603 50x90 dw40")
_BUSHINGS += ("Chiaravalli RCK 80 15x24", "Chiaravalli RCK 61 15x28", "Fenner Trantorque Mini 15x26")


def draw(axes: Axes, title: str, pieces: Iterable[Piece], angle_deg: float = 90) -> None:
    """The cut through the screw's axis at an angle from X; at 90°, Y is up."""
    plane = cq.Face.makePlane(3000, 3000, dir=(0, 1, 0))
    for piece in pieces:
        for body in part_bodies(piece.record, "real"):
            placed = body.solid.moved(cq.Location((0, 0, 0), (0, 0, 1), -angle_deg) * location(piece))
            for face in placed.intersect(plane).Faces():
                points, triangles = face.tessellate(0.002, 0.1)
                patches = [[(points[n].z, points[n].x) for n in triangle] for triangle in triangles]
                axes.add_collection(PolyCollection(patches, color=body.colour, linewidth=0.3, antialiased=False))
                for edge in face.Edges():
                    line = edge.positions([n / 12 for n in range(13)])
                    axes.plot([p.z for p in line], [p.x for p in line], color="black", linewidth=0.5)
    axes.set_title(title, fontsize=10)
    axes.set_aspect("equal")
    axes.set_axis_off()


def supports_view() -> Figure:
    figure = Figure(figsize=(13, 11), layout="constrained")
    cases = (
        ("SNR SU 02505-4", "fixed-supported", {"supports": "BK"}),
        ("SNR SC 02510-3.8", "fixed-supported", {"supports": "PBUF", "covers": True}),
        ("FLI flange Tr12x3", "fixed-fixed", {"supports": "BK", "bushing": False}),
    )
    for axes, (part, mounting, choices) in zip(figure.subplots(len(cases)), cases, strict=True):
        layout = layout_of(find_part(part), 170, mounting, **choices)
        draw(axes, f"{part} in {layout.drive_support.name} and {layout.end_support.name}", layout.pieces())
    return figure


def flanges_view() -> Figure:
    figure = Figure(figsize=(13, 11), layout="constrained")
    cases = (
        ("SFU1204", 0, {"supports": "FK", "nut_housing": True}),
        ("SFU2005", 45, {"supports": "FK", "nut_housing": True}),
        ("SNR SU 03205-4", 90, {"supports": "WBK", "nut_housing": True}),
    )
    for axes, (part, angle, choices) in zip(figure.subplots(len(cases)), cases, strict=True):
        layout = layout_of(find_part(part), 130, "fixed-supported", **choices)
        names = f"{layout.nut_housing.name}, {layout.drive_support.name} and {layout.end_support.name}"
        draw(axes, f"{part} in {names}, cut at {angle}°", layout.pieces(), angle)
    return figure


def nuts_view() -> Figure:
    figure = Figure(figsize=(13, 8), layout="constrained")
    for axes, part in zip(figure.subplots(2, 4).flat, _NUTS, strict=True):
        nut = find_part(part)
        screw, on_it = layout_of(nut, nut.length + 16, "fixed-free").pieces()[:2]
        bar = replace(screw, record=replace(screw.record, drive_end=None))
        draw(axes, part, [bar, on_it], 0 if nut.style == "flange" else 90)
    return figure


def bushings_view() -> Figure:
    figure = Figure(figsize=(13, 8), layout="constrained")
    by_name = {bushing.part: bushing for bushing in bushings()}
    shown = [by_name[name] for name in _BUSHINGS]
    for axes, bushing in zip(
        figure.subplots(2, 5).flat, [*shown, *(replace(shown[0], units=n) for n in (2, 3))], strict=True
    ):
        centre = part_bodies(bushing)[-1].solid.Center()  # of a screw, if it has any
        angle = math.degrees(math.atan2(centre.y, centre.x)) if bushing.style != "collet" else 90
        draw(axes, bushing.part, [Piece("bushing", bushing)], angle)
    return figure


if __name__ == "__main__":
    views = {"supports": supports_view, "flanges": flanges_view, "nuts": nuts_view, "bushings": bushings_view}
    for name, view in views.items():
        view().savefig(Path(sys.argv[1], f"section_{name}.png"), dpi=110)
