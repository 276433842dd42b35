"""Voice activity detection: how likely each 20 ms is to be speech."""

from typing import Protocol

import numpy as np

from voicecontrol import network
from voicecontrol.signal import BANDS, HOP, WINDOW, Samples, mel_power


class Detector(Protocol):
    lag_steps: int
    """How far its verdicts trail the sound."""

    def __call__(self, samples: Samples) -> Samples:
        """The probability of speech in each of the next whole 20 ms steps."""


class SpeechDetector:
    """Tells a voice from keys and machines, by a small network over an adaptive noise floor."""

    lag_steps = network.DETECTOR_LAG_STEPS + 1

    def __init__(self) -> None:
        self._network = network.ConvolutionalNetwork("detector", causal=True)
        self._overlap: Samples | None = None
        self._recent = np.full((network.FLOOR_STEPS, BANDS), np.inf, np.float32)
        self._steps = 0

    def __call__(self, samples: Samples) -> Samples:
        if self._overlap is None:
            self._overlap = samples[: WINDOW - HOP][::-1]
        sound = np.concatenate([self._overlap, samples])
        self._overlap = sound[HOP - WINDOW :]
        levels = network.band_levels(mel_power(sound - sound.mean()))
        floor = levels.mean(axis=1)
        for step in floor:
            self._recent[self._steps % network.FLOOR_STEPS] = step
            self._recent.min(axis=0, out=step)
            self._steps += 1
        logits = self._network(network.detector_inputs(levels, floor))[:, 0]
        return network.sigmoid(logits)
