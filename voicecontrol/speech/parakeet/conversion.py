"""Turns the published Parakeet into the files that `network.py` runs.

python -m voicecontrol.speech.parakeet.conversion MODEL_FOLDER NEW_FOLDER
"""

import sys
from pathlib import Path

from voicecontrol.speech.parakeet import graphs
from voicecontrol.speech.parakeet.weights import StoredWeights


def convert(folder: Path, out: Path) -> None:
    weights = StoredWeights(folder)
    out.mkdir()
    (out / "encoder.onnx").write_bytes(graphs.encoder(weights, out / "encoder.bin"))
    (out / "predictor.onnx").write_bytes(graphs.predictor(weights))
    (out / "joint.onnx").write_bytes(graphs.joint(weights))


if __name__ == "__main__":
    convert(*map(Path, sys.argv[1:]))
