"""NumPy inference for the small convolutional networks that ship with the library, and their input features."""

import functools
from importlib import resources

import numpy as np

from voicecontrol.signal import BANDS, Frames, in_pairs

FLOOR_STEPS = 128  # the noise floor is the quietest step of the last 2.6 s. It must be a power of two.
DETECTOR_LAG_STEPS = 2  # the detector hears 40 ms past the step that it judges
EMBEDDING_SIZE = 64
_DIGITAL_SILENCE = 1e-10


@functools.cache
def load_weights(name: str) -> dict[str, Frames]:
    with (resources.files("voicecontrol") / "weights" / f"{name}.npz").open("rb") as file:
        return {key: value.astype(np.float32) for key, value in np.load(file).items()}


def sigmoid(logits: Frames) -> Frames:
    return np.asarray(0.5 + 0.5 * np.tanh(logits / 2), np.float32)


def _normalised(hidden: Frames) -> Frames:
    """RMS normalisation of each step."""
    mean_square = np.einsum("ij,ij->i", hidden, hidden)[:, None] / hidden.shape[1]
    return hidden / np.sqrt(mean_square + np.float32(1e-5))


class ConvolutionalNetwork:
    """Residual blocks of dilated three-tap convolutions, from steps by inputs to steps by outputs.

    A causal network remembers its past, so that it can be fed a stream piece by piece.
    """

    def __init__(self, name: str, *, causal: bool = False) -> None:
        self._weights = load_weights(name)
        self._causal = causal
        self._dilations = [int(dilation) for dilation in self._weights["dilations"]]
        width = len(self._weights["input.bias"])
        self._past = [np.zeros((2 * dilation, width), np.float32) for dilation in self._dilations]

    def _linear(self, layer: str, inputs: Frames) -> Frames:
        return inputs @ self._weights[f"{layer}.weight"] + self._weights[f"{layer}.bias"]

    def __call__(self, inputs: Frames) -> Frames:
        steps = len(inputs)
        hidden = self._linear("input", inputs)
        for block, dilation in enumerate(self._dilations):
            past = self._past[block]
            if self._causal:
                padded = np.concatenate([past, _normalised(hidden)])
                self._past[block] = padded[steps:]
            else:
                padded = np.concatenate([past[:dilation], _normalised(hidden), past[dilation:]])
            taps = [padded[tap * dilation : tap * dilation + steps] for tap in range(3)]
            hidden += np.maximum(0, self._linear(f"blocks.{block}", np.concatenate(taps, axis=1)))
        return self._linear("output", _normalised(hidden))


def band_levels(power: Frames) -> Frames:
    """Log10 mel power, as steps by two frames by bands."""
    return np.log10(in_pairs(power) + np.float32(_DIGITAL_SILENCE))


def detector_inputs(levels: Frames, floor: Frames) -> Frames:
    """The voice activity detector's features: each step's spectral shape, and its height over the noise floor.

    Neither depends on gain.
    """
    shape = np.maximum(levels - levels.max(axis=(-1, -2), keepdims=True), -6) / 2 + 1
    height = np.clip(levels - floor[..., None, :], 0, 7) / 2 - 1
    return np.concatenate([shape, height], axis=-1).reshape(*levels.shape[:-2], 4 * BANDS)


def encoder_inputs(power: Frames) -> Frames:
    """The encoder's features: log mel power relative to the utterance's peak, each band's mean and its noise floor."""
    peak = power.max(axis=(-1, -2), keepdims=True) + np.float32(1e-20)
    relative = power / peak + np.float32(1e-7)
    level = np.log10(relative)
    mean = np.log10(relative.mean(axis=-2, keepdims=True))
    quiet = level.shape[-2] // 8
    noise = np.partition(level, quiet, axis=-2)[..., quiet : quiet + 1, :]
    views = [level / 2 + 1.5, np.maximum(level - mean, -4) / 2 + 0.5, (level - noise) / 2 - 0.5]
    pairs = in_pairs(np.concatenate(views, axis=-1))
    return pairs.reshape(*pairs.shape[:-2], 6 * BANDS)
