"""The continuous recogniser's word errors after each step of its recipe, on speech that it was not trained on.

python -m benchmarks.continuous FOLDER [--lexicon FILE] [--features NAME...] [--fold N] [--last]

Every seventh speaker is left out, up to ten of them. If there is only one speaker, every seventh recording is.
"""

import argparse
import time
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from voicecontrol.threads import use_one_blas_thread

use_one_blas_thread()

from voicecontrol.continuous.frontend import FEATURES  # noqa: E402
from voicecontrol.continuous.model import Model  # noqa: E402
from voicecontrol.continuous.recipe import TranscribedFrames  # noqa: E402
from voicecontrol.lab.lexicons import read_lexicon  # noqa: E402
from voicecontrol.lab.listings import LISTING, read_transcripts  # noqa: E402
from voicecontrol.lab.scoring import aligned_counts, word_errors, words_said  # noqa: E402
from voicecontrol.lab.sentences import examples_of, trained  # noqa: E402
from voicecontrol.signal import HOP, RATE  # noqa: E402


def parted(examples: Sequence[TranscribedFrames], fold: int) -> tuple[list[TranscribedFrames], list[TranscribedFrames]]:
    speakers = sorted({each.speaker for each in examples})
    tested = [
        each.speaker in speakers[fold::7][:10] if speakers[1:] else n % 7 == fold for n, each in enumerate(examples)
    ]
    train, test = (
        [each for each, kind in zip(examples, tested, strict=True) if kind == side] for side in (False, True)
    )
    return train, test


def scored(model: Model, test: Sequence[TranscribedFrames], *, adapt: bool) -> str:
    counts, start = Counter[str](), time.process_time()
    for speaker in {each.speaker for each in test}:
        own = [each for each in test if each.speaker == speaker]
        utterances = [each.frames for each in own]
        for each, words in zip(
            own, model.adapted_words(utterances) if adapt else map(model.words, utterances), strict=True
        ):
            counts += aligned_counts(each.words, [word.text for word in words])
    share = (time.process_time() - start) / (sum(len(each.frames) for each in test) * HOP / RATE)
    return (
        f"{word_errors(counts) / words_said(counts):.1%} of {words_said(counts)} words, in {share:.1%} of their length"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--lexicon", type=Path)
    parser.add_argument("--features", nargs="+", choices=FEATURES, default=FEATURES[:1])
    parser.add_argument("--fold", type=int, choices=range(7), default=0)
    parser.add_argument("--last", action="store_true", help="score only the finished model")
    args = parser.parse_args()
    lexicon = args.lexicon and read_lexicon(args.lexicon)
    for features in args.features:
        start = time.perf_counter()
        examples = examples_of(read_transcripts(args.folder / LISTING, ""), lexicon, features)
        train, test = parted(examples, args.fold)
        extracting, start = (time.perf_counter() - start) * len(train) / len(examples), time.perf_counter()
        *steps, (_, final) = trained(train, lexicon, features)
        ratio = (time.perf_counter() - start) / extracting
        unknown = sum(word not in final.lexicon for each in test for word in each.words)
        print(f"{features}: trained in {ratio:.1f} times extraction's {extracting:.1f} s; {unknown} test words are new")
        for name, model in steps[-1:] if args.last else steps:
            print(f"  {name}: {scored(model, test, adapt=False)}", flush=True)
        print(f"  adapted: {scored(final, test, adapt=True)}", flush=True)


if __name__ == "__main__":
    main()
