"""The operations that Parakeet is made of, as `autograd` primitives with hand-written gradients.

autograd's own gradients for these would take several times as long, and some would turn to double precision.
"""

import tempfile
from collections.abc import Callable
from functools import reduce
from operator import iadd
from pathlib import Path

import numpy as np
from autograd.extend import defvjp, primitive

from voicecontrol.runtime import Session
from voicecontrol.signal import Frames
from voicecontrol.speech.graph import GraphBuilder, quantised

Pullback = Callable[[Frames], Frames]
"""A vector-Jacobian product: it maps the gradient of an operation's result to that of its input."""
_NORM_EPSILON = 1e-5


def _product_session(integers: np.ndarray, scales: Frames) -> Session:
    graph = GraphBuilder({})
    with tempfile.TemporaryDirectory() as folder:  # given bytes, onnxruntime would keep them in memory too
        (file := Path(folder, "product.onnx")).write_bytes(
            graph.finished([graph.product(graph.input("x"), integers, scales)])
        )
        return Session(file, threads=1)


class FrozenLinear:
    """A linear layer with fixed weights. In 8 bits, as for dictation, it runs four times as fast in both directions."""

    def __init__(self, matrix: Frames, bias: Frames | None = None) -> None:
        integers, self._scales = quantised(matrix)
        self._bias = bias
        self._forward = _product_session(integers, self._scales)
        self._backward = _product_session(integers.T, np.ones(matrix.shape[1], np.float32))

    def __call__(self, x: Frames) -> Frames:
        product = _product(x, self)
        return product if self._bias is None else product + self._bias

    def forward(self, x: Frames) -> Frames:
        return self._forward({"x": x})[0]

    def backward(self, gradient: Frames) -> Frames:
        return self._backward({"x": gradient * self._scales})[0]


@primitive
def _product(x: Frames, layer: FrozenLinear) -> Frames:
    return layer.forward(x)


@primitive
def sigmoid(x: Frames) -> Frames:
    return 0.5 + 0.5 * np.tanh(0.5 * x)


def swish(x: Frames) -> Frames:
    return x * sigmoid(x)


@primitive
def standardised(x: Frames) -> Frames:
    """Layer normalisation over the last axis, without a gain or a bias."""
    return (x - x.mean(axis=-1, keepdims=True)) / _spread(x)


def _spread(x: Frames) -> Frames:
    return np.sqrt(x.var(axis=-1, keepdims=True) + _NORM_EPSILON)


def _standardised_pullback(result: Frames, x: Frames) -> Pullback:
    return lambda g: (g - g.mean(-1, keepdims=True) - result * (g * result).mean(-1, keepdims=True)) / _spread(x)


@primitive
def log_softmax(x: Frames) -> Frames:
    shifted = x - x.max(axis=-1, keepdims=True)
    return shifted - np.log(np.exp(shifted).sum(axis=-1, keepdims=True))


@primitive
def depthwise(x: Frames, taps: Frames) -> Frames:
    """A depthwise convolution over time. `taps` are steps by channels."""
    padded = np.pad(x, ((len(taps) // 2,) * 2, (0, 0)))
    return reduce(iadd, (padded[at : at + len(x)] * tap for at, tap in enumerate(taps)))


@primitive
def halved(x: Frames, taps: Frames) -> Frames:
    """A depthwise 3 by 3 convolution with a stride of 2, of an image that is frames by bands by channels."""
    padded = np.pad(x, ((1, 1), (1, 1), (0, 0)))
    return reduce(iadd, (padded[_window(x, row, column)] * taps[row, column] for row, column in np.ndindex(3, 3)))


def _window(x: Frames, row: int, column: int) -> tuple[slice, slice]:
    return slice(row, row + x.shape[0], 2), slice(column, column + x.shape[1], 2)


def _halved_pullback(_: Frames, x: Frames, taps: Frames) -> Pullback:
    def pull_back(gradient: Frames) -> Frames:
        padded = np.zeros((x.shape[0] + 2, x.shape[1] + 2, x.shape[2]), np.float32)
        for row, column in np.ndindex(3, 3):
            tap = taps[row, column]
            # An input with one channel was broadcast over all the channels of the taps.
            padded[_window(x, row, column)] += gradient @ tap[:, None] if x.shape[2] == 1 else gradient * tap
        return padded[1:-1, 1:-1]

    return pull_back


defvjp(_product, lambda _, x, layer: layer.backward)
defvjp(sigmoid, lambda result, x: lambda g: g * result * (1 - result))
defvjp(standardised, _standardised_pullback)
defvjp(log_softmax, lambda result, x: lambda g: g - np.exp(result) * g.sum(axis=-1, keepdims=True))
defvjp(depthwise, lambda _, x, taps: lambda g: depthwise(g, taps[::-1]))
defvjp(halved, _halved_pullback)
