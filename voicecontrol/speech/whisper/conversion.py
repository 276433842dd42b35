"""Turns a published Whisper model into the files that `network.py` runs.

python -m voicecontrol.speech.whisper.conversion MODEL_FOLDER NEW_FOLDER
"""

import sys
from pathlib import Path

import numpy as np
from safetensors import safe_open

from voicecontrol.runtime import Session
from voicecontrol.signal import RATE, STEP, Frames, Samples
from voicecontrol.speech.graph import Weights, quantised
from voicecontrol.speech.whisper import graphs
from voicecontrol.speech.whisper.inputs import HEAD_WIDTH, WINDOW_STEPS, by_layer, encoder_input
from voicecontrol.speech.whisper.silence import Silence

_VOWEL_STEPS = RATE // STEP


def read_weights(folder: Path, part: str) -> Weights:
    """The weights of the "encoder" or the "decoder", by their names within that part."""
    with safe_open(folder / "model.safetensors", "np") as stored:
        names, prefix = stored.keys(), f"model.{part}."
        return {n.removeprefix(prefix): stored.get_tensor(n).astype(np.float32) for n in names if n.startswith(prefix)}


def _a_vowel() -> Samples:
    """One second with a synthetic vowel in it, since the padding must be encoded as silence that follows speech."""
    time, harmonics = np.arange(RATE // 2) / RATE, np.arange(130, 4000, 130)
    strengths = sum(np.exp(-(((harmonics - formant) / 150) ** 2)) / n for n, formant in enumerate((600, 1200, 2500), 1))
    voice = np.sin(2 * np.pi * np.outer(time - time**2 / 4, harmonics)) @ (strengths + 0.02) * np.hanning(len(time))
    return np.asarray(np.pad(voice, RATE // 4) + np.random.default_rng(0).normal(0, 0.01, RATE), np.float32)


def _convert_encoder(weights: Weights, out: Path) -> Frames:
    """Write the encoder's files, and return its hidden states for the vowel and the silence after it."""
    (out / "encoder.onnx").write_bytes(graphs.encoder(weights))
    layers, (width, bands, _) = graphs.layers_in(weights), weights["conv1.weight"].shape
    nothing = np.zeros((layers, width // HEAD_WIDTH, 0, HEAD_WIDTH), np.float32)
    unpadded = by_layer(keys=nothing, values=nothing, bias=np.zeros((layers, 1), np.float32))
    mel = encoder_input(_a_vowel(), bands, WINDOW_STEPS)
    hidden, *attended = Session(out / "encoder.onnx")({"mel": mel} | unpadded)
    np.savez(out / "encoder.npz", bands=bands, **Silence.reduced(attended, _VOWEL_STEPS)._asdict())
    return hidden


def _convert_decoder(weights: Weights, hidden: Frames, out: Path) -> None:
    embeddings, scales = quantised(weights["embed_tokens.weight"])
    np.save(out / "embeddings.npy", embeddings)
    (out / "decoder.onnx").write_bytes(graphs.decoder(weights, (embeddings, scales)))
    (out / "projector.onnx").write_bytes(graphs.sound_projector(weights))
    silence = Silence.reduced(Session(out / "projector.onnx")({"hidden": hidden}), _VOWEL_STEPS)
    np.savez(out / "decoder.npz", scales=scales, positions=weights["embed_positions.weight"], **silence._asdict())


def convert(folder: Path, out: Path) -> None:
    out.mkdir()
    hidden = _convert_encoder(read_weights(folder, "encoder"), out)
    _convert_decoder(read_weights(folder, "decoder"), hidden, out)


if __name__ == "__main__":
    convert(*map(Path, sys.argv[1:]))
