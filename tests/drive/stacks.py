"""Drive ends on SNR's blocks, from the smallest motor to the largest."""

from ballscrew_wb.axis.select import Select
from ballscrew_wb.catalog.drive.motors import find_motor
from ballscrew_wb.catalog.supports import supports
from ballscrew_wb.sizing.arrange.journal import drive_end
from ballscrew_wb.sizing.transmission.belt import choose_belt
from ballscrew_wb.sizing.transmission.coupling import choose_coupling
from ballscrew_wb.sizing.transmission.stack import MotorRoom, Placed, belted, coupled, free_shaft_mm, widest_belt_mm

#: Motor, block, torque, belt ratio (0 for a coupling), and whether it stands on a bed.
CASES = [
    ("17HS19-2004S1", "BK10", 0.3, 0, True),
    ("QSH5718-76-28-189", "BK12", 2.5, 0, True),
    ("QSH8618-80-55-460", "BK17", 20, 0, False),
    ("R88M-G10030", "BK10", 0.9, 0, False),
    ("17HS19-2004S1", "BK10", 0.3, 2, False),
    ("QSH5718-76-28-189", "BK12", 1, 2, True),
    ("R88M-G1K520T", "BK30", 12, 1.5, False),
]


def stack(name, block, torque, ratio, on_bed):
    """The parts by role, and the journal's diameter, start and end. An end plate is bolted to the inboard face."""
    motor, support = find_motor(name), supports()[block]
    end, bushing = drive_end(support.end, Select(), torque * ratio) if ratio else (support.end, None)
    tip = support.inset + end.length
    room = MotorRoom(tip, end.journal_length, support.width, support.centre_height if on_bed else 0.0)
    if ratio:
        drive, _ = choose_belt(
            ratio, torque, 600, motor.shaft_diameter, bushing, widest=widest_belt_mm(motor), room=room.diameter
        )
        parts = {**belted(motor, drive, room), "bushing": Placed(bushing, tip - bushing.length)}
    else:
        bores = end.journal_diameter, motor.shaft_diameter
        free = min(end.journal_length, free_shaft_mm(motor))
        parts = coupled(motor, choose_coupling(*bores, torque, 600, free_length=free, room=room.diameter)[0], room)
    return {**parts, "support": Placed(support, 0.0)}, (end.journal_diameter, tip - end.journal_length, tip)
