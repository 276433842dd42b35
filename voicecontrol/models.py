"""Loads the speech model that the settings call for, whichever family it belongs to.

A family's code is imported only here and only when asked for, since takes alone never need it.
"""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from voicecontrol.profiles.profile import Profile
from voicecontrol.profiles.voice_lessons import VoiceLessons
from voicecontrol.settings import Settings
from voicecontrol.speech.catalog import (
    DEFAULT,
    SpeechModel,
    Whereabouts,
    folder_of,
    learning_model,
    speech_model,
    trained_model,
)
from voicecontrol.speech.model import AcousticModel


def _load_whisper(folder: Path, threads: int) -> AcousticModel:
    from voicecontrol.speech.whisper.model import load_whisper

    return load_whisper(folder, threads)


def _load_parakeet(folder: Path, threads: int) -> AcousticModel:
    from voicecontrol.speech.parakeet.model import load_parakeet

    return load_parakeet(folder, threads)


_LOADERS: dict[str, Callable[[Path, int], AcousticModel]] = {"whisper": _load_whisper, "parakeet": _load_parakeet}


def load_model(model: Whereabouts, threads: int = 0) -> AcousticModel:
    """Load a model, paired with any that the catalogue puts beside it.

    A user's own folder is taken to hold a model of the default family.
    """
    family, beside = (DEFAULT.family, None) if isinstance(model, Path) else (model.family, model.beside)
    loaded = _LOADERS[family](folder_of(model), threads)
    if not beside:
        return loaded
    from voicecontrol.speech.paired import PairedModel

    return PairedModel(loaded, load_model(beside, threads))


def load_phrase_model(settings: Settings, threads: int = 0) -> AcousticModel:
    """Load the model that recognises written phrases. It must be on this computer already."""
    return load_model(speech_model(settings), threads)


def load_dictation_model(settings: Settings, threads: int = 0) -> AcousticModel:
    """Load the model that takes dictation: the one for phrases, unless the user has trained one of their own."""
    if not (file := trained_model(settings)):
        return load_phrase_model(settings, threads)
    from voicecontrol.continuous.dictation import TrainedModel
    from voicecontrol.continuous.model import load_model as load_trained

    return TrainedModel(load_trained(file))


def adapted(model: AcousticModel, weights: bytes) -> AcousticModel:
    """The model with the adaptation to a voice that `weights` hold. A model that cannot learn is returned as it is."""
    if not weights:
        return model
    from voicecontrol.speech.paired import PairedModel
    from voicecontrol.speech.parakeet.adapters import Adapters
    from voicecontrol.speech.parakeet.model import Parakeet

    if isinstance(model, PairedModel) and isinstance(model.large, Parakeet):
        return PairedModel(model.large.adapted(Adapters.from_bytes(weights)), model.small)
    return model


class _Kept(NamedTuple):
    """A loaded model, and the id of the voice adaptation that was applied to it."""

    entry: SpeechModel
    adaptation_id: str
    model: AcousticModel


class ModelKeeper:
    """Keeps the large model in memory from one phrase to the next, with what it has learned of the profile's voice.

    Nothing else keeps it, so its memory is freed once every keeper and `Transcriber` has let it go.
    """

    def __init__(self, profile: Profile | None = None) -> None:
        self._lessons = profile and VoiceLessons(profile)
        self._kept: _Kept | None = None

    def phrase_model(self, settings: Settings) -> AcousticModel:
        model = load_phrase_model(settings)
        if not (entry := learning_model(settings)):
            return model
        lessons, kept = self._lessons, self._kept
        wanted = lessons.adaptation_id(entry.repository) if lessons else ""
        if not (wanted and kept and (kept.entry, kept.adaptation_id) == (entry, wanted)):
            weights = lessons.adaptation(entry.repository) if lessons and wanted else b""
            kept = self._kept = _Kept(entry, wanted, adapted(model, weights))
        return kept.model

    def follow(self, settings: Settings) -> None:
        """Release the model if the settings have stopped naming it, or if it has been deleted."""
        if (kept := self._kept) and not (kept.entry == learning_model(settings) and kept.entry.stored()):
            self.release()

    def release(self) -> None:
        self._kept = None
