"""Fetches the speech model that the tests use.

python -m tests.models large    fetches the large one too, whose tests are skipped without it
"""

import sys

from voicecontrol import SPEECH_MODELS, Settings, VoiceControlError
from voicecontrol.cli.fetching import fetch, with_models_fetched


def main(arguments):
    with_models_fetched(Settings(), {"dictation_model": SPEECH_MODELS["default"].name})
    if arguments == ["large"] and not SPEECH_MODELS["large"].stored():
        fetch(SPEECH_MODELS["large"])  # the tests convert it, so that a fault in converting fails them


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except VoiceControlError as error:
        sys.exit(str(error))
