"""Checks, before a change of settings or of models is made, what it needs and whether this computer can do it."""

from collections.abc import Mapping
from dataclasses import dataclass

import psutil

from voicecontrol.engines import make_engine
from voicecontrol.features import make_features
from voicecontrol.messages import Message
from voicecontrol.models import load_dictation_model, load_phrase_model
from voicecontrol.settings import Settings
from voicecontrol.speech import prepared
from voicecontrol.speech.catalog import (
    SPEECH_MODELS,
    SpeechModel,
    encoder_model,
    speech_model,
    to_download,
    trained_model,
    unnamed_model,
)
from voicecontrol.speech.download import repository_folder
from voicecontrol.speech.languages import language_code
from voicecontrol.speech.prepared import MEGABYTE, bytes_in, has_room

_LEAST_MEMORY = 5000 * MEGABYTE  # the large model runs in about 1,200 MB, too much of a computer with 4 GB
_CONVERTED_SIZE = 650 * MEGABYTE
_SPARE_DISK = 1000 * MEGABYTE  # a recommended download must not be what fills the disk


@dataclass(frozen=True)
class ModelLoss:
    """What becomes of a profile when a model that it uses is deleted."""

    loses_speech: bool
    """Whether the deleted model is the profile's speech model, and not only the encoder of its neural features."""
    substitute: SpeechModel | None
    """The speech model that takes its place. It is None if the speech model stays, or if no other is stored."""
    changes: dict[str, str]
    """The settings to change, so that as much as possible goes on working."""


def _needs_encoder(wanted: Settings, changes: Mapping[str, object]) -> bool:
    return wanted.features == "neural" and bool(changes.keys() & {"features", "dictation_model"})


def missing_model(
    settings: Settings, changes: Mapping[str, object], *, speech: bool = False, dictation: bool = False
) -> SpeechModel | None:
    """The model that must be downloaded for these changes, or for written phrases (`speech`) or `dictation`."""
    wanted = settings.changed(changes)
    dictates_with_it = (dictation or changes.get("dictation_model")) and not trained_model(wanted)
    needs_speech = speech or dictates_with_it or changes.get("starter") == "en"
    if _needs_encoder(wanted, changes) and (model := to_download(encoder_model(wanted))):
        return model
    return to_download(speech_model(wanted)) if needs_speech else None


def check_ready(settings: Settings, changes: Mapping[str, object]) -> None:
    """Raise an error if an extra or a model that the changes need does not load."""
    wanted = settings.changed(changes)
    if "engine" in changes:
        make_engine(wanted.engine)
    if _needs_encoder(wanted, changes):
        make_features(wanted)
    if changes.get("dictation_model"):
        load_dictation_model(wanted)
    if changes.get("starter") == "en" and not to_download(speech_model(wanted)):
        load_phrase_model(wanted)


def _fits_disk(model: SpeechModel) -> bool:
    folder = repository_folder(model.repository)
    needs = {
        folder: max(0, model.missing_megabytes() * MEGABYTE - bytes_in([folder])),
        prepared.usual_cache(): 0 if prepared.made_from(folder) else _CONVERTED_SIZE,
    }
    return has_room({place: size for place, size in needs.items() if size}, _SPARE_DISK)


def large_model_drawback(language: str) -> str:
    """A message that says why the large model does not suit this language or computer. It is empty if it does."""
    model = SPEECH_MODELS["large"]
    if language_code(language) not in model.languages:
        return Message("large_lacks_language")
    if psutil.virtual_memory().total < _LEAST_MEMORY:
        return Message("large_lacks_memory")
    return "" if _fits_disk(model) else Message("large_lacks_disk")


def model_loss(settings: Settings, deleted: SpeechModel) -> ModelLoss | None:
    """What deleting a model does to a profile with these settings, or None if it does not use the model."""
    speech = speech_model(settings)
    parts = (speech, speech.beside) if isinstance(speech, SpeechModel) and speech.stored() else ()
    loses_speech = any(part and part.repository == deleted.repository for part in parts)
    encoder = encoder_model(settings) if settings.features == "neural" else None
    loses_encoder = isinstance(encoder, SpeechModel) and encoder.name == deleted.name
    if not (loses_speech or loses_encoder):
        return None
    substitute = unnamed_model(other_than=deleted) if loses_speech else None
    changes = {"features": "robust"} if loses_encoder else {}
    if substitute and not trained_model(settings):
        changes["dictation_model"] = ""
    return ModelLoss(loses_speech, substitute, changes)
