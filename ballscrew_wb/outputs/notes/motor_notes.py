"""Remarks on the motor and its bracket."""

from collections.abc import Iterator

from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import tr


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
    if design.axis.seat != "bed" and (bracket := design.layout.bracket) and bracket.overhangs:
        yield tr(
            "The motor reaches below the supports' base: end the bed at the bracket's bars, or raise them on pads."
        )
