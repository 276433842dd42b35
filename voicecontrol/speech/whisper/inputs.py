"""What Whisper's ONNX graphs take: their tensor dimensions and input names, and the log mel spectrogram."""

from collections.abc import Iterable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from voicecontrol.signal import HOP, STEP, WINDOW, Frames, Samples, slaney_filters

HEAD_WIDTH = 64  # in every size of Whisper
MASKED = -1e30  # an attention score that counts for nothing
WINDOW_STEPS = 1500  # steps of 20 ms: the 30 seconds that the model was trained to hear
PEAK = 1.2
"""The value of an utterance's loudest band: that of speech at an ordinary recording level."""
SILENCE = PEAK - 2
"""The value of anything 80 dB under the peak."""


def by_layer(**arrays: Iterable[Frames]) -> dict[str, Frames]:
    """Split arrays whose first axis is the layer into the graph's inputs, such as `keys0`, `values0` and `keys1`."""
    layers = enumerate(zip(*arrays.values(), strict=True))
    return {f"{name}{n}": array for n, layer in layers for name, array in zip(arrays, layer, strict=True)}


def log_mel(samples: Samples, bands: int) -> Frames:
    """The log mel spectrogram, as 10 ms frames by bands, from `SILENCE` to `PEAK` whatever the microphone's level."""
    frames = sliding_window_view(np.pad(samples - samples.mean(), WINDOW // 2), WINDOW)[:-1:HOP]
    power = np.abs(np.fft.rfft(frames * np.hanning(WINDOW + 1)[:-1])).astype(np.float32) ** 2
    decades = np.log10(power @ slaney_filters(bands, WINDOW) + np.float32(1e-20))
    return np.maximum((decades - decades.max()) / 4 + PEAK, SILENCE).astype(np.float32)


def encoder_input(samples: Samples, bands: int, steps: int) -> Frames:
    """The encoder's `mel` input (1 by bands by frames), cut or padded with silence to `steps` of 20 ms."""
    mel = log_mel(np.pad(samples[: steps * STEP], (0, STEP), mode="mean"), bands)[: 2 * steps]
    return np.ascontiguousarray(np.pad(mel, ((0, 2 * steps - len(mel)), (0, 0)), constant_values=SILENCE).T[None])
