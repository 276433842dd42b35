"""Recordings as frames of openSMILE's features, with their deltas and accelerations."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol.features.smile import run_smile
from voicecontrol.signal import HOP, WINDOW, Frames, Samples

FEATURES = ("mfcc", "plp", "lpc")
_DITHER = 3e-4  # of the peak; digital silence has no logarithm
_QUIET_PERCENTILE = 10


def deltas(frames: Frames) -> Frames:
    """Delta features: the slope of the regression line through each frame and the two on either side."""
    padded = np.pad(frames, ((2, 2), (0, 0)), mode="edge")
    return (2 * (padded[4:] - padded[:-4]) + padded[3:-1] - padded[1:-3]) / 10


def extract(samples: Samples, features: str) -> Frames:
    """The features, deltas and accelerations of a sound, with a frame for every 10 ms.

    The mean of the louder frames is subtracted (cepstral mean normalisation), which removes the microphone's colour.
    """
    sound = np.pad(samples, (0, max(0, 3 * WINDOW - len(samples))))
    dither = np.random.default_rng(0).standard_normal(len(sound), np.float32)
    sound = sound + dither * (_DITHER * np.abs(sound).max() + 1e-9)
    statics = run_smile(features, sound, bands=26, order=12)
    energy = np.log(sliding_window_view(sound, WINDOW)[::HOP].var(axis=1) + 1e-20)[: len(statics)]
    statics = statics[: len(energy)]
    if features != "mfcc":  # MFCCs already hold the energy, as c0
        statics = np.column_stack([statics, energy])
    loud = energy >= (np.percentile(energy, _QUIET_PERCENTILE) + energy.max()) / 2
    statics = statics - statics[loud].mean(axis=0)
    slopes = deltas(statics)
    return np.hstack([statics, slopes, deltas(slopes)], dtype=np.float32)
