"""Each thread's friction, as the efficiency and the torques show it."""

from math import atan, pi, radians, tan

import pytest
from pytest import approx

from tests.axes import design

DUTY = [(900, 100, 100)]


def test_a_ground_screw_has_ipirangas_friction_angle():
    lead_angle = atan(5 / (pi * 20))
    found = design(450, "NEFF 22 205.82", duty=DUTY)
    assert found.results["efficiency"] == approx(tan(lead_angle) / tan(lead_angle + radians(0.23)))


@pytest.mark.parametrize(
    ("part", "pitch_diameter", "lead", "running", "starting"),
    [
        ("FCS Tr30x6", 27, 6, 0.1, 0.15),
        ("MPH Tr30x6", 27, 6, 0.1, 0.2),
        ("THK DCM 32", 29, 6, 0.2, 0.2),
        ("T8 Tr8x8(P2)", 7, 8, 0.1, 0.2),
    ],
)
def test_a_sliding_nut_running_and_at_break_away(part, pitch_diameter, lead, running, starting):
    def torque(friction):
        return 900 * pitch_diameter / 2000 * tan(atan(lead / (pi * pitch_diameter)) + atan(friction))

    results = design(300, part, duty=DUTY).results
    assert (results["running_torque_nm"], results["starting_torque_nm"]) == approx((torque(running), torque(starting)))
