"""What a controller must be told about a sized axis."""

from ballscrew_wb.errors import SettingError
from ballscrew_wb.outputs.controllers import ControlledAxis, controller_lines
from ballscrew_wb.sizing.advise.reach import controller_limits
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import tr

_GRBL_STEPS_S = 30_000  # the most that its 8-bit boards give


def settings_text(design: Design, controller: str, letter: str = "X", warning: str = "") -> str:
    """`warning` goes first, as a comment."""
    axis, drive, screw = design.axis, design.layout.drivetrain, design.layout.shaft.screw
    if not drive:
        raise SettingError("motor", "kind", tr("is needed for a controller's settings; give it, or name a motor"))
    if not drive.option.pulses:
        raise SettingError(
            "motor", "steps", tr("is needed for a servo: give the pulses in a turn that its drive is set to")
        )
    speed, ramp = controller_limits(design)
    if not speed or not ramp:
        raise SettingError("motion", "acceleration", tr("is needed for a controller's settings, with a speed"))
    stepper = drive.motor.kind == "stepper"
    steps, microsteps = (drive.motor.steps, axis.motor.microsteps) if stepper else (drive.option.pulses, 1)
    told = ControlledAxis(
        letter, screw.lead, design.train.ratio, steps, microsteps, speed, ramp, design.layout.stroke, screw.hand
    )
    remarks = []
    if not drive.option.rotor_kgm2:
        asked = (design.results["max_speed_rpm"] or 0.0) * screw.lead / 60
        told = told._replace(top_speed=min(speed, round(asked, 6)))
        remarks.append(tr("The motor's torque is not rated without its rotor's inertia, so this is the asked speed."))
    if controller.lower() == "grbl" and told.top_speed * told.steps_per_mm > _GRBL_STEPS_S:
        told = told._replace(top_speed=_GRBL_STEPS_S / told.steps_per_mm)
        remarks.append(tr("The speed is held to GRBL's 30 kHz. Fewer microsteps allow more."))
    sign = ";" if controller.lower() == "grbl" else "#"
    first = f"{sign} {' '.join(warning.split())}\n" if warning else ""
    return first + controller_lines(told, controller) + "".join(f"{sign} {remark}\n" for remark in remarks)
