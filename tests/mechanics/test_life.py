"""The loads on a nut's two flanks, after ISO 3408-5."""

import numpy as np
import pytest
from pytest import approx

from ballscrew_wb.mechanics.life import side_loads_n


@pytest.mark.filterwarnings("error")
def test_nuts_with_and_without_preload_in_one_batch():
    """√2 preloads are half of the load that lifts the other flank off."""
    force, loaded = 100 * 2**0.5, 100 * 1.5**1.5
    first, second = side_loads_n(np.array([force, -force, force]), np.array([100.0, 100.0, 0.0]))
    assert first == approx([loaded, loaded - force, force])
    assert second == approx([loaded - force, loaded, 0])


def test_a_fraction_of_a_newton_loads_its_own_flank():
    first, second = side_loads_n(np.array([0.5, -0.5, 0.0]), np.array([0.0, 0.0, 0.2]))
    assert (first, second) == (approx([0.5, 0, 0.2]), approx([0, 0.5, 0.2]))


def test_a_tiny_preload_shares_the_load_like_any_other():
    first, _ = side_loads_n(np.array([0.1 * 2**0.5]), np.array([0.1]))
    assert first == approx([0.1 * 1.5**1.5])
