"""Loads the speech model that the settings call for, whichever family it belongs to.

A family's code is imported only here and only when asked for, since takes alone never need it.
"""

from voicecontrol.profiles.profile import Profile
from voicecontrol.profiles.voice_lessons import VoiceLessons
from voicecontrol.settings import Settings
from voicecontrol.speech.catalog import DEFAULT, LARGE, folder_of, speech_model, trained_model
from voicecontrol.speech.model import AcousticModel


def load_phrase_model(settings: Settings, threads: int = 0) -> AcousticModel:
    """The model that hears written phrases. It must be on this computer already."""
    model = speech_model(settings)
    folder = folder_of(model)
    from voicecontrol.speech.whisper.model import load_whisper

    if model != LARGE:
        return load_whisper(folder, threads)
    from voicecontrol.speech.paired import PairedModel
    from voicecontrol.speech.parakeet.model import load_parakeet

    return PairedModel(load_parakeet(folder, threads), load_whisper(folder_of(DEFAULT), threads))


def load_dictation_model(settings: Settings, threads: int = 0) -> AcousticModel:
    """The model that takes dictation: that for phrases, unless the user has trained one of their own."""
    if not (file := trained_model(settings)):
        return load_phrase_model(settings, threads)
    from voicecontrol.continuous.dictation import TrainedModel
    from voicecontrol.continuous.model import load_model

    return TrainedModel(load_model(file))


def adapted(model: AcousticModel, weights: bytes) -> AcousticModel:
    """With what was learned of a voice, if there is anything and this is the large model."""
    if not weights:
        return model
    from voicecontrol.speech.paired import PairedModel
    from voicecontrol.speech.parakeet.adapters import Adapters
    from voicecontrol.speech.parakeet.model import Parakeet

    if isinstance(model, PairedModel) and isinstance(model.large, Parakeet):
        return PairedModel(model.large.adapted(Adapters.from_bytes(weights)), model.small)
    return model


class ModelKeeper:
    """Keeps the large model in memory from one phrase to the next, with what it has learned of the profile's voice.

    Nothing else keeps it, so its memory is freed once every keeper and `Transcriber` has let it go.
    """

    def __init__(self, profile: Profile | None = None) -> None:
        self._lessons = profile and VoiceLessons(profile)
        self._large: tuple[str, AcousticModel] | None = None
        """With the id of its adaptation."""

    def phrase_model(self, settings: Settings) -> AcousticModel:
        model = load_phrase_model(settings)
        if settings.dictation_model != LARGE.name:
            return model
        lessons, kept = self._lessons, self._large
        wanted = lessons.adaptation_id(LARGE.name) if lessons else ""
        if not (wanted and kept and kept[0] == wanted):
            kept = self._large = wanted, adapted(model, lessons.adaptation(LARGE.name) if lessons and wanted else b"")
        return kept[1]

    def follow(self, settings: Settings) -> None:
        """Let the large model go if the settings no longer name it, or if it has been deleted."""
        if self._large and not (settings.dictation_model == LARGE.name and LARGE.stored()):
            self.release()

    def release(self) -> None:
        self._large = None
