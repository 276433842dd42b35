"""The mel filters that speech models are trained with."""

import functools

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol.signal import RATE, Frames


@functools.cache
def slaney_filters(bands: int, fft_size: int) -> Frames:
    """Bins by bands: triangles of equal area, evenly spaced in hertz up to 1 kHz and in octaves above it."""
    per_mel = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(RATE / 2000) / per_mel, bands + 2)
    edges = np.where(mels < 15, mels * 1000 / 15, 1000 * np.exp((mels - 15) * per_mel))
    bins = np.fft.rfftfreq(fft_size, 1 / RATE)
    triangles = [np.interp(bins, three, [0, 2 / (three[2] - three[0]), 0]) for three in sliding_window_view(edges, 3)]
    return np.array(triangles, np.float32).T
