"""Which speech models there are, which one the settings call for, and where it is."""

import math
import os
import shutil
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from voicecontrol.errors import DownloadError, ModelError
from voicecontrol.messages import Message
from voicecontrol.settings import Settings
from voicecontrol.speech import download, prepared
from voicecontrol.speech.disk import MEGABYTE, bytes_in, means_full_disk


@dataclass(frozen=True)
class SpeechModel:
    name: str
    """Its repository on Hugging Face, and the value for `dictation_model`."""
    megabytes: int
    revision: str
    """The commit that is fetched, so that what was measured is what runs."""
    files: tuple[str, ...] = ("vocab.json", "added_tokens.json", "model.safetensors")
    beside: "SpeechModel | None" = None
    """A small model that it needs with it. That is fetched with it, and is not counted in `megabytes`."""

    @property
    def description(self) -> str:
        return f"{self.name} (about {self.missing_megabytes() or self.megabytes} MB) from Hugging Face"

    def stored(self) -> Path | None:
        """The folder that holds all the files, if they have been fetched, and so has the model beside it."""
        return None if self.beside and not self.beside.stored() else self._own_folder()

    def missing_megabytes(self) -> int:
        """The size of what `fetch` would bring, with the model beside it and with any part that has come already."""
        return sum(model.megabytes for model in self._missing())

    def fetch(self, on_bytes: Callable[[int], object]) -> None:
        """Download it, going on from where an earlier download stopped.

        `on_bytes` is told how many more are here, those from before included. It can stop the download by raising.
        """
        for model in self._missing():
            try:
                for file in model.files:
                    model._fetch_file(file, on_bytes)
            except DownloadError:
                raise
            except Exception as error:  # the hub's own errors, those of its HTTP client, and the disk's
                raise DownloadError(self._why_not_fetched(model, error)) from error

    def megabytes_on_disk(self) -> int:
        """What `delete` would free."""
        folder = download.repository_folder(self.name)
        return math.ceil(bytes_in([folder, *prepared.made_from(folder)]) / MEGABYTE)

    def delete(self) -> None:
        """Delete its download, whole or partial, and its converted copy. The model beside it stays."""
        try:
            download.remove(self.name)
            for folder in prepared.made_from(download.repository_folder(self.name)):
                shutil.rmtree(folder)
        except OSError as error:
            raise ModelError(Message("model_undeletable", model=self.name, cause=error)) from error

    def _own_folder(self) -> Path | None:
        found = [download.hub().try_to_load_from_cache(self.name, file, revision=self.revision) for file in self.files]
        return Path(found[0]).parent if all(isinstance(path, str) for path in found) else None

    def _missing(self) -> list["SpeechModel"]:
        return [model for model in (self.beside, self) if model and not model._own_folder()]

    def _fetch_file(self, file: str, on_bytes: Callable[[int], object]) -> None:
        told = 0
        with closing(download.download(self.name, file, self.revision)) as sizes:
            for size in sizes:
                on_bytes(max(0, size - told))  # the size falls if the server cannot resume
                told = max(told, size)

    def _why_not_fetched(self, part: "SpeechModel", error: Exception) -> Message:
        megabytes = self.missing_megabytes()
        if means_full_disk(error):
            folder = download.repository_folder(part.name)
            needed = max(1, megabytes - bytes_in([folder]) // MEGABYTE)
            return Message("disk_full", model=self.name, megabytes=needed, path=folder.parent)
        cause = str(error.__cause__ or error).strip().partition("\n")[0]
        return Message("download_failed", model=self.name, megabytes=megabytes, cause=cause)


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
_BY_PREFERENCE = (DEFAULT, SPEECH_MODELS["more_accurate"], SPEECH_MODELS["faster"])
BY_NAME = {model.name: model for model in (*_BY_PREFERENCE, LARGE)}

Whereabouts = SpeechModel | Path
"""A model to download, or the user's own folder."""


def trained_model(settings: Settings) -> Path | None:
    """The file from `voicecontrol continuous train` that takes dictation, if the setting names one."""
    path = Path(settings.dictation_model).expanduser()
    return path if settings.dictation_model not in BY_NAME and os.path.isfile(path) else None


def stored_models() -> list[SpeechModel]:
    """Those of which anything is on this computer, if only a part of a download."""
    return [model for model in BY_NAME.values() if model.megabytes_on_disk()]


def unnamed_model(other_than: SpeechModel | None = None) -> SpeechModel | None:
    """The model that an empty `dictation_model` stands for, if any is on this computer. It is never the large one."""
    return next((model for model in _BY_PREFERENCE if model != other_than and model.stored()), None)


def speech_model(settings: Settings) -> Whereabouts:
    if (name := settings.dictation_model) and not trained_model(settings):
        return BY_NAME.get(name) or Path(name).expanduser()
    return unnamed_model() or DEFAULT


def encoder_model(settings: Settings) -> Whereabouts:
    """The Whisper model whose encoder gives the neural features."""
    model = speech_model(settings)
    return DEFAULT if model == LARGE else model


def to_download(model: Whereabouts) -> SpeechModel | None:
    return model if isinstance(model, SpeechModel) and not model.stored() else None


def folder_of(model: Whereabouts) -> Path:
    """The folder that holds a model. It raises if that is missing, and never downloads."""
    if isinstance(model, Path):
        if not model.is_dir():
            raise ModelError(Message("model_path", path=model))
        return model
    if folder := model.stored():
        return folder
    command = f"voicecontrol config dictation_model={model.name}"
    raise ModelError(Message("model_missing", model=model.name, command=command))
