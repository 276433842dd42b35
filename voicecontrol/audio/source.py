"""What every source of sound has in common."""

from typing import Protocol

import numpy as np
import soxr
from numpy.typing import NDArray

from voicecontrol.signal import RATE, Samples


class AudioLostError(Exception):
    """Some audio was dropped, so what came before does not join what comes next."""


class Source(Protocol):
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

    def __call__(self, block: NDArray[np.float32], *, last: bool = False) -> Samples:
        """`block` is samples by channels."""
        mono: Samples = block @ np.full(block.shape[1], 1 / block.shape[1], np.float32)
        if not np.isfinite(mono.sum()):
            mono = np.nan_to_num(mono, posinf=0, neginf=0)
        return self._resampler.resample_chunk(mono, last=last) if self._resampler else mono
