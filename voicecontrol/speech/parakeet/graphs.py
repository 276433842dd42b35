"""Builds Parakeet's graphs for onnxruntime, with 8-bit weights.

The encoder is a FastConformer (Rekesh and others, 2023). The predictor and the joint network make a transducer that
also predicts how long each token lasts (Xu and others, 2023).
"""

from pathlib import Path

import numpy as np
from onnx import TensorProto

from voicecontrol.signal import Frames
from voicecontrol.speech.graph import GraphBuilder, Weights, quantised
from voicecontrol.speech.parakeet.inputs import DURATIONS, ENCODER_LAYERS, HEADS, MOST_STEPS, PREDICTOR_LAYERS

_BATCH_NORM_EPSILON = 1e-5
_CHANNELS_AT_ONCE = 16  # of the first convolution, whose whole result would not fit the processor's cache


def relative_positions(width: int) -> Frames:
    """The sinusoidal encoding of each relative position, from `MOST_STEPS - 1` down to its negative."""
    angles = np.outer(np.arange(MOST_STEPS - 1, -MOST_STEPS, -1), 10000 ** -(np.arange(0, width, 2) / width))
    return np.stack([np.sin(angles), np.cos(angles)], axis=-1).reshape(-1, width).astype(np.float32)


def keys_by_distance(weights: Weights, layer: str, positions: Frames) -> Frames:
    """A layer's attention keys for each relative position, as heads by positions by a head's width."""
    keys = weights[f"{layer}.relative_k_proj.weight"] @ positions.T
    return keys.reshape(HEADS, -1, len(positions)).transpose(0, 2, 1)


def folded_taps(weights: Weights, layer: str) -> tuple[Frames, Frames]:
    """The taps and the bias of a depthwise convolution, with the batch norm that follows it folded in."""
    gain = weights[f"{layer}.norm.weight"] / np.sqrt(weights[f"{layer}.norm.running_var"] + _BATCH_NORM_EPSILON)
    bias = weights[f"{layer}.norm.bias"] - gain * weights[f"{layer}.norm.running_mean"]
    return weights[f"{layer}.depthwise_conv.weight"][:, 0] * gain[:, None], bias


class _Encoder(GraphBuilder):
    def __init__(self, weights: Weights, data_file: Path) -> None:
        super().__init__(weights, data_file)
        self._width = len(weights["encoder.subsampling.linear.bias"])
        self._positions = relative_positions(self._width)
        self._distances = [self.input(name, TensorProto.INT64) for name in ("first_distance", "last_distance")]
        self._offsets = self.input("offsets", TensorProto.INT64)
        self._adapters = self.input("down"), self.input("up")

    def adapted(self, number: int, x: str) -> str:
        down, up = (self.op("Gather", each, np.array(number)) for each in self._adapters)
        return self.op("Add", x, self.op("MatMul", self.op("Relu", self.op("MatMul", x, down)), up))

    def subsampled(self, mel: str) -> str:
        def convolved(x: str, number: int, part: slice = slice(None), **attributes: object) -> str:
            taps, bias = (self.weights[f"encoder.subsampling.layers.{number}.{name}"] for name in ("weight", "bias"))
            return self.op("Conv", x, taps[part], bias[part], **attributes)

        def halved(x: str, number: int, part: slice, group: int) -> str:
            return convolved(x, number, part, group=group, strides=[2, 2], pads=[1, 1, 1, 1])

        channels = len(self.weights["encoder.subsampling.layers.0.bias"])
        parts = [slice(first, first + _CHANNELS_AT_ONCE) for first in range(0, channels, _CHANNELS_AT_ONCE)]
        quarters = [halved(self.op("Relu", halved(mel, 0, part, 1)), 2, part, _CHANNELS_AT_ONCE) for part in parts]
        x = self.op("Relu", convolved(self.op("Concat", *quarters, axis=1), 3))
        x = self.op("Relu", convolved(halved(x, 5, slice(None), channels), 6))
        by_step = self.op("Reshape", self.op("Transpose", x, perm=[2, 0, 1, 3]), np.array([0, -1]))
        return self.linear("encoder.subsampling.linear", by_step)

    def conformer(self, layer: str, x: str) -> str:
        x = self.op("Add", x, self._feed_forward(layer, 1, x))
        x = self.op("Add", x, self._attention(f"{layer}.self_attn", self.normalised(f"{layer}.norm_self_att", x)))
        x = self.op("Add", x, self._convolution(f"{layer}.conv", self.normalised(f"{layer}.norm_conv", x)))
        return self.normalised(f"{layer}.norm_out", self.op("Add", x, self._feed_forward(layer, 2, x)))

    def _swish(self, x: str) -> str:
        return self.op("QuickGelu", x, alpha=1.0, domain="com.microsoft")

    def _feed_forward(self, layer: str, number: int, x: str) -> str:
        x, name = self.normalised(f"{layer}.norm_feed_forward{number}", x), f"{layer}.feed_forward{number}"
        return self.linear(f"{name}.linear2", self._swish(self.linear(f"{name}.linear1", x)), gain=0.5)

    def _attention(self, layer: str, x: str) -> str:
        head_width = self._width // HEADS
        together = np.concatenate([self.weights[f"{layer}.{part}_proj.weight"] for part in "qkv"])
        split = self.op("Reshape", self.product(x, *quantised(together)), np.array([-1, 3 * HEADS, head_width]))
        queries, keys, values = self.split(self.op("Transpose", split, perm=[1, 0, 2]), 3, axis=0)
        # Each distance's keys never change, so they are worked out here.
        by_distance = keys_by_distance(self.weights, layer, self._positions).astype(np.float16)
        needed = self.op("Cast", self.op("Slice", by_distance, *self._distances, np.array([1])), to=TensorProto.FLOAT)

        def scores(bias: str, keys: str) -> str:
            biased = self.op("Add", queries, self.weights[f"{layer}.{bias}"][:, None])
            return self.op("FusedMatMul", biased, keys, transB=1, alpha=head_width**-0.5, domain="com.microsoft")

        by_position = self.op("GatherElements", scores("bias_v", needed), self._offsets, axis=2)
        mixed = self.op("MatMul", self.op("Softmax", self.op("Add", scores("bias_u", keys), by_position)), values)
        joined = self.op("Reshape", self.op("Transpose", mixed, perm=[1, 0, 2]), np.array([0, -1]))
        return self.linear(f"{layer}.o_proj", joined)

    def _convolution(self, layer: str, x: str) -> str:
        values, gates = self.split(self.linear(f"{layer}.pointwise_conv1", x), 2, axis=1)
        gated = self.op("Mul", values, self.op("Sigmoid", gates))
        taps, bias = folded_taps(self.weights, layer)
        # As a picture one step high with its channels last, it suits onnxruntime's fastest depthwise convolution.
        picture = self.op("Transpose", self.op("Unsqueeze", gated, np.array([0, 1])), perm=[0, 3, 1, 2])
        reach = taps.shape[1] // 2
        mixed = self.op("Conv", picture, taps[:, None, None], bias, group=self._width, pads=[0, reach, 0, reach])
        steps = self.op("Reshape", self.op("Transpose", mixed, perm=[0, 2, 3, 1]), np.array([-1, self._width]))
        return self.linear(f"{layer}.pointwise_conv2", self._swish(steps))


def encoder(weights: Weights, data_file: Path) -> bytes:
    """Build the encoder: from `mel` (1 by 1 by frames by bands) to the joint network's input.

    Weights go to `data_file`. `first_distance` and `last_distance` bound the rows of `relative_positions` that these
    steps need, and `offsets` (heads by steps by steps) says which of those belongs to each pair of steps. `down` and
    `up` are as in `Adapters`.
    """
    graph = _Encoder(weights, data_file)
    x = graph.subsampled(graph.input("mel"))
    for number in range(ENCODER_LAYERS):
        x = graph.conformer(f"encoder.layers.{number}", graph.adapted(number, x))
    return graph.finished([graph.linear("encoder_projector", graph.adapted(ENCODER_LAYERS, x))])


def predictor(weights: Weights) -> bytes:
    """Build one step of the prediction LSTM: from `tokens` and each one's `state`, to its prediction and next state."""
    graph, states = GraphBuilder(weights, unrelated_steps=True), []
    embeddings = weights["decoder.embedding.weight"].astype(np.float16)
    x = graph.op("Cast", graph.op("Gather", embeddings, graph.input("tokens", TensorProto.INT64)), to=TensorProto.FLOAT)
    earlier = graph.split(graph.input("state"), 2 * PREDICTOR_LAYERS, axis=1)
    for number, (hidden, cell) in enumerate(zip(earlier[::2], earlier[1::2], strict=True)):
        matrix = np.hstack([weights[f"decoder.lstm.weight_{part}_l{number}"] for part in ("ih", "hh")])
        bias = weights[f"decoder.lstm.bias_ih_l{number}"] + weights[f"decoder.lstm.bias_hh_l{number}"]
        gates = graph.op("Add", graph.product(graph.op("Concat", x, hidden, axis=1), *quantised(matrix)), bias)
        admit, keep, news, emit = graph.split(gates, 4, axis=1)
        admitted = graph.op("Mul", graph.op("Sigmoid", admit), graph.op("Tanh", news))
        cell = graph.op("Add", graph.op("Mul", graph.op("Sigmoid", keep), cell), admitted)
        x = graph.op("Mul", graph.op("Sigmoid", emit), graph.op("Tanh", cell))
        states += [x, cell]
    return graph.finished([graph.linear("decoder.decoder_projector", x), graph.op("Concat", *states, axis=1)])


def joint(weights: Weights) -> bytes:
    """Build the joint network: from `sums` of an encoder step and a prediction, to token and duration probabilities."""
    graph = GraphBuilder(weights)
    logits = graph.linear("joint.head", graph.op("Relu", graph.input("sums")))
    tokens = len(weights["joint.head.bias"]) - DURATIONS
    parts = [graph.op("Slice", logits, *np.array([[low], [high], [1]])) for low, high in ((0, tokens), (tokens, 2**31))]
    return graph.finished([graph.op("Softmax", part) for part in parts])
