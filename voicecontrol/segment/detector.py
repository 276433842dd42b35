"""Voice activity detection: how likely each 20 ms is to be speech, by a small network or by loudness alone."""

from collections import deque
from typing import Protocol

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol import network
from voicecontrol.network import FLOOR_STEPS
from voicecontrol.signal import BANDS, HOP, RATE, WINDOW, Frames, Samples, mel_power, step_power

_WINDOW, _STRIDE = RATE // 5, RATE // 10  # samples, for `energy_endpoints`
_OVER_SILENCE = 2  # the ratio of power that makes a window speech
_OVER_FLOOR = 10  # for single steps, whose power varies far more than a window's
_SILENT_POWER = 1e-8
_ROOM_STEPS, _SEARCHED_STEPS, _SHORTEST_STEPS = 10, 14, 3  # for `steps_since_hiss`
LOOK_BACK_STEPS = _ROOM_STEPS + _SEARCHED_STEPS
_OVER_THE_ROOM, _STEADY = 16, 4  # as ratios of power; a keystroke dies away too fast to be steady


class Detector(Protocol):
    """A voice activity detector that is fed a stream, piece by piece."""

    lag_steps: int
    """By how many steps its verdicts trail the sound."""

    def __call__(self, samples: Samples) -> Samples:
        """The probability of speech in each of the next whole 20 ms steps."""


class SpeechDetector:
    """Tells a voice from keys and machines, by a small network over an adaptive noise floor."""

    lag_steps = network.DETECTOR_LAG_STEPS + 1

    def __init__(self) -> None:
        self._network = network.ConvolutionalNetwork("detector", causal=True)
        self._overlap: Samples | None = None
        self._recent = np.full((FLOOR_STEPS - 1, BANDS), np.inf, np.float32)

    def __call__(self, samples: Samples) -> Samples:
        if self._overlap is None:
            self._overlap = samples[: WINDOW - HOP][::-1]
        sound = np.concatenate([self._overlap, samples])
        self._overlap = sound[HOP - WINDOW :]
        levels = network.band_levels(mel_power(sound - sound.mean()))
        recent = np.concatenate([self._recent, levels.mean(axis=1)])
        self._recent, floor = recent[1 - FLOOR_STEPS :], _running_minimum(recent, FLOOR_STEPS)
        logits = self._network(network.detector_inputs(levels, floor))[:, 0]
        return network.sigmoid(logits)


def _running_minimum(frames: Frames, length: int) -> Frames:
    """The minimum over each run of `length` frames, which is a power of two. The runs double at each pass."""
    for shift in 2 ** np.arange(length.bit_length() - 1):
        frames = np.minimum(frames[:-shift], frames[shift:])
    return frames


class EnergyDetector:
    """Finds speech in a stream by a threshold that follows the noise floor."""

    lag_steps = 0

    def __init__(self) -> None:
        self._recent: deque[float] = deque(maxlen=FLOOR_STEPS)

    def __call__(self, samples: Samples) -> Samples:
        verdicts = []
        for power in step_power(samples).tolist():
            self._recent.append(max(power, _SILENT_POWER))
            verdicts.append(power > _OVER_FLOOR * min(self._recent))
        return np.array(verdicts, np.float32)


def energy_endpoints(samples: Samples) -> Samples:
    """From the first to the last 200 ms with twice the energy of the first 200 ms; everything if there is none."""
    starts = np.arange(0, max(1, len(samples) - _WINDOW + 1), _STRIDE)
    power = np.array([samples[start : start + _WINDOW].var() for start in starts])
    loud = starts[power > _OVER_SILENCE * power[0]]
    return samples[loud[0] : loud[-1] + _WINDOW] if len(loud) else samples


def steps_since_hiss(steps: Frames) -> int:
    """How long before the end of these steps a steady sound rose out of the room's. Without one, it is 0."""
    if len(steps) < LOOK_BACK_STEPS:
        return 0
    room, searched = np.split(np.var(steps[-LOOK_BACK_STEPS:], axis=1), [_ROOM_STEPS])
    runs = sliding_window_view(searched, _SHORTEST_STEPS)
    least, most = runs.min(axis=1), runs.max(axis=1)
    hissing = (least > _OVER_THE_ROOM * room.max()) & (most < _STEADY * least)
    return _SEARCHED_STEPS - int(hissing.argmax()) if hissing.any() else 0
