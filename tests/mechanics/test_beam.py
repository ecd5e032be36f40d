"""The beam's elements against closed forms, as closely as cubic elements allow. In mm, N and t."""

from math import inf, pi, sqrt

import pytest
from pytest import approx

from ballscrew_wb.mechanics.beam import Beam, Hold, Segment

YOUNG, GRAVITY = 206_000, 9.80665
KG_M = 2.5
WEIGHT = KG_M * GRAVITY / 1000  # N/mm
SIX_DIGITS = 1e-5  # 24 elements miss a clamped column's load by (2π/24)⁴/720, which is 6.5e-6

# Whether each end is clamped, the first root of the frequency equation, and that of the buckling equation.
MOUNTINGS = {
    "fixed-free": ((True,), 1.87510407, pi / 2),
    "supported-supported": ((False, False), pi, pi),
    "fixed-supported": ((True, False), 3.92660231, 4.49340946),
    "fixed-fixed": ((True, True), 4.73004074, 2 * pi),
}


def bending(diameter):
    return YOUNG * pi / 64 * diameter**4


def cantilever(marks=()):
    return Beam([Segment(0, 1000, 20, KG_M)], [Hold(0, True)], marks)


@pytest.mark.parametrize("mounting", MOUNTINGS)
@pytest.mark.parametrize("start", [0, -1000, 20_000])
def test_whirl_and_buckling_wherever_the_beam_starts(mounting, start):
    clamps, whirl_root, buckling_root = MOUNTINGS[mounting]
    stop = start + 1000
    beam = Beam([Segment(start, stop, 20, KG_M)], list(map(Hold, (start, stop), clamps)))
    radians_s = (whirl_root / 1000) ** 2 * sqrt(bending(20) / (KG_M * 1e-6))
    assert beam.whirl_rpm() == approx(radians_s * 30 / pi, rel=SIX_DIGITS)
    assert beam.buckling_n(start, stop) == approx(bending(20) * (buckling_root / 1000) ** 2, rel=SIX_DIGITS)


def test_only_the_length_up_to_the_nut_is_pressed():
    """What lies beyond the nut stays straight, so this is Euler's free column of 610 mm."""
    assert cantilever([610]).buckling_n(0, 610) == approx(pi**2 * bending(20) / (2 * 610) ** 2, rel=SIX_DIGITS)


def test_nothing_buckles_with_the_nut_at_the_support():
    assert cantilever().buckling_n(0, 0) == inf


def test_marks_a_hair_apart_do_not_spoil_the_result():
    assert cantilever([610, 610.001]).sag_mm() == approx(WEIGHT * 1000**4 / (8 * bending(20)), rel=SIX_DIGITS)


def test_a_short_neck_counts_with_its_own_diameter():
    """By the unit load method the tip sags by ∫ q·x³/(2·E·I) dx, with x from the tip."""
    steps = [(0, 110, 20), (110, 113, 8), (113, 1000, 16)]
    beam = Beam([Segment(*step, KG_M) for step in steps], [Hold(0, True)])
    sag = sum(WEIGHT * ((1000 - start) ** 4 - (1000 - stop) ** 4) / (8 * bending(d)) for start, stop, d in steps)
    assert beam.sag_mm() == approx(sag, rel=SIX_DIGITS)


def test_an_overhang_may_rise_further_than_the_span_sags():
    """It is weightless, and follows the slope q·L³/(24·E·I) of the span's end."""
    beam = Beam([Segment(0, 1000, 20, KG_M), Segment(1000, 1500, 20, 0)], [Hold(0, False), Hold(1000, False)])
    assert beam.sag_mm() == approx(500 * WEIGHT * 1000**3 / (24 * bending(20)), rel=SIX_DIGITS)
