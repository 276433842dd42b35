"""Fetches the speech models that the tests use: the default, and one in the form that version 1.0 fetched."""

import sys

from voicecontrol import Settings, VoiceControlError
from voicecontrol.cli.fetching import with_models_fetched
from voicecontrol.speech.catalog import BY_NAME, DEFAULT

MODELS = (DEFAULT, BY_NAME["Xenova/whisper-tiny"])

if __name__ == "__main__":
    try:
        for model in MODELS:
            if not model.stored():
                with_models_fetched(Settings(), {"dictation_model": model.name})
    except VoiceControlError as error:
        sys.exit(str(error))
