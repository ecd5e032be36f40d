"""An axis's lines for a motion controller, in that controller's own keys and units."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple

from ballscrew_wb.errors import InputError, excerpt, nearest_hint
from ballscrew_wb.text import tr

LETTERS = ("X", "Y", "Z")
_STEPGEN_HEADROOM = 1.1  # LinuxCNC asks for 1 to 10 % above the joint's acceleration


class ControlledAxis(NamedTuple):
    letter: str
    lead: float  # mm
    ratio: float  # turns of the motor for one of the screw
    steps: int  # full steps in a turn of the motor; for a servo, the pulses that its drive is set to
    microsteps: int
    top_speed: float  # mm/s
    acceleration: float  # mm/s²
    travel: float  # mm
    hand: str = "right"

    @property
    def steps_per_mm(self) -> float:
        return self.steps * self.microsteps * self.ratio / self.lead


def controller_lines(axis: ControlledAxis, controller: str) -> str:
    """Raises `InputError` for an unknown controller or letter, or a figure that no controller could take."""
    if controller.lower() not in CONTROLLERS:
        hint = nearest_hint(controller, CONTROLLERS)
        raise InputError(tr('the controller is "{value}"; {hint}', value=excerpt(controller), hint=hint))
    if axis.letter.upper() not in LETTERS:
        raise InputError(tr('the letter is "{value}"; expected X, Y or Z', value=excerpt(axis.letter)))
    for name in ("lead", "ratio", "steps", "microsteps", "top_speed", "acceleration", "travel"):
        if not 0.001 <= (value := getattr(axis, name)) < math.inf:
            raise InputError(tr("{name} is {value:g}; a controller needs a figure above 0", name=name, value=value))
    comment, write = CONTROLLERS[controller.lower()]
    lines = list(write(axis._replace(letter=axis.letter.upper())))
    if axis.hand == "left":  # which way is positive depends on the wiring too, so no key is set
        lines.append(f"{comment} " + tr("Left-hand screw: the direction is reversed."))
    return "\n".join(lines) + "\n"


def _exact(value: float) -> str:
    return f"{value:.6f}".rstrip("0").rstrip(".")


def _limit(value: float) -> str:
    """Rounded down, so that it never asks for more than the axis can do."""
    return _exact(math.floor(value * 1000 + 1e-6) / 1000)


def _grbl(axis: ControlledAxis) -> Iterator[str]:
    number = LETTERS.index(axis.letter)
    yield f"${100 + number}={_exact(axis.steps_per_mm)}"
    yield f"${110 + number}={_limit(60 * axis.top_speed)}"
    yield f"${120 + number}={_limit(axis.acceleration)}"
    yield f"${130 + number}={_limit(axis.travel)}"


def _fluidnc(axis: ControlledAxis) -> Iterator[str]:
    yield "axes:"
    yield f"  {axis.letter.lower()}:"
    yield f"    steps_per_mm: {_exact(axis.steps_per_mm)}"
    yield f"    max_rate_mm_per_min: {_limit(60 * axis.top_speed)}"
    yield f"    acceleration_mm_per_sec2: {_limit(axis.acceleration)}"
    yield f"    max_travel_mm: {_limit(axis.travel)}"


def _linuxcnc(axis: ControlledAxis) -> Iterator[str]:
    limits = (
        f"MAX_VELOCITY = {_limit(axis.top_speed)}",
        f"MAX_ACCELERATION = {_limit(axis.acceleration)}",
        "MIN_LIMIT = 0",
        f"MAX_LIMIT = {_limit(axis.travel)}",
    )
    yield "# " + tr("For LINEAR_UNITS = mm, and joints in the order X, Y, Z.")
    yield from (f"[AXIS_{axis.letter}]", *limits, "")
    yield from (f"[JOINT_{LETTERS.index(axis.letter)}]", "TYPE = LINEAR", *limits)
    yield f"STEPGEN_MAXACCEL = {_limit(_STEPGEN_HEADROOM * axis.acceleration)}"
    # Stepconf's HAL files read the first, and PNCconf's the second.
    yield from (f"{key} = {_exact(axis.steps_per_mm)}" for key in ("SCALE", "STEP_SCALE"))


def _klipper(axis: ControlledAxis) -> Iterator[str]:
    yield f"[stepper_{axis.letter.lower()}]"
    yield f"rotation_distance: {_exact(axis.lead)}"
    if axis.ratio != 1:
        gears = Fraction(axis.ratio).limit_denominator(100_000)
        yield f"gear_ratio: {gears.numerator}:{gears.denominator}"
    yield f"microsteps: {axis.microsteps}"
    yield f"full_steps_per_rotation: {axis.steps}"
    yield from ("position_min: 0", f"position_max: {_limit(axis.travel)}", "", "[printer]")
    if axis.letter != "Z":
        yield "# " + tr("These hold for every axis: keep the lower of X and Y.")
    prefix = "max_z" if axis.letter == "Z" else "max"
    yield f"{prefix}_velocity: {_limit(axis.top_speed)}"
    yield f"{prefix}_accel: {_limit(axis.acceleration)}"


#: Each one's mark of a comment, and its lines.
CONTROLLERS: dict[str, tuple[str, Callable[[ControlledAxis], Iterator[str]]]] = {
    "grbl": (";", _grbl),
    "fluidnc": ("#", _fluidnc),
    "linuxcnc": ("#", _linuxcnc),
    "klipper": ("#", _klipper),
}
