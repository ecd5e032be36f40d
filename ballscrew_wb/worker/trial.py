"""The part that a new install is judged by. Only the worker's process imports this."""

import math

from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.errors import BuildError
from ballscrew_wb.geometry.exchange import brep_text
from ballscrew_wb.geometry.parts import part_shape
from ballscrew_wb.text import tr


def build_trial_part() -> None:
    """A flange nut with its ball track takes turning, drilling, splines and sewing. OCCT calls an empty solid valid."""
    nut = next(nut for nut in nuts() if nut.hole_angles and nut.ball_diameter and not nut.double)
    shape = part_shape(nut, "real")
    least, most = (
        math.pi / 4 * (outside**2 - inside**2) * nut.length
        for outside, inside in (
            (nut.body_diameter, nut.screw.outer_diameter + 2 * (nut.ball_diameter or 0)),
            (nut.flange_diameter, nut.screw.root_diameter),
        )
    )
    radius, depth = nut.bolt_circle / 2, nut.flange_face / 2
    holes = [
        (radius * math.cos(angle), radius * math.sin(angle), depth) for angle in map(math.radians, nut.hole_angles)
    ]
    sound = len(solids := shape.Solids()) == 1 and shape.isValid() and least < shape.Volume() < most
    if not sound or any(map(solids[0].isInside, holes)) or not brep_text(shape):
        raise BuildError(tr("{part} came out misshapen", part=nut.part))
