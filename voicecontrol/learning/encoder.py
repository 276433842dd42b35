"""A differentiable copy of Parakeet's encoder, for training. A test checks it against the graph that dictation runs."""

from collections.abc import Callable

import autograd.numpy as np
from autograd import checkpoint

from voicecontrol.learning.operations import (
    FrozenLinear,
    depthwise,
    halved,
    log_softmax,
    sigmoid,
    standardised,
    swish,
)
from voicecontrol.signal import Frames
from voicecontrol.speech.graph import Weights
from voicecontrol.speech.parakeet.adapters import Adapters, adapted, relu
from voicecontrol.speech.parakeet.graphs import folded_taps, keys_by_distance, relative_positions
from voicecontrol.speech.parakeet.inputs import ENCODER_LAYERS, ENCODER_WIDTH, HEADS, MOST_STEPS

_HEAD_WIDTH = ENCODER_WIDTH // HEADS
_MOST_STEPS_KEPT = 150  # longer inputs use gradient checkpointing, which saves gigabytes
_Step = Callable[[Frames], Frames]


def frozen(weights: Weights, layer: str) -> FrozenLinear:
    return FrozenLinear(weights[f"{layer}.weight"], weights.get(f"{layer}.bias"))


class _Norm:
    def __init__(self, weights: Weights, layer: str) -> None:
        self._gain, self._bias = weights[f"{layer}.weight"], weights[f"{layer}.bias"]

    def __call__(self, x: Frames) -> Frames:
        return standardised(x) * self._gain + self._bias


class _Subsampling:
    def __init__(self, weights: Weights, name: str) -> None:
        def layer(number: int) -> tuple[Frames, Frames]:
            taps = weights[f"{name}.layers.{number}.weight"]
            return np.moveaxis(taps.squeeze(), 0, -1).copy(), weights[f"{name}.layers.{number}.bias"]

        self._first, self._pairs = layer(0), [(layer(2), layer(3)), (layer(5), layer(6))]
        self._linear = frozen(weights, f"{name}.linear")

    def __call__(self, mel: Frames) -> Frames:
        x = relu(halved(mel[..., None], self._first[0]) + self._first[1])
        for (taps, bias), (mix, mix_bias) in self._pairs:
            x = relu((halved(x, taps) + bias) @ mix + mix_bias)
        return self._linear(np.swapaxes(x, 1, 2).reshape(len(x), -1))


class _FeedForward:
    def __init__(self, weights: Weights, name: str) -> None:
        self._widen, self._narrow = frozen(weights, f"{name}.linear1"), frozen(weights, f"{name}.linear2")

    def __call__(self, x: Frames) -> Frames:
        return 0.5 * self._narrow(swish(self._widen(x)))


class _Attention:
    def __init__(self, weights: Weights, name: str, positions: Frames) -> None:
        self._split = FrozenLinear(np.concatenate([weights[f"{name}.{part}_proj.weight"] for part in "qkv"]))
        self._join, self._by_distance = frozen(weights, f"{name}.o_proj"), keys_by_distance(weights, name, positions)
        self._content_bias, self._position_bias = (weights[f"{name}.bias_{each}"][:, None] for each in "uv")

    def __call__(self, x: Frames) -> Frames:
        count = len(x)
        queries, keys, values = np.split(np.swapaxes(self._split(x).reshape(count, -1, _HEAD_WIDTH), 0, 1), 3)
        needed = self._by_distance[:, MOST_STEPS - count : MOST_STEPS + count]
        by_distance = (queries + self._position_bias) @ np.swapaxes(needed, 1, 2)
        # The relative shift: reshaped to rows that are one shorter, each row begins one distance earlier.
        flat = by_distance.reshape(HEADS, -1)[:, count - 1 : -1]
        by_position = flat.reshape(HEADS, count, -1)[..., :count]
        scores = ((queries + self._content_bias) @ np.swapaxes(keys, 1, 2) + by_position) * _HEAD_WIDTH**-0.5
        return self._join(np.swapaxes(np.exp(log_softmax(scores)) @ values, 0, 1).reshape(count, -1))


class _Convolution:
    def __init__(self, weights: Weights, name: str) -> None:
        self._widen, self._mix = (frozen(weights, f"{name}.pointwise_conv{number}") for number in (1, 2))
        taps, self._bias = folded_taps(weights, name)
        self._taps = taps.T.copy()

    def __call__(self, x: Frames) -> Frames:
        values, gates = np.split(self._widen(x), 2, axis=1)
        return self._mix(swish(depthwise(values * sigmoid(gates), self._taps) + self._bias))


class _Conformer:
    def __init__(self, weights: Weights, name: str, positions: Frames) -> None:
        parts: dict[str, _Step] = {
            "feed_forward1": _FeedForward(weights, f"{name}.feed_forward1"),
            "self_att": _Attention(weights, f"{name}.self_attn", positions),
            "conv": _Convolution(weights, f"{name}.conv"),
            "feed_forward2": _FeedForward(weights, f"{name}.feed_forward2"),
        }
        self._parts = [(_Norm(weights, f"{name}.norm_{norm}"), part) for norm, part in parts.items()]
        self._last_norm = _Norm(weights, f"{name}.norm_out")

    def __call__(self, x: Frames) -> Frames:
        for norm, part in self._parts:
            x = x + part(norm(x))
        return self._last_norm(x)


class TrainableEncoder:
    def __init__(self, weights: Weights) -> None:
        positions = relative_positions(ENCODER_WIDTH)
        self._subsampling = _Subsampling(weights, "encoder.subsampling")
        layers = (_Conformer(weights, f"encoder.layers.{number}", positions) for number in range(ENCODER_LAYERS))
        self._layers: list[_Step] = [*layers, frozen(weights, "encoder_projector")]

    def __call__(self, mel: Frames, adapters: Adapters) -> Frames:
        x = self._subsampling(adapters.filtered(mel))
        for number, layer in enumerate(self._layers):
            step = checkpoint(lambda x, layer=layer: layer(x)) if len(x) > _MOST_STEPS_KEPT else layer
            x = step(adapted(x, adapters.encoder_down[number], adapters.encoder_up[number]))
        return x
