"""Builds graphs for onnxruntime from a model's weights, with 8-bit matrices."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from onnx import TensorProto, helper, numpy_helper

from voicecontrol.signal import Frames

Weights = Mapping[str, Frames]
"""By names such as `layers.0.fc1.weight`. A matrix is outputs by inputs."""


def quantised(matrix: Frames) -> tuple[np.ndarray, Frames]:
    """Each row as 8-bit integers, and the scale that restores it."""
    scales = np.maximum(matrix.max(axis=1), -matrix.min(axis=1)) / np.float32(127) + np.float32(1e-12)
    return np.rint(matrix / scales[:, None]).astype(np.int8), scales


class GraphBuilder:
    """Each method adds nodes and returns the name of its result. Activations are steps by width."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights
        self._graph = helper.make_graph([], "model", [], [])

    def input(self, name: str, kind: int = TensorProto.FLOAT) -> str:
        self._graph.input.append(helper.make_tensor_value_info(name, kind, None))
        return name

    def op(self, kind: str, *inputs: str | np.ndarray, **attributes: Any) -> str:
        names = [each if isinstance(each, str) else self._constant(each) for each in inputs]
        result = f"{kind}{len(self._graph.node)}"
        self._graph.node.append(helper.make_node(kind, names, [result], **attributes))
        return result

    def _constant(self, value: np.ndarray) -> str:
        name = f"constant{len(self._graph.initializer)}"
        self._graph.initializer.append(numpy_helper.from_array(value, name))
        return name

    def product(self, x: str, integers: np.ndarray, scales: Frames) -> str:
        """Each step is scaled on its own before it is quantised, so that none is coarsened by the others."""
        size = self.op("ReduceMax", self.op("Abs", x), np.array([-1]))
        zero_points = np.zeros(len(scales), np.int8)  # onnxruntime before 1.30 aborts without them
        scaled = self.op("Div", x, size)
        product = self.op("DynamicQuantizeMatMul", scaled, integers.T, scales, zero_points, domain="com.microsoft")
        return self.op("Mul", product, size)

    def linear(self, layer: str, x: str, gain: float = 1) -> str:
        integers, scales = quantised(self.weights[f"{layer}.weight"])
        product, bias = self.product(x, integers, scales * gain), self.weights.get(f"{layer}.bias")
        return product if bias is None else self.op("Add", product, bias * gain)

    def normalised(self, layer: str, x: str) -> str:
        return self.op("LayerNormalization", x, self.weights[f"{layer}.weight"], self.weights[f"{layer}.bias"])

    def finished(self, outputs: Sequence[str]) -> bytes:
        self._graph.output.extend(helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in outputs)
        versions = [helper.make_opsetid("", 20), helper.make_opsetid("com.microsoft", 1)]
        return helper.make_model(self._graph, opset_imports=versions, ir_version=9).SerializeToString()
