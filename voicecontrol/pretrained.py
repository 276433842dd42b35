"""Which pretrained models the settings call for, and where they are."""

from pathlib import Path

from voicecontrol.downloads import Download
from voicecontrol.errors import ModelError
from voicecontrol.extras import require
from voicecontrol.settings import Settings

ENCODER = Download("openai/whisper-tiny", ("model.safetensors",), 151)
_ONNX_FILES = (
    "config.json",
    "vocab.json",
    "added_tokens.json",
    "onnx/encoder_model.onnx",
    "onnx/decoder_model_merged.onnx",
)
DICTATION = {
    f"Xenova/whisper-{size}": Download(f"Xenova/whisper-{size}", _ONNX_FILES, megabytes)
    for size, megabytes in (("small", 970), ("base", 292), ("tiny", 153))
}
"""The most accurate first."""
USUAL_DICTATION = DICTATION["Xenova/whisper-base"]

Origin = Download | Path


def encoder_origin(settings: Settings) -> Origin:
    require("neural", "features=neural")
    return Path(settings.encoder_folder).expanduser() if settings.encoder_folder else ENCODER


def dictation_origin(settings: Settings) -> Origin:
    require("neural", "Dictation")
    if name := settings.dictation_model:
        return DICTATION.get(name) or Path(name).expanduser()
    return next((download for download in DICTATION.values() if download.stored()), USUAL_DICTATION)


def unfetched(origin: Origin) -> Download | None:
    return origin if isinstance(origin, Download) and not origin.stored() else None


def folder_of(origin: Origin, setting: str) -> Path:
    """It never downloads. `setting` is the one that does."""
    if isinstance(origin, Download):
        if folder := origin.stored():
            return folder
        raise ModelError(
            f"{origin.repository} is not on this computer. Fetch it in Voice Settings, "
            f"or with: voicecontrol config {setting}"
        )
    if not origin.is_dir():
        raise ModelError(f"There is no model folder {origin}.")
    return origin
