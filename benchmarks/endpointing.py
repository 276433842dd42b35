"""How often the large model's text ends a sentence before the full pause, and how often that splits one.

python -m benchmarks.endpointing LANGUAGE FOLDER...

Each recording in the folders holds one sentence, so any pause before its last word is a hesitation.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from voicecontrol.threads import use_one_blas_thread

use_one_blas_thread()

from voicecontrol import RATE, SPEECH_MODELS, Samples, read_audio  # noqa: E402
from voicecontrol.matching.written import result_of  # noqa: E402
from voicecontrol.models import load_model  # noqa: E402
from voicecontrol.segment.segmenter import Segmenter  # noqa: E402
from voicecontrol.signal import STEP  # noqa: E402
from voicecontrol.speech.dictation import dictated  # noqa: E402
from voicecontrol.speech.model import TextContext  # noqa: E402
from voicecontrol.stream.commands import LEAST_PAUSE_SECONDS, is_clearly_over  # noqa: E402
from voicecontrol.stream.spotter import DICTATION_PAUSE_SECONDS, LONGEST_DICTATION_SECONDS  # noqa: E402


def pauses(recording: Samples) -> Iterator[tuple[Samples, bool]]:
    """At each pause that is long enough for an early end: the utterance so far, and whether the pause became full."""
    segmenter, sound = Segmenter(DICTATION_PAUSE_SECONDS, LONGEST_DICTATION_SECONDS), np.pad(recording, RATE)
    waiting = None
    for start in range(0, len(sound), 2 * STEP):
        is_full = any(each.finished for each in segmenter.push(sound[start : start + 2 * STEP]))
        if segmenter.silent_seconds >= LEAST_PAUSE_SECONDS:
            waiting = segmenter.so_far()
        elif waiting:
            yield waiting.samples, is_full
            waiting = None


def main(language: str, *folders: str) -> None:
    model, counts = load_model(SPEECH_MODELS["large"], threads=1), Counter[str]()

    def is_over(samples: Samples) -> bool:
        return is_clearly_over(result_of(dictated(model, model.encode(samples), TextContext(language))), ())

    for file in sorted(file for folder in folders for file in Path(folder).glob("*.flac")):
        if not (found := list(pauses(read_audio(file)))):
            continue
        *hesitations, (whole, _) = found
        short = [samples for samples, is_full in hesitations if not is_full]
        counts.update(
            {
                "sentences": 1,
                "written early": is_over(whole),
                "hesitations of a full pause, which always split": len(hesitations) - len(short),
                "shorter hesitations": len(short),
                "of those, split by an early end": sum(map(is_over, short)),
            }
        )
    for name, count in counts.items():
        print(f"{name}: {int(count)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
