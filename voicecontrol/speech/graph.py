"""Builds graphs for onnxruntime from a model's weights, with 8-bit matrices."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from onnx import TensorProto, external_data_helper, helper, numpy_helper

from voicecontrol.signal import Frames

Weights = Mapping[str, Frames]
"""A model's weights, by names such as `layers.0.fc1.weight`. A matrix is outputs by inputs."""
_PAGE = 2**16  # bytes; weights that begin at a multiple of it can be mapped into memory on every system


def quantised(matrix: Frames) -> tuple[np.ndarray, Frames]:
    """Quantise each row of a matrix to 8-bit integers, and return them with the scale that restores each row.

    Processors without VNNI add the products of two neighbours in 16 bits, which overflows if the two weights come to
    more than 128. So the scale leaves room for each pair. onnxruntime's own remedy doubles the memory that it takes.
    """
    even, odd = matrix[:, ::2], matrix[:, 1::2]
    largest = np.maximum(np.abs(matrix).max(axis=1), np.abs(even + odd).max(axis=1))
    scales = largest / np.float32(127) + np.float32(1e-12)
    return np.rint(matrix / scales[:, None]).astype(np.int8), scales


class GraphBuilder:
    """Builds an ONNX graph. Each method adds nodes and returns its output's name. Activations are frames by width."""

    def __init__(self, weights: Weights, data_file: Path | None = None, *, unrelated_steps: bool = False) -> None:
        """Start an empty graph. Large weights are written straight to any `data_file`, and so take no memory.

        That file must be beside the graph's own. Set `unrelated_steps` where rows are independent, like a decoder's
        hypotheses, so that each row's result does not depend on the others in its batch.
        """
        self.weights, self._data_file, self._unrelated_steps = weights, data_file, unrelated_steps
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
        tensor = numpy_helper.from_array(value, name)
        if self._data_file and value.nbytes >= _PAGE:
            with self._data_file.open("ab") as file:
                file.write(bytes(-file.tell() % _PAGE))
                external_data_helper.set_external_data(tensor, self._data_file.name, file.tell(), value.nbytes)
                file.write(tensor.raw_data)
            tensor.ClearField("raw_data")
        self._graph.initializer.append(tensor)
        return name

    def split(self, x: str, parts: int, axis: int) -> list[str]:
        results = [f"Split{len(self._graph.node)}.{part}" for part in range(parts)]
        self._graph.node.append(helper.make_node("Split", [x], results, axis=axis, num_outputs=parts))
        return results

    def product(self, x: str, integers: np.ndarray, scales: Frames) -> str:
        """Multiply `x` by a quantised matrix.

        Each row of `x` is scaled on its own first, so that no other row coarsens it.
        """
        size = self.op("Add", self.op("ReduceMax", self.op("Abs", x), np.array([-1])), np.array(1e-20, np.float32))
        scaled = self.op("Div", x, size)
        if self._unrelated_steps:  # a fixed range, as dynamic quantisation fits its range to the whole batch
            unit, zero = np.array(1 / 127, np.float32), np.array(128, np.uint8)
            eight_bits = self.op("QuantizeLinear", scaled, unit, zero)
            product = self.op(
                "MatMulIntegerToFloat", eight_bits, integers.T, unit, scales, zero, domain="com.microsoft"
            )
        else:
            product = self.op("DynamicQuantizeMatMul", scaled, integers.T, scales, domain="com.microsoft")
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
