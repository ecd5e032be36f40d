"""The rate of change of a sampled signal, which noise and an encoder's steps must not inflate."""

import numpy as np

from ballscrew_wb.axis.settings import SMALLEST
from ballscrew_wb.mechanics.arrays import Array

#: A slope is taken over at least this long, since an encoder's steps would otherwise look like bursts.
_WINDOW_S = 0.02
#: As shares of the steepest slope: the doubt that calls for wider windows, and that at which they are wide enough.
_ROUGH, _SMOOTH = 0.01, 0.003
#: Fewer zigzags than this, or ones above this share of the signal's range, are the motion itself.
_FEW, _LARGE = 10, 0.02


def slopes(time: Array, values: Array) -> Array:
    """One for each interval between two samples."""
    margin = np.maximum(_WINDOW_S - np.diff(time), 0) / 2
    start, stop = np.maximum(time[:-1] - margin, time[0]), np.minimum(time[1:] + margin, time[-1])
    window = np.maximum(stop - start, SMALLEST)
    slope: Array = (np.interp(stop, time, values) - np.interp(start, time, values)) / window
    noise = _noise(time, values)
    doubt = 3 * noise / window
    if np.median(doubt) <= _ROUGH * np.abs(slope).max():
        return slope
    return _widened(time, values, noise, slope, doubt)


def _noise(time: Array, values: Array) -> float:
    """How far the signal zigzags from one sample to the next: an encoder's step, or about twice the rms of noise."""
    steps = np.diff(time)
    step = np.median(steps)
    if not steps.all() or np.mean(np.abs(steps - step) < 0.6 * step) < 0.8:  # a list of corners
        return 0.0
    bends = np.diff(np.diff(values) / steps) * np.minimum(steps[:-1], steps[1:])
    sizes = np.minimum(np.abs(bends[:-1]), np.abs(bends[1:]))
    zigzags = sizes[(bends[:-1] * bends[1:] < 0) & (sizes > 1e-7 * np.ptp(values))]
    noise = float(np.quantile(zigzags, 0.75)) if len(zigzags) >= _FEW else 0.0
    return noise if noise < _LARGE * np.ptp(values) else 0.0


def _widened(time: Array, values: Array, noise: float, slope: Array, doubt: Array) -> Array:
    """Doubles each window for as long as its slope agrees with all narrower ones, within their doubt.

    So a steady run is averaged over long, and a short, fast move is not (the intersection of confidence intervals).
    """
    low, high = slope - doubt, slope + doubt
    sums = np.pad(np.cumsum([time - time[0], values - values[0]], axis=1), ((0, 0), (1, 0)))
    middle = np.arange(1, len(time))
    count = max(2, round(_WINDOW_S / 2 / np.median(np.diff(time))))  # of samples on each side
    while count < len(time) and (low <= high).any():
        first, last = np.maximum(middle - count, 0), np.minimum(middle + count, len(time))
        before, after = middle - first, last - middle
        lasts, rise = (sums[:, last] - sums[:, middle]) / after - (sums[:, middle] - sums[:, first]) / before
        # Noise averages out, but the steps of a slow encoder do not.
        wider, doubt = rise / lasts, noise * (0.3 + 1.5 * np.sqrt(1 / before + 1 / after)) / lasts
        low, high = np.maximum(low, wider - doubt), np.minimum(high, wider + doubt)
        slope = np.where(low <= high, wider, slope)
        if np.median(doubt) <= _SMOOTH * np.abs(slope).max():
            break
        count *= 2
    return slope
