"""python -m benchmarks [NAME...]"""

import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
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
    "photo": stalls.photo,
    "preview": stalls.preview,
    "line": stalls.long_line,
    "bullets": stalls.bullets,
    "pdf": stalls.long_paragraph,
    "spellcheck": stalls.spell_check,
}
# These turn the desktop's accessibility on, so they run only by name. Their modules show how to give them a desktop.
ON_A_DESKTOP_OF_THEIR_OWN = {"elsewhere": elsewhere.revising_elsewhere, "controls": controls.in_writer}

# Each benchmark gets a process of its own, as Qt can crash if an editor's remains are collected while another runs.
with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(1, max_tasks_per_child=1) as processes:
    profile = recognition.full_profile(Path(scratch))
    for name in sys.argv[1:] or BENCHMARKS:
        processes.submit((BENCHMARKS | ON_A_DESKTOP_OF_THEIR_OWN)[name], profile).result()
