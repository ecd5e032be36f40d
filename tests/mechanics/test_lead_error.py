"""The classes of ISO 3408-3 at their edges, from NTN-SNR p. 24."""

import pytest

from ballscrew_wb.mechanics.lead_error import coarsest, lead_error


@pytest.mark.parametrize(("travel", "worst_um"), [(630, 32 + 29 / 2), (631, 36 + 31 / 2), (6300, 170 + 119 / 2)])
def test_a_row_holds_up_to_and_including_its_travel(travel, worst_um):
    assert lead_error("T5", travel).worst_um == worst_um


def test_a_short_travel_has_the_whole_error_of_300_mm():
    assert lead_error("T7", 120).worst_um == 52


@pytest.mark.parametrize(("tolerance", "grade"), [(0.104, "T7"), (0.103, "T5"), (0.0465, "T5"), (0.046, "T3")])
def test_a_class_that_just_keeps_the_tolerance_is_enough(tolerance, grade):
    """Over 600 mm, T7 allows 2 × 52 µm and T5 32 + 29/2 µm."""
    assert coarsest(("T3", "T5", "T7"), 600, tolerance).grade == grade
