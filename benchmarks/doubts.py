"""Doubtful words: how many wrong words the underline catches, and how many right ones it marks.

    python -m benchmarks.doubts [--model NAME] [--keep FILE] FOLDER...

Each folder has recordings and a transcripts.tsv. Every second recording is for choosing the threshold, and the others
are for reporting it. A word that the model left out cannot be underlined, and is not counted.
"""

import argparse
import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from voicecontrol import Result, Transcriber, Word
from voicecontrol.dictation.forms.comparing import normalised
from voicecontrol.lab.listings import LISTING, ListedRecording, read_transcripts
from voicecontrol.result import reliability

_THRESHOLDS = [step / 20 for step in range(3, 16)]


class Judged(NamedTuple):
    wrong: bool
    reliability: float
    underlined: bool


def phrases_heard(transcripts: Sequence[ListedRecording], model: str, kept: Path | None) -> dict[str, list[Result]]:
    """By recording. The model is run only on those that the kept file lacks."""
    heard = json.loads(kept.read_text("utf-8")) if kept and kept.exists() else {}
    if missing := [each for each in transcripts if str(each.file) not in heard]:
        transcriber = Transcriber(model)
        for file, language, *_ in missing:
            heard[str(file)] = [(each.words, each.doubtful_below) for each in transcriber.results(file, language)]
        if kept:
            kept.write_text(json.dumps(heard), "utf-8")
    return {
        file: [Result(words=tuple(Word(*word) for word in words), doubtful_below=below) for words, below in phrases]
        for file, phrases in heard.items()
    }


def judged(transcript: ListedRecording, phrases: Sequence[Result]) -> Iterator[Judged]:
    words = [
        (word.text, sure, word in phrase.doubtful)
        for phrase in phrases
        for word, sure in zip(phrase.words, reliability(phrase.words), strict=True)
    ]
    parts = [(part, at) for at, word in enumerate(words) for part in normalised(word[0], transcript.language)]
    steps = Levenshtein.editops(normalised(transcript.said, transcript.language), [part for part, _ in parts])
    wrong = {parts[step.dest_pos][1] for step in steps if step.tag != "delete"}
    return (Judged(at in wrong, *words[at][1:]) for at in sorted({at for _, at in parts}))


def _shares(words: Sequence[Judged], threshold: float | None = None) -> str:
    """With no threshold, that of the model."""
    shares = []
    for kind, wrong in (("wrong", True), ("right", False)):
        alike = [word for word in words if word.wrong == wrong]
        marked = sum(word.underlined if threshold is None else word.reliability < threshold for word in alike)
        shares.append(f"{100 * marked / max(1, len(alike)):.1f}% of {len(alike)} {kind} words")
    return f"marks {' and '.join(shares)}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--model", default="")
    parser.add_argument("--language", default="en")
    parser.add_argument("--keep", type=Path, metavar="FILE", help="keep this model's words here, for the next run")
    options = parser.parse_args()
    folders = {str(folder): read_transcripts(folder / LISTING, options.language) for folder in options.folders}
    heard = phrases_heard([each for listed in folders.values() for each in listed], options.model, options.keep)

    def half(first: int, *names: str) -> list[Judged]:
        listed = (each for name in names for each in folders[name][first::2])
        return [word for each in listed for word in judged(each, heard[str(each.file)])]

    for threshold in _THRESHOLDS:
        print(f"For choosing, below {threshold:.2f}: {_shares(half(0, *folders), threshold)}")
    print(f"Held out: {_shares(half(1, *folders))}")
    for folder in folders:
        print(f"Held out, {folder}: {_shares(half(1, folder))}")


if __name__ == "__main__":
    main()
