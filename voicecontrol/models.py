"""Loads the speech model that the settings call for, whichever family it belongs to.

A family's code is imported only here and only when asked for, since takes alone never need it.
"""

from voicecontrol.settings import Settings
from voicecontrol.speech.catalog import folder_of, speech_model, trained_model
from voicecontrol.speech.model import AcousticModel


def load_phrase_model(settings: Settings, threads: int = 0) -> AcousticModel:
    """The model that hears written phrases. It must be on this computer already."""
    folder = folder_of(speech_model(settings))
    from voicecontrol.speech.whisper.model import load_whisper

    return load_whisper(folder, threads)


def load_dictation_model(settings: Settings, threads: int = 0) -> AcousticModel:
    """The same, unless the user has trained a model of their own."""
    if not (file := trained_model(settings)):
        return load_phrase_model(settings, threads)
    from voicecontrol.continuous.dictation import TrainedModel
    from voicecontrol.continuous.model import load_model

    return TrainedModel(load_model(file))
