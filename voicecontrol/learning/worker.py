"""The subprocess that adapts the model. It prints lines of JSON: its `progress`, and then a `report` or an `error`.

python -m voicecontrol.learning.worker PROFILE
"""

import json
import os
import sys
import threading
from dataclasses import asdict

import psutil

from voicecontrol.errors import VoiceControlError
from voicecontrol.threads import use_one_blas_thread

_BACKGROUND_PRIORITY = getattr(psutil, "IDLE_PRIORITY_CLASS", 15)


def _tell(**news: object) -> None:
    print(json.dumps(news), flush=True)


def _end_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


def main(path: str) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if psutil.WINDOWS or psutil.Process().nice() < _BACKGROUND_PRIORITY:
        psutil.Process().nice(_BACKGROUND_PRIORITY)
    use_one_blas_thread()
    from voicecontrol.learning.trial import learn_and_test
    from voicecontrol.profiles.profile import Profile

    try:
        _tell(report=asdict(learn_and_test(Profile(path), lambda done: _tell(progress=done))))
    except VoiceControlError as error:
        _tell(error=error.code, values=error.values)


if __name__ == "__main__":
    main(sys.argv[1])
