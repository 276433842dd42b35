"""Reads the published Parakeet's weights, and converts them into the files that `network.py` runs.

python -m voicecontrol.speech.parakeet.conversion MODEL_FOLDER NEW_FOLDER
"""

import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
from safetensors import safe_open

from voicecontrol.signal import Frames
from voicecontrol.speech.parakeet import graphs


class StoredWeights(Mapping[str, Frames]):
    """Parakeet's weights by name, read on demand as together they take 2.5 GB.

    Pointwise convolutions are given as matrices.
    """

    def __init__(self, folder: Path) -> None:
        self._file = folder / "model.safetensors"
        with safe_open(self._file, "np") as stored:
            self._names = frozenset(stored.keys())

    def __getitem__(self, name: str) -> Frames:
        if name not in self._names:
            raise KeyError(name)
        with safe_open(self._file, "np") as stored:  # kept open, it would keep all that was read in memory
            weights = np.asarray(stored.get_tensor(name), np.float32)
        return weights[..., 0] if "pointwise" in name else weights

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def convert(folder: Path, out: Path) -> None:
    weights = StoredWeights(folder)
    out.mkdir()
    (out / "encoder.onnx").write_bytes(graphs.encoder(weights, out / "encoder.bin"))
    (out / "predictor.onnx").write_bytes(graphs.predictor(weights))
    (out / "joint.onnx").write_bytes(graphs.joint(weights))


if __name__ == "__main__":
    convert(*map(Path, sys.argv[1:]))
