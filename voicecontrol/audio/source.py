"""The interface of a source of sound, and conversion to the library's 16 kHz mono."""

import math
from typing import Protocol

import numpy as np
import soxr
from numpy.typing import NDArray

from voicecontrol.signal import RATE, Samples

_MIRRORED = 0.5  # the negative correlation at which a channel counts as inverted
_MEMORY_SECONDS = 3  # the time constant of the running correlation
_STRIDE = 7  # the correlation is estimated from one sample in this many


class AudioLostError(Exception):
    """Some audio was dropped, so what came before does not join what comes next."""


class Source(Protocol):
    """Where a listener gets its sound."""

    def open(self) -> str:
        """Start or carry on delivering sound, and return a name to show to the user."""

    def read(self) -> Samples | None:
        """Wait a moment for the next 16 kHz mono samples, which may be empty. None at the end.

        After a `MicrophoneError` the listener closes the source and tries to open it again.
        """

    def close(self) -> None:
        """Let go of the device. It may be opened again."""


class Converter:
    """Turns a stream of any rate and channel count into 16 kHz mono."""

    def __init__(self, rate: float) -> None:
        self._resampler = None if rate == RATE else soxr.ResampleStream(rate, RATE, 1, quality="MQ")
        self._memory = _MEMORY_SECONDS * rate
        self._products: NDArray[np.float64] | float = 0.0

    def __call__(self, block: NDArray[np.float32], *, last: bool = False) -> Samples:
        """Downmix and resample a block of samples by channels. `last` flushes the resampler."""
        if not np.isfinite(block).all():
            block = np.nan_to_num(block, posinf=0, neginf=0)
        mono: Samples = block[:, 0] if block.shape[1] == 1 else block @ self._weights(block)
        return self._resampler.resample_chunk(mono, last=last) if self._resampler else mono

    def _weights(self, block: NDArray[np.float32]) -> NDArray[np.float32]:
        """The downmix weight of each channel.

        A channel whose polarity is opposite to the loudest's, as with a miswired lead, is inverted so that the two do
        not cancel.
        """
        channels = block[::_STRIDE].T.astype(float, order="C")
        channels -= channels.sum(axis=1, keepdims=True) / max(1, channels.shape[1])
        self._products = products = self._products * math.exp(-len(block) / self._memory) + channels @ channels.T
        levels = np.sqrt(products.diagonal())
        loudest = levels.argmax()
        mirrored = products[loudest] < -_MIRRORED * levels * levels[loudest]
        # The first channel keeps its sign, so that the wave does not jump when another becomes the loudest.
        return (np.where(mirrored == mirrored[0], 1, -1) / len(levels)).astype(np.float32)
