"""The axes that the cases share, with their loads and torques. In mm, N, N m and rpm."""

from math import atan, cos, pi, radians, sin, sqrt, tan

from tests.axes import design

YOUNG = 206_000
GRAVITY = 9.80665

# NTN-SNR's 25x5 with the double nut DU 02505-4 (pp. 5 and 11).
LEAD, PITCH_DIAMETER, ROOT = 5, 26.08, 22.9
DYNAMIC_RATING, STATIC_RATING, NUT_LENGTH = 16_910, 48_090, 101
ROOT_AREA = pi / 4 * ROOT**2
PRELOAD = 0.05 * DYNAMIC_RATING
LIFT_OFF = 2**1.5 * PRELOAD

LEAD_ANGLE = atan(LEAD / (pi * PITCH_DIAMETER))
EFFICIENCY = tan(LEAD_ANGLE) / tan(LEAD_ANGLE + atan(0.01))
BACK_EFFICIENCY = tan(LEAD_ANGLE - atan(0.01)) / tan(LEAD_ANGLE)
ARM = LEAD / 1000 / (2 * pi)  # m of travel in a radian
DRAG = 0.2 * PRELOAD * ARM + 0.07  # of the preload, and of the seals


def ball_axis(span=1000, *, part="SNR DU 02505-4", select=(), drive=(), **values):
    """On a BK17, whose drive journal is 15 mm thick and 23 mm long."""
    select = {"preload": 0.05, "drive_support": "BK17", **dict(select)}
    return design(span, part, select=select, drive={"drag_torque": 0.07, **dict(drive)}, **values)


def driving_torque(force):
    return force * ARM / EFFICIENCY + DRAG


# A duty table whose heaviest phase is its slowest: force, speed and percent of the time.
PRESS = ((2000, 200, 20), (-900, 1500, 30), (400, 900, 35), (700, 0, 15))
PRESS_MEAN_RPM = 200 * 0.20 + 1500 * 0.30 + 900 * 0.35
PRESS_PEAK_TORQUE = driving_torque(2000)
PRESS_RMS_TORQUE = sqrt(
    driving_torque(2000) ** 2 * 0.20
    + driving_torque(900) ** 2 * 0.30
    + driving_torque(400) ** 2 * 0.35
    + (700 * ARM * BACK_EFFICIENCY) ** 2 * 0.15
)


def press(span=1000, **values):
    return ball_axis(span, duty=PRESS, **values)


def press_mean_load(first, second, third):
    """The cubic mean over the turns, of the loads in the three phases that move."""
    return ((first**3 * 200 * 0.20 + second**3 * 1500 * 0.30 + third**3 * 900 * 0.35) / PRESS_MEAN_RPM) ** (1 / 3)


# 60 kg up and down a slope of 30°, at 1200 rpm. Each move is 600 mm long, and a rest of 0.5 s follows it.
SLOPE = {"mass": 60, "force": 150, "speed": 100, "acceleration": 1500, "friction": 0.02, "dwell": 0.5}
WEIGHT = 60 * GRAVITY * sin(radians(30))
RESISTANCE = 150 + 0.02 * 60 * GRAVITY * cos(radians(30))
INERTIA_FORCE = 60 * 1.5
RAMP_S = 100 / 1500
RUN_S = 600 / 100 - RAMP_S
CYCLE_S = 2 * (2 * RAMP_S + RUN_S + 0.5)
SLOPE_MEAN_RPM = 2 * 600 / LEAD / CYCLE_S * 60
SPIN_UP = 1.5 / ARM  # rad/s²
# The thread reaches 5.5 mm into the BF17. The ends, 76 and 16 mm long, count at their seats' diameter.
SCREW_INERTIA = 2.62e-4 * 1.0055 + 7850 * pi / 32 * 0.017**4 * (0.076 + 0.016)


def slope(**values):
    return ball_axis(**{"motion": SLOPE, "incline": 30, "stroke": 600, **values})


def slope_mean_load():
    """The cubic mean over the travel. The weight keeps every phase on the same flank."""
    ramp_mm = 100**2 / (2 * 1500)
    cubes = sum(
        ((steady + INERTIA_FORCE) ** 3 + (steady - INERTIA_FORCE) ** 3) * ramp_mm + steady**3 * (600 - 2 * ramp_mm)
        for steady in (WEIGHT + RESISTANCE, WEIGHT - RESISTANCE)
    )
    return (cubes / 1200) ** (1 / 3)


def slope_torques(ratio, motor_inertia):
    """The peak and the RMS torque at the motor. Going down, the load drives the screw."""
    spinning = (SCREW_INERTIA / ratio + motor_inertia * ratio) * SPIN_UP

    def up(sign):
        return driving_torque(WEIGHT + RESISTANCE + sign * INERTIA_FORCE) / ratio + sign * spinning

    def down(sign):
        return ((WEIGHT - RESISTANCE + sign * INERTIA_FORCE) * ARM * BACK_EFFICIENCY - DRAG) / ratio + sign * spinning

    holding = WEIGHT * ARM * BACK_EFFICIENCY / ratio
    ramps = up(1) ** 2 + up(-1) ** 2 + down(1) ** 2 + down(-1) ** 2
    squares = ramps * RAMP_S + (up(0) ** 2 + down(0) ** 2) * RUN_S + holding**2 * 2 * 0.5
    return up(1), sqrt(squares / CYCLE_S)


# A Tr30x6 (ISO 2904). Its peak force, its top speed and its highest product of the two are in different phases.
TR_PITCH_DIAMETER, TR_ROOT = 30 - 6 / 2, 30 - 6 - 2 * 0.5
TR_LEAD_ANGLE = atan(6 / (pi * TR_PITCH_DIAMETER))
JACK = ((900, 40, 20), (-500, 150, 30), (200, 250, 35), (300, 0, 15))


def jack(part="HDL Tr30x6", span=1000, **values):
    return design(span, part, duty=JACK, **values)


def sliding_torque(force, friction):
    return force * TR_PITCH_DIAMETER / 2000 * tan(TR_LEAD_ANGLE + atan(friction))
