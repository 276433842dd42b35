"""python -m benchmarks [NAME...]"""

import sys
import tempfile
from pathlib import Path

from voicecontrol.threads import use_one_blas_thread

use_one_blas_thread()

from benchmarks import keys, recognition, speech, spelling, window  # noqa: E402

BENCHMARKS = {
    "matching": recognition.matching,
    "profiles": recognition.large_profiles,
    "deciding": recognition.deciding,
    "speech": speech.speech,
    "spelling": spelling.spelling,
    "startup": window.startup,
    "idle": window.idle,
    "memory": window.memory,
    "keystroke": keys.keystroke,
}

with tempfile.TemporaryDirectory() as scratch:
    profile = recognition.full_profile(Path(scratch))
    for name in sys.argv[1:] or BENCHMARKS:
        BENCHMARKS[name](profile)
