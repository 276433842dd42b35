"""Where a published Whisper model keeps its weights."""

from pathlib import Path

from voicecontrol.speech.prepared import Conversion, unreadable

_ONNX_FILES = {"encoder": "encoder_model.onnx", "decoder": "decoder_model_merged.onnx"}


def weights_file(folder: Path, part: str) -> Path:
    """`part` is "encoder" or "decoder"."""
    for file in (folder / "model.safetensors", folder / "onnx" / _ONNX_FILES[part], folder / _ONNX_FILES[part]):
        if file.is_file():
            return file
    raise unreadable(folder, f"it has neither model.safetensors nor onnx/{_ONNX_FILES[part]}")


def conversion_of(folder: Path) -> Conversion:
    files = tuple(weights_file(folder, part) for part in _ONNX_FILES)
    return Conversion("voicecontrol.speech.whisper.conversion", folder, files)
