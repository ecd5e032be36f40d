"""The trapezoidal thread."""

import pytest
from pytest import approx

from ballscrew_wb.mechanics.self_locking import grade_of
from ballscrew_wb.mechanics.sliding import iso_root_mm
from tests.axes import design


@pytest.mark.parametrize(
    ("diameter", "pitch", "root"),
    [(8, 1.5, 6.2), (10, 2, 7.5), (24, 5, 18.5), (30, 6, 23), (80, 12, 67), (120, 14, 104)],
)
def test_the_minor_diameters_of_iso_2904(diameter, pitch, root):
    """On both sides of each step of the crest clearance, which is 0.15, 0.25, 0.5 or 1 mm."""
    assert iso_root_mm(diameter, pitch) == approx(root)


def test_a_ball_screw_has_no_grade_of_self_locking_whatever_its_friction():
    assert grade_of(design(part="SFU1605").nut.screw, 0.2) == "none"
