"""The pretrained speech model: fetching it, running it, and what is asked of it."""

from typing import TYPE_CHECKING

from voicecontrol.settings import Settings
from voicecontrol.speech.catalog import folder_of, speech_model

if TYPE_CHECKING:
    from voicecontrol.speech.whisper import Whisper


def load_speech_model(settings: Settings, threads: int = 0) -> "Whisper":
    """It must be on this computer already. The runtime is imported only now: takes alone never need it."""
    folder = folder_of(speech_model(settings))
    from voicecontrol.speech.whisper import load_whisper

    return load_whisper(folder, threads)
