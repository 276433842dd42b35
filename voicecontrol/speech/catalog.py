"""The catalogue of speech models: what each can do, which one the settings select, and where it is stored."""

import math
import os
import shutil
import tomllib
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field
from enum import StrEnum, auto
from pathlib import Path
from typing import Any

from voicecontrol.errors import DownloadError, ModelError
from voicecontrol.messages import Message
from voicecontrol.settings import Settings
from voicecontrol.speech import download, prepared
from voicecontrol.speech.prepared import MEGABYTE, bytes_in, means_full_disk


class Ability(StrEnum):
    """Something that a speech model can do, which not every model can."""

    WORKS_ALONE = auto()
    """The model needs no second one, so it can be another's partner or stand in for one that is deleted."""
    GIVES_FEATURES = auto()
    """The model's encoder gives the neural features by which recorded takes are compared."""
    LEARNS_VOICE = auto()
    """The model can be adapted to one speaker's voice."""


@dataclass(frozen=True)
class SpeechModel:
    """A speech model that can be downloaded, as catalog.toml describes it."""

    name: str
    """The value for `dictation_model`."""
    repository: str
    """The model's repository on Hugging Face.

    It equals `name`, unless two entries give one model different partners.
    """
    family: str
    """The model's architecture, which chooses the loader."""
    megabytes: int
    revision: str
    """The commit that is fetched, so that what was measured is what runs."""
    files: tuple[str, ...]
    languages: tuple[str, ...] = field(repr=False)
    """The codes of the languages that the model was trained on. The model `beside` it transcribes the others."""
    abilities: frozenset[Ability]
    beside: "SpeechModel | None" = None
    """A small model that this one needs as its partner. It is fetched too, and is not counted in `megabytes`."""

    @property
    def description(self) -> str:
        return f"{self.name} (about {self.missing_megabytes() or self.megabytes} MB) from Hugging Face"

    def stored(self) -> Path | None:
        """The folder that holds the model's files, or None unless it and the model `beside` it are fully downloaded."""
        return None if self.beside and not self.beside.stored() else self._own_folder()

    def missing_megabytes(self) -> int:
        """The size of the models that `fetch` would download, counting `beside` and any part that is here already."""
        return sum(model.megabytes for model in self._missing())

    def fetch(self, on_bytes: Callable[[int], object]) -> None:
        """Download the model and its partner, resuming any earlier download.

        `on_bytes` is called with each further count of bytes on disk, including those from an earlier download. It can
        stop the download by raising.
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
        """The disk space that `delete` would free."""
        folder = download.repository_folder(self.repository)
        return math.ceil(bytes_in([folder, *prepared.made_from(folder)]) / MEGABYTE)

    def delete(self) -> None:
        """Delete the model's download, whole or partial, and its converted copy. The model `beside` it stays."""
        try:
            download.remove(self.repository)
            for folder in prepared.made_from(download.repository_folder(self.repository)):
                shutil.rmtree(folder)
        except OSError as error:
            raise ModelError(Message("model_undeletable", model=self.name, cause=error)) from error

    def _own_folder(self) -> Path | None:
        cached = download.hub().try_to_load_from_cache
        found = [cached(self.repository, file, revision=self.revision) for file in self.files]
        return Path(found[0]).parent if all(isinstance(path, str) for path in found) else None

    def _missing(self) -> list["SpeechModel"]:
        return [model for model in (self.beside, self) if model and not model._own_folder()]

    def _fetch_file(self, file: str, on_bytes: Callable[[int], object]) -> None:
        told = 0
        with closing(download.download(self.repository, file, self.revision)) as sizes:
            for size in sizes:
                on_bytes(max(0, size - told))  # the size falls if the server cannot resume
                told = max(told, size)

    def _why_not_fetched(self, part: "SpeechModel", error: Exception) -> Message:
        megabytes = self.missing_megabytes()
        if means_full_disk(error):
            folder = download.repository_folder(part.repository)
            needed = max(1, megabytes - bytes_in([folder]) // MEGABYTE)
            return Message("disk_full", model=self.name, megabytes=needed, path=folder.parent)
        cause = str(error.__cause__ or error).strip().partition("\n")[0]
        return Message("download_failed", model=self.name, megabytes=megabytes, cause=cause)


def read_catalog(text: str) -> dict[str, SpeechModel]:
    """The models of a catalogue in TOML, by their keys."""
    catalog, models, inherited = tomllib.loads(text), dict[str, SpeechModel](), dict[str, dict[str, Any]]()
    for key, own in catalog["models"].items():
        base = inherited[own.pop("like")] if "like" in own else catalog["families"][own["family"]]
        entry = inherited[key] = {"repository": own["name"], **base, **own}
        converted: dict[str, Any] = {
            "files": tuple(entry["files"]),
            "languages": tuple(entry["languages"].split()),
            "abilities": frozenset(map(Ability, entry["abilities"])),
            "beside": models[entry["beside"]] if "beside" in entry else None,
        }
        models[key] = SpeechModel(**entry | converted)
    return models


SPEECH_MODELS = read_catalog(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
"""The `SpeechModel` for each of the keys `default`, `faster`, `more_accurate` and `large`."""
BY_NAME = {model.name: model for model in SPEECH_MODELS.values()}
DEFAULT, LARGE = SPEECH_MODELS["default"], SPEECH_MODELS["large"]

Whereabouts = SpeechModel | Path
"""A model to download, or the user's own folder."""


def trained_model(settings: Settings) -> Path | None:
    """The file from `voicecontrol continuous train` that takes dictation, if the setting names one."""
    path = Path(settings.dictation_model).expanduser()
    return path if settings.dictation_model not in BY_NAME and os.path.isfile(path) else None


def stored_models() -> list[SpeechModel]:
    """The speech models that have any files on this computer, even if only part of a download."""
    return [model for model in BY_NAME.values() if model.name == model.repository and model.megabytes_on_disk()]


def unnamed_model(other_than: SpeechModel | None = None) -> SpeechModel | None:
    """The downloaded model that an empty `dictation_model` stands for: the default, or the largest that works alone."""
    alone = [model for model in BY_NAME.values() if Ability.WORKS_ALONE in model.abilities and model != other_than]
    alone.sort(key=lambda model: (model != DEFAULT, -model.megabytes))
    return next((model for model in alone if model.stored()), None)


def speech_model(settings: Settings) -> Whereabouts:
    """The pretrained model that the settings select, whether or not it has been downloaded."""
    if (name := settings.dictation_model) and not trained_model(settings):
        return BY_NAME.get(name) or Path(name).expanduser()
    return unnamed_model() or DEFAULT


def encoder_model(settings: Settings) -> Whereabouts:
    """The Whisper model whose encoder gives the neural features."""
    model = speech_model(settings)
    return model if isinstance(model, Path) or Ability.GIVES_FEATURES in model.abilities else model.beside or DEFAULT


def learning_model(settings: Settings) -> SpeechModel | None:
    """The model that the settings name, if it can learn a voice."""
    model = BY_NAME.get(settings.dictation_model)
    return model if model and Ability.LEARNS_VOICE in model.abilities else None


def repository_of(name: str) -> str:
    """The repository of the model with this name, which is the key for a profile's voice adaptation of that model."""
    return BY_NAME[name].repository if name in BY_NAME else name


def first_with(ability: Ability) -> SpeechModel:
    """The model to suggest to a user whose own lacks this ability."""
    return next(model for model in BY_NAME.values() if ability in model.abilities)


def languages_of(family: str) -> tuple[str, ...]:
    return next(model.languages for model in BY_NAME.values() if model.family == family)


def to_download(model: Whereabouts) -> SpeechModel | None:
    """The model, if it is in the catalogue and has yet to be downloaded, and otherwise None."""
    return model if isinstance(model, SpeechModel) and not model.stored() else None


def folder_of(model: Whereabouts) -> Path:
    """The folder that holds a model. Raises `ModelError` if it is missing, and never downloads."""
    if isinstance(model, Path):
        if not model.is_dir():
            raise ModelError(Message("model_path", path=model))
        return model
    if folder := model.stored():
        return folder
    command = f"voicecontrol config dictation_model={model.name}"
    raise ModelError(Message("model_missing", model=model.name, command=command))
