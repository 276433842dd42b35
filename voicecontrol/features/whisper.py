"""The encoder of Whisper (Radford and others, 2022) in NumPy, on just the utterance instead of 30 seconds."""

import functools
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from safetensors import SafetensorError, safe_open

from voicecontrol.errors import ModelError
from voicecontrol.signal import HOP, RATE, WINDOW, Frames, Samples

_BANDS, _WIDTH, _HEADS, _LAYERS = 80, 384, 6, 4
_PREFIX = "model.encoder."


@functools.cache
def _slaney_filters() -> Frames:
    """Triangles of equal area, evenly spaced in hertz up to 1 kHz and in octaves above it."""
    per_mel = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(RATE / 2000) / per_mel, _BANDS + 2)
    edges = np.where(mels < 15, mels * 1000 / 15, 1000 * np.exp((mels - 15) * per_mel))
    bins = np.fft.rfftfreq(WINDOW, 1 / RATE)
    triangles = [np.interp(bins, three, [0, 2 / (three[2] - three[0]), 0]) for three in sliding_window_view(edges, 3)]
    return np.array(triangles, np.float32).T


def log_mel(samples: Samples) -> Frames:
    frames = sliding_window_view(np.pad(samples, WINDOW // 2, mode="reflect"), WINDOW)[:-1:HOP]
    power = np.abs(np.fft.rfft(frames * np.hanning(WINDOW + 1)[:-1])).astype(np.float32) ** 2
    levels = np.log10(np.maximum(power @ _slaney_filters(), 1e-10))
    return (np.maximum(levels, levels.max() - 8) / 4 + 1).astype(np.float32)


def _gelu(values: Frames) -> Frames:
    """The tanh form, which is within 0.0005 of the exact one and several times as fast."""
    gate: Frames = np.tanh(values * (np.float32(0.7978845608) + np.float32(0.0356774081) * values * values))
    return values * (gate + 1) / 2


class Encoder:
    def __init__(self, file: Path) -> None:
        try:
            with safe_open(file, "np") as stored:
                names = [name for name in stored.keys() if name.startswith(_PREFIX)]  # noqa: SIM118
                weights = {name.removeprefix(_PREFIX): stored.get_tensor(name) for name in names}
        except (OSError, SafetensorError, TypeError) as error:
            raise ModelError(f"Cannot read the model {file}: {error}") from error
        if np.shape(weights.get("conv1.weight", 0)) != (_WIDTH, _BANDS, 3):
            raise ModelError(f"{file} is not Whisper-tiny.")
        self._positions = weights.pop("embed_positions.weight").astype(np.float32)
        # Inputs by outputs. A convolution's taps lie side by side, as `_convolve` lays out its inputs.
        self._weights = {
            name: np.ascontiguousarray(value.reshape(len(value), -1).T, np.float32) for name, value in weights.items()
        }

    def _linear(self, layer: str, inputs: Frames) -> Frames:
        return inputs @ self._weights[f"{layer}.weight"] + self._weights.get(f"{layer}.bias", 0)

    def _convolve(self, layer: str, inputs: Frames, stride: int) -> Frames:
        taps = sliding_window_view(np.pad(inputs, ((1, 1), (0, 0))), 3, axis=0)[::stride]
        return _gelu(self._linear(layer, taps.reshape(len(taps), -1)))

    def _normalise(self, layer: str, hidden: Frames) -> Frames:
        scores = (hidden - hidden.mean(axis=1, keepdims=True)) / np.sqrt(hidden.var(axis=1, keepdims=True) + 1e-5)
        return scores * self._weights[f"{layer}.weight"] + self._weights[f"{layer}.bias"]

    def _attend(self, layer: str, hidden: Frames) -> Frames:
        queries, keys, values = (
            self._linear(f"{layer}.{part}_proj", hidden).reshape(len(hidden), _HEADS, -1).swapaxes(0, 1)
            for part in "qkv"
        )
        scores = queries @ keys.swapaxes(1, 2) * (_WIDTH / _HEADS) ** -0.5
        attention = np.exp(scores - scores.max(axis=2, keepdims=True))
        mixed = attention @ values / attention.sum(axis=2, keepdims=True)
        return self._linear(f"{layer}.out_proj", mixed.swapaxes(0, 1).reshape(hidden.shape))

    def __call__(self, mel: Frames) -> Frames:
        """A row for every 20 ms, of at most 30 seconds."""
        hidden = self._convolve("conv2", self._convolve("conv1", mel, 1), 2)
        hidden += self._positions[: len(hidden)]
        for layer in (f"layers.{number}" for number in range(_LAYERS)):
            hidden += self._attend(f"{layer}.self_attn", self._normalise(f"{layer}.self_attn_layer_norm", hidden))
            inner = self._linear(f"{layer}.fc1", self._normalise(f"{layer}.final_layer_norm", hidden))
            hidden += self._linear(f"{layer}.fc2", _gelu(inner))
        return self._normalise("layer_norm", hidden)
