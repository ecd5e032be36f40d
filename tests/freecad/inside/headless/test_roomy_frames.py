"""A frame that has room gets a drive that the fitter accepts. See scripts/sweep-frames --roomy."""

import os
from contextlib import suppress

import pytest
from roomy_frames import KINDS, Frame

from ballscrew_wb import BallScrewError, model

SEEDS = range(*map(int, os.environ.get("BALLSCREW_SEEDS", f"0 {len(KINDS)}").split()))


@pytest.fixture(scope="module")
def verdicts():
    found = []
    yield found
    print(f"\n{sum(found)} of {len(found)} verdicts pass")
    assert sum(found) >= 0.9 * len(found)


@pytest.mark.parametrize("seed", SEEDS)
def test_it_is_built_or_told(doc, seed, verdicts):
    frame = Frame(doc, seed)
    with suppress(BallScrewError):
        model.insert_parts(frame.axis)
        model.cut_holes(frame.axis, [])
    verdicts.append(frame.axis.Passes)
    if frame.axis.Passes:
        assert frame.complaints() == [] and frame.is_on_its_line(), frame.kind.__name__
    else:
        print(f"\nSeed {seed}, {frame.kind.__name__}: {frame.axis.Verdict}")
