"""Which speech models there are, which one the settings call for, and where it is.

`SpeechModel.fetch` is the only code that uses the network.
"""

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from types import ModuleType
from typing import Any

from voicecontrol.errors import DownloadError, ModelError
from voicecontrol.messages import Message
from voicecontrol.settings import Settings

_TOKEN_FILES = ("vocab.json", "added_tokens.json")
_ONNX_FILES = (*_TOKEN_FILES, "onnx/encoder_model.onnx", "onnx/decoder_model_merged.onnx")


def _hub() -> ModuleType:
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    os.environ.setdefault("HF_HUB_DISABLE_XET", "1")  # its transfers cannot be cancelled
    os.environ.setdefault("HF_HUB_VERBOSITY", "error")
    import huggingface_hub

    return huggingface_hub


@dataclass(frozen=True)
class SpeechModel:
    name: str
    """Its repository on Hugging Face, and the value for `dictation_model`."""
    megabytes: int
    revision: str = "main"
    files: tuple[str, ...] = (*_TOKEN_FILES, "model.safetensors")
    beside: "SpeechModel | None" = None
    """A small model that it needs with it. That is fetched with it, and is not counted in `megabytes`."""

    @property
    def description(self) -> str:
        return f"{self.name} (about {self.megabytes} MB) from Hugging Face"

    def stored(self) -> Path | None:
        """The folder that holds all the files, if they have been fetched."""
        if self.beside and not self.beside.stored():
            return None
        for revision in dict.fromkeys([self.revision, "main"]):  # version 1.0 pinned none
            found = [_hub().try_to_load_from_cache(self.name, file, revision=revision) for file in self.files]
            if all(isinstance(path, str) for path in found):
                return Path(found[0]).parent
        return None

    def fetch(self, on_bytes: Callable[[int], object]) -> None:
        """`on_bytes` is told how many more have come. It can stop the download by raising."""
        from tqdm import tqdm

        if self.beside and not self.beside.stored():
            self.beside.fetch(on_bytes)

        class Progress(tqdm):  # type: ignore[type-arg]
            def __init__(self, *_: Any, initial: int = 0, **__: Any) -> None:
                super().__init__(disable=True)
                on_bytes(initial)

            def update(self, n: float | None = 1) -> None:
                on_bytes(int(n or 0))

        for variable, proxy in os.environ.items():  # GNOME writes a scheme that the HTTP client does not know
            if variable.lower().endswith("_proxy") and proxy.startswith("socks://"):
                os.environ[variable] = proxy.replace("socks", "socks5", 1)
        try:
            for file in self.files:
                _hub().hf_hub_download(self.name, file, revision=self.revision, token=False, tqdm_class=Progress)
        except Exception as error:  # the hub's own errors, those of its HTTP client, and the disk's
            cause = str(error.__cause__ or error).strip().partition("\n")[0]
            raise DownloadError(
                Message("download_failed", model=self.name, megabytes=self.megabytes, cause=cause)
            ) from error


DEFAULT = SpeechModel("openai/whisper-base", 291, "e37978b90ca9030d5170a5c07aadb050351a65bb")
LARGE = SpeechModel(
    "nvidia/parakeet-tdt-0.6b-v3",
    2510,
    "541d1f99c6b0c3cd0b11a95167540bb8edefd82b",
    ("tokenizer.json", "model.safetensors"),
    beside=DEFAULT,
)
SPEECH_MODELS = {
    "default": DEFAULT,
    "faster": SpeechModel("openai/whisper-tiny", 152, "169d4a4341b33bc18d8881c4b69c2e104e1cc0af"),
    "more_accurate": SpeechModel("openai/whisper-small", 968, "973afd24965f72e36ca33b3055d56a652f456b4d"),
    "large": LARGE,
}
_BY_PREFERENCE = (  # Xenova's are the same models in ONNX form, which version 1.0 fetched
    SpeechModel("Xenova/whisper-small", 970, files=_ONNX_FILES),
    DEFAULT,
    SpeechModel("Xenova/whisper-base", 292, files=_ONNX_FILES),
    SPEECH_MODELS["more_accurate"],
    SPEECH_MODELS["faster"],
    SpeechModel("Xenova/whisper-tiny", 153, "5332fcc35e32a33b86612b9a57a89be7906102b1", _ONNX_FILES),
)
BY_NAME = {model.name: model for model in (*_BY_PREFERENCE, LARGE)}
_FIRST_ENCODER = replace(SPEECH_MODELS["faster"], files=("model.safetensors",))

Whereabouts = SpeechModel | Path
"""A model to download, or the user's own folder."""


def trained_model(settings: Settings) -> Path | None:
    """The file from `voicecontrol continuous train` that takes dictation, if the setting names one."""
    path = Path(settings.dictation_model).expanduser()
    return path if settings.dictation_model not in BY_NAME and os.path.isfile(path) else None


def speech_model(settings: Settings) -> Whereabouts:
    if (name := settings.dictation_model) and not trained_model(settings):
        return BY_NAME.get(name) or Path(name).expanduser()
    return next((model for model in _BY_PREFERENCE if model.stored()), DEFAULT)


def encoder_model(settings: Settings) -> Whereabouts:
    """For neural features: the speech model, unless the encoder that version 1.0 fetched for them is here."""
    if settings.encoder_folder:
        return Path(settings.encoder_folder).expanduser()
    model = _FIRST_ENCODER if _FIRST_ENCODER.stored() else speech_model(settings)
    return DEFAULT if model == LARGE else model


def to_download(model: Whereabouts) -> SpeechModel | None:
    return model if isinstance(model, SpeechModel) and not model.stored() else None


def folder_of(model: Whereabouts) -> Path:
    """It never downloads."""
    if isinstance(model, Path):
        if not model.is_dir():
            raise ModelError(Message("model_path", path=model))
        return model
    if folder := model.stored():
        return folder
    command = f"voicecontrol config dictation_model={model.name}"
    raise ModelError(Message("model_missing", model=model.name, command=command))
