"""Whisper's weights, from either of the forms in which Hugging Face publishes them."""

import re
from pathlib import Path

import numpy as np
import onnx
from safetensors import safe_open

from voicecontrol.speech.graph import Weights
from voicecontrol.speech.whisper.files import weights_file


def read_weights(folder: Path, part: str) -> Weights:
    """`part` is "encoder" or "decoder"."""
    file = weights_file(folder, part)
    if file.suffix == ".onnx":
        return _from_onnx(file)
    with safe_open(file, "np") as stored:
        names, prefix = stored.keys(), f"model.{part}."
        return {n.removeprefix(prefix): stored.get_tensor(n).astype(np.float32) for n in names if n.startswith(prefix)}


def _from_onnx(file: Path) -> Weights:
    """An export transposes the matrices and drops their names, but the nodes that use them keep theirs."""
    graph = onnx.load(file).graph
    tensors = {tensor.name: onnx.numpy_helper.to_array(tensor) for tensor in graph.initializer}
    weights = {re.sub(r"^model\.\w+\.|_merged_\d+$", "", name): tensor for name, tensor in tensors.items()}
    branches = [attribute.g for node in graph.node if node.op_type == "If" for attribute in node.attribute]
    for node in (node for each in (graph, *branches) for node in each.node):
        if (layer := re.search(r"(layers\..+)/MatMul$", node.name)) and node.input[1] in tensors:
            weights[layer[1].replace("/", ".") + ".weight"] = tensors[node.input[1]].T
    return weights
