"""The tensor dimensions and input names that Whisper's ONNX graphs and their callers share."""

from collections.abc import Iterable

from voicecontrol.signal import Frames

HEAD_WIDTH = 64  # in every size of Whisper
MASKED = -1e30  # an attention score that counts for nothing


def by_layer(**arrays: Iterable[Frames]) -> dict[str, Frames]:
    """Inputs such as `keys0`, `values0`, `keys1`, from arrays whose first axis is the layer."""
    layers = enumerate(zip(*arrays.values(), strict=True))
    return {f"{name}{n}": array for n, layer in layers for name, array in zip(arrays, layer, strict=True)}
