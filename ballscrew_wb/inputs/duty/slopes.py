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
#: Between samples further apart than this, a zigzag may be a whole move.
_COARSE_S = 0.25


def slopes(time: Array, values: Array) -> Array:
    """One for each interval between two samples."""
    slope = _over(_WINDOW_S, time, values)
    noise = _noise(time, values)
    doubt = 3 * noise / np.maximum(np.diff(time), _WINDOW_S)
    top = np.abs(slope).max()
    if np.median(doubt) > _ROUGH * top:
        return _widened(time, values, noise, slope, doubt)
    # The window cuts the tip off a short move. Twice the window cuts twice as much, which tells how much is missing.
    wider = _over(2 * _WINDOW_S, time, values)
    if (missing := top - np.abs(wider).max()) <= _ROUGH * top:
        return slope
    tip = np.median([slope, 2 * slope - wider, _over(0, time, values)], axis=0)
    return np.where(np.abs(tip) > top, tip.clip(-top - missing, top + missing), slope)


def _over(window_s: float, time: Array, values: Array) -> Array:
    margin = np.maximum(window_s - np.diff(time), 0) / 2
    start, stop = np.maximum(time[:-1] - margin, time[0]), np.minimum(time[1:] + margin, time[-1])
    return (np.interp(stop, time, values) - np.interp(start, time, values)) / np.maximum(stop - start, SMALLEST)


def _noise(time: Array, values: Array) -> float:
    """How far the signal zigzags from one sample to the next: an encoder's step, or about twice the rms of noise."""
    steps = np.diff(time)
    step = np.median(steps)
    if step > _COARSE_S or not steps.all() or np.mean(np.abs(steps - step) < 0.6 * step) < 0.8:  # a list of corners
        return 0.0
    bends = np.diff(np.diff(values) / steps) * np.minimum(steps[:-1], steps[1:])
    before, first, second, after = bends[:-3], bends[1:-2], bends[2:-1], bends[3:]
    sizes = np.minimum(np.abs(first), np.abs(second))
    tips = (before * first > first**2 / 4) & (after * second > second**2 / 4)  # where one ramp meets the next
    zigzags = sizes[(first * second < 0) & ~tips & (sizes > 1e-7 * np.ptp(values))]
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
