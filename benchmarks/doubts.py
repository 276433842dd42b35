"""Doubtful words: how many wrong words the underline catches, and how many right ones it marks.

    python -m benchmarks.doubts [--model NAME] [--keep FILE] FOLDER...

Each folder has recordings and a transcripts.tsv. Every second recording is for choosing the threshold, and the others
are for reporting it. A word that the model left out cannot be underlined, and is not counted.
"""

import argparse
import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from editor.voice.revision.spoken import DOUBTFUL_BELOW
from voicecontrol import Transcriber, Word
from voicecontrol.lab.transcripts import LISTING, Transcript, normalised, read_transcripts

_THRESHOLDS = sorted({DOUBTFUL_BELOW, *(step / 20 for step in range(4, 20))})


def words_heard(transcripts: Sequence[Transcript], model: str, kept: Path | None) -> dict[str, list[Word]]:
    """By recording. The model is run only on those that the kept file lacks."""
    heard = json.loads(kept.read_text("utf-8")) if kept and kept.exists() else {}
    if missing := [each for each in transcripts if str(each.file) not in heard]:
        transcriber = Transcriber(model)
        for file, language, *_ in missing:
            heard[str(file)] = [word for result in transcriber.results(file, language) for word in result.words]
        if kept:
            kept.write_text(json.dumps(heard), "utf-8")
    return {file: [Word(*word) for word in words] for file, words in heard.items()}


def judged(transcript: Transcript, words: Sequence[Word]) -> Iterator[tuple[float, bool]]:
    """Each word's confidence, and whether it is wrong."""
    parts = [(part, at) for at, word in enumerate(words) for part in normalised(word.text, transcript.language)]
    steps = Levenshtein.editops(normalised(transcript.said, transcript.language), [part for part, _ in parts])
    wrong = {parts[step.dest_pos][1] for step in steps if step.tag != "delete"}
    return ((words[at].confidence, at in wrong) for at in sorted({at for _, at in parts}))


def _marked(words: Sequence[tuple[float, bool]], threshold: float, *, wrong: bool) -> str:
    marks = [confidence < threshold for confidence, is_wrong in words if is_wrong == wrong]
    return f"{100 * sum(marks) / max(1, len(marks)):5.1f}% of {len(marks):4} {'wrong' if wrong else 'right'}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--model", default="")
    parser.add_argument("--language", default="en")
    parser.add_argument("--keep", type=Path, metavar="FILE", help="keep this model's words here, for the next run")
    options = parser.parse_args()
    folders = {str(folder): read_transcripts(folder / LISTING, options.language) for folder in options.folders}
    heard = words_heard([each for listed in folders.values() for each in listed], options.model, options.keep)

    def show(title: str, transcripts: Sequence[Transcript], thresholds: Sequence[float]) -> None:
        words = [word for each in transcripts for word in judged(each, heard[str(each.file)])]
        print(title)
        for threshold in thresholds:
            shares = (_marked(words, threshold, wrong=wrong) for wrong in (True, False))
            print(f"  below {threshold:.2f}: marks {', and '.join(shares)}")

    show("For choosing", [each for listed in folders.values() for each in listed[::2]], _THRESHOLDS)
    show("Held out", [each for listed in folders.values() for each in listed[1::2]], [DOUBTFUL_BELOW])
    for folder, listed in folders.items():
        show(f"Held out, {folder}", listed[1::2], [DOUBTFUL_BELOW])


if __name__ == "__main__":
    main()
