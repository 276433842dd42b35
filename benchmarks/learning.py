"""What learning a voice gains and costs, on a reader whose speech is altered. This is simulated, not impaired, speech.

python -m benchmarks.learning FOLDER READER [SENTENCES...]

FOLDER holds transcripts.tsv, and the names of the reader's files begin with READER. The last ten are the test.
"""

import argparse
import os
import tempfile
import time
from pathlib import Path

from voicecontrol import use_one_blas_thread

use_one_blas_thread()
from rapidfuzz.distance import Levenshtein  # noqa: E402

from benchmarks.altered_speech import altered  # noqa: E402
from voicecontrol import SPEECH_MODELS, Profile, Samples, Transcriber, VoiceLessons, learn_voice, read_audio  # noqa: E402
from voicecontrol.dictation.forms.comparing import normalised  # noqa: E402
from voicecontrol.lab.listings import LISTING, read_transcripts  # noqa: E402

_MODEL = SPEECH_MODELS["large"].name
_TESTS = 10


def _score(profile: Profile | None, tests: list[tuple[str, Samples]]) -> tuple[float, float]:
    """Word errors in 100, and the processor's seconds."""
    transcriber = Transcriber(_MODEL, threads=1, profile=profile)
    began, said = time.process_time(), [normalised(text, "en") for text, _ in tests]
    heard = [normalised(transcriber.phrase(sound, "en"), "en") for _, sound in tests]
    return 100 * sum(map(Levenshtein.distance, said, heard)) / sum(map(len, said)), time.process_time() - began


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("reader")
    parser.add_argument("counts", type=int, nargs="*", default=[5, 14, 30])
    parser.add_argument("--slur", type=float, default=70, metavar="MS")
    args = parser.parse_args()
    listed = [each for each in read_transcripts(args.folder / LISTING, "en") if each.file.name.startswith(args.reader)]
    passages = [(each.said, altered(read_audio(each.file), args.slur)) for each in listed]
    tests = passages[-_TESTS:]
    errors, plain_seconds = _score(None, tests)
    print(f"before: {errors:.1f} word errors in 100", flush=True)
    for count in args.counts:
        with tempfile.TemporaryDirectory() as folder:
            (profile := Profile(Path(folder, "reader.profile"))).configure({"dictation_model": _MODEL})
            length = sum(VoiceLessons(profile).add(*each, "en").seconds for each in passages[:-_TESTS][:count])
            began = sum(os.times()[2:4])
            report = learn_voice(profile)
            cost = (sum(os.times()[2:4]) - began) / length
            errors, seconds = _score(profile, tests)
        print(f"{count} passages, {length:.0f} s: {errors:.1f} word errors in 100; {report}")
        print(
            f"  learning took {cost:.2f} times that; dictating {seconds / plain_seconds:.2f} times as long", flush=True
        )


if __name__ == "__main__":
    main()
