"""A motor. Z is 0 on the flange's face; the shaft points along -Z and the body lies along +Z."""

from ballscrew_wb.catalog.drive.motors import Motor
from ballscrew_wb.catalog.metric import major_diameter, tap_drill
from ballscrew_wb.errors import BuildError
from ballscrew_wb.geometry.stock import BRIGHT, DARK, STEEL, Body, bar, bodies_of, machined, prism, rod
from ballscrew_wb.text import tr


@bodies_of.register
def motor_bodies(motor: Motor, thread: str = "plain") -> list[Body]:
    """Without its cables. Behind a flange with through holes, the corners make way for the bolts."""
    flange = motor.flange
    if not (flange and motor.drawable):
        raise BuildError(tr("the dimensions of {part} are not known, so it cannot be drawn", part=motor.part))
    half, back = flange.square / 2, flange.thickness
    cut = flange.square / 20
    edge = [(half, cut - half), (half, half - cut), (half - cut, half), (cut - half, half)]
    outline = edge + [(-x, -y) for x, y in edge]
    front = prism(outline, 0, back).fuse(rod(flange.pilot_diameter, -flange.pilot_height, 0)).clean()
    hole = tap_drill(flange.bolt) if flange.tapped else flange.hole
    holes = [rod(hole, 0, back, x, y) for x, y in flange.hole_positions()]
    # Each relief begins a head's radius inside its hole, and runs out past the corner.
    out = half - major_diameter(flange.bolt)
    reliefs = [
        bar(flange.square, flange.square, back, motor.length, x + out * x / abs(x), y + out * y / abs(y))
        for x, y in ([] if flange.tapped else flange.hole_positions())
    ]
    return [
        Body("flange", machined(front, holes), STEEL),
        Body("body", machined(prism(outline, back, motor.length), reliefs), DARK),
        Body("shaft", rod(motor.shaft_diameter, -motor.shaft_length, -flange.pilot_height), BRIGHT),
    ]
