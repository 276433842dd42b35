"""The one audio format of the library, and the mel spectrum that its networks hear."""

import functools
from typing import TypeAlias

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Samples: TypeAlias = NDArray[np.float32]
"""Mono audio at `RATE`, full scale 1."""
Frames: TypeAlias = NDArray[np.float32]
"""Frames by features."""

RATE = 16_000
"""The sample rate, in hertz, of all the sound that the library takes and gives."""
WINDOW = 400  # samples: 25 ms
HOP = 160  # samples: 10 ms
STEP = 2 * HOP  # samples: the networks take two frames at a time
FFT_SIZE = 512
PRE_EMPHASIS = 0.97
BANDS = 40
LOWEST_HZ, HIGHEST_HZ = 80, 7600  # above mains hum, below a resampler's roll-off


@functools.cache
def slaney_filters(bands: int, fft_size: int) -> Frames:
    """Slaney's mel filter bank, as FFT bins by bands: equal-area triangles, linear to 1 kHz and logarithmic above."""
    per_mel = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(RATE / 2000) / per_mel, bands + 2)
    edges = np.where(mels < 15, mels * 1000 / 15, 1000 * np.exp((mels - 15) * per_mel))
    bins = np.fft.rfftfreq(fft_size, 1 / RATE)
    triangles = [np.interp(bins, three, [0, 2 / (three[2] - three[0]), 0]) for three in sliding_window_view(edges, 3)]
    return np.array(triangles, np.float32).T


def mel_filters(bands: int, low_hz: float, high_hz: float) -> Frames:
    """Triangular filters evenly spaced in mel, as FFT bins by bands."""

    def mel(hz: np.ndarray) -> np.ndarray:
        return 1127 * np.log1p(hz / 700)

    low, high = mel(np.array([low_hz, high_hz], float))
    edges = np.linspace(low, high, bands + 2)
    bins = mel(np.fft.rfftfreq(FFT_SIZE, 1 / RATE))
    distance = np.abs(bins[:, None] - edges[1:-1]) / (edges[1] - edges[0])
    distance[: round(low_hz / RATE * FFT_SIZE) + 1] = 1  # as HTK and openSMILE leave these bins out
    return np.maximum(0, 1 - distance).astype(np.float32)


@functools.cache
def _analysis_tables() -> tuple[Frames, Frames]:
    return np.hamming(WINDOW).astype(np.float32), mel_filters(BANDS, LOWEST_HZ, HIGHEST_HZ)


def mel_power(samples: Samples) -> Frames:
    """Mel band power, `(..., samples)` to `(..., frames, BANDS)`.

    It reproduces openSMILE's `robust` configuration in NumPy, for training and for the voice activity detector, which
    cannot afford to run openSMILE on every block.
    """
    window, filters = _analysis_tables()
    frames = sliding_window_view(samples, WINDOW, axis=-1)[..., ::HOP, :]
    emphasised = sliding_window_view(samples[..., 1:] - PRE_EMPHASIS * samples[..., :-1], WINDOW - 1, axis=-1)
    padded = np.zeros((*frames.shape[:-1], FFT_SIZE), np.float32)
    padded[..., 0] = (1 - PRE_EMPHASIS) * window[0] * frames[..., 0]
    np.multiply(emphasised[..., ::HOP, :], window[1:], out=padded[..., 1:WINDOW])
    # With a scale to apply, NumPy stays in single precision, which is several times as fast.
    spectrum = np.fft.rfft(padded, norm="forward")
    return (np.abs(spectrum).astype(np.float32, copy=False) ** 2 @ filters) * FFT_SIZE**2


def in_pairs(frames: Frames) -> Frames:
    """`(..., frames, n)` to `(..., frames // 2, 2, n)`: the two frames of each step."""
    steps = frames.shape[-2] // 2
    return frames[..., : 2 * steps, :].reshape(*frames.shape[:-2], steps, 2, frames.shape[-1])


def step_power(samples: Samples) -> Samples:
    """The power of each whole 20 ms step, less its DC offset."""
    return samples[: len(samples) // STEP * STEP].reshape(-1, STEP).var(axis=1)


def unit_rows(frames: Frames) -> Frames:
    """Each frame scaled to length one, so that a dot product is a cosine."""
    return frames / (np.linalg.norm(frames, axis=-1, keepdims=True) + np.float32(1e-9))
