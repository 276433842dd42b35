"""Simulated hard speech: a reader slowed, slurred and whispered. It is not impaired speech."""

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.signal import istft, stft

from voicecontrol import Samples

_WINDOW, _HOP = 512, 80  # samples
_ENVELOPE_TERMS = 30  # of the cepstrum: enough for the formants, and too few for the pitch


def altered(samples: Samples, slur_ms: float, slowness: float = 1.3) -> Samples:
    """The spectrum's outline is smeared over `slur_ms`, stretched in time, and filled with noise."""
    frames = {"nperseg": _WINDOW, "noverlap": _WINDOW - _HOP}
    cepstra = np.fft.irfft(np.log(np.abs(stft(samples, **frames)[2]) + 1e-6), axis=0)
    cepstra[_ENVELOPE_TERMS : 1 - _ENVELOPE_TERMS] = 0
    outline = np.exp(gaussian_filter1d(np.fft.rfft(cepstra, axis=0).real, slur_ms / 5, axis=1))
    breath = stft(np.random.default_rng(0).standard_normal(round(len(samples) * slowness)), **frames)[2]
    stretched = outline[:, np.linspace(0, outline.shape[1] - 1, breath.shape[1]).astype(int)]
    sound = istft(stretched * breath, **frames)[1]
    return (0.05 * sound / sound.std()).astype(np.float32)
