"""A belt's geometry and strength where the makers' examples do not reach."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from ballscrew_wb.catalog.drive.belts import Belt, profiles
from ballscrew_wb.mechanics import belt


def at5(motor_teeth, screw_teeth):
    """Of 16 mm. Its cords carry 1260 N, and at 1000 rpm a tooth carries 25.7 N/cm (Synchroflex p. 51)."""
    teeth = {"motor_teeth": motor_teeth, "screw_teeth": screw_teeth}
    return Belt(profile=profiles()["AT5"], width=16, length=600, centres=200, **teeth)


@pytest.mark.parametrize("pulleys", [(20, 140), (140, 20)])
def test_the_centres_of_very_unequal_pulleys(pulleys):
    """120 mm apart, the strands slope by 30°, so the belt wraps a third of one pulley and two thirds of the other."""
    length = 2 * 120 * sqrt(3) / 2 + pi * 20 / 3 + pi * 140 * 2 / 3
    assert belt.length_mm(*pulleys, 120) == approx(length, rel=1e-12)
    assert belt.centres_mm(*pulleys, length) == approx(120, rel=1e-12)


@pytest.mark.parametrize(("in_mesh", "share"), [(9, 1), (6, 1), (5.9, 0.8), (4, 0.6), (3.5, 0.4), (2, 0.2), (0.5, 0)])
def test_optibelts_factor_for_the_whole_teeth_in_mesh(in_mesh, share):
    assert belt.htd_factor(1.87, in_mesh, 0.9) == approx(1.87 * share * 0.9)


def test_no_more_than_twelve_teeth_carry():
    """20 are in mesh."""
    assert belt.capacity_nm(at5(40, 40), np.array(1000)) == approx(25.7 * 1.6 * 12 * 40 * 0.005 / (2 * pi))


def test_a_belt_that_steps_up_is_rated_at_the_screws_pulley():
    """That has 20 teeth, 9 of them in mesh, and turns at 1000 rpm. The pull acts on the motor's 40 teeth."""
    assert belt.capacity_nm(at5(40, 20), np.array(500)) == approx(25.7 * 1.6 * 9 * 40 * 0.005 / (2 * pi))
