"""The textbook feature sets, straight from openSMILE."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol.features.base import Speech, spoken_rows
from voicecontrol.features.smile import run_smile
from voicecontrol.signal import HOP, WINDOW, Frames, Samples

_UNDER_PEAK, _OVER_NOISE = 10**-2.5, 3  # power ratios that mark a frame as speech
_LIFTER = 22


def _cepstra_of_predictor(predictor: Frames, order: int) -> Frames:
    """Atal's recursion, liftered like the other cepstra. openSMILE has no component for it."""
    a = np.pad(predictor, ((0, 0), (1, order)))
    cepstra = np.zeros((len(a), order + 1), np.float32)
    for n in range(1, order + 1):
        cepstra[:, n] = -a[:, n] - sum(k / n * cepstra[:, k] * a[:, n - k] for k in range(1, n))
    lifter = 1 + _LIFTER / 2 * np.sin(np.pi * np.arange(order + 1) / _LIFTER)
    return (cepstra * lifter)[:, 1:].astype(np.float32)


class ClassicFeatures:
    metric = "l2"

    def __init__(self, name: str, *, bands: int = 26, order: int = 12) -> None:
        self.name, self._options = name, {"bands": bands, "order": order}

    def frames(self, samples: Samples) -> Frames:
        if self.name == "lpcc":
            return _cepstra_of_predictor(run_smile("lpc", samples), self._options["order"])
        return run_smile(self.name, samples, **self._options)

    def extract(self, samples: Samples) -> Speech:
        padded = np.pad(samples, (0, max(0, WINDOW - len(samples))))
        power = sliding_window_view(padded, WINDOW)[::HOP].var(axis=1)
        threshold = max(power.max() * _UNDER_PEAK, min(np.percentile(power, 5) * _OVER_NOISE, power.max() / 30))
        kept = spoken_rows(power > threshold, margin=2)
        return Speech(self.frames(samples)[kept], kept.start * HOP, kept.stop * HOP)
