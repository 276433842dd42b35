"""The classic endpointers, which go by loudness alone. They suit a quiet room, and fail over typing."""

from collections import deque

import numpy as np

from voicecontrol.network import FLOOR_STEPS
from voicecontrol.signal import RATE, Samples, step_power

_WINDOW, _STRIDE = RATE // 5, RATE // 10
_OVER_SILENCE = 2
_OVER_FLOOR = 10  # for single steps, whose power varies far more than a window's
_SILENT_POWER = 1e-8


def energy_endpoints(samples: Samples) -> Samples:
    """From the first to the last 200 ms with twice the energy of the first 200 ms; everything if there is none."""
    starts = np.arange(0, max(1, len(samples) - _WINDOW + 1), _STRIDE)
    power = np.array([samples[start : start + _WINDOW].var() for start in starts])
    loud = starts[power > _OVER_SILENCE * power[0]]
    return samples[loud[0] : loud[-1] + _WINDOW] if len(loud) else samples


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
