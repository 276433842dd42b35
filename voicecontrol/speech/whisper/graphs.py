"""Builds Whisper's graphs for onnxruntime, with 8-bit weights.

The published exports take exactly 30 seconds and decode one sequence of tokens. These take an utterance of any length
and a whole prefix tree of tokens, which is what makes it quick to score hundreds of phrases.
"""

import numpy as np
from onnx import TensorProto

from voicecontrol.signal import Frames
from voicecontrol.speech.graph import GraphBuilder, Weights
from voicecontrol.speech.whisper.inputs import HEAD_WIDTH


def layers_in(weights: Weights) -> int:
    return sum(name.endswith(".fc1.bias") for name in weights)


class _Graph(GraphBuilder):
    def __init__(self, weights: Weights, *, unrelated_steps: bool = False) -> None:
        super().__init__(weights, unrelated_steps=unrelated_steps)
        self._heads = len(weights["layer_norm.bias"]) // HEAD_WIDTH

    def by_head(self, layer: str, x: str, gain: float = 1) -> str:
        """Project `x` by a linear layer, and split the result into heads by steps by `HEAD_WIDTH`."""
        split = self.op("Reshape", self.linear(layer, x, gain), np.array([-1, self._heads, HEAD_WIDTH]))
        return self.op("Transpose", split, perm=[1, 0, 2])

    def attended(self, layer: str, x: str, keys: str, values: str, bias: str) -> tuple[str, str]:
        """Add multi-head attention, and return its output and its weights (heads by steps by keys)."""
        queries = self.by_head(f"{layer}.q_proj", x, HEAD_WIDTH**-0.5)
        scores = self.op("FusedMatMul", queries, keys, transB=1, domain="com.microsoft")
        attention = self.op("Softmax", self.op("Add", scores, bias))
        mixed = self.op("MatMul", attention, values)
        joined = self.op("Reshape", self.op("Transpose", mixed, perm=[1, 0, 2]), np.array([0, -1]))
        return self.linear(f"{layer}.out_proj", joined), attention

    def self_attention(self, number: int, hidden: str, bias: str) -> tuple[str, list[str]]:
        """Add a self-attention block over the inputs `keysN` and `valuesN`, followed by the steps' own.

        Returns the new hidden state, and the concatenated keys and values.
        """
        layer = f"layers.{number}.self_attn"
        x = self.normalised(f"{layer}_layer_norm", hidden)
        keys, values = (
            self.op("Concat", self.input(f"{name}{number}"), self.by_head(f"{layer}.{name[0]}_proj", x), axis=1)
            for name in ("keys", "values")
        )
        return self.op("Add", hidden, self.attended(layer, x, keys, values, bias)[0]), [keys, values]

    def feed_forward(self, number: int, hidden: str) -> str:
        layer = f"layers.{number}"
        inner = self.op("Gelu", self.linear(f"{layer}.fc1", self.normalised(f"{layer}.final_layer_norm", hidden)))
        return self.op("Add", hidden, self.linear(f"{layer}.fc2", inner))


def encoder(weights: Weights) -> bytes:
    """Build the encoder: from `mel` (1 by bands by frames) to the hidden states and each layer's keys and values.

    Layer N also attends to `keysN` and `valuesN`, and adds `biasN` to its scores.
    """
    graph, outputs = _Graph(weights), []
    hidden = graph.input("mel")
    for layer, stride in (("conv1", 1), ("conv2", 2)):
        taps = weights[f"{layer}.weight"], weights[f"{layer}.bias"]
        hidden = graph.op("Gelu", graph.op("Conv", hidden, *taps, pads=[1, 1], strides=[stride]))
    steps = graph.op("Transpose", graph.op("Squeeze", hidden, np.array([0])), perm=[1, 0])
    positions = graph.op("Slice", weights["embed_positions.weight"], np.array([0]), graph.op("Shape", steps, end=1))
    hidden = graph.op("Add", steps, positions)
    for number in range(layers_in(weights)):
        hidden, attended = graph.self_attention(number, hidden, graph.input(f"bias{number}"))
        hidden = graph.feed_forward(number, hidden)
        outputs += attended
    return graph.finished([graph.normalised("layer_norm", hidden), *outputs])


def sound_projector(weights: Weights) -> bytes:
    """Build the graph from the encoder's `hidden` states to each decoder layer's cross-attention keys and values."""
    graph = _Graph(weights)
    hidden, layers = graph.input("hidden"), range(layers_in(weights))
    outputs = [graph.by_head(f"layers.{n}.encoder_attn.{part}_proj", hidden) for n in layers for part in "kv"]
    return graph.finished(outputs)


def decoder(weights: Weights, embeddings: tuple[np.ndarray, Frames]) -> bytes:
    """Build the decoder, whose input is `embedded` tokens.

    Its outputs are the next-token log probabilities after the `wanted` tokens, their cross-attention to each step of
    the sound, and each layer's keys and values. `mask` says which earlier and new tokens each new one attends to.
    """
    graph, outputs = _Graph(weights, unrelated_steps=True), []
    hidden, mask, attentions = graph.input("embedded"), graph.input("mask"), []
    for number in range(layers_in(weights)):
        hidden, attended = graph.self_attention(number, hidden, mask)
        layer = f"layers.{number}.encoder_attn"
        sound = (graph.input(f"sound_{name}{number}") for name in ("keys", "values", "bias"))
        heard, attention = graph.attended(layer, graph.normalised(f"{layer}_layer_norm", hidden), *sound)
        hidden = graph.feed_forward(number, graph.op("Add", hidden, heard))
        outputs += attended
        if number >= layers_in(weights) // 2:  # squaring favours the few late heads that follow the speech closely
            attentions.append(graph.op("ReduceSumSquare", attention, np.array([0]), keepdims=0))
    wanted = graph.input("wanted", TensorProto.INT64)
    logits = graph.product(graph.normalised("layer_norm", graph.op("Gather", hidden, wanted)), *embeddings)
    attention = graph.op("Gather", graph.op("Sum", *attentions), wanted)
    return graph.finished([graph.op("LogSoftmax", logits), attention, *outputs])
