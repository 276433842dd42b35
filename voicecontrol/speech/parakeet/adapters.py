"""Speaker adaptation for Parakeet: small low-rank adapters that are added to its frozen weights.

They are residual adapters (Tomanek and others, 2021), and a filter on the spectrogram. The functions here use only
operators, so that they serve both NumPy and `autograd`.
"""

from typing import Any, NamedTuple

import numpy as np
import safetensors.numpy
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol.errors import ModelError
from voicecontrol.messages import Message
from voicecontrol.signal import Frames
from voicecontrol.speech.parakeet.inputs import BANDS, ENCODER_LAYERS, ENCODER_WIDTH, JOINT_WIDTH

_TAPS = 9  # frames of the spectrogram


class Adapters(NamedTuple):
    """The weights learned for one voice. Each adapter projects `down` to a low rank and `up` again."""

    band_mix: Frames
    band_taps: Frames
    """The spectrogram filter's taps over each band's nearby frames. `band_mix` adds from the other bands."""
    encoder_down: Frames
    encoder_up: Frames
    """The encoder's up projections. There is an adapter before each of its layers, and one after the last."""
    predictor_down: Frames
    predictor_up: Frames

    @classmethod
    def neutral(cls, rank: int = 1) -> "Adapters":
        """Adapters that change nothing, as each `up` is zero. Each `down` is random, or training could not begin."""
        rng = np.random.default_rng(0)

        def pair(*shape: int) -> tuple[Frames, Frames]:
            down = rng.normal(0, shape[-1] ** -0.5, (*shape, rank)).astype(np.float32)
            return down, np.zeros((*shape[:-1], rank, shape[-1]), np.float32)

        filters = np.zeros((BANDS, BANDS), np.float32), np.zeros((BANDS, _TAPS), np.float32)
        return cls(*filters, *pair(ENCODER_LAYERS + 1, ENCODER_WIDTH), *pair(JOINT_WIDTH))

    @classmethod
    def from_bytes(cls, stored: bytes) -> "Adapters":
        try:
            adapters = cls(**safetensors.numpy.load(stored))
            pairs = zip(adapters, cls.neutral(adapters.encoder_down.shape[-1]), strict=True)
            if all(a.shape == b.shape and a.dtype == b.dtype and np.isfinite(a).all() for a, b in pairs):
                return adapters
        except (safetensors.SafetensorError, TypeError, IndexError):
            pass
        raise ModelError(Message("learned_damaged"))

    def to_bytes(self) -> bytes:
        return safetensors.numpy.save(self._asdict())

    def weakened(self, strength: float) -> "Adapters":
        """A copy of these adapters with their effect scaled by `strength`."""
        added = ("band_mix", "band_taps", "encoder_up", "predictor_up")
        return self._replace(**{name: getattr(self, name) * strength for name in added})

    def filtered(self, mel: Frames) -> Frames:
        nearby = sliding_window_view(np.pad(mel, ((_TAPS // 2,) * 2, (0, 0)), "edge"), _TAPS, axis=0)
        return mel + mel @ self.band_mix + (self.band_taps * nearby).sum(axis=2)

    def predictions(self, plain: Frames) -> Frames:
        return adapted(plain, self.predictor_down, self.predictor_up)


def adapted(x: Frames, down: Frames, up: Frames) -> Frames:
    return x + relu(x @ down) @ up


def relu(x: Any) -> Any:
    return x * (x > 0)
