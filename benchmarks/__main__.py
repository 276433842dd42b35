"""python -m benchmarks [NAME...]"""

import sys
import tempfile
from pathlib import Path

from voicecontrol.threads import use_one_blas_thread

use_one_blas_thread()

from benchmarks import controls, elsewhere, keys, parakeet, phrases, recognition, speech, spelling, stalls, window  # noqa: E402

BENCHMARKS = {
    "matching": recognition.matching,
    "profiles": recognition.large_profiles,
    "deciding": recognition.deciding,
    "speech": speech.speech,
    "parakeet": parakeet.parakeet,
    "alternatives": parakeet.alternatives,
    "first-word": parakeet.first_word,
    "dictating": parakeet.dictating_memory,
    "spelling": spelling.spelling,
    "startup": window.startup,
    "idle": window.idle,
    "memory": window.memory,
    "keystroke": keys.keystroke,
    "phrases": phrases.phrases,
    "elsewhere": elsewhere.revising_elsewhere,
    "controls": controls.in_writer,
    "photo": stalls.photo,
    "preview": stalls.preview,
    "line": stalls.long_line,
    "bullets": stalls.bullets,
    "pdf": stalls.long_paragraph,
    "spellcheck": stalls.spell_check,
}

with tempfile.TemporaryDirectory() as scratch:
    profile = recognition.full_profile(Path(scratch))
    for name in sys.argv[1:] or BENCHMARKS:
        BENCHMARKS[name](profile)
