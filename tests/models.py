"""Fetches the speech models that the tests use: the default, and one in the form that version 1.0 fetched.

python -m tests.models large    fetches the large one instead, whose tests are skipped without it
"""

import sys

from voicecontrol import Settings, VoiceControlError
from voicecontrol.cli.fetching import fetch, with_models_fetched
from voicecontrol.speech.catalog import BY_NAME, DEFAULT, LARGE

MODELS = (DEFAULT, BY_NAME["Xenova/whisper-tiny"])


def main(arguments):
    if arguments == ["large"]:
        if not LARGE.stored():
            fetch(LARGE)  # the tests convert it, so that a fault in converting fails them
        return
    for model in MODELS:
        if not model.stored():
            with_models_fetched(Settings(), {"dictation_model": model.name})


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except VoiceControlError as error:
        sys.exit(str(error))
