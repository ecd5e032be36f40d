"""Where the transmission, the bracket and the motor sit.

As in the fixed support's own coordinates, Z is 0 on its inboard face and runs outwards, and Y is up.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from ballscrew_wb.catalog.drive.belts import SIDE_ROOM_MM
from ballscrew_wb.catalog.drive.brackets import Bracket, plate_thickness
from ballscrew_wb.catalog.drive.couplings import Coupling
from ballscrew_wb.catalog.drive.motors import Flange, Motor
from ballscrew_wb.catalog.part import Record
from ballscrew_wb.errors import InputError
from ballscrew_wb.sizing.transmission.belt import BeltDrive
from ballscrew_wb.text import tr

GAP_MM = 1.0  # between what turns and what it must not touch


class MotorRoom(NamedTuple):
    """The drive end, as the bracket sees it."""

    tip: float  # the Z of the journal's end
    journal_length: float
    width: float  # of the support, which lies between the bracket's bars
    centre_height: float = 0.0  # above the bed; 0 on an end plate
    face: float = 0.0  # on an end plate, the Z of its outboard face
    widest: float | None = None  # the diameter, where the centre height does not decide it

    @property
    def diameter(self) -> float:
        """In which a coupling or the screw's pulley can turn above the bed, or in the plate."""
        if self.widest is not None:
            return self.widest
        return 2 * (self.centre_height - GAP_MM) if self.centre_height else math.inf


class Placed(NamedTuple):
    record: Record
    z: float
    y: float = 0.0


def free_shaft_mm(motor: Motor) -> float:
    """How much of the shaft stands clear of the bracket; without end if the motor's dimensions are not known."""
    return motor.shaft_length - _clear_of_plate(motor.flange) if motor.flange and motor.drawable else math.inf


def widest_belt_mm(motor: Motor) -> float:
    """The widest whose middle is still over the shaft."""
    return 2 * (free_shaft_mm(motor) - SIDE_ROOM_MM)


def coupled(motor: Motor, coupling: Coupling, room: MotorRoom) -> dict[str, Placed]:
    """By role. Each shaft fills its hub as far as it can."""
    flange = _flange(motor)
    start = room.tip - min(coupling.hub_length, room.journal_length)
    enters_plate = coupling.swing + 2 * GAP_MM <= flange.pilot_diameter
    nearest = flange.pilot_height + GAP_MM if enters_plate else _clear_of_plate(flange)
    face = start + coupling.length + max(nearest, motor.shaft_length - coupling.hub_length)
    bracket = _bracket(flange, room, face, coupling.swing, 0.0)
    return {"coupling": Placed(coupling, start), **_mounted(motor, bracket, room)}


def belted(motor: Motor, drive: BeltDrive, room: MotorRoom) -> dict[str, Placed]:
    """By role, with the motor above the screw. The bushing is taken to end flush with the journal."""
    flange, belt, pulley = _flange(motor), drive.belt, drive.screw_pulley
    middle = room.tip - drive.bushing.units * drive.bushing.length + pulley.hub_length + pulley.face / 2
    small = drive.motor_pulley
    enters_plate = small.hub_diameter + 2 * GAP_MM <= flange.pilot_diameter
    hub_end = flange.pilot_height + GAP_MM if enters_plate else _clear_of_plate(flange)
    face = middle + pulley.face / 2 + max(_clear_of_plate(flange), hub_end + small.hub_length)
    widest = max(small.diameter, *(slab.width for slab in belt.outline()))
    return {
        "screw_pulley": Placed(pulley, middle),
        "motor_pulley": Placed(small, middle, belt.centres),
        "belt": Placed(belt, middle),
        **_mounted(motor, _bracket(flange, room, face, widest, belt.centres), room),
    }


def _flange(motor: Motor) -> Flange:
    if not (motor.flange and motor.drawable):
        raise InputError(tr("the dimensions of {part} are not known, so it cannot be drawn", part=motor.part))
    return motor.flange


def _clear_of_plate(flange: Flange) -> float:
    """From the motor's face. The bolts of a tapped flange have their heads on this side."""
    return plate_thickness(flange) + (flange.hole if flange.tapped else 0.0) + GAP_MM


def _bracket(flange: Flange, room: MotorRoom, motor_face: float, turning: float, offset: float) -> Bracket:
    return Bracket(
        flange=flange,
        reach=round(motor_face - plate_thickness(flange) - room.face, 2),
        clear_width=max(room.width, turning),
        centre_height=room.centre_height,
        offset=offset,
    )


def _mounted(motor: Motor, bracket: Bracket, room: MotorRoom) -> dict[str, Placed]:
    """Bars that are too short for their bolts begin further inboard.

    An end plate stops them. The journal then ends within that plate, and the design fails on its thickness.
    """
    end = room.face + (bracket.reach if room.centre_height else max(bracket.reach, bracket.shortest_reach))
    bracket = replace(bracket, reach=max(bracket.reach, bracket.shortest_reach))
    return {
        "bracket": Placed(bracket, end - bracket.reach),
        "motor": Placed(motor, end + bracket.plate, bracket.offset),
    }
