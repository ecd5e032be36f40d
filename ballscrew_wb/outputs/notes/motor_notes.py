"""Remarks on the motor and its bracket."""

from collections.abc import Iterator

from ballscrew_wb.axis.frames import Bed
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.drivetrain import Drivetrain
from ballscrew_wb.sizing.limit import PASS
from ballscrew_wb.text import tr

_LITTLE_NM = 0.1  # about what preloaded bearings and wipers take on a small screw


def motor_notes(design: Design) -> Iterator[str]:
    if not (drive := design.layout.drivetrain):
        return
    motor = drive.motor
    if not motor.drawable:
        yield tr("The motor's dimensions are not known, so it, its transmission and its bracket are not modelled.")
    if motor.doubtful:
        yield tr("The sources disagree on this motor: check its figures against its datasheet.")
    if drive.belt and abs(design.train.ratio / design.axis.drive.ratio - 1) > 1e-9:
        belt = drive.belt.belt
        yield tr(
            "The pulleys' ratio is {screw}:{motor}, and that is used.", screw=belt.screw_teeth, motor=belt.motor_teeth
        )
    yield from _on_the_torque(design, drive)
    if isinstance(design.axis.frame, Bed) or design.axis.site:  # it has its pads
        return
    below = drive.belt.screw_pulley.diameter / 2 - design.layout.height if drive.belt and design.layout.height else 0
    if below > 0:
        yield tr("The screw's pulley reaches {depth:.0f} mm below the supports' base: raise them.", depth=below + 0.5)
    elif (bracket := design.layout.bracket) and bracket.overhangs:
        yield tr(
            "The motor reaches below the supports' base: end the bed at the bracket's bars, or raise them on pads."
        )


def _on_the_torque(design: Design, drive: Drivetrain) -> Iterator[str]:
    torque = design.checks["motor_torque"]
    if not drive.option.rotor_kgm2:
        yield tr("The rotor's inertia is not known, so the ramps need more torque than is shown: give it.")
    elif torque.status == PASS and torque.limit and torque.value and not design.axis.drive.drag_torque:
        spare = (torque.limit - torque.value) / drive.option.safety * design.train.ratio
        if spare < _LITTLE_NM:
            yield tr(
                "The drag of bearings and seals is not counted, and the motor has {spare:.2g} N m to spare for it.",
                spare=spare,
            )
